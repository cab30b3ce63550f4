import subprocess

import pytest


def with_flat_trees(conllu):
    """Level 2 compares the rows with the text only if there is a tree, which is a parser's job."""
    rows = [line.split("\t") for line in conllu.split("\n")]
    for row in rows:
        if len(row) == 10:
            row[3] = "X" if row[3] == "_" else row[3]
            row[6:8] = ["0", "root"] if row[0] == "1" else ["1", "dep"]
    return "\n".join(map("\t".join, rows))


@pytest.fixture
def objections(program, tmp_path):
    def objections(conllu):
        for level, text in (("1", conllu), ("2", with_flat_trees(conllu))):
            (tmp_path / "out.conllu").write_bytes(text.encode())
            command = [program("udvalidate"), "out.conllu", "--lang", "ud", "--level", level]
            result = subprocess.run(command, capture_output=True, encoding="utf-8", cwd=tmp_path)
            if result.returncode:
                return result.stderr
        return None

    return objections


def columns(conllu, *wanted):
    rows = [line.split("\t") for line in conllu.split("\n") if line[:1].isdigit()]
    return [tuple(row[index] for index in wanted) for row in rows]


def test_joined_has_a_row_for_each_token(split):
    assert split("Ke  a\tbona.Ee", "--format", "conllu") == (
        "# sent_id = 1\n# text = Ke a bona.\n"
        "1\tKe a bona\t_\tVERB\t_\t_\t_\t_\t_\tSpaceAfter=No\n"
        "2\t.\t_\tPUNCT\t_\t_\t_\t_\t_\tSpaceAfter=No\n\n"
        "# sent_id = 2\n# text = Ee\n"
        "1\tEe\t_\t_\t_\t_\t_\t_\t_\t_\n\n"
    )


def test_unjoined_has_a_row_for_each_word_with_the_grouping_in_misc(split):
    assert columns(split("Ee ke a bona.", "--format", "conllu", "--unjoined"), 0, 1, 9) == [
        ("1", "Ee", "_"),
        ("2", "ke", "VerbToken=2-4"),
        ("3", "a", "VerbToken=2-4"),
        ("4", "bona", "SpaceAfter=No|VerbToken=2-4"),
        ("5", ".", "_"),
    ]


@pytest.mark.parametrize("options", [["--wrapped"], ["--unjoined", "--analyse"]])
def test_udvalidate_accepts_awkward_text(split, objections, awkward, options):
    conllu = split(awkward, "--format", "conllu", *options)
    assert "<STREAMCMD:EXIT>" in conllu and "tšhaba␀" in conllu
    assert objections(conllu) is None


def test_udvalidate_would_notice_a_text_that_differs_from_its_rows(split, objections):
    conllu = split("Ke a bona.", "--format", "conllu").replace("SpaceAfter=No", "_")
    assert "missing-spaceafter" in objections(conllu)


def test_the_best_analysis_gives_the_lemma_and_tags(split):
    options = ("--format", "conllu", "--analyse")
    ((lemma, tags, misc),) = columns(split("ba ka se sa bonana", *options), 2, 4, 9)
    assert (lemma, tags) == ("bonan", "SC.2+Pot+Neg+Prog+VRoot+RecipExt+VT")
    assert misc.startswith("Analyses=ba[SC][2]ka[Pot]se[Neg]sa[Prog]bon[VRoot]an[RecipExt]a[VT]")
    first, *_ = columns(split("ba ka se sa bonana", *options, "--unjoined"), 2, 9)
    assert first == ("_", f"{misc}|VerbLemma=bonan|VerbToken=1-5")


def test_senses_are_listed_in_misc(split, objections):
    conllu = split("Uyahambelisa.", "--format", "conllu", "--analyse", "--senses", language="zul")
    assert "hambelis:cause_to_visit" in conllu.partition("|Senses=")[2]
    assert objections(conllu) is None
