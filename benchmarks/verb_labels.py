"""Labels of verbs in their sentences, kept as positions in public files."""

from collections.abc import Iterable
from itertools import groupby
from pathlib import Path
from typing import NamedTuple

from benchmarks.upstream import File, rows_of, text_of

LABELS = Path(__file__).with_name("reading_labels")
SETS = ("work", "report")
_TAGGED_WORDS = "masakhane-io/masakhane-pos"  # each word is followed by its part of speech


class Verb(NamedTuple):
    file: File
    sentence_start: int
    sentence_length: int
    start: int  # within the sentence
    length: int

    def in_sentence(self, data: Path) -> tuple[str, int, int]:
        """The sentence, and where the verb starts and ends in it."""
        text = text_of(data, self.file)[self.sentence_start :][: self.sentence_length]
        start = self.start
        if has_tags(self.file):
            start = sum(len(word) + 1 for word in text[:start].split()[::2])
            text = " ".join(text.split()[::2])
        return text, start, start + self.length

    def shown(self, data: Path, width: int = 70) -> str:
        text, start, end = self.in_sentence(data)
        return f"{text[:start][-width:]}*{text[start:end]}*{text[end:][: width // 2]}"


class Label(NamedTuple):
    verb: Verb
    headword: str
    polarity: str
    tags: str  # of the whole analysis, less those that the headword accounts for; may be empty


def has_tags(file: File) -> bool:
    return file[0] == _TAGGED_WORDS


def labels_file(language: str, name: str) -> Path:
    return LABELS / f"{language}.{name}.tsv"


def read_labels(file: Path) -> list[Label]:
    return [
        Label(Verb(source, *map(int, cells[:4])), cells[4], cells[5], "".join(cells[6:]))
        for source, cells in rows_of(file)
    ]


def write_labels(file: Path, labels: Iterable[Label]) -> None:
    lines = []
    for source, group in groupby(sorted(labels), key=lambda label: label.verb.file):
        lines.append("# " + "\t".join(source))
        lines += ["\t".join([*map(str, verb[1:]), *rest]).rstrip() for verb, *rest in group]
    file.parent.mkdir(exist_ok=True)
    file.write_text("\n".join(lines) + "\n", encoding="utf-8")
