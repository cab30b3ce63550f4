"""Analyse words into morphs and tags, and generate words from analyses."""

from tokeniser.analyser.analyser import Analyser
from tokeniser.analyser.notation import Analysis, Morph, Sense

__all__ = ["Analyser", "Analysis", "Morph", "Sense"]
