"""Which of a page's labelled lines are about the FMEA itself, and not about a failure, an action or a part."""

from collections import Counter
from collections.abc import Container, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import dropwhile, takewhile

from fmea_report.model.places import Place
from fmea_report.model.text import comparable
from fmea_report.reading.apply.labelled_values import LabelledValue
from fmea_report.reading.apply.title_fields.page_fields import (
    plain_heading,
    values_of_lines,
    values_under_labels,
)
from fmea_report.reading.apply.title_fields.suiting import TOPIC_OF_FIELD
from fmea_report.reading.apply.title_fields.values import first_sentence, is_telling, stamped, topics_among
from fmea_report.reading.apply.title_fields.wording import parted
from fmea_report.reading.lexicon.title_labels import (
    is_about_something_else,
    is_about_the_document,
    is_of_a_blank_form,
    is_of_a_row,
    kinds_of,
    named_field,
    names_a_team,
    speaks_of_document,
    topics_of,
)
from fmea_report.reading.lexicon.vocabulary import vocabulary
from fmea_report.reading.page_lines import PageLine, PageRole

LONGEST_NAME = 4
"""Of a section, in words."""
LONGEST_OPENING = 100
"""In lines, of which many are blank."""
FEWEST_TOPICS = 3
"""Of the five. Lines that tell of so many are a title block, wherever they stand."""
_SEARCHED_AT_THE_START, _SEARCHED_AT_THE_END = 500, 200
"""In lines."""
_OF_THE_OUTLINE = (PageRole.HEADING, PageRole.TABLE, PageRole.RULE)
_LONGEST_TERM = 3
"""In words."""
_OF_NO_ACTION = ("number", "revision", "prepared_by", "team")


@dataclass(eq=False)
class _Passage:
    """The lines from a heading, a table or a rule up to the next."""

    headings: Sequence[PageLine]
    """Those that it is under, from the outermost, without the page's title."""
    start: PageLine | None
    lines: list[PageLine] = field(default_factory=list)
    end: PageLine | None = None
    is_last: bool = False
    """No heading and no table follows."""

    @cached_property
    def values(self) -> list[LabelledValue]:
        values = [*values_under_labels(self.lines), *values_of_lines(self.lines)]
        if self.start is not None and names_a_team(plain_heading(self.start.text)):
            # There, 'Design' is a member's field.
            return [each for each in values if "subject" not in topics_of(each.label)]
        terms = list(filter(_explains_a_term, values))
        return [each for each in values if len(terms) < 2 or each not in terms]

    def without(self, labels: Container[str]) -> list[LabelledValue]:
        return [each for each in self.values if comparable(each.label) not in labels]

    @property
    def stamps(self) -> list[LabelledValue]:
        return [each for line in self.lines if line.role != PageRole.ITEM for each in stamped(line.text, line.place)]

    @property
    def is_of_rows(self) -> bool:
        return any(is_of_a_row(each.label, each.value) for each in self.values)

    @property
    def is_elsewhere(self) -> bool:
        """Whether it is in a section of actions, of references or the like."""
        return any(is_about_something_else(plain_heading(each.text)) for each in self.headings)

    @property
    def is_about_the_document(self) -> bool:
        return all(is_about_the_document(plain_heading(each.text)) for each in self.headings[-1:])

    @property
    def is_a_footer(self) -> bool:
        if not self.is_last or self.start is None or self.start.role != PageRole.RULE:
            return False
        # Rules also part actions, each of which starts with its title.
        first = next((line for line in self.lines if line.text), self.start)
        return not self.is_elsewhere or bool(list(values_of_lines([first]))) or speaks_of_document(first.text)


def opening_values(page: Sequence[PageLine]) -> list[LabelledValue]:
    """Those under the title, before the first table. They are the title block as much as cells above a table are."""
    data = [line for line in page if line.role == PageRole.DATUM]
    before = takewhile(lambda line: line.role != PageRole.TABLE, page[len(data) :][:LONGEST_OPENING])
    values = list(values_of_lines(list(_under_the_title(list(before)))))
    own = list(takewhile(lambda each: not is_of_a_row(each.label, each.value, is_strict=True), values))
    if len(own) < len(values):
        # The first block of a failure follows, and may have begun with its id or its item.
        counts = Counter(comparable(each.label) for each in values_of_lines(page))
        own = [each for each in own if counts[comparable(each.label)] == 1]
    return [*values_of_lines(data), *own]


def further_values(page: Sequence[PageLine], table: Place) -> Iterator[LabelledValue]:
    """Those elsewhere, the likeliest first. `table` is the place of the FMEA's first row."""
    passages = _passages(_at_its_ends([line for line in page if line.role != PageRole.DATUM]))
    recurring = _recurring(each for passage in passages for each in passage.values)
    first = _first_with_text(passages)
    likely: list[LabelledValue] = []
    others: list[LabelledValue] = []
    for passage in passages:
        own = passage.without(recurring)
        telling = list(filter(is_telling, own))
        if _is_a_title_block(passage, own, table) or (passage is first and _amid_text(passage, telling)):
            # Beside 'Prepared by', a 'Date' is the FMEA's, though the actions have theirs too.
            likely += [*_without_forms(passage.values if telling else own), *passage.stamps]
        elif telling:
            others += _closing(passage, telling) or _amid_text(passage, telling)
    yield from map(first_sentence, (*likely, *others, *_only_subject(passages, table)))


