"""Tests for lines that are no part of any row: help, sign-offs, notes, totals and the headers of other tables."""

import re

from fmea_report.model import fields
from fmea_report.model.fields import Meaning
from fmea_report.reading.detect.cell_texts import filled_cells, has_letter
from fmea_report.reading.detect.header_rows import asks_questions
from fmea_report.reading.detect.lines.form_footers import is_an_edition, is_surely_a_form_footer
from fmea_report.reading.detect.lines.line import Line
from fmea_report.reading.detect.lines.wording import is_a_role, is_figure, is_heading, sets_a_limit, tells_of_a_fault
from fmea_report.reading.lexicon.answers import is_label
from fmea_report.reading.lexicon.headings import interpret
from fmea_report.reading.lexicon.vocabulary import vocabulary, words

SENTENCE_WORDS = 8
"""A text of so many words is a sentence, and hardly the name of a failure."""
HELP_WORDS = 3
"""The fewest words that explain a rating. 'Very high' is a rating."""
_RESULTS = (Meaning.RPN, Meaning.PRIORITY, Meaning.MODE_CRITICALITY, Meaning.ITEM_CRITICALITY)
_STRUCTURE = (Meaning.STEP_NUMBER, Meaning.ITEM, Meaning.FUNCTION)
_SCALE_HINT = re.compile(r"\b[01] ?(-|–|to|=|\.\.) ?\w")
_BRACKETED = re.compile(r"[<\[(（].*[^\W\d].*[>\])）]", re.DOTALL)
_FIGURE_OR_DATE = re.compile(r"[<>≤≥]?[\d ./,:%-]+|(?:\d\d? )?[^\W\d]{3,9} 20\d\d")
_ELLIPSES = ("...", "…")
_NOTE_SIGNS = ("注）", "注)", "*", "NB ", "N.B.", "※", "†", "©", "http://", "https://", "www.")
_LEVELS_EXPLAINED = re.compile(r"\b\d\d? ?= ?[^\W\d].*\b\d\d? ?= ?[^\W\d]", re.DOTALL)
_LETTERS_EXPLAINED = re.compile(r"[A-Z]{1,4} ?= ?[^\W\d]{4}.*[,;] ?[A-Z]{1,4} ?= ?[^\W\d]{4}", re.DOTALL)
_END_EXPLAINED = re.compile(r"(?:1|5|10) ?= ?[^\W\d].*", re.DOTALL)


def is_help(line: Line) -> bool:
    """Whether it says what to write in the columns."""
    if _is_a_sample(line) or _asks_for_ratings(line) or _explains_an_end(line):
        return True
    if line.rating_count < 2 and _explains_ratings(line):
        return True
    texts = list(line.texts.values())
    prompts = [text for text in texts if _BRACKETED.fullmatch(text) or vocabulary().starts_with("prompts", text)]
    return not line.rating_count and (asks_questions(texts) or len(prompts) > max(1, len(texts) / 2))


def _is_a_sample(line: Line) -> bool:
    """Whether it has 'Example' for an id, or only questions for a failure. Its ratings are then samples too."""
    if vocabulary().is_one_of("sample_ids", line.own.get(fields.ID, "")):
        return line.below is not None and _has_an_id(line.below)
    chain = [line.own[each] for each in fields.CHAIN if each in line.own]
    return len(chain) > 1 and all(text.endswith(("?", "？")) for text in chain) and not _has_an_id(line)


def _asks_for_ratings(line: Line) -> bool:
    """Whether it has the like of 'Drop-down' or 'See scale' under every rating."""
    texts = [line.own[each] for each in line.cells.ratings]
    if not texts or _has_an_id(line):
        return False
    hints = ["cell_hints"]
    if vocabulary().is_one_of("text_hints", line.own.get(fields.FAILURE_MODE, "")):
        hints.append("unchosen")
    return all(any(vocabulary().is_one_of(name, text) for name in hints) for text in texts)


def _explains_an_end(line: Line) -> bool:
    """Whether it has the like of '10 = worst' under every rating, and leaves the failure's columns blank."""
    texts = [line.own[each] for each in line.cells.ratings]
    names = [line.own[each] for each in (fields.ID, *line.cells.structure, *fields.CHAIN) if each in line.own]
    return bool(texts and names) and not any(names) and all(map(_END_EXPLAINED.fullmatch, texts))


def has_only_presets(line: Line) -> bool:
    """Whether it has no text, and under every rating the 1 or the 'Select' that an empty form starts with."""
    texts = [line.own[each] for each in line.cells.ratings]
    are_presets = len(texts) > 1 and all(text == "1" or vocabulary().is_one_of("unchosen", text) for text in texts)
    others = line.texts.keys() - {fields.ID, *line.cells.ratings, *line.cells.results}
    is_unnamed = not any(line.shown.get(each) for each in fields.CHAIN)
    return are_presets and is_unnamed and all(each.is_revised for each in others)


