import pytest

from tokeniser.files.cutting import LONGEST_PASSAGE


@pytest.mark.slow
@pytest.mark.parametrize("jobs", [1, 2])
def test_a_long_line_is_restored_wherever_it_is_cut(run, jobs):
    joined = "ke+a+bona," * LONGEST_PASSAGE
    result = run("unjoin", "--joiner", "+", "--jobs", jobs, stdin=joined[:300_000])
    assert result.stdout == joined[:300_000].replace("+", " ")


def test_only_the_chosen_field_is_restored(run):
    result = run("unjoin", "--field", "my_text", stdin='{"id": "a_b", "my_text": "o_\\u0161oma"}')
    assert result.stdout == '{"id": "a_b", "my_text": "o \\u0161oma"}'


def test_a_joiner_that_leaves_no_trace_is_refused(run):
    assert "cannot be undone" in run("unjoin", "--joiner", "").stderr


@pytest.mark.slow
def test_many_workers_give_one_warning(run):
    result = run("join", "-l", "nso", "--jobs", 3, stdin="Ke_a_bona ba a ja\n" * 15_000)
    assert result.stdout == "Ke_a_bona ba_a_ja\n" * 15_000
    assert result.stderr.count("\n") == result.stderr.count("warning") == 1
    assert "--joiner" in result.stderr
