"""Tell text from other files, and turn its bytes into characters."""

import codecs
import re
import warnings

from tokeniser.errors import InputWarning, TokeniserError, mistake
from tokeniser.possessive import compile_possessive

HEAD = 4096  # bytes, by which a file's format and encoding are told
# UTF-32 first: its little-endian mark starts with UTF-16's.
_BYTE_ORDER_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
_SIGNATURES = {
    b"%PDF-": "a PDF",
    b"PK\x03\x04": "a zip archive, such as a .docx, .xlsx or .odt file",
    b"\xd0\xcf\x11\xe0": "an old Office document, such as a .doc file",
    b"{\\rtf": "an RTF document",
    b"\x89PNG": "a PNG image",
    b"\xff\xd8\xff": "a JPEG image",
    b"GIF87a": "a GIF image",
    b"GIF89a": "a GIF image",
    b"\xfd7zXZ": "an xz archive",
    b"BZh91AY": "a bzip2 archive",
    b"\x28\xb5\x2f\xfd": "a zstd archive",
    b"\x7fELF": "a program",
}
_DECLARATION = compile_possessive(
    r"""(?: \s* <\?xml [^>]*? \s encoding \s*=\s* ["']
          | \s* < .*? (?<=<) meta \s [^>]*? charset \s*=\s* ["']?
          | (?: \s* \# [^\n]*+ )*+ \s* msgid \s "" .*? "Content-Type: [^"]*? charset=
        ) (?P<name> [\w-]+ )""",
    re.VERBOSE | re.IGNORECASE | re.DOTALL,
)
_CONTROL = re.compile(rb"[\x00-\x08\x0e-\x1a]")
_UNDECODED = re.compile("[\udc80-\udcff]")
_DECODED = re.compile("[^\x00-\x7f\udc80-\udcff]")
_LINE = re.compile("[^\r\n]+")
# š, Š, accented vowels and curly quotes, as they look after a trip through Latin-1.
_MOJIBAKE = re.compile("Å[¡\xa0]|Ã[\xa1-\xbc]|â[€\x80][™œ\x99\x9c\x9d]")


def _high_bytes(code_page: str) -> dict[int, str]:
    """The letter for each byte over 127, both as Latin-1 reads it and as UTF-8 leaves it."""
    # Five bytes have no meaning in Windows-1252; Latin-1 keeps them.
    letters = [bytes([byte]).decode(code_page, "ignore") or chr(byte) for byte in range(128, 256)]
    return dict(enumerate(letters, 0x80)) | dict(enumerate(letters, 0xDC80))


