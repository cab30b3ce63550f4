import pytest

from benchmarks.analyser_size import paths_that_flags_allow
from tokeniser import InputWarning, TokeniserError
from tokeniser.analyser import Analyser
from tokeniser.analyser.building.compiling import compile_grammar, is_stored, store
from tokeniser.analyser.lookup.transducer import LISTED, is_current
from tokeniser.analyser.manifest import languages_with_morphologies, read_manifest
from tokeniser.language.finding import find_language

TOY = {
    "language.toml": 'names = ["Toy"]\n',
    "roots.tsv": "bon\nrat\n",
    "morphology/grammar.toml": """\
lexc = ["words.lexc"]
rules = ["sounds.xfst"]
symbols = ["^N"]
lemma = ["VRoot"]

[[entries]]
lexicon = "Roots"
tags = "[VRoot]"
next = "Ending"
""",
    "morphology/words.lexc": """\
LEXICON Root
@P.NEG.ON@ha[NegPre]:ha Subject ;
Subject ;
LEXICON Subject
zi[SC][10]:zi Stem ;
n[SC][1ps]:^N Stem ;
LEXICON Stem
0:%< Roots ;
LEXICON Ending
@D.NEG@a[VT]:a End ;
@R.NEG.ON@i[VTNeg]:i End ;
LEXICON End
# ;
[Redup]:%> # ;
""",
    "morphology/sounds.xfst": 'define Sounds\n    "^N" -> m || _ %< b\n    .o. "^N" -> n ;\n',
}
each_shipped = pytest.mark.parametrize(
    "language", languages_with_morphologies(), ids=lambda language: language.code
)


@pytest.fixture
def toy(tmp_path, program):
    program("foma")
    folder = tmp_path / "my toy"
    (folder / "morphology").mkdir(parents=True)
    for name, text in TOY.items():
        (folder / name).write_text(text, "utf-8")
    return folder


def build(folder):
    manifest = read_manifest(find_language(folder))
    networks = compile_grammar(manifest)
    store(manifest, networks)
    return networks


def edit(file, old, new):
    assert old in file.read_text("utf-8")
    file.write_text(file.read_text("utf-8").replace(old, new), "utf-8")


@each_shipped
def test_the_shipped_transducers_were_built_from_these_sources(language):
    assert is_current(read_manifest(language)), f"run `tokeniser compile -l {language.code}`"


@each_shipped
def test_rebuilding_gives_the_shipped_transducers(language, program):
    program("foma")
    manifest = read_manifest(language)
    assert is_stored(manifest, compile_grammar(manifest))


def test_a_language_of_ones_own_compiles_and_runs(toy, run):
    assert run("compile", "-l", toy).returncode == 0
    done = run("analyse", "-l", toy, stdin="hamboniboni\nhazirata\n")
    analysis = "ha[NegPre]n[SC][1ps]bon[VRoot]i[VTNeg][Redup]"
    assert (done.stdout, done.stderr) == (f"hamboniboni\t{analysis}\n\nhazirata\t+?\n\n", "")


def test_paths_are_counted_with_and_without_the_flags(toy):
    network = build(toy)[LISTED]
    polarities = subjects = roots = endings = doublings = brackets = 2
    assert network.count_paths() == polarities * subjects * roots * endings * doublings * brackets
    assert paths_that_flags_allow(network) == polarities * subjects * roots * doublings


def test_a_new_root_makes_the_transducers_stale(toy, run):
    build(toy)
    assert run("compile", "--check", "-l", toy).returncode == 0
    edit(toy / "roots.tsv", "rat", "rat\nrek")
    done = run("compile", "--check", "-l", toy)
    assert done.returncode == 1 and "is stale" in done.stderr
    with pytest.warns(InputWarning, match="tokeniser compile"):
        assert Analyser(toy).analyse("zireka") == []
    build(toy)
    assert Analyser(toy).analyse("zireka")


def test_windows_line_ends_do_not_make_them_stale(toy):
    build(toy)
    for name, text in TOY.items():
        (toy / name).write_text(text, "utf-8", newline="\r\n")
    manifest = read_manifest(find_language(toy))
    assert is_stored(manifest, compile_grammar(manifest))


def test_a_missing_or_damaged_transducer_is_named(toy, run):
    assert "is missing: run `tokeniser compile" in run("analyse", "-l", toy, stdin="a\n").stderr
    build(toy)
    (toy / "morphology/compiled/listed.lookahead.att.xz").write_bytes(b"nonsense")
    assert "is damaged: run `tokeniser compile" in run("analyse", "-l", toy, stdin="a\n").stderr
    assert run("compile", "--check", "-l", toy).returncode == 1


