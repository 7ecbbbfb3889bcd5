"""What a designer declared, against what is required."""
