"""HTML and XML: set aside what a reader of single lines would take for text.

That is comments, code, the other side of a translation, and tags that span lines or are very long.
An ordinary tag stays in its passage, where the tokeniser knows it.
"""

import re
import warnings
from collections.abc import Callable, Iterable, Iterator
from html import escape
from itertools import chain

from tokeniser.errors import InputWarning
from tokeniser.files.passages import Change, Excerpt, spliced
from tokeniser.files.reading import MAX_LINE
from tokeniser.files.translations import Translations
from tokeniser.possessive import compile_possessive

_LONGEST_PLAIN_TAG = 200
_LONGEST_UNIT = 100_000  # characters of a translation memory's entry
_OPENING = re.compile(r"<(?:!--|!\[CDATA\[|[!?/]?(?P<name>[^\W\d][\w:.-]*+))")
# Only after = does a quotation mark open a value.
_TAG = compile_possessive(
    r"""< (?: [^<>=]++ | = \s*+ (?: "[^"]*+" | '[^']*+' | (?!["']) ) )*+
        (?: (?P<closed> > ) | (?P<unfinished> = | \Z ) )?""",
    re.VERBOSE,
)
_CODE = frozenset({"script", "style"})
_UNIT_END = re.compile(r"</tu\s*+>", re.IGNORECASE)


class MarkedUp(Excerpt):
    """Text among tags, in which a joiner such as & must be written as an entity."""

    def rewritten(self, change: Change) -> str:
        text, written = self.source.text, escape(change.replacement, quote=False)
        if written == change.replacement:
            return change.applied(text)
        return spliced(text, ((start, end, written) for start, end in change.spans(text)))


class MarkupReader:
    """Reads one file."""

    def __init__(self, file: str, is_wanted: Callable[[str], bool] | None) -> None:
        self._file = file
        self._is_wanted = is_wanted
        self._translations: Translations | None = None

    def stretches(self, blocks: Iterable[str]) -> Iterator[tuple[bool, str]]:
        """All the text of `blocks`, in stretches, each with whether it is for the tokeniser."""
        text = ""
        for block in chain(blocks, [""]):
            text += block
            taken = 0
            for is_text, end in self._divided(text, not block or len(text) > 2 * MAX_LINE):
                if taken < end:
                    yield is_text, text[taken:end]
                taken = end
            text = text[taken:]

    def _divided(self, text: str, is_all: bool) -> Iterator[tuple[bool, int]]:
        """The end of each stretch, up to a construct that needs more of the file."""
        position = 0
        while opening := _OPENING.search(text, position):
            found = self._construct(opening, is_all)
            if found is None:
                yield True, opening.start()
                return
            is_text, position = found
            if not is_text:
                yield from ((True, opening.start()), (False, position))
        yield True, len(text)

    def _construct(self, opening: re.Match[str], is_all: bool) -> tuple[bool, int] | None:
        """Whether what opens here can stay in the text, and where it ends."""
        text, start = opening.string, opening.start()
        if opening[0] == "<![CDATA[":  # what follows is text
            return False, opening.end()
        if opening[0] == "<!--":
            return self._closed_by("-->", opening, is_all)
        tag = _TAG.match(text, start)
        assert tag  # its first character is enough
        if tag.lastgroup == "unfinished" and not is_all:
            return None
        if tag.lastgroup != "closed":
            return True, tag.end()
        name = opening[0][1:].lower()
        if name in ("tmx", "xliff"):
            self._translations = Translations(self._is_wanted)
        if self._translations and name == "tu":
            if end := _UNIT_END.search(text, tag.end(), tag.end() + _LONGEST_UNIT):
                self._translations.enter_unit(text[start : end.start()])
            elif not is_all and len(text) < tag.end() + _LONGEST_UNIT:
                return None
        is_aside = self._translations and self._translations.sets_aside(name, tag[0])
        if (is_aside or name in _CODE) and not tag[0].endswith("/>"):
            return self._closed_by(rf"</{name}\s*+>", opening, is_all)
        return len(tag[0]) <= _LONGEST_PLAIN_TAG and tag[0].isprintable(), tag.end()

    def _closed_by(
        self, closing: str, opening: re.Match[str], is_all: bool
    ) -> tuple[bool, int] | None:
        if found := re.compile(closing, re.IGNORECASE).search(opening.string, opening.end()):
            return False, found.end()
        if not is_all:
            return None
        doubt = f"{self._file}: {opening[0]} is never closed, so what follows it is not read"
        warnings.warn(doubt, InputWarning, stacklevel=2)
        return False, len(opening.string)
