"""Make the gold files, which we may not ship, from their labels and the public files."""

from collections.abc import Iterator, Set
from pathlib import Path

from benchmarks.upstream import File, path_of, rows_of, text_of


def gold_lines(data: Path, labels: Path) -> Iterator[str]:
    for file, (start, length, *gaps) in rows_of(labels):
        letters = list(text_of(data, file)[int(start) : int(start) + int(length)])
        for gap in "".join(gaps).split():
            letters[int(gap)] = "_"
        yield "".join(letters) + "\n"


def rebuild_gold(data: Path, labels: Path, lacking: Set[File] = frozenset()) -> Path | None:
    """Writes nothing if a source is lacking, as part of a set would give another figure."""
    if any(file in lacking for file, _ in rows_of(labels)):
        return None
    gold = data / "gold" / f"{labels.stem}.txt"
    gold.parent.mkdir(exist_ok=True)
    lines = _in_order(list(gold_lines(data, labels)), labels.with_suffix(".order"))
    gold.write_bytes("".join(lines).encode())
    return gold


def _in_order(lines: list[str], order: Path) -> list[str]:
    """Labels are sorted by source, but most sets were drawn in another order, which a file gives.

    Rows that were added since go last.
    """
    drawn = order.read_text(encoding="utf-8").split() if order.exists() else []
    places = {int(row): place for place, row in enumerate(drawn)}
    return [lines[row] for row in sorted(range(len(lines)), key=lambda row: places.get(row, row))]


# Files that commands in the docs name by a short path: the end of the public file's path, and
# how many lines of credit at its top are left out.
_COPIES = {
    "text/nso/government.txt": ("subsets/nso/f025.txt", 2),
    "zul/annotated.tsv": ("SADII.ZU.Morph_Lemma_POS.1.0.0.TRAIN.CTexT.TG.2021-09-30.txt", 0),
}


def copy_to_short_paths(data: Path, files: Set[File]) -> None:
    for name, (ending, credit) in _COPIES.items():
        for file in files:
            if file[-1].endswith(ending):
                content = path_of(data, file).read_bytes()
                (data / name).parent.mkdir(parents=True, exist_ok=True)
                (data / name).write_bytes(content.split(b"\n", credit)[-1])
