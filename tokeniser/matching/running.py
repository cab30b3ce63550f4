"""Choose the loops that run: those compiled from this very source, or else the plain ones."""

import os
from contextlib import suppress
from importlib import import_module
from pathlib import Path
from types import ModuleType
from typing import TYPE_CHECKING

__all__ = ["letters", "loop"]


def _load(name: str) -> ModuleType:
    if not os.environ.get("TOKENISER_PLAIN_LOOP"):
        with suppress(ImportError, OSError):
            compiled = import_module(f"{__package__}._{name}")
            source = Path(__file__).with_name(f"{name}.py").read_text(encoding="utf-8")
            if source == compiled.SOURCE:  # an editable install may be out of date
                return compiled
    return import_module(f"{__package__}.{name}")


if TYPE_CHECKING:
    from tokeniser.matching import letters, loop
else:
    letters, loop = _load("letters"), _load("loop")
