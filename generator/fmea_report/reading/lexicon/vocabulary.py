"""The words that worksheets use, loaded from `languages/`, which has a folder for each language."""

import re
import unicodedata
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cache, cached_property, lru_cache
from importlib.resources import files
from importlib.resources.abc import Traversable
from itertools import chain
from typing import Any

from fmea_report.model.actions import Status
from fmea_report.model.fields import SOD, Factor, Meaning
from fmea_report.reading.yaml_text import parse_yaml

Words = tuple[str, ...]

_NOISE = re.compile(r"(?<=[A-Za-z])\((?i:s|es|n)\)| \(s\)|\b[dlDL]['’](?=[^\W\d])|(?<![\w.])[01]\s*(?:-|–|to|à)\s*\d+")
_ENUMERATED = re.compile(r"^(?:\d[.)]\s|\(?\d\d?[a-z]?(?:[.)]\s*|\s+[-–]\s+)(?=[^\W\d]))")
_KIND_OF_FMEA = re.compile(r"\b[DP](?=FMEA)", re.IGNORECASE)
_CAMEL = re.compile(r"(?<=[a-z])(?=[A-Z])")
_EAST_ASIAN = r"\u3041-\u30fa\u30fc\u3400-\u9fff\uac00-\ud7a3"
_WORD = re.compile(rf"[{_EAST_ASIAN}]|[^\W_{_EAST_ASIAN}]+")
_TWO_SCRIPTS = re.compile(
    rf"([{_EAST_ASIAN}][{_EAST_ASIAN} ]*+)\s*([A-Za-z][A-Za-z .-]*)|([A-Za-z][A-Za-z .-]*+)\s*([{_EAST_ASIAN} ]+)"
)
_is_plain_prose = re.compile(r"[A-Z]?[a-z ]*").fullmatch
"""Most cells are, and none of the patterns above could change them."""
_LONGEST_PHRASE = 12
"""In words, of which Japanese and Korean phrases have many."""
_LISTS_IN_HEADINGS = (
    *("before", "after", "summaries", "spreads", "agreed", "legends", "footers"),
    *("unfinished", "remarks", "examples", "sheet_words", "reversals"),
)
"""The lists whose words a heading may have, and which are therefore not taken for misspellings."""


def words(text: str) -> list[str]:
    """Splits a heading, however it is cased or punctuated. Each Chinese, Japanese or Korean character is a word."""
    if _is_plain_prose(text) and "fmea" not in text:
        return text.split()
    plain = _KIND_OF_FMEA.sub("", _ENUMERATED.sub("", unicodedata.normalize("NFKC", text)))
    return _WORD.findall(_CAMEL.sub(" ", _NOISE.sub(" ", plain)))


@lru_cache(maxsize=4096)
def fold(word: str) -> str:
    """Drops case, accents and a plural -s."""
    letters = "".join(
        each for each in unicodedata.normalize("NFKD", word.casefold()) if not unicodedata.combining(each)
    )
    if len(letters) > 3 and letters.endswith("s") and not letters.endswith("ss"):
        letters = letters[:-1]
    # 'Activities' is to meet 'activity', and the French 'anomalies' still 'anomalie'.
    return f"{letters[:-2]}y" if len(letters) > 5 and letters.endswith("ie") else letters


@lru_cache(maxsize=4096)
def folded_words(text: str) -> Words:
    """A cell is looked up in many lists, one after the other, so its words are kept."""
    return tuple(map(fold, words(text)))


@lru_cache(maxsize=4096)
def compact(text: str) -> str:
    return "".join(folded_words(text))


def is_east_asian(text: str) -> bool:
    """Whether it has Chinese, Japanese or Korean characters."""
    return re.search(f"[{_EAST_ASIAN}]", text) is not None


def in_two_scripts(text: str) -> list[str]:
    """The two halves of '版次 Rev', which need no sign between them. Empty for any other text."""
    found = _TWO_SCRIPTS.fullmatch(text.strip()) if len(text) < 60 else None
    return list(filter(None, found.groups())) if found else []


def find(phrase: Words, within: Sequence[str]) -> range | None:
    starts = (at for at, word in enumerate(within) if word == phrase[0])
    return next((range(at, at + len(phrase)) for at in starts if tuple(within[at : at + len(phrase)]) == phrase), None)


