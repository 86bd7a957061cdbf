"""Says where new ratings were inferred, and warns where the ranking rests on those."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from fmea_report.model.document import Notice
from fmea_report.model.fields import SOD, Field
from fmea_report.model.messages import Listed, Message, named_rows, sentences
from fmea_report.model.places import Place
from fmea_report.model.rows import Row
from fmea_report.reading.apply.written_rows import WrittenRow

_Rerated = tuple[Row, Sequence[Place]]
"""A row, and where its new ratings were found."""


@dataclass
class InferredRatings:
    _in_texts: list[_Rerated] = field(default_factory=list)
    _by_inference: list[_Rerated] = field(default_factory=list)

    def note(self, row: Row, written: WrittenRow) -> None:
        if written.rerated_in_texts and row.new_ratings:
            self._in_texts.append((row, written.rerated_in_texts))
        if written.rerated_by_inference and _is_ranked_anew(row):
            self._by_inference.append((row, written.rerated_by_inference))

    def notices(self) -> Iterator[Notice]:
        if self._in_texts:
            yield _on_texts(self._in_texts)
        if self._by_inference:
            doubt = Message(
                "The new ratings at {places} were matched to their rows without an id.",
                places=_places_of(self._by_inference),
            )
            remedy = Message("Give the table a column headed 'FMEA ref', with the ids of the FMEA's rows.")
            yield Notice(sentences(doubt, _on_ranking([row.id for row, _ in self._by_inference]), remedy), loud=True)


def _on_texts(rerated: Sequence[_Rerated]) -> Notice:
    said = [Message("New ratings were taken from the text at {places}.", places=_places_of(rerated))]
    if ids := [row.id for row, _ in rerated if _is_ranked_anew(row)]:
        said.append(_on_ranking(ids))
    found = {factor for row, _ in rerated for factor in row.revised}
    settings = ", ".join(f"{Field(factor).revised.setting}: []" for factor in SOD if factor in found)
    remedy = Message(
        "Give them columns of their own, or leave them out with {setting} in fmea.yml.",
        setting=f"'columns: {{{settings}}}'",
    )
    return Notice(sentences(*said, remedy), loud=bool(ids))


def _on_ranking(ids: Sequence[str]) -> Message:
    return Message("They are the current ratings of {rows}, and so bear on the ranking.", rows=named_rows(ids))


def _is_ranked_anew(row: Row) -> bool:
    return bool(row.confirmed_ratings) and not row.problem


def _places_of(rerated: Sequence[_Rerated]) -> Listed:
    return Listed(dict.fromkeys(place for _, places in rerated for place in places), 4)
