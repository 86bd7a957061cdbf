"""The columns that a FMECA has and other forms lack.

`inputs` finds the classes, rates and probabilities, and then `effects` the effect at each level.
"""
