"""Over random files: joining changes only the gaps of verbs in the chosen passages, and once."""

import csv
import io
import json
from functools import partial

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tokeniser import Tokeniser
from tokeniser.files.passages import Change

pytestmark = pytest.mark.filterwarnings("ignore:the text already has")

NSO = Tokeniser("nso")
JOIN = Change(partial(NSO._gaps_to_join, joiner="_"), "_", NSO.join)
WORDS = ["ke a bona", "go tšea", "ba", "a", "o", "ka se", "dulago", "bolela", "batho", "wa", "😀"]


def texts(*marks):
    pairs = st.tuples(st.sampled_from(WORDS), st.sampled_from([" ", " ", " ", "  ", ", ", *marks]))
    return st.lists(pairs.map("".join), max_size=8).map("".join)


TEXTS = texts('"', ";", "\n", "\r\n")


@pytest.fixture(scope="module")
def check(excerpts_of):
    """`write(join)` gives the file with `join` applied to its chosen passages."""

    def joined(text, selection):
        return "".join(excerpt.rewritten(JOIN) for excerpt in excerpts_of(text, **selection))

    def check(write, **selection):
        expected = write(NSO.join)
        assert joined(write(str), selection) == expected
        assert joined(expected, selection) == expected

    return check


@given(text=texts("\n", "\r", "\t", "_", ". "))
def test_plain_text(check, text):
    check(lambda join: join(text))


@given(
    rows=st.lists(st.tuples(TEXTS, TEXTS), max_size=4),
    separator=st.sampled_from(",;\t"),
    quoting=st.sampled_from([csv.QUOTE_MINIMAL, csv.QUOTE_ALL]),
    title=st.sampled_from(["", "Ke a bona\r\n\r\n"]),
)
def test_tables(check, rows, separator, quoting, title):
    def write(join):
        table = io.StringIO()
        writer = csv.writer(table, delimiter=separator, quoting=quoting)
        writer.writerows([("go ja", "nso"), *((other, join(text)) for other, text in rows)])
        return title + table.getvalue()

    check(write, columns=["nso"])


@given(
    records=st.lists(
        st.tuples(TEXTS, TEXTS, st.lists(TEXTS, max_size=2), st.booleans()), max_size=2
    )
)
def test_json(check, records):
    def write(join):
        return "".join(
            json.dumps(
                {other: other, "t": {"en": other, "nso": join(text)}, "l": list(map(join, listed))},
                ensure_ascii=is_escaped,
            )
            + "\n"
            for other, text, listed, is_escaped in records
        )

    check(write, fields=["t.nso", "l"])


MARKUP = [
    '<a title="{}">',
    '<a\ntitle="{}">',
    "<!--{}-->",
    "<script>{}</script>",
    "<style>\n{}</style>",
]


@given(
    parts=st.lists(st.tuples(texts("\n"), st.sampled_from(MARKUP), texts("\n", ">")), max_size=4)
)
def test_markup(check, parts):
    check(
        lambda join: (
            "<html>\n"
            + "".join(f"{join(text)}\n{markup.format(inner)}\n" for text, markup, inner in parts)
        )
    )