def _explains_ratings(line: Line) -> bool:
    texts = [line.own[each] for each in line.cells.ratings]
    if not texts or not all(len(words(text)) >= HELP_WORDS or _SCALE_HINT.search(text) for text in texts):
        return False
    # 'To be rated later' in each of them is a row's excuse.
    return len(set(texts)) > 1 or bool(_SCALE_HINT.search(texts[0]))


def has_one_level(line: Line) -> bool:
    """Whether all its numbers are the same, as in scales side by side. A row has an RPN, or ratings that differ."""
    return len({text for text in line.own.values() if text.isdecimal()}) == 1


def names_a_failure(line: Line) -> bool:
    """Whether it has a mode and a cause, or in a table without causes, a mode and an effect."""
    second = fields.CAUSE if fields.CAUSE in line.shown else fields.EFFECT
    names = [line.shown.get(each, "") for each in (fields.FAILURE_MODE, second)]
    are_words = line.has_mode_or_cause and all(map(has_letter, names))
    return are_words and (_has_an_id(line) or not any(map(_asks_for_a_name, names)))


def _has_an_id(line: Line) -> bool:
    written = line.own.get(fields.ID, "")
    return len(written.split()) == 1 and written[-1].isdigit()


def has_signatures(line: Line) -> bool:
    """Whether it has several of a sign-off's labels, such as 'Approved by' and 'Date:'."""
    texts = line.texts.values()
    if len(texts) > 1 and all(map(is_a_role, texts)) and not line.texts.keys().isdisjoint(fields.CHAIN):
        return True
    if not (roles := sum(map(_asks_for_a_name, texts))):
        return False
    others = sum(is_label(text) and not _asks_for_a_name(text) for text in texts)
    return roles + others > 1 and line.rating_count < 2 and not _has_an_id(line)


def fills_in_signatures(line: Line) -> bool:
    """Whether each of its texts stands just under a label of a sign-off."""
    above = Line(line.cells, line.reader, line.row - 1, line.cells.own(line.row - 1))
    return has_signatures(above) and line.texts.keys() <= above.texts.keys() and not _has_an_id(line)


def _asks_for_a_name(text: str) -> bool:
    """Whether it is a label such as 'Checked by:', in one language or in two."""
    return vocabulary().says_only("footers", text.replace("：", ":").partition(":")[0])


def is_labelled(line: Line) -> bool:
    """Whether it is a line of a title block."""
    known, texts = vocabulary(), line.texts
    field, first = next(iter(texts.items()))
    if _starts_with_a_fault(line):
        return False
    if _names_people(line, first):
        return True
    if is_label(first) and (field not in fields.CHAIN or known.label(first.partition(":")[0]) or len(texts) == 1):
        return True
    return sum(known.starts_with("footers", text) for text in texts.values()) > max(1, len(texts) / 2)


def _starts_with_a_fault(line: Line) -> bool:
    """As 'Date: wrong on label' does, beside its action."""
    field, first = next(iter(line.texts.items()))
    is_a_note = vocabulary().says_only("notes", first.partition(":")[0])
    return field == fields.FAILURE_MODE and len(line.texts) > 1 and names_a_short_fault(first) and not is_a_note


def _names_people(line: Line, first: str) -> bool:
    """Whether it starts as 'Checked by' or, after a gap, as 'Attendees' does. Either may be an item too."""
    if line.follows_a_gap and len(line.texts) == 2 and vocabulary().is_one_of("attendances", first):
        return vocabulary().mentions("roles", list(line.texts.values())[1])
    return _asks_for_a_name(first) and not line.texts.keys() >= {fields.ITEM, fields.FAILURE_MODE}


def announces_an_item(line: Line) -> bool:
    """Whether it is 'System element: ...' beside 'Function: ...', as the VDA 96 form has above each group of rows."""
    if len(line.texts) < 2 or line.shows_ratings:
        return False
    for text in line.texts.values():
        label, colon, _ = text.replace("：", ":").partition(":")
        if not colon or not interpret(label).is_exact or interpret(label).guesses.keys().isdisjoint(_STRUCTURE):
            return False
    return True


def is_of_a_title_block(line: Line) -> bool:
    """Whether it has several labels such as 'Revision:'. Their values may fall under any heading."""
    labels = [text for text in line.cells.grid.rows[line.row] if text and is_label(text) and vocabulary().label(text)]
    return len(labels) > 1 and line.rating_count < 2


def gives_item_values(line: Line) -> bool:
    """Whether it has only an item with its failure rate, and the next line has a mode of that item."""
    is_last = line.row + 1 not in line.cells.table.body
    if is_last or fields.FAILURE_RATE not in line.texts or fields.ITEM not in line.texts:
        return False
    of_a_mode = (*fields.CHAIN, *fields.CLASS_INPUTS, fields.ALPHA, fields.BETA)
    below = line.cells.own(line.row + 1)
    has_mode_below = bool(below.get(fields.FAILURE_MODE)) and below[fields.ITEM] in ("", line.own[fields.ITEM])
    return has_mode_below and line.texts.keys().isdisjoint(of_a_mode)


