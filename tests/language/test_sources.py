import warnings

import pytest

from tokeniser import InputWarning, Tokeniser


def test_extends_in_an_added_rule_file_gets_a_warning(tmp_path):
    rules = tmp_path / "mine.toml"
    rules.write_text('extends = "tsn"\n')
    with pytest.warns(InputWarning, match=r"mine\.toml: 'extends' is ignored"):
        Tokeniser("nso", rules=rules)


def test_a_dialect_is_warned_about_until_it_has_roots(tmp_path):
    (tmp_path / "language.toml").write_text('extends = "nso"\n')
    with pytest.warns(InputWarning, match=r"roots\.tsv is missing"):
        Tokeniser(tmp_path)
    (tmp_path / "roots.tsv").write_text("bon\n")
    with warnings.catch_warnings(action="error"):
        assert Tokeniser(tmp_path).join("ba a bona") == "ba_a_bona"
