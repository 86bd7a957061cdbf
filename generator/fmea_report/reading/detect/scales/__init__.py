"""Finds the top of the rating scale.

1. `stated` reads what the title block, the headings and the sentences near a table say.
2. `hints` collects the looser signs on any sheet, with `phrases` for those in words.
3. `search` decides: a declared scale, else a stated one, else a hinted one, else a guess from the ratings.

Both `stated` and `hints` ask `rpn_ranges` what the range of the RPN implies, and first let `other_ranges` take out
what a text denies, or says of something else.
"""
