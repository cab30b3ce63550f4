import pickle
import re
import shutil
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tokeniser.analyser import Analyser, Sense
from tokeniser.analyser.senses.composing import Senses
from tokeniser.analyser.senses.english import english
from tokeniser.errors import TokeniserError
from tokeniser.language.finding import find_language
from tokeniser.language.roots import read_roots

ZULU = find_language("zul")
CASES = [
    pytest.param(*[*line.split("\t"), ""][:4], id=f"{file.stem}:{number}")
    for file in sorted(Path(__file__).with_name("cases").glob("*.tsv"))
    for number, line in enumerate(file.read_text("utf-8").splitlines(), 1)
    if not line.startswith("#")
]
GLOSSED = [root.form for root in read_roots(ZULU.folder / "senses" / "glosses.tsv")]
INFINITIVE = "u[NPrePre][15]ku[BPre][15]"


@pytest.fixture(scope="module")
def zulu():
    return Analyser("zul", senses=True, guess=True)


def meanings(analyser, word, lemma):
    return [
        each.sense.meaning for each in analyser.analyse(word) if each.sense and each.lemma == lemma
    ]


@pytest.mark.parametrize(("word", "lemma", "expected", "written"), CASES)
def test_cases(zulu, word, lemma, expected, written):
    expected = expected.split("; ")
    assert set(expected) <= set(meanings(zulu, word, lemma))
    analyses = {each.text: each for each in zulu.analyse(word) if each.lemma == lemma}
    assert not written or analyses[written].sense == Sense(lemma, expected[0])
    assert all(word in zulu.generate(each) for each in analyses.values())


def test_a_lexicalised_meaning_comes_first(zulu):
    assert meanings(zulu, "ukusebenzisa", "sebenzis")[:2] == ["use", "cause to work"]


def test_a_root_does_not_lend_its_meaning_to_a_chance_likeness():
    lexicon = Senses(ZULU).lexicon
    assert lexicon.meanings("bek") == ["put"]
    assert lexicon.meanings("b", ("ek",)) == []
    assert lexicon.meanings("qinisek", ("is",)) == lexicon.meanings("qin", ("is", "ek", "is")) != []


def test_nouns_have_no_marks_and_no_sense(zulu):
    nouns = [each for each in zulu.analyse("isingeniso") if "[NomSuf]" in each.text]
    assert nouns
    assert all(each.sense is None and "is[CausExt]o[NomSuf]" in each.text for each in nouns)


@pytest.mark.slow
def test_a_guessed_root_has_new_extensions_and_no_meaning(zulu):
    text = f"{INFINITIVE}qwangqaz+Guess[VRoot]is[CausExt][NEW]a[VT]"
    analyses = {each.text: each for each in zulu.analyse("ukuqwangqazisa")}
    assert analyses[text].sense == Sense("qwangqazis", None)
    assert zulu.generate(text) == ["ukuqwangqazisa"]


@pytest.mark.slow
def test_marks_need_no_flag_but_glosses_do():
    analyses = Analyser("zul").analyse("uyahambela")
    assert {each.morphs[-2].tags for each in analyses} == {("ApplExt", "LEX"), ("ApplExt", "ATT")}
    assert not any(each.sense or "(" in each.text for each in analyses)


def test_a_mark_stands_only_after_an_extension(zulu):
    assert zulu.generate(f"{INFINITIVE}hamb[VRoot][ATT]a[VT]") == []


@given(
    st.sampled_from(GLOSSED),
    st.lists(st.sampled_from(["el[ApplExt]", "an[RecipExt]", "is[CausExt]"]), max_size=3),
    st.sampled_from(["", "iw[PassExt]"]),
)
def test_every_reading_gives_the_word_back(zulu, root, extensions, passive):
    for word in zulu.generate(f"{INFINITIVE}{root}[VRoot]{''.join(extensions)}{passive}a[VT]"):
        readings = [each for each in zulu.analyse(word) if f"]{root}(" in each.text]
        assert readings
        for each in readings[:4]:
            assert word in zulu.generate(each)
            assert word in zulu.generate(each.morphs)


def test_the_lexicon_is_large_and_speaks_of_listed_roots():
    listed = {root.form for root in read_roots(ZULU.root_list)}
    assert len(set(GLOSSED)) == len(GLOSSED) >= 1100
    assert {row.form for row in Senses(ZULU).rows} <= listed


