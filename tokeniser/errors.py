"""What the toolkit raises and warns of."""


class TokeniserError(ValueError):
    """A mistake in the user's input, files or settings. The message names the cause."""


class InputWarning(UserWarning):
    """Input that could be read, but perhaps not as its author meant."""


def mistake(file: object, line: int, cause: str) -> TokeniserError:
    """An error at a place in a file, in the form that editors can jump to."""
    return TokeniserError(f"{file}:{line}: {cause}")
