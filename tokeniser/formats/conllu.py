"""CoNLL-U, with a row for each token or for each written word."""

import re
import unicodedata
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import TYPE_CHECKING

from tokeniser.formats.sentence import Analyse, Sentence, form_of, printable
from tokeniser.scanner import Token

if TYPE_CHECKING:
    from tokeniser.analyser import Analysis

_UPOS = {"verb": "VERB", "number": "NUM", "punctuation": "PUNCT", "symbol": "SYM"}
_SPACE = re.compile(r"\s")
_RESERVED_IN_MISC = re.compile("[%|=;]")
_NO_GLOSS = "?"
_SUBSTITUTE = "\N{SYMBOL FOR SUBSTITUTE FORM TWO}"


def sentence_id(number: int) -> str:
    """The line before a sentence. It is apart because only the last writer can count them all."""
    return f"# sent_id = {number}\n"


def as_conllu(sentence: Sentence, analyse: Analyse | None = None, joined: bool = True) -> str:
    rows: list[str] = []
    text = []
    for token, spaced in zip(sentence.tokens, _spaces_after(sentence), strict=True):
        # udvalidate takes a replacement character for a fault in the file's encoding.
        form = printable(form_of(token)).replace("\N{REPLACEMENT CHARACTER}", _SUBSTITUTE)
        text.append(f"{form} " if spaced else form)
        analyses = analyse(token) if analyse else None
        misc = _analyses_in_misc(analyses) if analyses else []
        last = [] if spaced else ["SpaceAfter=No"]
        if joined or not token.parts:
            lemma, xpos = _lemma_and_tags(analyses)
            upos = _UPOS.get(token.kind, "_")
            rows.append(_row(len(rows) + 1, form, misc + last, lemma, upos, xpos))
        else:
            misc += [f"VerbLemma={_escaped(analyses[0].lemma)}"] if analyses else []
            rows += _word_rows(len(rows) + 1, token, misc, last)
    return unicodedata.normalize("NFC", f"# text = {''.join(text).rstrip()}\n{''.join(rows)}\n")


def _spaces_after(sentence: Sentence) -> Iterator[bool]:
    text, tokens = sentence.passage.text, sentence.tokens
    for token, following in pairwise(tokens):
        yield _SPACE.search(text, token.end, following.start) is not None
    # An invisible character, or the end of the text, does not bind the next sentence to this one.
    after = text[tokens[-1].end : tokens[-1].end + 1]
    yield after in ("", " ") or not after.isprintable()


def _word_rows(first: int, verb: Token, on_first: list[str], on_last: list[str]) -> list[str]:
    last = first + len(verb.parts) - 1
    more = {first: on_first, last: on_last}
    return [
        _row(number, part.text, [f"VerbToken={first}-{last}", *more.get(number, ())])
        for number, part in enumerate(verb.parts, first)
    ]


def _row(
    number: int, form: str, misc: list[str], lemma: str = "_", upos: str = "_", xpos: str = "_"
) -> str:
    return (
        f"{number}\t{form}\t{lemma}\t{upos}\t{xpos}\t_\t_\t_\t_\t{'|'.join(sorted(misc)) or '_'}\n"
    )


def _analyses_in_misc(analyses: Sequence["Analysis"]) -> list[str]:
    senses = [each.sense for each in analyses if each.sense]
    lists = {
        "Analyses": [str(each) for each in analyses],
        "Senses": [f"{lemma}:{meaning or _NO_GLOSS}" for lemma, meaning in senses],
    }
    return [
        f"{name}={';'.join(map(_escaped, dict.fromkeys(values)))}"
        for name, values in lists.items()
        if values
    ]


def _lemma_and_tags(analyses: Sequence["Analysis"] | None) -> tuple[str, str]:
    if not analyses:
        return "_", "_"
    best = analyses[0]
    return best.lemma or "_", "+".join(".".join(morph.tags) for morph in best.morphs) or "_"


def _escaped(value: str) -> str:
    return _RESERVED_IN_MISC.sub(lambda match: f"%{ord(match[0]):02X}", "_".join(value.split()))
