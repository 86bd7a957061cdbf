"""A column as a candidate for meanings: what its heading says, and what its cells look like.

`heading` has the tests of the heading. `column` adds those of the cells, from the `looks` of each single cell.
"""

from fmea_report.reading.detect.columns.candidate.column import CONFIRMING, FEWEST_ALIKE, SAMPLE_ROWS, Candidate
from fmea_report.reading.detect.columns.candidate.looks import DATE

__all__ = ["CONFIRMING", "DATE", "FEWEST_ALIKE", "SAMPLE_ROWS", "Candidate"]
