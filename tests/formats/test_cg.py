import subprocess

import pytest

from tokeniser import Tokeniser


@pytest.fixture
def apply_rules(program, tmp_path):
    def apply_rules(rules, stream):
        (tmp_path / "rules.cg3").write_text(f"DELIMITERS = EOS ;\n{rules}\n")
        command = [program("vislcg3"), "--grammar", tmp_path / "rules.cg3"]
        result = subprocess.run(command, input=stream.encode(), capture_output=True, check=True)
        assert result.stderr == b""
        return [line for line in result.stdout.decode().split("\n") if line]

    return apply_rules


def test_each_token_is_a_cohort(split):
    assert split("Ke a\u00a0bona.", "--format", "cg") == (
        '"<Ke a bona>"\n\t"ke a bona" verb\n"<.>"\n\t"." punctuation EOS\n\n'
    )


@pytest.mark.parametrize("options", [[], ["--analyse"]])
def test_vislcg3_reads_every_token_of_awkward_text(split, apply_rules, awkward, options):
    lines = apply_rules("ADD (@seen) (*) ;", split(awkward, "--format", "cg", *options))
    cohorts = [line for line in lines if line.startswith('"<')]
    assert len(cohorts) == len(Tokeniser("nso").tokenise(awkward))
    assert cohorts[-1] == '"<Re a leboga>"'
    assert all(line in cohorts or line.endswith(" @seen") for line in lines)


def test_each_sentence_is_a_window(split, apply_rules):
    stream = split("Ee ee. Aowa aowa\nEe", "--format", "cg")
    lines = apply_rules("ADD (@first) (*) (-1 (>>>)) ;", stream)
    assert sum(line.endswith("@first") for line in lines) == 3


def test_a_rule_can_choose_among_the_analyses(split, apply_rules):
    stream = split("o a bona", "--format", "cg", "--analyse")
    _, reading = apply_rules('SELECT ("bon" SC.2ps LongPres) ;', stream)
    assert stream.count("\t") > 1
    assert "<o[SC][2ps]a[LongPres]bon[VRoot]a[VT]>" in reading


def test_a_rule_can_choose_among_the_senses(split, apply_rules):
    stream = split("uyahambelisa", "--format", "cg", "--analyse", "--senses", language="zul")
    _, *readings = apply_rules("SELECT (<sense:hambelis:cause_to_visit>) ;", stream)
    assert 0 < len(readings) < stream.count("\t")
    assert all("cause_to_visit" in reading for reading in readings)
