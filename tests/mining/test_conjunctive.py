"""Mining through the guesser and the aligner. The new roots and stems here are invented."""

import pytest

from benchmarks.zulu_mining import SWAHILI, ZULU, main, recover, recover_stems
from tokeniser.analyser import Analyser
from tokeniser.errors import InputWarning, TokeniserError
from tokeniser.language.finding import find_language
from tokeniser.mining.alignment import align
from tokeniser.mining.conjunctive import mine_bitext, mine_text
from tokeniser.mining.report import report
from tokeniser.mining.vocabulary import Reader

PAIRS = [
    ("Abantu bafuna ukuqwangqaza izindlu.", "The people want to decorate the houses."),
    ("Umfana uyaqwangqaza.", "The boy is decorating."),
    ("Izindlu ziqwangqazwe ngabafana.", "The houses were decorated by the boys."),
    ("Sizoqwangqaza isikole.", "We will decorate the school."),
    ("Abantu babona isixhwendulo.", "The people see a ladder."),
    ("Umfana uthenga izixhwendulo.", "The boy buys ladders."),
    ("Ngikhuphuka ngesixhwendulo.", "I climb with a ladder."),
    ("Abafana bayagijimisana.", "The boys are racing."),
    ("Abantu bafuna ukugijimisana.", "The people want to race."),
    ("Sizogijimisana kusasa.", "We will race tomorrow."),
    ("Umfana ubona isikole.", "The boy sees the school."),
    ("Abantu bathenga izindlu kusasa.", "The people buy houses tomorrow."),
    ("Umfana uphonsisa ibhola.", "The boy tosses the ball back."),
    ("Abantu baphonsisa imali.", "The people tossed the money back."),
    ("Umfana ubona ibhola nemali.", "The boy sees the ball and the money."),
]
TEXT, ENGLISH = zip(*PAIRS, strict=True)


@pytest.fixture(scope="module")
def reader():
    return Reader(find_language("zul"))


@pytest.fixture(scope="module")
def finds(reader):
    return mine_bitext(reader, TEXT, ENGLISH)


@pytest.mark.slow
def test_plain_text_gives_roots_stems_and_sequences(reader):
    finds = mine_text(reader, TEXT)
    stems = [(stem.form, stem.is_verb, stem.features, len(stem.words)) for stem in finds.stems]
    assert sorted(stems) == [("qwangqaz", True, "", 4), ("xhwendulo", False, "class=7,8", 3)]
    assert finds.sequences[0][:2] == ("gijim", ("is", "an"))
    assert finds.meanings == []


def test_a_deverbative_is_traced_to_its_verb(reader):
    # The grammar derives the regular ones itself, so only a rare suffix makes a new stem.
    (stem,) = mine_text(reader, ["isigijimu nezigijimu"]).stems
    assert (stem.form, stem.features, stem.made_from) == ("gijimu", "class=7,8", "gijim")


@pytest.mark.slow
def test_any_language_with_a_guesser_is_mined(run):
    done = run("mine", "-l", "swa", stdin="Walisoma. Alibwengula, tutabwengula na kubwenguliwa.\n")
    assert done.stdout.splitlines()[1].startswith("bwengu")
    assert "3 forms" in done.stdout.splitlines()[1]


def test_meanings_are_new_ranked_and_backed_by_pairs(finds):
    assert not {"see", "buy", "want"} & {each.meaning for each in finds.meanings}
    found = [(*each[:3], sorted(pair.line for pair in each.evidence)) for each in finds.meanings]
    assert found[:3] == [
        ("qwangqaz", (), "decorate", [1, 2, 3, 4]),
        ("gijim", ("is", "an"), "race", [8, 9, 10]),
        ("phons", ("is",), "toss back", [13, 14]),
    ]


def test_the_aligner_follows_words_rather_than_their_order():
    pairs = [(list("ab"), list("BA")), (list("ac"), list("CA")), (list("bc"), list("CB"))]
    pairs += [(["a"], ["A"]), (["b"], ["B"]), (["c"], ["C"]), (["a"], []), ([], ["A"])]
    links = [[link[:2] for link in each] for each in align(pairs)]
    assert links == [[(0, 1), (1, 0)]] * 3 + [[(0, 0)]] * 3 + [[], []]


