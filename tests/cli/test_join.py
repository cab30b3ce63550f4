import gzip
import json
import subprocess
import sys

import pytest

from tokeniser import Tokeniser
from tokeniser.files.cutting import LONGEST_PASSAGE

JOIN = ("join", "-l", "nso")
# Many blocks, each unlike the others, with verbs across lines and no blank line.
LONG = "".join(
    f"{n} Batho ba ba dulago mo ba ka se\r\nsa bonana, ke a tšea.\n" for n in range(8000)
)


@pytest.mark.slow
@pytest.mark.parametrize("jobs", [1, 3])
@pytest.mark.parametrize("wrapped", [False, True])
def test_a_long_text_comes_out_as_from_the_library(run, wrapped, jobs):
    result = run(*JOIN, "--jobs", jobs, *["--wrapped"] * wrapped, stdin=LONG.encode())
    assert result.stdout == Tokeniser("nso", wrapped=wrapped).join(LONG).encode()


def test_the_last_line_of_a_file_does_not_merge_with_the_next_file(run, tmp_path):
    for name, text in {"a": "ke a", "empty": "", "b": "bona\n", "c": "ke a bona"}.items():
        (tmp_path / name).write_text(text)
    result = run(*JOIN, "--wrapped", "a", "empty", "b", "c", "empty", cwd=tmp_path)
    assert result.stdout == "ke a\nbona\nke_a_bona"


def test_a_gzipped_file_can_be_joined_in_place(run, tmp_path):
    file = tmp_path / "corpus.txt.gz"
    file.write_bytes(gzip.compress(b"ke a bona\n"))
    run(*JOIN, file, "-o", file, "--joiner", "+", check=True)
    assert gzip.decompress(file.read_bytes()) == b"ke+a+bona\n"


@pytest.mark.parametrize("jobs", [1, 2])
def test_only_the_named_field_is_joined(run, jobs):
    long = "ke a bona, " * (LONGEST_PASSAGE // 5)
    records = '{"n":1.0,"nso":"ke a\\nbona", "en":"ke a bona"}\n' + json.dumps({"nso": long})
    result = run(*JOIN, "--field", "nso", "--wrapped", "--jobs", jobs, stdin=records)
    first, second = result.stdout.split("\n")
    assert first == '{"n":1.0,"nso":"ke_a_bona", "en":"ke a bona"}'
    assert json.loads(second) == {"nso": long.replace("ke a ", "ke_a_")}


@pytest.mark.slow
@pytest.mark.parametrize("jobs", [1, 2])
def test_a_late_mistake_is_reported_and_the_output_file_kept(run, tmp_path, jobs):
    (tmp_path / "good").write_text('{"text": "ke a bona"}\n' * 9000)
    (tmp_path / "bad").write_text('{"text": "ke a bona"}\n' * 9000 + "{\n")
    for last, cause in (("bad", "bad:9001: not a JSON object"), ("missing", "cannot read missing")):
        result = run(*JOIN, "--field", "text", "-j", jobs, "good", last, "-o", "good", cwd=tmp_path)
        assert (result.returncode, result.stderr.count("\n")) == (1, 1)
        assert cause in result.stderr
        assert "_" not in (tmp_path / "good").read_text()


@pytest.mark.parametrize("jobs", ["0", "two", "100000"])
def test_a_senseless_number_of_jobs_is_refused(run, jobs):
    assert "give a number from 1" in run(*JOIN, "--jobs", jobs).stderr


def test_one_sentence_imports_nothing_heavy():
    command = [sys.executable, "-X", "importtime", "-m", "tokeniser", *JOIN]
    result = subprocess.run(command, input="ke a bona", capture_output=True, text=True)
    imported = {line.rpartition("|")[2].strip() for line in result.stderr.splitlines()}
    assert result.stdout == "ke_a_bona" and "tokeniser.files.passages" in imported
    assert not imported & {"kfst", "kfst_rs", "multiprocessing", "spacy", "tqdm"}
