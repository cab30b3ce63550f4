"""Read each word in its sentence: its headword, part of speech and features."""

from tokeniser import compiled

compiled.prefer_compiled(__path__)

# ruff: noqa: E402
from tokeniser.annotation.annotator import Annotator
from tokeniser.annotation.reading import AnnotatedToken

__all__ = ["AnnotatedToken", "Annotator"]
