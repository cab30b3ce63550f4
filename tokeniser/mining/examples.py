"""The stretch of text that shows a find in use."""

EXAMPLE_WORDS = 4  # on each side


def example_at(words: list[str], index: int) -> str:
    return " ".join(words[max(0, index - EXAMPLE_WORDS) : index + EXAMPLE_WORDS + 1])
