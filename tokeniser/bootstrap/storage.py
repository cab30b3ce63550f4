"""The two files that learning writes: the grammar, and the answers that lie beside it."""

import hashlib
import json
import os
from difflib import SequenceMatcher
from pathlib import Path
from typing import NamedTuple

from tokeniser.bootstrap.examples import NO_ANSWER, Example, make_example
from tokeniser.errors import TokeniserError, mistake
from tokeniser.files.reading import STANDARD_INPUT, FilePath, read_text, split_lines
from tokeniser.files.writing import replacing

_HEADING = "# tokeniser bootstrap answers, format "
_FORMAT = "1"


class Change(NamedTuple):
    """What an answer did to the grammar's text. With no `after`, it has yet to be learned."""

    before: str
    after: str
    restore: list[tuple[int, int, str]]  # a range of the new lines, and the text that stood there

    def undone(self, text: str) -> str | None:
        """The earlier text, unless the grammar has been edited since."""
        if digest(text) != self.after:
            return None
        lines = split_lines(text)
        for start, end, old in reversed(self.restore):
            lines[start:end] = [old]
        return "".join(lines) if digest("".join(lines)) == self.before else None


class Answer(NamedTuple):
    word: str
    example: Example | None  # none for a skipped word
    change: Change | None = None
    comments: str = ""  # the user's own lines above it


def digest(text: str) -> str:
    return hashlib.sha256(text.encode()).hexdigest()[:16]


def change_between(old: str, new: str) -> Change:
    old_lines = split_lines(old)
    steps = SequenceMatcher(None, split_lines(new), old_lines).get_opcodes()
    restore = [
        (start, end, "".join(old_lines[old_start:old_end]))
        for action, start, end, old_start, old_end in steps
        if action != "equal"
    ]
    return Change(digest(old), digest(new), restore)


def answers_file(grammar: FilePath) -> str:
    return f"{os.fspath(grammar)}.answers"


def read_if_present(file: FilePath) -> str:
    if file == STANDARD_INPUT:
        raise TokeniserError("the grammar must be a file, since it is written back")
    return read_text(file) if Path(file).exists() else ""


def write(file: FilePath, text: str) -> None:
    with replacing(file) as stream:
        stream.write(text)


def parse_answers(text: str, file: str) -> tuple[list[Answer], str]:
    """The answers in order, and any comments after the last."""
    answers, comments = [], ""
    for number, line in enumerate(split_lines(text), 1):
        if line.startswith(_HEADING):
            if (version := line.removeprefix(_HEADING).strip()) != _FORMAT:
                raise mistake(file, number, f"format {version} needs a later release of tokeniser")
        elif line.lstrip().startswith("#"):
            comments += line.rstrip("\r\n") + "\n"
        elif line.strip():
            try:
                answers.append(_answer(line, comments))
            except TokeniserError as error:
                raise mistake(file, number, str(error)) from None
            comments = ""
    return answers, comments


def format_answers(answers: list[Answer], closing_comments: str) -> str:
    lines = [f"{_HEADING}{_FORMAT}\n"]
    for word, example, change, comments in answers:
        columns = [word, "+".join(example.morphs) if example else NO_ANSWER]
        if change:
            columns.append(json.dumps(change._asdict(), ensure_ascii=False))
        lines.append(comments + "\t".join(columns) + "\n")
    return "".join(lines) + closing_comments


def _answer(line: str, comments: str) -> Answer:
    word, analysis, record, *_ = [*map(str.strip, line.strip().split("\t")), "", ""]
    if not analysis:
        raise TokeniserError(f"expected a word, a tab, and its morphs or {NO_ANSWER}")
    example = None if analysis == NO_ANSWER else make_example(word, analysis)
    if not record:
        return Answer(word, example, None, comments)
    try:
        fields = json.loads(record)
        restore = [(int(start), int(end), str(old)) for start, end, old in fields["restore"]]
        return Answer(word, example, Change(fields["before"], fields["after"], restore), comments)
    except (ValueError, KeyError, TypeError):
        raise TokeniserError("the third column is damaged; it is safe to delete it") from None
