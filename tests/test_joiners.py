import pytest

from tokeniser import InputWarning, Tokeniser
from tokeniser.joiners import unjoin

NSO = Tokeniser("nso")


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("joiner", ["_", "+", "@@ ", "\u00a0", "▁"])
@pytest.mark.parametrize(
    "text",
    [
        "Ke a bona (go dira/go ja).\r\nO a ts\u030chaba",
        "Ke a bona a_b@example.org le https://example.org/a_b+c, @sabc_news, #ke_nako, a_b.pdf",
        '<a class="b_c">O a &#353;oma</a> %(my_name)s $a_b {{ a_b }}',
        "_Ke a bona_ ____ 1_000 x_1 c++",
    ],
)
def test_unjoin_restores_what_join_was_given(text, joiner):
    joined = NSO.join(text, joiner)
    assert (joined != text, unjoin(joined, joiner)) == (True, text)


@pytest.mark.parametrize(
    ("text", "joined"),
    [
        ("Ke_a_bona ba a ja", "Ke_a_bona ba_a_ja"),
        ("Ke_a bona", "Ke_a_bona"),
        ("ke a bona_ntlo", "ke a bona_ntlo"),
        ("leina_o bona, ba a ja", "leina_o bona, ba_a_ja"),
    ],
)
def test_text_that_holds_the_joiner_is_joined_with_one_warning(text, joined):
    with pytest.warns(InputWarning, match="--joiner") as caught:
        assert NSO.join(text) == joined
    assert len(caught) == 1
