"""Text as users bring it. Pipes and signals are in cli/test_streams.py."""

import io
import json
import os
import subprocess
import sys
import zipfile

import pytest
import regex
from hypothesis import given
from hypothesis import strategies as st

from tokeniser import Tokeniser

NSO = Tokeniser("nso")
JOIN = ("join", "-l", "nso")


def texts(text):
    return [token.text for token in NSO.tokenise(text)]


@pytest.mark.parametrize("text", ["ke   a bona", "ke\u00a0a\u00a0bona"])
def test_any_run_of_spaces_is_one_gap(text):
    assert (NSO.join(text), texts(text)) == ("ke_a_bona", [text])


@given(st.lists(st.text() | st.sampled_from(["ke a bona", " ", "\u00ad", "\n"])).map("".join))
def test_tokens_are_slices_with_nothing_visible_between_them(text):
    position = 0
    for token in NSO.tokenise(text):
        assert position <= token.start < token.end
        assert text[token.start : token.end] == token.text
        assert regex.fullmatch(r"[\s\p{Cf}]*", text[position : token.start])
        position = token.end
    assert regex.fullmatch(r"[\s\p{Cf}]*", text[position:])


@pytest.mark.parametrize(
    "verb",
    [
        "o a ts\u030chaba",
        "BA A BOLELA",
        "ba a bônê",
        "ba a be\u00adreka",
        "go \ufb01hla",
        "go hlokomolo-ga",
    ],
)
def test_an_unclean_verb_is_joined_and_keeps_its_characters(verb):
    assert NSO.join(verb) == verb.replace(" ", "_")


def test_s_may_be_typed_for_s_caron():
    assert NSO.join("ba tseba go tsea") == "ba_tseba go_tsea"


@pytest.mark.parametrize(("encoding", "guesses"), [("utf-8-sig", 0), ("utf-16", 0), ("cp1252", 1)])
def test_text_gold_root_and_rule_files_are_decoded_alike(run, tmp_path, encoding, guesses):
    files = {
        "text": "Ke a bona, šo šwaqa\n" * 2,
        "gold": "Ke_a_bona, šo_šwaqa\n" * 2,
        "roots": "šwaq\n",
        "rules": '[[join]]\nname = "mine"\npattern = "šo KNOWN"\n',
    }
    for name, text in files.items():
        (tmp_path / name).write_bytes(text.encode(encoding))
    own = ("-l", "nso", "--roots", "roots", "--rules", "rules")
    joined = run("join", *own, "text", cwd=tmp_path)
    assert joined.stdout == files["gold"]
    assert joined.stderr.count("Windows-1252") == joined.stderr.count("\n") == 3 * guesses
    scored = run("evaluate", *own, "gold", "--format", "json", cwd=tmp_path)
    assert json.loads(scored.stdout)["right"] == 4


def test_the_encoding_option_overrides_the_guess(run):
    result = run(*JOIN, "--encoding", "iso-8859-2", stdin="go tšea".encode("iso-8859-2"))
    assert (result.stdout.decode(), result.stderr) == ("go_tšea", b"")


def test_mojibake_is_left_with_one_warning(run):
    result = run(*JOIN, stdin="go tÅ¡ea\n" * 20_000)
    assert result.stdout.count("tÅ¡ea") == 20_000
    assert result.stderr.count("\n") == result.stderr.count("read as Latin-1") == 1


def a_docx():
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w") as archive:
        archive.writestr("word/document.xml", "ke a bona")
    return data.getvalue()


@pytest.mark.parametrize(
    ("data", "kind"),
    [(b"%PDF-1.7\n", b"a PDF"), (a_docx(), b".docx"), (bytes(range(256)), b"a binary file")],
    ids=["pdf", "docx", "other"],
)
def test_a_binary_file_is_refused_as_what_it_seems(run, data, kind):
    result = run(*JOIN, stdin=data)
    assert (result.returncode, result.stdout) == (1, b"")
    assert b"seems to be" in result.stderr and kind in result.stderr


@pytest.mark.parametrize(
    "joined", ["", "\n\n", "ke_a_bona\r\n\r\nke_a_bona\rke_a_bona\n\nke_a_bona", "ee\u2028ee\fee\n"]
)
def test_join_gives_back_the_same_lines(run, joined):
    assert run(*JOIN, stdin=joined.replace("_", " ").encode()).stdout == joined.encode()


