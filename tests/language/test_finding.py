import pytest

from tokeniser import TokeniserError
from tokeniser.language.finding import find_language


@pytest.mark.parametrize(
    ("code", "tags"),
    [
        ("nso", "nso_Latn nso-ZA NSO-latn-za nso_ZA.UTF-8 __label__nso_Latn nso_Latn_pedi1238"),
        ("sot", "st_LS st-ZA sot_Latn st_ZA.ISO-8859-1"),
        ("tsn", "tn-BW tn_ZA.utf8@latin"),
        ("swa", "swh_Latn sw-KE sw-014"),
    ],
)
def test_a_code_is_taken_as_data_sets_and_locales_spell_it(code, tags):
    assert {find_language(tag).code for tag in tags.split()} == {code}


@pytest.mark.parametrize("tag", ["en_ZA", "swh_Arab", "nso-eng", "nso.txt", "nso_"])
def test_another_language_or_script_is_refused(tag):
    with pytest.raises(TokeniserError, match="unknown language"):
        find_language(tag)
