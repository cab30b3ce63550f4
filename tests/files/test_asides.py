import pytest


@pytest.mark.parametrize(
    "expected",
    [
        "WEBVTT\n\nSTYLE\na b {}\n\nNOTE a\nb c\n\ncue 1\n0:01 --> 0:02\na_b\nc_d\n\ncue 2\n",
        '\\id_GEN\n\\w_a_b|lemma="c d" x="e f"\\w*_g_|_h\n',
    ],
    ids=["WebVTT", "USFM"],
)
def test_only_the_text_changes(spaces_changed, expected):
    assert spaces_changed(expected.replace("_", " ")) == expected
