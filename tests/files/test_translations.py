import pytest

from tokeniser.files import reading

UNIT = '<tu><tuv\nxml:lang="{}"><seg>{}</seg></tuv>\n<tuv\nlang="{}"><seg>{}</seg></tuv></tu>\n'
PAIR = "<source>{}</source>\n<target>{}</target><target/>"


@pytest.mark.parametrize(
    "expected",
    [
        "<tmx>" + UNIT.format("tn", "a b", "nso", "c_d") + UNIT.format("nso", "a_b", "en", "c d"),
        "<tmx>" + UNIT.format("en", "a_b", "unknown", "c_d"),
        '<xliff><file\nsource-language="en" target-language="nso">' + PAIR.format("a b", "c_d"),
        '<xliff\nsrcLang="nso" trgLang="en"><file>' + PAIR.format("a_b", "c d"),
        '<xliff\nsrcLang="en" trgLang="unknown">' + PAIR.format("a_b", "c_d"),
    ],
)
def test_the_other_side_is_left_where_ours_is_marked(spaces_changed, monkeypatch, expected):
    monkeypatch.setattr(reading, "_PIECE", 16)
    assert spaces_changed(expected.replace("_", " "), is_wanted="nso".__eq__) == expected
