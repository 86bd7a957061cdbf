"""What a column means."""

from collections.abc import Sequence
from enum import StrEnum
from typing import NamedTuple, TypeAlias

from fmea_report.model.messages import Message, Text


class Meaning(StrEnum):
    """The values are the names that project files and the JSON use."""

    NONE = ""
    """A column that is only kept and shown."""
    ID = "id"
    SECTION = "section"
    """The sheet or the heading that a row stands under. No column of a worksheet has this meaning."""
    STEP_NUMBER = "step_number"
    """The number of a process step or an item. Several rows share it, so it is no row's id."""
    ITEM = "item"
    FUNCTION = "function"
    FAILURE_MODE = "failure_mode"
    EFFECT = "effect"
    CAUSE = "cause"
    FAILURE_MODE_ID = "failure_mode_id"
    CAUSE_ID = "cause_id"
    PREVENTION_CONTROL = "prevention_control"
    DETECTION_CONTROL = "detection_control"
    CONTROL = "control"
    SPECIAL = "special"
    ACTION = "action"
    OWNER = "owner"
    TARGET_DATE = "target_date"
    STATUS = "status"
    EVIDENCE = "evidence"
    COMPLETION_DATE = "completion_date"
    JUSTIFICATION = "justification"
    PRIORITY = "priority"
    RATER = "rater"
    SEVERITY = "severity"
    OCCURRENCE = "occurrence"
    DETECTION = "detection"
    RPN = "rpn"
    FAILURES = "failures"
    WEEKS = "weeks"
    SEVERITY_CLASS = "severity_class"
    BETA = "beta"
    ALPHA = "alpha"
    FAILURE_RATE = "failure_rate"
    OPERATING_TIME = "operating_time"
    SEVERITY_NUMBER = "severity_number"
    """ECSS's, from 4 for category 1 down to 1."""
    PROBABILITY_LEVEL = "probability_level"
    """From A, which is frequent, to E."""
    PROBABILITY_NUMBER = "probability_number"
    """ECSS's, from 1 to 4, or the probability that gives it."""
    MODE_CRITICALITY = "mode_criticality"
    ITEM_CRITICALITY = "item_criticality"
    CRITICALITY_NUMBER = "criticality_number"
    MISSION_PHASE = "mission_phase"
    SINGLE_POINT = "single_point"
    """Whether the row is a single-point failure."""
    HAZARD = "hazard"
    """Beside it, the hazardous situation is the failure mode, the harm the effect, and a risk control an action."""
    P1 = "p1"
    """The probability that a hazardous situation arises."""
    P2 = "p2"
    """The probability that it leads to harm."""
    ACCEPTABILITY = "acceptability"
    CONTROL_TYPE = "control_type"
    NEW_RISK = "new_risk"
    """One that a risk control brings about."""
    FREQUENCY = "frequency"
    """That of FMEA-MSR. In any other table, a column of this name has the occurrence."""
    MONITORING = "monitoring"
    FREQUENCY_RATIONALE = "frequency_rationale"
    DIAGNOSTIC_MONITORING = "diagnostic_monitoring"
    SYSTEM_RESPONSE = "system_response"
    MITIGATED_EFFECT = "mitigated_effect"
    """The most severe effect that is left after the system's response."""
    MITIGATED_SEVERITY = "mitigated_severity"
    MSR_PRIORITY = "msr_ap"
    CHARACTERISTIC_NUMBER = "characteristic_number"
    CHARACTERISTIC = "characteristic"
    """That of the product, where a form tells the two kinds apart."""
    PROCESS_CHARACTERISTIC = "process_characteristic"
    SPECIFICATION = "specification"
    MACHINE = "machine"
    TECHNIQUE = "technique"
    SAMPLE_SIZE = "sample_size"
    SAMPLE_FREQUENCY = "sample_frequency"
    CONTROL_METHOD = "control_method"
    REACTION_PLAN = "reaction_plan"
    STEP_TYPE = "step_type"
    DATE = "date"
    DESCRIPTION = "description"
    FMEA_ROW = "fmea_row"
    """The id of the row that a complaint is about."""


Factor: TypeAlias = str
"""Something that is rated: one of `SOD`, or the name that a team gives to a further factor, such as cost."""

SEVERITY, OCCURRENCE, DETECTION = Meaning.SEVERITY, Meaning.OCCURRENCE, Meaning.DETECTION
SOD: tuple[Factor, ...] = (SEVERITY, OCCURRENCE, DETECTION)
FREQUENCY, MONITORING, MITIGATED_SEVERITY = Meaning.FREQUENCY, Meaning.MONITORING, Meaning.MITIGATED_SEVERITY
SFM: tuple[Factor, ...] = (SEVERITY, FREQUENCY, MONITORING)
"""The factors of FMEA-MSR."""
MSR_RATINGS: tuple[Factor, ...] = (FREQUENCY, MONITORING, MITIGATED_SEVERITY)
NAMED_FACTORS: tuple[Factor, ...] = (*SOD, FREQUENCY, MONITORING)
"""Those that have a letter, and need not be declared as further factors."""


