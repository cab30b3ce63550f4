"""Notice that a text is in another language than the one chosen, by its commonest words."""

import re
import threading
import unicodedata
import warnings
from collections import Counter
from collections.abc import Mapping
from functools import cache
from math import log
from pathlib import Path

from tokeniser.errors import InputWarning
from tokeniser.files.datafiles import read_toml
from tokeniser.language.finding import LANGUAGE_FILE, RULES

# In a language's folder. One that we do not offer has NAME.common-words.txt, in any folder.
COMMON_WORDS = "common-words.txt"
_FEWEST_WORDS, _ENOUGH_WORDS, _MOST_WORDS = 50, 400, 3_000
_LEAST_LEAD = 12  # in log likelihood; a word that one list has and another lacks gives about 5
_STRETCHES, _STRETCH_SIZE = 30, 200  # of a long text, so that a preface does not speak for it
_ROUNDS = 40
_ABSENT = 1e-5  # the frequency of a word that a list lacks
_TOO_LITTLE, _MOST = 0.12, 0.6  # shares of the text
_WORD = re.compile(r"(?<![\w@/.\\])[a-z]++(?![\w@])")
_ACCENT = re.compile("[\u0300-\u036f]")


class LanguageWatch:
    """Reads the first few thousand words that it is shown, and warns once at most."""

    def __init__(self, folder: Path | None) -> None:
        self._own = folder and folder / COMMON_WORDS
        self.is_watching = bool(self._own and self._own.is_file())
        self._words: list[str] = []
        self._next_look = _FEWEST_WORDS
        self._lock = threading.Lock()

    def see(self, text: str) -> None:
        with self._lock:
            if self.is_watching:
                self._words += plain_words(_sample(text))
                if len(self._words) >= self._next_look:
                    self._look()

    def _look(self) -> None:
        assert self._own
        self._next_look = 2 * len(self._words)
        words = Counter(self._words)
        likeliest = max(_frequencies(), key=lambda language: _likelihood(words, language))
        distinct = Counter(words.keys())  # a phrase that is repeated says no more than it did once
        lead = _likelihood(distinct, likeliest) - _likelihood(distinct, self._own)
        shares = _shares(words) if lead > _LEAST_LEAD else {}
        is_wrong = bool(shares) and shares[self._own] < _TOO_LITTLE and shares[likeliest] > _MOST
        is_right = likeliest == self._own and len(self._words) >= _ENOUGH_WORDS
        self.is_watching = not (is_wrong or is_right or len(self._words) >= _MOST_WORDS)
        if is_wrong:
            doubt = f"the text looks like {_name(likeliest)}, not {_name(self._own)}"
            warnings.warn(f"{doubt}: check the language given (-l)", InputWarning, stacklevel=5)


def plain_words(text: str) -> list[str]:
    """In lower case and without accents, which writers often leave out."""
    return _WORD.findall(_ACCENT.sub("", unicodedata.normalize("NFD", text.lower())))


def _sample(text: str) -> str:
    if len(text) <= _STRETCHES * _STRETCH_SIZE:
        return text
    starts = range(0, len(text), len(text) // _STRETCHES)
    return " ".join(text[start : start + _STRETCH_SIZE] for start in starts)


def _likelihood(words: Counter[str], language: Path) -> float:
    frequencies = _frequencies()[language]
    return sum(
        words[word] * log(frequencies[word] / _ABSENT) for word in words.keys() & frequencies
    )


def _shares(words: Counter[str]) -> dict[Path, float]:
    """The mixture of languages that explains the words best, by expectation and maximisation."""
    lists = _frequencies()
    rows = [
        (count, [frequencies.get(word, _ABSENT) for frequencies in lists.values()])
        for word, count in words.items()
        if any(word in frequencies for frequencies in lists.values())
    ]
    total = sum(count for count, _ in rows)
    shares = [1 / len(lists)] * len(lists)
    if total < words.total() / 5:  # a word list, or a language that we know nothing of
        rows.clear()
    for _ in range(_ROUNDS if rows else 0):
        explained = [0.0] * len(lists)
        for count, frequencies in rows:
            weights = list(map(float.__mul__, shares, frequencies))
            scale = count / sum(weights)
            explained = [old + new * scale for old, new in zip(explained, weights, strict=True)]
        shares = [count / total for count in explained]
    return dict(zip(lists, shares, strict=True))


@cache
def _frequencies() -> dict[Path, Mapping[str, float]]:
    lists: dict[Path, Mapping[str, float]] = {}
    for file in sorted(RULES.glob(f"*/*{COMMON_WORDS}")):
        lines = file.read_text(encoding="utf-8").splitlines()
        rows = (line.split() for line in lines if line and not line.startswith("#"))
        lists[file] = {word: int(count) / 10_000 for count, *words in rows for word in words}
    return lists


def _name(file: Path) -> str:
    if file.name != COMMON_WORDS:
        return file.name.partition(".")[0]
    return f"{read_toml(file.with_name(LANGUAGE_FILE))['names'][0]} ({file.parent.name})"
