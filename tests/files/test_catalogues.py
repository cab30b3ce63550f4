import pytest

from tokeniser.files import reading

CATALOGUE = r"""# a note
msgid ""
msgstr "Language: nso\n"
"Content-Type: text/plain; charset=UTF-8\n"

#: a file
msgid "a b"
msgid_plural "c d"
msgstr[0] "e~\"f\"\ng~h"
msgstr[1] ""
"i~"
"j"
"~k"
"""


@pytest.mark.parametrize("end", ["\n", "\r\n"])
def test_only_translations_change_and_their_lines_stay(spaces_changed, monkeypatch, end):
    monkeypatch.setattr(reading, "_PIECE", 16)
    expected = CATALOGUE.replace("\n", end)
    assert spaces_changed(expected.replace("~", " "), "~", name="nso.po") == expected


def test_a_translation_is_read_across_its_lines(excerpts_of):
    excerpts = excerpts_of(CATALOGUE, name="nso.po")
    found = [(each.text, each.line) for excerpt in excerpts for each in excerpt.passages()]
    assert found == [('e~"f"\ng~h', 9), ("i~j~k", 10)]