def is_marked_as_a_note(line: Line) -> bool:
    """Whether it is a lone text such as 'Note: ...', '* ...', an address, or '1 = low, 10 = high'."""
    if len(line.texts) != 1:
        return is_surely_a_form_footer(list(line.texts.values())) and not _has_an_id(line)
    (text,) = line.texts.values()
    is_of_the_form = _remarks_on_the_form(text, line) and not names_a_short_fault(text)
    if is_of_the_form or (_BRACKETED.fullmatch(text) and line.follows_a_gap):
        return True
    is_a_key = _LEVELS_EXPLAINED.search(text[:400]) or _LETTERS_EXPLAINED.match(text[:400])
    return _is_announced(text, line) or text.startswith(_NOTE_SIGNS) or bool(is_a_key)


def _is_announced(text: str, line: Line) -> bool:
    """'Next review: March' may be a further action too, so that counts only where a failure's name would stand."""
    label, colon, rest = text.replace("：", ":").partition(":")
    if not colon:
        return False
    if vocabulary().says_only("notes", label):
        return True
    is_a_label = vocabulary().is_one_of("closing_labels", label)
    return is_a_label and fields.FAILURE_MODE in line.texts and not tells_of_a_fault(rest)


def _remarks_on_the_form(text: str, line: Line) -> bool:
    known = vocabulary()
    if known.starts_with("form_remarks", text):
        return True
    # In the column of actions or of their evidence, 'Updated after the audit' is a row's.
    if fields.FAILURE_MODE not in line.texts:
        return False
    is_listed = known.starts_with("closing_remarks", text) or known.is_one_of("end_marks", text)
    return is_listed or sets_a_limit(text) or is_an_edition(text)


def names_a_short_fault(text: str) -> bool:
    return len(text.split()) < SENTENCE_WORDS and tells_of_a_fault(text)


def reads_as_prose(line: Line) -> bool:
    first = next(iter(line.texts.values()), "")
    if re.search(r"\d", first) and vocabulary().mentions("scale_words", first):
        return True
    return first.endswith((".", "。", ":", "：")) or len(first.split()) >= SENTENCE_WORDS


def is_total(line: Line) -> bool:
    """Whether it sums up the rows, under a label such as 'Total', which may stand in a column of numbers."""
    numeric = [each for each in line.texts if each in line.cells.ratings or each.meaning in _RESULTS]
    texts = [text for each, text in line.texts.items() if each not in numeric and not is_figure(text)]
    if len(texts) == 1 and _labels_a_total(texts[0], line):
        return True
    if not numeric or line.shows_ratings:
        return False
    field, first = next(iter(line.texts.items()))
    return field in numeric and vocabulary().starts_with("summaries", first)


def _labels_a_total(text: str, line: Line) -> bool:
    """A looser label counts only beside an RPN that has no ratings."""
    known = vocabulary()
    if known.is_one_of("summaries", text) or known.is_one_of("extremes", text):
        return True
    if known.mentions("sums", text):
        return not tells_of_a_fault(text)
    return bool(line.own.get(fields.STATED_RPN)) and not line.shows_ratings and _names_a_tally(text)


def _names_a_tally(text: str) -> bool:
    return any(vocabulary().says_only(name, text) for name in ("summaries", "tallies"))


def is_blank_form(line: Line) -> bool:
    """Whether it has only what an empty form prints: an id, and what its formulas give."""
    if all(text in _ELLIPSES for text in line.texts.values()):
        return True
    if line.texts.keys() != {fields.ID} or not line.cells.content:
        return False
    return len(line.texts[fields.ID].split()) == 1 and not line.texts[fields.ID].isalpha()


def opens_a_footer(line: Line) -> bool:
    """Whether it is a label, a legend's title, or a few headings."""
    texts = filled_cells(line.own.values())
    if is_label(texts[0]) or (vocabulary().starts_with("legends", texts[0]) and not line.has_mode_or_cause):
        return True
    if len(texts) == 2 and not _has_an_id(line) and _FIGURE_OR_DATE.fullmatch(texts[1]):
        return True  # Such as 'Threshold' and '100'.
    is_a_fault = tells_of_a_fault(line.own.get(fields.FAILURE_MODE, ""))
    return not is_a_fault and sum(map(is_heading, texts)) >= min(2, len(texts))


def heads_another_table(line: Line) -> bool:
    """Whether it is mostly headings, and they give the columns other meanings, so that no mode stands under it."""
    texts, mode = list(line.texts.values()), line.own.get(fields.FAILURE_MODE, "")
    if len(texts) < 2 or line.rating_count or 3 * sum(map(is_heading, texts)) <= 2 * len(texts):
        return False
    return Meaning.FAILURE_MODE not in interpret(mode).guesses and not tells_of_a_fault(mode)
