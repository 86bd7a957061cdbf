"""Decides what each table of a workbook is to the FMEA: rows, a repeat, an older edition, or something to join.

`choice` runs these steps.

1. `action_lists` parts the lists of actions from the FMEA's tables, and `strays` adds the sheets with no header.
2. `sifting` leaves out tallies, examples and older `editions`, and marks the sheets of `raters`.
3. `repeats` sorts out the tables that list the same failures again. `captions` warns of the remaining rows whose
   title says that they do not count.
4. `references` reads the side tables again in the light of the rows' ids. `joins` then adds them to the rows that
   `joining` finds, in whatever `spellings`.
5. `short_lists` and `strays` warn of what is left unread. If no table was found, `sideways` may tell why.

Last, `cover` finds the sheets that hold the title block.
"""
