"""Stage 1: cut text into tokens. Nothing is rewritten: each token is a slice of the input."""

import unicodedata
from collections.abc import Callable, Mapping
from functools import partial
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

# Every repeat that can fail is bounded or possessive, so time is linear in the input.
_TOKEN = regex.compile(
    r"""
      (?P<address>
          (?i: (?:https?|ftp):// | www\. ) (?: [^\s<>"()]* (?: [\w/=\#] | \(\w+\) ) )+
        | \w [\w.+-]{0,63}+ @ [\w-]{1,63}+ (?: \. [\w-]++ )+ )
    | (?P<number>
          (?: \p{Lu} | \p{Sc} )?
          (?: \d{1,3} (?: [ \u00a0\u2009\u202f] \d{3} (?!\d) ){1,8} | \d++ )
          (?: [.,:/] \d++ ){0,8}
          (?: % | (?! \w | [-'’‐‑] \w ) ) )
    | (?P<word>
          [\p{L}\p{N}] [\p{L}\p{M}\p{N}]*+
          (?: (?: [-'’‐‑_] | \p{Cf}++ ) [\p{L}\p{M}\p{N}]++ )*+ )
    | (?P<punctuation> \.++ | \p{P} )
    | (?P<symbol> [^\s\p{Cf}] (?: [\p{M}\p{Emoji_Modifier}] | \u200d \p{So} )*+ (?<!\p{RI})
        | [^\s\p{Cf}] \p{RI}? )
    | [\s\p{Cf}]
    """,
    regex.VERBOSE,
)
# Never part of a token of letters or digits alone, so such a token needs no regex.
OPENING, CLOSING = frozenset('(“‘"'), frozenset(',.:;?!)”"')
_LONGEST_COMPOSED = 1_000  # composing a long pile of accents takes quadratic time
_SILENT = regex.compile(r"(?<=.)[-‐‑\p{Cf}]")


def scan(text: str) -> list[Token]:
    """The tokens of `text`. What lies between them is white space or invisible."""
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
            while scanned < end and (match := _TOKEN.match(text, scanned)):
                scanned = match.end()
                if match.lastgroup:
                    tokens.append(
                        new_token((match[0], match.start(), scanned, match.lastgroup, ()))
                    )
        start = end + 1
    return tokens


def clean_form(word: str) -> str:
    """Lower case and composed, with ligatures opened and no hyphens."""
    if not word.isalpha():
        word = _SILENT.sub("", word).replace("’", "'")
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
