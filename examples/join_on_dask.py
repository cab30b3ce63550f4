"""Join a corpus on a Dask cluster, into numbered files in a folder.

python examples/join_on_dask.py nso 'corpus/*.txt' joined --scheduler tcp://HOST:8786
"""

import argparse
import re

import dask.bag
import fsspec
from dask.bytes import read_bytes
from dask.delayed import Delayed, delayed
from distributed import Client

from tokeniser import Tokeniser
from tokeniser.files.reading import TextFile

ON_LOOPBACK = {
    "host": "127.0.0.1",
    "dashboard_address": "127.0.0.1:0",
    "scheduler_kwargs": {"dashboard": False},
}


def blocks_of(file: fsspec.core.OpenFile, size: str) -> list[Delayed]:
    """A file is cut at line ends, except in gzip or UTF-16, whose bytes do not show them."""
    with file as stream:
        head = stream.read(100)
    can_be_cut = not head.startswith((b"\x1f\x8b", b"\xff\xfe", b"\xfe\xff")) and b"\0" not in head
    _, (blocks,) = read_bytes(
        file.full_name, delimiter=b"\n", blocksize=size if can_be_cut else None, sample=False
    )
    return blocks


def join_block(block: bytes, name: str, tokeniser: Tokeniser) -> list[str]:
    """The commands' own reader unpacks the block and tells its encoding."""
    return [tokeniser.join(line.rstrip("\r\n")) for line in TextFile(name, [block]).lines()]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("language")
    parser.add_argument("corpus", help="text files that every worker can read, as a pattern")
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
    files = fsspec.open_files(arguments.corpus)
    system, folder = fsspec.core.url_to_fs(arguments.output)
    old_parts = {path for path in system.glob(f"{folder}/*.txt") if re.search(r"/\d+\.txt$", path)}
    if not files:
        parser.error(f"no file matches {arguments.corpus}")
    if old_parts.intersection(file.path for file in files):
        parser.error("the output would replace the corpus; give another folder")

    with Client(arguments.scheduler) if arguments.scheduler else Client(**ON_LOOPBACK):
        parts = [
            delayed(join_block)(block, file.path, tokeniser)
            for file in files
            for block in blocks_of(file, arguments.block)
        ]
        joined = dask.bag.from_delayed(parts) if parts else dask.bag.from_sequence([])
        written = joined.to_textfiles(
            f"{arguments.output}/*.txt", encoding="utf-8", last_endline=True
        )
    # An earlier run may have made more parts, which would pass for the end of this one.
    for path in old_parts.difference(written):
        system.rm_file(path)


if __name__ == "__main__":
    main()
