"""The spaCy component `bantu_annotator`."""

from collections.abc import Iterable, Iterator
from functools import cached_property
from pathlib import Path
from typing import Any, Self

from spacy.scorer import Scorer
from spacy.tokens import Doc, MorphAnalysis
from spacy.training import Example

from tokeniser.annotation.reading import Reading
from tokeniser.annotation.sentence_reader import SentenceReader
from tokeniser.hosts.spacy_tokeniser import SpacyTokeniser
from tokeniser.scanner import Token

# A token of a Doc is described by its lemma, its part of speech and its features.
_Described = tuple[str, str, str]


class SpacyAnnotator:
    """Sets `lemma_`, `pos_`, `morph` and sentence starts. It saves its tokeniser's settings."""

    def __init__(self, tokeniser: SpacyTokeniser) -> None:
        self._tokeniser = tokeniser

    @cached_property
    def _reader(self) -> SentenceReader:
        return SentenceReader(self._tokeniser.tokeniser)

    def __call__(self, doc: Doc) -> Doc:
        """The Doc may have been cut by another tokeniser, so tokens are matched by offset."""
        spans = {(token.idx, token.idx + len(token)) for token in doc}
        described: dict[int, _Described] = {}
        starts = set()
        for sentence, readings in self._reader.read_text(doc.text):
            starts.add(sentence.start)
            for ours, reading in zip(sentence, readings, strict=True):
                described.update(_pieces(ours, reading, (ours.start, ours.end) in spans))
        starts.discard(min(starts, default=0))  # white space before it starts the first sentence
        may_divide = not doc.has_annotation("DEP")  # spaCy refuses to overrule a parser
        for token in doc:
            unknown = (token.text, "SPACE" if token.is_space else "X", "")
            token.lemma_, token.pos_, feats = described.get(token.idx, unknown)
            token.morph = MorphAnalysis(doc.vocab, feats)
            if may_divide:
                token.is_sent_start = token.i == 0 or token.idx in starts
        return doc

    def score(self, examples: Iterable[Example], **settings: Any) -> dict[str, Any]:
        examples = list(examples)

        def morph(token: Any, _: str) -> Any:
            return token.morph.key

        return {
            **Scorer.score_token_attr(examples, "lemma", **settings),
            **Scorer.score_token_attr(examples, "pos", **settings),
            **Scorer.score_token_attr(examples, "morph", getter=morph, **settings),
            **Scorer.score_token_attr_per_feat(examples, "morph", getter=morph, **settings),
            **Scorer.score_spans(
                examples,
                "sents",
                has_annotation=lambda doc: doc.has_annotation("SENT_START"),
                labeled=False,
                **settings,
            ),
        }

    def to_bytes(self, **_: Any) -> bytes:
        return self._tokeniser.to_bytes()

    def from_bytes(self, data: bytes, **_: Any) -> Self:
        self._tokeniser = self._tokeniser.with_settings(data)
        vars(self).pop("_reader", None)
        return self

    def to_disk(self, path: str | Path, **_: Any) -> None:
        Path(path).write_bytes(self.to_bytes())

    def from_disk(self, path: str | Path, **_: Any) -> Self:
        return self.from_bytes(Path(path).read_bytes())

    def __getstate__(self) -> dict[str, Any]:
        return {"_tokeniser": self._tokeniser}


def _pieces(token: Token, reading: Reading, whole: bool) -> Iterator[tuple[int, _Described]]:
    """Where the Doc has a verb as several words, the stem takes its reading."""
    for number, piece in enumerate((token,) if whole else token.parts or (token,)):
        if piece is token or number == reading.stem:
            yield piece.start, (reading.headword, reading.upos, reading.feats)
        else:
            yield piece.start, (piece.text.lower(), "PART", "")