def foreign_format(head: bytes) -> str | None:
    """What a file that starts so seems to be, if that is not text."""
    if kind := _known_format(head):
        return kind
    if _marked_encoding(head) or _unmarked_utf_16(head):
        return None
    # A stray control character is no reason to refuse a text.
    return "a binary file" if len(_CONTROL.findall(head)) > max(3, len(head) // 30) else None


def declaring_utf_8(text: str) -> str:
    """The start of a file, with the encoding that it declares changed to that of our output."""
    found = _DECLARATION.match(text, 0, HEAD)
    if not found or _codec(found["name"]) in (None, "utf-8"):
        return text
    return f"{text[: found.start('name')]}UTF-8{text[found.end('name') :]}"


def _known_format(head: bytes) -> str | None:
    return next((kind for start, kind in _SIGNATURES.items() if head.startswith(start)), None)


def _marked_encoding(head: bytes) -> str | None:
    return next((name for mark, name in _BYTE_ORDER_MARKS.items() if head.startswith(mark)), None)


def _unmarked_utf_16(head: bytes) -> str | None:
    even, odd = head[::2], head[1::2]
    for encoding, high, low in (("utf-16-le", odd, even), ("utf-16-be", even, odd)):
        if len(high) > 2 and high.count(0) > 0.7 * len(high) and not _CONTROL.search(low):
            return encoding
    return None


def _declared_code_page(head: bytes) -> str | None:
    """The encoding that an XML, HTML or gettext file names, if it is one of a byte a letter."""
    found = _DECLARATION.match(head.decode("latin-1"))
    codec = _codec(found["name"]) if found else None
    if codec in ("ascii", "iso8859-1"):  # as browsers read them: so labelled, š is still 0x9A
        return "cp1252"
    return codec if codec and codec.startswith(("cp125", "iso8859", "mac", "koi")) else None


def _codec(name: str) -> str | None:
    try:
        return codecs.lookup(name).name
    except LookupError:
        return None


class Decoder:
    """Decodes one file piece by piece, and warns at most once of each doubt."""

    def __init__(self, name: str, head: bytes, encoding: str | None) -> None:
        self._name = name
        self._warned: set[str] = set()
        self._at_start = True
        self._decoder: codecs.IncrementalDecoder
        if kind := _known_format(head) if encoding else foreign_format(head):
            raise TokeniserError(f"{name}: seems to be {kind}; give it as plain text")
        self.is_marked = head.startswith((codecs.BOM_UTF8, *_BYTE_ORDER_MARKS))
        self._encoding = encoding or self._wide_encoding(head)
        if self._encoding is None:
            # Editors save as UTF-8 and leave the declaration, so it counts only for other bytes.
            self._code_page = _declared_code_page(head)
            self._high_bytes = _high_bytes(self._code_page or "cp1252")
            self._decoder = codecs.getincrementaldecoder("utf-8")("surrogateescape")
            return
        try:
            " ".encode(self._encoding)  # also refuses codecs that are not for text, such as hex
            self._decoder = codecs.getincrementaldecoder(self._encoding)()
        except LookupError:
            raise TokeniserError(f"unknown encoding '{self._encoding}'") from None

    def decode(self, raw: bytes, line: int) -> str:
        """The text of `raw`, which starts on `line`. Empty `raw` marks the end of the file."""
        try:
            text = self._decoder.decode(raw, final=not raw)
        except UnicodeError as error:
            if isinstance(error, UnicodeDecodeError):
                line += error.object.count(b"\n", 0, error.start)
            cause = f"this is not {self._encoding} text; name its encoding with --encoding"
            raise mistake(self._name, line, cause) from None
        if self._at_start and text:
            text, self._at_start = text.removeprefix("\ufeff"), False
        if text.isascii():
            return text
        if self._encoding is None and _UNDECODED.search(text):
            if not self._code_page:
                self._warn("not UTF-8, so read as Windows-1252; --encoding overrides this guess")
            text = _LINE.sub(self._reread_line, text)
        if "Å" in text or "Ã" in text or "â" in text:
            self._warn_of_mojibake(text)
        return text

    def _reread_line(self, match: re.Match[str]) -> str:
        """A line with a stray byte among good UTF-8 keeps its UTF-8: files get concatenated."""
        line = match[0]
        if len(_DECODED.findall(line)) >= len(_UNDECODED.findall(line)):
            return _UNDECODED.sub(lambda byte: self._high_bytes[ord(byte[0])], line)
        return line.encode("utf-8", "surrogateescape").decode("latin-1").translate(self._high_bytes)

    def _warn_of_mojibake(self, text: str) -> None:
        if _MOJIBAKE.search(text):
            self._warn(
                "has UTF-8 that was once read as Latin-1 or Windows-1252 (mojibake, such as Å¡ "
                "for š); it is left as it is, and verbs in it may be missed"
            )

    def _wide_encoding(self, head: bytes) -> str | None:
        if encoding := _marked_encoding(head):
            return encoding
        if encoding := _unmarked_utf_16(head):
            self._warn(f"read as {encoding}; --encoding overrides this guess")
        return encoding

    def _warn(self, doubt: str) -> None:
        if doubt not in self._warned:
            self._warned.add(doubt)
            warnings.warn(f"{self._name}: {doubt}", InputWarning, stacklevel=2)
