"""Accuracy on everyday writing, made by respelling and running together the tune sentences."""

import argparse
import sys
import tomllib
from collections.abc import Iterable, Iterator
from pathlib import Path
from random import Random
from typing import NamedTuple

import regex

from tokeniser.errors import TokeniserError
from tokeniser.evaluation.scores import Judged, Score, judge
from tokeniser.files.reading import read_lines
from tokeniser.language.loader import load_rulebook
from tokeniser.language.sources import read_settings
from tokeniser.pipeline import Pipeline

HABITS = Path(__file__).with_suffix(".toml")
UNCHANGED, ALL = "unchanged", "all at once"
_PART = r"['’‘ʼ]?\p{L}[\p{L}\p{M}]*(?:[-'’‘ʼ]\p{L}[\p{L}\p{M}]*)*"
_VERB = regex.compile(rf"{_PART}(?:_{_PART})+")
_CONTEXT = 30  # characters on each side of an error


class Habit(NamedTuple):
    """One thing that writers do, to a `share` of the places where they could."""

    kind: str
    in_verbs: bool
    find: regex.Pattern[str]
    put: list[str]
    share: float


class Writer:
    """Rewrites gold lines of one language. The joiners that are left mark the right answer."""

    def __init__(self, language: str, habits: Path = HABITS) -> None:
        data = tomllib.loads(habits.read_text(encoding="utf-8"))
        self._enclitics = data["after_stem"].get(language, [])
        self.kinds = list(dict.fromkeys(habit["kind"] for habit in data["habit"]))
        self.habits = [
            Habit(
                habit["kind"],
                "in_verbs" in habit,
                regex.compile(habit.get("in_verbs") or habit["in_text"], regex.IGNORECASE),
                habit["put"],
                habit["share"],
            )
            for habit in data["habit"]
            if language in habit.get("languages", [language])
        ]

    def rewrite(self, lines: Iterable[str], kind: str, seed: int) -> Iterator[str]:
        habits = [habit for habit in self.habits if kind in (habit.kind, ALL)]
        for line in lines:
            random = Random(f"{seed} {line}")
            for habit in habits:
                line = self._apply(habit, line, random)
            yield line

    def _apply(self, habit: Habit, line: str, random: Random) -> str:
        def replace(match: regex.Match[str]) -> str:
            if random.random() >= habit.share:
                return match[0]
            new = match.expand(random.choice(habit.put))
            return _capitalised(new) if match[0][:1].isupper() else new

        def in_verb(verb: regex.Match[str]) -> str:
            parts = verb[0].split("_")
            enclitics: list[str] = []
            while len(parts) > 1 and parts[-1].lower() in self._enclitics:
                enclitics.insert(0, parts.pop())
            return "_".join([habit.find.sub(replace, "_".join(parts)), *enclitics])

        return _VERB.sub(in_verb, line) if habit.in_verbs else habit.find.sub(replace, line)


def _capitalised(text: str) -> str:
    return regex.sub(r"\p{Ll}|\p{Lu}", lambda letter: letter[0].upper(), text, count=1)


def judged_by_kind(language: str, files: list[Path], seeds: int) -> dict[str, list[Judged]]:
    """The lines of the gold files as they are, with each kind of habit, and with all kinds."""
    pipeline = Pipeline(load_rulebook(read_settings(language)))
    writer = Writer(language)
    lines = [line for file in files for line in read_lines(file)]
    judged = {UNCHANGED: list(judge(pipeline, lines, language))}
    for kind in [*dict.fromkeys(habit.kind for habit in writer.habits), ALL]:
        rewritten = (line for seed in range(seeds) for line in writer.rewrite(lines, kind, seed))
        judged[kind] = list(judge(pipeline, rewritten, language))
    return judged


def f1(lines: list[Judged]) -> float:
    score = Score()
    for line in lines:
        score.add(line)
    return score.f1.value


def _errors(lines: list[Judged]) -> Iterator[str]:
    for line in lines:
        for kind, start, end, cause in line.errors:
            left, right = line.text[max(0, start - _CONTEXT) : start], line.text[end:][:_CONTEXT]
            yield f"{line.file}\t{kind}\t{left}[{line.text[start:end]}]{right}\t{cause}"


def _report(gold: dict[str, list[Path]], seeds: int, errors_of: str | None) -> Iterator[str]:
    kinds = [UNCHANGED, *Writer(next(iter(gold))).kinds, ALL]
    rows = [f"| language | {' | '.join(kinds)} |", "|---|" + "--:|" * len(kinds)]
    for language, files in gold.items():
        try:
            judged = judged_by_kind(language, files, seeds)
        except TokeniserError as error:
            print(f"{language} is left out: {error}", file=sys.stderr)
            continue
        yield from dict.fromkeys(_errors(judged.get(errors_of or "", [])))
        cells = (f"{f1(judged[kind]):.1f}" if kind in judged else "–" for kind in kinds)
        rows.append(f"| {language} | {' | '.join(cells)} |")
    yield from rows


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path, help="of LANG.tune.txt files")
    parser.add_argument("-l", "--language", default="*", help="only this one")
    parser.add_argument("--set", choices=("tune", "news-tune"), default="tune")
    parser.add_argument("--seeds", type=int, default=3, help="how often each line is rewritten")
    parser.add_argument(
        "--errors",
        choices=[UNCHANGED, *Writer("").kinds, ALL],
        help="list the errors of this kind",
    )
    arguments = parser.parse_args()
    gold: dict[str, list[Path]] = {}
    for file in sorted(arguments.folder.glob(f"{arguments.language}.{arguments.set}.txt")):
        gold.setdefault(file.name.partition(".")[0], []).append(file)
    if not gold:
        sys.exit(
            f"{arguments.folder} has no gold files named {arguments.language}.{arguments.set}.txt"
        )
    print(*_report(gold, arguments.seeds, arguments.errors), sep="\n")


if __name__ == "__main__":
    main()
