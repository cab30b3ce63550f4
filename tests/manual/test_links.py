"""Every link in the manual leads somewhere, and the README leads to every page."""

import re

import pytest

from tests.manual.pages import CHECKOUT, PAGES, name_of, prose


def links(page):
    """The file and the anchor of each link within the project."""
    text = re.sub(r"`[^`]*`", "code", prose(page))
    for target in re.findall(r"\]\(([^)\s]+)\)", text):
        if not re.match(r"[a-z]+:", target):
            path, _, anchor = target.partition("#")
            yield (page.parent / path).resolve() if path else page.resolve(), anchor


def anchors(page):
    headings = re.findall(r"(?m)^#+ (.+)$", prose(page))
    return {re.sub(r"[^\w\- ]", "", heading.lower()).replace(" ", "-") for heading in headings}


@pytest.mark.parametrize("page", PAGES, ids=name_of)
def test_links_resolve(page):
    dead = [
        f"{file.name}#{anchor}"
        for file, anchor in links(page)
        if not file.exists() or (anchor and anchor not in anchors(file))
    ]
    assert not dead


def test_the_readme_links_to_every_page():
    linked = {file for file, _ in links(CHECKOUT / "README.md")}
    assert [name_of(page) for page in PAGES if page.resolve() not in linked] == ["README.md"]
