"""Stage 1: cut text into tokens. Nothing is rewritten: each token is a slice of the input."""

import re
import unicodedata
from collections.abc import Callable, Mapping
from functools import cache, partial
from itertools import product
from typing import Literal, NamedTuple

import regex

Kind = Literal["verb", "word", "number", "address", "punctuation", "symbol"]


class Token(NamedTuple):
    """`text` is the input from `start` to `end`. A verb's written words are its `parts`."""

    text: str
    start: int
    end: int
    kind: Kind
    parts: tuple["Token", ...] = ()


# From a tuple of all the fields; twice as quick as Token(...).
new_token: Callable[[tuple[object, ...]], Token] = partial(tuple.__new__, Token)

_APOSTROPHES = "'’‘ʼʻ`´′‛＇"
APOSTROPHES = frozenset(_APOSTROPHES)
FILLER = "\u034f"  # a mark that is part of a word's text, but not of its look-up form
_PLAIN_APOSTROPHES = str.maketrans(dict.fromkeys(_APOSTROPHES, "'"))
_SOFT_HYPHEN = "\u00ad"
_HYPHENS = r"\-‐‑"
_RAISED = "⁰¹²³⁴-⁹"
_LETTER = rf"[[\p{{L}}\p{{M}}\p{{N}}]--[{_RAISED}]]"

# The pieces of a verbose regex. Every repeat that can fail is bounded or possessive, so time is
# linear in the input. None but _AMOUNT looks past a space.
_PATH = r"""(?: [^\s<>"()]* (?: [\w/=\#] | \(\w+\) ) )+"""
# Only listed endings, since a space is often missing after a stop: tlile.ba is no domain.
_ENDING = r"""
      (?: ac|co|com|edu|go|gov|net|or|org ) \. (?: ke|na )
    | africa|app|biz|com|edu|gov|info|int|io|mobi|net|org | bw|ls|mw|mz|rw|sz|tz|ug|uk|za|zm|zw
    | csv|docx?|html?|jpe?g|mp3|mp4|pdf|png|pptx?|txt|xlsx?|xml
"""
_ADDRESS = rf"""
      (?i: (?:https?|ftp):// | www\. ) {_PATH}
    | @? \w [\w.+\-]{{0,63}}+ @ [\w\-]{{1,63}}+ (?: \. [\w\-]++ )+
    | (?: \w [\w\-]{{0,62}}+ \. (?! (?i: www\. ) ) ){{1,5}} (?: {_ENDING} | {_ENDING.upper()} )
      (?! [\w@] | - \w ) (?: (?=/) {_PATH} )?
    | (?<!\w) @ \w++
    | (?<!&) \# (?= [\d_]{{0,63}}+ \p{{L}} ) \w++
"""
_AMOUNT = r"""
    (?: \p{Lu}{0,2} \p{Sc} | \p{Lu} )?
    (?: \d{1,3} (?: [ \u00a0\u2009\u202f] \d{3} (?!\d) ){1,8} | \d++ )
    (?: [.,:/] \d++ ){0,8}
"""
# Digits alone with letters after them, as in 3rd or 4x4, are a word.
_UNIT = rf"""
      [°º] [CF]? (?!\w)
    | (?<= [.,:\p{{Sc}}] \d{{1,9}} | \d [ \u00a0\u2009\u202f] \d{{3}} )
      (?: [{_HYPHENS}] \p{{Ll}}{{4,12}}+ | \p{{Ll}}{{1,12}}+ | \p{{Lu}}{{1,3}}+ | k \p{{Lu}} h? )
      (?: (?<=m) [²³] )?
"""
_NUMBER = rf"""
    (?: {_AMOUNT} (?: % | {_UNIT} )? [{_HYPHENS}–] ){{0,3}}
    {_AMOUNT} (?: % | (?: {_UNIT} )? (?! \w | [{_HYPHENS}{_APOSTROPHES}] \w ) )
"""
_WORD = rf"""
    (?! \p{{M}} ) {_LETTER}++
    (?: (?: [{_HYPHENS}] \p{{Cf}}*+ | \p{{Cf}}++ | (?<=\d) [.,:] (?=\d)
          | (?! (?<=\p{{Ll}}) ‘ \p{{Lu}} ) [{_APOSTROPHES}_] )
        {_LETTER}++ )*+
    (?: (?<= (?<!\p{{L}}) [ckm]?m ) [²³] )?
"""
FOOTNOTE = rf"""
      [{_RAISED}]++ (?: [,⁻] [{_RAISED}]++ )*+
    | \[ \^? \d{{1,3}} (?: [,\-–] \d{{1,3}} ){{0,8}} \]
"""
# Of printf, templates and shells: %e, %1$s, %(name)s, $a. Markers of USFM and Toolbox: \li, \+nd*.
_PLACEHOLDER = r"""
      (?<!\d) % (?: \d \$ | \( \w{1,40} \) )? [\-+\#]? \d{0,3} (?: \. \d{1,3} )?
      [a-zA-Z] [a-zA-Z0-9_]{0,39}+ %?
    | (?<!\d) \$ [a-zA-Z_] \w{0,39}+
    | \\ \+? [a-z]{1,12}+ \d{0,2}+ \*?
"""
FACE = r"""
    (?: (?: : | (?<!\w) [;=] ) '? -? (?: \){1,9}+ | \({1,9}+ )
      | (?: :- | (?<!\w) [:;] -? ) [DPpOo/|*]
      | (?<!\w) (?: <3 (?! [.,]\d | [%>] ) | \^_?\^ | -_- ) )
    (?! [\w/] )
"""
_ADDRESS_OR_NUMBER = rf"""
      (?P<address> (?= [\w.+\-]{{0,64}} [.:@\#] ) (?: {_ADDRESS} ) )
    | (?P<number> (?= \p{{Lu}}{{0,2}} [\d\p{{Sc}}] ) {_NUMBER} )
"""
_ANY_OTHER = rf"""
      (?P<word> {_WORD} )
    | (?P<symbol> {FOOTNOTE} | {FACE} | {_PLACEHOLDER} )
    | (?P<punctuation> \.++ | \p{{P}} )
    | (?P<symbol>
          [^\s\p{{Cf}}]
          (?: [\p{{M}}\p{{Emoji_Modifier}}\U000e0020-\U000e007f] | \u200d \p{{So}} )*+ (?<!\p{{RI}})
        | [^\s\p{{Cf}}] \p{{RI}}? )
    | [\s\p{{Cf}}]
"""
_SIGN_OF_ADDRESS_OR_NUMBER = regex.compile(r"[\d@#]|\..|://")
# But for thousands, as in 1 500, a chunk has the same tokens alone as in its text.
MAY_SPAN_CHUNKS = re.compile(r" \d(?<=\d \d)\d\d(?!\d)").search
# Never part of a token of letters or digits alone, so such a token needs no regex.
OPENING, CLOSING = frozenset('(“‘"'), frozenset(',.:;?!)”"')
# What may follow such a token, and be a token for each character.
PLAIN_ENDS = {"", *CLOSING, *map("".join, product(CLOSING, repeat=2))} - {"..", ":)", ";)"}
_LONGEST_COMPOSED = 1_000  # composing a long pile of accents takes quadratic time
_SILENT = regex.compile(rf"(?<=.)[{_HYPHENS}\p{{Cf}}{FILLER}]")
_BREAK_IN_WORD = regex.compile(
    rf"[{_HYPHENS}{_SOFT_HYPHEN}](?<=[\p{{L}}\p{{M}}].)\K"
    r"\p{Zs}*+(?:\r\n?|[\n\u2028])[\p{Zs}\t\f]*+(?=[\p{L}\p{Nd}])"
)


