from tokeniser import Tokeniser

TEXT = "Ke\u00a0a  bona\tR1 500. Re a leboga\n"


def test_lines_has_a_token_a_line_and_a_blank_line_after_each_sentence(split):
    assert split(TEXT) == "Ke a bona\nR1 500\n.\n\nRe a leboga\n\n"


def test_text_has_a_sentence_a_line_and_spaces_only_between_tokens(split):
    assert split(TEXT, "--format", "text") == "Ke_a_bona R1_500 .\nRe_a_leboga\n"


def test_the_joiner_can_be_chosen(split):
    assert split("Ke a\nbona", "--wrapped", "--joiner", "+") == "Ke+a+bona\n\n"


def test_awkward_text_stays_a_token_a_line(split, awkward):
    lines = [line for line in split(awkward).split("\n") if line]
    assert len(lines) == len(Tokeniser("nso").tokenise(awkward))
    assert "\t" not in "".join(lines)