class Stage(StrEnum):
    """Whether a rating or a result is from before the actions or after them."""

    FIRST = "first"
    REVISED = "revised"


class Field(NamedTuple):
    """The identity of a column: no two columns of a document have the same field."""

    meaning: Meaning | Factor
    level: str = ""
    """Blank for the main column of a meaning. A further one, or one with no meaning, is told apart by its heading."""
    stage: Stage = Stage.FIRST
    rater: str = ""

    @property
    def is_revised(self) -> bool:
        return self.stage == Stage.REVISED

    @property
    def revised(self) -> "Field":
        """The same rating or result, after the actions."""
        return Field(self.meaning, stage=Stage.REVISED)

    @property
    def setting(self) -> str:
        """Its name under `columns` in a project file. It is only written out and looked up, never taken apart."""
        return f"revised_{self.meaning}" if self.is_revised else str(self.meaning)


ID = Field(Meaning.ID)
SECTION = Field(Meaning.SECTION)
STEP_NUMBER = Field(Meaning.STEP_NUMBER)
ITEM = Field(Meaning.ITEM)
FUNCTION = Field(Meaning.FUNCTION)
FAILURE_MODE = Field(Meaning.FAILURE_MODE)
EFFECT = Field(Meaning.EFFECT)
CAUSE = Field(Meaning.CAUSE)
FAILURE_MODE_ID = Field(Meaning.FAILURE_MODE_ID)
CAUSE_ID = Field(Meaning.CAUSE_ID)
PREVENTION_CONTROL = Field(Meaning.PREVENTION_CONTROL)
DETECTION_CONTROL = Field(Meaning.DETECTION_CONTROL)
CONTROL = Field(Meaning.CONTROL)
SPECIAL = Field(Meaning.SPECIAL)
ACTION = Field(Meaning.ACTION)
OWNER = Field(Meaning.OWNER)
TARGET_DATE = Field(Meaning.TARGET_DATE)
STATUS = Field(Meaning.STATUS)
EVIDENCE = Field(Meaning.EVIDENCE)
COMPLETION_DATE = Field(Meaning.COMPLETION_DATE)
JUSTIFICATION = Field(Meaning.JUSTIFICATION)
RATER = Field(Meaning.RATER)
STATED_PRIORITY = Field(Meaning.PRIORITY)
STATED_RPN = Field(Meaning.RPN)
FAILURES = Field(Meaning.FAILURES)
WEEKS = Field(Meaning.WEEKS)
SEVERITY_CLASS = Field(Meaning.SEVERITY_CLASS)
BETA = Field(Meaning.BETA)
ALPHA = Field(Meaning.ALPHA)
FAILURE_RATE = Field(Meaning.FAILURE_RATE)
OPERATING_TIME = Field(Meaning.OPERATING_TIME)
SEVERITY_NUMBER = Field(Meaning.SEVERITY_NUMBER)
PROBABILITY_LEVEL = Field(Meaning.PROBABILITY_LEVEL)
PROBABILITY_NUMBER = Field(Meaning.PROBABILITY_NUMBER)
MODE_CRITICALITY = Field(Meaning.MODE_CRITICALITY)
ITEM_CRITICALITY = Field(Meaning.ITEM_CRITICALITY)
CRITICALITY_NUMBER = Field(Meaning.CRITICALITY_NUMBER)
MISSION_PHASE = Field(Meaning.MISSION_PHASE)
SINGLE_POINT = Field(Meaning.SINGLE_POINT)
HAZARD = Field(Meaning.HAZARD)
P1 = Field(Meaning.P1)
P2 = Field(Meaning.P2)
ACCEPTABILITY = Field(Meaning.ACCEPTABILITY)
CONTROL_TYPE = Field(Meaning.CONTROL_TYPE)
NEW_RISK = Field(Meaning.NEW_RISK)
FREQUENCY_RATIONALE = Field(Meaning.FREQUENCY_RATIONALE)
DIAGNOSTIC_MONITORING = Field(Meaning.DIAGNOSTIC_MONITORING)
SYSTEM_RESPONSE = Field(Meaning.SYSTEM_RESPONSE)
MITIGATED_EFFECT = Field(Meaning.MITIGATED_EFFECT)
STATED_MSR_PRIORITY = Field(Meaning.MSR_PRIORITY)
CHARACTERISTIC_NUMBER = Field(Meaning.CHARACTERISTIC_NUMBER)
CHARACTERISTIC = Field(Meaning.CHARACTERISTIC)
PROCESS_CHARACTERISTIC = Field(Meaning.PROCESS_CHARACTERISTIC)
SPECIFICATION = Field(Meaning.SPECIFICATION)
MACHINE = Field(Meaning.MACHINE)
TECHNIQUE = Field(Meaning.TECHNIQUE)
SAMPLE_SIZE = Field(Meaning.SAMPLE_SIZE)
SAMPLE_FREQUENCY = Field(Meaning.SAMPLE_FREQUENCY)
CONTROL_METHOD = Field(Meaning.CONTROL_METHOD)
REACTION_PLAN = Field(Meaning.REACTION_PLAN)
STEP_TYPE = Field(Meaning.STEP_TYPE)
DATE = Field(Meaning.DATE)
DESCRIPTION = Field(Meaning.DESCRIPTION)
FMEA_ROW = Field(Meaning.FMEA_ROW)

