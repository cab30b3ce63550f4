import pytest

from tokeniser import Analyser, Tokeniser, TokeniserError
from tokeniser.language.roots import parse_roots


def test_a_spreadsheets_header_and_quotes_are_not_part_of_the_list():
    (root,) = parse_roots('"Root"\t"features"\n"bon"\t"perfect=bone"\n', "list")
    assert (root.form, root.features, root.line) == ("bon", {"perfect": ("bone",)}, 2)


def test_a_root_may_have_tone_marks_and_apostrophes():
    assert [root.form for root in parse_roots("zɛ\u0301z\nng’w\n", "list")] == ["zɛ\u0301z", "ng'w"]


def test_a_root_typed_with_its_final_vowel_is_used_as_meant(tmp_path):
    (tmp_path / "own.tsv").write_text("Zobola\nzama\tfixed\n")
    files = [tmp_path / "own.tsv"]
    analyser = Analyser("nso", roots=files)
    assert {each.lemma for each in analyser.analyse("ba a zobola")} == {"zobol"}
    assert {each.lemma for each in Analyser("zul", roots=files).analyse("bayazobola")} == {"zobol"}
    assert analyser.analyse("ba zamile") == []
    assert Tokeniser("nso").join("Di zobola") == "Di zobola"
    assert Tokeniser("nso", roots=files).join("Di zobola") == "Di_zobola"


def test_a_root_that_ends_in_a_vowel_still_works(tmp_path):
    (tmp_path / "own.tsv").write_text("zoboga\nzobu\n")
    analyser = Analyser("swa", roots=[tmp_path / "own.tsv"])
    assert {each.lemma for each in analyser.analyse("tunazobogaa")} == {"zoboga"}
    assert {each.lemma for each in analyser.analyse("tunazobua")} == {"zobu"}


@pytest.mark.parametrize("name", ["", " "])
def test_a_rule_with_an_empty_name_is_refused(tmp_path, name):
    (tmp_path / "own.toml").write_text(f'[[join]]\nname = "{name}"\npattern = "ba VERB"\n')
    with pytest.raises(TokeniserError, match=r"own.toml:2: .*name is empty"):
        Tokeniser("nso", rules=tmp_path / "own.toml")
