"""The glossary of tags, which every grammar shares."""

from pathlib import Path

from tokeniser.errors import mistake
from tokeniser.files.reading import read_lines
from tokeniser.language.finding import RULES

GLOSSARY = "tags.tsv"


def read_glossary(*folders: Path) -> dict[str, str]:
    """The shared tags, and any that a user's own morphology folder adds."""
    glossary = {}
    for file in filter(Path.is_file, (each / GLOSSARY for each in (RULES, *folders))):
        for number, line in enumerate(read_lines(file), 1):
            if line.strip() and not line.startswith("#"):
                tag, _, gloss = line.strip().partition("\t")
                if not gloss:
                    raise mistake(file, number, "write a tag, a tab and the tag's meaning")
                glossary[tag] = gloss
    return glossary
