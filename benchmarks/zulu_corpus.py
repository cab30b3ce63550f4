"""The annotated Zulu corpus (SADiLaR-II), and the one split of it that every figure rests on."""

import re
from collections.abc import Iterable
from typing import NamedTuple

from tokeniser.analyser import Morph
from tokeniser.errors import mistake
from tokeniser.files.reading import FilePath, name_of, read_lines

CORPUS = (
    "upstream/darthskyy/MORPH_PARSE/8c94b133ac2608f44629ab405157074f8902e9a4/data/TRAIN/"
    "SADII.ZU.Morph_Lemma_POS.1.0.0.TRAIN.CTexT.TG.2021-09-30.txt"
)
_MARK = re.compile(r"<LINE# *(\d+)>")
_MORPH = re.compile(r"-?([^\[\]]*)((?:\[[^\[\]]+\])+)")


class Token(NamedTuple):
    word: str
    morphs: tuple[Morph, ...]  # with tags as the annotators wrote them: ('Dem15', 'Pos1')
    lemma: str
    part_of_speech: str


class Paragraph(NamedTuple):
    number: int  # of its <LINE#> mark, which its English has too
    tokens: list[Token]


class Split(NamedTuple):
    training: list[Paragraph]
    held_out: list[Paragraph]


def read_paragraphs(file: FilePath) -> list[Paragraph]:
    paragraphs: list[Paragraph] = []
    for number, line in enumerate(read_lines(file), 1):
        columns = line.rstrip("\t\r\n").split("\t")
        if mark := _MARK.fullmatch(line.strip()):
            paragraphs.append(Paragraph(int(mark[1]), []))
        elif len(columns) == 4 and paragraphs:
            word, analysis, lemma, part_of_speech = columns
            paragraphs[-1].tokens.append(Token(word, _morphs(analysis), lemma, part_of_speech))
        elif line.strip():
            cause = "expected a <LINE#> mark, then word, analysis, lemma and part of speech"
            raise mistake(name_of(file), number, cause)
    return paragraphs


def set_aside(paragraphs: list[Paragraph]) -> Split:
    """Every tenth paragraph is held out.

    Nothing that is shipped may draw on the corpus's held-out tenth. To study errors, split the
    training part again: `set_aside(split.training)`.
    """
    training = [each for place, each in enumerate(paragraphs, 1) if place % 10]
    return Split(training, paragraphs[9::10])


def tokens_of(paragraphs: Iterable[Paragraph]) -> list[Token]:
    return [token for paragraph in paragraphs for token in paragraph.tokens]


def _morphs(analysis: str) -> tuple[Morph, ...]:
    return tuple(
        Morph(form, tuple(tags[1:-1].split("]["))) for form, tags in _MORPH.findall(analysis)
    )