CHAIN = (FAILURE_MODE, EFFECT, CAUSE)
CONTROLS = (PREVENTION_CONTROL, DETECTION_CONTROL, CONTROL)
ACTION_FIELDS = (ACTION, OWNER, TARGET_DATE, STATUS, EVIDENCE, COMPLETION_DATE)
CLOSING_FIELDS = (STATUS, EVIDENCE, COMPLETION_DATE)
"""Those that can show an action to be completed."""
TEXTS = (
    *(ID, STEP_NUMBER, ITEM, FUNCTION, *CHAIN, FAILURE_MODE_ID, CAUSE_ID, *CONTROLS),
    *(SPECIAL, *ACTION_FIELDS, JUSTIFICATION, STATED_PRIORITY, RATER),
)
CHARACTERISTIC_FIELDS = (CHARACTERISTIC_NUMBER, CHARACTERISTIC, PROCESS_CHARACTERISTIC)
PROBABILITY_PARTS = (P1, P2)
RISK_TEXTS = (HAZARD, CONTROL_TYPE, NEW_RISK, ACCEPTABILITY, ACCEPTABILITY.revised)
MSR_TEXTS = (FREQUENCY_RATIONALE, DIAGNOSTIC_MONITORING, SYSTEM_RESPONSE, MITIGATED_EFFECT)
COUNTS = (FAILURES, WEEKS)
CRITICALITY_INPUTS = (SEVERITY_CLASS, BETA, ALPHA, FAILURE_RATE, OPERATING_TIME)
"""Those of the mode criticality Cm."""
CLASS_INPUTS = (SEVERITY_CLASS, SEVERITY_NUMBER)
LIKELIHOOD_INPUTS = (FAILURE_RATE, PROBABILITY_LEVEL, PROBABILITY_NUMBER)
"""A FMECA has one of `CLASS_INPUTS`, and one of these."""
FMECA_INPUTS = (*CRITICALITY_INPUTS, SEVERITY_NUMBER, PROBABILITY_LEVEL, PROBABILITY_NUMBER)
STATED_CRITICALITIES = (MODE_CRITICALITY, ITEM_CRITICALITY, CRITICALITY_NUMBER)
FMECA_FIELDS = (*FMECA_INPUTS, *STATED_CRITICALITIES, MISSION_PHASE, SINGLE_POINT)