def test_a_line_break_is_a_gap_only_in_wrapped_text(run):
    text = "ke a\nbona, ke a\n\nbona"
    assert run(*JOIN, stdin=text).stdout == text
    assert run(*JOIN, "--wrapped", stdin=text).stdout == "ke_a_bona, ke a\n\nbona"


@pytest.mark.parametrize("text", ["ba, bolela", "ba (bolela)"])
def test_no_join_crosses_punctuation(text):
    assert NSO.join(text) == text


@pytest.mark.parametrize(
    ("text", "count"), [("ba tlile.Ba tla boa", 2), ("Ngk. Molefe o tlile.", 1)]
)
def test_a_full_stop_needs_no_space_and_may_be_an_abbreviations(run, text, count):
    assert run("split", "-l", "nso", "--format", "text", stdin=text).stdout.count("\n") == count


@pytest.mark.parametrize(
    "tokens",
    [
        "n’wana| |n'wana",
        "Afrika-Borwa",
        "R1 500,50",
        "60%",
        "(|https://example.org/a_b|)|.",
        "a_b@example.org",
    ],
)
def test_words_numbers_and_addresses_stay_whole(tokens):
    assert texts(tokens.replace("|", "")) == [each for each in tokens.split("|") if each != " "]


@pytest.mark.parametrize("text", ["ke a \udc9a bona", "ke a\x00bona", "👩🏾‍🌾 🇿🇦", "ሰላም 你好 سلام"])
def test_the_library_passes_anything_through(text):
    assert NSO.join(text) == text
    assert "".join(texts(text)) == text.replace(" ", "")


# A child's peak starts from its parent's size, so a small Python stands between it and pytest.
PEAK_MEMORY = """
import resource, subprocess, sys
subprocess.run([sys.executable, "-m", "tokeniser", *sys.argv[1:]], check=True)
print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss // 1024)
"""


@pytest.mark.slow
@pytest.mark.skipif(sys.platform != "linux", reason="the unit of memory is Linux's")
@pytest.mark.parametrize(
    ("command", "unit", "times"),
    [
        ("split", "ke.", 200_000),
        ("split", "o", 1_000_000),
        ("join", "a ba ", 500_000),
        ("join", " ", 1_000_000),
    ],
)
def test_a_huge_line_goes_through_in_bounded_memory(tmp_path, command, unit, times):
    """Quadratic time would be hours at these sizes."""
    file = tmp_path / "huge"
    file.write_text(unit * times)
    arguments = [sys.executable, "-c", PEAK_MEMORY, command, "-l", "nso", file, "-o", file]
    assert int(subprocess.check_output(arguments, timeout=300)) < 150
    assert regex.sub(r"[\s_]", "", file.read_text()) == unit.replace(" ", "") * times


@pytest.mark.slow
def test_100_mb_on_one_line_is_refused_with_the_limit(run):
    result = run(*JOIN, stdin=b"ke a bona " * 10_000_000)
    assert (result.returncode, result.stdout) == (1, b"")
    assert b"standard input:1: the line is over the limit of 10,000,000" in result.stderr


@pytest.mark.parametrize(
    "console",
    [
        {"LANG": "C", "LC_ALL": "C", "PYTHONCOERCECLOCALE": "0", "PYTHONUTF8": "0"},
        {"PYTHONIOENCODING": "cp1252"},
    ],
)
def test_the_output_is_utf_8_on_any_console(run, console):
    result = run(*JOIN, stdin="go tšea 你好".encode(), env=os.environ | console)
    assert (result.stdout.decode(), result.stderr) == ("go_tšea 你好", b"")


def test_the_batch_call_refuses_a_plain_string():
    with pytest.raises(TypeError, match="not one string"):
        NSO.tokenise_all("ke a bona")


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["-l", "klingon"], r"unknown language 'klingon'.*kua.*nso"),
        (["-l", "nso", "missing.txt"], r"cannot read missing\.txt"),
        (["-l", "nso", "--rules", "unknown.toml"], r"unknown\.toml:3: .*NO_SUCH"),
        (["-l", "nso", "--rules", "broken.toml"], r"broken\.toml.*line 2"),
    ],
)
def test_a_mistake_is_named_in_one_line(run, tmp_path, arguments, message):
    (tmp_path / "unknown.toml").write_text('[[join]]\nname = "a"\npattern = "NO_SUCH VERB"\n')
    (tmp_path / "broken.toml").write_text("[[join]]\nname = a\n")
    result = run("join", *arguments, cwd=tmp_path)
    assert result.returncode == 1
    assert regex.fullmatch(f"tokeniser: error: .*{message}.*\n", result.stderr)
