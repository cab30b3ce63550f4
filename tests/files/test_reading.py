import gzip
import os
from threading import Timer

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tokeniser import InputWarning, TokeniserError
from tokeniser.files import reading
from tokeniser.files.reading import read_blocks, read_lines, read_text

pytestmark = pytest.mark.filterwarnings("error")
TEXT = "Ba a tšhaba, “go tšea”.\r\nKe a bônê.\n"


@pytest.fixture
def saved(tmp_path):
    def saved(data):
        (tmp_path / "in.txt").write_bytes(data)
        return tmp_path / "in.txt"

    return saved


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16-le", "utf-16-be", "utf-32-le", "utf-32-be"])
def test_a_byte_order_mark_names_the_encoding(saved, encoding):
    assert read_text(saved(f"\ufeff{TEXT}".encode(encoding))) == TEXT


@pytest.mark.parametrize("encoding", ["cp1252", "utf-16-le", "utf-16-be"])
def test_a_guess_is_announced_once_and_a_named_encoding_never(saved, encoding):
    file = saved((TEXT * 5000).encode(encoding))
    with pytest.warns(InputWarning, match="--encoding overrides") as caught:
        assert read_text(file) == TEXT * 5000
    assert len(caught) == 1
    assert read_text(file, encoding) == TEXT * 5000


def test_each_line_of_concatenated_files_keeps_its_own_encoding(saved):
    with pytest.warns(InputWarning, match="Windows-1252"):
        assert read_text(saved(TEXT.encode() + TEXT.encode("cp1252"))) == TEXT * 2


@pytest.mark.parametrize(
    ("encoding", "message"),
    [("utf-8", r"in\.txt:3: this is not utf-8"), ("klingon", "unknown"), ("hex", "unknown")],
)
def test_a_wrong_encoding_is_refused(saved, encoding, message):
    with pytest.raises(TokeniserError, match=message):
        read_text(saved(b"a\nb\nt\x9aea\n"), encoding)


def test_a_stray_control_character_does_not_make_a_file_binary(saved):
    assert read_text(saved(b"ke a\x00bona\x1a")) == "ke a\x00bona\x1a"


def test_gzip_is_known_by_its_content_and_may_have_several_members(saved):
    data = gzip.compress(TEXT.encode() * 9000) + gzip.compress(b"") + gzip.compress(b"end")
    assert read_text(saved(data)) == TEXT * 9000 + "end"


@pytest.mark.parametrize(
    ("spoil", "message"),
    [(lambda data: data[:-9], "cut short"), (lambda data: data[:-8] + bytes(8), "damaged")],
)
def test_broken_gzip_is_refused(saved, spoil, message):
    with pytest.raises(TokeniserError, match=message):
        read_text(saved(spoil(gzip.compress(TEXT.encode()))))


def test_a_pause_in_a_pipe_that_does_not_block_is_not_its_end(monkeypatch):
    inlet, outlet = os.pipe()
    os.set_blocking(inlet, False)
    with os.fdopen(inlet) as stdin, os.fdopen(outlet, "wb", buffering=0) as pipe:
        monkeypatch.setattr("sys.stdin", stdin)
        lines = read_lines("-")
        pipe.write(b"ke\n")
        assert next(lines) == "ke\n"
        Timer(0.1, pipe.write, [b"bona\n"]).start()
        assert next(lines) == "bona\n"


def test_a_folder_is_refused(tmp_path):
    with pytest.raises(TokeniserError, match=f"cannot read .*{tmp_path.name}"):
        read_text(tmp_path)


def test_progress_counts_the_bytes_of_the_file(saved):
    data, counts = gzip.compress(TEXT.encode() * 100), []
    list(read_blocks(saved(data), progress=counts.append))
    assert sum(counts) == len(data)


def test_a_large_file_comes_in_small_blocks(saved):
    assert max(map(len, read_blocks(saved(gzip.compress(b"ke a bona\n" * 500_000))))) < 70_000


@given(
    st.text("ab š😀\r\n\u2028\f"),
    st.sampled_from(["utf-8", "utf-8-sig", "utf-16"]),
    st.integers(4, 12),
)
def test_lines_are_the_same_wherever_the_reads_fall(tmp_path_factory, text, encoding, size):
    file = tmp_path_factory.getbasetemp() / "pieces.txt"
    file.write_bytes(text.encode(encoding))
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(reading, "_PIECE", size)
        lines = list(read_lines(file))
    with file.open(encoding=encoding, newline="\n" if "\n" in text else "\r") as stream:
        assert lines == list(stream)


@pytest.mark.parametrize("zeros", [1, 200_000])
def test_gzip_may_be_padded_with_zeros(saved, zeros):
    assert read_text(saved(gzip.compress(TEXT.encode()) + bytes(zeros))) == TEXT


@pytest.mark.parametrize(
    "lines",
    [["a\rb\n", "c\r\n", "d\re"], ["a\r", "b"], ["ke a\r"] * 50_000, ["a\r" + "b" * 99_000 + "\n"]],
    ids=["strays", "CR", "long CR", "stray in a long line"],
)
def test_a_cr_ends_lines_only_in_a_file_of_such_lines(saved, lines):
    assert list(read_lines(saved("".join(lines).encode()))) == lines
