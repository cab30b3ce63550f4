import pytest

from benchmarks.zulu import commonest_root_right, first_tag_f1, measure, unimorph_cover, with_root
from benchmarks.zulu_corpus import Morph, Paragraph, Token, read_paragraphs, set_aside, tokens_of
from benchmarks.zulu_scoring import annotated_labels, has_same_stem, labels_of, root_of
from benchmarks.zulu_stories import STORY_ENTRIES, copy_without_story_entries
from tokeniser.analyser import Analyser
from tokeniser.analyser.lookup.morphology import Morphology
from tokeniser.analyser.manifest import read_manifest
from tokeniser.errors import TokeniserError
from tokeniser.language.finding import find_language


@pytest.fixture(scope="module")
def guessing():
    return Analyser("zul", guess=True)


@pytest.mark.parametrize(
    ("word", "first"),
    [
        ("umhlengi", "u[NPrePre][1]mu[BPre][1]hlengi[NStem]"),
        ("izingane", "i[NPrePre][10]zin[BPre][10]ngane[NStem]"),
        ("wabuza", "u[SC][1]a[Past]buz[VRoot]a[VT]"),
        ("awukho", "a[NegPre]u[SC][3]khona[Adv]"),
        ("eNingizimu", "e[LocPre]Ningizimu[ProperName]"),
        ("noNokwazi", "na[AdvPre]u[NPrePre][1a]Nokwazi[ProperName]"),
        ("noGlombeni", "na[AdvPre]u[NPrePre][1a]Glombeni+Guess[ProperName]"),
        ("wabulawa", "u[SC][1]a[Past]bulal[VRoot]w[PassExt][NEW]a[VT]"),
        ("ukufakaza", "u[NPrePre][15]ku[BPre][15]fakaz[VRoot]a[VT]"),
        ("isigijimiso", "i[NPrePre][7]si[BPre][7]gijim[VRoot]is[CausExt]o[NomSuf]"),
        ("abesilisa", "a[NPrePre][2]be[BPre][2]si[BPre][7]lisa[NStem]"),
        ("ubukhulu", "u[NPrePre][14]bu[BPre][14]khulu[AdjStem]"),
        ("bangazifunda", "ba[SC][2]nga[Pot]zi[OC][10]fund[VRoot]a[VT]"),
        ("Siyabonga", "si[SC][1pp]ya[LongPres]bong[VRoot]a[VT]"),
        ("isiblorofo", "i[NPrePre][7]si[BPre][7]blorofo+Guess[NStem]"),
        ("bayaglomeza", "ba[SC][2]ya[LongPres]glomez+Guess[VRoot]a[VT]"),
    ],
)
def test_the_likeliest_analysis_comes_first(guessing, word, first):
    assert str(guessing.analyse(word)[0]) == first


@pytest.mark.slow
@pytest.mark.parametrize(
    ("word", "native_prefix", "stem"),
    [
        ("isihlengi", "i[NPrePre][7]si[BPre][7]", "hlengi"),
        ("ingeniso", "i[NPrePre][9]n[BPre][9]", "ngeniso"),
    ],
)
def test_the_guesser_gives_the_papers_three_readings(word, native_prefix, stem):
    """Both words are listed here, so the guesser is asked directly."""
    assert Morphology(read_manifest(find_language("zul"))).guessed(word) >= {
        f"{native_prefix}{stem}+Guess[NStem]",
        f"i[NPrePre][5]li[BPre][5]{word[1:]}+Guess[NStem]",
        f"i[NPrePre][9a]{word[1:]}+Guess[NStem]",
    }


def test_both_levels_of_a_deverbative_share_a_lemma(guessing):
    assert [analysis.lemma for analysis in guessing.analyse("isingeniso")] == ["ngeniso"] * 2


@pytest.mark.slow
def test_running_text_is_left_whole_and_analysed(run):
    text = "Ngiyabonga, e-Afrika.\n"
    assert run("join", "-l", "zul", stdin=text).stdout == text
    table = run("split", "-l", "zul", "--analyse", "--format", "conllu", stdin=text).stdout
    assert "\tNgiyabonga\tbonga\t" in table
    assert "\te-Afrika\tAfrika\t" in table


def test_the_corpus_is_read_by_paragraph(tmp_path):
    file = tmp_path / "annotated.tsv"
    file.write_text("<LINE# 0007>\nlokho\tlokho[Dem15][Pos2]\tlokho\tCDEM15\n")
    token = Token("lokho", (Morph("lokho", ("Dem15", "Pos2")),), "lokho", "CDEM15")
    assert read_paragraphs(file) == [Paragraph(7, [token])]
    file.write_text("<LINE# 0007>\nlokho\n")
    with pytest.raises(TokeniserError, match=r"annotated\.tsv:2"):
        read_paragraphs(file)


def test_a_tenth_is_set_aside():
    training, held_out = set_aside([Paragraph(number, []) for number in range(1, 21)])
    assert [paragraph.number for paragraph in held_out] == [10, 20]
    assert [paragraph.number for paragraph in training] == [*range(1, 10), *range(11, 20)]


@pytest.mark.parametrize(
    ("word", "roots"), [("ukulingana", {"lingana", "lingan"}), ("umnotho", {"mnotho", "notho"})]
)
def test_a_lexicalised_stem_stands_beside_the_regular_analysis(guessing, word, roots):
    assert {root_of(analysis.text) for analysis in guessing.analyse(word)} >= roots


def test_a_stem_that_holds_its_prefix_takes_no_second_one():
    assert not Analyser("zul").analyse("ummnotho")


def test_the_commonest_root_is_judged_on_words_that_were_seen():
    def tokens(*pairs):
        return [Token(word, (Morph(root, ("VRoot",)),), root, "V") for word, root in pairs]

    training = tokens(("vumela", "vumel"), ("vumela", "vum"), ("Vumela", "vum"))
    tested = tokens(*[("vumela", "vum")] * 3, ("vumela", "vumel"), ("bona", "bon"))
    assert commonest_root_right(training, tested) == (0.8, 0.75)


def test_the_stories_are_measured_without_the_entries_that_they_supplied(tmp_path):
    copy_without_story_entries(tmp_path / "zul")
    name, _, row = STORY_ENTRIES.read_text().splitlines()[-1].partition("\t")
    assert name == "roots.tsv"
    assert row in find_language("zul").root_list.read_text().splitlines()
    assert row not in (tmp_path / "zul" / name).read_text().splitlines()


def test_an_analysis_is_compared_under_the_corpus_names():
    morphs = (Morph("ba", ("SC2",)), Morph("bonis", ("VRoot",)), Morph("a", ("VerbTerm",)))
    token = Token("babonisa", morphs, "bonisa", "V")
    assert labels_of("ba[SC][2]bonis[VRoot]a[VT]") == annotated_labels(token)
    assert has_same_stem("ba[SC][2]bon[VRoot]is[CausExt]a[VT]", token)
    assert not has_same_stem("ba[SC][2]bu[OC][14]on[VRoot]is[CausExt]a[VT]", token)


@pytest.mark.slow
def test_the_figures_on_the_training_text_have_not_fallen(corpora):
    training = set_aside(read_paragraphs(corpora / "zul/annotated.tsv")).training
    tokens = tokens_of(set_aside(training).held_out)
    figures = measure(with_root(tokens))
    assert figures.analysed >= 0.99
    assert figures.first_right >= 0.875
    assert first_tag_f1(tokens) >= 0.86


@pytest.mark.slow
def test_cover_of_unimorph_has_not_fallen(corpora):
    assert unimorph_cover(corpora / "zul/unimorph.tsv")["all"] >= 0.975
