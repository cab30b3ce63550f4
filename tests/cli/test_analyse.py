import subprocess
import sys

VERB = "re tla bonana"
ANALYSIS = "re[SC][1pp]tla[Fut]bon[VRoot]an[RecipExt]a[VT]"


def test_analyse_writes_flookups_format(run):
    done = run("analyse", "-l", "nso", stdin="Di_tla_reka\nmotho\n\n")
    assert (done.returncode, done.stderr) == (0, "")
    assert done.stdout == (
        "Di_tla_reka\tdi[SC][10]tla[Fut]rek[VRoot]a[VT]\n"
        "Di_tla_reka\tdi[SC][8]tla[Fut]rek[VRoot]a[VT]\n\n"
        "motho\t+?\n\n"
        "\t+?\n\n"
    )


def test_generate_writes_the_parts_of_a_verb_with_spaces(run):
    done = run("generate", "-l", "nso", stdin=f"{ANALYSIS}\nbon[VRoot]\n")
    assert done.stdout == f"{ANALYSIS}\t{VERB}\n\nbon[VRoot]\t+?\n\n"


def test_any_line_end_will_do(run):
    expected = run("analyse", "-l", "nso", stdin=b"re a ja\nba a ja\nke a ja\n").stdout
    assert run("analyse", "-l", "nso", stdin=b"re a ja\r\nba a ja\rke a ja").stdout == expected
    assert expected.count(b"\n\n") == 3


def test_a_tab_in_the_input_adds_no_column(run):
    lines = run("analyse", "-l", "nso", stdin="re\ttla\tbonana\n").stdout.splitlines()
    assert f"{VERB}\t{ANALYSIS}" in lines


def test_guess_marks_an_unknown_root(run):
    done = run("analyse", "-l", "nso", "--guess", stdin="re tla zubula\n")
    assert done.stdout.startswith("re tla zubula\tre[SC][1pp]tla[Fut]zubul+Guess[VRoot]a[VT]\n")


def test_both_commands_take_added_roots_and_files(run, tmp_path):
    roots, items, output = (tmp_path / name for name in ("roots.tsv", "items.txt", "out.txt"))
    roots.write_text("zubul\n", "utf-16")
    pair = "re tla zubula", "re[SC][1pp]tla[Fut]zubul[VRoot]a[VT]"
    for command, (item, result) in ("analyse", pair), ("generate", pair[::-1]):
        items.write_text(item, "utf-8")
        assert run(command, "-l", "nso", "--roots", roots, items, "-o", output).returncode == 0
        assert output.read_text("utf-8") == f"{item}\t{result}\n\n"


def test_a_very_long_line_is_answered(run):
    line = "a ba " * 200_000
    assert run("analyse", "-l", "nso", "--guess", stdin=line).stdout == f"{line}\t+?\n\n"


def test_a_line_is_answered_while_the_pipe_stays_open():
    command = [sys.executable, "-m", "tokeniser", "analyse", "-l", "nso"]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE) as process:
        process.stdin.write(b"motho wa rena\n")
        process.stdin.flush()
        assert process.stdout.readline() == b"motho wa rena\t+?\n"


def test_a_language_without_a_grammar_is_refused(run, tmp_path):
    (tmp_path / "toy").mkdir()
    (tmp_path / "toy/language.toml").write_text('extends = "sotho"\n')
    done = run("analyse", "-l", str(tmp_path / "toy"), stdin="ke a bona\n")
    assert done.returncode == 1
    assert done.stderr.startswith("tokeniser: error: there is no analyser for 'toy'")
