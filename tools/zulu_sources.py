"""How the Zulu corpus and dictionary are read: the tables of zulu_sources.toml."""

from pathlib import Path

from tokeniser.files.datafiles import read_toml

SOURCES = read_toml(Path(__file__).with_suffix(".toml"))
