"""WebVTT and USFM: divide a file into stretches, each with whether it is for the tokeniser."""

import re
from collections.abc import Iterable, Iterator

from tokeniser.files.reading import split_lines

_ATTRIBUTES = re.compile(r'(\|[ \t]*+[\w-]++[ \t]*+=[ \t]*+"[^\\|\r\n]*+)')


def subtitle_stretches(blocks: Iterable[str]) -> Iterator[tuple[bool, str]]:
    """A cue's text runs from its times to a blank line. The rest is names, notes and styles."""
    is_in_cue = False
    for block in blocks:
        for line in split_lines(block):
            is_in_cue = is_in_cue and not line.isspace()
            yield is_in_cue and "-->" not in line, line
            is_in_cue = is_in_cue or "-->" in line


def scripture_stretches(blocks: Iterable[str]) -> Iterator[tuple[bool, str]]:
    r"""A word's attributes follow a bar, as in \w bona|lemma="go bona"\w*."""
    for block in blocks:
        for index, stretch in enumerate(_ATTRIBUTES.split(block)):
            if stretch:
                yield index % 2 == 0, stretch
