import gzip
import os
from concurrent.futures import ThreadPoolExecutor

import pytest

from tokeniser import TokeniserError
from tokeniser.files.writing import replacing


def write(file, text):
    with replacing(file) as stream:
        stream.write(text)


def test_the_text_is_utf_8_with_its_own_line_ends(tmp_path):
    write(tmp_path / "out", "tšea\r\nbona\n")
    assert (tmp_path / "out").read_bytes() == "tšea\r\nbona\n".encode()


def test_a_failure_leaves_the_old_file_and_no_draft(tmp_path):
    file = tmp_path / "out"
    file.write_text("old")
    with pytest.raises(KeyboardInterrupt), replacing(file) as stream:
        stream.write("new")
        stream.flush()
        raise KeyboardInterrupt
    assert (file.read_text(), list(tmp_path.iterdir())) == ("old", [file])


def test_a_link_and_the_permissions_are_kept(tmp_path):
    file, link = tmp_path / "out", tmp_path / "link"
    file.touch(mode=0o600)
    link.symlink_to(file)
    write(link, "new")
    assert (link.is_symlink(), file.read_text(), file.stat().st_mode & 0o777) == (
        True,
        "new",
        0o600,
    )


def test_a_named_pipe_is_written_to_and_not_replaced(tmp_path):
    pipe = tmp_path / "pipe"
    os.mkfifo(pipe)
    with ThreadPoolExecutor() as threads:
        received = threads.submit(pipe.read_text)
        write(pipe, "new")
    assert (received.result(), pipe.is_fifo()) == ("new", True)


def test_a_name_that_ends_in_gz_is_gzipped(tmp_path):
    write(tmp_path / "out.gz", "tšea\n")
    assert gzip.decompress((tmp_path / "out.gz").read_bytes()) == "tšea\n".encode()


@pytest.mark.parametrize("name", ["missing/out", "."])
def test_a_place_that_cannot_be_written_is_named(tmp_path, name):
    with pytest.raises(TokeniserError, match=f"cannot write .*{tmp_path.name}"):
        write(tmp_path / name, "new")
