import csv
import io

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tokeniser import InputWarning, TokeniserError
from tokeniser.files import reading

pytestmark = pytest.mark.filterwarnings("error")


@pytest.mark.parametrize(
    ("columns", "expected"),
    [
        ("nso", "en,nso\r\na b,c_d\r\n"),
        ("nso", 'en;nso\na, b;"c,_""d""\r\ne_f"\n"g h";i,_j'),
        ("nso", "en\tnso\na, b; c\td,_e;_f\n"),
        ("nso", "en,nso\ra b,c_d\re f,g_h\r"),
        ("nso", "en,nso\na\rb c,d\re_f\n"),
        ("nso", "\ufeffnso,en\nc_d,a b\n"),
        ("nso", "My list, of 2020\n\n;\nen;nso\n\na b;c_d\n"),
        ("nso", "nso,\nen,nso\na b,c_d\n"),
        ("nso", "sep=|\nen|nso\na, b|c_d\n"),
        ("nso", 'en, "NSO" \na b, "c,_d"\n'),
        ("nso", "nso\na,_b\nc_d\n"),
        ("nso", 'en,nso\n"A b," c,"D_e,"_f\n'),
        ("nso", "en,nso\n"),
        ("2020", "en,2020\na b,c_d\n"),
        ("c 1", "a,b,c\nd_e,f g,h_i\n"),
        ("2", "2\ta_b\tc d\n"),
        ("1", "My list\n\na_b,c d\ne_f,g h\n"),
        ("2", 'a b,"c;_d"\n"e; f",g_h\n'),
        ("2", "a, b;c_d\ne f;g,_h,_i\n"),
        ("1", "a_b\nc_d\n"),
        ("1", "a_b\nc,_d\ne_f\n"),
        ("2", 'a b,c_d\ne f,"g\th_i"\n'),
        ("1", "\n\n"),
    ],
)
def test_only_the_chosen_cells_change(spaces_changed, columns, expected):
    assert spaces_changed(expected.replace("_", " "), columns=columns.split()) == expected


@pytest.mark.parametrize("column", ["nso", "2"])
@pytest.mark.parametrize(
    "rows",
    [
        '"A b," c\t"D_e,"_f\n',
        '"A b\tc_d\ne f\tg_h\n',
        '"A b\tc_d"\ne f\tg_h\n',
        '"A b\tc_d\ne f"\tg_h\n',
        'a b\t"C_d\ne f\tg_h"\n',
        '"a\tb c"\t"d\ne_f"\n',
    ],
)
def test_in_tsv_a_quotation_mark_may_be_just_text(spaces_changed, column, rows):
    expected = f"en\tnso\n{rows}"
    assert spaces_changed(expected.replace("_", " "), columns=[column]) == expected


@pytest.mark.parametrize(
    ("column", "text", "cause"),
    [
        ("tsn", "Title\nen,nso\na,b\n", "1: no column 'tsn'.*'en', 'nso'"),
        ("3", "en,nso\n", "1: no column '3'; the table has 2"),
        ("0", "en,nso\n", "1: no column '0'.*counted from 1"),
        ("nso", "nso,nso\n", "1: columns 1 and 2 are named 'nso'"),
        ("nso", 'en,nso\na,b\nc,"d\ne,f\n', "3: a cell opens with a quotation mark"),
        ("nso", 'en,nso\nc,"d\ne,"f"\n', "2: a cell opens with a quotation mark"),
        ("nso", "lang,text\nnso,a b\nnso,c d\n", "1: no column 'nso'"),
        ("3", "2\ta b\n3\tc d\n", "1: no column '3'"),
    ],
)
def test_a_mistake_is_named_with_its_line(excerpts_of, column, text, cause):
    with pytest.raises(TokeniserError, match=f"in:{cause}"):
        excerpts_of(text, columns=[column])


@pytest.mark.parametrize("row", ["a b\n", "a, b,c d\n"])
def test_rows_of_the_wrong_length_get_one_warning(excerpts_of, row):
    with pytest.warns(InputWarning, match="in:3: the table has 2 cells") as caught:
        excerpts_of("en,nso\na,b,,\n" + row * 30_000, columns=["nso"])
    assert len(caught) == 1


def test_a_doubtful_separator_is_announced_and_can_be_named(spaces_changed):
    with pytest.warns(InputWarning, match="--separator"):
        assert spaces_changed("a,b c;d e\n", columns=["2"]) == "a,b c;d_e\n"
    assert spaces_changed("a,b c;d e\n", columns=["2"], separator=",") == "a,b_c;d_e\n"


@pytest.mark.parametrize("sign", [",", '"', "\n"])
def test_a_joiner_never_breaks_a_row(spaces_changed, sign):
    changed = spaces_changed('a,b\nc d,"e f"\n', sign, columns=["a", "b"])
    assert list(csv.reader(io.StringIO(changed))) == [["a", "b"], [f"c{sign}d", f"e{sign}f"]]


def test_a_cell_knows_its_place_and_a_missing_one_is_empty(excerpts_of):
    text = 'en,nso\n"a\nb","""c"" d"\n\ne,f\n'
    cells = [cell for each in excerpts_of(text, columns=["nso"]) for cell in each.passages()]
    assert [(cell.text, cell.line) for cell in cells] == [('"c" d', 3), ("", 4), ("f", 5)]
    assert text[cells[0].in_file(4)] == "d"


CELLS = st.text('a ,;"\n', max_size=6)


@given(
    rows=st.lists(st.tuples(CELLS, CELLS, CELLS), max_size=5),
    separator=st.sampled_from(",;\t"),
    quoting=st.sampled_from([csv.QUOTE_MINIMAL, csv.QUOTE_ALL]),
    size=st.integers(8, 40),
)
def test_cells_are_those_that_the_csv_module_wrote_wherever_the_reads_fall(
    excerpts_of, rows, separator, quoting, size
):
    table = io.StringIO()
    csv.writer(table, delimiter=separator, quoting=quoting).writerows([("x", "y", "z"), *rows])
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(reading, "_PIECE", size)
        excerpts = excerpts_of(table.getvalue(), columns=["x", "z"])
    cells = [cell.text for excerpt in excerpts for cell in excerpt.passages()]
    assert cells == [cell for row in rows for cell in (row[0], row[2])]