def test_without_foma_it_says_how_to_install_it(run):
    done = run("compile", "--check", "-l", "nso", env={"PATH": ""})
    assert done.returncode == 1 and "apt-get install foma" in done.stderr


@pytest.mark.parametrize(
    ("file", "old", "new", "message"),
    [
        ("words.lexc", "zi Stem", "zi Stme", "words.lexc:5: there is no LEXICON Stme"),
        ("words.lexc", "zi Stem ;", "zi Stem", "words.lexc:5: write an entry as"),
        ("words.lexc", "[NegPre]", "[Nay]", r"words.lexc:2: the tag \[Nay\] is not in tags.tsv"),
        ("words.lexc", "LEXICON Root\n", "", "must open with LEXICON Root"),
        ("words.lexc", "zi Stem", "zi Subject", "has a loop"),
        ("words.lexc", ":zi", ":zi~", "may hold '~'"),
        ("sounds.xfst", '"^N" -> n', '"^N" -> (n', "sounds.xfst:1: foma says: syntax error"),
        ("sounds.xfst", "n ;", "n ;\n\nnonsense", "sounds.xfst:5: foma says: Unknown command"),
        ("sounds.xfst", "Sounds", "Noises", "must `define Sounds"),
        ("sounds.xfst", '.o. "^N" -> n', "", r"leave \^N in the words"),
        ("sounds.xfst", "-> n", "-> n .o. t -> 0", "deletes or inserts any number"),
        ("grammar.toml", "symbols", "symbol", "unknown key 'symbol'"),
        ("grammar.toml", '["VRoot"]', '"VRoot"', "'lemma' must be a list"),
        ("grammar.toml", 'next = "Ending"', "", "number 1: 'next' is missing"),
        ("grammar.toml", "next", 'guess = "[a-"\nnext', r"grammar.toml:\d+: .*not a valid regular"),
        ("grammar.toml", "words.lexc", "verbs.lexc", "cannot read .*verbs.lexc"),
        ("../roots.tsv", "bon\nrat\n", "", "accepts no word"),
    ],
)
def test_a_mistake_in_a_grammar_is_named(toy, file, old, new, message):
    edit(toy / "morphology" / file, old, new)
    with pytest.raises(TokeniserError, match=message):
        build(toy)
    assert not (toy / "morphology/compiled").exists()


def test_a_language_of_ones_own_may_add_tags(toy):
    edit(toy / "morphology/words.lexc", "[NegPre]", "[Nay]")
    (toy / "morphology/tags.tsv").write_text("Nay\tnegative\n", "utf-8")
    build(toy)
    assert Analyser(toy).analyse("haziboni")[0].morphs[0].tags == ("Nay",)


def sister_of(toy, manifest):
    folder = toy.with_name("sister")
    (folder / "morphology").mkdir(parents=True)
    (folder / "language.toml").write_text('names = ["Sister"]\n', "utf-8")
    (folder / "roots.tsv").write_text("bal\n", "utf-8")
    (folder / "morphology/grammar.toml").write_text(manifest, "utf-8")
    return folder


def test_a_grammar_adds_to_the_one_it_extends_and_replaces_its_files(toy):
    sister = sister_of(toy, 'extends = "my toy"\nlexc = ["own.lexc"]\n')
    (sister / "morphology/own.lexc").write_text("LEXICON Subject\nba[SC][2]:ba Stem ;\n", "utf-8")
    (sister / "morphology/sounds.xfst").write_text('define Sounds "^N" -> n ;\n', "utf-8")
    build(sister)
    words = ["zibala", "babala", "nbala", "mbala", "zibona"]
    assert list(filter(Analyser(sister).analyse, words)) == ["zibala", "babala", "nbala"]
    edit(toy / "morphology/grammar.toml", '["VRoot"]', '["VRoot", "VT"]')
    assert not is_current(read_manifest(find_language(sister)))


@pytest.mark.parametrize("parent", ["nowhere", "sister"])
def test_extending_a_missing_grammar_or_itself_is_refused(toy, parent):
    with pytest.raises(TokeniserError, match=f"grammar.toml: extends '{parent}'"):
        build(sister_of(toy, f'extends = "{parent}"\n'))
