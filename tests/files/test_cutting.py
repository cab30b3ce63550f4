import pytest

from tokeniser import Tokeniser
from tokeniser.files import cutting
from tokeniser.files.cutting import Cutter
from tokeniser.files.reading import LINE_END, split_lines
from tokeniser.sentences import SentenceFinder

LIMIT = 12_000
PROSE = "Batho ba ba dulago mo ba ka se sa bonana. Ngk. Molefe o rile tsela ya go dira e gona. "


@pytest.fixture(autouse=True)
def short_passages(monkeypatch):
    monkeypatch.setattr(cutting, "LONGEST_PASSAGE", LIMIT)


@pytest.mark.slow
@pytest.mark.parametrize("gap", [" ", "\n", "\r\n"])
@pytest.mark.parametrize("prose", [PROSE, PROSE.replace(".", "").lower()])
def test_a_long_paragraph_is_cut_without_changing_a_join(prose, gap):
    tokeniser = Tokeniser("nso", wrapped=True)
    text = prose.replace(" ", gap) * 1000
    pieces = list(Cutter(tokeniser.tokenise, wrapped=True).cut([text]))
    assert max(map(len, pieces)) <= LIMIT
    assert "".join(map(tokeniser.join, pieces)) == tokeniser.join(text)


@pytest.mark.slow
def test_a_long_line_is_cut_between_sentences():
    cutter = Cutter(Tokeniser("nso").tokenise, False, SentenceFinder({"ngk": ""}).find)
    pieces = list(cutter.cut([PROSE * 1000]))
    assert len(pieces) > 5
    assert all(piece.startswith(("Batho", "Ngk.")) for piece in pieces)


def test_the_cuts_in_a_paragraph_do_not_depend_on_how_it_arrives():
    cutter = Cutter(Tokeniser("nso", wrapped=True).tokenise, wrapped=True)
    text = f"{PROSE}\n" * 500
    assert list(cutter.cut(split_lines(text))) == list(cutter.cut([text]))


def test_a_huge_token_stays_whole_and_a_huge_gap_does_not():
    cutter = Cutter(Tokeniser("nso").tokenise, wrapped=False)
    word = "o" * 3 * LIMIT
    pieces = list(cutter.cut([word + " " * 5 * LIMIT]))
    assert pieces[0].strip() == word
    assert max(map(len, pieces[1:])) <= LIMIT


def test_no_cut_falls_inside_a_crlf():
    text = "o" * (LIMIT - 1) + "\r\nbona\r\n"
    assert (
        list(Cutter(Tokeniser("nso").tokenise, wrapped=False).cut([text], LINE_END))[1]
        == "bona\r\n"
    )
