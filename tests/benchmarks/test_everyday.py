"""The benchmark that rewrites gold sentences as everyday writing."""

import pytest

from benchmarks import everyday

LINES = ["Ha_ba_ka_se_di_bone dikgomo tsa bona.", "O_tla_mmitsa, mme a_tsamaya."] * 5


def rewritten(language, lines, kind, seed=0):
    return list(everyday.Writer(language).rewrite(lines, kind, seed))


def test_the_same_seed_gives_the_same_text_and_another_seed_another():
    texts = [rewritten("sot", LINES, everyday.ALL, seed) for seed in (0, 0, 1)]
    assert texts[0] == texts[1] != texts[2]


def test_lesotho_spelling_keeps_capitals_and_joiners():
    assert rewritten("sot", ["Di_a_kgutla."], "spelling") == ["Li_a_khutla."]


def test_running_prefixes_together_takes_only_the_joiners_before_the_last():
    lines = {
        line
        for seed in range(30)
        for line in rewritten("kua", ["Ota_ke_mu_tale_ko nena."], "prefixes run together", seed)
    }
    prefixes = ["Ota_ke_mu", "Otake_mu", "Ota_kemu", "Otakemu"]
    assert lines == {f"{each}_tale_ko nena." for each in prefixes}


def test_the_table_has_a_row_for_each_language_with_gold(tmp_path, capsys, monkeypatch):
    (tmp_path / "nso.tune.txt").write_text("Ba_a_bolela.\n", encoding="utf-8")
    monkeypatch.setattr("sys.argv", ["everyday", str(tmp_path)])
    everyday.main()
    assert capsys.readouterr().out.splitlines()[2].startswith("| nso | 100.0 | ")


def test_a_folder_without_gold_is_an_error(tmp_path, monkeypatch):
    monkeypatch.setattr("sys.argv", ["everyday", str(tmp_path)])
    with pytest.raises(SystemExit, match="no gold files"):
        everyday.main()
