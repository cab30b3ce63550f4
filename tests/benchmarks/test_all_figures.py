"""The command that prints every figure, and the texts that the benchmarks read."""

import pytest

from benchmarks import analyser, figures, texts
from benchmarks.foreign import false_joins
from tokeniser import Tokeniser
from tokeniser.errors import TokeniserError

STORY = """<div class="level2-txt def"><h3>\nOhandi<br>lesha.\n</h3></div> Next page
<div class="level2-txt l1"><h3>I read &amp; write.</h3></div>"""


@pytest.fixture
def data(tmp_path):
    """Holds one story, in two languages."""
    data = tmp_path / "my DATA"
    rows = [("global-asp/storybooks-namibia", "c", f"{code}.html") for code in ("kj", "ng")]
    for folder in "gold", "labels", "upstream/global-asp/storybooks-namibia/c":
        (data / folder).mkdir(parents=True)
    for row in rows:
        data.joinpath("upstream", *row).write_text(STORY)
    (data / "upstream/files.tsv").write_text("".join("\t".join([*row, "0\n"]) for row in rows))
    (data / "labels/kua.tune.tsv").write_text("# " + "\t".join(rows[0]) + "\n0\t6\t\n")
    return data


def test_a_storybook_gives_its_own_text_and_its_english_once(data):
    assert texts.running_text(data, "kua") == ["Ohandi lesha."]
    assert texts.english(data) == ["I read & write."]


def test_part_of_a_text_is_not_measured(data):
    next(data.rglob("ng.html")).unlink()
    with pytest.raises(TokeniserError, match=r"run python -m benchmarks\.data"):
        texts.english(data)


def test_false_joins_are_counted_in_a_thousand_words():
    assert false_joins(Tokeniser("nso"), ["Ba a bala.", "Good night"]) == 200


def test_a_set_that_needs_other_data_is_skipped_in_one_line(data, capsys):
    assert analyser.report("swa", data) == ([], [])
    lines = capsys.readouterr().out.splitlines()
    assert len(lines) == len(analyser.read_sets("swa")["words"])
    assert all(line.startswith("skipped: the cover of swa") for line in lines)


def test_an_empty_folder_is_refused_with_the_command_that_fills_it(tmp_path, capsys):
    with pytest.raises(SystemExit):
        figures.main([str(tmp_path)])
    assert "python -m benchmarks.data" in capsys.readouterr().err


@pytest.mark.slow
def test_a_failure_does_not_stop_the_rest_and_skips_are_summed_up(data, capsys, monkeypatch):
    monkeypatch.chdir(analyser.SETS.parent.parent)
    with pytest.raises(SystemExit, match=r"failed: tokeniser$"):
        figures.main([str(data), "--only", "tokeniser", "foreign"])
    shown = capsys.readouterr().out
    assert "| English | 4 | 0.00 |" in shown
    assert "skipped: the row for Afrikaans needs" in shown
    assert shown.endswith("in: foreign\n")
