"""The rows of `explain`, with a tab between their fields."""

from operator import itemgetter
from typing import TYPE_CHECKING

from tokeniser.explanation import Explanation
from tokeniser.formats.sentence import form_of
from tokeniser.scanner import Token

if TYPE_CHECKING:
    from tokeniser.annotation.reading import Reading

Read = tuple[Token, "Reading"]


def explanation_rows(joins: list[Explanation], readings: list[Read]) -> list[tuple[int, str]]:
    """Each with its offset. A joined verb has its reading at the end of the row of its join."""
    of_verb = {token.start: reading for token, reading in readings if token.parts}
    rows = []
    for join in joins:
        reading = None if join.split_by else of_verb.get(join.start)
        rows.append((join.start, _join(join) + (_reading(reading) if reading else "")))
    rows += [(t.start, form_of(t) + _reading(reading)) for t, reading in readings if not t.parts]
    return sorted(rows, key=itemgetter(0))


def chosen_by(reading: "Reading") -> str:
    if reading.chosen_by:
        return "; ".join(reading.chosen_by)
    return "(the analyser's order)" if len(reading.analyses or ()) > 1 else "(no rule)"


def headword_of(reading: "Reading") -> str:
    return reading.headword + " (guessed)" * reading.guessed


def _join(join: Explanation) -> str:
    words = (" " if join.split_by else "_").join(map(form_of, join.parts))
    root = f"root: {', '.join(join.roots)}" if join.roots else "root: (guessed)"
    split = f"\tsplit by: {join.split_by}" if join.split_by else ""
    return f"{words}\t{root}\tjoined by: {join.joined_by}{split}"


def _reading(reading: "Reading") -> str:
    described = " ".join(filter(None, (headword_of(reading), reading.upos, reading.feats)))
    analysis = f"\tanalysis: {reading.analysis}" if reading.analysis else ""
    return f"\treading: {described}{analysis}\tchosen by: {chosen_by(reading)}"
