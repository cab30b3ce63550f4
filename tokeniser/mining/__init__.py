"""Propose what a corpus has and the lexicon lacks."""
