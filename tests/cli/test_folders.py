"""Folders, Word documents and tables, through the commands."""

import gzip
import json

import pytest

JOIN = ("join", "-l", "nso")
PICTURE = b"\x89PNG ke a bona"


def make(folder, files):
    for name, data in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(data)


def contents(folder):
    files = (file for file in folder.rglob("*") if file.is_file())
    return {file.relative_to(folder).as_posix(): file.read_bytes() for file in files}


@pytest.fixture
def here(run, tmp_path):
    make(tmp_path / "in", {"b.txt": b"ke a bona", "a/c.txt": b"ba a ja\r\n", "a/empty": b""})
    return lambda *arguments: run(*arguments, cwd=tmp_path)


JOINED = {"b.txt": b"ke_a_bona", "a/c.txt": b"ba_a_ja\r\n", "a/empty": b""}


def test_a_folder_is_read_in_order_and_each_file_named(here):
    rows = here("explain", "-l", "nso", "in", "--jobs", 2).stdout.splitlines()
    assert [row.split("\t")[:2] for row in rows] == [
        ["in/a/c.txt:1", "ba_a_ja"],
        ["in/b.txt:1", "ke_a_bona"],
    ]


@pytest.mark.parametrize(("output", "jobs"), [("new/out/", 1), ("out", 2), ("in", 1)])
def test_a_mirror_has_the_text_joined_and_the_rest_copied(here, tmp_path, output, jobs):
    make(tmp_path / "in", {"p.png": PICTURE, "z.gz": gzip.compress(b"ke a bona")})
    result = here(*JOIN, "in", "-o", output, "--jobs", jobs)
    assert result.stderr == "tokeniser: warning: in: not text or .docx, so not read: p.png\n"
    mirror = contents(tmp_path / output)
    assert gzip.decompress(mirror.pop("z.gz")) == b"ke_a_bona"
    assert mirror == JOINED | {"p.png": PICTURE}


def test_hidden_files_a_loop_and_the_output_itself_are_not_read(here, tmp_path):
    make(tmp_path / "in", {".git/x": b"x", "~$open.docx": b"x", "out/b.txt": b"earlier"})
    (tmp_path / "in" / "a" / "up").symlink_to("..")
    assert here(*JOIN, "in", "-o", "in/out/").stderr == ""
    assert contents(tmp_path / "in" / "out") == JOINED


def test_a_column_is_taken_from_the_tables_of_a_mixed_folder(here, tmp_path):
    before = contents(tmp_path / "in")
    make(tmp_path / "in", {"t.csv": b"a,nso\nba a ja,ba a ja\n"})
    assert "so not read: a/c.txt" in here(*JOIN, "in", "--column", "nso", "-o", "out/").stderr
    assert contents(tmp_path / "out") == before | {"t.csv": b"a,nso\nba a ja,ba_a_ja\n"}


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ("in/b.txt in/in/b.txt -o out/", "would both be written to"),
        ("in -o .", "would be written over the input in/b.txt"),
        ("- -o out/", "standard input has no name"),
        ("in -o in/b.txt/", "cannot make the folder"),
        ("in/b.txt -o out.docx", "only from one .docx"),
    ],
)
def test_an_output_that_would_lose_something_is_refused(here, tmp_path, arguments, cause):
    make(tmp_path / "in", {"in/b.txt": b"another"})
    before = contents(tmp_path)
    result = here(*JOIN, *arguments.split())
    assert (result.returncode, contents(tmp_path)) == (1, before)
    assert cause in result.stderr


def test_a_word_document_stays_one_or_becomes_text(here, tmp_path):
    docx = pytest.importorskip("docx")
    document = docx.Document()
    document.add_paragraph("Ke a ").add_run("bona.")
    document.save(tmp_path / "in" / "w.docx")
    here(*JOIN, "in", "-o", "out/", "--jobs", 2)
    assert docx.Document(tmp_path / "out" / "w.docx").paragraphs[0].text == "Ke_a_bona."
    here("unjoin", "out/w.docx", "-o", "out/w.docx")
    assert here(*JOIN, "out/w.docx", "--joiner", "+").stdout == "Ke+a+bona.\n"


@pytest.mark.parametrize(
    ("options", "text"),
    [
        ([], "Re a ja\rba a tla\n\nBa a ja\n"),
        (["--column", "b"], 'a,b\nx,"Re a ja\nba a tla"\nx,\nx,Ba a ja\n'),
        (["--field", "b"], '{"b": "Re a ja\\nba a tla"}\n{"b": null}\n{"b": "Ba a ja"}\n'),
    ],
)
def test_a_parallel_corpus_stays_in_step(run, options, text):
    result = run("split", "-l", "nso", "--format=text", "--sentence-per-line", *options, stdin=text)
    assert result.stdout == "Re_a_ja ba_a_tla\n\nBa_a_ja\n"


def test_lines_with_markup_stay_in_step_too(run):
    text = "<b>Ee</b> <!-- x --> ee\nAowa\n"
    result = run("split", "-l", "nso", "--format=text", "--sentence-per-line", stdin=text)
    assert result.stdout.split("\n")[1:] == ["Aowa", ""]


def test_offsets_are_places_in_the_file_even_behind_escapes(run):
    text = json.dumps({"a": '"Tšea", ke a tšea'})
    result = run("split", "-l", "nso", "--format", "jsonl", "--field", "a", stdin=text)
    verb = json.loads(result.stdout)["tokens"][-1]
    assert (verb["text"], text[verb["start"] : verb["end"]]) == ("ke a tšea", r"ke a t\u0161ea")


def test_mine_reads_only_the_chosen_column(run):
    table = "a,b\nba tla tlwapoka,ba tla kgwatsoka\n"
    found = run("mine", "-l", "nso", "--column", "a", stdin=table).stdout
    assert "tlwapok" in found and "kgwats" not in found


def test_mine_finds_the_same_with_several_jobs(here, tmp_path):
    make(tmp_path / "in", {"1": b"Re tla kopotla.", "2": b"Ba tla kopotla, re kopotlile."})
    one, two = (here("mine", "-l", "nso", "in", "--jobs", jobs).stdout for jobs in (1, 2))
    assert one == two and one.startswith("kopotl\t# 3 of 3 uses")


def test_a_translation_memory_is_joined_in_the_given_language_only(run):
    unit = '<tmx><tu><tuv xml:lang="tn-ZA">Ke a bona</tuv><tuv xml:lang="nso-ZA">{}</tuv></tu>'
    assert run(*JOIN, stdin=unit.format("Ke a bona")).stdout == unit.format("Ke_a_bona")
