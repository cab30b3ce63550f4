"""Options that several commands share."""

from argparse import ArgumentParser, ArgumentTypeError

from tokeniser.files.reading import STANDARD_INPUT
from tokeniser.language.finding import shipped_languages


def add_language(parser: ArgumentParser, required: bool = True) -> None:
    codes = ", ".join(language.code for language in shipped_languages())
    parser.add_argument(
        "-l",
        "--language",
        required=required,
        metavar="LANG",
        help=f"a code ({codes}), a name, or the folder of your own language",
    )
    parser.add_argument(
        "--roots", action="append", default=[], metavar="FILE", help="more verb roots; may repeat"
    )


def add_files(
    parser: ArgumentParser,
    metavar: str = "FILE",
    files: str = "text, perhaps gzipped",
    output: str = "a file",
) -> None:
    parser.add_argument(
        "files",
        nargs="*",
        default=[STANDARD_INPUT],
        metavar=metavar,
        help=f"{files} (default: standard input)",
    )
    parser.add_argument(
        "-o", "--output", metavar="OUT", help=f"{output} (default: standard output)"
    )
    parser.add_argument("--encoding", help="of the input (default: detected); output is UTF-8")


def add_inputs(parser: ArgumentParser, mirrors: bool = False) -> None:
    """The options of a command that reads running text, from any kind of file."""
    output = "a file, or a folder/ in which to mirror the input" if mirrors else "a file"
    add_files(parser, files="text, perhaps gzipped; a .docx; or a folder", output=output)
    structure = parser.add_mutually_exclusive_group()
    structure.add_argument(
        "--column",
        action="append",
        default=[],
        metavar="NAME",
        help="the input is CSV or TSV: take this column, by name or number; may repeat",
    )
    structure.add_argument(
        "--field",
        action="append",
        default=[],
        metavar="NAME",
        help="the input is JSON Lines or JSON: take this field, such as a or a.b; may repeat",
    )
    parser.add_argument(
        "--separator", type=_separator, help="between cells: one character, or tab (default: found)"
    )


def add_joiner(parser: ArgumentParser) -> None:
    parser.add_argument("--joiner", default="_", help="stands for a gap in a verb (default: _)")


def _separator(text: str) -> str:
    separator = "\t" if text in ("tab", r"\t") else text
    if len(separator) != 1 or separator in '" \r\n':
        raise ArgumentTypeError("give one character, such as ; or |, or the word tab")
    return separator
