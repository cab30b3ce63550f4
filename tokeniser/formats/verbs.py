"""Verbs in their contexts, as the rows of a table."""

import re
from collections.abc import Callable, Iterable, Iterator
from typing import NamedTuple

from tokeniser.files.spreadsheets import csv_row
from tokeniser.formats.sentence import PlacedSentence, form_of, printable

CONTEXT = 120  # characters on each side, within the sentence
_BYTE_ORDER_MARK = "\ufeff"  # without it, Excel does not read a file as UTF-8
_VERBAL = ("VERB", "AUX")
_UNMARKED = {"Pos", "Ind", "Fin", "Act"}
_IN_A_SUMMARY = ("Polarity", "Tense", "Aspect", "Mood", "VerbForm", "Voice")
# They would turn the rest of a row around.
_DIRECTION_MARKS = re.compile("[\u202a-\u202e\u2066-\u2069]")


class VerbRow(NamedTuple):
    file: str
    line: int
    left: str
    verb: str
    right: str
    headword: str
    guessed: bool
    upos: str
    features: str


def verb_rows(sentence: PlacedSentence, line_of: Callable[[int], int]) -> Iterator[VerbRow]:
    """`line_of` gives the line of an offset in the sentence's passage."""
    text, tokens = sentence.passage.text, sentence.tokens
    first, last = tokens[0].start, tokens[-1].end
    for token, reading in zip(tokens, sentence.readings, strict=True):
        if reading.upos in _VERBAL:
            left = text[max(first, token.start - CONTEXT) : token.start].split()
            right = text[token.end : min(last, token.end + CONTEXT)].split()
            if token.start - CONTEXT > first:
                left[:1] = "…"
            if token.end + CONTEXT < last:
                right[-1:] = "…"
            yield VerbRow(
                printable(sentence.passage.file),
                line_of(token.start),
                _shown(" ".join(left)),
                _shown(form_of(token)),
                _shown(" ".join(right)),
                _shown(reading.headword),
                reading.guessed,
                reading.upos,
                reading.feats,
            )


def verb_csv(rows: Iterable[VerbRow]) -> Iterator[str]:
    yield _BYTE_ORDER_MARK + csv_row(VerbRow._fields)
    for row in rows:
        yield csv_row([*row[:-3], "yes" if row.guessed else "no", row.upos, row.features])


def count_csv(counts: list[tuple[str, int]]) -> Iterator[str]:
    yield _BYTE_ORDER_MARK + csv_row(["headword", "count"])
    yield from map(csv_row, counts)


def summary(feats: str) -> str:
    """Features in a few letters, without the unmarked values: `Neg Past cl.2 obj:1pl`."""
    features = dict(feature.split("=") for feature in feats.split("|") if feature)
    words = [features[name] for name in _IN_A_SUMMARY if name in features]
    words += ["Refl"] * ("Reflex" in features)
    for layer, label in (("", ""), ("[obj]", "obj:")):
        if noun_class := features.get(f"NounClass{layer}"):
            words.append(f"{label}cl.{noun_class.replace('Bantu', '')}")
        elif person := features.get(f"Person{layer}"):
            number = {"Sing": "sg", "Plur": "pl"}.get(features.get(f"Number{layer}", ""), "")
            words.append(f"{label}{person}{number}")
    return " ".join(word for word in words if word not in _UNMARKED)


def _shown(text: str) -> str:
    return text if text.isprintable() else _DIRECTION_MARKS.sub("", printable(text))
