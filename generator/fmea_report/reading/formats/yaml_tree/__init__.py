"""Sets out YAML's nested lists and mappings as tables, with a line for each rated cause or failure."""
