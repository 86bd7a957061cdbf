"""Tells the documents of a workbook apart, and proposes the reading of those that are no FMEA.

1. `split` sorts the sheets. It asks `companions` which are a control plan, a process flow or a list of complaints, and
   `fmea_kinds` whether each other one is a DFMEA or a PFMEA.
2. `companions` reads each of its documents: the header by `companion_columns`, then the rest by `companion_lines`.
"""
