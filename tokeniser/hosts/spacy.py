"""What spaCy's registries hold: `bantu_tokeniser.Tokeniser.v1` and `bantu_annotator`."""

from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING

from spacy.language import Language

from tokeniser.api import Tokeniser
from tokeniser.errors import TokeniserError
from tokeniser.hosts.spacy_tokeniser import SpacyTokeniser  # pickles name it in this module

if TYPE_CHECKING:
    from tokeniser.hosts.spacy_annotator import SpacyAnnotator

_MULTILINGUAL = ("xx", "mul")


def create_tokeniser(
    language: str,
    roots: list[str] | None = None,
    rules: list[str] | None = None,
    wrapped: bool = False,
) -> Callable[[Language], SpacyTokeniser]:
    load = partial(Tokeniser, language, roots=roots or (), rules=rules or (), wrapped=wrapped)
    return lambda nlp: SpacyTokeniser(nlp.vocab, load)


@Language.factory(
    "bantu_annotator",
    default_config={"language": None},
    assigns=["token.lemma", "token.pos", "token.morph", "token.is_sent_start", "doc.sents"],
    default_score_weights={"lemma_acc": 0.4, "pos_acc": 0.2, "morph_acc": 0.2, "sents_f": 0.2},
)
def create_annotator(nlp: Language, name: str, language: str | None) -> "SpacyAnnotator":
    """With no `language`, it takes that of the tokeniser, or else that of the pipeline."""
    # spaCy imports this module in every program, whether or not that uses the component.
    from tokeniser.hosts.spacy_annotator import SpacyAnnotator

    if language is None and isinstance(nlp.tokenizer, SpacyTokeniser):
        return SpacyAnnotator(nlp.tokenizer)
    code = language or nlp.lang
    if code is None or code in _MULTILINGUAL:
        raise TokeniserError(
            f"{name} needs a language: use the tokeniser bantu_tokeniser.Tokeniser.v1, "
            'or add config={"language": "nso"}'
        )
    return SpacyAnnotator(create_tokeniser(code)(nlp))
