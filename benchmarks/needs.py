"""What a benchmark says when its data is not there."""

from argparse import ArgumentTypeError
from pathlib import Path

SKIPPED = "skipped: "


def has(file: Path, figure: str) -> bool:
    """Whether a file that is not among the downloads is there. If not, a line says what is lost."""
    if not file.exists():
        print(f"{SKIPPED}{figure} needs {file}, which benchmarks.data does not download")
    return file.exists()


def data_folder(name: str) -> Path:
    """The type of a DATA argument."""
    if not all(Path(name, part).is_dir() for part in ("upstream", "gold")):
        raise ArgumentTypeError(
            f"{name} lacks upstream/ or gold/: fill it with python -m benchmarks.data {name}"
        )
    return Path(name)
