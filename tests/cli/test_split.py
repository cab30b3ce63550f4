import subprocess
import sys

import pytest

SPLIT = ("split", "-l", "nso")
LONG = "".join(f"Ngk. Molefe o a bona {n}. Ba ka se\nsa bonana.\n" for n in range(4000))
# As on macOS and Windows, where a worker gets its work as a pickle.
SPAWNING = """
import multiprocessing, sys
from tokeniser.cli.main import main
multiprocessing.set_start_method("spawn")
sys.exit(main())
"""


@pytest.mark.slow
def test_sentences_are_numbered_through_a_long_paragraph_on_any_number_of_cores(run):
    one, two = (
        run(*SPLIT, "--format", "conllu", "--wrapped", "--jobs", jobs, stdin=LONG).stdout
        for jobs in (1, 2)
    )
    numbers = [line.split()[-1] for line in one.split("\n") if line.startswith("# sent_id")]
    assert numbers == [str(number) for number in range(1, 8001)]
    assert one == two


@pytest.mark.slow
def test_workers_that_are_not_forked_give_the_same(run):
    arguments, text = [*SPLIT, "--format", "cg", "--analyse"], "Ngk. Molefe o a bona."
    command = [sys.executable, "-c", SPAWNING, *arguments, "--jobs", "2"]
    spawned = subprocess.check_output(command, input=text, encoding="utf-8")
    assert "VRoot" in spawned and spawned == run(*arguments, stdin=text).stdout


def test_a_sentence_a_line_keeps_a_parallel_corpus_aligned(run):
    result = run(*SPLIT, "--sentence-per-line", "--format", "text", stdin="Ee. Aowa.\n\n \nEe")
    assert result.stdout == "Ee . Aowa .\n\n\nEe\n"


def test_an_empty_line_is_no_sentence_in_the_other_formats(run):
    assert run(*SPLIT, "--sentence-per-line", stdin="\nEe\n\n").stdout == "Ee\n\n"


def test_the_user_can_add_abbreviations(run, tmp_path):
    (tmp_path / "own.txt").write_text("Kgs.\n")
    result = run(*SPLIT, "--abbreviations", tmp_path / "own.txt", stdin="Kgs. Molefe")
    assert result.stdout == "Kgs\n.\nMolefe\n\n"


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ("--analyse", "--analyse needs --format"),
        ("--format cg --guess", "--guess needs --analyse"),
        ("--format cg --senses", "--senses needs --analyse"),
        ("--unjoined", "--unjoined needs --format conllu"),
        ("--format cg --joiner +", "--joiner needs --format"),
        ("--wrapped --sentence-per-line", "not allowed with"),
    ],
)
def test_options_that_do_not_go_together_are_refused(run, options, message):
    result = run(*SPLIT, *options.split())
    assert result.returncode != 0 and message in result.stderr
