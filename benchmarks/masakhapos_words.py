"""Parts of speech against MasakhaPOS dev: python -m benchmarks.masakhapos_words DATA [-l LANG]

Only totals are printed, so that nothing is learnt from the set.
"""

from argparse import ArgumentParser
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from benchmarks.masakhapos import Tagged, read_tagged
from benchmarks.needs import data_folder
from tokeniser import Analyser, Analysis, AnnotatedToken, Annotator

LANGUAGES = ("swa", "zul")


class Word(NamedTuple):
    tag: str  # the one that people gave it
    token: AnnotatedToken
    analyses: list[Analysis]  # of the word alone, without guessing


def tagged_words(language: str, sentences: Iterable[Tagged]) -> Iterator[Word]:
    """Where the two cut the text differently, a word gets the token that covers most of it."""
    annotator, analyser = Annotator(language), Analyser(language)
    for words, tags in sentences:
        tokens = [token for each in annotator.annotate(" ".join(words)) for token in each]
        start = 0
        for word, tag in zip(words, tags, strict=True):
            end = start + len(word)
            overlaps = [min(token.end, end) - max(token.start, start) for token in tokens]
            token = tokens[overlaps.index(max(overlaps))]
            # A quotation mark or a comma is sometimes left on its word.
            yield Word(tag, token, analyser.analyse(token.text))
            start = end + 1


def figures(words: Iterable[Word]) -> dict[str, list[bool]]:
    """For each figure, whether it holds of each word that it is about."""
    tokens = list(words)
    words = [word for word in tokens if word.tag != "PUNCT"]
    verbs = [word for word in words if word.tag == "VERB"]
    others = [word for word in words if word.tag not in ("VERB", "AUX")]
    return {
        "verbs analysed": [any(map(_is_verbal, word.analyses)) for word in verbs],
        "other words read as verbs": [_is_finite_verb(word.token) for word in others],
        "the same, out of context": [
            any(map(_has_finite_root, word.analyses[:1])) for word in others
        ],
        "UPOS agrees": [word.token.upos == word.tag for word in words],
        "the same, with punctuation": [word.token.upos == word.tag for word in tokens],
        "concord words tagged ADJ": [w.tag == "ADJ" and _is_concord_word(w.token) for w in words],
        "infinitives tagged NOUN": [w.tag == "NOUN" and _is_infinitive(w.token) for w in words],
    }


def _is_verbal(analysis: Analysis) -> bool:
    return any(tag in analysis.text for tag in ("[VRoot]", "[Cop]", "[SC]"))


def _has_finite_root(analysis: Analysis) -> bool:
    """Zulu's infinitives are nouns of class 15, and its other nouns from verbs have a suffix."""
    nominal = ("[Inf]", "[BPre]", "[NomSuf]")
    return "[VRoot]" in analysis.text and not any(tag in analysis.text for tag in nominal)


def _is_concord_word(token: AnnotatedToken) -> bool:
    """A connective, possessive or demonstrative: no adjective in Universal Dependencies."""
    return any(tag in str(token.analysis) for tag in ("[Conn]", "[PossStem]", "[Dem]"))


def _is_infinitive(token: AnnotatedToken) -> bool:
    return token.features.get("VerbForm") == "Inf"


def _is_finite_verb(token: AnnotatedToken) -> bool:
    return token.upos == "VERB" and token.features.get("VerbForm") != "Inf"


def main() -> None:
    parser = ArgumentParser(description=__doc__)
    parser.add_argument("data", type=data_folder)
    parser.add_argument("-l", "--language", choices=LANGUAGES)
    given = parser.parse_args()
    print("| language | figure | words | share |")
    print("|---" * 4 + "|")
    for language in [given.language] if given.language else LANGUAGES:
        words = tagged_words(language, read_tagged(given.data, language, "dev"))
        for name, results in figures(words).items():
            print(f"| {language} | {name} | {len(results):,} | {sum(results) / len(results):.1%} |")


if __name__ == "__main__":
    main()
