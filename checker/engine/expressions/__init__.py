"""The expression language of the rules: syntax, types, built-in functions, compiler and four truth values."""
