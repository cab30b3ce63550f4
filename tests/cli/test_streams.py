"""The commands among pipes, signals and terminals."""

import os
import select
import signal
import subprocess
import sys
from contextlib import ExitStack
from pathlib import Path

import pexpect
import pytest

COMMAND = [sys.executable, "-m", "tokeniser"]
PATIENCE = 120  # seconds; reached only by a failure
JOBS = pytest.mark.parametrize("jobs", ["1", "2"])


@pytest.fixture
def start(tmp_path):
    """Starts a command in a process group of its own, as a shell does, with pipes held open."""
    with ExitStack() as stack:

        def start(*arguments):
            pipes = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.PIPE)
            command = [*COMMAND, *arguments, "-l", "nso"]
            process = subprocess.Popen(command, bufsize=0, cwd=tmp_path, process_group=0, **pipes)
            stack.enter_context(process)
            stack.callback(process.kill)
            return process

        yield start


def read(stream):
    assert select.select([stream], [], [], PATIENCE)[0], "no answer"
    return stream.read(1000)


def ask(process, text):
    process.stdin.write(text)
    return read(process.stdout)


def outcome(process):
    """Standard error ends only when the workers, which share it, have gone too."""
    return process.wait(PATIENCE), read(process.stderr)


@pytest.mark.parametrize(
    ("command", "answer"),
    [
        ("join", b"ke_a_bona\n"),
        ("join --jobs 2", b"ke_a_bona\n"),
        ("split", b"ke a bona\n\n"),
        ("explain", b"\tke_a_bona\t"),
    ],
)
def test_each_line_is_answered_at_once(start, command, answer):
    process = start(*command.split())
    for _ in range(3):
        assert answer in ask(process, b"ke a bona\n")


def test_a_wrapped_paragraph_is_answered_at_its_blank_line(start):
    process = start("join", "--wrapped")
    assert ask(process, b"ee\n\nke a\n") == b"ee\n\n"
    assert ask(process, b"bona\n\n") == b"ke_a_bona\n\n"


@JOBS
def test_a_closed_pipe_ends_the_command_quietly(start, tmp_path, jobs):
    (tmp_path / "in").write_text("ke a bona\n" * 200_000)
    process = start("join", "in", "--jobs", jobs)
    assert read(process.stdout).startswith(b"ke_a_bona\n")
    process.stdout.close()
    assert outcome(process) == (141, b"")


@pytest.mark.slow
@JOBS
@pytest.mark.parametrize("stop", [signal.SIGINT, signal.SIGTERM, signal.SIGHUP])
def test_an_interruption_is_quiet_and_keeps_the_old_output(start, tmp_path, jobs, stop):
    (tmp_path / "out").write_text("old")
    process = start("join", "-o", "out", "--jobs", jobs)
    process.stdin.write(b"ke a bona\n" * 50_000)  # more than a pipe holds, so work has begun
    os.killpg(process.pid, stop)
    assert outcome(process) == (128 + stop, b"")
    assert {file.name: file.read_text() for file in tmp_path.iterdir()} == {"out": "old"}


def test_the_output_may_be_the_input(run, tmp_path):
    file = tmp_path / "in"
    file.write_text("ke a bona\n" * 20_000)
    run("join", "-l", "nso", file, "-o", file, check=True)
    assert file.read_text() == "ke_a_bona\n" * 20_000


def test_workers_do_not_outlive_a_killed_parent(start):
    process = start("join", "--jobs", "2")
    ask(process, b"ke a bona\n")
    process.kill()
    assert outcome(process) == (-signal.SIGKILL, b"")


def test_a_dead_worker_is_an_error_and_not_a_hang(start):
    process = start("join", "--jobs", "2")
    ask(process, b"ke a bona\n")
    children = Path(f"/proc/{process.pid}/task/{process.pid}/children")
    if not children.exists():
        pytest.skip("this system does not list a process's children")
    for child in children.read_text().split():
        os.kill(int(child), signal.SIGKILL)
    process.stdin.write(b"ke a bona\n")
    status, message = outcome(process)
    assert status == 1 and b"a worker process died" in message


@pytest.fixture
def slow_file(tmp_path):
    """A named pipe, so that the test decides how long the work takes."""
    os.mkfifo(tmp_path / "slow")
    return tmp_path / "slow"


@pytest.mark.slow
@pytest.mark.parametrize("command", ["join --jobs 2", "evaluate"])
def test_long_work_shows_a_bar_on_a_terminal(slow_file, command):
    arguments = [*command.split(), "-l", "nso", str(slow_file), "-o", f"{slow_file}.out"]
    terminal = pexpect.spawn(COMMAND[0], COMMAND[1:] + arguments, timeout=PATIENCE)
    with terminal, slow_file.open("wb", buffering=0) as feed:
        for _ in range(PATIENCE * 5):
            feed.write(b"ke_a_bona\n")
            if terminal.expect(["B/s", pexpect.TIMEOUT], timeout=0.2) == 0:
                return
    pytest.fail("no bar was drawn")


def test_long_work_shows_no_bar_in_a_pipe(start, slow_file):
    process = start("join", "slow", "-o", "out")
    with slow_file.open("wb", buffering=0) as feed:
        for _ in range(3):  # for longer than a bar waits
            assert not select.select([process.stderr], [], [], 0.6)[0]
            feed.write(b"ke a bona\n")
    assert outcome(process) == (0, b"")


def appending(file, *arguments):
    with file.open("ab") as log:
        command = [*COMMAND, "join", "-l", "nso", *arguments]
        return subprocess.run(command, input=b"ke a bona\n", stdout=log, stderr=subprocess.PIPE)


@pytest.mark.parametrize("name", ["/dev/stdout", "/dev/fd/1"])
def test_a_log_that_the_shell_opened_is_appended_to(tmp_path, name):
    (tmp_path / "log").write_text("old\n")
    appending(tmp_path / "log", "-o", name)
    assert (tmp_path / "log").read_text() == "old\nke_a_bona\n"


def test_a_file_is_not_appended_to_itself(tmp_path):
    (tmp_path / "in").write_text("ke a bona\n")
    assert b"the input is also the output" in appending(tmp_path / "in", tmp_path / "in").stderr
    assert (tmp_path / "in").read_text() == "ke a bona\n"


def test_each_row_of_a_table_is_answered_at_once(start):
    process = start("join", "--column", "nso")
    assert ask(process, b"en,nso\n") == b"en,nso\n"
    assert ask(process, b"ba a ja,ba a ja\n") == b"ba a ja,ba_a_ja\n"
