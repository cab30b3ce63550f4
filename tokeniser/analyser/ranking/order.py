"""Put the likeliest analysis of a word first."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from tokeniser.analyser.notation import GUESS
from tokeniser.analyser.ranking.weights import WEIGHTS, Scorer, read_weights
from tokeniser.errors import mistake
from tokeniser.files.reading import read_text, split_lines
from tokeniser.language.regexes import Regex, compile_regex

Order = Callable[[str], tuple[bool, float, str]]


def load_order(folder: Path, *shared: Path) -> Order:
    """A key to sort written analyses by, for the grammar in these morphology folders."""
    if (file := folder / WEIGHTS).is_file():
        scorer = Scorer(read_weights(file))
        return lambda text: (GUESS in text, -scorer.score(text), text)
    unlikely, in_guesses = (
        [pattern for each in (folder, *shared) for pattern in _read_patterns(each / name)]
        for name in ("unlikely.txt", "unlikely-guesses.txt")
    )
    return _simplest_first(unlikely, unlikely + in_guesses)


def _read_patterns(file: Path) -> list[Regex]:
    patterns = []
    for number, line in enumerate(split_lines(read_text(file)) if file.is_file() else (), 1):
        if source := line.partition("#")[0].strip():
            patterns.append(compile_regex(source, partial(mistake, file, number)))
    return patterns


def _simplest_first(in_known: list[Regex], in_guesses: list[Regex]) -> Order:
    """Fewest morphs first. Each match of an unlikely pattern weighs as much as one more morph."""

    def order(text: str) -> tuple[bool, float, str]:
        weight, guessed = text.count("]") - text.count("]["), GUESS in text
        for pattern in in_guesses if guessed else in_known:
            weight += len(pattern.findall(text))
        return guessed, weight, text

    return order
