"""Headwords, polarity and analyses in context: python -m benchmarks.readings DATA [-l LANG]

The labels are model-labelled. Errors are shown for the work sets only, so that the report sets
go on telling how the rules do on text that they were not written for.
"""

import re
import unicodedata
from argparse import ArgumentParser
from collections import Counter
from collections.abc import Sequence
from itertools import product
from pathlib import Path
from typing import NamedTuple

from benchmarks.needs import SKIPPED, data_folder
from benchmarks.upstream import path_of
from benchmarks.verb_labels import LABELS, SETS, Label, read_labels
from tokeniser import Analysis, AnnotatedToken, Annotator

# The headword accounts for the root and its extensions, and the rest are the same in any reading.
_UNJUDGED = re.compile(r"VRoot|(?!Pass)\w+Ext|VT|IV|Stab|Misspelt|ATT|NEW|LEX")


class Judged(NamedTuple):
    label: Label
    token: AnnotatedToken

    @property
    def headword_is_right(self) -> bool:
        right = unicodedata.normalize("NFC", self.label.headword).split("/")
        return self.token.upos in ("VERB", "AUX") and self.token.headword in right

    @property
    def is_negative(self) -> bool:
        return self.token.features.get("Polarity") == "Neg"

    @property
    def analysis_is_right(self) -> bool:
        analysis = self.token.analysis
        if not analysis or not self.headword_is_right:
            return False
        return sorted(judged_tags(analysis)) in tag_lists(self.label.tags)

    @property
    def is_right(self) -> bool:
        whole = self.analysis_is_right if self.label.tags else self.headword_is_right
        return whole and self.is_negative == (self.label.polarity == "Neg")


def judged_tags(analysis: Analysis) -> list[str]:
    """Such as SC.2 and VTPerf."""
    tags = re.findall(r"\[(\D\w*)\](?:\[(\d\w*)\])?", analysis.text)
    return [f"{tag}.{of}" if of else tag for tag, of in tags if not _UNJUDGED.fullmatch(tag)]


def tag_lists(tags: str) -> list[list[str]]:
    """What a label allows: `SC.8/10` is either class, and `Cons?` may be absent."""
    choices = []
    for term in tags.split():
        tag, dot, options = term.removesuffix("?").rpartition(".")
        choices.append([tag + dot + each for each in options.split("/")] + [""] * ("?" in term))
    return [
        sorted(tag for tag in choice if tag and not _UNJUDGED.fullmatch(tag))
        for choice in product(*choices)
    ]


def judged(data: Path, annotator: Annotator, label: Label) -> Judged:
    """The token that is judged is the one that covers most of the verb."""
    text, start, end = label.verb.in_sentence(data)
    tokens = [token for sentence in annotator.annotate(text) for token in sentence]
    return Judged(label, max(tokens, key=lambda t: min(t.end, end) - max(t.start, start)))


def figures(results: list[Judged]) -> dict[str, float | None]:
    """Each as a percentage, or None if the labels cannot give it."""
    counts = Counter((each.label.polarity == "Neg", each.is_negative) for each in results)
    found, wrong = 2 * counts[True, True], counts[True, False] + counts[False, True]
    whole = [each.analysis_is_right for each in results if each.label.tags]
    return {
        "headword": 100 * sum(each.headword_is_right for each in results) / len(results),
        "negatives F1": 100 * found / (found + wrong) if found + wrong else None,
        "whole analysis": 100 * sum(whole) / len(whole) if whole else None,
    }


def main(arguments: Sequence[str] | None = None) -> None:
    parser = ArgumentParser(description=__doc__)
    parser.add_argument("data", type=data_folder, metavar="DATA")
    parser.add_argument("-l", "--language", default="*")
    parser.add_argument("--set", choices=SETS, default="*")
    parser.add_argument("--errors", action="store_true", help="show those of the work sets")
    given = parser.parse_args(arguments)
    files = sorted(LABELS.glob(f"{given.language}.{given.set}.tsv"))
    if not files:
        parser.error(f"no verbs are labelled for '{given.language}'")
    skipped = []
    print("| language | set | verbs | negative | headword | negatives F1 | whole analysis |")
    print("|---" * 7 + "|")
    for file in files:
        language, name = file.stem.split(".")
        labels = list(read_labels(file))
        paths = (path_of(given.data, label.verb.file) for label in labels)
        if missing := next((path for path in paths if not path.is_file()), None):
            skipped.append(f"{SKIPPED}the {name} set of {language} needs {missing}")
            continue
        annotator = Annotator(language)
        results = [judged(given.data, annotator, label) for label in labels]
        negative = sum(each.label.polarity == "Neg" for each in results)
        cells = ["" if share is None else f"{share:.1f}" for share in figures(results).values()]
        print(f"| {language} | {name} | {len(results)} | {negative} | {' | '.join(cells)} |")
        if given.errors and name == "work":
            for label, token in (each for each in results if not each.is_right):
                print(f"{label.verb.shown(given.data)}\n  right: {' '.join(label[1:])}")
                got = f"{token.headword} {token.features.get('Polarity')} {token.analysis}"
                print(f"  given: {got} ({'; '.join(token.chosen_by)})")
    if skipped:
        print("", *skipped, sep="\n")


if __name__ == "__main__":
    main()