def test_every_extension_of_the_grammar_has_a_meaning():
    sources = "".join(file.read_text("utf-8") for file in ZULU.folder.glob("morphology/*.lexc"))
    in_grammar = set(re.findall(r"([a-z]+)\[(\w+Ext|Intrans)\]", sources))
    extensions = Senses(ZULU).extensions
    assert {form for form, _ in in_grammar} == set(extensions.forms)
    assert {tag for _, tag in in_grammar} == set(extensions.tags)


def test_pickles_with_its_senses(zulu):
    assert pickle.loads(pickle.dumps(zulu)).analyse("uyahamba")[0].sense == ("hamb", "travel")


@pytest.mark.slow
def test_accepted_proposals_load_from_one_file(tmp_path):
    file = tmp_path / "accepted.tsv"
    file.write_text(
        "qwangqaz\t\tclang; ring (a bell) [loudly]\n"
        "hamb\textensions=el-is-an\n"
        "dl\tlexicalised=is-an\tshare a meal\n"
        "qwangqo\tclass=7,8\t# a noun\n"
    )
    analyser = Analyser("zul", roots=[file], senses=True)
    assert meanings(analyser, "ukuqwangqazwa", "qwangqazw")[0] == "be clanged"
    assert all("ukuqwangqaza" in analyser.generate(a) for a in analyser.analyse("ukuqwangqaza"))
    assert all("[ATT]" in each.text for each in analyser.analyse("bayahambelisana"))
    assert meanings(analyser, "ukudlisana", "dlisan")[0] == "share a meal"
    assert analyser.generate(f"{INFINITIVE}dl[VRoot]w[PassExt]a[VT]") == []  # still irregular
    noun = analyser.analyse("neziqwangqo")[0]
    assert (noun.lemma, noun.guessed) == ("qwangqo", False)
    assert "neziqwangqo" in analyser.generate(noun)
    assert analyser.analyse("umqwangqo") == analyser.analyse("ukuqwangqoa") == []


@pytest.mark.parametrize(
    ("row", "cause"),
    [
        ("hamb\textensions=is-xx", "'extensions=is-xx' names no extensions"),
        ("hamb\tlexicalized=el\tcall on", "unknown feature 'lexicalized': write 'lexicalised'"),
        ("hamb\textensions", "'extensions=' names no extensions"),
        ("hamb\tlexicalised=el", "a lexicalised sequence needs its meaning"),
    ],
)
def test_a_faulty_row_is_named(tmp_path, row, cause):
    file = tmp_path / "accepted.tsv"
    file.write_text(f"# mine\n{row}\n")
    with pytest.raises(TokeniserError, match=f"accepted.tsv:2: {cause}"):
        Analyser("zul", roots=[file])


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [('root = "VRoot"', "", "'root' is missing"), ("\\\\bfor$", "(", "not a valid regular")],
)
def test_a_faulty_table_of_extensions_is_named(tmp_path, old, new, cause):
    folder = shutil.copytree(ZULU.folder, tmp_path / "own")
    shutil.copy(ZULU.root_list, folder / "roots.tsv")
    file = folder / "senses" / "extensions.toml"
    file.write_text(file.read_text("utf-8").replace(old, new), "utf-8")
    with pytest.raises(TokeniserError, match=f"extensions.toml:.*{cause}"):
        Analyser(folder)


@pytest.mark.slow
def test_the_command_adds_lemma_and_meaning(run, tmp_path):
    (tmp_path / "roots.tsv").write_text("qwangqaz\n")
    words = "uyahambelisa\nbayaqwangqaza\nabantu\n"
    done = run("analyse", "-l", "zul", "--senses", "--roots", tmp_path / "roots.tsv", stdin=words)
    rows = [line.split("\t") for line in done.stdout.splitlines()]
    senses = {(row[0], *row[2:]) for row in rows}
    assert ("uyahambelisa", "hambelis", "cause to travel for") in senses
    assert ("uyahambelisa", "hambelis", "cause to visit") in senses
    assert ("bayaqwangqaza", "qwangqaz", "(no gloss)") in senses
    assert ("abantu",) in senses


def test_a_language_without_meanings_says_so(run):
    done = run("analyse", "-l", "nso", "--senses", stdin="ba bona\n")
    assert (done.returncode, done.stdout) == (1, "")
    assert "there are no meanings for 'nso': use zul" in done.stderr


def test_english_base_forms():
    cases = """negotiating:negotiate amended:amend referring:refer acquitted:acquit called:call
        controlled:control passed:pass studies:study tied:tie watches:watch agreed:agree
        proceed:proceed thing:thing added:add stored:store taught:teach lay:lay"""
    bases = dict(case.split(":") for case in cases.split())
    assert {word: english().base(word, {word}) for word in bases} == bases
