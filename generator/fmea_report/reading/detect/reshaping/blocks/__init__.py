"""Makes one table of failures that each have a block of labelled lines, such as 'Severity: 8'."""
