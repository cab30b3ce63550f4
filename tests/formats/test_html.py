from collections import defaultdict
from html.parser import HTMLParser

from tokeniser.formats.sentence import printable


class Page(HTMLParser):
    """The text of each element, by its class or else its tag."""

    def __init__(self, result):
        super().__init__()
        assert (result.returncode, result.stderr) == (0, "")
        self.texts, self.attributes, self._open = defaultdict(list), set(), []
        self.feed(result.stdout)
        assert not self._open

    def handle_starttag(self, tag, attributes):
        self.attributes |= dict(attributes).keys()
        if tag != "meta":
            self._open.append((dict(attributes).get("class", tag), []))

    def handle_data(self, data):
        for _, pieces in self._open:
            pieces.append(data)

    def handle_endtag(self, tag):
        name, pieces = self._open.pop()
        self.texts[name].append("".join(pieces))


def test_explain_marks_verbs_their_parts_and_undone_joins(run):
    page = Page(run("explain", "-l", "nso", "--format", "html", stdin="\nbatho ba ba dulago\n"))
    assert page.texts["text"] == ["batho ba ba dulago"]
    assert page.texts["place"] == ["standard input:2"]
    for name, text in {"verb": "ba dulago", "undone": "ba ba dulago", "stem": "dulago"}.items():
        assert text in page.texts[name]


def test_explain_tells_a_suffix_from_a_prefix(run):
    page = Page(run("explain", "-l", "kua", "--format", "html", stdin="ohatu ke shi litalela ko"))
    assert {*page.texts["prefix"]} == {"prefix", "ohatu", "ke", "shi"}
    assert {*page.texts["suffix"]} == {"suffix", "ko"}


def test_evaluate_marks_right_wrong_and_missed_verbs(run):
    gold = "re_a_leboga, ke a_bona\nba_a_bolela\n"
    page = Page(run("evaluate", "-l", "nso", "--format", "html", stdin=gold))
    assert {*page.texts["right"]} == {"2 right", "re a leboga", "ba a bolela"}
    assert {*page.texts["wrong"]} == {"1 wrong", "ke a bona"}
    assert {*page.texts["missed"]} == {"1 missed", "a bona"}
    assert "66.67" in page.texts["td"]


def test_evaluate_shows_another_tools_output(run, tmp_path):
    (tmp_path / "theirs").write_text("ke a_bona\n")
    result = run("evaluate", "--system", tmp_path / "theirs", "--format", "html", stdin="ke_a_bona")
    assert "a bona" in Page(result).texts["wrong"]


def test_text_and_file_names_stay_text_in_a_page_that_needs_nothing_else(run, tmp_path, awkward):
    file = tmp_path / "<b>.txt"
    file.write_text(f"ke_a_bona {awkward}", "utf-8")
    explained, evaluated = (
        Page(run(command, "-l", "nso", "--format", "html", file))
        for command in ("explain", "evaluate")
    )
    lines = printable(f"ke_a_bona {awkward}").split("\n")
    assert explained.texts["text"] == [line for line in lines if line]
    assert lines[0].replace("ke_a_", "ke a ") in evaluated.texts["text"]
    for page in (explained, evaluated):
        assert page.texts["place"][0] == f"{file}:1"
        assert not {"script", "b", "link", "img"} & page.texts.keys()
        assert page.attributes <= {
            "lang",
            "charset",
            "name",
            "content",
            "class",
            "open",
            "title",
            "data-heading",
        }
