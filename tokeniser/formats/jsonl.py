"""JSON Lines: write sentences, and rewrite one field of a user's records."""

import json
import re
from collections.abc import Callable, Iterator
from typing import TYPE_CHECKING, Any

from tokeniser.errors import TokeniserError, mistake
from tokeniser.files.passages import Passage
from tokeniser.files.reading import split_lines
from tokeniser.formats.sentence import Analyse, Sentence
from tokeniser.scanner import Token

if TYPE_CHECKING:
    from tokeniser.analyser import Analysis

_ENCODE = json.JSONEncoder(ensure_ascii=False, check_circular=False).encode
# Numbers stay text: they are only skipped, and int() refuses very long ones.
_DECODE = json.JSONDecoder(parse_int=len, strict=False).raw_decode
# Concatenated files leave byte-order marks at the starts of lines.
_MARK = re.compile(r"[\s\ufeff]*([{}:,]?)\s*")
# Legal in JSON, but str.splitlines breaks at some, and UTF-8 has no surrogates.
_BETTER_ESCAPED = re.compile("[\x85\u2028\u2029\ud800-\udfff]")


def as_jsonl(sentence: Sentence, analyse: Analyse | None = None) -> str:
    (text, file, _, offset), line, tokens = sentence
    start, end = tokens[0].start, tokens[-1].end
    records = [_token(token, offset) for token in tokens]
    if analyse:
        for record, analyses in zip(records, map(analyse, tokens), strict=True):
            if analyses is not None:
                record["analyses"] = list(map(_analysis, analyses))
    place = {"file": file, "line": line, "start": offset + start, "end": offset + end}
    return _dumps({"text": text[start:end], **place, "tokens": records}) + "\n"


def rewrite_field(passage: Passage, field: str, rewrite: Callable[[str], str]) -> str:
    """The records with this field rewritten, and every other character as it was."""
    lines = []
    for number, line in enumerate(split_lines(passage.text), passage.line):
        try:
            lines.append(line if line.isspace() else _rewrite_record(line, field, rewrite))
        except json.JSONDecodeError as error:
            cause = f"not a JSON object on one line: {error.msg} (column {error.pos + 1})"
            raise mistake(passage.file, number, cause) from None
        except RecursionError:
            raise mistake(passage.file, number, "the JSON is nested too deeply") from None
        except TokeniserError as error:
            raise mistake(passage.file, number, str(error)) from None
    return "".join(lines)


def _rewrite_record(line: str, field: str, rewrite: Callable[[str], str]) -> str:
    members = list(_members(line))
    wanted = [member for member in members if member[0] == field]
    if not wanted:
        names = ", ".join(_dumps(member[0]) for member in members) or "no field"
        raise TokeniserError(f"no field {_dumps(field)}; the record has {names}")
    for _, value, start, end in reversed(wanted):
        if value is not None and not isinstance(value, str):
            raise TokeniserError(f"the field {_dumps(field)} is not a string")
        if value and (new := rewrite(value)) != value:
            literal = json.dumps(new) if line[start:end].isascii() else _dumps(new)
            line = line[:start] + literal + line[end:]
    return line


def _members(line: str) -> Iterator[tuple[str, object, int, int]]:
    """The name, value and span of each member of an object. json.loads keeps no spans."""
    mark, position = _expect("{", line, 0)
    if line.startswith("}", position):
        mark, position = _expect("}", line, position)
    while mark != "}":
        if not line.startswith('"', position):
            raise json.JSONDecodeError("Expecting a name in double quotes", line, position)
        name, position = _DECODE(line, position)
        _, start = _expect(":", line, position)
        value, end = _DECODE(line, start)
        yield name, value, start, end
        mark, position = _expect(",}", line, end)
    if position < len(line):
        raise json.JSONDecodeError("Extra data", line, position)


def _expect(marks: str, line: str, position: int) -> tuple[str, int]:
    match = _MARK.match(line, position)
    if not match or not match[1] or match[1] not in marks:
        raise json.JSONDecodeError(f"Expecting {' or '.join(marks)}", line, position)
    return match[1], match.end()


def _token(token: Token, offset: int) -> dict[str, Any]:
    text, start, end, kind, parts = token
    record = {"text": text, "start": offset + start, "end": offset + end, "kind": kind}
    if parts:
        record["parts"] = [_token(part, offset) for part in parts]
    return record


def _analysis(analysis: "Analysis") -> dict[str, Any]:
    return {
        "analysis": str(analysis),
        "lemma": analysis.lemma,
        "guessed": analysis.guessed,
        "morphs": [morph._asdict() for morph in analysis.morphs],
        **({"sense": analysis.sense._asdict()} if analysis.sense else {}),
    }


def _dumps(value: object) -> str:
    return _BETTER_ESCAPED.sub(lambda match: f"\\u{ord(match[0]):04x}", _ENCODE(value))
