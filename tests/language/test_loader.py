import pytest

from tokeniser import Tokeniser, TokeniserError

RULE = '[[join]]\nname = "first"\npattern = "ba VERB"\n\n[[join]]\nname = "second"\n'


@pytest.mark.parametrize(
    ("text", "line", "cause"),
    [
        (RULE + 'pattern = "SUBJET VERB"', 7, "unknown class SUBJET"),
        (RULE + 'pattern = "(ba VERB"', 7, "never closed"),
        (RULE + 'pattern = "ba) VERB"', 7, "closes nothing"),
        (RULE + 'pattern = "ba* VERB"', 7, "cannot read 'ba*'"),
        (RULE + 'pattern = "ba se"', 7, "exactly one stem"),
        (RULE + 'pattern = "ba{0,16} VERB"', 7, "more than 16 words"),
        (RULE + 'pattern = "$noun_x VERB"', 7, "no row of [agreement]"),
        (RULE + "pattern = 3", 7, "must be text"),
        (RULE + 'patern = "ba VERB"', 7, "unknown key 'patern'"),
        (RULE, 5, "has no pattern"),
        (RULE.replace("second", "first") + 'pattern = "ba VERB"', 6, "a second rule named"),
        ('[join]\nname = "x"', 1, "double brackets"),
        ('\n[wrds]\nA = "x"', 2, "unknown key 'wrds'"),
        ('[words]\nsubject = "x"', 2, "no class name"),
        ('[patterns]\nLOOP = "ba LOOP"', 2, "defined by itself"),
        ('[patterns]\nSUBJECT = "ba"', 2, "taken by a class"),
        ('[stems]\nguess = "("', 2, "not a valid regular expression"),
        ('[endings]\nODD = "a>"', 2, "neither an affix"),
        ('disable = ["nothing"]', 1, "no rule 'nothing'"),
        ('[patterns]\nBIG = "(((ba{16,16}){16,16}){16,16})"', 2, "more than 2,000 parts"),
        (f'[patterns]\nDEEP = "{"(" * 40}ba{")" * 40}"', 2, "nests more than 30 deep"),
        ("[patterns]\n" + "".join(f'P{n} = "P{n + 1}"\n' for n in range(40)), 31, "nest more"),
        ('[extensions]\nLOOP = "a>a"', 2, "neither an affix"),
        ('[stems]\nguess = "a{99999999999}"', 2, "not a valid regular expression"),
        ("format = 2", 1, "upgrade"),
    ],
)
def test_a_mistake_is_reported_with_its_file_and_line(tmp_path, text, line, cause):
    file = tmp_path / "mine.toml"
    file.write_text(text)
    with pytest.raises(TokeniserError) as error:
        Tokeniser("nso", rules=[file])
    assert str(error.value).startswith(f"{file}:{line}: ")
    assert cause in str(error.value)


def test_broken_toml_is_reported_with_its_line(tmp_path):
    (tmp_path / "mine.toml").write_text("[words]\nA = ba\n")
    with pytest.raises(TokeniserError, match=r"mine\.toml.*line 2"):
        Tokeniser("nso", rules=[tmp_path / "mine.toml"])


def test_a_mistake_in_a_root_list_is_reported_with_its_line(tmp_path):
    (tmp_path / "mine.tsv").write_text("# mine\nbon\nthuš auxiliary\n", encoding="utf-8")
    with pytest.raises(TokeniserError, match=r"mine\.tsv:3: 'thuš auxiliary' is no root"):
        Tokeniser("nso", roots=[tmp_path / "mine.tsv"])


def test_a_user_can_disable_a_shipped_rule(tmp_path):
    (tmp_path / "mine.toml").write_text('disable = ["demonstrative before its concord"]')
    tokeniser = Tokeniser("nso", rules=[tmp_path / "mine.toml"])
    assert tokeniser.join("selo se se nyaka") == "selo se_se_nyaka"


def test_languages_that_extend_each_other_are_refused(tmp_path):
    for name, parent in (("one", "two"), ("two", "one")):
        (tmp_path / name).mkdir()
        (tmp_path / name / "language.toml").write_text(f'extends = "{parent}"')
    with pytest.raises(TokeniserError, match="leads back"):
        Tokeniser(tmp_path / "one")


def test_hidden_files_in_a_language_folder_are_not_rules(tmp_path):
    (tmp_path / "language.toml").write_text('extends = "nso"')
    (tmp_path / "._language.toml").write_bytes(bytes(64))
    (tmp_path / "roots.tsv").write_text("bolel")
    assert Tokeniser(tmp_path).join("ba bolela") == "ba_bolela"