def _first_with_text(passages: Sequence[_Passage]) -> _Passage | None:
    """It opens the page, whatever headings stand over it."""
    return next((each for each in passages if any(line.role == PageRole.TEXT for line in each.lines)), None)


def _at_its_ends(lines: Sequence[PageLine]) -> list[PageLine]:
    """Of a long page, the middle keeps only its outline."""
    middle = range(_SEARCHED_AT_THE_START, len(lines) - _SEARCHED_AT_THE_END)
    return [line for at, line in enumerate(lines) if at not in middle or line.role in _OF_THE_OUTLINE]


def _only_subject(passages: Sequence[_Passage], table: Place) -> list[LabelledValue]:
    """The product or process that the text before the table names, if it names just one."""
    before = takewhile(lambda passage: passage.start != PageLine(PageRole.TABLE, table), passages)
    named = [(passage, each) for passage in passages for each in passage.values if named_field(each.label) == "subject"]
    if len(named) != 1 or named[0][0] not in before or named[0][1].value[:1].islower():
        return []
    passage, subject = named[0]
    return list(_amid_text(passage, [subject]))


def _explains_a_term(each: LabelledValue) -> bool:
    """As 'Process: flaws in the making' may, among others of its kind."""
    is_a_phrase = each.value[:1].islower() and len(each.value.split()) > _LONGEST_TERM
    return is_a_phrase and kinds_of(each.label) - {"document"} == {"thing"}


def _recurring(values: Iterable[LabelledValue]) -> set[str]:
    """The labels that have several values. They are those of the sections' parts, or of actions."""
    written = {(comparable(each.label), comparable(each.value)) for each in values}
    return {label for label, count in Counter(label for label, _ in written).items() if count > 1}


def _is_a_title_block(passage: _Passage, values: Sequence[LabelledValue], table: Place) -> bool:
    if passage.is_of_rows:
        return False
    if passage.is_a_footer or _heads_the_table(passage, values, table):
        return True
    if passage.is_elsewhere:
        return False
    if passage.is_about_the_document:
        return True
    # A page's last lines need one field less, unless they have only what an action has too.
    is_a_closing = passage.is_last and any(named_field(each.label) in _OF_NO_ACTION for each in values)
    return len(topics_among(values)) >= FEWEST_TOPICS - is_a_closing


def _heads_the_table(passage: _Passage, values: Sequence[LabelledValue], table: Place) -> bool:
    """Under the name of a part, a lone 'Revision' may be the part's."""
    if passage.end != PageLine(PageRole.TABLE, table):
        return False
    return len(topics_among(values)) > 1 or all(speaks_of_document(each.text) for each in passage.headings[-1:])


def _closing(passage: _Passage, telling: Sequence[LabelledValue]) -> list[LabelledValue]:
    """From a label such as 'Prepared by' on, the page's last lines are about it, whatever section they end."""
    lines = list(takewhile(lambda line: line.role in (PageRole.TEXT, PageRole.GAP), reversed(passage.lines)))
    values = list(dropwhile(lambda each: each not in telling, values_of_lines(lines[::-1])))
    return values if passage.is_last and not any(is_of_a_row(each.label, each.value) for each in values) else []


def _amid_text(passage: _Passage, telling: Sequence[LabelledValue]) -> Sequence[LabelledValue]:
    return () if passage.is_of_rows or passage.is_elsewhere else telling


def _without_forms(values: Sequence[LabelledValue]) -> Sequence[LabelledValue]:
    """After 'Template: F-7' come the revision and the date of the blank form."""
    return list(takewhile(lambda each: not is_of_a_blank_form(each.label), values))


def _passages(lines: Sequence[PageLine]) -> list[_Passage]:
    passages, has_title = [_Passage((), None)], False
    for line in lines:
        headings = passages[-1].headings
        if line.role == PageRole.HEADING:
            outer = [each for each in headings if each.level < line.level]
            is_title = not has_title and not is_about_something_else(plain_heading(line.text), is_whole=True)
            headings, has_title = outer if is_title else [*outer, line], True
        if line.role in _OF_THE_OUTLINE:
            passages[-1].end = line
            passages.append(_Passage(headings, line))
        passages[-1].lines.append(line)
    for passage in reversed(passages):
        passage.is_last = True
        if passage.start is None or passage.start.role != PageRole.RULE:
            break
    return passages


def _under_the_title(lines: Sequence[PageLine]) -> Iterator[PageLine]:
    """Also those under a heading such as 'Document control'. Other sections are about other things."""
    is_opening, has_title, has_text = True, False, False
    for line in lines:
        if line.role == PageRole.HEADING:
            is_subtitle = is_opening and not has_text and _may_be_a_subtitle(line.text.strip())
            is_opening = not has_title or is_subtitle or _opens_anew(line)
            has_title = True
        elif line.text:
            has_text = has_title
        if is_opening:
            yield line


def _opens_anew(heading: PageLine) -> bool:
    """A page may have its true title after a first one, such as that of the site."""
    is_a_title = heading.level == 1 and speaks_of_document(heading.text) and not heading.text[:1].isdigit()
    return (is_a_title and not is_about_something_else(heading.text)) or vocabulary().mentions("covers", heading.text)


def _may_be_a_subtitle(heading: str) -> bool:
    """'Project', 'System: Winch' and 'Risk analysis of the winch' may, but not the name of a part."""
    label, _, value = parted(heading)
    if named_field(label) == "subject" or (value and named_field(label) in TOPIC_OF_FIELD):
        return True
    return not heading[:1].isdigit() and (speaks_of_document(heading) or len(heading.split()) > LONGEST_NAME)
