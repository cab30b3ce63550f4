"""The pages of the manual, and their fenced blocks."""

import re
from pathlib import Path

CHECKOUT = Path(__file__).parents[2]
PAGES = sorted([*CHECKOUT.glob("*.md"), *CHECKOUT.glob("docs/**/*.md")])
_FENCE = re.compile(r"^( *)```(\w*)\n(.*?)^\1```$", re.MULTILINE | re.DOTALL)


def name_of(page):
    return page.relative_to(CHECKOUT).as_posix()


def blocks(page):
    """The language and the text of each block, less the indentation of a list around it."""
    found = _FENCE.findall(page.read_text("utf-8"))
    return [(kind, re.sub(f"(?m)^{indent}", "", text)) for indent, kind, text in found]


def prose(page):
    return _FENCE.sub("", page.read_text("utf-8"))
