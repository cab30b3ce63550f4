"""The formats `lines` and `text`."""

from tokeniser.formats.sentence import PlacedSentence, form_of


def as_lines(sentence: PlacedSentence, joiner: str = " ") -> str:
    """A token a line, then a blank line."""
    forms = [form_of(token, joiner) if token.parts else token.text for token in sentence.tokens]
    return "\n".join(forms) + "\n\n"


def as_text(sentence: PlacedSentence, joiner: str = "_") -> str:
    """One line, with a space between tokens and none inside them."""
    return " ".join([form_of(token, joiner) for token in sentence.tokens]) + "\n"
