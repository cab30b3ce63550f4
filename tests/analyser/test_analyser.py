import pickle
import unicodedata

import pytest

from tokeniser import InputWarning, TokeniserError
from tokeniser.analyser import Analyser, Morph

VERB = "ba ka se sa bonana"
ANALYSIS = "ba[SC][2]ka[Pot]se[Neg]sa[Prog]bon[VRoot]an[RecipExt]a[VT]"


@pytest.fixture(scope="module")
def nso():
    return Analyser("nso")


@pytest.fixture(scope="module")
def guesser():
    return Analyser("nso", guess=True)


@pytest.fixture
def roots(tmp_path):
    file = tmp_path / "roots.tsv"
    file.write_text("zubul\nzav\tperfect=zeve passive=zavewa\n", "utf-8")
    return file


def texts(analyser, word):
    return [str(analysis) for analysis in analyser.analyse(word)]


def test_an_analysis_has_morphs_and_a_lemma(nso):
    analysis = next(each for each in nso.analyse(VERB) if str(each) == ANALYSIS)
    assert analysis.morphs[:2] == (Morph("ba", ("SC", "2")), Morph("ka", ("Pot",)))
    assert [morph.form for morph in analysis.morphs[-3:]] == ["bon", "an", "a"]
    assert analysis.lemma == "bonan"
    assert not analysis.guessed


def test_it_generates_from_an_analysis_its_text_or_its_morphs(nso):
    analysis = nso.analyse(VERB)[0]
    for source in (analysis, str(analysis), analysis.morphs):
        assert nso.generate(source) == [VERB]


def test_a_concord_gives_each_of_its_readings(nso):
    subjects = {analysis.morphs[0].tags for analysis in nso.analyse("o tla reka")}
    assert subjects == {("SC", "1"), ("SC", "2ps"), ("SC", "3")}


@pytest.mark.parametrize(
    "stem", ["godiš", "bontšh", "tloš", "tseny", "biletš", "rekišetš", "lekanyetš", "bonagatš"]
)
def test_a_lemma_is_spelt_as_the_stem_is(nso, stem):
    analyses = nso.analyse(f"re tla {stem}a")
    assert any("Ext]" in str(analysis) for analysis in analyses)
    assert {analysis.lemma for analysis in analyses} == {stem}


def test_a_lemma_leaves_out_the_passive(nso):
    assert {analysis.lemma for analysis in nso.analyse("di rekilwe")} == {"rek"}


@pytest.mark.parametrize(
    "written",
    [
        "Ba_a_tšhaba",
        "BA A TŠHABA",
        "  ba \t a\u00a0tšhaba ",
        "ba a tšha\u00adba",
        unicodedata.normalize("NFD", "ba a tšhaba"),
    ],
)
def test_the_way_a_verb_is_typed_does_not_matter(nso, written):
    assert nso.analyse(written) == nso.analyse("ba a tšhaba") != []


def test_only_the_guesser_admits_an_unknown_root(nso, guesser):
    assert nso.analyse("re tla zubula") == []
    analyses = guesser.analyse("re tla zubula")
    assert str(analyses[0]) == "re[SC][1pp]tla[Fut]zubul+Guess[VRoot]a[VT]"
    assert analyses[0].guessed and analyses[0].lemma == "zubul"
    assert nso.generate(analyses[0]) == ["re tla zubula"]


def test_the_guesser_leaves_known_verbs_alone(nso, guesser):
    assert guesser.analyse(VERB) == nso.analyse(VERB)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("word", "ending"),
    [
        ("di zubutše", "zubul[VRoot]ile[VTPerf]"),
        ("di zubudišwa", "zubul[VRoot]iš[CausExt]w[PassExt]a[VT]"),
        ("di zubulazubula", "zubul[VRoot]a[VT][Redup]"),
        ("di zeve", "zav[VRoot]ile[VTPerf]"),
        ("di zavewa", "zav[VRoot]w[PassExt]a[VT]"),
    ],
)
def test_added_roots_inflect_without_foma(roots, monkeypatch, word, ending):
    monkeypatch.setenv("PATH", "")
    analyser = Analyser("nso", roots=[roots])
    assert f"di[SC][10]{ending}" in texts(analyser, word)
    assert word in analyser.generate(f"di[SC][10]{ending}")


def test_adding_roots_admits_no_others(roots):
    analyser = Analyser("nso", roots=[roots])
    assert analyser.analyse("di zobola") == analyser.analyse("di zavile") == []
    assert analyser.generate("di[SC][10]zobol[VRoot]a[VT]") == []


def test_a_root_in_foreign_letters_is_warned_of(tmp_path):
    (tmp_path / "roots.tsv").write_text("bon\nжаб\n", "utf-8")
    with pytest.warns(InputWarning, match=r"roots.tsv:2: .*'жаб' cannot be analysed"):
        Analyser("nso", roots=[tmp_path / "roots.tsv"])


@pytest.mark.slow
def test_it_pickles_with_the_text_of_its_lists(roots):
    analyser = Analyser("sepedi", roots=[roots], guess=True)
    expected = [analyser.analyse(word) for word in ("di zeve", "di zobola")]
    pickled = pickle.dumps(analyser)
    assert len(pickled) < 1000
    roots.unlink()
    assert [pickle.loads(pickled).analyse(word) for word in ("di zeve", "di zobola")] == expected


def test_a_caller_cannot_spoil_the_cache(nso):
    nso.analyse(VERB).clear()
    assert ANALYSIS in texts(nso, VERB)


@pytest.mark.parametrize(
    "text",
    ["", " _ ", "ba <bona>", "ba bona$", "ba@0@ bona", "ba \udc9a", "ba\0bona", "🙂", "a" * 10**6],
    ids=lambda text: ascii(text[:12]),
)
def test_what_is_no_word_has_no_result(guesser, text):
    assert guesser.analyse(text) == []
    assert guesser.generate(text) == []


def test_the_marks_of_the_open_transducer_cannot_be_typed(nso):
    assert nso.generate("di[SC][10]zobol{0=}[VRoot]a[VT]") == []


@pytest.mark.slow
@pytest.mark.parametrize(
    ("language", "word"), [("nso", "ba " + "ela" * 32), ("zul", "ukushajatshanyajatshejatshijajwa")]
)
def test_a_word_that_would_swamp_the_guesser_is_refused(language, word):
    with pytest.warns(InputWarning, match="too ambiguous"):
        assert Analyser(language, guess=True).analyse(word) == []


def test_mistakes_in_the_call_are_named(nso, tmp_path):
    (tmp_path / "language.toml").touch()
    with pytest.raises(TokeniserError, match=r"no analyser for '.*': use one of .*nso"):
        Analyser(tmp_path)
    with pytest.raises(TypeError, match="list of files"):
        Analyser("nso", roots="roots.tsv")
    with pytest.raises(TypeError, match="not list"):
        nso.analyse(["ba bona"])
