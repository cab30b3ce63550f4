"""TMX and XLIFF: tell which elements hold no text of the user's language."""

import re
from collections.abc import Callable
from functools import lru_cache

# These hold the tags, or the whole, of the document that was translated.
_CODE = frozenset({"bpt", "ept", "it", "ph", "ut", "data", "internal-file"})
_VARIANT = re.compile(r"""<tuv\s[^<>]*?\blang\s*=\s*["']([\w-]*)""", re.IGNORECASE)
_SIDE = re.compile(r"""\s(source-language|target-language|srcLang|trgLang)\s*=\s*["']([\w-]*)""")
_SOURCES, _TARGETS = frozenset({"source", "seg-source"}), frozenset({"target"})


class Translations:
    """Follows one file. A side is set aside only beside one that is marked as the user's language.

    So a file whose codes we do not know is read whole.
    """

    def __init__(self, is_wanted: Callable[[str], bool] | None) -> None:
        self._is_wanted = lru_cache(256)(is_wanted or (lambda _: True))
        self._other_side: frozenset[str] = frozenset()
        self._has_wanted_variant = False

    def enter_unit(self, unit: str) -> None:
        """Told of the whole of each <tu> of TMX."""
        self._has_wanted_variant = any(map(self._is_wanted, _VARIANT.findall(unit)))

    def sets_aside(self, name: str, tag: str) -> bool:
        """Asked of each opening tag in turn."""
        if name in ("xliff", "file") and (sides := _SIDE.findall(tag)):
            wanted = {side[0] for side, code in sides if self._is_wanted(code)}
            self._other_side = (
                _SOURCES if wanted == {"t"} else _TARGETS if wanted == {"s"} else frozenset()
            )
        if self._has_wanted_variant and (variant := _VARIANT.match(tag)):
            return not self._is_wanted(variant[1])
        return name in _CODE or name in self._other_side
