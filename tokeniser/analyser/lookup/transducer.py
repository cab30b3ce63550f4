"""Load a stored transducer, and apply it in either direction with kfst."""

import lzma
import re
import shlex
import warnings
from collections.abc import Callable
from functools import cached_property
from typing import Any

from tokeniser.analyser.manifest import Manifest
from tokeniser.errors import InputWarning, TokeniserError
from tokeniser.language.finding import shipped_languages

COMPILED = "compiled"
FINGERPRINT = "sources.sha256"
LISTED, OPEN = "listed", "open"
LOOKAHEAD = ".lookahead"
END = "$"  # a lookahead network reads this after the last letter
CHOICE = "~"  # and writes ~a|b~ for either a or b
_SIDES = re.compile(r"\t([^\t\n]+)\t([^\t\n]+)$", re.M)


class Transducer:
    """Each direction is loaded when it is first used."""

    def __init__(self, manifest: Manifest, name: str) -> None:
        self._manifest = manifest
        self._name = name

    def up(self, word: str) -> list[str]:
        """Analyses, as `flookup` gives them."""
        analyses: list[str] = []
        for output, _ in self._analyser.lookup(word + END):
            analyses += expanded(output) if CHOICE in output else [output]
        return analyses

    def down(self, analysis: str) -> list[str]:
        """Words, as `flookup -i` gives them."""
        return [word for word, _ in self._generator.lookup(analysis)]

    @cached_property
    def symbols(self) -> frozenset[str]:
        return frozenset(symbol.get_symbol() for symbol in self._generator.symbols)

    @cached_property
    def _analyser(self) -> Any:
        att = read_att(self._manifest, self._name + LOOKAHEAD)
        return _load(att, is_read=lambda symbol: len(symbol) == 1)

    @cached_property
    def _generator(self) -> Any:
        att = _SIDES.sub(r"\t\2\t\1", read_att(self._manifest, self._name))
        return _load(att, is_read=lambda symbol: not symbol.startswith("@"))


def expanded(output: str) -> list[str]:
    """Every way to make the choices in the output of a lookahead network."""
    pieces = output.split(CHOICE)
    outputs = pieces[:1]
    for i in range(1, len(pieces), 2):
        outputs = [a + b + pieces[i + 1] for a in outputs for b in pieces[i].split("|")]
    return outputs


def read_att(manifest: Manifest, name: str) -> str:
    file = manifest.folder / COMPILED / f"{name}.att.xz"
    try:
        return lzma.decompress(file.read_bytes()).decode()
    except (OSError, lzma.LZMAError):
        state = "damaged" if file.exists() else "missing"
        raise TokeniserError(f"{file} is {state}: {how_to_compile(manifest)}") from None


def is_current(manifest: Manifest) -> bool:
    """Whether the sources are as they were when the transducers were stored."""
    file = manifest.folder / COMPILED / FINGERPRINT
    return file.is_file() and file.read_bytes().strip() == manifest.fingerprint().encode()


def warn_if_stale(manifest: Manifest) -> None:
    if (manifest.folder / COMPILED).is_dir() and not is_current(manifest):
        cause = f"the grammar or its roots have changed: {how_to_compile(manifest)}"
        warnings.warn(cause, InputWarning, stacklevel=3)


def how_to_compile(manifest: Manifest) -> str:
    language = manifest.language
    name = language.code if language in shipped_languages() else shlex.quote(str(language.folder))
    return f"run `tokeniser compile -l {name}`"


def _load(att: str, is_read: Callable[[str], bool]) -> Any:
    """kfst is slow to cut its input into symbols, so it is told only of those that it may meet."""
    from kfst_rs import FST
    from kfst_rs.symbols import StringSymbol

    fst = FST.from_att_code(att)
    symbols = {symbol for symbol in fst.symbols if is_read(symbol.get_symbol())}
    # It reads no more bytes at a time than its longest symbol has letters, hence the padding.
    padding = "@" * max(len(symbol.get_symbol().encode()) for symbol in symbols)
    return fst.from_rules(fst.final_states, fst.rules, {*symbols, StringSymbol(padding, False)})
