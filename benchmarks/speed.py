"""The tokeniser's speed and memory beside other tokenisers, as ratios from one run.

None of the others joins verbs: they do less work, and show what a pipeline pays already.
"""

import argparse
import gc
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path

import spacy
from nltk.tokenize import NLTKWordTokenizer
from sacremoses import MosesTokenizer

from tokeniser import Tokeniser
from tokeniser.files.reading import read_lines

Work = Callable[[str], object]

SAMPLE = Path(__file__).parent.parent / "examples" / "nso.txt"
_SPACY, _SPACY_OFFSETS = "spaCy blank tn", "spaCy blank tn, offsets read"
_OUR_OFFSETS = "Tokeniser.tokenise, offsets read"
# A child starts with its parent's peak memory, so a small process in between does the measuring.
_MEASURE = """
import resource, subprocess, sys, time
start = time.perf_counter()
subprocess.run(sys.argv[1:], check=True, stdout=subprocess.DEVNULL)
print(time.perf_counter() - start, resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)
"""


def _our_offsets(language: str) -> Work:
    tokenise = Tokeniser(language).tokenise
    return lambda line: [(token.start, token.end) for token in tokenise(line)]


def _spacy_offsets() -> Work:
    tokenise = spacy.blank("tn").tokenizer
    return lambda line: [(token.idx, token.idx + len(token)) for token in tokenise(line)]


def _contenders(language: str) -> dict[str, Callable[[], Work]]:
    """Each entry makes a new tokeniser, so that every round starts with empty caches."""
    contenders: dict[str, Callable[[], Work]] = {
        "Tokeniser.join": lambda: Tokeniser(language).join,
        _SPACY: lambda: spacy.blank("tn").tokenizer,
        _OUR_OFFSETS: lambda: _our_offsets(language),
        _SPACY_OFFSETS: _spacy_offsets,
        "sacremoses": lambda: MosesTokenizer().tokenize,
        "NLTK": lambda: NLTKWordTokenizer().tokenize,
        "str.split": lambda: str.split,
    }
    try:
        from blingfire import text_to_words
    except (ImportError, OSError):  # it has no build for ARM
        print("BlingFire does not load on this machine, and is left out.\n")
        return contenders
    return contenders | {"BlingFire": lambda: text_to_words}


def _two_passes(work: Work, lines: list[str]) -> list[float]:
    """The CPU seconds with empty caches, and then with full ones."""
    gc.collect()
    gc.freeze()  # or the libraries loaded here would slow each other's garbage collection
    seconds = []
    for _ in range(2):
        start = time.process_time()
        for line in lines:
            work(line)
        seconds.append(time.process_time() - start)
    return seconds


def library_table(language: str, lines: list[str], rounds: int) -> None:
    contenders = _contenders(language)
    runs = [
        {name: _two_passes(make(), lines) for name, make in contenders.items()}
        for _ in range(rounds)
    ]
    first, second = (
        {name: min(run[name][which] for run in runs) for name in contenders} for which in (0, 1)
    )
    words = sum(len(line.split()) for line in lines)
    print(f"| {words:,} words | words a second | times spaCy's | the same, second pass |")
    print("|---|--:|--:|--:|")
    for name in contenders:
        spacys = _SPACY_OFFSETS if name in (_OUR_OFFSETS, _SPACY_OFFSETS) else _SPACY
        ratios = f"{first[spacys] / first[name]:.2f} | {second[spacys] / second[name]:.2f}"
        print(f"| {name} | {words / first[name]:,.0f} | {ratios} |")


def _run(rounds: int, *arguments: object) -> tuple[float, float]:
    """The best wall-clock seconds of a Python command, and its peak megabytes."""
    command = [sys.executable, "-c", _MEASURE, sys.executable, *map(str, arguments)]
    seconds, peak = min(
        tuple(map(float, subprocess.check_output(command).split())) for _ in range(rounds)
    )
    return seconds, peak / (2**20 if sys.platform == "darwin" else 2**10)


def command_table(language: str, lines: list[str], rounds: int) -> None:
    join = ("-m", "tokeniser", "join", "-l", language)
    text = "\n".join(lines) + "\n"
    with tempfile.TemporaryDirectory() as folder:

        def file(name: str, content: str) -> Path:
            (Path(folder) / name).write_text(content, encoding="utf-8")
            return Path(folder) / name

        start, _ = _run(rounds, *join, file("sentence", lines[0]))
        spacy_start, _ = _run(rounds, "-c", "import spacy; spacy.blank('tn')")
        once, once_peak = _run(rounds, *join, file("once", text))
        tenfold, tenfold_peak = _run(rounds, *join, file("tenfold", text * 10))
        large = file("large", text * 40)
        one_job, _ = _run(rounds, *join, large)
        two_jobs, _ = _run(rounds, *join, "--jobs", 2, large)
    print("\n| tokeniser join | measured | against | ratio |\n|---|--:|--:|--:|")
    for name, measured, against, unit in (
        ("one sentence, against starting spaCy", start, spacy_start, "s"),
        ("one job, against two, on 40 times the input", one_job, two_jobs, "s"),
        ("time on ten times the input", tenfold, once, "s"),
        ("memory on ten times the input", tenfold_peak, once_peak, "MB"),
    ):
        print(
            f"| {name} | {measured:.2f} {unit} | {against:.2f} {unit} | {measured / against:.2f} |"
        )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("text", nargs="?", type=Path, default=SAMPLE)
    parser.add_argument("-l", "--language", default="nso")
    parser.add_argument("--rounds", type=int, default=3, help="the best of them is reported")
    arguments = parser.parse_args()
    lines = [line.rstrip("\r\n") for line in read_lines(arguments.text)]
    print("None of the other tokenisers joins verbs.\n")
    library_table(arguments.language, lines, arguments.rounds)
    command_table(arguments.language, lines, arguments.rounds)


if __name__ == "__main__":
    main()
