import json
import pickle
import subprocess
import sys

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tokeniser import TokeniserError

spacy = pytest.importorskip("spacy")


def pipeline(spacy_language="xx", **settings):
    tokeniser = {"@tokenizers": "bantu_tokeniser.Tokeniser.v1", "language": "nso", **settings}
    return spacy.blank(spacy_language, config={"nlp": {"tokenizer": tokeniser}})


def words(nlp, text):
    return [token.text for token in nlp(text)]


@pytest.fixture(scope="module")
def nlp():
    return pipeline()


@pytest.fixture
def customised(tmp_path):
    """A pipeline made with files that are then deleted, and the folder that it was saved in."""
    roots, rules = tmp_path / "roots.tsv", tmp_path / "rules.toml"
    roots.write_text("šwaq\n", "utf-8")
    rules.write_text('[[join]]\nname = "mine"\npattern = "zo KNOWN"\n')
    nlp = pipeline(roots=[str(roots)], rules=[str(rules)], wrapped=True)
    nlp.to_disk(tmp_path / "saved")
    roots.unlink()
    rules.unlink()
    return nlp, tmp_path / "saved"


def test_a_verb_is_one_token_and_an_unusual_gap_is_another(nlp):
    assert words(nlp, " Ke a\u00a0bona  ntlo.\n") == [" ", "Ke a\u00a0bona", " ", "ntlo", ".", "\n"]


def test_it_works_in_spacys_own_setswana_with_later_components():
    nlp = pipeline("tn", language="tsn")
    nlp.add_pipe("sentencizer")
    assert [len(sentence) for sentence in nlp("Ke a bona. Re a leboga.").sents] == [2, 2]


@given(st.lists(st.text() | st.sampled_from(["ke a bona", " ", "\u200b", "\r\n"])).map("".join))
def test_the_docs_text_is_the_input(nlp, text):
    assert nlp(text).text == text


def test_a_saved_pipeline_loads_in_a_new_process_without_the_users_files(customised):
    _, folder = customised
    code = "import spacy, sys; print(len(spacy.load(sys.argv[1])('zo\\n\\u0161waqa')))"
    assert subprocess.check_output([sys.executable, "-c", code, folder], text=True) == "1\n"
    assert json.loads((folder / "tokenizer").read_bytes())["format"] == 1


def test_it_survives_bytes_and_pickling(customised):
    nlp, _ = customised
    for copy in (pipeline().from_bytes(nlp.to_bytes()), pickle.loads(pickle.dumps(nlp))):
        assert words(copy, "zo šwaqa") == ["zo šwaqa"]


def test_a_later_format_is_refused(nlp):
    with pytest.raises(TokeniserError, match="newer"):
        nlp.tokenizer.from_bytes(b'{"format": 2}')


def readings(doc):
    return [(token.lemma_, token.pos_, token.is_sent_start) for token in doc]


@pytest.fixture(scope="module")
def annotating():
    nlp = pipeline()
    nlp.add_pipe("bantu_annotator")
    return nlp


def test_the_annotator_sets_lemmas_features_and_sentence_starts(annotating):
    (doc,) = annotating.pipe([" Ga ba reke.\nO a mpona"])
    assert readings(doc) == [
        (" ", "SPACE", True),
        ("reka", "VERB", False),
        (".", "PUNCT", False),
        ("\n", "SPACE", False),
        ("bona", "VERB", True),
    ]
    assert (doc[1].morph.get("Polarity"), doc[4].morph.get("Person[obj]")) == (["Neg"], ["1"])


def test_after_spacys_own_tokeniser_the_stem_has_the_reading(nlp):
    plain = spacy.blank("tn")
    plain.add_pipe("bantu_annotator")
    assert [token.lemma_ for token in plain("Ga ba reke")] == ["ga", "ba", "reka"]
    with pytest.raises(TokeniserError, match="needs a language"):
        spacy.blank("xx").add_pipe("bantu_annotator")


def test_the_annotator_is_saved_with_the_users_roots(customised, tmp_path):
    nlp, _ = customised
    nlp.add_pipe("bantu_annotator")
    nlp.to_disk(tmp_path / "both")
    loaded = spacy.load(tmp_path / "both")
    assert loaded.get_pipe("bantu_annotator")._tokeniser is loaded.tokenizer
    for copy in (loaded, pickle.loads(pickle.dumps(nlp))):
        assert readings(copy("zo rekile")) == [("reka", "VERB", True)]


@pytest.mark.slow
def test_spacy_evaluate_scores_tokens_and_lemmas(annotating, tmp_path):
    doc = annotating("Ga ba reke. O a mpona.")
    doc[0].lemma_ = "wrong"
    spacy.tokens.DocBin(docs=[doc]).to_disk(tmp_path / "gold.spacy")
    annotating.to_disk(tmp_path / "saved")
    command = [
        sys.executable,
        "-m",
        "spacy",
        "evaluate",
        tmp_path / "saved",
        tmp_path / "gold.spacy",
    ]
    subprocess.run([*command, "--output", tmp_path / "scores.json"], check=True)
    scores = json.loads((tmp_path / "scores.json").read_text())
    assert (scores["token_acc"], scores["lemma_acc"], scores["sents_f"]) == (1, 0.75, 1)
