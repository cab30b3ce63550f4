"""Running text from the public files."""

import re
from pathlib import Path

from benchmarks.upstream import path_of, plain_text, public_files, rows_of
from tokeniser.files.reading import read_lines

_STORYBOOKS = "global-asp/storybooks-namibia"
_OWN, _ENGLISH = "def", "l1"  # the classes of the two texts on each page of a storybook


def gold_languages(data: Path) -> list[str]:
    return sorted(file.name.partition(".")[0] for file in data.glob("labels/*.tune.tsv"))


def running_text(data: Path, language: str) -> list[str]:
    """Every line of the files that the language's gold was drawn from."""
    labels = data.glob(f"labels/{language}.*.tsv")
    lines = []
    for repository, commit, path in sorted({file for each in labels for file, _ in rows_of(each)}):
        file = path_of(data, (repository, commit, path))
        if repository == _STORYBOOKS:
            lines += story_pages(file, _OWN)
        else:
            lines += (
                map(plain_text, read_lines(file)) if path.endswith(".html") else read_lines(file)
            )
    return lines


def english(data: Path) -> list[str]:
    """A story is published in several languages, but its English counts once."""
    stories = public_files(data, _STORYBOOKS, "*.html")
    return list(dict.fromkeys(page for story in stories for page in story_pages(story, _ENGLISH)))


def story_pages(story: Path, side: str) -> list[str]:
    pages = re.findall(rf'(?s)-txt {side}"><h3>(.*?)</h3>', story.read_text(encoding="utf-8"))
    return [*map(plain_text, pages)]
