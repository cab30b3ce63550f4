"""`tokeniser join` as a whole process: its start, its use of cores, and its memory."""

import subprocess
import sys
from collections.abc import Iterable, Iterator, Sequence
from itertools import islice, product
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple

from benchmarks.speed.passes import lines_of
from benchmarks.tables import table

# A child starts with its parent's peak memory, so a small process in between does the measuring.
_MEASURE = """
import resource, subprocess, sys, time
start = time.perf_counter()
subprocess.run(sys.argv[1:], check=True, stdout=subprocess.DEVNULL)
print(time.perf_counter() - start, resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)
"""
_SYLLABLES = [consonant + vowel for consonant in "bdfghklmnprstw" for vowel in "aeiou"]
_WORDS_A_LINE = 20


class Cost(NamedTuple):
    seconds: float  # by the clock
    megabytes: float  # at the peak


def cost_of(*arguments: object, rounds: int = 1) -> Cost:
    """That of the quickest run of Python with these arguments."""
    command = [sys.executable, "-c", _MEASURE, sys.executable, *map(str, arguments)]
    runs = [subprocess.run(command, capture_output=True, text=True) for _ in range(rounds)]
    if failure := next((run.stderr for run in runs if run.returncode), None):
        sys.exit(failure)
    seconds, peak = min(tuple(map(float, run.stdout.split())) for run in runs)
    return Cost(seconds, peak / (2**20 if sys.platform == "darwin" else 2**10))


def made_up_lines(words: int) -> Iterator[str]:
    """No two words are alike, so that no cache can help."""
    distinct = islice(map("".join, product(_SYLLABLES, repeat=5)), words)
    while line := " ".join(islice(distinct, _WORDS_A_LINE)):
        yield line


def command_tables(language: str, text: Path, all_texts: Sequence[Path], words: int) -> str:
    lines = lines_of(text)
    with TemporaryDirectory() as folder:

        def joining(content: Iterable[str], *options: object, rounds: int = 1) -> Cost:
            file = Path(folder, "text.txt")
            with file.open("w", encoding="utf-8") as stream:
                stream.writelines(f"{line}\n" for line in content)
            return cost_of("-m", "tokeniser", "join", "-l", language, *options, file, rounds=rounds)

        start = joining(lines[:1], rounds=5)
        spacys = cost_of("-c", "import spacy; spacy.blank('tn')", rounds=5)
        once, tenfold = joining(lines, rounds=3), joining(lines * 10, rounds=3)
        one_job, two_jobs = joining(lines * 100), joining(lines * 100, "--jobs", 2)
        all_lines = [line for each in all_texts for line in lines_of(each)]
        real, made_up = joining(all_lines), joining(made_up_lines(words))
    times = [
        (name, f"{ours.seconds:.2f}", f"{other.seconds:.2f}", f"{ours.seconds / other.seconds:.2f}")
        for name, ours, other in (
            ("one sentence, against starting spaCy", start, spacys),
            ("ten times the text, against once", tenfold, once),
            ("two jobs against one, on 100 times the text", two_jobs, one_job),
        )
    ]
    memory = [
        (name, f"{cost.megabytes:.0f}", f"{cost.megabytes / start.megabytes:.1f}")
        for name, cost in (
            ("one sentence", start),
            (f"{sum(len(line.split()) for line in all_lines):,} words of real text", real),
            ("100 times the text", one_job),
            (f"{words:,} distinct made-up words", made_up),
        )
    ]
    return "\n".join(
        [
            table(("`tokeniser join`", "seconds", "against", "ratio"), times),
            table(("`tokeniser join`", "peak MB", "times one sentence's"), memory),
        ]
    )
