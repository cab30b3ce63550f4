import pytest

from tokeniser import Analyser, Tokeniser
from tokeniser.language.roots import parse_roots


def test_a_spreadsheets_header_and_quotes_are_not_part_of_the_list():
    (root,) = parse_roots('"Root"\t"features"\n"bon"\t"perfect=bone"\n', "list")
    assert (root.form, root.features, root.line) == ("bon", {"perfect": ("bone",)}, 2)


def test_a_root_may_have_tone_marks_and_apostrophes():
    assert [root.form for root in parse_roots("zɛ\u0301z\nng’w\n", "list")] == ["zɛ\u0301z", "ng'w"]


@pytest.mark.slow
def test_a_root_typed_with_its_final_vowel_is_used_as_meant(tmp_path):
    (tmp_path / "own.tsv").write_text("Zobola\nzuzuma\tfixed\n")
    files = [tmp_path / "own.tsv"]
    analyser = Analyser("nso", roots=files)
    assert {each.lemma for each in analyser.analyse("ba a zobola")} == {"zobol"}
    assert {each.lemma for each in Analyser("zul", roots=files).analyse("bayazobola")} == {"zobol"}
    assert analyser.analyse("ba zuzumile") == []
    assert Tokeniser("nso").join("Di zobola") == "Di zobola"
    assert Tokeniser("nso", roots=files).join("Di zobola") == "Di_zobola"


def test_a_root_that_ends_in_a_vowel_still_works(tmp_path):
    (tmp_path / "own.tsv").write_text("zoboga\nzobu\n")
    analyser = Analyser("swa", roots=[tmp_path / "own.tsv"])
    assert {each.lemma for each in analyser.analyse("tunazobogaa")} == {"zoboga"}
    assert {each.lemma for each in analyser.analyse("tunazobua")} == {"zobu"}


@pytest.mark.parametrize("name", ["", " "])
def test_a_rule_with_an_empty_name_applies_and_is_known_by_its_place(tmp_path, run, name):
    file = tmp_path / "own.toml"
    file.write_text(f'[[split]]\nname = "{name}"\npattern = "... VERB"\n')
    assert Tokeniser("nso", rules=file).join("Ke a bona.") == "Ke a bona."
    assert "own.toml:2" in run("explain", "-l", "nso", "--rules", file, stdin="Ke a bona.").stdout
