"""Find the places where a sentence may end, each with the marks that would close it."""

from collections.abc import Iterator
from typing import NamedTuple

import regex

from tokeniser.scanner import FACE, FOOTNOTE

# The pieces of a verbose regex.
_TAG = r"""<(?: !--(?:(?!--)[^<]){0,999}+-- | [/?!]?\p{L}(?:"[^"<]{0,999}+"|[^<>]){0,999}+ )>"""
_MARKUP = rf"{_TAG} | &\#?\w{{1,31}}+; | \\\+?[a-z]{{1,9}}+\d?\*? | \[/?[biu]\]"
_BLOCK_END = r"</(?i: p|div|h[1-6]|li|t[dh]|d[dt]|title|caption|blockquote|seg|source|target )>"
_NO_WORD = r"(?! [\p{L}\p{N}] )"
_QUOTE = rf"""
      \p{{Pf}} | ["'\p{{Pi}}] {_NO_WORD} | [ ]\p{{Pf}} {_NO_WORD}
    | &(?: rdquo|rsquo|raquo|\#8221|\#8217 ); | &(?: quot|\#34|\#39 ); {_NO_WORD}
"""
# Shapes, arrows and ticks are bullets, which open a sentence.
_EMOJI = r"""
    (?: (?! [©®™\u2190-\u21ff\u25a0-\u25ff\u2610-\u2612\u2794-\u27bf✅✔❖♦⚫⚪🔴-🔹👉📌📍] )
        [\p{Extended_Pictographic}\p{RI}] )
    (?: [\p{M}\p{Emoji_Modifier}\U000e0020-\U000e007f] | \u200d \p{So} )*+
"""
_FEELING = rf"{_EMOJI} | {FACE}"
_CLOSER = rf"""
      (?P<quote> {_QUOTE} )
    | (?P<bracket> \p{{Pe}} )
    | [.!?…†‡]
    | [*_~`]++ {_NO_WORD}
    | <sup\b[^<>]{{0,99}}+> (?: [^<>]{{1,20}}+ | (?!</sup>) {_TAG} ){{1,9}} </sup>
    | \s{{0,9}}+ (?: </[\w:\-]{{1,40}}+> | <br\ ?/?> | \[/[biu]\] | \\\+?[a-z]{{1,9}}+\* )
    | \s{{0,9}}+ (?: {_FEELING} )
    | (?: {FOOTNOTE} ) (?! \( )
    | (?: [ ] (?=\[\d) )? \[ [\d\p{{Ll}}] [\d\p{{Ll}}\ ,\-–]{{0,30}}+ \] (?! \( )
    | (?P<digits> (?<= \p{{Ll}}{{3}} \. ["”]? ) \d{{1,2}} (?= \s+ \p{{Lu}} ) )
"""
_STOP = regex.compile(
    rf"""
      (?: (?P<marks> [.!?…]++ (?: [ \u00a0] (?: \.++ (?!\w) | [!?…]++ ) )*+ )
        | {_BLOCK_END}
        | {_TAG} (*SKIP)(*FAIL)
        | (?P<feeling> {_FEELING} ) )
      (?: {_CLOSER} )*+
    """,
    regex.VERBOSE,
)
_ENDS_BLOCK = regex.compile(_BLOCK_END, regex.VERBOSE).search
_MARKUP_AT = regex.compile(_MARKUP, regex.VERBOSE).match


class Stop(NamedTuple):
    """From the first mark to the end of what closes it. A mark that touches a word opens that."""

    start: int
    end: int
    marks: str  # such as ?! or ...; empty for an emoji, a face or the end of a block
    ends_block: bool  # as </p> does
    quoted: bool
    bracketed: bool
    has_digits: bool  # that may be a footnote's number, typed in the line


def find_stops(text: str, start: int, end: int) -> Iterator[Stop]:
    """Those of `text[start:end]`, less any inside a tag."""
    for match in _STOP.finditer(text, start, end):
        yield Stop(
            *match.span(),
            marks="".join((match["marks"] or "").split()),
            ends_block="</" in match[0] and bool(_ENDS_BLOCK(match[0])),
            quoted=bool(match["quote"]),
            bracketed=bool(match["bracket"]),
            has_digits=bool(match["digits"]),
        )


def end_of_markup(text: str, start: int) -> int:
    """Where the tag, entity or marker at `start` ends; `start` if there is none."""
    match = _MARKUP_AT(text, start)
    return match.end() if match else start
