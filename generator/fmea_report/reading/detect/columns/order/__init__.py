"""What the order of the columns, and a column's neighbours, say about its field.

`weighing` goes through the claims. It first asks `actions` and `subjects` whether a heading means something else where
it stands, and otherwise adds the `objections` to the claim. All of them look at the table through a `neighbourhood`.
"""