def test_a_repeated_pair_is_no_more_evidence(reader, finds):
    again = mine_bitext(reader, TEXT + TEXT[:1] * 3, ENGLISH + ENGLISH[:1] * 3)
    assert [each.weight for each in again.meanings] == [each.weight for each in finds.meanings]


@pytest.mark.slow
def test_the_report_loads_and_is_not_proposed_again(run, tmp_path):
    text, english, accepted = (tmp_path / name for name in ("zu.txt", "en.txt", "accepted.tsv"))
    text.write_text("\n".join(TEXT))
    english.write_text("\r\n".join(ENGLISH) + "\r\n\r\n", "utf-16")
    assert run("mine", "-l", "zul", text, "--english", english, "-o", accepted).returncode == 0
    assert f"#\t2\t{TEXT[1]}\n#\t2\t{ENGLISH[1]}\n" in accepted.read_text()
    analyser = Analyser("zul", roots=[accepted], senses=True)
    assert analyser.analyse("bayaqwangqaza")[0].sense == ("qwangqaz", "decorate")
    assert analyser.analyse("bayagijimisana")[0].sense == ("gijimisan", "race")
    assert analyser.analyse("zezixhwendulo")[0].lemma == "xhwendulo"
    again = mine_bitext(Reader(find_language("zul"), [accepted]), TEXT, ENGLISH)
    assert again.stems == again.meanings == []
    assert [each[:2] for each in again.sequences] == [("qwangqaz", ("w",))]  # now a known root


def test_no_text_gives_no_finds(reader):
    assert list(report(mine_bitext(reader, ["", "12 ."], ["", "12 ."]))) == []


def test_sides_of_unequal_length_are_refused(reader):
    with pytest.raises(TokeniserError, match="has 15 lines and its English has 14"):
        mine_bitext(reader, TEXT, ENGLISH[1:])


def test_a_last_line_may_be_untranslated(reader):
    assert len(mine_bitext(reader, TEXT, [*ENGLISH[:-1], "\n"]).pairs) == len(TEXT) - 1


def test_a_very_long_line_is_not_aligned(reader):
    with pytest.warns(InputWarning, match="the first at line 2"):
        finds = mine_bitext(reader, [TEXT[0], "abantu " * 5000], [ENGLISH[0], "people " * 5000])
    assert len(finds.pairs) == 1


@pytest.mark.slow
@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["-l", "nso", "--english", "en.txt"], "there are no meanings for 'nso'"),
        (["-l", "zul", "--english", "-"], "cannot both come from standard input"),
        (["-l", "zul", "--english", "missing.txt"], "cannot read missing.txt"),
    ],
)
def test_a_mistaken_command_is_explained(run, arguments, cause):
    done = run("mine", *arguments)
    assert done.returncode == 1
    assert cause in done.stderr


@pytest.mark.slow
def test_a_quoted_sentence_cannot_run_as_a_formula():
    finds = mine_bitext(Reader(find_language("zul")), TEXT, [f"={line}" for line in ENGLISH])
    written = "\n".join(report(finds))
    assert "\t'=" in written and "\t=" not in written


def test_the_papers_finds_are_recovered(corpora):
    places = recover(corpora)
    assert all(list(places.values())[:5])
    assert sum(map(bool, places.values())) >= 14


@pytest.mark.parametrize(
    ("language", "text", "tag", "floor"),
    [("zul", ZULU, "VRoot", 0.7), ("zul", ZULU, "NStem", 0.8), ("swa", SWAHILI, "VRoot", 0.7)],
)
def test_left_out_stems_are_recovered(corpora, language, text, tag, floor):
    recovery = recover_stems(language, corpora / text)[tag]
    assert recovery.found >= floor * recovery.lost > 0


def test_the_benchmark_skips_what_it_has_no_text_for(tmp_path, capsys):
    for folder in ("upstream", "gold"):
        (tmp_path / folder).mkdir()
    main([str(tmp_path)])
    lines = capsys.readouterr().out.splitlines()
    assert [line.partition(":")[0] for line in lines] == ["skipped"] * 3
