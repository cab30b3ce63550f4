"""Compile a grammar with foma, and tell whether the stored transducers are up to date."""

import lzma
import re
import shutil
import subprocess
import tempfile
from collections import Counter
from pathlib import Path

from tokeniser.analyser.building.lexc import Lexc, Line, placed_lines
from tokeniser.analyser.building.lookahead import with_lookahead
from tokeniser.analyser.lookup.network import Arc, Network, silent
from tokeniser.analyser.lookup.transducer import (
    CHOICE,
    COMPILED,
    END,
    FINGERPRINT,
    LISTED,
    LOOKAHEAD,
    OPEN,
    is_current,
    read_att,
)
from tokeniser.analyser.manifest import Manifest
from tokeniser.errors import TokeniserError
from tokeniser.files.writing import replacing

_NO_FOMA = (
    "compiling a grammar needs foma: install it with `sudo apt-get install foma` (Debian, Ubuntu) "
    "or `brew install foma` (macOS), or from https://fomafst.github.io"
)
# Flags are taken off the lower side, so that they never stand in the context of a sound rule.
# The opening bracket is optional, as only a doubled stem has a closing one.
_SCRIPT = """\
read lexc {name}.lexc
define TheLexicon;
regex [{wanted} .o. TheLexicon .o. [TheFlags:0 | \\TheFlags]* .o. Sounds .o. [%< (->) 0]].i;
twosided flag-diacritics
minimize net
write att {name}.att
clear stack
"""
# Outside the script, so that its line numbers stay those of the rules.
_PREDEFINED = [
    *("-e", "define Levels ?*;"),
    *("-e", "define OpenLevels ?*;"),
    *("-e", 'define VerbRoots @txt"roots.txt";'),
]
_COMPLAINT = re.compile(r"\*\*\*(?!Warning: lexicon)(.*?)(?: on line (\d+).*)?$", re.M)


def compile_grammar(manifest: Manifest) -> dict[str, Network]:
    """The transducer of listed roots and the open one, by name."""
    foma = shutil.which("foma")
    if foma is None:
        raise TokeniserError(_NO_FOMA)
    lexc = Lexc(manifest)
    scripts = {LISTED: lexc.listed(), OPEN: lexc.open()}
    marks = _union([slot.mark for slot in lexc.slots])
    wanted = {LISTED: "Levels", OPEN: f"OpenLevels .o. $[{marks}]"}
    with tempfile.TemporaryDirectory() as temporary:
        folder = Path(temporary)
        rules = [line for file in manifest.rules for line in placed_lines(file)]
        # Without the space, `define Name` at the end of a line would take the top of the stack.
        script = "".join(f"{line.text} \n" for line in rules)
        _write(folder / "roots.txt", "\n".join(lexc.verb_roots()))
        script += f"define TheFlags {_union(lexc.flags)};\n"
        for name, lines in scripts.items():
            _write(folder / f"{name}.lexc", "\n".join(map(_with_zeros_kept, lines)))
            script += _SCRIPT.format(name=name, wanted=wanted[name])
        _write(folder / "build.xfst", script)
        _run_foma(foma, folder, manifest, rules)
        networks = {
            name: Network.from_att((folder / f"{name}.att").read_text("utf-8")) for name in scripts
        }
    _check(networks, manifest)
    return networks


def store(manifest: Manifest, networks: dict[str, Network]) -> None:
    folder = manifest.folder / COMPILED
    folder.mkdir(exist_ok=True)
    for name, table in _differing(manifest, networks).items():
        with replacing(folder / f"{name}.att.xz") as stream:
            stream.buffer.write(lzma.compress(table.encode()))
    with replacing(folder / FINGERPRINT) as stream:
        stream.write(manifest.fingerprint() + "\n")


def is_stored(manifest: Manifest, networks: dict[str, Network]) -> bool:
    return is_current(manifest) and not _differing(manifest, networks)


