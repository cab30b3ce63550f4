"""How well `bootstrap` learns nouns and verbs, beside a CRF that is taught the same examples."""

from argparse import ArgumentParser
from collections.abc import Callable, Collection, Sequence
from functools import cache
from pathlib import Path
from statistics import mean
from typing import NamedTuple

from benchmarks.bootstrap_crf import train_crf
from benchmarks.bootstrap_nouns import plain_nouns, split, stems_of
from benchmarks.bootstrap_trainer import Segmenter, learn, share_right, train
from benchmarks.bootstrap_words import CORPORA, TAUGHT, Draw, Word, draw, examples_of, read_words
from benchmarks.needs import SKIPPED, data_folder
from benchmarks.tables import table

_SYSTEMS = {"bootstrap": learn, "CRF": train_crf}
_SEEDS = range(5)  # development and the tests draw from 100 up
_TIMED_DRAWS = 2
_SIZES = 10, 24, 50, 2 * TAUGHT
_GROUPS: dict[str, Callable[[Word], bool]] = {
    "nouns": lambda word: word.kind == "nouns",
    "verbs": lambda word: word.kind == "verbs",
    "no sound change": lambda word: not word.has_sound_change,
}


class Setting(NamedTuple):
    name: str
    stems: Collection[str]
    draws: list[Draw]

    def taught(self, system: str, size: int) -> list[tuple[Segmenter, list[Word]]]:
        """For each draw, the system after so many examples, and the words to test it on."""
        return [
            (cache(_SYSTEMS[system](examples_of(lesson[:size]), self.stems)), test)
            for lesson, test in self.draws
        ]


def main(arguments: Sequence[str] | None = None) -> None:
    parser = ArgumentParser(prog="python -m benchmarks.bootstrap", description=__doc__)
    parser.add_argument("data", type=data_folder, metavar="DATA")
    parser.add_argument("--picture", metavar="PNG", help="also draw the learning curves")
    given = parser.parse_args(arguments)
    if settings := _settings(given.data):
        print(_accuracy(settings))
        print(_corrections(settings))
    if (zulu := given.data / CORPORA["Zulu"]).exists():
        print(_plain_nouns(zulu))
    if settings and given.picture:
        from benchmarks.bootstrap_picture import draw_curves

        draw_curves({each.name: _curves(each) for each in settings}, _SIZES, given.picture)


def _settings(data: Path) -> list[Setting]:
    settings = []
    for language, corpus in CORPORA.items():
        if not (data / corpus).exists():
            print(f"{SKIPPED}{language} needs {data / corpus}: run python -m benchmarks.data")
            continue
        words, stems = read_words(data, language)
        print(f"{language}: {len(words):,} nouns and verbs, with {len(stems):,} stems\n")
        draws = [draw(words, seed) for seed in _SEEDS]
        settings.append(Setting(f"{language}, stems listed", stems, draws))
        settings.append(Setting(f"{language}, no stems", (), draws))
    return settings


def _accuracy(settings: list[Setting]) -> str:
    rows = []
    for setting in settings:
        for system in _SYSTEMS:
            runs = setting.taught(system, 2 * TAUGHT)
            shares = [share_right(best, test) for best, test in runs]
            overall = f"{mean(shares):.1f} ({min(shares):.1f}–{max(shares):.1f})"
            groups = (
                mean(share_right(best, list(filter(belongs, test))) for best, test in runs)
                for belongs in _GROUPS.values()
            )
            rows.append([setting.name, system, overall, *(f"{each:.1f}" for each in groups)])
    return table(["words", "system", "all (worst and best draw)", *_GROUPS], rows, names=2)


def _curves(setting: Setting) -> dict[str, list[float]]:
    return {
        system: [mean(share_right(*run) for run in setting.taught(system, size)) for size in _SIZES]
        for system in _SYSTEMS
    }


def _corrections(settings: list[Setting]) -> str:
    rows = []
    for name, stems, draws in settings:
        runs = [train(lesson, stems) for lesson, _ in draws[:_TIMED_DRAWS]]
        seconds = [each for run in runs for each in run.seconds]
        unfitted = sum(run.unfitted for run in runs)
        rows.append([name, len(seconds), unfitted, f"{mean(seconds):.2f}", f"{max(seconds):.2f}"])
    return table(["words", "corrections", "not fitted", "mean CPU seconds", "worst"], rows)


def _plain_nouns(corpus: Path) -> str:
    nouns = plain_nouns(corpus)
    asked, unseen = split(nouns)
    groups = unseen, [noun for noun in unseen if noun.has_sound_change]
    rows = []
    for name, with_rules in ("with rules", True), ("concatenation only", False):
        best, seconds, unfitted = train(asked, stems_of(nouns), with_rules)
        shares = (f"{share_right(best, group):.1f}" for group in groups)
        rows.append([name, len(seconds), unfitted, *shares])
    heads = f"unseen ({len(unseen)})", f"with a sound change ({len(groups[1])})"
    return table([f"{len(asked)} plain Zulu nouns", "corrections", "not fitted", *heads], rows)


if __name__ == "__main__":
    main()
