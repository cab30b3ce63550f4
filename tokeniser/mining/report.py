"""Write finds as a root list, with the evidence in comments, so that `--roots` can load it."""

from collections import defaultdict
from collections.abc import Iterator

from tokeniser.analyser.senses.lexicon import ATTESTED, LEXICALISED
from tokeniser.files.spreadsheets import as_text_cell
from tokeniser.mining.conjunctive import Finds
from tokeniser.mining.frames import Proposal
from tokeniser.mining.meanings import NewMeaning, SentencePair
from tokeniser.mining.stems import NewStem
from tokeniser.mining.vocabulary import Word

_FORMS_SHOWN = 6
_PAIRS_SHOWN = 2


def report(finds: Finds) -> Iterator[str]:
    """Lines, without their ends. A kind of find that there is none of has no heading."""
    evidence = _Evidence(finds.pairs)
    meanings = list(finds.meanings)
    roots, stems = [], []
    for stem in finds.stems:
        if not stem.is_verb:
            stems += evidence.of_words(f"{stem.form}\t{stem.features}", stem.words, _origin(stem))
        elif gloss := next((m for m in meanings if (m.root, m.forms) == (stem.form, ())), None):
            meanings.remove(gloss)
            entry = f"{stem.form}\t{stem.features}\t{gloss.meaning}"
            roots += [f"{entry}\t# {_counts(stem.words)}", *_pair_lines(gloss.evidence)]
        else:
            roots += evidence.of_words(f"{stem.form}\t{stem.features}".rstrip(), stem.words)
    sequences = [
        line
        for root, forms, words, _ in finds.sequences
        for line in evidence.of_words(f"{root}\t{ATTESTED}={'-'.join(forms)}", words)
    ]
    sections = {
        "New verb roots": roots,
        "New noun stems": stems,
        "New sequences of extensions": sequences,
        "New meanings": [line for meaning in meanings for line in _meaning_lines(meaning)],
    }
    for heading, lines in sections.items():
        if lines:
            yield from (f"## {heading}", *lines, "")


def proposal_line(proposal: Proposal) -> str:
    """A line of a root list, with the evidence as its comment."""
    root, in_frames, uses, forms, example, perhaps = proposal
    shown = " ".join(forms[:_FORMS_SHOWN])
    counts = f"{in_frames} of {uses} uses in verb frames; {_counted(len(forms), 'form')}"
    doubt = f"; perhaps a slip for: {perhaps}" if perhaps else ""
    return f"{root}\t# {counts}: {shown}{doubt}; as in: {example}"


class _Evidence:
    def __init__(self, pairs: list[SentencePair]) -> None:
        self._pairs_with: dict[Word, list[SentencePair]] = defaultdict(list)
        for pair in sorted(pairs, key=lambda pair: len(pair.words)):
            for word in set(pair.words):
                self._pairs_with[word].append(pair)

    def of_words(self, entry: str, words: list[Word], note: str = "") -> list[str]:
        """The entry, with the shortest pairs that have its words, or else a stretch of text."""
        pairs = {
            pair.line: pair for word in words for pair in self._pairs_with[word][:_PAIRS_SHOWN]
        }
        example = "" if pairs else f"; as in: {words[0].example}"
        return [f"{entry}\t# {note}{_counts(words)}{example}", *_pair_lines(list(pairs.values()))]


def _origin(stem: NewStem) -> str:
    return f"from the verb {stem.made_from}; " if stem.made_from else ""


def _counts(words: list[Word]) -> str:
    shown = " ".join(word.spelling for word in words[:_FORMS_SHOWN])
    uses = sum(word.uses for word in words)
    return f"{_counted(uses, 'use')}; {_counted(len(words), 'form')}: {shown}"


def _counted(number: int, noun: str) -> str:
    return f"{number} {noun}{'s' * (number != 1)}"


def _meaning_lines(found: NewMeaning) -> list[str]:
    features = f"{LEXICALISED}={'-'.join(found.forms)}" if found.forms else ""
    lemma = found.root + "".join(found.forms)
    counts = f"{lemma}, in {len(found.evidence)} of its {_counted(found.pairs, 'sentence pair')}"
    return [f"{found.root}\t{features}\t{found.meaning}\t# {counts}", *_pair_lines(found.evidence)]


def _pair_lines(pairs: list[SentencePair]) -> list[str]:
    return [
        f"#\t{pair.line}\t{as_text_cell(side)}"
        for pair in pairs[:_PAIRS_SHOWN]
        for side in (pair.text, pair.english)
    ]
