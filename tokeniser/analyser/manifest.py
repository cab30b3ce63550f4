"""A grammar's manifest: its source files, and how listed roots and stems enter its lexicon."""

import hashlib
from functools import partial
from pathlib import Path
from typing import Any, NamedTuple

from tokeniser.errors import TokeniserError
from tokeniser.files.datafiles import mistake_in_string, read_toml
from tokeniser.files.reading import read_text
from tokeniser.language.finding import RULES, Language, shipped_languages
from tokeniser.language.regexes import Regex, compile_regex

MORPHOLOGY = "morphology"
MANIFEST = "grammar.toml"

Rewrites = tuple[tuple[Regex, str], ...]

_KEYS: dict[str, type] = {
    "extends": str,
    "lexc": list,
    "rules": list,
    "symbols": list,
    "lemma": list,
    "lemma_changes": dict,
    "capitals": bool,
    "always_guess": bool,
    "respell": dict,
    "misspellings": dict,
    "run_together": bool,
    "auxiliaries": str,
    "entries": list,
}
_ENTRY_KEYS: dict[str, type] = {
    "file": str,
    "lexicon": str,
    "tags": str,
    "next": str,
    "when": list,
    "unless": list,
    "each": str,
    "stems": str,
    "guess": str,
}


class EntryRule(NamedTuple):
    """One `[[entries]]` table: which rows of a list become entries of which LEXICON."""

    file: Path | None  # None for the verb roots
    lexicon: str
    tags: str
    next: str
    when: tuple[str, ...]
    unless: tuple[str, ...]
    each: str
    stems: str
    guess: Regex | None


class Manifest(NamedTuple):
    language: Language
    folder: Path
    folders: tuple[Path, ...]  # its own, then those of the grammars that it extends
    lexc: tuple[Path, ...]
    rules: tuple[Path, ...]
    symbols: tuple[str, ...]
    lemma: tuple[str, ...]
    lemma_changes: Rewrites
    capitals: bool
    always_guess: bool
    respell: Rewrites
    misspellings: dict[str, str]
    run_together: bool
    auxiliaries: str  # the feature of the roots that open a compound tense; empty if none do
    entries: tuple[EntryRule, ...]

    def respelt(self, word: str) -> str:
        return rewritten(word, self.respell)

    def fingerprint(self) -> str:
        """A digest of every file that the transducers are built from, whatever its line ends."""
        lists = dict.fromkeys(rule.file or self.language.root_list for rule in self.entries)
        digest = hashlib.sha256()
        manifests = (folder / MANIFEST for folder in self.folders)
        for file in (*manifests, *self.lexc, *self.rules, *lists):
            digest.update(read_text(file).replace("\r\n", "\n").encode() + b"\0")
        return digest.hexdigest()


def rewritten(text: str, rewrites: Rewrites) -> str:
    for pattern, replacement in rewrites:
        if pattern.search(text):  # sub is several times slower, even when nothing matches
            text = pattern.sub(replacement, text)
    return text


def has_morphology(language: Language) -> bool:
    return (language.folder / MORPHOLOGY / MANIFEST).is_file()


def languages_with_morphologies() -> list[Language]:
    return list(filter(has_morphology, shipped_languages()))


def read_manifest(language: Language) -> Manifest:
    folder = language.folder / MORPHOLOGY
    file = folder / MANIFEST
    if not has_morphology(language):
        codes = ", ".join(each.code for each in languages_with_morphologies())
        raise TokeniserError(
            f"there is no analyser for '{language.code}': use one of {codes}, "
            f"or a folder that holds {MORPHOLOGY}/{MANIFEST}"
        )
    folders, table = _with_inherited(folder, ())
    _checked(table, _KEYS, ("lexc", "rules", "lemma"), str(file))
    return Manifest(
        language,
        folder,
        folders,
        lexc=tuple(_nearest(name, folders) for name in table["lexc"]),
        rules=tuple(_nearest(name, folders) for name in table["rules"]),
        symbols=tuple(table.get("symbols", ())),
        lemma=tuple(table["lemma"]),
        lemma_changes=_rewrites(table.get("lemma_changes", {}), folders),
        capitals=table.get("capitals", False),
        always_guess=table.get("always_guess", False),
        respell=_rewrites(table.get("respell", {}), folders),
        misspellings=_misspellings(table.get("misspellings", {}), f"{file}: misspellings"),
        run_together=table.get("run_together", False),
        auxiliaries=table.get("auxiliaries", ""),
        entries=tuple(
            _entry_rule(entry, folders, f"{each / MANIFEST}: [[entries]] number {number}")
            for each in reversed(folders)
            for number, entry in enumerate(read_toml(each / MANIFEST).get("entries", ()), 1)
        ),
    )


