"""All that a conjunctively written text, perhaps with its English, can add to the lexicon."""

import warnings
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from tokeniser.errors import InputWarning, TokeniserError
from tokeniser.files.cutting import LONGEST_PASSAGE, Cutter
from tokeniser.mining.meanings import NewMeaning, SentencePair, mine_meanings
from tokeniser.mining.sequences import NewSequence, mine_sequences
from tokeniser.mining.stems import NewStem, mine_stems
from tokeniser.mining.vocabulary import Reader, Vocabulary, words_of
from tokeniser.scanner import scan

_LONGEST_SENTENCE = 200  # words; the work grows with the square of this


class Finds(NamedTuple):
    """Each list has the best evidence first."""

    stems: list[NewStem]
    sequences: list[NewSequence]
    meanings: list[NewMeaning]
    pairs: list[SentencePair]


def mine_text(reader: Reader, lines: Iterable[str]) -> Finds:
    vocabulary = Vocabulary()
    for line in lines:
        vocabulary.add(line)
    return _mine(reader, vocabulary, [])


def mine_bitext(reader: Reader, lines: Sequence[str], english: Sequence[str]) -> Finds:
    """`english` translates `lines`, line for line."""
    shared = min(len(lines), len(english))
    if any(line.strip() for line in (*lines[shared:], *english[shared:])):
        raise TokeniserError(
            f"the text has {len(lines):,} lines and its English has {len(english):,}: "
            "each line must translate the line with the same number"
        )
    vocabulary = Vocabulary()
    pairs: dict[tuple[str, str], SentencePair] = {}  # a repeated pair is no more evidence
    too_long = []
    for number, sides in enumerate(zip(lines, english, strict=False), 1):
        if max(map(len, sides)) > LONGEST_PASSAGE:  # too long to hold as words
            for piece in Cutter(scan, wrapped=False).pieces(sides[0]):
                vocabulary.add(piece)
            too_long.append(number)
            continue
        text, translation = (" ".join(side.split()) for side in sides)
        words = vocabulary.add(text)
        if max(len(words), len(words_of(translation))) > _LONGEST_SENTENCE:
            too_long.append(number)
        elif words and translation:
            pairs.setdefault((text, translation), SentencePair(number, text, translation, words))
    if too_long:
        warnings.warn(
            f"lines of over {_LONGEST_SENTENCE} words are not aligned: there are "
            f"{len(too_long):,}, the first at line {too_long[0]}. Give a sentence a line",
            InputWarning,
            stacklevel=2,
        )
    return _mine(reader, vocabulary, list(pairs.values()))


def _mine(reader: Reader, vocabulary: Vocabulary, pairs: list[SentencePair]) -> Finds:
    words = vocabulary.analyse(reader)
    stems = mine_stems(reader, words)
    if reader.senses is None:
        return Finds(stems, [], [], pairs)
    sequences = mine_sequences(reader.senses, words)
    return Finds(stems, sequences, mine_meanings(reader.senses, pairs), pairs)
