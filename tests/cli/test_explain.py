import pytest

RULES = """
[[join]]
name = "mine"
pattern = "zo{1,2} VERB"

[[split]]
name = "not twice"
pattern = "zo zo VERB"
"""


@pytest.fixture
def explain(run, tmp_path):
    (tmp_path / "rules.toml").write_text(RULES)

    def explain(*options, stdin=""):
        arguments = ("explain", "-l", "nso", "--rules", "rules.toml", *options)
        return run(*arguments, stdin=stdin, cwd=tmp_path).stdout.splitlines()

    return explain


def test_each_join_has_its_line_its_root_and_its_rules(explain):
    assert explain(stdin="ee\r\nzo  zo thuša\nzo tlwapoka") == [
        "2\tzo zo thuša\troot: thuš\tjoined by: mine\tsplit by: not twice",
        "2\tzo_thuša\troot: thuš\tjoined by: mine",
        "3\tzo_tlwapoka\troot: (guessed)\tjoined by: mine",
    ]


def test_a_wrapped_verb_has_the_line_where_it_starts(explain):
    text = "ee\nzo\nthuša, zo\n\nthuša"
    assert explain(stdin=text) == []
    assert explain("--wrapped", stdin=text) == ["2\tzo_thuša\troot: thuš\tjoined by: mine"]


def test_with_several_files_each_counts_its_own_lines(explain, tmp_path):
    (tmp_path / "a").write_text("\n" * 70_000 + "zo bona")
    (tmp_path / "b").write_text("zo bona")
    assert [row.split("\t")[0] for row in explain("a", "b")] == ["a:70001", "b:1"]


def test_readings_are_added_at_the_end_of_a_row_when_they_are_asked_for(explain):
    text = "Rena re a tla. Molao o re thuša."
    plain, (pronoun, *verbs) = explain(stdin=text), explain("--analyse", stdin=text)
    assert [row.partition("\treading: ")[0] for row in verbs] == plain
    assert pronoun.startswith("1\tRena\treading: rena PRON")
    assert "\tanalysis: o[SC][3]re[OC][1pp]thuš[VRoot]a[VT]\tchosen by: " in verbs[1]
    assert "the subject stands before its verb" in verbs[1]
