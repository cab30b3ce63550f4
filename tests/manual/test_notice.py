"""NOTICE.md keeps up with what the package depends on and ships."""

import re
import tomllib
from importlib.metadata import metadata

import pytest

from tests.manual.pages import CHECKOUT, name_of

NOTICE = (CHECKOUT / "NOTICE.md").read_text("utf-8")
PROJECT = tomllib.loads((CHECKOUT / "pyproject.toml").read_text("utf-8"))["project"]


def table(header):
    rows = NOTICE.partition(header)[2].partition("\n\n")[0].splitlines()[2:]
    return [row.strip("| ").split(" | ") for row in rows]


@pytest.fixture(scope="module")
def credits():
    """Each shipped file that the notice names, with its sources."""
    credits = {}
    for patterns, sources in table("| files | draw on |"):
        for pattern in re.findall("`(.+?)`", patterns):
            files = list(CHECKOUT.glob(pattern))
            assert files, f"no file matches {pattern}"
            for file in files:
                credits.setdefault(file, set()).update(sources.split(", "))
    return credits


def test_the_dependencies_are_listed_with_the_licences_that_they_state():
    names = [re.match(r"[\w-]+", each)[0] for each in PROJECT["dependencies"]]
    stated = {
        name: metadata(name).get("License-Expression") or metadata(name).get("License")
        for name in names
    }
    assert {row[0].strip("`"): row[1] for row in table("| package | licence |")} == stated


def test_every_root_list_is_credited(credits):
    assert set(CHECKOUT.glob("verbroots/*.tsv")) <= credits.keys()


def test_every_source_has_a_licence(credits):
    described = [row[0] for row in table("| source | made by | licence |")]
    used = set().union(*credits.values())
    assert not [name for name in used if not any(each.startswith(name) for each in described)]


def test_a_source_that_a_file_names_is_credited_for_that_file(credits):
    sources = set().union(*credits.values())
    missing = []
    for file in [*CHECKOUT.glob("verbroots/*"), *CHECKOUT.glob("rules/**/*.*")]:
        if file.suffix != ".xz":
            comments = " ".join(re.findall(r"(?m)^[#!] (.*)", file.read_text("utf-8")))
            named = {name for name in sources if name in comments}
            missing += [(name_of(file), name) for name in named - credits.get(file, set())]
    assert not missing
