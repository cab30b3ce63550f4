from tokeniser.language.roots import parse_roots


def test_a_spreadsheets_header_and_quotes_are_not_part_of_the_list():
    (root,) = parse_roots('"Root"\t"features"\n"bon"\t"perfect=bone"\n', "list")
    assert (root.form, root.features, root.line) == ("bon", {"perfect": ("bone",)}, 2)


def test_a_root_may_have_tone_marks_and_apostrophes():
    assert [root.form for root in parse_roots("zɛ\u0301z\nng’w\n", "list")] == ["zɛ\u0301z", "ng'w"]
