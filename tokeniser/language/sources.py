"""Gather the text of the files that make up a language."""

import os
import warnings
from collections.abc import Iterable
from pathlib import Path
from typing import NamedTuple

from tokeniser.errors import InputWarning, TokeniserError
from tokeniser.files.datafiles import parse_toml
from tokeniser.files.reading import FilePath, name_of, read_text
from tokeniser.language.finding import (
    LANGUAGE_FILE,
    RULES,
    Language,
    find_language,
    shipped_languages,
)

Files = FilePath | Iterable[FilePath]
ABBREVIATIONS, SPEECH = "abbreviations.txt", "speech.txt"


class Source(NamedTuple):
    name: str
    text: str


class Settings(NamedTuple):
    """All that another machine needs: a language's code, and the text of the user's own files."""

    language: str
    shipped: bool
    rules: tuple[Source, ...]
    roots: tuple[Source, ...]
    abbreviations: tuple[Source, ...] = ()
    speech: tuple[Source, ...] = ()


def read_settings(
    language: FilePath, roots: Files = (), rules: Files = (), abbreviations: Files = ()
) -> Settings:
    found = find_language(language)
    shipped = found.folder.parent == RULES
    own_rules, own_roots = ((), ()) if shipped else _language_sources(found)
    folders = folders_of(own_rules)
    added_rules, all_roots = read_sources(rules), own_roots + read_sources(roots)
    for source in added_rules:
        if "extends" in parse_toml(source.text, source.name):
            _warn(f"{source.name}: 'extends' is ignored outside a language's {LANGUAGE_FILE}")
    if folders and not all_roots and any(each.folder in folders for each in shipped_languages()):
        _warn(f"{found.root_list} is missing, and 'extends' brings rules but no roots")
    return Settings(
        found.code,
        shipped,
        own_rules + added_rules,
        all_roots,
        lists_in(folders, ABBREVIATIONS) + read_sources(abbreviations),
        lists_in(folders, SPEECH),
    )


def _warn(doubt: str) -> None:
    warnings.warn(doubt, InputWarning, stacklevel=4)


def folders_of(rule_files: Iterable[Source]) -> tuple[Path, ...]:
    return tuple(dict.fromkeys(Path(source.name).parent for source in rule_files))


def lists_in(folders: Iterable[Path], name: str) -> tuple[Source, ...]:
    """The list of this name in each folder that has one."""
    return read_sources(folder / name for folder in folders if (folder / name).is_file())


def all_sources(settings: Settings) -> tuple[tuple[Source, ...], tuple[Source, ...]]:
    """The rule files and the root lists, each with the user's own last."""
    if not settings.shipped:
        return settings.rules, settings.roots
    rules, roots = _language_sources(find_language(settings.language))
    return rules + settings.rules, roots + settings.roots


def read_sources(files: Files) -> tuple[Source, ...]:
    paths = [files] if isinstance(files, str | os.PathLike) else files
    return tuple(Source(name_of(path), read_text(path)) for path in paths)


def shared_sources(name: str) -> tuple[Source, ...]:
    """The rule files of a shipped folder."""
    return read_sources(sorted((RULES / name).glob("[!.]*.toml"))) if name.isidentifier() else ()


def _language_sources(language: Language) -> tuple[tuple[Source, ...], tuple[Source, ...]]:
    root_lists = [language.root_list] if language.root_list.exists() else []
    return _folder_sources(language.folder, ()), read_sources(root_lists)


def _folder_sources(folder: Path, dependants: tuple[Path, ...]) -> tuple[Source, ...]:
    """The files of the folder that this one extends, then its own."""
    own = read_sources(sorted(folder.glob("[!.]*.toml")))
    header = next((each for each in own if Path(each.name).name == LANGUAGE_FILE), None)
    parent = header and parse_toml(header.text, header.name).get("extends")
    if not header or parent is None:
        return own
    for place in (folder.parent / str(parent), RULES / str(parent)):
        if any(place.glob("[!.]*.toml")) and place.resolve() not in (folder, *dependants):
            return _folder_sources(place.resolve(), (folder, *dependants)) + own
    raise TokeniserError(
        f"{header.name}: extends '{parent}', which is not another language's folder, or leads back"
    )
