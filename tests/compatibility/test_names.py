"""Users' rule files refer to the shipped names, so every name of release 0.1.0 must stay."""

from collections import defaultdict
from pathlib import Path

import pytest

from tokeniser.language.loader import load_rulebook
from tokeniser.language.rulefiles import RuleFiles
from tokeniser.language.sources import all_sources, read_settings

LISTS = sorted(Path(__file__).parent.glob("*/names/*.tsv"))


@pytest.mark.parametrize("file", LISTS, ids=lambda file: file.stem)
def test_every_released_name_still_exists(file):
    settings = read_settings(file.stem)
    files = RuleFiles(all_sources(settings)[0])
    # In a pattern, a class and a named pattern are written alike.
    usable = {*load_rulebook(settings).names, *(entry.key for entry in files.tables["patterns"])}
    present = {
        "rule": {*files.rules["join"], *files.rules["split"]},
        "class": usable,
        "pattern": usable,
        "column": {column for row in files.tables["agreement"] for column in row.value},
    }
    missing = defaultdict(list)
    for line in file.read_text("utf-8").splitlines():
        kind, name = line.split("\t")
        if name not in present[kind]:
            missing[kind].append(name)
    assert not missing
