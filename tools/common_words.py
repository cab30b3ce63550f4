"""Write a language's list of common words, by which a wrong `-l` is noticed."""

import argparse
from collections import Counter
from itertools import groupby
from pathlib import Path

from tokeniser.files.reading import read_lines
from tokeniser.language.identifying import plain_words

_SIZE = 250


def common_words(files: list[Path]) -> str:
    """Each file counts alike, so that one kind of text does not crowd out the others."""
    frequencies: Counter[str] = Counter()
    for file in files:
        counts = Counter(word for line in read_lines(file) for word in plain_words(line))
        total = counts.total() * len(files)
        frequencies.update({word: 10**9 * count // total for word, count in counts.items()})
    groups = groupby(frequencies.most_common(_SIZE), lambda entry: round(entry[1] / 10**5))
    rows = (f"{count} {' '.join(sorted(word for word, _ in group))}\n" for count, group in groups)
    return "# Uses in 10,000 words, then the words. Made by tools/common_words.py.\n" + "".join(
        rows
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("texts", nargs="+", type=Path)
    print(common_words(parser.parse_args().texts), end="")


if __name__ == "__main__":
    main()
