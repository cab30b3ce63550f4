"""Read the lists of the words that report speech, by which a quotation's sentence goes on."""

import unicodedata
from collections.abc import Iterable
from typing import NamedTuple

from tokeniser.errors import mistake
from tokeniser.files.reading import split_lines
from tokeniser.language.sources import Source
from tokeniser.scanner import clean_form

# What a line of a list starts with.
SAYS = "says"  # the speech may stand before or after the verb: ask, answer
SAYS_SO = "says-so"  # the word points back at the speech
COMPLEMENTISER = "that"  # the speech follows


class Speech(NamedTuple):
    """The mark of each listed word, and of each end of a word, by its bare form."""

    words: dict[str, str]
    ends: dict[str, str]


def parse_speech(lists: Iterable[Source]) -> Speech:
    speech = Speech({}, {})
    for name, text in lists:
        for number, line in enumerate(split_lines(text), 1):
            mark, colon, words = line.partition("#")[0].strip().partition(":")
            if (mark or colon) and mark not in (SAYS, SAYS_SO, COMPLEMENTISER):
                cause = f"start the line with '{SAYS}:', '{SAYS_SO}:' or '{COMPLEMENTISER}:'"
                raise mistake(name, number, cause)
            for word in words.split():
                table = speech.ends if word.startswith("-") else speech.words
                table[bare_form(word.removeprefix("-") or word)] = mark
    return speech


def bare_form(word: str) -> str:
    """The clean form without accents, which writers often leave out."""
    letters = (unicodedata.normalize("NFD", letter)[0] for letter in clean_form(word))
    return "".join(letter for letter in letters if not unicodedata.combining(letter))