def _indexed(phrases: Iterable[Words]) -> dict[str, list[Words]]:
    """By their first words."""
    index: dict[str, list[Words]] = {}
    for phrase in phrases:
        index.setdefault(phrase[0], []).append(phrase)
    return index


def _items(listed: str) -> list[str]:
    return [item.strip() for item in listed.split(",") if item.strip()]


@dataclass(frozen=True)
class Vocabulary:
    """The words of all languages together. Each index is made when it is first needed."""

    languages: Sequence[dict[str, Any]]

    @cached_property
    def fillers(self) -> set[Words]:
        return set(map(folded_words, self.listed("fillers")))

    @cached_property
    def letters(self) -> list[dict[Factor, str]]:
        """Each scheme of one-letter headings, such as S, O, D or B, A, E."""
        return [dict(zip(SOD, scheme, strict=True)) for scheme in self.listed("letters")]

    @cached_property
    def lists(self) -> dict[str, set[Words]]:
        """The phrases of every plain list in the language files, by the list's name."""
        names = {name for language in self.languages for name, value in language.items() if isinstance(value, str)}
        return {name: set(map(folded_words, self.listed(name))) - {()} for name in names}

    @cached_property
    def nothing(self) -> set[str]:
        return set(map(compact, self.listed("nothing")))

    @cached_property
    def placeholders(self) -> set[str]:
        return {*map(compact, self.listed("placeholders")), ""}

    @cached_property
    def statuses(self) -> dict[str, Status]:
        return {compact(item): Status(status) for status, item in self.grouped("statuses")}

    @cached_property
    def priorities(self) -> dict[str, str]:
        return {compact(item): priority for priority, item in self.grouped("priorities")}

    @cached_property
    def grades(self) -> dict[str, int]:
        """Words such as 'low' and 'critical', each with its grade from 1 to 5."""
        return {compact(item): int(grade) for grade, item in self.grouped("grades")}

    @cached_property
    def log_headings(self) -> dict[str, str]:
        return {compact(item): meaning for meaning, item in self.grouped("log_headings")}

    @cached_property
    def history_headings(self) -> dict[str, str]:
        return {compact(item): key for key, item in self.grouped("history_headings")}

    @cached_property
    def tags(self) -> dict[str, Meaning]:
        return {tag: Meaning(meaning) for meaning, tag in self.grouped("tags")}

    @cached_property
    def labels(self) -> dict[str, str]:
        return {self._label_key(item): key for key, item in self.grouped("title_block")}

    @cached_property
    def part_labels(self) -> dict[str, str]:
        return {compact(item): key for key, item in self.grouped("part_labels")}

    @cached_property
    def months(self) -> list[tuple[str, int]]:
        months = []
        for language in self.languages:
            for number, month in enumerate(_items(language.get("months", "")), 1):
                months.append((fold(month), number))
        return months

    @cached_property
    def levels(self) -> dict[str, list[str]]:
        """The names of each factor's levels, from 1 up."""
        levels: dict[str, list[str]] = {}
        for factor, name in self.grouped("levels"):
            levels.setdefault(factor, []).append(name)
        return levels

    @cached_property
    def headings(self) -> dict[Words, dict[str, bool]]:
        """For each phrase, its meanings and whether each is strong."""
        headings: dict[Words, dict[str, bool]] = {}
        for section, strong in (("weak_headings", False), ("headings", True)):
            for meaning, item in self.grouped(section):
                headings.setdefault(self.essence(item), {})[Meaning(meaning)] = strong
        return headings

    @cached_property
    def unspaced(self) -> dict[str, dict[str, bool]]:
        return {"".join(phrase): meanings for phrase, meanings in self.headings.items()}

    @cached_property
    def other_headings(self) -> set[Words]:
        return set(map(self.essence, self.listed("other_headings")))

    @cached_property
    def by_first_word(self) -> dict[str, list[Words]]:
        return _indexed(self.headings)

    @cached_property
    def known_words(self) -> set[str]:
        phrases = chain(
            self.headings, self.other_headings, self.fillers, *(self.lists.get(name, ()) for name in _LISTS_IN_HEADINGS)
        )
        return set(chain.from_iterable(phrases))

    def listed(self, key: str) -> list[str]:
        """The items of a list, as they are written, in all languages."""
        return [item for language in self.languages for item in _items(language.get(key, ""))]

    def grouped(self, key: str) -> Iterator[tuple[str, str]]:
        """The items of a group of lists, each after the name of its list."""
        for language in self.languages:
            for name, listed in language.get(key, {}).items():
                for item in _items(listed):
                    yield name, item

    def without_fillers(self, folded: Sequence[str]) -> list[int]:
        """The positions of the words that carry meaning."""
        kept, at = [], 0
        while at < len(folded):
            size = next((size for size in (3, 2, 1) if tuple(folded[at : at + size]) in self.fillers), 0)
            if not size:
                kept.append(at)
            at += size or 1
        return kept

    def essence(self, text: str) -> Words:
        folded = folded_words(text)
        return tuple(folded[at] for at in self.without_fillers(folded))

    def label(self, text: str) -> str | None:
        """The field of a title block that a label names."""
        return self.labels.get(self._label_key(text)) if len(text) < 60 else None

    def part_label(self, text: str) -> str | None:
        """The same for the part's number and change level. These also head columns, so they mark no title block."""
        return self.part_labels.get(compact(text))

    def _label_key(self, text: str) -> str:
        return "".join(self.essence(text)) or compact(text)

    def status(self, text: str) -> Status | None:
        """The status that a text names. Two words for done, as in 'Verified and closed', are one."""
        if named := self.statuses.get(compact(text)):
            return named
        if len(halves := {self.statuses.get(compact(half)) for half in in_two_scripts(text)}) == 1:
            return halves.pop()
        folded = folded_words(text) if len(text) < 60 else ()
        for at, word in enumerate(folded):
            if (word,) in self.lists["status_joiners"]:
                sides = {self.statuses.get("".join(side)) for side in (folded[:at], folded[at + 1 :])}
                if sides == {Status.COMPLETED}:
                    return Status.COMPLETED
        return None

    def priority(self, text: str) -> str | None:
        return self.priorities.get(compact(text))

    def starts_with(self, name: str, text: str) -> bool:
        folded = folded_words(text[:60])
        return any(folded[:size] in self.lists[name] for size in range(1, min(len(folded), _LONGEST_PHRASE) + 1))

    def mentions(self, name: str, text: str) -> bool:
        folded = folded_words(text[:400])
        starting_with = self._index_of(name)
        return any(
            folded[at : at + len(phrase)] == phrase
            for at, word in enumerate(folded)
            for phrase in starting_with.get(word, ())
        )

    def _index_of(self, name: str) -> dict[str, list[Words]]:
        if name not in self._indexes:
            self._indexes[name] = _indexed(self.lists[name])
        return self._indexes[name]

    @cached_property
    def _indexes(self) -> dict[str, dict[str, list[Words]]]:
        return {}

    def says_only(self, name: str, title: str) -> bool:
        """'After actions' and 'Example FMEA' say what a sheet is. 'Final assembly' and 'Sample port' do not."""
        if not self.mentions(name, title):
            return False
        folded = folded_words(title[:100])
        phrases = (*self.lists[name], *self.lists["sheet_words"], *self.fillers)
        covered = {at for phrase in phrases for at in find(phrase, folded) or ()}
        return all(at in covered or word.isdigit() for at, word in enumerate(folded))

    def is_one_of(self, name: str, text: str) -> bool:
        return len(text) < 40 and folded_words(text) in self.lists[name]

    def is_a_stage(self, text: str) -> bool:
        """Whether it is only the like of 'Initial' or 'After actions'."""
        return self.is_one_of("before", text) or self.is_one_of("after", text)

    def is_placeholder(self, text: str) -> bool:
        """Blank, a dash, TBD and the like."""
        return not text or (len(text) < 20 and compact(text) in self.placeholders)

    def is_nothing(self, text: str) -> bool:
        return len(text) < 40 and compact(text) in self.nothing


@cache
def vocabulary() -> Vocabulary:
    # English comes first, so that its letters are tried first.
    folders = sorted((files(__package__) / "languages").iterdir(), key=lambda each: (each.name != "en", each.name))
    return Vocabulary([_language(folder) for folder in folders if folder.is_dir()])


def _language(folder: Traversable) -> dict[str, Any]:
    lists: dict[str, Any] = {"code": folder.name}
    for file in folder.iterdir():
        if file.name.endswith(".yml"):
            lists |= parse_yaml(file.read_text(encoding="utf-8"), file.name)[0] or {}
    return lists
