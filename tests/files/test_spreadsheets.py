import csv

import pytest

from tokeniser.files.spreadsheets import csv_row


@pytest.mark.parametrize("cell", ["=1+1", "+27 12", "- Ee", "@a", "\t=1", '"=1"'])
def test_a_cell_that_would_run_stays_text(cell):
    assert list(csv.reader([csv_row([cell, 2])])) == [[f"'{cell}", "2"]]


def test_other_cells_are_quoted_only_where_a_spreadsheet_would_divide_them():
    assert csv_row(["a-b", 'c "d"', "e;=f", "g\rh", ""]) == 'a-b,"c ""d""","e;=f","g\rh",\n'
