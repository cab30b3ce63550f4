import signal
import sys

import pytest

pexpect = pytest.importorskip("pexpect")
pytestmark = pytest.mark.skipif(sys.platform == "win32", reason="needs a pseudo-terminal")

START = "# mine\nlist stems = akhi, enzi, ondli, ntu\n"


@pytest.fixture
def grammar(tmp_path):
    (tmp_path / "words").write_text("umuntu\nabakhi\nabenzi\nabondli\n")
    (tmp_path / "grammar").write_text(START)
    return tmp_path / "grammar"


@pytest.fixture
def train(grammar):
    """Starts the trainer in a terminal, and waits for its first question."""
    started = []

    def train():
        command = ["-m", "tokeniser", "bootstrap", "train", "grammar", "--words", "words"]
        terminal = pexpect.spawn(sys.executable, command, cwd=grammar.parent, encoding="utf-8")
        started.append(terminal)
        terminal.expect_exact("> ")
        return terminal

    yield train
    for terminal in started:
        terminal.close(force=True)


def reply(terminal, text):
    terminal.sendline(text)
    terminal.expect_exact("> ")
    return terminal.before


def test_correct_accept_skip_and_undo(train, grammar):
    terminal = train()
    assert "[4 left] abakhi = (no analysis)" in terminal.before
    assert "nothing to undo" in reply(terminal, "u")
    assert "nothing to accept" in reply(terminal, "")
    assert "expected morphs" in reply(terminal, "aba+")
    shown = reply(terminal, "aba+akhi")
    assert "rule rule1: add" in shown
    assert "[3 left] umuntu" in shown
    assert "could not fit" in reply(terminal, "isi+hlalo")
    assert "[3 left] umuntu" in reply(terminal, "u")
    assert "abenzi = aba+enzi" in reply(terminal, "s")
    assert "abondli = aba+ondli" in reply(terminal, "")
    assert "No words are left" in reply(terminal, "")
    for word in "abondli", "abenzi", "umuntu", "abakhi":
        assert f"left] {word}" in reply(terminal, "u")
    terminal.sendline("q")
    terminal.expect(pexpect.EOF)
    assert (terminal.wait(), grammar.read_text()) == (0, START)


def test_accepting_a_guess_lists_its_stem(train, grammar):
    grammar.write_text("examples taught = aba+ntu, aba+fana")
    grammar.with_name("words").write_text("abafundi")
    terminal = train()
    assert "abafundi = aba+fundi (guess)" in terminal.before
    assert "new list stems1 = fundi" in reply(terminal, "")


def test_a_number_chooses_another_analysis(train, grammar, run):
    grammar.write_text("list a = umu, u\nlist b = ntu, muntu\nrule r =\ntable t = a, r, b")
    grammar.with_name("words").write_text("umuntu")
    terminal = train()
    assert "umuntu = u+muntu\r\n  2: umu+ntu" in terminal.before
    reply(terminal, "2")
    assert run("bootstrap", "parse", grammar, stdin="umuntu").stdout.startswith("umuntu\tumu+ntu")


@pytest.mark.slow
@pytest.mark.parametrize("stop", ["sendintr", "sendeof", "SIGKILL", "SIGHUP"])
def test_the_next_run_resumes_however_the_last_one_stopped(train, grammar, stop):
    terminal = train()
    reply(terminal, "aba+akhi")
    if stop.startswith("SIG"):
        terminal.kill(signal.Signals[stop])
    else:
        getattr(terminal, stop)()
    terminal.expect(pexpect.EOF)
    assert "Traceback" not in terminal.before
    terminal = train()
    assert "Resuming after answer 1" in terminal.before
    assert "[3 left] umuntu" in terminal.before
    assert "abenzi = aba+enzi" in reply(terminal, "umu+ntu")
    assert grammar.read_text().startswith("# mine\n")
