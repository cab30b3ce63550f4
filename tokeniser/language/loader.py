"""Give meaning to merged rule files: resolve their names, and parse their patterns."""

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping
from functools import cached_property

from tokeniser.language.classes import CANDIDATE, Classes, ClassNames
from tokeniser.language.notation import MAX_DEPTH, PatternError, parse
from tokeniser.language.regexes import Regex, compile_regex
from tokeniser.language.roots import LETTERS, Root, as_meant, parse_roots
from tokeniser.language.rulebook import (
    Affix,
    Example,
    JoinRule,
    Rulebook,
    SplitRule,
    Stems,
    Variant,
)
from tokeniser.language.rulefiles import AFFIX_TABLES, CONTEXT_KEYS, Entry, RuleFiles
from tokeniser.language.sources import Settings, Source, all_sources, folders_of
from tokeniser.matching import patterns
from tokeniser.matching.patterns import MAX_WORDS, Pattern, Sequence, Test
from tokeniser.scanner import clean_form, lookup_form

_CLASS_NAME = re.compile("[A-Z][A-Z0-9_]*")
_VARIABLE = re.compile(r"\$(\w+)")


def load_rulebook(settings: Settings) -> Rulebook:
    rule_files, root_lists = all_sources(settings)
    loader = _Loader(RuleFiles(rule_files))
    joins, splits = list(loader.join_rules()), list(loader.split_rules())
    named = loader.named_patterns()
    words, aliases = loader.with_aliases()
    return Rulebook(
        folders=folders_of(rule_files[: len(rule_files) - len(settings.rules)]),
        spelling=loader.spelling,
        words=words,
        foreign=loader.foreign,
        shapes=loader.shapes,
        variants=loader.variants(),
        aliases=aliases,
        names=loader.names,
        stems=loader.stems,
        roots=_roots(root_lists, settings.roots),
        joins=joins,
        splits=splits,
        examples=list(loader.examples(settings.language)),
        frames=named.get("VERB_FRAME"),
        may_be_glued=named.get("MAY_BE_GLUED"),
        glued_to_stem=named.get("GLUED_TO_STEM"),
    )


def _roots(lists: tuple[Source, ...], users_lists: tuple[Source, ...]) -> list[Root]:
    shipped: list[Root] = []
    added: list[Root] = []
    for source in lists:
        (added if source in users_lists else shipped).extend(parse_roots(source.text, source.name))
    return [*shipped, *as_meant(added, shipped)] if added else shipped


