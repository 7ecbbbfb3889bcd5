"""The web page and the HTTP API. Nothing is stored, and every answer comes from the same check as `ntc check`."""
