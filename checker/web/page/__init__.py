"""What only the page asks of the server. It may change with the page."""
