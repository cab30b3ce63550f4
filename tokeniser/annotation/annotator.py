"""The library's annotator."""

from tokeniser.annotation.reading import AnnotatedToken, annotated
from tokeniser.annotation.sentence_reader import SentenceReader
from tokeniser.api import Tokeniser
from tokeniser.files.reading import FilePath
from tokeniser.language.sources import Files
from tokeniser.sentences import Sentence


class Annotator:
    """Gives each token its headword, part of speech and features, as its sentence decides them.

    The arguments are those of a `Tokeniser`.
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
        self.__setstate__(
            Tokeniser(
                language, roots=roots, rules=rules, abbreviations=abbreviations, wrapped=wrapped
            )
        )

    @property
    def language(self) -> str:
        """The language's code."""
        return self._tokeniser.language

    def annotate(self, text: str) -> list[Sentence[AnnotatedToken]]:
        """The sentences of `text`, each with its tokens."""
        return [
            Sentence(each.text, each.start, each.end, [*map(annotated, each, readings)])
            for each, readings in self._reader.read_text(text)
        ]

    def __repr__(self) -> str:
        return f"Annotator({self.language!r})"

    def __getstate__(self) -> Tokeniser:
        return self._tokeniser

    def __setstate__(self, tokeniser: Tokeniser) -> None:
        self._tokeniser = tokeniser
        self._reader = SentenceReader(tokeniser)
