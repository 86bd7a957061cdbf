"""Headings to fields. What the project declares always wins; the rest is worked out from headings and cells.

Each column is a `candidate`. An `assignment` holds the fields given so far, and `evidence` the reasons for them.

1. `survey` takes the first look: the declared columns, those of a `fmeca`, and the options of the `factors`.
2. `settle` runs the rest, and first chooses among those options.
3. `texts` weighs the other columns' `claims`, and those to be an RPN from `results`, by their `order` and their
   `form_fit`. `search` picks the best set of claims.
4. `by_place` guesses the fields that no heading names.
5. `advice` warns of what is left in doubt, with the settings that `remedies` writes.

Before all that, `source_lists` tells which columns only feed the drop-downs of a sheet.
"""
