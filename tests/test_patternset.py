"""The shortcuts of matching, against the plain meaning of a pattern."""

from hypothesis import given
from hypothesis import strategies as st

from tokeniser.alphabet import Alphabet
from tokeniser.language.loader import load_rulebook
from tokeniser.language.sources import Settings, Source
from tokeniser.patternset import PatternSet

NAMES = ["A", "B", "C"]
FACTORS = st.sampled_from([*NAMES, "!A", "!B", "MIXED", "!MIXED"])
TESTS = st.lists(st.lists(FACTORS, min_size=1, max_size=3).map("&".join), min_size=1, max_size=2)
PATTERNS = st.recursive(
    TESTS.map("|".join),
    lambda inner: st.one_of(
        st.tuples(inner, inner).map(" ".join),
        st.tuples(inner, inner).map("( {0[0]} | {0[1]} )".format),
        inner.map("( {} )?".format),
    ),
    max_leaves=6,
)
WORDS = st.frozensets(st.sampled_from(NAMES))


def load(pattern):
    classes = "".join(f'{name} = ""\n' for name in NAMES)
    rule = f'[[split]]\nname = "rule"\npattern = "{pattern}"'
    text = f'[words]\n{classes}[patterns]\nMIXED = "A&!B|C"\n{rule}'
    rulebook = load_rulebook(Settings("toy", False, (Source("rules", text),), ()))
    return rulebook, rulebook.splits[0].pattern, Alphabet(rulebook)


@given(TESTS, WORDS)
def test_a_word_passes_a_test_as_boolean_logic_has_it(options, word):
    def holds(factor):
        name = factor.lstrip("!")
        mixed = ("A" in word and "B" not in word) or "C" in word
        return (mixed if name == "MIXED" else name in word) == (name == factor)

    rulebook, pattern, alphabet = load("|".join(options))
    symbol = alphabet.symbol[rulebook.names.add(word)]
    expected = any(all(map(holds, option.split("&"))) for option in options)
    assert bool(alphabet.compile(pattern).fullmatch(alphabet.spell(symbol))) == expected


@given(PATTERNS, st.lists(st.lists(WORDS, min_size=1, max_size=4), min_size=10, max_size=10))
def test_the_index_agrees_with_the_regex(text, phrases):
    rulebook, pattern, alphabet = load(text)
    indexed, regex = PatternSet([pattern], alphabet), alphabet.compile(pattern)
    for phrase in phrases:
        symbols = "".join(alphabet.symbol[rulebook.names.add(word)] for word in phrase)
        assert bool(indexed.matching(symbols)) == bool(regex.fullmatch(alphabet.spell(symbols)))
