"""Tells what each line under a header is: a row, a part of the row above, or something to pass over.

1. Before the columns have fields, `sample` chooses the lines to judge them by.
2. Afterwards `sorting` goes down the table, and asks `judge` for the kind of each `line`.
3. `judge` first looks at what spans several lines: `rating_keys`, repeated `page_heads`, and the `trailing` lines
   under the rows. It tests any other line with `banners`, `asides`, `recaps` and `additions`.
4. `groups` finds the modes that stand below the first line of their group. The lines are then judged again.
5. With the rows known, `effects` finds the modes whose effects are pooled, `shifts` the lines that a stray separator
   has moved, and `oddities` the rows to warn of.

`wording`, `form_footers`, `rating_keys` and `runs` serve several of these steps.
"""
