"""Assemble one lexc script from a grammar's files and its lists."""

import re
import string
import unicodedata
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from tokeniser.analyser.building.tags import GLOSSARY, read_glossary
from tokeniser.analyser.entries import Entry, Slot, listed_entries
from tokeniser.analyser.lookup.network import FLAG
from tokeniser.analyser.manifest import MANIFEST, EntryRule, Manifest
from tokeniser.analyser.notation import TAG
from tokeniser.errors import TokeniserError
from tokeniser.files.reading import read_text, split_lines

_COMMENT = re.compile(r"(?<!%)!.*")
_LEXICON = re.compile(r"\s*LEXICON\s+(\S+)\s*$")
_ENTRY = re.compile(r"\s*(?:(?:<.*>|(?:%.|[^\s%;])+)\s+)?([^\s;]+)\s*;")


class Line(NamedTuple):
    text: str
    place: str  # where a mistake in it is to be mended


def placed_lines(file: Path) -> list[Line]:
    lines = split_lines(unicodedata.normalize("NFC", read_text(file)))
    return [Line(line.rstrip("\r\n"), f"{file}:{n}") for n, line in enumerate(lines, 1)]


class Lexc:
    """The script in two forms: with the listed roots, and with any letters in their place."""

    def __init__(self, manifest: Manifest) -> None:
        self._manifest = manifest
        self._place = str(manifest.folder / MANIFEST)
        self._entries = list(listed_entries(manifest))
        plain = {Slot(n, "") for n, rule in enumerate(manifest.entries) if not rule.each}
        self.slots = sorted(plain | {entry.slot for entry in self._entries})
        self._written = list(self._written_lines())
        self._listed, self._open = self._listed_lines(), self._open_lines()
        lines = self._written + self._listed
        self.flags = sorted({flag for line in lines for flag in FLAG.findall(line.text)})
        lines += self._open
        self._tags = self._glossed_tags(lines)
        _check_continuations(lines)

    def listed(self) -> list[Line]:
        return self._script(self._listed)

    def open(self) -> list[Line]:
        return self._script(self._open)

    def verb_roots(self) -> list[str]:
        return sorted({each.root.form for each in self._entries if not self._rule(each.slot).file})

    def _script(self, generated: list[Line]) -> list[Line]:
        marks = [slot.mark for slot in self.slots]
        symbols = [*self._manifest.symbols, *self.flags, *self._tags, *marks]
        head = "Multichar_Symbols " + " ".join(map(_escaped, symbols))
        return [Line(head, self._place), *self._written, *generated]

    def _written_lines(self) -> Iterator[Line]:
        for file in self._manifest.lexc:
            for line in placed_lines(file):
                if code := _COMMENT.sub("", line.text).strip():
                    yield Line(code, line.place)

    def _listed_lines(self) -> list[Line]:
        lexicons: dict[str, list[Line]] = {self._rule(slot).lexicon: [] for slot in self.slots}
        for entry in self._entries:
            lexicons[self._rule(entry.slot).lexicon].append(self._listed_line(entry))
        return self._flattened(lexicons)

    def _listed_line(self, entry: Entry) -> Line:
        rule = self._rule(entry.slot)
        text = f"{_escaped(entry.root.form + rule.tags)}:{_escaped(entry.stem)} {rule.next} ;"
        return Line(text, f"{entry.root.file}:{entry.root.line}")

    def _open_lines(self) -> list[Line]:
        letters = set(string.ascii_lowercase).union(*(entry.stem for entry in self._entries))
        if self._manifest.capitals:
            letters |= {letter.upper() for letter in letters}
        any_letters = "|".join(f'"{letter}"' for letter in sorted(letters))
        lexicons: dict[str, list[Line]] = defaultdict(list)
        for slot in self.slots:
            rule = self._rule(slot)
            end = f"{rule.lexicon}.End"
            lexicons[rule.lexicon] = [Line(f"< [{any_letters}]+ > {end} ;", self._place)]
            if rule.guess or not rule.file:  # users add verb roots, and what may be guessed
                text = f"{_escaped(slot.mark + rule.tags)}:0 {rule.next} ;"
                lexicons[end].append(Line(text, self._place))
            else:
                lexicons.setdefault(end, [])
        return self._flattened(lexicons)

    def _flattened(self, lexicons: dict[str, list[Line]]) -> list[Line]:
        return [
            line
            for name, lines in lexicons.items()
            for line in (Line(f"LEXICON {name}", self._place), *lines)
        ]

    def _rule(self, slot: Slot) -> EntryRule:
        rule = self._manifest.entries[slot.rule]
        if not rule.each:
            return rule
        return rule._replace(
            lexicon=rule.lexicon.replace("{}", slot.value),
            tags=rule.tags.replace("{}", slot.value),
            next=rule.next.replace("{}", slot.value),
        )

    def _glossed_tags(self, lines: list[Line]) -> list[str]:
        glossary = read_glossary(*self._manifest.folders)
        tags = set()
        for line in lines:
            if not line.text.startswith("<"):  # in a regular expression, brackets group
                for tag in TAG.findall(line.text.replace("%", "")):
                    if tag not in glossary:
                        raise TokeniserError(f"{line.place}: the tag [{tag}] is not in {GLOSSARY}")
                    tags.add(f"[{tag}]")
        return sorted(tags)


def _check_continuations(lines: list[Line]) -> None:
    """foma only warns of these mistakes, or skips the entry, and names no line."""
    names = {found[1] for line in lines if (found := _LEXICON.match(line.text))}
    if not _LEXICON.match(lines[0].text) or lines[0].text.split()[1] != "Root":
        raise TokeniserError(f"{lines[0].place}: the first lexc file must open with LEXICON Root")
    for line in lines:
        start = len(line.text) if _LEXICON.match(line.text) else 0
        while start < len(line.text):
            entry = _ENTRY.match(line.text, start)
            if not entry:
                raise TokeniserError(f"{line.place}: write an entry as `upper:lower Next ;`")
            if entry[1] != "#" and entry[1] not in names:
                raise TokeniserError(f"{line.place}: there is no LEXICON {entry[1]}")
            start = entry.end()


def _escaped(text: str) -> str:
    return re.sub(r'[0 !"#%:;<>]', r"%\g<0>", text)
