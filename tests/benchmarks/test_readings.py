import pytest

from benchmarks import readings


@pytest.fixture
def empty_data(tmp_path):
    for part in ("upstream", "gold"):
        (tmp_path / part).mkdir()
    return str(tmp_path)


def test_a_set_whose_text_is_missing_is_skipped(empty_data, capsys):
    readings.main([empty_data, "-l", "swa"])
    printed = capsys.readouterr().out
    assert "skipped: the work set of swa needs " in printed and "| swa" not in printed


def test_a_language_without_labels_is_refused(empty_data, capsys):
    with pytest.raises(SystemExit):
        readings.main([empty_data, "-l", "xyz"])
    assert "no verbs are labelled for 'xyz'" in capsys.readouterr().err
