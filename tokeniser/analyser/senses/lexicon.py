"""What is known of each verb root: its glosses, its attested sequences, its lexicalised ones."""

from collections import defaultdict
from collections.abc import Iterable
from difflib import get_close_matches

from tokeniser.analyser.senses.extensions import Extensions
from tokeniser.errors import mistake
from tokeniser.language.roots import Root

ATTESTED, LEXICALISED = "extensions", "lexicalised"  # features in a root list


class Lexicon:
    """Sequences are held as bare letters, so that isis is one sequence however it is cut.

    A grammar may list an extended root as a root too. So what is said of qin-is-ek holds of
    qinis-ek and of qinisek, but nothing that is said of bek holds of b-ek.
    """

    def __init__(self, extensions: Extensions, rows: Iterable[Root]) -> None:
        self._extensions = extensions
        self._attested: set[tuple[str, str]] = set()
        self._meanings: dict[tuple[str, str], dict[str, None]] = defaultdict(dict)
        for row in rows:
            self._add(row)

    def is_attested(self, root: str, forms: tuple[str, ...]) -> bool:
        return self._key(root, forms) in self._attested

    def meanings(self, root: str, forms: tuple[str, ...] = ()) -> list[str]:
        """A root's glosses, or with extensions, the meanings lexicalised for just that sequence."""
        return list(self._meanings.get(self._key(root, forms), ()))

    def verbs(self) -> set[str]:
        """The English verbs that the glosses open with."""
        return {meaning.split()[0] for meanings in self._meanings.values() for meaning in meanings}

    def _key(self, root: str, forms: tuple[str, ...]) -> tuple[str, str]:
        return root, "".join(self._extensions.spelt(forms))

    def _add(self, row: Root) -> None:
        # Under a misspelt feature, an extended root's meaning would pass for the bare root's.
        for name in row.features.keys() - {ATTESTED, LEXICALISED}:
            for meant in get_close_matches(name.lower(), (ATTESTED, LEXICALISED), cutoff=0.8):
                raise mistake(row.file, row.line, f"unknown feature '{name}': write '{meant}'")
        glosses = dict.fromkeys(" ".join(gloss.split()) for gloss in row.gloss.split(";"))
        glosses.pop("", None)
        self._attested.update(self._cuts(row, ATTESTED))
        if LEXICALISED in row.features:
            if not glosses:
                cause = f"a {LEXICALISED} sequence needs its meaning, after another tab"
                raise mistake(row.file, row.line, cause)
            for key in self._cuts(row, LEXICALISED):
                self._attested.add(key)
                self._meanings[key].update(glosses)
        elif glosses:
            self._meanings[row.form, ""].update(glosses)

    def _cuts(self, row: Root, feature: str) -> list[tuple[str, str]]:
        """Each way to part the row's extended roots into a root and the rest."""
        if feature not in row.features:
            return []
        cuts = []
        for sequence in row.features[feature] or ("",):
            forms = tuple(sequence.lower().strip("-").split("-"))
            if not set(forms).issubset(self._extensions.forms):
                known = ", ".join(self._extensions.forms)
                cause = (
                    f"'{feature}={sequence}' names no extensions: join any of {known} by hyphens"
                )
                raise mistake(row.file, row.line, cause)
            for at in range(len(forms) + 1):
                cuts.append(self._key(row.form + "".join(forms[:at]), forms[at:]))
        return cuts
