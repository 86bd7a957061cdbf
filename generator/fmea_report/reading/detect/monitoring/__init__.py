"""Recognises FMEA-MSR: its columns, and the rows and sheets that are an FMEA-MSR of their own.

`sheets` is asked when a workbook is sorted into documents, `columns` in the survey of each table, and `rows` once the
whole worksheet is read.
"""
