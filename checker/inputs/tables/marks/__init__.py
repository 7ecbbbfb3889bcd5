"""What python-calamine leaves out of a sheet, read from the file itself.

It gives an error and a formula with no saved result as blank, 5% as 0.05, and no merges for ODS.
Each of these would be misread in silence.
"""
