"""Options that several commands share."""

from argparse import ArgumentParser

from tokeniser.files.reading import STANDARD_INPUT


def add_language(parser: ArgumentParser, required: bool = True) -> None:
    parser.add_argument(
        "-l",
        "--language",
        required=required,
        metavar="LANG",
        help="a code (kua, nso, tsn, sot, zul, swa), a name, or the folder of your own language",
    )
    parser.add_argument(
        "--roots", action="append", default=[], metavar="FILE", help="more verb roots; may repeat"
    )


def add_files(parser: ArgumentParser, metavar: str = "FILE") -> None:
    parser.add_argument(
        "files",
        nargs="*",
        default=[STANDARD_INPUT],
        metavar=metavar,
        help="text, perhaps gzipped (default: standard input)",
    )
    parser.add_argument("-o", "--output", metavar="FILE", help="default: standard output")
    parser.add_argument("--encoding", help="of the input (default: detected); output is UTF-8")
