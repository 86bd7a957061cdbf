"""Makes one table of failures that each have a block of labelled lines, such as 'Severity: 8'.

`choice` runs these steps, and decides between the blocks and the file's own tables.

1. `word` makes one page of a Word document's text and tables.
2. `prose` and `small_tables` break a page into `pieces`, and `ratings` gives each rating a piece of its own.
3. `cutting` cuts the pieces into a `block` for each failure, which reads its `titles` and its `values`.
4. `table` sets the blocks out as a grid.
"""
