"""Download the public text that the benchmarks read, and rebuild the gold files from it."""

import sys
from argparse import ArgumentParser, ArgumentTypeError
from collections.abc import Iterator, Sequence
from pathlib import Path
from urllib.parse import urlsplit

from benchmarks.data.rebuild import copy_to_short_paths, rebuild_gold
from benchmarks.upstream import File
from tokeniser.errors import TokeniserError
from tokeniser.files.datafiles import read_toml

SHIPPED = Path(__file__).parent
_GITHUB = "https://raw.githubusercontent.com"
_FAILURES_SHOWN = 10
_RESUME = "Run the same command again to go on: it keeps the files that it has."


def read_hashes(file: Path) -> dict[File, str]:
    rows = (line.split("\t") for line in file.read_text(encoding="utf-8").splitlines())
    return {(repository, commit, path): sha256 for repository, commit, path, sha256 in rows}


def licences() -> Iterator[str]:
    listed = read_toml(SHIPPED / "sources.toml")
    for licence, allows in listed["allows"].items():
        yield f"{licence}: {allows}"
        for repository, source in listed["source"].items():
            if source["licence"] == licence:
                version = f" ({licence} {source['version']})" if "version" in source else ""
                yield f"  {repository}{version}\n    {source['holds']}, by {source['by']}"


def make(data: Path, source: str, shipped: Path) -> None:
    try:
        from benchmarks.data.download import download
    except ModuleNotFoundError as error:
        raise TokeniserError(f"{error.name} is missing: pip install '.[benchmarks]'") from error
    hashes = read_hashes(shipped / "files.tsv")
    label_files = sorted((shipped / "labels").glob("*.tsv"))
    for folder, files in {"upstream": [shipped / "files.tsv"], "labels": label_files}.items():
        (data / folder).mkdir(parents=True, exist_ok=True)
        for file in files:
            (data / folder / file.name).write_bytes(file.read_bytes())
    terms = "\n".join(licences()) + "\n"
    (data / "LICENCES.txt").write_text(terms, encoding="utf-8")
    print(terms, flush=True)

    failures = download(hashes, source, data / "upstream")
    copy_to_short_paths(data, hashes.keys() - failures.keys())
    unbuilt = [file.stem for file in label_files if not rebuild_gold(data, file, failures.keys())]
    print(
        f"{data} holds {len(hashes) - len(failures)} of {len(hashes)} public files, "
        f"and {len(label_files) - len(unbuilt)} of {len(label_files)} gold files were rebuilt."
    )
    if failures:
        raise TokeniserError("\n".join(_failure_report(failures, unbuilt, source)))


def _failure_report(failures: dict[File, str], unbuilt: list[str], source: str) -> Iterator[str]:
    yield f"these files could not be had from {source}"
    for file, cause in list(failures.items())[:_FAILURES_SHOWN]:
        yield f"  {'/'.join(file)}: {cause}"
    if len(failures) > _FAILURES_SHOWN:
        yield f"  and {len(failures) - _FAILURES_SHOWN} more"
    if unbuilt:
        yield f"These gold files need them: {', '.join(unbuilt)}"
    yield _RESUME


def _address(text: str) -> str:
    parts = urlsplit(text)
    if parts.scheme not in ("http", "https") or not parts.hostname:
        raise ArgumentTypeError(f"'{text}' is no address: it must begin with http:// or https://")
    return text


def main(arguments: Sequence[str] | None = None, shipped: Path = SHIPPED) -> None:
    parser = ArgumentParser(prog="python -m benchmarks.data", description=__doc__)
    parser.add_argument("data", type=Path, metavar="DATA", help="the folder to fill")
    parser.add_argument(
        "--source",
        type=_address,
        default=_GITHUB,
        metavar="URL",
        help="a server with the files at URL/OWNER/REPOSITORY/COMMIT/PATH (default: %(default)s)",
    )
    given = parser.parse_args(arguments)
    try:
        make(given.data, given.source, shipped)
    except TokeniserError as error:
        sys.exit(f"error: {error}")
    except OSError as error:
        sys.exit(f"error: cannot write to {given.data}: {error.strerror or error}")
    except KeyboardInterrupt:
        print(f"Stopped. {_RESUME}", file=sys.stderr)
        sys.exit(130)
