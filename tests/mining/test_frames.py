import pytest

pytestmark = pytest.mark.slow  # each test starts the command
CORPUS = """\
Re tla šuputla. Re tla šuputliša. Re šuputlile. Dilo di šuputlwago.
Re tla kopotla.
Ba bona tšhipitla. Re tla bolela.
"""
LOZI = """
[endings]
PLAIN = "a"
[patterns]
VERB_FRAME = "lu ka"
[[join]]
name = "future"
pattern = "lu ka VERB"
"""


def test_proposes_roots_not_forms_ranked_with_their_evidence(run):
    first, second = run("mine", "-l", "nso", stdin=CORPUS).stdout.splitlines()
    assert first.startswith("šuputl\t# ")
    assert "4 forms" in first
    assert "Re tla šuputla" in first
    assert second.startswith("kopotl\t# 1 of 1 uses")


def test_its_output_is_a_root_list(run, tmp_path):
    roots = tmp_path / "new.tsv"
    run("mine", "-l", "nso", "-o", roots, stdin=CORPUS)
    explained = run("explain", "-l", "nso", "--roots", roots, stdin="ba šuputlana").stdout
    assert "root: šuputl" in explained
    assert run("mine", "-l", "nso", "--roots", roots, stdin=CORPUS).stdout == ""


def roots_in(run, language, corpus):
    lines = run("mine", "-l", language, stdin=corpus).stdout.splitlines()
    return [line.split("\t")[0] for line in lines]


def test_the_first_piece_of_a_broken_word_is_no_root(run):
    corpus = "Re tla šupute la. Re tla šuputela. Re tla kopo tla. Re tla kopotla.\n"
    assert sorted(roots_in(run, "nso", corpus)) == ["kopotl", "šuputel"]


def test_words_with_no_space_between_them_are_no_root(run):
    assert roots_in(run, "nso", "Re tla kopotlaBana ba tla.\n") == []


def test_another_spelling_of_a_listed_verb_is_no_root(run):
    assert roots_in(run, "ven", "Ri ḓo etshedza. Ri ḓo livhuuuwa. Ri ḓo zuba.\n") == ["zub"]


def test_a_reflexive_counts_for_its_root(run):
    assert roots_in(run, "ven", "Ri ḓo zuba. Ri ḓo ḓizuba.\n") == ["zub"]


def test_a_root_is_spelt_as_most_of_its_uses_are(run):
    corpus = "Ri ḓo ýuzula. Ri ḓo ṱuzulwa. Ro ṱuzulela. Ri khou tuzula. Ro ṱuzulisa.\n"
    assert roots_in(run, "ven", corpus) == ["ṱuzul"]


def test_likely_slips_come_last_with_what_may_have_been_meant(run):
    corpus = "Hi ta tumbuluka. Hi ta tumbulkuxa. Hi ta tumbulkuxa. Hi ta zubuza.\n"
    first, last = run("mine", "-l", "tso", stdin=corpus).stdout.splitlines()
    assert first.startswith("zubuz\t") and "perhaps" not in first
    assert "perhaps a slip for: tumbulu" in last


def test_a_verb_with_another_word_run_on_is_doubted(run):
    assert "slip for: byela leswaku;" in run("mine", "-l", "tso", stdin="Hi ta byelaleswaku").stdout


def test_the_example_keeps_the_writers_punctuation(run):
    line = run("mine", "-l", "nso", stdin="Ee, re tla kopotla (gape).\n").stdout
    assert line.endswith("as in: Ee, re tla kopotla (gape).\n")


def test_it_says_when_it_finds_nothing(run):
    done = run("mine", "-l", "nso", stdin="kopotla\nšuputla\n")
    assert (done.returncode, done.stdout) == (0, "")
    assert "found no new roots" in done.stderr


@pytest.fixture
def lozi(tmp_path):
    """A language of a user's that has frames, but does not say what a stem looks like."""
    (tmp_path / "roots.tsv").write_text("bon\n", encoding="utf-8")
    (tmp_path / "language.toml").write_text(LOZI, encoding="utf-8")
    return tmp_path


def test_a_language_that_cannot_guess_is_told_so(run, lozi):
    done = run("mine", "-l", lozi, stdin="lu ka leka\n")
    assert done.returncode != 0
    assert "needs a guess in [stems]" in done.stderr


@pytest.mark.parametrize("name", ["roots.tsv", "more.tsv"])
def test_a_root_list_in_use_is_not_replaced(run, lozi, name):
    more = lozi / "more.tsv"
    more.write_text("bon\n", encoding="utf-8")
    done = run("mine", "-l", lozi, "--roots", more, "-o", lozi / name, stdin="lu ka leka\n")
    assert "a root list in use" in done.stderr
    assert (lozi / name).read_text(encoding="utf-8") == "bon\n"
