"""Print every figure of accuracy that the docs give, by running each benchmark in turn."""

import os
import shlex
import subprocess
import sys
from argparse import ArgumentParser
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from benchmarks.needs import SKIPPED, data_folder


class Benchmark(NamedTuple):
    name: str
    page: str  # under docs/
    command: str  # what follows `python -m`

    def arguments(self, data: Path) -> list[str]:
        return [
            str(data / part.removeprefix("DATA").lstrip("/")) if part.startswith("DATA") else part
            for part in shlex.split(self.command)
        ]


BENCHMARKS = [
    Benchmark("tokeniser", "accuracy.md", "benchmarks.accuracy DATA/gold --only '*.check.txt'"),
    Benchmark("everyday", "accuracy.md", "benchmarks.everyday DATA/gold"),
    Benchmark("foreign", "accuracy.md", "benchmarks.foreign DATA"),
    Benchmark("treebank", "accuracy.md", "benchmarks.treebank DATA"),
    Benchmark("stems", "accuracy.md", "benchmarks.joined_stems DATA"),
    Benchmark("tagger", "accuracy.md", "benchmarks.tagger DATA"),
    Benchmark("readings", "accuracy.md", "benchmarks.readings DATA --set report"),
    Benchmark("analysers", "accuracy.md", "benchmarks.analyser DATA"),
    Benchmark("news", "swahili.md and zulu.md", "benchmarks.masakhapos_words DATA"),
    Benchmark("zulu", "zulu.md", "benchmarks.zulu DATA"),
    Benchmark("stories", "zulu.md", "benchmarks.zulu_stories DATA"),
    Benchmark("mining", "zulu-meanings.md", "benchmarks.zulu_mining DATA"),
    Benchmark("bootstrap", "bootstrap.md", "benchmarks.bootstrap DATA"),
]


def run(benchmark: Benchmark, data: Path) -> tuple[bool, int]:
    """Passes its output on as it comes. Gives whether it worked, and how often it skipped."""
    print(f"## {benchmark.name}, in docs/{benchmark.page}\n\n$ python -m {benchmark.command}\n")
    command = [sys.executable, "-u", "-m", *benchmark.arguments(data)]
    settings, skipped = os.environ | {"PYTHONIOENCODING": "utf-8"}, 0
    sys.stdout.flush()
    with subprocess.Popen(command, stdout=subprocess.PIPE, encoding="utf-8", env=settings) as child:
        for line in child.stdout or ():
            print(line, end="", flush=True)
            skipped += line.startswith(SKIPPED)
    print()
    return not child.returncode, skipped


def main(arguments: Sequence[str] | None = None) -> None:
    names = [benchmark.name for benchmark in BENCHMARKS]
    parser = ArgumentParser(prog="python -m benchmarks.figures", description=__doc__)
    parser.add_argument("data", type=data_folder, metavar="DATA")
    parser.add_argument(
        "--only", nargs="+", choices=names, default=names, metavar="NAME", help="of: %(choices)s"
    )
    given = parser.parse_args(arguments)
    results = {each.name: run(each, given.data) for each in BENCHMARKS if each.name in given.only}
    if partly := [name for name, (_, skipped) in results.items() if skipped]:
        print(f"Some figures need other data (docs/sources.md), in: {', '.join(partly)}")
    if failed := [name for name, (worked, _) in results.items() if not worked]:
        sys.exit(f"These benchmarks failed: {', '.join(failed)}")


if __name__ == "__main__":
    main()
