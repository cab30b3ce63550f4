import pytest

from tokeniser import Tokeniser
from tokeniser.files import passages
from tokeniser.files.passages import Cutter, LineCounter, placed
from tokeniser.files.reading import split_lines
from tokeniser.sentences import SentenceFinder

LIMIT = 12_000
PROSE = "Batho ba ba dulago mo ba ka se sa bonana. Ngk. Molefe o rile tsela ya go dira e gona. "


@pytest.fixture(autouse=True)
def short_passages(monkeypatch):
    monkeypatch.setattr(passages, "LONGEST_PASSAGE", LIMIT)


@pytest.mark.parametrize("gap", [" ", "\n", "\r\n"])
@pytest.mark.parametrize("prose", [PROSE, PROSE.replace(".", "").lower()])
def test_a_long_paragraph_is_cut_without_changing_a_join(prose, gap):
    tokeniser = Tokeniser("nso", wrapped=True)
    text = prose.replace(" ", gap) * 1000
    pieces = list(Cutter(tokeniser, wrapped=True).cut([text]))
    assert max(map(len, pieces)) <= LIMIT
    assert "".join(map(tokeniser.join, pieces)) == tokeniser.join(text)


def test_a_long_line_is_cut_between_sentences():
    cutter = Cutter(Tokeniser("nso"), False, SentenceFinder({"ngk": ""}))
    pieces = list(cutter.cut([PROSE * 1000]))
    assert len(pieces) > 5
    assert all(piece.startswith(("Batho", "Ngk.")) for piece in pieces)


def test_the_cuts_in_a_paragraph_do_not_depend_on_how_it_arrives():
    cutter = Cutter(Tokeniser("nso", wrapped=True), wrapped=True)
    text = f"{PROSE}\n" * 500
    assert list(cutter.cut(split_lines(text))) == list(cutter.cut([text]))


def test_a_huge_token_stays_whole_and_a_huge_gap_does_not():
    cutter = Cutter(Tokeniser("nso"), wrapped=False)
    word = "o" * 3 * LIMIT
    pieces = list(cutter.cut([word + " " * 5 * LIMIT]))
    assert pieces[0].strip() == word
    assert max(map(len, pieces[1:])) <= LIMIT


def test_no_cut_falls_inside_a_crlf():
    text = "o" * (LIMIT - 1) + "\r\nbona\r\n"
    assert list(Cutter(Tokeniser("nso"), wrapped=False).cut([text]))[1] == "bona\r\n"


def test_passages_know_their_place():
    _, second = placed(["a\r\nb\n", "c\rd\ne"], "file")
    lines = LineCounter(second)
    assert (second.offset, [lines.at(offset) for offset in (0, 2, 4)]) == (5, [3, 4, 5])
