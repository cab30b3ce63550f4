"""Read TOML data files, and report a mistake with its file and line."""

import re
import tomllib
from collections.abc import Sequence
from itertools import chain
from typing import Any

from tokeniser.errors import TokeniserError, mistake
from tokeniser.files.reading import FilePath, name_of, read_text, split_lines
from tokeniser.possessive import compile_possessive

_STRING = compile_possessive(r""" "(?:[^"\\]|\\.)*+" | '[^']*+' | \#.* """, re.VERBOSE)


def parse_toml(text: str, name: str) -> dict[str, Any]:
    try:
        return tomllib.loads("".join(line.rstrip("\r\n") + "\n" for line in split_lines(text)))
    except (ValueError, RecursionError) as error:
        raise TokeniserError(f"{name}: not valid TOML: {error}") from None


def read_toml(file: FilePath) -> dict[str, Any]:
    return parse_toml(read_text(file), name_of(file))


def mistake_in_string(files: Sequence[FilePath], string: str, cause: str) -> TokeniserError:
    """An error at the first line of these TOML files that has this string as a key or a value."""
    lines = {
        (name_of(file), number): line
        for file in files
        for number, line in enumerate(split_lines(read_text(file)), 1)
    }
    quoted = (at for at, line in lines.items() if string in map(_unquoted, _STRING.findall(line)))
    start = string.strip().partition("\n")[0]  # of a bare key, or a string of several lines
    unquoted = (at for at, line in lines.items() if start in line)
    return mistake(*next(chain(quoted, unquoted), (name_of(files[0]), 1)), cause)


def _unquoted(written: str) -> object:
    try:
        return tomllib.loads(f"value = {written}")["value"]
    except ValueError:
        return None
