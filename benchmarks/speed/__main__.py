"""Print every figure of speed and memory that the docs give."""

import shutil
import warnings
from argparse import ArgumentParser
from pathlib import Path

from benchmarks import analyser_speed
from benchmarks.needs import SKIPPED
from benchmarks.speed.command import command_tables
from benchmarks.speed.library import library_table
from tokeniser import InputWarning

_SAMPLE = Path(__file__).parents[2] / "examples" / "nso.txt"
_ANALYSERS = ["nso", "kua", "swa"]
_PARTS = ["library", "command", "analysers"]


def main() -> None:
    parser = ArgumentParser(prog="python -m benchmarks.speed", description=__doc__)
    parser.add_argument(
        "data", nargs="?", type=Path, default=_SAMPLE, metavar="DATA", help="or a text of your own"
    )
    parser.add_argument("-l", "--language", default="nso")
    parser.add_argument("--only", nargs="+", choices=_PARTS, default=_PARTS)
    parser.add_argument("--rounds", type=int, default=5, help="the best of them is reported")
    parser.add_argument("--words", type=int, help="made up (default: ten million with DATA)")
    given = parser.parse_args()
    has_data = given.data.is_dir()
    text = given.data / "text" / given.language / "government.txt" if has_data else given.data
    if not text.is_file():
        parser.error(f"there is no {text}: name a text, or a folder filled by benchmarks.data")
    warnings.simplefilter("ignore", InputWarning)
    if "library" in given.only:
        print("None of the other tokenisers joins verbs.\n")
        print(library_table(given.language, text, given.rounds), flush=True)
    if "command" in given.only:
        texts = sorted(text.parent.glob("*.txt")) if has_data else [text]
        words = given.words or (10_000_000 if has_data else 100_000)
        print(command_tables(given.language, text, texts, words), flush=True)
    if "analysers" in given.only and has_data:
        if not shutil.which("flookup"):
            print(f"{SKIPPED}the analysers' speed needs flookup, which comes with foma")
        elif not analyser_speed.report_all(given.data, _ANALYSERS):
            parser.exit(1, "analyse and flookup disagree\n")


if __name__ == "__main__":
    main()
