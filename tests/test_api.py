import pickle
import re
from itertools import count

import pytest
from hypothesis import example, given
from hypothesis import strategies as st

from tokeniser import Tokeniser, TokeniserError

TOKENISERS = {code: Tokeniser(code) for code in ("nso", "kua", "tsn", "sot")}
NSO = TOKENISERS["nso"]
WORDS = "ba ka se sa go ho le a e o ga bona dirago Ba okwa li ta mu tala po nge 1 500 R2 a-ba x@y.z"
PIECES = [*WORDS.split(), *" \t\n\r\u00a0\u00ad\u200b\u2028\x1c.,(-", *[" "] * 20]
TEXTS = st.one_of(
    st.lists(st.sampled_from(PIECES) | st.text(max_size=2), max_size=40).map("".join),
    st.lists(st.sampled_from(WORDS.split()), max_size=60).map(" ".join),
)
MARK = "\ue000\ue001\ue002"
LANGUAGES = st.sampled_from(sorted(TOKENISERS))


@pytest.mark.filterwarnings("ignore:the text looks like")
@given(TEXTS, LANGUAGES)
def test_joining_changes_nothing_but_gaps(text, language):
    joined = TOKENISERS[language].join(text, MARK)
    gap = "[^\\S\n\r\u2028]+"
    visible = re.compile("[\u00ad\u200b]")
    pattern = gap.join(map(re.escape, visible.sub("", joined).split(MARK)))
    assert re.fullmatch(pattern, visible.sub("", text))


@given(
    TEXTS | st.text("1500 \n\tkmR.,-%'ba", max_size=20) | st.text('("“‘ab.:;),', max_size=6),
    LANGUAGES,
)
@example("(ba). ba.. ba:) ba;) 5 10km 1 500km 1\n500km", "nso")
def test_tokens_cut_from_known_chunks_are_those_of_scanning_the_whole_text(text, language):
    pipeline = TOKENISERS[language]._pipeline
    scanned = pipeline.scanned(text, False, *pipeline.decide(text))
    assert TOKENISERS[language].tokenise(text) == scanned


@given(TEXTS, LANGUAGES)
def test_tokenise_finds_the_verbs_that_join_does(text, language):
    tokeniser = TOKENISERS[language]
    rebuilt, position = "", 0
    for token in tokeniser.tokenise(text):
        assert text[token.start : token.end] == token.text
        assert (token.kind == "verb") == (len(token.parts) > 1)
        whole = MARK.join(part.text for part in token.parts) or token.text
        rebuilt += text[position : token.start] + whole
        position = token.end
    assert rebuilt + text[position:] == tokeniser.join(text, MARK)


@given(st.lists(TEXTS, max_size=4), LANGUAGES)
def test_a_line_comes_out_the_same_alone_or_in_a_batch(lines, language):
    join = TOKENISERS[language].join
    assert join("\n".join(lines)) == "\n".join(map(join, lines))


def test_a_verb_token_has_offsets_and_parts():
    verb, stop = NSO.tokenise(" Ba ka se  sa bonana.")
    assert verb[:4] == ("Ba ka se  sa bonana", 1, 20, "verb")
    assert [(part.text, part.start) for part in verb.parts][-2:] == [("sa", 11), ("bonana", 14)]
    assert (stop.kind, stop.parts) == ("punctuation", ())


def test_the_batch_call_is_lazy():
    batches = NSO.tokenise_all(f"ba bolela {number}" for number in count())
    assert [token.text for token in next(batches)] == ["ba bolela", "0"]


def test_mistaken_arguments_are_named():
    with pytest.raises(TypeError, match="not one string"):
        NSO.tokenise_all("ba bolela")
    with pytest.raises(TypeError, match="not bytes"):
        NSO.join(b"ba bolela")
    with pytest.raises(TokeniserError, match=r"unknown language 'xx'.*kua \(Kwanyama\)"):
        Tokeniser("xx")


@pytest.mark.parametrize(
    ("name", "code"), [("kwanyama", "kua"), ("kj", "kua"), ("Sepedi", "nso"), ("tn", "tsn")]
)
def test_languages_go_by_their_names_too(name, code):
    assert Tokeniser(name).language == code


def test_users_roots_and_rules_survive_pickling_without_their_files(tmp_path):
    roots, rules = tmp_path / "roots.tsv", tmp_path / "rules.toml"
    roots.write_text("zuzuz\n")
    rules.write_text('[[join]]\nname = "mine"\npattern = "qa VERB"\n')
    pickled = pickle.dumps(Tokeniser("nso", roots=[roots], rules=rules, wrapped=True))
    roots.unlink()
    rules.unlink()
    text = "ba\nzuzuza, qa bona"
    assert pickle.loads(pickled).join(text) == "ba_zuzuza, qa_bona"
    assert NSO.join(text) == text
    assert len(pickled) < 1000


def test_a_folder_is_a_language_and_may_extend_a_shipped_one(tmp_path):
    (tmp_path / "language.toml").write_text('extends = "sotho"\n[words]\nINFINITIVE = "ku"\n')
    (tmp_path / "roots.tsv").write_text("dir\n")
    assert Tokeniser(tmp_path).join("ku dira, go dira") == "ku_dira, go dira"