class _Loader:
    def __init__(self, files: RuleFiles) -> None:
        self._files = files
        self.spelling = {clean_form(each.key): each.text() for each in files.tables["spelling"]}
        self.names = ClassNames()
        self._stem_classes = CANDIDATE
        self.stems = self._read_stems()
        self.words = self._read_lists("words")
        self.foreign = self._read_lists("foreign")
        for entry in files.tables["foreign"]:
            self._add_stem_classes(entry, entry.key)
        self.shapes = [
            (_compile(entry), self.names.add(_class_names(entry, entry.key)))
            for entry in files.tables["shapes"]
        ]
        self._definitions = {entry.key: entry for entry in files.tables["patterns"]}
        self._meanings: dict[str, Pattern | None] = {"ANY": patterns.ANY_WORD}
        for name, entry in self._definitions.items():
            if _class_names(entry, name) != [name] or name in self.names or name == "ANY":
                raise entry.mistake(f"'{name}' is taken by a class, or is not one name")

    def named_patterns(self) -> dict[str, Pattern]:
        return {name: self._resolve(name) for name in self._definitions}

    def variants(self) -> list[Variant]:
        return [
            Variant(compile_regex(entry.key, entry.mistake, *entry.texts()), tuple(entry.texts()))
            for entry in self._files.tables["variants"]
        ]

    def with_aliases(self) -> tuple[dict[str, Classes], dict[str, tuple[str, ...]]]:
        """The listed words, with the aliases of one word among them; and every alias."""
        words, aliases = dict(self.words), {}
        for entry in self._files.tables["aliases"]:
            alias = lookup_form(entry.key, self.spelling)
            meant = tuple(lookup_form(word, self.spelling) for word in entry.text().split())
            aliases[alias] = meant
            if len(meant) == 1 and meant[0] in self.words:
                words[alias] = words.get(alias, 0) | self.words[meant[0]]
            elif len(meant) < 2:
                raise entry.mistake(f"'{entry.text()}' is in no class of [words] and in no pattern")
        return words, aliases

    def join_rules(self) -> Iterator[JoinRule]:
        for name, rule in self._files.rules["join"].items():
            for row in self._rows(rule):
                pattern = self._parse(rule["pattern"], row, bounded=True)
                items = pattern.items if isinstance(pattern, Sequence) else (pattern,)
                stems = [
                    (index, item)
                    for index, item in enumerate(items)
                    if isinstance(item, Test) and patterns.requires(item, self._stem_classes)
                ]
                if len(stems) != 1 or len(items) < 2:
                    cause = "a join rule needs exactly one stem, such as VERB, and a word beside it"
                    raise rule["pattern"].mistake(cause)
                ((index, stem),) = stems
                yield JoinRule(name, pattern, items[:index], stem, items[index + 1 :])

    def split_rules(self) -> Iterator[SplitRule]:
        for name, rule in self._files.rules["split"].items():
            for row in self._rows(rule):
                parsed = {
                    key: self._parse(rule[key], row, bounded=key in CONTEXT_KEYS)
                    for key in (*CONTEXT_KEYS, "unless", "pattern")
                    if key in rule
                }
                yield SplitRule(name, **parsed)

    def examples(self, language: str) -> Iterator[Example]:
        for rules in self._files.rules.values():
            for name, rule in rules.items():
                entry = rule.get("examples")
                if entry and isinstance(entry.value, dict):
                    entry = entry.items().get(language)
                yield from (Example(name, text) for text in (entry.texts() if entry else []))

    @cached_property
    def _agreement(self) -> dict[str, dict[str, Entry]]:
        return {entry.key: entry.items() for entry in self._files.tables["agreement"]}

    def _rows(self, rule: Mapping[str, Entry]) -> list[dict[str, str]]:
        """A rule with $columns stands for one rule for each row of [agreement] that has them."""
        used = {
            column
            for key, entry in rule.items()
            if key not in ("name", "examples")
            for column in _VARIABLE.findall(entry.text())
        }
        rows = [
            {column: row[column].text() for column in used}
            for row in self._agreement.values()
            if used and used <= row.keys()
        ]
        if used and not rows:
            raise rule["pattern"].mistake(f"no row of [agreement] has {', '.join(sorted(used))}")
        return [row for index, row in enumerate(rows) if row not in rows[:index]] or [{}]

    def _parse(self, entry: Entry, row: Mapping[str, str], bounded: bool = False) -> Pattern:
        text = _VARIABLE.sub(lambda match: row.get(match[1], match[0]), entry.text())
        try:
            pattern = parse(text, self._resolve)
        except PatternError as error:
            raise entry.mistake(f"in '{text.strip()}': {error}") from None
        if bounded and patterns.width(pattern) > MAX_WORDS:
            raise entry.mistake(f"'{text.strip()}' can match more than {MAX_WORDS} words")
        return pattern

    def _resolve(self, name: str) -> Pattern:
        if name in self._definitions and name not in self._meanings:
            if sum(meaning is None for meaning in self._meanings.values()) >= MAX_DEPTH:
                raise PatternError(f"named patterns nest more than {MAX_DEPTH} deep")
            self._meanings[name] = None
            self._meanings[name] = self._parse(self._definitions[name], {})
        if name in self._meanings:
            if (meaning := self._meanings[name]) is None:
                raise PatternError(f"{name} is defined by itself")
            return meaning
        if name == name.lower():
            name = lookup_form(name, self.spelling)
            self.words[name] = self.words.get(name, 0) | self.names.add([name])
        elif name not in self.names:
            known = sorted(filter(str.isupper, [*self.names, *self._definitions]))
            raise PatternError(f"unknown class {name}; the classes are {', '.join(known)}")
        return Test("any", self.names[name])

    def _read_lists(self, table: str) -> dict[str, Classes]:
        words: dict[str, Classes] = defaultdict(int)
        for entry in self._files.tables[table]:
            classes = self.names.add(_class_names(entry, entry.key))
            for word in " ".join(entry.texts()).split():
                open_end = "-" if word.endswith("-") and len(word) > 1 else ""
                words[lookup_form(word, self.spelling) + open_end] |= classes
        return dict(words)

    def _add_stem_classes(self, entry: Entry, text: str) -> Classes:
        classes = self.names.add(_class_names(entry, text))
        self._stem_classes |= classes
        return classes

    def _read_stems(self) -> Stems:
        listed = {"features": 0, "never_in_root": 0}
        guess = None
        for entry in self._files.tables["stems"]:
            if entry.key == "guess":
                guess = _compile(entry)
            else:
                listed[entry.key] |= self._add_stem_classes(entry, entry.text())
        prefixes, extensions, endings, enclitics = (
            [affix for entry in self._files.tables[table] for affix in self._read_affixes(entry)]
            for table in AFFIX_TABLES
        )
        return Stems(
            prefixes,
            extensions,
            endings,
            enclitics,
            root_classes=self._read_lists("roots"),
            guess=guess,
            **listed,
        )

    def _read_affixes(self, entry: Entry) -> Iterator[Affix]:
        classes = self._add_stem_classes(entry, entry.key)
        for value in entry.value if isinstance(entry.value, list) else [entry.value]:
            forms, where = entry._replace(value=value), None
            if isinstance(value, dict):
                if value.keys() != {"forms", "where"}:
                    raise entry.mistake("a table of affixes has the keys 'forms' and 'where'")
                forms = entry._replace(value=value["forms"])
                where = _compile(entry._replace(value=value["where"]))
            for form in forms.text().split():
                replaced, _, written = lookup_form(form, self.spelling).rpartition(">")
                if not LETTERS.fullmatch(written) or ">" in replaced or written == replaced:
                    raise entry.mistake(f"'{form}' is neither an affix nor a change such as b>mp")
                yield Affix(written, replaced, classes, where)


def _class_names(entry: Entry, text: str) -> list[str]:
    for name in text.split():
        if not _CLASS_NAME.fullmatch(name):
            raise entry.mistake(f"'{name}' is no class name: use capitals, digits and _")
    return text.split()


def _compile(entry: Entry) -> Regex:
    return compile_regex(entry.text(), entry.mistake)
