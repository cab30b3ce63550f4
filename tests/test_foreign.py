"""English and Afrikaans among the text are left alone."""

from functools import cache

import pytest

from tokeniser import Tokeniser

pytestmark = pytest.mark.filterwarnings("ignore::tokeniser.InputWarning")
LANGUAGES = ["nso", "tsn", "sot", "ven", "tso", "kua", "ndo", "her"]
FOREIGN = """Once upon a time
We want to take a photo
I have to go home to be a nurse.
die kinders se lewe
Ons probeer om die mense te bediene.
"""
tokeniser_for = cache(Tokeniser)


@pytest.mark.parametrize("language", LANGUAGES)
def test_nothing_is_joined(language):
    assert tokeniser_for(language).join(FOREIGN) == FOREIGN


def test_a_verb_beside_english_is_still_joined():
    joined = "Department of Health e_tla_thuša, the bank le SARS ba_a_bolela"
    assert tokeniser_for("nso").join(joined.replace("_", " ")) == joined


@pytest.mark.slow
@pytest.mark.parametrize("language", LANGUAGES)
@pytest.mark.parametrize("file", ["eng/stories.txt", "afr/speeches.txt"])
def test_false_joins_are_rare(corpora, language, file):
    text = (corpora / "text" / file).read_text(encoding="utf-8")
    verbs = sum(token.kind == "verb" for token in tokeniser_for(language).tokenise(text))
    assert 1000 * verbs / len(text.split()) <= 0.3
