import csv
import io
import re
import subprocess
import unicodedata

import pytest

TEXT = "Molao o re thuša.\n=1+1 ba a bona, @mma o a mpona <b>ts\u030cona</b>.\n\nGa ba bone 猫.\n"


@pytest.fixture(scope="module")
def verbs(run):
    def verbs(*options, text=TEXT):
        result = run("verbs", "-l", "nso", *options, stdin=text.encode())
        assert result.returncode == 0, result.stderr
        return result.stdout.decode() + result.stderr.decode()

    return verbs


def rows_of(table):
    assert table.startswith("\ufeff")
    return list(csv.DictReader(io.StringIO(table[1:])))


def test_csv_has_a_row_for_each_verb_and_no_formula(verbs):
    first, second, third, last = rows_of(verbs("--format", "csv"))
    wanted = ("line", "left", "verb", "right", "headword", "guessed")
    assert [first[key] for key in wanted] == ["1", "Molao", "o re thuša", ".", "thuša", "no"]
    assert (second["left"], third["headword"]) == ("'=1+1", "bona")
    assert last["line"] == "4" and "Polarity=Neg" in last["features"]


def test_a_concordance_and_a_frequency_list(verbs):
    rows = rows_of(verbs("--format", "csv", "--headword", "Bona", "-j", "2"))
    assert [row["verb"] for row in rows] == ["ba a bona", "o a mpona", "Ga ba bone"]
    assert verbs("--count") == "headword  count\nbona          3\nthuša         1\n"


def test_a_headword_that_lacks_its_accent_is_pointed_out(verbs):
    assert "no verb has the headword 'thusa': try thuša" in verbs("--headword", "thusa")


def test_the_table_lines_up_whatever_the_width_of_a_letter(verbs):
    def column(line):
        before = line[: re.search(r" (headword|thuša|bona)  +\S+( \S+)*$", line).start()]
        return len(unicodedata.normalize("NFC", before)) + before.count("猫")

    assert len(set(map(column, verbs().splitlines()))) == 1


def test_a_long_context_is_cut_at_a_word(verbs):
    (row,) = rows_of(verbs("--format", "csv", text="lefase " * 99 + "re a bona" + " lefase" * 99))
    assert set(row["left"].split()) == set(row["right"].split()) == {"…", "lefase"}


def test_a_folder_is_read_and_the_outputs_name_gives_its_format(verbs, tmp_path):
    (tmp_path / "in").mkdir()
    (tmp_path / "in" / "a.txt").write_text("Re a bona.")
    verbs(tmp_path / "in", "-o", tmp_path / "out.csv")
    assert rows_of((tmp_path / "out.csv").read_text("utf-8"))[0]["file"].endswith("a.txt")


@pytest.mark.slow
def test_the_page_searches_and_sorts_in_a_browser(verbs, program, tmp_path):
    steps = """<script>addEventListener("load", () => {
        const search = document.querySelector("input");
        search.value = "BONA cl.2";
        search.dispatchEvent(new Event("input"));
        const heading = document.querySelectorAll("th")[2];
        heading.click();
        heading.click();
    })</script>"""
    page = verbs("--format", "html", text=TEXT + "Ba a re thuša. Ba 1 < 2 &amp; re a bona.")
    (tmp_path / "page.html").write_text(page + steps, "utf-8")
    options = ["--headless", "--no-sandbox", f"--user-data-dir={tmp_path}", "--dump-dom"]
    command = [program("chromium"), *options, (tmp_path / "page.html").as_uri()]
    dom = subprocess.run(command, capture_output=True, encoding="utf-8", timeout=120).stdout
    rows = re.findall("<tr>.*?</tr>", dom.partition("<tbody>")[2])
    assert [re.findall("<td>(.*?)</td>", row)[2] for row in rows] == ["Ga ba bone", "ba a bona"]
    assert "1 &lt; 2 &amp;amp;" in page
