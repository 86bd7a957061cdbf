"""Level names that a sentence gives, for ratings that are written in words."""
