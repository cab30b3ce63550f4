"""JSON Lines: a record for each sentence."""

import json
import re
from collections.abc import Callable
from typing import TYPE_CHECKING, Any

from tokeniser.formats.sentence import PlacedSentence
from tokeniser.memo import Memo
from tokeniser.scanner import Token

if TYPE_CHECKING:
    from tokeniser.analyser import Analysis

_ENCODE = json.JSONEncoder(ensure_ascii=False, check_circular=False).encode
# Legal in JSON, but str.splitlines breaks at some, and UTF-8 has no surrogates.
_BETTER_ESCAPED = re.compile("[\x85\u2028\u2029\ud800-\udfff]")


def as_jsonl(sentence: PlacedSentence) -> str:
    passage, line, tokens, readings = sentence
    in_file = passage.in_file if passage.shifts else passage.offset.__add__  # the same, but quicker
    start, end = tokens[0].start, tokens[-1].end
    records = [_token(token, in_file) for token in tokens]
    if readings:
        for record, analyses in zip(records, sentence.analyses(), strict=True):
            if analyses is not None:
                record["analyses"] = list(map(_ANALYSES.__getitem__, analyses))
    place = {"file": passage.file, "line": line, "start": in_file(start), "end": in_file(end)}
    return _dumps({"text": passage.text[start:end], **place, "tokens": records}) + "\n"


def _token(token: Token, in_file: Callable[[int], int]) -> dict[str, Any]:
    text, start, end, kind, parts = token
    record = {"text": text, "start": in_file(start), "end": in_file(end), "kind": kind}
    if parts:
        record["parts"] = [_token(part, in_file) for part in parts]
    return record


def _analysis(analysis: "Analysis") -> dict[str, Any]:
    return {
        "analysis": str(analysis),
        "lemma": analysis.lemma,
        "guessed": analysis.guessed,
        "morphs": [morph._asdict() for morph in analysis.morphs],
        **({"sense": analysis.sense._asdict()} if analysis.sense else {}),
    }


_ANALYSES = Memo(_analysis, 10_000)


def _dumps(value: object) -> str:
    return _BETTER_ESCAPED.sub(lambda match: f"\\u{ord(match[0]):04x}", _ENCODE(value))
