"""The text around a file's tables, in which the fields of its title block may stand."""
