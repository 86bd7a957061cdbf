"""Words that only announce ratings, as 'Scores', 'Initial risk' and 'After mitigation' do."""

from collections.abc import Sequence
from functools import lru_cache

from fmea_report.reading.lexicon.vocabulary import find, folded_words, vocabulary

_OF_RATINGS = ("rating_lines", "of_ratings", "keys_of_ratings")
_OF_STAGES = ("before", "after")
_LONGEST = 50


@lru_cache(maxsize=4096)
def is_of_ratings(text: str) -> bool:
    """'New pump' and 'Mitigation' are not, though each has a word that may stand in such a name."""
    known = vocabulary()
    folded = folded_words(text) if len(text) <= _LONGEST else ()
    staged = _covered(folded, _OF_STAGES)
    covered = staged | _covered(folded, _OF_RATINGS)
    if staged:
        covered |= _covered(folded, ("of_actions", "beside_stages"))
    return bool(folded) and covered.issuperset(known.without_fillers(folded))


def _covered(folded: Sequence[str], lists: tuple[str, ...]) -> set[int]:
    phrases = (phrase for name in lists for phrase in vocabulary().lists[name] if phrase[0] in folded)
    return {at for phrase in phrases for at in find(phrase, folded) or ()}


def is_of_new_ratings(text: str) -> bool:
    return is_of_ratings(text) and vocabulary().mentions("after", text)