def _differing(manifest: Manifest, networks: dict[str, Network]) -> dict[str, str]:
    """The tables to be stored, by name, less those that are stored already."""

    def stored(name: str) -> str | None:
        try:
            return read_att(manifest, name)
        except TokeniserError:
            return None

    tables = {}
    for name, network in networks.items():
        tables[name] = network.to_att()
        # From the table, so that nothing depends on how foma numbered the states.
        tables[name + LOOKAHEAD] = with_lookahead(Network.from_att(tables[name]))
    return {name: table for name, table in tables.items() if stored(name) != table}


def _union(symbols: list[str]) -> str:
    return " | ".join(f'"{symbol}"' for symbol in symbols) or "~[?*]"


def _with_zeros_kept(line: Line) -> str:
    """In lexc a bare 0 is the empty string, even in [10]."""
    if line.text.startswith("<"):
        return line.text
    return re.sub(
        r"\[[^\]\s]*\]|@[PNRDCU]\.[^@\s]+@", lambda tag: re.sub("%?0", "%0", tag[0]), line.text
    )


def _write(file: Path, text: str) -> None:
    file.write_text(text + "\n", "utf-8", newline="\n")


def _run_foma(foma: str, folder: Path, manifest: Manifest, rules: list[Line]) -> None:
    """foma exits with 0 whatever went wrong, so its messages are all there is to go by."""
    done = subprocess.run(
        [foma, *_PREDEFINED, "-f", "build.xfst"],
        cwd=folder,
        stdin=subprocess.DEVNULL,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        encoding="utf-8",
        errors="replace",
    )
    log = done.stdout
    if complaint := _COMPLAINT.search(log):
        line = int(complaint[2] or 0)
        suspects = rules[line - 1 : line] if line else _undefined(rules, log)
        place = suspects[0].place if suspects else manifest.folder
        raise TokeniserError(f"{place}: foma says: {complaint[1].strip()}")
    if "defined Sounds:" not in log:
        raise TokeniserError(f"{manifest.rules[-1]}: the rules must `define Sounds ... ;`")
    if done.returncode or not (folder / f"{OPEN}.att").exists():
        empty = re.search(r"TheLexicon: .* 0 arcs", log)  # which foma cannot compose
        cause = "the grammar accepts no word" if empty else f"foma failed: {log.strip()[-200:]}"
        raise TokeniserError(f"{manifest.folder}: {cause}")


def _undefined(rules: list[Line], log: str) -> list[Line]:
    """The `define` lines that did not take effect. foma's own line numbers for them are wrong."""
    defined = Counter(re.findall(r"defined (\w+)", log)[_PREDEFINED.count("-e") :])
    failed = []
    for line in rules:
        if name := re.match(r"\s*define (\w+)", line.text):
            defined[name[1]] -= 1
            if defined[name[1]] < 0:
                failed.append(line)
    return failed


def _check(networks: dict[str, Network], manifest: Manifest) -> None:
    """Look-up cannot be interrupted, so a grammar that could make it run away is refused."""

    def refuse(cause: str, arcs: list[Arc]) -> TokeniserError:
        shown = "".join(arc.upper for arc in arcs if not silent(arc.upper))
        return TokeniserError(f"{manifest.folder}: {cause}" + (f", at '{shown}'" if shown else ""))

    if not networks[LISTED].finals:
        raise refuse("the grammar accepts no word", [])
    if arcs := networks[LISTED].loop():
        raise refuse("the grammar has a loop: write out each repeat as a slot of its own", arcs)
    if arcs := networks[OPEN].loop("lower") or networks[OPEN].loop("upper"):
        raise refuse("a sound rule deletes or inserts any number of a root's letters", arcs)
    for network in networks.values():
        if left := sorted(symbol for symbol in network.lower_symbols() if len(symbol) > 1):
            raise refuse(f"the sound rules leave {' '.join(left)} in the words", [])
        used = "".join(arc.lower + arc.upper for arcs in network.arcs.values() for arc in arcs)
        if reserved := [sign for sign in (END, CHOICE, "|") if sign in used]:
            raise refuse(f"no word or tag may hold '{reserved[0]}'", [])
