"""Criticality after MIL-STD-1629A, task 102, and after ECSS. The worksheet's columns decide the approach."""

from typing import Self, cast

from fmea_report.methods.case import Case
from fmea_report.methods.fmeca.base import CriticalityOptions
from fmea_report.methods.fmeca.ecss import CriticalityNumber
from fmea_report.methods.fmeca.levels import ByProbabilityLevel
from fmea_report.methods.fmeca.rates import ModeCriticality
from fmea_report.model import fields
from fmea_report.model.fields import Field
from fmea_report.model.validation import Strict


class Criticality(ModeCriticality):
    """A run without failure rates is one of another approach, so that a report describes only what was done."""

    @classmethod
    def run(cls, case: Case, options: CriticalityOptions, borrowed: Strict | None = None) -> Self:
        def has(field: Field) -> bool:
            return any(row.quantities.of(field) is not None for row in case.rows)

        if not has(fields.FAILURE_RATE):
            if has(fields.PROBABILITY_NUMBER):
                return cast(Self, CriticalityNumber.run(case, options, borrowed))
            if has(fields.PROBABILITY_LEVEL):
                return cast(Self, ByProbabilityLevel.run(case, options, borrowed))
        return super().run(case, options, borrowed)
