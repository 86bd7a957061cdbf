"""Which columns hold each factor's ratings.

1. `options` lists the columns that may hold them. `deduction` adds those that only `products` show.
2. `ratings` chooses among the options. `stages` tells the first ratings from the new ones, `rival_sets` chooses between
   two sets of one stage, and `raters` tells the raters' own columns from their mean.
"""
