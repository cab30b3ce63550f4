CORPUS = """\
Re tla šuputla. Re tla šuputliša. Re šuputlile. Dilo di šuputlwago.
Re tla kopotla.
Ba bona tšhipitla. Re tla bolela.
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
