"""A spaCy tokeniser that keeps each verb whole."""

import json
from collections.abc import Callable, Iterable, Iterator
from functools import cached_property
from pathlib import Path
from typing import Any, Self

from spacy.scorer import Scorer
from spacy.tokens import Doc
from spacy.training import Example
from spacy.vocab import Vocab

from tokeniser.api import Tokeniser
from tokeniser.errors import TokeniserError
from tokeniser.scanner import Token

_FORMAT = 1


class SpacyTokeniser:
    """Makes a Doc in which each verb is one token. Saves itself as JSON, never as a pickle."""

    def __init__(self, vocab: Vocab, load: Callable[[], Tokeniser]) -> None:
        self.vocab = vocab
        self._load = load

    @cached_property
    def _tokeniser(self) -> Tokeniser:
        """Late, because spacy.load runs the config first, and its files may be long gone."""
        return self._load()

    @property
    def tokeniser(self) -> Tokeniser:
        return self._tokeniser

    def __call__(self, text: str) -> Doc:
        pieces = list(_pieces(text, self._tokeniser.tokenise(text)))
        words, spaces = [word for word, _ in pieces], [space for _, space in pieces]
        return Doc(self.vocab, words=words, spaces=spaces)

    def pipe(self, texts: Iterable[str], batch_size: int = 1000) -> Iterator[Doc]:
        """`batch_size` is there for spaCy, whose own tokeniser ignores it too."""
        return map(self, texts)

    def score(self, examples: Iterable[Example], **_: Any) -> dict[str, Any]:
        return Scorer.score_tokenization(examples)

    def with_settings(self, data: bytes) -> "SpacyTokeniser":
        """This one if it has these saved settings, so that a language is loaded only once."""
        if "_tokeniser" in vars(self) and self.to_bytes() == data:
            return self
        return SpacyTokeniser(self.vocab, self._load).from_bytes(data)

    def to_bytes(self, **_: Any) -> bytes:
        return json.dumps({"format": _FORMAT, "settings": self._tokeniser.__getstate__()}).encode()

    def from_bytes(self, data: bytes, **_: Any) -> Self:
        saved = json.loads(data)
        if saved.get("format") != _FORMAT:
            raise TokeniserError("this pipeline was saved by a newer bantu-tokeniser: upgrade it")
        self._tokeniser = Tokeniser.__new__(Tokeniser)
        self._tokeniser.__setstate__(saved["settings"])
        return self

    def to_disk(self, path: str | Path, **_: Any) -> None:
        Path(path).write_bytes(self.to_bytes())

    def from_disk(self, path: str | Path, **_: Any) -> Self:
        return self.from_bytes(Path(path).read_bytes())

    def __getstate__(self) -> dict[str, Any]:
        """Loaded first, so that the user's files travel with it."""
        return {"_tokeniser": self._tokeniser, **vars(self)}


def _pieces(text: str, tokens: list[Token]) -> Iterator[tuple[str, bool]]:
    """Each word, and whether a space follows. Doc records no other gap, so those are words."""
    position = 0
    for word, start, end, _, _ in tokens:
        if start > position:
            yield text[position:start], False
        space = text.startswith(" ", end)
        yield word, space
        position = end + space
    if position < len(text):
        yield text[position:], False
