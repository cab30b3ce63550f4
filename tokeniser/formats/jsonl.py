"""JSON Lines: a record for each sentence."""

import json
import re
from collections.abc import Callable, Sequence
from json.encoder import encode_basestring

from tokeniser.analyser.notation import GUESS, Analysis, parse_morphs, written_morphs
from tokeniser.formats.sentence import AnalysisFields, PlacedSentence, fields_of
from tokeniser.memo import Memo
from tokeniser.scanner import Token

_ENCODE = json.JSONEncoder(ensure_ascii=False, check_circular=False).encode
# Legal in JSON, but str.splitlines breaks at some, and UTF-8 has no surrogates.
_BETTER_ESCAPED = re.compile("[\x85\u2028\u2029\ud800-\udfff]")


def as_jsonl(sentence: PlacedSentence) -> str:
    """Written as json.dumps would write it, but from pieces that are encoded once."""
    passage, line, tokens, _ = sentence
    in_file = passage.in_file if passage.shifts else passage.offset.__add__  # the same, but quicker
    start, end = tokens[0].start, tokens[-1].end
    records = [
        f"{{{_fields(token, in_file)}{_analyses(analyses) if analyses is not None else ''}}}"
        for token, analyses in zip(tokens, sentence.analyses(), strict=True)
    ]
    text, file = _string(passage.text[start:end]), _string(passage.file)
    place = f'"file": {file}, "line": {line}, "start": {in_file(start)}, "end": {in_file(end)}'
    return f'{{"text": {text}, {place}, "tokens": [{", ".join(records)}]}}\n'


def _fields(token: Token, in_file: Callable[[int], int]) -> str:
    text, start, end, kind, parts = token
    text = f'"{text}"' if text.isalpha() else _string(text)
    fields = f'"text": {text}, "start": {in_file(start)}, "end": {in_file(end)}, "kind": "{kind}"'
    if parts:
        inner = "}, {".join([_fields(part, in_file) for part in parts])
        return f'{fields}, "parts": [{{{inner}}}]'
    return fields


def _analyses(analyses: Sequence[Analysis]) -> str:
    return f', "analyses": [{", ".join([_ANALYSES[fields_of(each)] for each in analyses])}]'


def _analysis(fields: AnalysisFields) -> str:
    text, lemma, sense = fields
    morphs = ", ".join([_MORPHS[morph] for morph in written_morphs(text)])
    return (
        f'{{"analysis": {_string(text)}, "lemma": {_string(lemma)}, '
        f'"guessed": {"true" if GUESS in text else "false"}, "morphs": [{morphs}]'
        + (f', "sense": {_escaped(_ENCODE(sense._asdict()))}}}' if sense else "}")
    )


def _morph(written: str) -> str:
    return _escaped(_ENCODE(parse_morphs(written)[0]._asdict()))


_ANALYSES = Memo(_analysis, 20_000)
_MORPHS = Memo(_morph, 10_000)


def _string(text: str) -> str:
    return encode_basestring(text) if text.isprintable() else _escaped(encode_basestring(text))


def _escaped(encoded: str) -> str:
    return _BETTER_ESCAPED.sub(lambda match: f"\\u{ord(match[0]):04x}", encoded)
