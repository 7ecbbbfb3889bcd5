"""From bytes to text, and from text or a workbook to rows and cells. Knows no heading."""
