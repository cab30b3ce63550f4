"""The tokeniser's accuracy on a folder of gold files, with the experiments of Hurskainen et al."""

import argparse
import sys
from collections.abc import Iterator
from functools import reduce
from operator import or_
from pathlib import Path

from benchmarks.tables import SCORE_HEADS, score_cells, table
from tokeniser.errors import TokeniserError
from tokeniser.evaluation.gold import read_labels
from tokeniser.evaluation.scores import Score, judge
from tokeniser.explanation import known_roots
from tokeniser.files.reading import read_lines
from tokeniser.language.classes import KNOWN, VERB
from tokeniser.language.loader import load_rulebook
from tokeniser.language.rulebook import Rulebook
from tokeniser.language.sources import read_settings
from tokeniser.marker import Candidate, Marker
from tokeniser.matching.automaton import Automaton, Condition
from tokeniser.pipeline import Pipeline
from tokeniser.scanner import scan

OWN_GOLD = Path(__file__).parent / "gold"


class NoRootMarking(Marker):
    """Lets any word be a stem, so that the prefixes alone decide."""

    def __init__(self, rulebook: Rulebook) -> None:
        super().__init__(rulebook._replace(roots=[]))
        self._any_ending = reduce(or_, (ending.classes for ending in rulebook.stems.endings), 0)

    def candidates(self, form: str) -> list[Candidate]:
        guesses = super().candidates(form) or [(form, self._any_ending)]
        return [(base, classes | VERB | KNOWN) for base, classes in guesses]


def score(pipeline: Pipeline, gold: Path) -> Score:
    total = Score()
    for judged in judge(pipeline, read_lines(gold), str(gold)):
        total.add(judged)
    return total


def marking(pipeline: Pipeline, gold: Path) -> tuple[int, int, int]:
    """Counts of the words that a known root marks, the gold verbs, and their marked stems."""
    marked = verbs = stems = 0
    items = (item for rule in pipeline.rulebook.joins for item in rule.after_stem)
    suffixes = Automaton(map(Condition, items), pipeline.alphabet)

    def is_suffix(word: str) -> bool:
        return bool(suffixes.accepts([pipeline.classifier.read(word).pieces[1].symbol]))

    for line in read_lines(gold):
        text, spans = read_labels(line)
        marked += sum(bool(known_roots(pipeline, token.text)) for token in scan(text))
        for start, end in spans:
            words = text[start:end].split()
            while len(words) > 1 and is_suffix(words[-1]):
                words.pop()
            verbs += 1
            stems += bool(known_roots(pipeline, words[-1]))
    return marked, verbs, stems


def _tables(files: list[Path]) -> Iterator[str]:
    scores, stages, shares = [], [], []
    for gold in files:
        rulebook = load_rulebook(read_settings(gold.name.partition(".")[0]))
        whole, unsplit = Pipeline(rulebook), rulebook._replace(splits=[])
        scores.append([gold.stem, *score_cells(score(whole, gold))])
        for system, pipeline in {
            "no post-processor": Pipeline(unsplit),
            "prefixes alone": Pipeline(unsplit, NoRootMarking(rulebook)),
        }.items():
            stages.append([gold.stem, system, *score_cells(score(pipeline, gold))])
        marked, verbs, stems = marking(whole, gold)
        shares.append([gold.stem, _share(stems, verbs), _share(marked - stems, marked)])
    yield table(["gold", *SCORE_HEADS], scores)
    yield table(["gold", "system", *SCORE_HEADS], stages, names=2)
    yield table(["gold", "verbs with a known root", "over-marked candidates"], shares)


def _share(part: int, whole: int) -> str:
    return f"{part / max(whole, 1):.1%} ({part} of {whole})"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument(
        "folder", nargs="?", type=Path, default=OWN_GOLD, help="of LANG.txt or LANG.*.txt files"
    )
    parser.add_argument("--only", default="*.txt", metavar="GLOB", help="such as '*.check.txt'")
    arguments = parser.parse_args()
    files = sorted(arguments.folder.glob(arguments.only))
    if not files:
        sys.exit(f"{arguments.folder} has no gold files named {arguments.only}")
    if arguments.folder.resolve() == OWN_GOLD.resolve():
        print("Model-written sentences: these figures say nothing of accuracy on real text.\n")
    try:
        print(*_tables(files), sep="\n")
    except TokeniserError as error:
        sys.exit(str(error))


if __name__ == "__main__":
    main()
