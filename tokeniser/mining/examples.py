"""The stretch of text that shows a find in use."""

_EXAMPLE_WORDS = 4  # on each side


def example_at(words: list[str], index: int) -> str:
    return " ".join(words[max(0, index - _EXAMPLE_WORDS) : index + _EXAMPLE_WORDS + 1])
