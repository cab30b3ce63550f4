"""What Swahili's case files cannot state: order, the root list, added roots and the corpora."""

import pytest

from benchmarks.analyser import broken_words, read_sets, read_words
from tokeniser.analyser import Analyser
from tokeniser.language.finding import find_language
from tokeniser.language.roots import read_roots

UNIMORPH_SUBJECTS = {
    "SG;1": "ni[SC][1ps]",
    "PL;1": "tu[SC][1pp]",
    "SG;2": "u[SC][2ps]",
    "PL;2": "m[SC][2pp]",
    "SG;3": "a[SC][1]",
    "PL;3": "wa[SC][2]",
}
UNIMORPH_TENSES = {
    "V;DEF;FIN;IND;{};PRS": "na[Pres]",
    "V;FIN;IND;{};PST": "li[Past]",
    "V;PRF;FIN;IND;{};PST": "me[Perf]",
    "V;FIN;IND;{};FUT": "ta[Fut]",
    "V;FIN;COND;{};PRS": "nge[Cond]",
    "V;FIN;COND;{};PST": "ngali[Cond][Past]",
}


@pytest.fixture(scope="module")
def analyser():
    return Analyser("swa")


@pytest.fixture(scope="module")
def guesser():
    return Analyser("swa", guess=True)


@pytest.fixture(scope="module")
def corpus_verbs(analyser, corpora):
    words = {word for each in read_sets("swa")["words"] for word in read_words(corpora, each)}
    return sorted(filter(analyser.analyse, words))


@pytest.mark.parametrize(
    ("word", "best"),
    [
        ("anakula", "a[SC][1]na[Pres]ku[Stab]l[VRoot]a[VT]"),
        ("alimwona", "a[SC][1]li[Past]m[OC][1]on[VRoot]a[VT]"),
        ("unasoma", "u[SC][2ps]na[Pres]som[VRoot]a[VT]"),
        ("tuseme", "tu[SC][1pp]sem[VRoot]e[VTSubj]"),
        ("waliosema", "wa[SC][2]li[Past]o[RC][2]sem[VRoot]a[VT]"),
        ("aliyoisoma", "a[SC][1]li[Past]yo[RC][9]i[OC][9]som[VRoot]a[VT]"),
    ],
)
def test_the_everyday_reading_comes_first(analyser, word, best):
    first, *others = analyser.analyse(word)
    assert str(first) == best
    assert others


def test_a_guess_leaves_the_prefixes_outside_the_root(guesser):
    best = guesser.analyse("tunabrashi")[0]
    assert str(best) == "tu[SC][1pp]na[Pres]brash+Guess[VRoot]i[VT]"


@pytest.mark.parametrize(
    ("word", "tag"),
    [
        ("Lakini", "[Conj]"),
        ("katika", "[Prep]"),
        ("wake", "[PossStem]"),
        ("chakula", "[NStem]"),
        ("barabara", "]barabara."),
        ("akawako", "[LocSuf]"),
        ("anatarajiwa", "taraji[VRoot]"),
    ],
)
def test_the_likelier_kind_of_word_comes_first(analyser, word, tag):
    assert tag in analyser.analyse(word)[0].text


@pytest.mark.parametrize(
    ("word", "tag"),
    [("walizumbukua", "[Past]"), ("wasizumbukue", "[Neg]"), ("vilabuu", "[BPre][8]")],
)
def test_a_guess_is_a_verb_if_it_opens_like_one(guesser, word, tag):
    assert tag in guesser.analyse(word)[0].text


def test_every_listed_root_inflects(analyser):
    roots = read_roots(find_language("swa").root_list)
    assert len({root.form for root in roots}) >= 1450
    for root in roots:
        vowel = root.features.get("final", ["a"])[0].removesuffix("none")
        taken = "ki[OC][7]" if root.features.get("object") == ("needed",) else ""
        analysis = f"hu[Hab]{taken}{root.form}[VRoot]{vowel}[VT]"
        assert analyser.generate(analysis) == [f"hu{taken[:2]}{root.form}{vowel}"]


def test_added_roots_follow_their_features_and_harmony(tmp_path):
    roots = tmp_path / "roots.tsv"
    roots.write_text("blog\ntwit\tfinal=i\n", "utf-8")
    analyser = Analyser("swa", roots=[roots])
    assert all(map(analyser.analyse, ["hablogi", "anablogesha", "anatwiti", "imetwitiwa"]))
    assert not any(map(analyser.analyse, ["habloga", "anablogisha", "anatwita", "imetwitwa"]))


def test_unimorph_is_generated_from_its_features(analyser, corpora):
    prefixes = {"V;FIN": "ku[Inf]"} | {
        features.format(person): subject + tense
        for person, subject in UNIMORPH_SUBJECTS.items()
        for features, tense in UNIMORPH_TENSES.items()
    }
    lines = (corpora / "swa" / "unimorph.tsv").read_text("utf-8").splitlines()
    rows = [row for line in lines if (row := line.split("\t"))[-1] in prefixes]
    assert len(rows) == 1961
    for lemma, form, features in rows:
        stem = str(analyser.analyse("hu" + lemma)[0]).removeprefix("hu[Hab]")
        assert analyser.generate(prefixes[features] + stem) == [form]


def test_each_reading_of_a_corpus_verb_generates_it(analyser, corpus_verbs):
    for word in corpus_verbs[::3]:
        for analysis in analyser.analyse(word):
            assert word in analyser.generate(analysis)


def test_overgeneration_has_not_risen(analyser, corpus_verbs):
    breakages = read_sets("swa")["broken"]
    broken = [word for each in breakages for word in broken_words(corpus_verbs, each)]
    as_verbs = [word for word in broken if any("[SC]" in a.text for a in analyser.analyse(word))]
    assert len(as_verbs) / len(broken) < 0.009
