"""How often the last word of a verb that we join is a verb to the taggers of MasakhaPOS."""

from argparse import ArgumentParser
from collections import Counter
from collections.abc import Iterable

from benchmarks.masakhapos import Tagged, read_tagged
from benchmarks.needs import data_folder
from benchmarks.tables import share, table
from tokeniser import Tokeniser

_VERBAL = ("VERB", "AUX")
_SHORT = 2  # letters: most stems as short as this are copulas, and spelt like a concord


def tags_by_place(tokeniser: Tokeniser, sentences: Iterable[Tagged]) -> dict[str, Counter[str]]:
    """The people's tags, counted by what the tokeniser made of the word."""
    counts: dict[str, Counter[str]] = {
        place: Counter() for place in ("long stem", "short stem", "prefix", "outside")
    }
    for words, tags in sentences:
        places = ["outside"] * len(words)
        for start, end in tokeniser.spans(words):
            places[start:end] = ["prefix"] * (end - start)
            places[end - 1] = "long stem" if len(words[end - 1]) > _SHORT else "short stem"
        for place, tag in zip(places, tags, strict=True):
            if tag != "PUNCT":
                counts[place][tag] += 1
    return counts


def _row(name: str, tags: Counter[str]) -> list[str]:
    verbs = sum(tags[tag] for tag in _VERBAL)
    return [name, f"{tags.total():,}", f"{verbs:,}", share(verbs, tags.total())]


def main() -> None:
    parser = ArgumentParser(description=__doc__)
    parser.add_argument("data", type=data_folder, metavar="DATA")
    data = parser.parse_args().data
    sentences = [*read_tagged(data, "tsn", "train"), *read_tagged(data, "tsn", "dev")]
    counts = tags_by_place(Tokeniser("tsn"), sentences)
    rows = [
        _row("stems of joined verbs", counts["long stem"] + counts["short stem"]),
        _row("those of three letters or more", counts["long stem"]),
        _row("those of one or two letters", counts["short stem"]),
        _row("prefixes in joined verbs", counts["prefix"]),
        _row("words that are left unjoined", counts["outside"]),
    ]
    print(table(["words", "count", "tagged VERB or AUX", "per cent"], rows))


if __name__ == "__main__":
    main()
