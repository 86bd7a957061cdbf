"""Level names that a sentence gives, for ratings that are written in words.

`search` finds the sentences before the tables are read. Afterwards, `use` keeps those that fit the ratings.
"""
