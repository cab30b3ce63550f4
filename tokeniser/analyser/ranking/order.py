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
    files = filter(Path.is_file, (each / "unlikely.txt" for each in (folder, *shared)))
    return _simplest_first([pattern for file in files for pattern in _read_patterns(file)])


def _read_patterns(file: Path) -> list[Regex]:
    patterns = []
    for number, line in enumerate(split_lines(read_text(file)), 1):
        if source := line.partition("#")[0].strip():
            patterns.append(compile_regex(source, partial(mistake, file, number)))
    return patterns


def _simplest_first(unlikely: list[Regex]) -> Order:
    """Fewest morphs first. Each match of a pattern weighs as much as one more morph."""

    def order(text: str) -> tuple[bool, float, str]:
        weight = text.count("]") - text.count("][")
        for pattern in unlikely:
            weight += len(pattern.findall(text))
        return GUESS in text, weight, text

    return order
