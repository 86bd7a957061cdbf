"""Reads the columns whose headings say too little, by what their cells hold and where they stand.

1. Before the survey, `subscripts` and `titles` read a heading by its neighbours and by the table's title.
2. Once the headed columns have their fields, `guesses` takes the best of the `suggestions` for each lacking field.
   These ask the partly read `table` where the known fields stand.
3. `controls` tells the kind of a plain column of controls.
4. `leftovers` names, for a warning, the unread columns that could still have a lacking field.
"""
