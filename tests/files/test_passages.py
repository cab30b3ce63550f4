import re

import pytest

from tokeniser.files.passages import LineCounter, Passage, Placer, unescaped
from tokeniser.files.reading import LF, LINE_END


@pytest.mark.parametrize(("line_end", "lines"), [(LINE_END, [3, 4, 5]), (LF, [3, 3, 4])])
def test_passages_know_their_place(line_end, lines):
    _, second = map(Placer("file", line_end).placed, ["a\r\nb\n", "c\rd\ne"])
    assert (second.offset, list(map(LineCounter(second).at, (0, 2, 4)))) == (5, lines)


def test_a_passage_and_its_parts_find_their_place_behind_escapes():
    text, shifts = unescaped("a&amp;b&amp;c", re.compile("&amp;"), lambda _: "&")
    passage = Passage(text, "file", 1, 10, shifts=shifts)
    assert (text, list(map(passage.in_file, range(6)))) == ("a&b&c", [10, 11, 16, 17, 22, 23])
    assert list(map(passage.part(2, 5, 1).in_file, range(4))) == [16, 17, 22, 23]


@pytest.mark.parametrize(
    ("text", "is_unit", "ends"),
    [("a\rb\n\nc", False, [4, 5, 6]), ("a\n", False, [2]), ("a\nb", True, [3]), ("", True, [0])],
)
def test_a_segment_is_a_line_or_a_whole_cell(text, is_unit, ends):
    assert Passage(text, "file", 1, 0, is_unit=is_unit).segment_ends() == ends
