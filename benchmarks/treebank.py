"""The verbs that we join, against those that follow from people's trees in UD Tswana."""

from argparse import ArgumentParser
from collections.abc import Iterable, Iterator
from itertools import groupby
from typing import NamedTuple

from benchmarks.needs import data_folder
from benchmarks.tables import SCORE_HEADS, score_cells, table
from benchmarks.upstream import public_file
from tokeniser import Tokeniser
from tokeniser.evaluation.scores import Score
from tokeniser.files.reading import read_lines


class Word(NamedTuple):
    number: int
    form: str
    upos: str
    features: str
    head: int
    relation: str


def read_trees(lines: Iterable[str]) -> Iterator[list[Word]]:
    for _, block in groupby(lines, lambda line: bool(line.strip())):
        rows = (line.split("\t") for line in block)
        if words := [
            Word(int(row[0]), row[1], row[3], row[5], int(row[6]), row[7].partition(":")[0])
            for row in rows
            if row[0].isdigit()
        ]:
            yield words


def verb_spans(words: list[Word]) -> list[tuple[int, int]]:
    """Each stem with the unbroken run of its prefixes. Only the tree decides, never a form."""
    spans = []
    for place, stem in enumerate(words):
        if stem.upos in ("VERB", "AUX") and stem.relation not in ("compound", "cop"):
            start = place
            while start and _is_prefix(words[start - 1], stem):
                start -= 1
            if start < place:
                spans.append((start, place + 1))
    return spans


def _is_prefix(word: Word, stem: Word) -> bool:
    if stem.relation == "fixed":  # a set phrase has no inner tree
        return word.number == stem.number - 1 and word.upos in ("PRON", "PART")
    # The prefixes of an auxiliary hang on the main verb, as the auxiliary does.
    if word.head != (stem.head if stem.relation == "aux" else stem.number):
        return False
    return (
        word.relation == "compound"
        or (word.upos == "PRON" and word.relation in ("expl", "nsubj", "obj", "iobj"))
        or (word.upos, word.relation) == ("PART", "mark")
        or "Polarity=Neg" in word.features
    )


def main() -> None:
    parser = ArgumentParser(description=__doc__)
    parser.add_argument("data", type=data_folder, metavar="DATA")
    parser.add_argument("--errors", action="store_true", help="list the verbs that differ")
    given = parser.parse_args()
    file = public_file(given.data, "UniversalDependencies/UD_Tswana-Popapolelo", "*.conllu")
    trees, tokeniser, score = list(read_trees(read_lines(file))), Tokeniser("tsn"), Score()
    for words in trees:
        forms = [word.form for word in words]
        wanted, found = set(verb_spans(words)), set(tokeniser.spans(forms))
        score.right += len(found & wanted)
        score.wrong += len(found - wanted)
        score.missed += len(wanted - found)
        for start, end in sorted(found ^ wanted) if given.errors else ():
            kind = "wrong" if (start, end) in found else "missed"
            print(kind, *forms[:start], f"[{' '.join(forms[start:end])}]", *forms[end:])
    row = ["UD Tswana", len(trees), *score_cells(score)]
    print(table(["treebank", "sentences", *SCORE_HEADS], [row]))


if __name__ == "__main__":
    main()
