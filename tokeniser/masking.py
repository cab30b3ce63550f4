"""Make the view of a text that the rules see. It has the text's length, so offsets carry over."""

import re
from functools import cache

import regex

from tokeniser.possessive import compile_possessive
from tokeniser.scanner import FILLER, unbroken

BREAKS = "\n\r\v\f\x85\u2028\u2029"
_BREAK = re.compile(f"\r\n|[{BREAKS}]")
_FROM_A_BREAK = regex.compile(rf"[{BREAKS}][\s\p{{Cf}}]*")

# No part of these reads past the next opening mark, so time is linear in the input.
_ATTRIBUTE = r"""\s++ [^\s<>="']++ \s*+ = \s*+ (?: "[^"<]*+" | '[^'<]*+' | [^\s<>]++ )"""
_MARKUP = rf"""
      <!-- (?: (?! <!-- | --> ) . )*+ -->
    | < [/?!]? [^\W\d] [\w:.-]*+
      (?: (?: {_ATTRIBUTE} | \s++ [^\s<>="']++ (?= {_ATTRIBUTE} ) )++ \s*+ (?: [/?]? > | $ )
        | (?: [ \t/] [^<>\n]*+ )? > )
    | &lt; /? [^\W\d] [\w:.-]*+ (?: [ /] (?: (?! &[lg]t; ) [^<>\n] )*+ )? &gt;
    | \{{\{{ [^{{}}\n]*+ \}}\}} | \{{ [%\\] [^{{}}\n]*+ \}}
"""
_ESCAPE = r"&(?:\#[0-9]{1,7}|\#[xX][0-9a-fA-F]{1,6}|[a-zA-Z]\w{1,11});|\\u[0-9a-fA-F]{4}"


def without_markup(text: str) -> str:
    """Each tag becomes a row of stops, and each escape what it stands for."""
    has_entity = "&" in text and ";" in text
    if "<" in text or "{" in text or has_entity:
        text = _compiled(_MARKUP).sub(lambda tag: "." * len(tag[0]), text)
    if has_entity or "\\" in text:
        text = _compiled(_ESCAPE).sub(_unescaped, text)
    return text


def unwrapped(text: str) -> str:
    """One line break is a gap like any other, or no gap after a hyphen; a blank line stays."""
    return _FROM_A_BREAK.sub(_as_gap, unbroken(text))


@cache
def _compiled(source: str) -> re.Pattern[str]:
    """Late, since plain text needs neither."""
    return compile_possessive(source, re.VERBOSE | re.DOTALL | re.MULTILINE)


def _unescaped(escape: re.Match[str]) -> str:
    from html import unescape

    written, text = escape[0], escape.string
    meant = chr(int(written[2:], 16)) if written[0] == "\\" else unescape(written)
    if regex.fullmatch(r"[\p{Zs}\p{Cf}]", meant):
        return meant * len(written)
    around = text[escape.start() - 1 : escape.start()] + text[escape.end() : escape.end() + 1]
    within_word = len(around) == 2 and around.isalpha()
    if regex.fullmatch(r"[\p{L}\p{M}]", meant) or (meant in ("'", "’") and within_word):
        return meant.ljust(len(written), FILLER)
    return "." * len(written)


def _as_gap(gap: regex.Match[str]) -> str:
    is_one_break = len(_BREAK.findall(gap[0])) == 1 and "\t" not in gap[0]
    return " " * len(gap[0]) if is_one_break else gap[0]
