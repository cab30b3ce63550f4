import re
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tokeniser.bootstrap.notation import parse_grammar
from tokeniser.bootstrap.tree import Tree
from tokeniser.errors import TokeniserError

MISTAKES = (Path(__file__).parent / "cases" / "mistakes.tsv").read_text("utf-8").splitlines()[1:]


@pytest.mark.parametrize("case", MISTAKES)
def test_a_mistake_is_reported_with_its_line(case):
    grammar, line, cause = case.split("\t")
    text = re.sub(r"(?<!\\)\|", "\n", grammar).replace("\\|", "|")
    with pytest.raises(TokeniserError, match=f"^g:{line}: .*{re.escape(cause)}"):
        Tree(parse_grammar(text, "g"))


def test_commas_and_hashes_inside_a_regex_belong_to_it():
    grammar = parse_grammar(r"rule r = a{1,2}[,#], b, \,\#, d  # a comment, with a comma")
    assert grammar.rules["r"][0].fields() == ("a{1,2}[,#]", "b", r"\,\#", "d")


def test_a_definition_runs_on_past_comments_and_a_line_end_is_a_comma():
    grammar = parse_grammar("list a =\r\nx\r\n\r\n# more\r\n\ty, z,\r\nlist b = table, list")
    assert grammar.lists == {"a": ("x", "y", "z"), "b": ("table", "list")}


@pytest.mark.parametrize(
    ("step", "cause"), [("t{0}", "nested over 50 deep"), ("t{0}, r, t{0}", "over 50 morphs")]
)
def test_endless_nesting_is_refused(step, cause):
    tables = [f"table t{number + 1} = {step.format(number)}" for number in range(2000)]
    with pytest.raises(TokeniserError, match=cause):
        parse_grammar("\n".join(["list t0 = a", "rule r =", *tables]))


PIECES = ["list a =", "rule r =", "table t =", "\n", "\n", "a", "r", "t", "$1", *',, #([\\{"*']


@given(st.lists(st.sampled_from(PIECES), max_size=14))
def test_any_text_loads_or_names_a_line(pieces):
    try:
        tree = Tree(parse_grammar("".join(pieces), "g"))
    except TokeniserError as error:
        assert re.match(r"g:\d+: ", str(error))
    else:
        assert tree.parse("z") == []
