"""Check the shape of each rule file, and merge the files in order."""

import re
from collections.abc import Iterable
from typing import Any, NamedTuple

from tokeniser.errors import TokeniserError, mistake
from tokeniser.files.datafiles import parse_toml
from tokeniser.files.reading import split_lines
from tokeniser.language.sources import Source, shared_sources

FORMAT = 1
AFFIX_TABLES = ("prefixes", "extensions", "endings", "enclitics")
CONTEXT_KEYS = ("left", "right", "not_left", "not_right")
_WORD_TABLES = ("spelling", "variants", "aliases", "words", "foreign", "shapes")
_TABLES = (*_WORD_TABLES, "roots", "patterns", "agreement", "stems", *AFFIX_TABLES)
_RULE_KEYS = {
    "join": ("name", "pattern", "examples"),
    "split": ("name", "pattern", "unless", *CONTEXT_KEYS, "examples"),
}
_STEM_KEYS = ("features", "never_in_root", "guess")
_TOP_KEYS = ("format", "names", "extends", "include", "disable", *_TABLES, *_RULE_KEYS)


class Entry(NamedTuple):
    """A key and its value, with enough about its place to report a mistake."""

    key: str
    value: Any
    source: Source
    section: str = ""
    ordinal: int = 0  # among the sections of this name, as with [[join]]

    def mistake(self, cause: str) -> TokeniserError:
        return mistake(self.source.name, self.line(), cause)

    def text(self) -> str:
        if not isinstance(self.value, str):
            raise self.mistake(f"'{self.key}' must be text in quotes")
        return self.value

    def texts(self) -> list[str]:
        values = self.value if isinstance(self.value, list) else [self.value]
        return [self._replace(value=value).text() for value in values]

    def items(self, allowed: Iterable[str] | None = None) -> dict[str, "Entry"]:
        if not isinstance(self.value, dict):
            raise self.mistake(f"'{self.key}' must be a table")
        entries = {key: self._replace(key=key, value=value) for key, value in self.value.items()}
        for key, entry in entries.items():
            if allowed is not None and key not in allowed:
                raise entry.mistake(f"unknown key '{key}': use {', '.join(allowed)}")
        return entries

    def line(self) -> int:
        """tomllib keeps no places, so look for the section's header and then for the key."""
        lines = list(enumerate(split_lines(self.source.text), 1))
        header = re.compile(rf"\s*\[+\s*{re.escape(self.section)}\s*\]")
        headers = [number for number, line in lines if header.match(line)]
        start = headers[self.ordinal] if self.ordinal < len(headers) else 1
        key = re.compile(rf"(?:^[\s\[]*|[{{,.]\s*)[\"']?{re.escape(self.key)}[\"']?\s*[=.\]]")
        return next((number for number, line in lines[start - 1 :] if key.search(line)), start)


class RuleFiles:
    """Tables keep every file's entries; a rule replaces an earlier file's rule of its name."""

    def __init__(self, sources: Iterable[Source]) -> None:
        self.tables: dict[str, list[Entry]] = {table: [] for table in _TABLES}
        self.rules: dict[str, dict[str, dict[str, Entry]]] = {kind: {} for kind in _RULE_KEYS}
        self._included: set[str] = set()
        for source in sources:
            self._add(source)

    def _add(self, source: Source) -> None:
        whole = Entry("", parse_toml(source.text, source.name), source)
        if whole.value.get("format", FORMAT) != FORMAT:
            cause = f"this release reads format {FORMAT} only; upgrade bantu-tokeniser"
            raise whole.items()["format"].mistake(cause)
        entries = whole.items(_TOP_KEYS)
        if "include" in entries:
            self._include(entries["include"])
        if "disable" in entries:
            self._disable(entries["disable"])
        for key, entry in entries.items():
            if key in _TABLES:
                allowed = _STEM_KEYS if key == "stems" else None
                self.tables[key] += entry._replace(section=key).items(allowed).values()
            elif key in _RULE_KEYS:
                self._add_rules(key, entry)

    def _include(self, entry: Entry) -> None:
        for name in entry.texts():
            if name not in self._included:
                self._included.add(name)
                if not (sources := shared_sources(name)):
                    raise entry.mistake(f"there is no shipped folder of rules named '{name}'")
                for source in sources:
                    self._add(source)

    def _disable(self, entry: Entry) -> None:
        for name in entry.texts():
            if not any(rules.pop(name, None) for rules in self.rules.values()):
                raise entry.mistake(f"there is no rule '{name}' to disable")

    def _add_rules(self, kind: str, entry: Entry) -> None:
        if not isinstance(entry.value, list):
            raise entry.mistake(f"start each rule with [[{kind}]], in double brackets")
        names = set()
        for ordinal, value in enumerate(entry.value):
            table = Entry(kind, value, entry.source, kind, ordinal)
            rule = table.items(_RULE_KEYS[kind])
            for needed in ("name", "pattern"):
                if needed not in rule:
                    raise table.mistake(f"this rule has no {needed}")
            name = rule["name"].text()
            if not name.strip():  # it is known by its place, since `explain` must name it
                name = f"{entry.source.name}:{rule['name'].line()}"
            if name in names:
                raise rule["name"].mistake(f"a second rule named '{name}'")
            names.add(name)
            self.rules[kind][name] = rule
