"""Join a corpus on a Dask cluster, into numbered files in a folder.

python examples/join_on_dask.py nso 'corpus/*.txt' joined --scheduler tcp://HOST:8786
"""

import argparse

import dask.bag
from distributed import Client

from tokeniser import Tokeniser

ON_LOOPBACK = {
    "host": "127.0.0.1",
    "dashboard_address": "127.0.0.1:0",
    "scheduler_kwargs": {"dashboard": False},
}


def join_lines(lines: list[str], tokeniser: Tokeniser) -> list[str]:
    return [tokeniser.join(line.rstrip("\r\n")) for line in lines]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("language")
    parser.add_argument("corpus", help="UTF-8 files that every worker can read, as a pattern")
    parser.add_argument("output", help="a folder that every worker can write to")
    parser.add_argument("--roots", action="append", default=[], help="needed on this machine only")
    parser.add_argument("--rules", action="append", default=[], help="needed on this machine only")
    parser.add_argument(
        "--scheduler", help="its address (default: start a cluster on this machine)"
    )
    parser.add_argument("--block", default="16MB", help="the text in one task")
    arguments = parser.parse_args()

    # It pickles as its settings, with the text of the user's files.
    tokeniser = Tokeniser(arguments.language, roots=arguments.roots, rules=arguments.rules)
    with Client(arguments.scheduler) if arguments.scheduler else Client(**ON_LOOPBACK):
        lines = dask.bag.read_text(arguments.corpus, arguments.block, encoding="utf-8")
        joined = lines.map_partitions(join_lines, tokeniser)
        joined.to_textfiles(f"{arguments.output}/*.txt", encoding="utf-8", last_endline=True)


if __name__ == "__main__":
    main()
