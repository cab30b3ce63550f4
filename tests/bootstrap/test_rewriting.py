from tokeniser.bootstrap.examples import make_example
from tokeniser.bootstrap.grammar import Entry, Modifier
from tokeniser.bootstrap.notation import parse_grammar
from tokeniser.bootstrap.rewriting import rewrite

TEXT = """\
# Nouns

list  stems=ntu,fana   # people
  # feelings
  ona  # envy

# before a vowel
rule r = (um)u, $1, [aeiou].*, $0,  # umona
    (um)u, $1,  # this side
    .*a.*a, $0  # that side

# the only table
table t = stems , r , stems # odd
# The end
"""
GRAMMAR = parse_grammar(TEXT)
ENTRY = Entry(Modifier("(.*)n", "$1m"), Modifier("p.*", "$0"))


def comments(text):
    return [line.partition("#")[2] for line in text.splitlines() if "#" in line]


def test_an_unchanged_grammar_keeps_its_text():
    assert rewrite(TEXT, GRAMMAR) == TEXT


def test_a_new_morph_changes_one_line_and_keeps_windows_line_ends():
    expected = TEXT.replace("  ona  #", "    ona, akhi  #")
    rewritten = rewrite(TEXT.replace("\n", "\r\n"), GRAMMAR.with_morph("stems", "akhi"))
    assert rewritten == expected.replace("\n", "\r\n")


def test_a_comment_stays_beside_its_entry():
    grammar = GRAMMAR.with_rule("r", (ENTRY, *GRAMMAR.rules["r"]))
    text = rewrite(TEXT, grammar)
    assert "rule r = (.*)n, $1m, p.*, $0,\n    (um)u, $1, [aeiou].*, $0,  # umona\n" in text
    assert (parse_grammar(text), comments(text)) == (grammar, comments(TEXT))


def test_new_definitions_join_their_kind_and_long_lists_wrap():
    grammar = GRAMMAR.with_list("many", tuple(f"morph{number}" for number in range(99)))
    text = rewrite(TEXT, grammar.with_rule("nasal", (ENTRY,)))
    assert "# envy\nlist many = morph0, " in text
    assert "# that side\nrule nasal = " in text
    assert max(map(len, text.splitlines())) <= 100
    assert parse_grammar(text).lists == grammar.lists


def test_an_example_keeps_the_spacing_that_it_was_typed_with():
    text = "examples taught = umu + ntu, aba+akhi>abakhi\n"
    grammar = parse_grammar(text).with_example(make_example("umona", "umu+ona"))
    assert rewrite(text, grammar) == text.rstrip() + ", umu+ona > umona\n"


def test_a_new_list_joins_its_series_and_a_table_is_wrapped_afresh():
    text = "list prefixes1 = u\nlist stems = ntu\nrule r =\ntable t = prefixes1,\n  r, stems\n"
    grammar = parse_grammar(text).with_morph("prefixes2", "mu")
    lines = rewrite(text, grammar.with_table("t", ("prefixes1", "r", "prefixes2?", "r", "stems")))
    assert lines.splitlines()[1::3] == [
        "list prefixes2 = mu",
        "table t = prefixes1, r, prefixes2?, r, stems",
    ]
