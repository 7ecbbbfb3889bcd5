"""Results on the terminal. Users' text is printed as text, never as markup."""
