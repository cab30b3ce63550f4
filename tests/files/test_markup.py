from xml.etree import ElementTree

import pytest

from tokeniser import InputWarning
from tokeniser.files import reading

pytestmark = pytest.mark.filterwarnings("error")


@pytest.mark.parametrize("size", [8, 1000])
@pytest.mark.parametrize(
    "expected",
    [
        "<p>a_b<a\n title=\"c > d\ne f\"\r\n lang='g h'>i_j</a>",
        "<p>a_b<!-- c d\n<p>e f -->g_h",
        "<SCRIPT type=x>a b\nif (a <b) c d</script >e_f<style>\na b</style>c_d",
        "<p><script/>a_b",
        "<p><![CDATA[a_b\nc_d]]>",
        "<p>a_<_b,_c_<d_and_e\n<p>f_g<h_i",
        f'<img src="{"a b" * 100}">c_d',
        "<tmx><seg>a_b<bpt>&lt;a title&gt;</bpt>c_d</seg>",
        "<entry><it>a_b</it>",
    ],
)
def test_code_and_tags_over_lines_are_set_aside(spaces_changed, monkeypatch, size, expected):
    monkeypatch.setattr(reading, "_PIECE", size)
    assert spaces_changed(expected.replace("_", " ")) == expected


def test_markup_is_known_by_its_name_too(spaces_changed):
    assert spaces_changed("a b<!-- c d -->", name="page.HTML") == "a_b<!-- c d -->"


def test_a_comment_that_never_ends_is_announced(spaces_changed):
    with pytest.warns(InputWarning, match="<!-- is never closed"):
        assert spaces_changed("<p>a b<!-- c d\ne f") == "<p>a_b<!-- c d\ne f"


def test_a_joiner_is_written_as_markup_needs(spaces_changed):
    assert ElementTree.fromstring(spaces_changed("<p>a b</p>", "<&")).text == "a<&b"


@pytest.mark.parametrize(
    "start",
    [
        "<?xml version='1.0' encoding='{}'?>\n",
        '<html><meta charset="{}">\n',
        '<html>\n<meta http-equiv="Content-Type" content="text/html; charset={}">\n',
        '# notes\nmsgid ""\nmsgstr ""\n"Content-Type: text/plain; charset={}\\n"\n',
    ],
)
@pytest.mark.parametrize(
    ("declared", "actual"),
    [
        ("ISO-8859-2", "iso-8859-2"),
        ("ISO-8859-1", "cp1252"),
        ("UTF-16", "utf-16"),
        ("windows-1252", "utf-8"),
    ],
)
def test_a_declared_encoding_is_read_and_stays_true(spaces_changed, start, declared, actual):
    data = f"{start.format(declared)}tšea".encode(actual)
    assert spaces_changed(data, " ") == f"{start.format('UTF-8')}tšea"
