"""Recognises what only a risk analysis has: its columns, and its acceptability matrix.

`zone_table` finds the matrices before the tables are read. `columns` is asked in the survey of each table. Once the
discipline is known, `criteria` chooses the matrix and the scales that count.
"""
