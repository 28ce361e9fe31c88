"""A shell job as the sheets of a SAF workbook."""
