"""What users stored with release 0.1.0 still opens, and does what it did."""

import json
import pickle
import shutil
from pathlib import Path

import pytest

from tokeniser import Analyser, Analysis, Morph, Sense, Token, Tokeniser

STORED = Path(__file__).with_name("0.1.0")
pytestmark = pytest.mark.filterwarnings("error::tokeniser.InputWarning")


def unpickled(name):
    return pickle.loads((STORED / f"{name}.pickle").read_bytes())


def test_tokens():
    tokens = unpickled("tokens")
    assert tokens == Tokeniser("nso").tokenise("Ke a bona.")
    assert {type(token) for token in [*tokens, *tokens[0].parts]} == {Token}


def test_a_tokeniser_has_its_files_and_settings():
    tokeniser = unpickled("tokeniser")
    assert tokeniser.join("Ba zo zubula gomme ba a\nzeme.") == "Ba_zo_zubula gomme ba_a_zeme."
    assert len(tokeniser.sentences("Ngk. Molefe o\ntlile. Re a leboga.")) == 2


def test_an_analysis_and_its_morphs():
    analysis = unpickled("analysis")
    assert isinstance(analysis, Analysis)
    assert (analysis.lemma, analysis.sense) == ("bonan", Sense("bonan", "see each other"))
    assert analysis.morphs == unpickled("morphs")
    assert analysis.morphs[0] == Morph("ba", ("SC", "2"))


def test_an_analyser_has_its_settings():
    senses = [each.sense for each in unpickled("analyser").analyse("bayabonana")]
    assert Sense("bonan", "see each other") in senses


def test_an_analyser_reads_the_lists_that_it_names(monkeypatch):
    monkeypatch.chdir(STORED)
    analyser = unpickled("analyser-with-roots")
    assert {(each.lemma, each.guessed) for each in analyser.analyse("di zeme")} == {("zam", False)}
    assert analyser.analyse("di zobola")[0].guessed


def test_a_spacy_pipeline():
    nlp = pytest.importorskip("spacy").load(STORED / "pipeline")
    assert [token.text for token in nlp("Ba zo zubula.")] == ["Ba zo zubula", "."]


def test_a_rule_file_uses_and_disables_shipped_names():
    tokeniser = Tokeniser("nso", roots=STORED / "roots.tsv", rules=STORED / "rules.toml")
    assert tokeniser.join("ba zo zubulu gape") == "ba_zo_zubulu gape"
    assert tokeniser.join("ba zo zubulu.").endswith("zo zubulu.")
    assert "Ba_ka_se" not in tokeniser.join("Ba ka se sa bonana.")


def test_a_list_of_abbreviations(run):
    options = ["--format", "text", "--abbreviations", STORED / "abbreviations.txt"]
    result = run("split", "-l", "nso", *options, stdin="Kgš. Molefe ke Ngk. O tlile.")
    assert result.stdout == "Kgš . Molefe ke Ngk .\nO_tlile .\n"


def test_a_language_that_extends_a_shipped_family():
    assert Tokeniser(STORED / "language").join("Ba a zubula.") == "Ba_a_zubula."


def test_a_compiled_morphology_is_neither_stale_nor_changed():
    analyser = Analyser(STORED / "language", roots=[STORED / "roots.tsv"])
    assert [each.text for each in analyser.analyse("ba bona")] == ["ba[SC][2]bon[VRoot]a[VT]"]
    assert analyser.generate("ba[SC][2]zobu[VRoot]a[VT]") == ["ba zobua"]


def test_a_gold_file(run):
    scores = json.loads(run("evaluate", "-l", "nso", "--format=json", STORED / "gold.txt").stdout)
    assert (scores["right"], scores["wrong"], scores["missed"]) == (3, 0, 0)


def test_a_bootstrap_grammar_parses_and_fits_its_examples(run, tmp_path):
    grammar = Path(shutil.copy(STORED / "learnt.grammar", tmp_path))
    assert run("bootstrap", "parse", grammar, stdin="abondli").stdout == "abondli\taba+ondli\n\n"
    result = run("bootstrap", "learn", grammar, "--examples", STORED / "examples.tsv")
    assert "0 learned, 6 right already" in result.stdout + result.stderr
