import pytest

from tokeniser import Tokeniser, TokeniserError
from tokeniser.evaluation.scores import judge, judge_output
from tokeniser.files import cutting

GOLD = "Batho ba_ba_dulago mo ba_a_bolela ka_pela ba ka se sa bonana " * 600
THEIRS = GOLD.replace("_", "  ", 1000).replace("ka se sa", "ka_se_sa")


def verdicts(lines):
    return [
        (kind, line.offset + start, line.text[start:end], cause)
        for line in lines
        for kind, start, end, cause in sorted(
            [*line.errors, *(("right", *span, "") for span in line.right)], key=lambda v: v[1]
        )
    ]


@pytest.mark.slow
@pytest.mark.parametrize("limit", range(12_000, 12_060, 20))
@pytest.mark.parametrize("is_ours", [True, False])
def test_a_long_line_is_judged_in_pieces_as_it_would_be_whole(monkeypatch, is_ours, limit):
    def judged():
        if is_ours:
            return list(judge(Tokeniser("nso")._pipeline, [GOLD], "gold"))
        return list(judge_output([THEIRS], "theirs", [GOLD], "gold"))

    whole = judged()
    monkeypatch.setattr(cutting, "LONGEST_PASSAGE", limit)
    pieces = judged()
    assert len(whole) == 1 < len(pieces)
    assert verdicts(pieces) == verdicts(whole)


@pytest.mark.parametrize("theirs", [f"{GOLD} ee", GOLD[:-4]], ids=["longer", "shorter"])
def test_a_difference_at_the_end_of_a_long_line_is_found(monkeypatch, theirs):
    monkeypatch.setattr(cutting, "LONGEST_PASSAGE", 12_000)
    with pytest.raises(TokeniserError, match="theirs:1: differs"):
        list(judge_output([theirs], "theirs", [GOLD], "gold"))