def _with_inherited(
    folder: Path, dependants: tuple[Path, ...]
) -> tuple[tuple[Path, ...], dict[str, Any]]:
    """A manifest added to the one that it extends, and the folders of both, its own first."""
    own = _checked(read_toml(folder / MANIFEST), _KEYS, (), str(folder / MANIFEST))
    if "extends" not in own:
        return (folder,), own
    seen = (folder.resolve(), *dependants)
    for rules in (folder.parent.parent, RULES):
        parent = rules / own["extends"] / MORPHOLOGY
        if (parent / MANIFEST).is_file() and parent.resolve() not in seen:
            folders, table = _with_inherited(parent, seen)
            for key, value in own.items():
                if isinstance(value, list):
                    value = table.get(key, []) + value
                elif isinstance(value, dict):
                    value = table.get(key, {}) | value
                table = table | {key: value}
            return (folder, *folders), table
    raise TokeniserError(
        f"{folder / MANIFEST}: extends '{own['extends']}', which is no other folder "
        f"with {MORPHOLOGY}/{MANIFEST}, or leads back"
    )


def _nearest(name: str, folders: tuple[Path, ...]) -> Path:
    """A grammar's own file stands in for a shared one of the same name."""
    return next((each / name for each in folders if (each / name).exists()), folders[0] / name)


def _entry_rule(entry: object, folders: tuple[Path, ...], place: str) -> EntryRule:
    table = _checked(entry, _ENTRY_KEYS, ("lexicon", "tags", "next"), place)
    return EntryRule(
        file=_nearest(table["file"], folders) if "file" in table else None,
        lexicon=table["lexicon"],
        tags=table["tags"],
        next=table["next"],
        when=tuple(table.get("when", ())),
        unless=tuple(table.get("unless", ())),
        each=table.get("each", ""),
        stems=table.get("stems", ""),
        guess=_pattern(table["guess"], folders) if "guess" in table else None,
    )


def _checked(
    table: object, keys: dict[str, type], needed: tuple[str, ...], place: str
) -> dict[str, Any]:
    if not isinstance(table, dict):
        raise TokeniserError(f"{place}: this must be a table")
    for key, value in table.items():
        if key not in keys:
            raise TokeniserError(f"{place}: unknown key '{key}': use {', '.join(keys)}")
        if not isinstance(value, keys[key]):
            kind = {list: "a list", bool: "true or false", dict: "a table", str: "a string"}
            raise TokeniserError(f"{place}: '{key}' must be {kind[keys[key]]}")
        if isinstance(value, list | dict) and key != "entries":
            items = value.values() if isinstance(value, dict) else value
            if not all(isinstance(item, str) for item in items):
                raise TokeniserError(f"{place}: '{key}' must hold strings only")
    for key in needed:
        if not table.get(key):
            raise TokeniserError(f"{place}: '{key}' is missing")
    return table


def _misspellings(table: dict[str, str], place: str) -> dict[str, str]:
    if not all(letters.isalpha() for pair in table.items() for letters in pair):
        raise TokeniserError(f"{place}: write letters on both sides")
    return table


def _rewrites(table: dict[str, str], folders: tuple[Path, ...]) -> Rewrites:
    return tuple((_pattern(old, folders, new), new) for old, new in table.items())


def _pattern(source: str, folders: tuple[Path, ...], replacement: str = "") -> Regex:
    files = [folder / MANIFEST for folder in folders]
    return compile_regex(source, partial(mistake_in_string, files, source), replacement)
