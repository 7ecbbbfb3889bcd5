"""Rule files: loading, static checks, and the law of one edition and region."""