_TERMS: dict[str, Message] = {
    Meaning.ID: Message("id"),
    Meaning.SECTION: Message("section"),
    Meaning.STEP_NUMBER: Message("step number"),
    Meaning.ITEM: Message("item"),
    Meaning.FUNCTION: Message("function"),
    Meaning.FAILURE_MODE: Message("failure mode"),
    Meaning.EFFECT: Message("effect"),
    Meaning.CAUSE: Message("cause"),
    Meaning.FAILURE_MODE_ID: Message("failure mode id"),
    Meaning.CAUSE_ID: Message("cause id"),
    Meaning.PREVENTION_CONTROL: Message("prevention control"),
    Meaning.DETECTION_CONTROL: Message("detection control"),
    Meaning.CONTROL: Message("control"),
    Meaning.SPECIAL: Message("special characteristic"),
    Meaning.ACTION: Message("action"),
    Meaning.OWNER: Message("owner"),
    Meaning.TARGET_DATE: Message("target date"),
    Meaning.STATUS: Message("status"),
    Meaning.EVIDENCE: Message("evidence"),
    Meaning.COMPLETION_DATE: Message("completion date"),
    Meaning.JUSTIFICATION: Message("justification"),
    Meaning.PRIORITY: Message("priority"),
    Meaning.RATER: Message("rater"),
    Meaning.SEVERITY: Message("severity"),
    Meaning.OCCURRENCE: Message("occurrence"),
    Meaning.DETECTION: Message("detection"),
    Meaning.RPN: Message("RPN"),
    Meaning.FAILURES: Message("failures"),
    Meaning.WEEKS: Message("weeks"),
    Meaning.SEVERITY_CLASS: Message("severity class"),
    Meaning.BETA: Message("beta"),
    Meaning.ALPHA: Message("alpha"),
    Meaning.FAILURE_RATE: Message("failure rate"),
    Meaning.OPERATING_TIME: Message("operating time"),
    Meaning.SEVERITY_NUMBER: Message("severity number"),
    Meaning.PROBABILITY_LEVEL: Message("probability level"),
    Meaning.PROBABILITY_NUMBER: Message("probability number"),
    Meaning.MODE_CRITICALITY: Message("mode criticality"),
    Meaning.ITEM_CRITICALITY: Message("item criticality"),
    Meaning.CRITICALITY_NUMBER: Message("criticality number"),
    Meaning.MISSION_PHASE: Message("mission phase"),
    Meaning.SINGLE_POINT: Message("single point"),
    Meaning.HAZARD: Message("hazard"),
    Meaning.P1: Message("P1"),
    Meaning.P2: Message("P2"),
    Meaning.ACCEPTABILITY: Message("acceptability"),
    Meaning.CONTROL_TYPE: Message("type of control"),
    Meaning.NEW_RISK: Message("new risk"),
    Meaning.FREQUENCY: Message("frequency"),
    Meaning.MONITORING: Message("monitoring"),
    Meaning.FREQUENCY_RATIONALE: Message("rationale for the frequency"),
    Meaning.DIAGNOSTIC_MONITORING: Message("diagnostic monitoring"),
    Meaning.SYSTEM_RESPONSE: Message("system response"),
    Meaning.MITIGATED_EFFECT: Message("effect after the response"),
    Meaning.MITIGATED_SEVERITY: Message("severity after the response"),
    Meaning.MSR_PRIORITY: Message("MSR AP"),
    Meaning.CHARACTERISTIC_NUMBER: Message("characteristic number"),
    Meaning.CHARACTERISTIC: Message("characteristic"),
    Meaning.PROCESS_CHARACTERISTIC: Message("process characteristic"),
    Meaning.SPECIFICATION: Message("specification"),
    Meaning.MACHINE: Message("machine"),
    Meaning.TECHNIQUE: Message("measurement technique"),
    Meaning.SAMPLE_SIZE: Message("sample size"),
    Meaning.SAMPLE_FREQUENCY: Message("sample frequency"),
    Meaning.CONTROL_METHOD: Message("control method"),
    Meaning.REACTION_PLAN: Message("reaction plan"),
    Meaning.STEP_TYPE: Message("type of step"),
    Meaning.DATE: Message("date"),
    Meaning.DESCRIPTION: Message("description"),
    Meaning.FMEA_ROW: Message("FMEA row"),
}
_LETTERS: dict[Factor, Message] = {
    # Translators: the letters of severity, occurrence and detection on the standard's form.
    SEVERITY: Message("S"),
    OCCURRENCE: Message("O"),
    DETECTION: Message("D"),
    # Translators: the letters of frequency and monitoring on the form of FMEA-MSR.
    FREQUENCY: Message("F"),
    MONITORING: Message("M"),
    MITIGATED_SEVERITY: Message("S after MSR"),
}


def settable_fields(factors: Sequence[Factor]) -> dict[str, Field]:
    """The fields that a project file can name under `columns`, by their names there."""
    rated = (*map(Field, (*factors, *MSR_RATINGS)), STATED_RPN, STATED_MSR_PRIORITY)
    revised = (field.revised for field in (*rated, STATED_PRIORITY))
    settable = (*TEXTS, *MSR_TEXTS, *CHARACTERISTIC_FIELDS, SPECIFICATION, *rated, *revised, *COUNTS, *FMECA_FIELDS)
    of_risks = (*RISK_TEXTS, *PROBABILITY_PARTS, *(part.revised for part in PROBABILITY_PARTS))
    return {field.setting: field for field in (*settable, *of_risks)}


def term_for(meaning: Meaning | Factor) -> Text:
    """A meaning's name within a sentence. A further factor keeps the team's own."""
    return _TERMS.get(meaning, meaning)


def letter_of(factor: Factor) -> Text:
    """Such as S, O or D. A further factor keeps its name."""
    return _LETTERS.get(factor, factor)
