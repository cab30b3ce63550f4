"""Find a language's folder and root list, by code, by name or by path."""

import os
import re
from pathlib import Path
from typing import NamedTuple

from tokeniser.errors import TokeniserError
from tokeniser.files.datafiles import read_toml
from tokeniser.files.reading import FilePath

_PACKAGE = Path(__file__).parent.parent
# The wheel carries the data inside the package; a checkout has it at the top.
_DATA = _PACKAGE / "data" if (_PACKAGE / "data").is_dir() else _PACKAGE.parent
RULES = _DATA / "rules"
VERBROOTS = _DATA / "verbroots"
LANGUAGE_FILE = "language.toml"
# A code with its script, region or encoding, as data sets and locales spell it: nso_Latn,
# nso-Latn-ZA, st_LS.UTF-8, tn_ZA@latin, __label__zul_Latn, nso_Latn_pedi1238.
_TAG = re.compile(
    r"(?:__label__)?([a-z]{2,3})(?:[-_]latn)?(?:[-_](?:[a-z]{2}|[0-9]{3}))?"
    r"(?:[-_][a-z]{4}[0-9]{4})?(?:\.utf-?8|\.iso-?8859-?[0-9]+|\.(?:cp)?[0-9]+)?(?:@[a-z]+)?"
)


class Language(NamedTuple):
    code: str
    folder: Path
    root_list: Path


def shipped_languages() -> list[Language]:
    folders = sorted(file.parent for file in RULES.glob(f"*/{LANGUAGE_FILE}"))
    return [Language(folder.name, folder, VERBROOTS / f"{folder.name}.tsv") for folder in folders]


def find_language(language: FilePath) -> Language:
    """The language with this code or name, or the one in this folder of the user's."""
    if not isinstance(language, str | os.PathLike):
        raise TypeError(f"a language is a code, a name or a folder, not {language!r}")
    shipped = shipped_languages()
    wanted = _plain(os.fspath(language))
    for candidate in shipped:
        if candidate.code == wanted:
            return candidate
    if (Path(language) / LANGUAGE_FILE).is_file():
        return _users_language(Path(language).resolve())
    names = {each: read_toml(each.folder / LANGUAGE_FILE)["names"] for each in shipped}
    tag = _TAG.fullmatch(os.fspath(language).strip().casefold())
    for spelling in [wanted, tag[1]] if tag else [wanted]:
        for candidate in shipped:
            if spelling in map(_plain, [candidate.code, *names[candidate]]):
                return candidate
    choices = ", ".join(f"{each.code} ({names[each][0]})" for each in shipped)
    raise TokeniserError(
        f"unknown language '{os.fspath(language)}': use one of {choices}, "
        f"or a folder that holds {LANGUAGE_FILE}"
    )


def _users_language(folder: Path) -> Language:
    """Its roots are in the folder, or beside rules/ as in this project."""
    inside = folder / "roots.tsv"
    beside = folder.parent.parent / "verbroots" / f"{folder.name}.tsv"
    use_beside = beside.exists() and not inside.exists()
    return Language(folder.name, folder, beside if use_beside else inside)


def _plain(name: str) -> str:
    return name.strip().casefold().replace("-", " ").replace("_", " ")