@cache
def _token_pattern(in_full: bool) -> regex.Pattern[str]:
    """Compiled late, and without addresses and numbers where it can be: both save time."""
    source = f"{_ADDRESS_OR_NUMBER} | {_ANY_OTHER}" if in_full else _ANY_OTHER
    return regex.compile(source, regex.VERBOSE | regex.VERSION1)


def unbroken(text: str) -> str:
    """Wrapped text with each word whole that a hyphen breaks over two lines.

    Soft hyphens take the place of the break, so offsets stay as they were.
    """
    return _BREAK_IN_WORD.sub(lambda gap: _SOFT_HYPHEN * len(gap[0]), text)


def on_one_line(word: str) -> str:
    """A word of wrapped text, less the line breaks after its hyphens."""
    return word if word.isalpha() else _BREAK_IN_WORD.sub("", word)


def scan(text: str, wrapped: bool = False) -> list[Token]:
    """The tokens of `text`. What lies between them is white space or invisible.

    With `wrapped`, a word that a hyphen breaks over two lines is one token.
    """
    if wrapped and (whole := unbroken(text)) != text:
        return [new_token((text[at:end], at, end, kind, ())) for _, at, end, kind, _ in scan(whole)]
    tokens = []
    start = scanned = 0
    for chunk in text.split(" "):
        end = start + len(chunk)
        if chunk.isalpha():  # most tokens, at a fraction of the regex's cost
            tokens.append(new_token((chunk, start, end, "word", ())))
        elif chunk[-1:] in CLOSING and chunk[:-1].isalpha():
            tokens.append(new_token((chunk[:-1], start, end - 1, "word", ())))
            tokens.append(new_token((chunk[-1], end - 1, end, "punctuation", ())))
        elif chunk[:1] in OPENING and chunk[1:].isalpha():
            tokens.append(new_token((chunk[0], start, start + 1, "punctuation", ())))
            tokens.append(new_token((chunk[1:], start + 1, end, "word", ())))
        else:
            scanned = max(start, scanned)  # a number may have run on into this chunk
            pattern = _token_pattern(bool(_SIGN_OF_ADDRESS_OR_NUMBER.search(chunk)))
            while scanned < end and (match := pattern.match(text, scanned)):
                scanned = match.end()
                if match.lastgroup:
                    tokens.append(
                        new_token((match[0], match.start(), scanned, match.lastgroup, ()))
                    )
        start = end + 1
    return tokens


def plain_apostrophes(word: str) -> str:
    """With ' for whatever was typed as an apostrophe."""
    return word.translate(_PLAIN_APOSTROPHES)


def clean_form(word: str) -> str:
    """Lower case and composed, with ligatures opened, plain apostrophes and no hyphens."""
    if not word.isalpha():
        word = plain_apostrophes(_SILENT.sub("", on_one_line(word)))
    elif word.isascii():
        return word.lower()
    elif "ʼ" in word or "ʻ" in word:  # Unicode counts these two as letters
        word = plain_apostrophes(word)
    if len(word) <= _LONGEST_COMPOSED:
        word = unicodedata.normalize("NFKC", word)
    return word.lower()


def lookup_form(word: str, spelling: Mapping[str, str]) -> str:
    """The clean form, less the distinctions that a language's writers do not always make."""
    form = clean_form(word)
    for written, plain in spelling.items():
        if written in form:
            form = form.replace(written, plain)
    return form
