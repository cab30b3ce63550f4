"""Choose the modules that run: those compiled from this very source, or else the plain ones.

A module that has a `.pxd` beside it is plain Python that Cython can also compile, with the C types
given there. The result lies in the `_compiled` folder of its package.
"""

import os
import zlib
from collections.abc import MutableSequence
from functools import cache
from pathlib import Path

PACKAGE = Path(__file__).parent
FOLDER = "_compiled"
STAMP = PACKAGE / FOLDER / "fingerprint"
MODULES = (
    "matching/loop",  # the hot loop; the others matter only for a word that is new
    "matching/automaton",
    "language/affixes",
    "marker",
    "wordclasses",
    "classifier",
    "annotation/patterns",  # these choose each word's reading in its sentence
    "annotation/ambiguity",
    "annotation/choosing",
)


def sources() -> list[Path]:
    return [PACKAGE / f"{module}{suffix}" for module in MODULES for suffix in (".py", ".pxd")]


def fingerprint() -> str:
    return str(zlib.crc32(b"".join(source.read_bytes() for source in sources())))


def prefer_compiled(package_path: MutableSequence[str]) -> None:
    if _is_usable():
        package_path.insert(0, str(Path(package_path[0], FOLDER)))


@cache
def _is_usable() -> bool:
    """An editable install may be out of date."""
    try:
        return not os.environ.get("TOKENISER_PLAIN_LOOP") and STAMP.read_text() == fingerprint()
    except OSError:
        return False
