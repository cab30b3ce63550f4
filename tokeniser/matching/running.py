"""Choose the loop that runs: the compiled one if it was built from this source, or the plain."""

import os
from importlib import import_module
from pathlib import Path
from types import ModuleType
from typing import TYPE_CHECKING

__all__ = ["loop"]


def _compiled() -> ModuleType | None:
    if os.environ.get("TOKENISER_PLAIN_LOOP"):
        return None
    try:
        module = import_module("tokeniser.matching._loop")
        source = Path(__file__).with_name("loop.py").read_text(encoding="utf-8")
    except (ImportError, OSError):
        return None
    return module if source == module.SOURCE else None  # an editable install may be out of date


if TYPE_CHECKING or not (loop := _compiled()):
    from tokeniser.matching import loop
