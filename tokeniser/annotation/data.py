"""Find and merge the files in `reading/` folders: a language's own, its family's, everyone's."""

from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any, NamedTuple

from tokeniser.errors import TokeniserError
from tokeniser.files.datafiles import parse_toml, read_toml
from tokeniser.files.reading import read_text
from tokeniser.language.finding import LANGUAGE_FILE, RULES, Language

READING = "reading"
_TABLES = (
    *("tests", "classes", "features", "irregular"),
    *("words", "shapes", "singulars", "unread", "guess"),
)
_LISTS = {
    "headword": {"when", "keep", "generate", "strip", "otherwise", "examples"},
    "context": {
        *("name", "word", "before", "after", "unless_before", "unless_after"),
        *("prefer", "avoid", "give", "likely", "examples"),
    },
}
_KEYS = {"unread": {"frames", "suffixes", "endings"}, "guess": {"words"}}


class Place(NamedTuple):
    """Where something was written, for an error message."""

    file: Path
    near: str

    def mistake(self, cause: str) -> TokeniserError:
        lines = enumerate(read_text(self.file).splitlines(), 1)
        found = (n for n, line in lines if self.near in line and not line.startswith("#"))
        return TokeniserError(f"{self.file}:{next(found, 1)}: {cause}")


class Line(NamedTuple):
    """One key of a table, with its value."""

    key: str
    value: str
    place: Place


class Entry(NamedTuple):
    """One table of a list, such as a `[[context]]`."""

    fields: dict[str, Any]
    place: Place

    def text(self, key: str) -> str:
        return _string(self.fields.get(key, ""), key, self.place)

    def texts(self, key: str) -> list[str]:
        value = self.fields.get(key, [])
        values = value if isinstance(value, list) else [value]
        return [_string(each, key, self.place) for each in values]


class ReadingData:
    def __init__(self, language: Language) -> None:
        folders = [*_lineage(language.folder), RULES]
        # The language's own folder comes first.
        self._folders = [
            [(file, _checked(file)) for file in sorted((folder / READING).glob("[!.]*.toml"))]
            for folder in folders
        ]

    def lines(self, table: str, own_first: bool = False) -> list[Line]:
        return [
            Line(key, _string(value, key, Place(file, key)), Place(file, key))
            for file, content in self._files(own_first)
            for key, value in content.get(table, {}).items()
        ]

    def entries(self, name: str) -> list[Entry]:
        """With the language's own first."""
        return [
            Entry(fields, _place_of(fields, file))
            for file, content in self._files(own_first=True)
            for fields in content.get(name, ())
        ]

    def settings(self, table: str) -> Entry:
        """A table whose keys are fixed. The language's own value replaces its family's."""
        merged = Entry({}, Place(RULES, ""))
        for file, content in self._files(own_first=False):
            if table in content:
                merged = Entry(merged.fields | content[table], Place(file, f"[{table}]"))
        return merged

    def _files(self, own_first: bool) -> Iterator[tuple[Path, dict[str, Any]]]:
        for folder in self._folders if own_first else reversed(self._folders):
            yield from folder


def _lineage(folder: Path) -> list[Path]:
    """The folder and those that it extends. The tokeniser has refused any loop among them."""
    header = folder / LANGUAGE_FILE
    parent = read_toml(header).get("extends") if header.is_file() else None
    places = (folder.parent / str(parent), RULES / str(parent)) if parent else ()
    for place in places:
        if any(place.glob("[!.]*.toml")) and place.resolve() != folder.resolve():
            return [folder, *_lineage(place)]
    return [folder]


def _checked(file: Path) -> dict[str, Any]:
    content = parse_toml(read_text(file), str(file))
    _check_keys(content, [*_TABLES, *_LISTS], file)
    for name, value in content.items():
        tables = value if name in _LISTS else [value]
        if not isinstance(tables, list) or not all(isinstance(each, dict) for each in tables):
            form = f"[[{name}]]" if name in _LISTS else f"[{name}]"
            raise Place(file, name).mistake(f"write this as {form}")
        if keys := _LISTS.get(name) or _KEYS.get(name):
            for table in tables:
                _check_keys(table, keys, file)
    return content


def _check_keys(table: dict[str, Any], keys: Iterable[str], file: Path) -> None:
    for key in table.keys() - set(keys):
        raise Place(file, key).mistake(f"unknown key '{key}': use {', '.join(sorted(keys))}")


def _place_of(fields: dict[str, Any], file: Path) -> Place:
    return Place(file, str(fields.get("name") or fields.get("when") or "[["))


def _string(value: object, key: str, place: Place) -> str:
    if not isinstance(value, str):
        raise place.mistake(f"'{key}' must be text in quotes")
    return value
