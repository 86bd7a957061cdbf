"""Tells whether a text says in fewer or other words what another says."""

from collections import Counter, defaultdict
from collections.abc import Collection, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache
from itertools import pairwise

from fmea_report.reading.lexicon.vocabulary import folded_words, vocabulary

Stems = frozenset[str]
_STEM = 5
"""In letters. Words that start alike for so long are taken for forms of one word."""
_SHORTEST_STEM = 3
_ENDINGS = ("age", "ing", "ed", "ure", "e")
_EAST_ASIAN = "\u1100"
"""The first letter of these scripts."""
_LONGEST_TEXT = 300
_DENIAL = "¬"


@lru_cache(maxsize=4096)
def stems_of(text: str) -> Stems:
    """How its words of weight start. In Chinese, Japanese and Korean, each two characters."""
    known, stems = vocabulary(), set()
    folded = folded_words(text[:_LONGEST_TEXT])
    for word in folded:
        if (word,) in known.lists["opposing"]:
            stems.add(_DENIAL)
        elif word < _EAST_ASIAN and (word,) not in known.lists["little_words"]:
            stems.add(_stem(word))
    stems.update(one + two for one, two in pairwise(folded) if min(one, two) >= _EAST_ASIAN)
    return frozenset(stems)


def _stem(word: str) -> str:
    if not word.isalpha():
        return word
    # 'Overheats' is not 'overflows'.
    prefix = next((each for each in ("over", "under", "inter", "uber", "unter", "sobre") if word.startswith(each)), "")
    rest = word.removeprefix(prefix)
    ending = next((each for each in _ENDINGS if rest.endswith(each) and len(rest) - len(each) >= _SHORTEST_STEM), "")
    return prefix + rest.removesuffix(ending)[:_STEM]


def is_denied(stems: Stems) -> bool:
    return _DENIAL in stems


@dataclass(frozen=True)
class Wordings:
    entries: Sequence[Sequence[str]]
    """For each, its main text, and then the texts from which a rewording may borrow."""

    @cached_property
    def _stems(self) -> list[tuple[Stems, Stems]]:
        """Those of each main text, and those of all the entry's texts."""
        return [(stems_of(texts[0]), frozenset().union(*map(stems_of, texts))) for texts in self.entries]

    @cached_property
    def _by_stem(self) -> dict[str, set[int]]:
        positions = defaultdict(set)
        for at, (_, whole) in enumerate(self._stems):
            for stem in whole:
                positions[stem].add(at)
        return dict(positions)

    @cached_property
    def _by_rarest_stem(self) -> dict[str, list[int]]:
        """This spares comparing each text with every entry. A main text of one word is within too many others."""
        positions = defaultdict(list)
        for at, (main, _) in enumerate(self._stems):
            if len(main) > 1:
                positions[min(main, key=lambda stem: len(self._by_stem[stem]))].append(at)
        return dict(positions)

    def fitting(self, text: str, vouched_for: Collection[int] = ()) -> list[int]:
        """The positions of the entries that a text shortens, or else of those that it enlarges on.

        Where each has a word that the other lacks, as 'fails open' and 'fails closed' do, they may be opposites.
        Such an entry fits only if something else vouches for it.
        """
        if not (stems := stems_of(text)):
            return []
        holding = set.intersection(*sorted((self._by_stem.get(stem, set()) for stem in stems), key=len))
        if same := [at for at in holding if stems in self._stems[at]]:
            return sorted(same)
        for near in (self._shortened(stems, holding), self._enlarged(stems)):
            if found := [at for at in near if is_denied(stems) == is_denied(self._stems[at][0])]:
                return sorted(found)
        return [at for at in vouched_for if (stems & self._stems[at][0]) - {_DENIAL}]

    def shared(self, text: str) -> Counter[int]:
        """How many of its words each entry has."""
        return Counter(at for stem in stems_of(text) for at in self._by_stem.get(stem, ()))

    def _shortened(self, stems: Stems, holding: Collection[int]) -> list[int]:
        """Not all its words may be borrowed, and one word alone has to be half of the main text."""
        mains = ((at, self._stems[at][0]) for at in holding)
        return [at for at, main in mains if (stems & main) - {_DENIAL} and (len(stems) > 1 or len(main) <= 2)]

    def _enlarged(self, stems: Stems) -> list[int]:
        near = (at for stem in stems for at in self._by_rarest_stem.get(stem, ()))
        return [at for at in near if self._stems[at][0] <= stems]
