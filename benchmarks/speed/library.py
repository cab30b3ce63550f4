"""The library beside other tokenisers, a line a call."""

import os
import subprocess
import sys
from collections.abc import Callable
from pathlib import Path

import spacy
from nltk.tokenize import NLTKWordTokenizer
from sacremoses import MosesTokenizer

from benchmarks.speed.passes import Passes, Work, lines_of, two_passes
from benchmarks.tables import table
from tokeniser import Tokeniser

_SPACY, _SPACY_OFFSETS, _BLINGFIRE = "spaCy", "spaCy, offsets read", "BlingFire"
_OUR_OFFSETS = "`Tokeniser.tokenise`, offsets read"


def _our_offsets(language: str) -> Work:
    tokenise = Tokeniser(language).tokenise
    return lambda line: [(token.start, token.end) for token in tokenise(line)]


def _spacy_offsets() -> Work:
    tokenise = spacy.blank("tn").tokenizer
    return lambda line: [(token.idx, token.idx + len(token)) for token in tokenise(line)]


def _plain_loop(language: str, text: Path) -> Passes:
    """In a process of its own, since the loop is chosen on import."""
    command = [sys.executable, "-W", "ignore", "-m", "benchmarks.speed.passes", language, str(text)]
    seconds = subprocess.check_output(command, env=os.environ | {"TOKENISER_PLAIN_LOOP": "1"})
    return Passes(*map(float, seconds.split()))


def _blingfire(lines: list[str]) -> dict[str, Callable[[], Passes]]:
    try:
        from blingfire import text_to_words
    except (ImportError, OSError):  # it has no build for ARM
        print("BlingFire does not load on this machine, and is left out.\n")
        return {}
    return {_BLINGFIRE: lambda: two_passes(text_to_words, lines)}


def library_table(language: str, text: Path, rounds: int) -> str:
    lines = lines_of(text)
    # Each makes a new tokeniser, so that every round starts with empty caches.
    contenders: dict[str, Callable[[], Passes]] = {
        "`Tokeniser.join`": lambda: two_passes(Tokeniser(language).join, lines),
        **_blingfire(lines),
        _SPACY: lambda: two_passes(spacy.blank("tn").tokenizer, lines),
        "`Tokeniser.join`, loop not compiled": lambda: _plain_loop(language, text),
        _OUR_OFFSETS: lambda: two_passes(_our_offsets(language), lines),
        _SPACY_OFFSETS: lambda: two_passes(_spacy_offsets(), lines),
        "sacremoses": lambda: two_passes(MosesTokenizer().tokenize, lines),
        "NLTK": lambda: two_passes(NLTKWordTokenizer().tokenize, lines),
    }
    runs = [{name: run() for name, run in contenders.items()} for _ in range(rounds)]
    best = {
        name: Passes(min(run[name].first for run in runs), min(run[name].second for run in runs))
        for name in contenders
    }
    words = sum(len(line.split()) for line in lines)

    def row(name: str) -> list[str]:
        spacys = best[_SPACY_OFFSETS if name in (_OUR_OFFSETS, _SPACY_OFFSETS) else _SPACY]
        ratios = [
            f"{rival[which] / best[name][which]:.2f}" if rival else ""
            for rival in (spacys, best.get(_BLINGFIRE))
            for which in (0, 1)
        ]
        return [name, f"{words / best[name].first:,.0f}", *ratios]

    against = ("times spaCy", "second pass", "times BlingFire", "second pass")
    return table((f"{words:,} words", "words a second", *against), map(row, contenders))
