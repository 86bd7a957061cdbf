"""Gives each rating a labelled piece with a plain number, however the page writes it."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import chain

from fmea_report.model.fields import DETECTION, OCCURRENCE, SEVERITY, SOD, Meaning
from fmea_report.reading.detect.reshaping.blocks.pieces import OF_A_FAILURE, RANGE, RATINGS_AND_RPN, Piece, meanings_of
from fmea_report.reading.detect.reshaping.named_ratings import NamedRatings, ratings_in
from fmea_report.reading.lexicon.rating_groups import is_of_new_ratings, is_of_ratings
from fmea_report.reading.lexicon.vocabulary import vocabulary

_LEVEL = r"\d\d?(?:/10|/5)?"
_REMARKED = re.compile(rf"({_LEVEL})(?:[,;.:] | ?[-–—] | ?[(（]|[，。])(?!(?:or|to|maybe) )([^\W\d].*)", re.DOTALL)
_OUT_OF = re.compile(r"^(\d\d?) (?:/|out of|of|von|sur|de|su) (10|5)(?= *$| *[-–—(,.])")
_AFTER_ITS_NAME = re.compile(rf"([^\W\d][^\d()]{{0,20}}) \([A-Z]?({_LEVEL})\)(.*)")
_CODED = re.compile(r"^[A-Z](?=\d\d?(?:$| [-–—(]))")
_IN_THE_LABEL = re.compile(rf"(.+?) ?\(({_LEVEL})\)")
_PRODUCT = re.compile(r"(\d\d?) ?[×x*·] ?(\d\d?) ?[×x*·] ?(\d\d?) ?= ?(\d{1,4})")
_LETTERED = re.compile(r"([A-Z]) ?[:：=] ?(\d.*)")
_SCORE = re.compile(r"\w+ ?= ?\d")
_END_OF_TITLE = re.compile(r" ?[(\[]| [-–—|] (?=\w+ ?[:=])")
_SIGNS = " :：=*([,;.|–—-"


def with_plain_ratings(pieces: Sequence[Piece]) -> list[Piece]:
    pieces = [each if _named_in(each) else _plain(each) for each in _with_other_letters(pieces)]
    repeats = _repeats(pieces)
    apart = [each for at, piece in enumerate(pieces) for each in _apart(piece, only_new=at in repeats)]
    if not any(map(_is_an_own_severity, apart)):
        apart = list(chain.from_iterable(map(_factors_of_a_product, apart)))
    noted = [replace(each, label="Note") if _is_a_line_of_scores(each) else each for each in _with_rated_causes(apart)]
    return list(_under_their_stages(noted))


def _is_an_own_severity(piece: Piece) -> bool:
    return piece.is_a_severity and piece.is_a_rating and not _named_in(piece)


def _repeats(pieces: Sequence[Piece]) -> set[int]:
    """Where a line with all the ratings would only repeat them: in a section whose severity has a line of its own."""
    repeats: set[int] = set()
    start, level, is_rated = 0, 0, False
    for at, piece in enumerate(pieces):
        if piece.level and not (is_rated and piece.level > level > 0):
            start, level, is_rated = at, piece.level, False
        if not is_rated and _is_an_own_severity(piece):
            is_rated = True
            repeats.update(range(start, at))
        if is_rated:
            repeats.add(at)
    return repeats | {at for at, piece in enumerate(pieces) if piece.level and repeats}


def _with_rated_causes(pieces: Sequence[Piece]) -> Iterator[Piece]:
    """'Wear (O=3, D=4)' as a cause with its ratings, after that label or in a list under it."""
    label = ""
    for piece in pieces:
        if piece.label or piece.level:
            label = piece.label if piece.means(Meaning.CAUSE) else ""
        named = ratings_in(piece.text, (OCCURRENCE, DETECTION)) if label else None
        if not named or named.rest or not named.lead.strip(_SIGNS):
            yield piece
            continue
        yield replace(piece, label=label, text=named.lead.strip(_SIGNS))
        for name, value in (named.ratings | named.results).items():
            yield Piece(piece.line, value, name, depth=piece.depth + 1)


def _line_of(piece: Piece) -> str:
    return f"{piece.label}: {piece.text}" if piece.label else piece.text


def _named_in(piece: Piece) -> NamedRatings | None:
    return ratings_in(_line_of(piece))


def _with_other_letters(pieces: Sequence[Piece]) -> list[Piece]:
    """'B: 8' is a severity where 'A' and 'E' have numbers just as often."""
    lettered = {at: found for at, piece in enumerate(pieces) if (found := _LETTERED.fullmatch(_line_of(piece)))}
    factors = _factors_by_letters(Counter(each[1] for each in lettered.values() if not ratings_in(each[0])))
    renamed = list(pieces)
    for at, found in lettered.items():
        if (factor := factors.get(found[1])) and factor not in meanings_of(found[1]):
            renamed[at] = replace(pieces[at], label=factor.capitalize(), text=found[2])
    return renamed


def _factors_by_letters(counts: Counter[str]) -> dict[str, str]:
    for scheme in vocabulary().letters:
        if counts[scheme[SEVERITY]] and len({counts[letter] for letter in scheme.values()}) == 1:
            return {letter: factor for factor, letter in scheme.items()}
    return {}


def _plain(piece: Piece) -> Piece:
    """'Detection: 4, found at audit' as a rating and its remark. Likewise 'High (7)', and 'Severity (7): a fire'."""
    if meanings_of(piece.label).isdisjoint(SOD) or RANGE.match(piece.text):
        return piece
    text = _OUT_OF.sub(r"\1/\2", _CODED.sub("", piece.text)).removesuffix(".")
    if not text[:1].isdigit() and (found := _IN_THE_LABEL.fullmatch(piece.label)):
        return replace(piece, label=found[1], text=found[2], remark=piece.text)
    if found := _AFTER_ITS_NAME.fullmatch(text):
        return replace(piece, text=found[2], remark=found[1] + found[3])
    piece = replace(piece, text=text) if text[:1].isdigit() else piece
    if not piece.is_a_rating and (found := _REMARKED.fullmatch(text)):
        return replace(piece, text=found[1], remark=found[2].removesuffix(")"))
    return piece


def _apart(piece: Piece, *, only_new: bool) -> Iterator[Piece]:
    """After 'Mitigation:' the ratings are only hoped for, and stay a part of its text."""
    if not (named := _named_in(piece)):
        yield piece
    elif piece.level:
        yield replace(piece, text=_END_OF_TITLE.split(piece.text)[0])
        if not only_new:
            yield from _pieces_of(named, piece, "")
    elif is_of_new_ratings(lead := named.lead.strip(_SIGNS)):
        yield from _pieces_of(named, piece, "New ")
    elif only_new and not lead:
        yield replace(piece, label="Note", text=_line_of(piece))
    elif only_new or not _may_rate(piece, named, lead):
        yield piece
    else:
        if _ends_a_description(piece, named):
            yield replace(piece, text=lead.partition(":")[2].strip())
        yield from _pieces_of(named, piece, "")


def _pieces_of(named: NamedRatings, line: Piece, stage: str) -> Iterator[Piece]:
    for name, value in (named.ratings | named.results).items():
        yield Piece(line.line, value, stage + name, is_unclear=line.is_unclear, depth=line.depth)


def _may_rate(piece: Piece, named: NamedRatings, lead: str) -> bool:
    return not lead or is_of_ratings(lead) or _ends_a_description(piece, named)


def _ends_a_description(piece: Piece, named: NamedRatings) -> bool:
    """As in 'Effect: Fire. S=8, O=3, D=4'."""
    lead = named.lead.strip(_SIGNS)
    return bool(meanings_of(piece.label) & OF_A_FAILURE) and not named.rest and ":" in lead


def _factors_of_a_product(piece: Piece) -> Iterator[Piece]:
    """'RPN: 8 × 3 × 4 = 96', where nothing else gives them."""
    found = _PRODUCT.match(piece.text) if piece.means(Meaning.RPN) else None
    if not found or int(found[1]) * int(found[2]) * int(found[3]) != int(found[4]):
        yield piece
        return
    for factor, value in zip(SOD, found.groups(), strict=False):
        label = f"New {factor}" if piece.is_new else factor.capitalize()
        yield replace(piece, label=label, text=value, is_unnamed=True)
    yield replace(piece, text=found[4])


def _is_a_line_of_scores(piece: Piece) -> bool:
    """'Risk' labels a failure, unless its figures follow: 'Risk: S=8, O=3'."""
    return vocabulary().is_one_of("rating_lines", piece.label) and bool(_SCORE.match(piece.text))


def _under_their_stages(pieces: Sequence[Piece]) -> Iterator[Piece]:
    """A line such as 'Ratings' is a gap. Under 'After mitigation', the ratings are the new ones."""
    is_new = False
    for at, piece in enumerate(pieces):
        if heading := _heading_over_ratings(piece, pieces[at + 1 : at + 4]):
            is_new = is_of_new_ratings(heading)
            yield Piece(piece.line, "")
        elif is_new and meanings_of(piece.label) & RATINGS_AND_RPN:
            yield piece if piece.is_new else replace(piece, label=f"New {piece.label}")
        else:
            is_new = is_new and not piece.label and not piece.level
            yield piece


def _heading_over_ratings(piece: Piece, below: Sequence[Piece]) -> str:
    text = "" if piece.label and piece.text else (piece.label or piece.text).partition(" (")[0]
    following = next((each for each in below if each.text or each.label), None)
    is_over_ratings = following is not None and bool(meanings_of(following.label) & RATINGS_AND_RPN)
    return text if is_over_ratings and is_of_ratings(text) else ""
