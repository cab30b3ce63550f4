"""Read TOML data files, and report a mistake with its file and line."""

import tomllib
from typing import Any

from tokeniser.errors import TokeniserError
from tokeniser.files.reading import FilePath, name_of, read_text, split_lines


def parse_toml(text: str, name: str) -> dict[str, Any]:
    try:
        return tomllib.loads("".join(line.rstrip("\r\n") + "\n" for line in split_lines(text)))
    except (ValueError, RecursionError) as error:
        raise TokeniserError(f"{name}: not valid TOML: {error}") from None


def read_toml(file: FilePath) -> dict[str, Any]:
    return parse_toml(read_text(file), name_of(file))
