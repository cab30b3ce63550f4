"""The library's face."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Iterator
from functools import cached_property
from itertools import accumulate
from typing import TYPE_CHECKING, Any

from tokeniser.files.passages import Span, spliced
from tokeniser.files.reading import FilePath
from tokeniser.joiners import gaps_left, joints
from tokeniser.language.loader import load_rulebook
from tokeniser.language.sources import Files, Settings, Source, read_settings
from tokeniser.masking import without_markup
from tokeniser.matching import loop
from tokeniser.pipeline import Pipeline
from tokeniser.scanner import MAY_SPAN_CHUNKS, Token, new_token

if TYPE_CHECKING:
    from tokeniser.sentences import Sentence, SentenceFinder

_FILES = ("rules", "roots", "abbreviations", "speech")  # release 0.1.0 stored the first two


class Tokeniser:
    """Keeps the verbs of one language whole.

    `language` is a code, a name, or the folder of a language of your own. `roots`, `rules` and
    `abbreviations` are files that add to it. With `wrapped`, a single line break is a gap like a
    space.
    """

    def __init__(
        self,
        language: FilePath,
        *,
        roots: Files = (),
        rules: Files = (),
        abbreviations: Files = (),
        wrapped: bool = False,
    ) -> None:
        self._load(read_settings(language, roots, rules, abbreviations), wrapped)
        if abbreviations:
            _ = self._sentence_finder  # a mistake in a list is reported at once

    @property
    def language(self) -> str:
        """The language's code."""
        return self._settings.language

    def join(self, text: str, joiner: str = "_") -> str:
        """`text` with `joiner` in place of each gap inside a verb."""
        text = text if type(text) is str else _checked(text)  # a call costs 1% of a short line
        if joiner in text and (held := joints(text, joiner)):
            gaps_to_join = gaps_left(text, joiner, held, self._gaps)
            return spliced(text, ((start, end, joiner) for start, end in gaps_to_join))
        tokens, joins = self._pipeline.decide(text, self._wrapped)
        return loop.joined(text, tokens, joins, joiner)

    def tokenise(self, text: str) -> list[Token]:
        """The tokens of `text`, with each verb of several words as one."""
        text = _checked(text)
        tokens, joins = self._pipeline.decide(text, self._wrapped)
        if self._wrapped or MAY_SPAN_CHUNKS(text) or without_markup(text) != text:
            return self._pipeline.scanned(text, self._wrapped, tokens, joins)
        return loop.cut(text, tokens, joins, new_token)

    def tokenise_all(self, texts: Iterable[str]) -> Iterator[list[Token]]:
        """The tokens of each text in turn, reading `texts` only as far as needed."""
        if isinstance(texts, str | bytes):
            raise TypeError("tokenise_all takes many texts, not one string: use tokenise")
        return map(self.tokenise, texts)

    def sentences(self, text: str) -> "list[Sentence[Token]]":
        """The sentences of `text`, each with its tokens."""
        return self._sentence_finder.sentences(text, self.tokenise(text))

    def spans(self, words: Iterable[str]) -> list[tuple[int, int]]:
        """For text that is already cut into words: the slice of them that each verb takes."""
        if isinstance(words, str | bytes):
            raise TypeError("spans takes a list of words, not one string: use tokenise")
        listed = list(map(_checked, words))
        starts = [0, *accumulate(len(word) + 1 for word in listed)]
        spans: list[tuple[int, int]] = []
        for verb in (token for token in self.tokenise(" ".join(listed)) if token.parts):
            first, end = bisect_right(starts, verb.start) - 1, bisect_left(starts, verb.end)
            if spans and first < spans[-1][1]:  # one word holds parts of two verbs: reka/go
                first = spans.pop()[0]
            if end - first > 1:
                spans.append((first, end))
        return spans

    @cached_property
    def _sentence_finder(self) -> "SentenceFinder":
        from tokeniser.sentences import load_finder  # late, so that joining starts quickly

        return load_finder(self._settings, self._pipeline.rulebook.folders, self._wrapped)

    def __repr__(self) -> str:
        return f"Tokeniser({self.language!r})"

    def __getstate__(self) -> dict[str, Any]:
        """Plain values, with the text of the user's files, which another machine may lack."""
        return {
            **self._settings._asdict(),
            **{key: [*map(list, getattr(self._settings, key))] for key in _FILES},
            "wrapped": self._wrapped,
        }

    def __setstate__(self, state: dict[str, Any]) -> None:
        files = {key: tuple(map(Source._make, state.get(key, ()))) for key in _FILES}
        self._load(Settings(state["language"], state["shipped"], **files), state["wrapped"])

    def _gaps(self, text: str) -> list[Span]:
        """The gaps inside the verbs of `text`."""
        tokens, joins = self._pipeline.decide(_checked(text), self._wrapped)
        words = (at for join in joins if join.is_kept for at in range(join.first, join.last))
        return [(tokens.end(at), tokens.start(at + 1)) for at in words]

    def _gaps_to_join(self, text: str, joiner: str) -> list[Span]:
        """What `join` replaces, for text that a file holds in escapes or in pieces."""
        held = joints(text, joiner)
        return gaps_left(text, joiner, held, self._gaps) if held else self._gaps(text)

    def _load(self, settings: Settings, wrapped: bool) -> None:
        self._settings = settings
        self._wrapped = wrapped
        self._pipeline = Pipeline(load_rulebook(settings))


def _checked(text: str) -> str:
    """The text as a plain str, which the compiled loop needs. NumPy's strings are a subclass."""
    if type(text) is str:
        return text
    if not isinstance(text, str):
        raise TypeError(f"the text must be a str, not {type(text).__name__}")
    return str.__str__(text)
