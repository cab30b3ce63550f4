import errno
import gzip
import os
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest

from tokeniser import TokeniserError
from tokeniser.files.writing import replacing

NOBODY = 65534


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


@pytest.mark.parametrize("new", ["new", "a longer text"])
def test_hard_links_are_kept(tmp_path, new):
    (tmp_path / "out").write_text("old text")
    (tmp_path / "link").hardlink_to(tmp_path / "out")
    write(tmp_path / "out", new)
    assert [file.read_text() for file in tmp_path.iterdir()] == [new, new]


def test_a_full_disk_leaves_a_linked_file_as_it_was(tmp_path, monkeypatch):
    def fill_disk(descriptor, data, write=os.write):
        write(descriptor, data[:2])
        raise OSError(errno.ENOSPC, "No space left on device")

    (tmp_path / "out").write_text("old")
    (tmp_path / "link").hardlink_to(tmp_path / "out")
    with monkeypatch.context() as patch, pytest.raises(TokeniserError, match="No space"):
        patch.setattr(os, "write", fill_disk)
        write(tmp_path / "out", "a longer text")
    assert [file.read_text() for file in tmp_path.iterdir()] == ["old", "old"]


@pytest.mark.skipif(os.geteuid() != 0, reason="only root can give a file away")
def test_the_owner_is_kept(tmp_path):
    file = tmp_path / "out"
    file.touch()
    os.chown(file, NOBODY, NOBODY)
    write(file, "new")
    assert (file.read_text(), file.stat().st_uid, file.stat().st_gid) == ("new", NOBODY, NOBODY)


@pytest.fixture
def own_folder():
    """A folder of an ordinary user, whom the test runs as: root may write anything."""
    user = os.geteuid()
    os.seteuid(user or NOBODY)
    try:
        with tempfile.TemporaryDirectory() as folder:
            yield Path(folder)
    finally:
        os.seteuid(user)


def test_a_read_only_file_is_refused(own_folder):
    (own_folder / "out").touch(0o444)
    with pytest.raises(TokeniserError, match="Permission denied"):
        write(own_folder / "out", "new")
    assert [file.read_text() for file in own_folder.iterdir()] == [""]


def test_a_file_in_a_read_only_folder_can_be_written(own_folder):
    (own_folder / "out").touch()
    own_folder.chmod(0o555)
    write(own_folder / "out", "new")
    assert (own_folder / "out").read_text() == "new"


def test_a_loop_of_links_is_named(tmp_path):
    (tmp_path / "loop").symlink_to("loop")
    with pytest.raises(TokeniserError, match=r"cannot write .*loop: Too many levels"):
        write(tmp_path / "loop", "new")


def test_a_name_with_a_final_slash_never_makes_a_file(tmp_path):
    with pytest.raises(TokeniserError, match="names a folder"):
        write(f"{tmp_path}/new/", "new")
    assert not list(tmp_path.iterdir())
