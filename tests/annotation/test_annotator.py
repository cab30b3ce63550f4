import os
import pickle
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tokeniser import Annotator, Tokeniser
from tokeniser.annotation import choosing

TEXT = "Molao o re thuša. Ga ba reke dijo, ba tsena ba dula."
EXAMPLE = Path(__file__).parents[2] / "examples" / "nso.txt"


@pytest.fixture(scope="module")
def annotator():
    return Annotator("nso")


def headwords(annotator, text):
    return [token.headword for sentence in annotator.annotate(text) for token in sentence]


def test_a_sentence_has_its_place_and_its_annotated_tokens():
    (sentence,) = Annotator("tsn").annotate(" Ga ba reke dijo.")
    verb = sentence[0]
    assert (sentence.text, sentence.start, len(sentence)) == ("Ga ba reke dijo.", 1, 3)
    assert (verb.text, verb.start, verb.kind, len(verb.parts)) == ("Ga ba reke", 1, "verb", 3)
    assert (verb.headword, verb.upos, verb.features["Polarity"]) == ("reka", "VERB", "Neg")
    assert verb.analysis == verb.analyses[0] and not verb.guessed


@pytest.mark.parametrize(
    ("language", "text", "word", "expected"),
    [
        ("nso", "Rena re a tla", "Rena", "PRON"),
        ("nso", "Molao o re thuša", "o re thuša", "NounClass=Bantu3"),
        ("nso", "Go na le batho", "Go na", "NounClass=Bantu17"),
        ("nso", "ke be ke bona", "ke be", "AUX"),
        ("kua", "opo a lye", "a lye", "Person=3"),
        ("kua", "ovanhu va hafa", "va hafa", "Person=3"),
        ("swa", "Alinunua nguo", "nguo", "NounClass=Bantu10,Bantu9"),
        ("swa", "Walilia kwa sababu walianguka", "sababu", "NounClass=Bantu10,Bantu9"),
        ("swa", "Lakini", "Lakini", "CCONJ"),
        ("swa", "katika", "katika", "ADP"),
        ("swa", "Mti umeanguka", "umeanguka", "NounClass=Bantu3"),
        ("swa", "Mpango huo utaanza", "utaanza", "NounClass=Bantu3"),
    ],
)
def test_the_sentence_decides(language, text, word, expected):
    (token,) = (each for each in Annotator(language).annotate(text)[0] if each.text == word)
    assert expected in {token.upos, *(f"{name}={value}" for name, value in token.features.items())}


@pytest.mark.parametrize(
    ("language", "plural", "singular"),
    [("kua", "ovanhu", "omunhu"), ("ndo", "iikulya", "oshikulya"), ("her", "ozongombe", "ongombe")],
)
def test_an_unlisted_noun_gets_its_singular(language, plural, singular):
    assert headwords(Annotator(language), plural) == [singular]


def test_changing_one_result_changes_no_other(annotator):
    annotator.annotate(TEXT)[0][1].features.clear()
    assert annotator.annotate(TEXT)[0][1].features


def test_a_pickle_carries_the_users_files(tmp_path):
    roots, rules = tmp_path / "roots.tsv", tmp_path / "rules.toml"
    roots.write_text("tlwapok\n")
    rules.write_text('[[join]]\nname = "mine"\npattern = "zo KNOWN"\n')
    stored = pickle.dumps(Annotator("nso", roots=[roots], rules=[rules], wrapped=True))
    roots.unlink()
    rules.unlink()
    ((verb,),) = pickle.loads(stored).annotate("zo\ntlwapokile")
    assert (verb.headword, verb.upos, verb.guessed) == ("tlwapoka", "VERB", False)


def test_threads_agree_while_the_cache_is_emptied(annotator, monkeypatch):
    expected = annotator.annotate(TEXT)
    monkeypatch.setattr(choosing, "_REMEMBERED_WORDS", 3)
    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(Annotator("nso").annotate, [TEXT] * 40)) == [expected] * 40


def test_a_broken_word_and_a_circumflex_leave_the_headword_plain():
    assert headwords(Annotator("nso", wrapped=True), "Ba a bo-\nlêla") == ["bolela"]


@given(st.lists(st.text() | st.sampled_from(["ke a bona", " ", "ga ba ", "\u00ad"])).map("".join))
def test_any_text_keeps_its_tokens_and_each_has_a_reading(annotator, text):
    tokens = [token for sentence in annotator.annotate(text) for token in sentence]
    assert [token.text for token in tokens] == [t.text for t in annotator._tokeniser.tokenise(text)]
    assert all(token.headword and token.upos for token in tokens)


@pytest.mark.parametrize(
    ("words", "spans"),
    [
        (["Bana", "ba", "a", "tla"], [(1, 4)]),
        (["“Re", "a", "ja,”", "ba", "a", "tla."], [(0, 3), (3, 6)]),
        (["Ke a bona", "ntlo"], []),
        (["", "Ke", "", "a", "bona", ""], [(1, 5)]),
        ([], []),
    ],
)
def test_spans_are_slices_of_the_words_given(words, spans):
    assert Tokeniser("nso").spans(iter(words)) == spans


def test_spans_refuses_a_string():
    with pytest.raises(TypeError, match="list of words"):
        Tokeniser("nso").spans("Ke a bona")


@pytest.mark.slow
def test_plain_python_reads_as_the_compiled_modules_do(run):
    arguments = "split", "-l", "nso", "--analyse", "--format", "conllu", EXAMPLE
    plain = run(*arguments, env={**os.environ, "TOKENISER_PLAIN_LOOP": "1"}).stdout
    assert "Polarity=Neg" in plain and plain == run(*arguments).stdout
