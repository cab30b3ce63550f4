"""A language's verb extensions, and what each adds to the meaning on its left."""

import re
from collections.abc import Iterator, Sequence
from functools import partial
from pathlib import Path
from typing import Any, NamedTuple

from tokeniser.analyser.senses.english import english
from tokeniser.errors import TokeniserError
from tokeniser.files.datafiles import mistake_in_string, read_toml
from tokeniser.language.regexes import Regex, compile_regex

_PLACEHOLDER = re.compile(r"\{(participle)?\}")


class Template(NamedTuple):
    when: Regex
    before: Regex
    gloss: str
    then: str
    also: bool

    def applied(self, meaning: str) -> str:
        return _PLACEHOLDER.sub(
            lambda found: english().participle(meaning) if found[1] else meaning, self.then
        )


class Extensions:
    def __init__(self, file: Path) -> None:
        table = read_toml(file)
        try:
            self.root_tag: str = table["root"]
            self.nominal_tags: list[str] = table.get("nominal", [])
            self.voice_tags: list[str] = table.get("voice", [])
            self._spellings: dict[str, str] = dict(table.get("spellings", {}))
            self._templates = {
                tuple(each["tags"]): [_template(one, file) for one in each["meanings"]]
                for each in table["extension"]
            }
            self.forms = sorted({form for each in table["extension"] for form in each["forms"]})
            self._longest = max(map(len, self._templates))
        except KeyError as error:
            raise TokeniserError(f"{file}: {error} is missing") from None
        except TokeniserError:
            raise
        except (AttributeError, TypeError, ValueError) as error:
            raise TokeniserError(f"{file}: not a table of extensions: {error}") from None
        self.tags = sorted({tag for tags in self._templates for tag in tags})

    def spelt(self, forms: Sequence[str]) -> tuple[str, ...]:
        """A sequence as the lexicon holds it, with one spelling for each extension."""
        return tuple(self._spellings.get(form, form) for form in forms)

    def compose(
        self, meaning: str, tags: tuple[str, ...], ending: str
    ) -> Iterator[tuple[str, tuple[str, ...]]]:
        """Each meaning that these extensions make of `meaning`, with the gloss of each of them.

        `ending` is the rest of the analysis.
        """
        sizes = range(min(self._longest, len(tags)), 0, -1)
        size = next((size for size in sizes if tags[:size] in self._templates), 0)
        if not size:
            yield meaning, ("",) * len(tags)
            return
        following = "".join(f"[{tag}]" for tag in tags[size:]) + ending
        for template in self._templates[tags[:size]]:
            if template.when.search(meaning) and template.before.search(following):
                for whole, glosses in self.compose(template.applied(meaning), tags[size:], ending):
                    yield whole, ("",) * (size - 1) + (template.gloss, *glosses)
                if not template.also:
                    return


def _template(table: dict[str, Any], file: Path) -> Template:
    when, before = (
        compile_regex(source, partial(mistake_in_string, [file], source))
        for source in (table.get("when", ""), table.get("before", ""))
    )
    return Template(when, before, table["gloss"], table["then"], table.get("also", False))
