"""Store what a user of a release would store, for later releases to load.

Run it in the release's folder of these tests, with that release installed. The rule file, root
list, gold file and language folder there are written first, as a user would write them.
"""

import pickle
import subprocess
import sys
from pathlib import Path
from unittest.mock import patch

import spacy

from tokeniser import Analyser, Tokeniser


def run(*arguments):
    subprocess.run([sys.executable, "-m", "tokeniser", *arguments], check=True)


def store_pickles():
    tokeniser = Tokeniser("sepedi", roots=["roots.tsv"], rules=["rules.toml"], wrapped=True)
    # The release stores a list's absolute path, which no other machine would have.
    with patch.object(Path, "absolute", lambda path: path):
        with_roots = Analyser("nso", roots=["roots.tsv"], guess=True)
    zulu = Analyser("zul", senses=True)
    stored = {
        "tokens": Tokeniser("nso").tokenise("Ke a bona."),
        "tokeniser": tokeniser,
        "analyser": zulu,
        "analyser-with-roots": with_roots,
        "analysis": zulu.analyse("bayabonana")[0],
        "morphs": zulu.analyse("bayabonana")[0].morphs,
    }
    for name, value in stored.items():
        Path(f"{name}.pickle").write_bytes(pickle.dumps(value))


def store_pipeline():
    settings = {"@tokenizers": "bantu_tokeniser.Tokeniser.v1", "language": "nso"}
    files = {"roots": ["roots.tsv"], "rules": ["rules.toml"]}
    spacy.blank("xx", config={"nlp": {"tokenizer": settings | files}}).to_disk("pipeline")


def store_names():
    """These modules are internal, so this part follows the layout of release 0.1.0."""
    from tokeniser.grammar.loader import load_grammar
    from tokeniser.grammar.rulefiles import RuleFiles
    from tokeniser.grammar.sources import all_sources, read_settings

    for language in ("kua", "nso", "sot", "swa", "tsn", "zul"):
        settings = read_settings(language)
        files = RuleFiles(all_sources(settings)[0])
        columns = {column for row in files.tables["agreement"] for column in row.value}
        names = {
            "rule": [*files.rules["join"], *files.rules["split"]],
            "class": filter(str.isupper, load_grammar(settings).names),
            "pattern": [entry.key for entry in files.tables["patterns"]],
            "column": columns,
        }
        lines = [f"{kind}\t{name}\n" for kind in names for name in sorted(set(names[kind]))]
        Path("names").mkdir(exist_ok=True)
        Path("names", f"{language}.tsv").write_text("".join(lines), "utf-8")


if __name__ == "__main__":
    store_pickles()
    store_pipeline()
    store_names()
    run("compile", "-l", "./language")
    run("bootstrap", "learn", "learnt.grammar", "--examples", "examples.tsv")
