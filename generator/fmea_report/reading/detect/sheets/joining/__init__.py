"""Finds the row that each line of a side table is about.

A `tie` is one way to match the lines to rows. `search` tries each column that `keys` allows, and looks its cells up in
the `index` of the rows. Where none serves, `loose` tries wordings, ranks and titles. `notices` words the outcome.
"""
