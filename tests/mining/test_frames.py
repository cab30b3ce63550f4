CORPUS = """\
Re tla šuputla. Re tla šuputliša. Re šuputlile. Dilo di šuputlwago.
Re tla kopotla.
Ba bona tšhipitla. Re tla bolela.
"""


def test_proposes_roots_not_forms_ranked_with_their_evidence(run):
    first, second = run("mine", "-l", "nso", stdin=CORPUS).stdout.splitlines()
    assert first.startswith("šuputl\t# ")
    assert "4 forms" in first
    assert "Re tla šuputla" in first
    assert second.startswith("kopotl\t# 1 of 1 uses")


def test_its_output_is_a_root_list(run, tmp_path):
    roots = tmp_path / "new.tsv"
    run("mine", "-l", "nso", "-o", roots, stdin=CORPUS)
    explained = run("explain", "-l", "nso", "--roots", roots, stdin="ba šuputlana").stdout
    assert "root: šuputl" in explained
    assert run("mine", "-l", "nso", "--roots", roots, stdin=CORPUS).stdout == ""
