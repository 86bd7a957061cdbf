"""Finds the row that each line of a side table is about."""
