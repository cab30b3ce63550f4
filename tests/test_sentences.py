import pickle
from functools import cache
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tokeniser import Sentence, Tokeniser, TokeniserError
from tokeniser.sentences import divided_at

CASES = [
    (file.stem, line)
    for file in sorted(Path(__file__).with_name("sentences").glob("*.txt"))
    for line in file.read_text("utf-8").splitlines()
    if not line.startswith("#")
]
tokeniser_for = cache(Tokeniser)


def sentences(text, language="nso", files=(), wrapped=False):
    tokeniser = tokeniser_for(language, abbreviations=tuple(files), wrapped=wrapped)
    return [sentence.text for sentence in tokeniser.sentences(text)]


@pytest.mark.parametrize(("language", "case"), CASES)
def test_case(language, case):
    assert sentences(case.replace("¶", ""), language) == [each.strip() for each in case.split("¶")]


@pytest.mark.parametrize("end", ["\n", "\r\n", "\r"])
def test_a_line_end_ends_a_sentence_unless_the_text_is_wrapped(end):
    text = f"Ke a{end}bona{end} {end}Etla"
    assert sentences(text) == ["Ke a", "bona", "Etla"]
    assert sentences(text, wrapped=True) == [f"Ke a{end}bona", "Etla"]


def test_dividing_at_line_ends_keeps_empty_lines_and_ignores_stops():
    text = "Ee. Aowa.\r\n\r\nEe\u2028ee"
    found = divided_at(tokeniser_for("nso").tokenise(text), [11, 13, len(text)])
    assert [len(tokens) for tokens in found] == [4, 0, 2]


def test_a_users_list_adds_abbreviations_and_changes_marks(tmp_path):
    own = tmp_path / "own.txt"
    own.write_text("# mine\nKgš  # no stop needed\nNgk.\tfinal\n", "utf-16")
    text = "Kgš. Molefe ke Ngk. O tlile."
    assert sentences(text) == ["Kgš.", "Molefe ke Ngk. O tlile."]
    assert sentences(text, files=[own]) == ["Kgš. Molefe ke Ngk.", "O tlile."]


def test_a_users_language_has_its_own_lists_and_those_it_extends_even_when_pickled(tmp_path):
    files = {"language.toml": 'extends = "nso"', "abbreviations.txt": "Kgs.", "roots.tsv": "tl"}
    for name, text in (files | {"speech.txt": "says: -zobola"}).items():
        (tmp_path / name).write_text(text)
    pickled = pickle.dumps(Tokeniser(tmp_path))
    for file in tmp_path.iterdir():
        file.unlink()
    text = '"Kgs. Mna. Ngk. Prof. Molefe o a tla?" Mma a zobola.'
    assert [sentence.text for sentence in pickle.loads(pickled).sentences(text)] == [text]


def test_a_sentence_has_its_place_and_is_a_sequence_of_tokens():
    text = " Re a ja.  Ba a tla. "
    first, second = tokeniser_for("nso").sentences(text)
    assert isinstance(second, Sentence)
    assert (second.text, second.start, second.end) == ("Ba a tla.", 11, 20)
    assert [*first, *second] == first.tokens + second.tokens == tokeniser_for("nso").tokenise(text)
    assert (len(second), second[0].kind, second[-1:]) == (2, "verb", [second.tokens[1]])
    assert pickle.loads(pickle.dumps(second)) in {second}
    assert tokeniser_for("nso").sentences(" \n") == []


def test_a_mistake_in_a_list_of_speech_is_reported_with_its_line(tmp_path):
    (tmp_path / "language.toml").write_text('extends = "nso"\n')
    (tmp_path / "roots.tsv").write_text("bon\n")
    (tmp_path / "speech.txt").write_text("# mine\nzobola\n")
    with pytest.raises(TokeniserError, match=r"speech\.txt:2: start the line with 'says:'"):
        Tokeniser(tmp_path).sentences("Ee.")


def test_a_mistake_in_a_list_is_reported_with_its_line(tmp_path):
    (tmp_path / "own.txt").write_text("Kgs.\nMna. Mdi.\n")
    with pytest.raises(TokeniserError, match=r"own\.txt:2: write one abbreviation a line"):
        Tokeniser("nso", abbreviations=tmp_path / "own.txt")


PIECES = ["Ba", "ke a bona", "Ngk", "A", "1", "www.a.b", *' .!?…"”“()\n\r,\u200b']
PIECES += ["<p>", "</p>", "a botšiša", ":-)", "[1]", "&quot;", *"<*🙏¹°•:"]


@given(st.lists(st.sampled_from(PIECES)).map("".join), st.booleans())
def test_every_token_is_in_exactly_one_sentence(text, wrapped):
    tokens = tokeniser_for("nso", wrapped=wrapped).tokenise(text)
    found = tokeniser_for("nso", wrapped=wrapped).sentences(text)
    assert all(found)
    assert [token for sentence in found for token in sentence] == tokens
