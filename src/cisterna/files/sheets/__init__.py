"""Spreadsheets: a job to a row, a field to a column."""
