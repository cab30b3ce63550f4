"""Compile a regex in which a group repeats possessively, as in `(?:ab)*+`.

Before Python 3.11.5, `re` matches such a group wrongly (CPython issue 106052), and Debian 12 has
3.11.2. There the `regex` library stands in, which is slower.
"""

import re
import sys
from typing import cast

import regex

_RE_IS_SOUND = sys.version_info >= (3, 11, 5)
_POSSESSIVE_GROUP = re.compile(r"\)\s*(?:[*+?]|\{[\d,]*\})\+")


def compile_possessive(source: str, flags: int = 0) -> re.Pattern[str]:
    if _RE_IS_SOUND or not _POSSESSIVE_GROUP.search(source):
        return re.compile(source, flags)
    return cast("re.Pattern[str]", regex.compile(source, int(flags) | regex.VERSION0))
