import re
import subprocess
import unicodedata
from unittest.mock import ANY

import pytest

ANALYSED = ("--format", "conllu", "--analyse")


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
    assert split("Ke  a\u00a0bona.Ee", "--format", "conllu") == (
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


@pytest.mark.parametrize("options", [["--wrapped"], ["--analyse"], ["--unjoined", "--analyse"]])
def test_udvalidate_accepts_awkward_text(split, objections, awkward, options):
    conllu = split(awkward, "--format", "conllu", *options)
    assert "<STREAMCMD:EXIT>" in conllu and "tšhaba␀" in conllu
    assert objections(conllu) is None


def test_udvalidate_would_notice_a_text_that_differs_from_its_rows(split, objections):
    conllu = split("Ke a bona.", "--format", "conllu").replace("SpaceAfter=No", "_")
    assert "missing-spaceafter" in objections(conllu)


def test_the_reading_fills_the_columns_and_the_root_is_in_misc(split):
    conllu = split("ba ka se sa bonana", *ANALYSED)
    ((lemma, upos, tags, feats, misc),) = columns(conllu, 2, 3, 4, 5, 9)
    assert (lemma, upos, tags) == ("bonana", "VERB", "SC.2+Pot+Neg+Prog+VRoot+RecipExt+VT")
    assert {"NounClass=Bantu2", "Polarity=Neg"} < set(feats.split("|"))
    assert misc == "Analyses=ba[SC][2]ka[Pot]se[Neg]sa[Prog]bon[VRoot]an[RecipExt]a[VT]|Root=bonan"


def test_unjoined_the_stem_has_the_reading_and_the_first_word_the_analyses(split):
    conllu = split("Okwa tala ko", *ANALYSED, "--unjoined", language="kua")
    first, stem, last = columns(conllu, 2, 3, 9)
    assert first[:2] == ("okwa", "PART") and first[2].startswith("Analyses=o[IV]ku[SC]")
    assert first[2].endswith("|VerbLemma=tal|VerbToken=1-3")
    assert (stem, last) == (("tala", "VERB", "Root=tal|VerbToken=1-3"), ("ko", "PART", ANY))


def test_the_chosen_reading_is_first_and_a_pronoun_has_no_analyses(split):
    pronoun, _, _, _, verb = columns(split("Rena re a tla. Molao o re thuša", *ANALYSED), 3, 9)
    assert pronoun == ("PRON", "_")
    assert verb[1].startswith("Analyses=o[SC][3]re[OC][1pp]") and "o[SC][1]" in verb[1]


def test_a_guessed_headword_is_marked_and_its_analyses_must_be_asked_for(split):
    verb = "ba ka se tlwapoke"
    assert columns(split(verb, *ANALYSED), 2, 9) == [("tlwapoka", "Guessed=Yes|Root=tlwapok")]
    assert "Analyses=ba[SC][2]ka[Pot]se[Neg]tlwapok+Guess" in split(verb, *ANALYSED, "--guess")


def test_a_verb_that_the_users_rule_joins_has_a_headword(split, tmp_path):
    (tmp_path / "rules.toml").write_text('[[join]]\nname = "mine"\npattern = "zo KNOWN"\n')
    conllu = split("zo rekile", *ANALYSED, "--rules", tmp_path / "rules.toml")
    assert columns(conllu, 1, 2, 3) == [("zo rekile", "reka", "VERB")]


def test_signs_and_addresses_are_symbols(split):
    conllu = split("§ % www.example.org a@example.org ,", "--format", "conllu")
    assert [upos for (upos,) in columns(conllu, 3)] == ["SYM"] * 4 + ["PUNCT"]


@pytest.mark.parametrize("jobs", ["1", "2"])
def test_files_and_paragraphs_are_marked(split, objections, tmp_path, jobs):
    (tmp_path / "a").write_text("Ee. Aowa.\nEe\n \nEe\n")
    (tmp_path / "b").write_text("Ee")

    def marks(*files):
        conllu = split("", "--format", "conllu", "-j", jobs, *(tmp_path / name for name in files))
        assert objections(conllu) is None
        return " ".join(re.findall(r"(?m)^# (?:sent_id = )?(newdoc|newpar|\d+)", conllu))

    assert marks("a", "b") == "newdoc newpar 1 2 3 newpar 4 newdoc newpar 5"
    assert (marks("a"), marks("b")) == ("newpar 1 2 3 newpar 4", "1")


def test_a_pile_of_marks_is_composed_as_unicode_says(split):
    word = "s" + "\u030c\u0323\u0f73\u0903\u0344" * 40 + "\u030c\u0323" * 40
    assert columns(split(word, "--format", "conllu"), 1) == [(unicodedata.normalize("NFC", word),)]


def test_senses_are_listed_in_misc(split, objections):
    conllu = split("Uyahambelisa.", "--format", "conllu", "--analyse", "--senses", language="zul")
    assert "hambelis:cause_to_visit" in conllu.partition("|Senses=")[2]
    assert objections(conllu) is None
