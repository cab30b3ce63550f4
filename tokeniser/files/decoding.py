"""Tell text from other files, and turn its bytes into characters."""

import codecs
import re
import warnings

from tokeniser.errors import InputWarning, TokeniserError, mistake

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
_CONTROL = re.compile(rb"[\x00-\x08\x0e-\x1a]")
_UNDECODED = re.compile("[\udc80-\udcff]")
_DECODED = re.compile("[^\x00-\x7f\udc80-\udcff]")
_LINE = re.compile("[^\r\n]+")
# š, Š, accented vowels and curly quotes, as they look after a trip through Latin-1.
_MOJIBAKE = re.compile("Å[¡\xa0]|Ã[\xa1-\xbc]|â[€\x80][™œ\x99\x9c\x9d]")


def _as_windows_1252(raw: bytes) -> str:
    # Five bytes have no meaning in Windows-1252; Latin-1 keeps them.
    return "".join(bytes([byte]).decode("cp1252", "ignore") or chr(byte) for byte in raw)


_HIGH_BYTES = _as_windows_1252(bytes(range(0x80, 0x100)))
_FROM_LATIN_1 = dict(enumerate(_HIGH_BYTES, 0x80))
_FROM_UNDECODED = dict(enumerate(_HIGH_BYTES, 0xDC80))


def count_line_ends(text: str) -> int:
    if "\r" not in text:
        return text.count("\n")
    return text.count("\n") + text.count("\r") - text.count("\r\n")


class Decoder:
    """Decodes one file piece by piece, and warns at most once of each doubt."""

    def __init__(self, name: str, head: bytes, encoding: str | None) -> None:
        self._name = name
        self._warned: set[str] = set()
        self._at_start = True
        self._decoder: codecs.IncrementalDecoder
        self._refuse_known_format(head)
        self._encoding = encoding or self._wide_encoding(head)
        if self._encoding is None:
            self._refuse_binary(head)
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
            self._warn("not UTF-8, so read as Windows-1252; --encoding overrides this guess")
            text = _LINE.sub(self._reread_line, text)
        if "Å" in text or "Ã" in text or "â" in text:
            self._warn_of_mojibake(text)
        return text

    @staticmethod
    def _reread_line(match: re.Match[str]) -> str:
        """A line with a stray byte among good UTF-8 keeps its UTF-8: files get concatenated."""
        line = match[0]
        if len(_DECODED.findall(line)) >= len(_UNDECODED.findall(line)):
            return line.translate(_FROM_UNDECODED)
        return line.encode("utf-8", "surrogateescape").decode("latin-1").translate(_FROM_LATIN_1)

    def _warn_of_mojibake(self, text: str) -> None:
        if _MOJIBAKE.search(text):
            self._warn(
                "has UTF-8 that was once read as Latin-1 or Windows-1252 (mojibake, such as Å¡ "
                "for š); it is left as it is, and verbs in it may be missed"
            )

    def _wide_encoding(self, head: bytes) -> str | None:
        for mark, encoding in _BYTE_ORDER_MARKS.items():
            if head.startswith(mark):
                return encoding
        for encoding, high, low in (
            ("utf-16-le", head[1::2], head[::2]),
            ("utf-16-be", head[::2], head[1::2]),
        ):
            if len(high) > 2 and high.count(0) > 0.7 * len(high) and not _CONTROL.search(low):
                self._warn(f"read as {encoding}; --encoding overrides this guess")
                return encoding
        return None

    def _refuse_known_format(self, head: bytes) -> None:
        for signature, kind in _SIGNATURES.items():
            if head.startswith(signature):
                raise TokeniserError(f"{self._name}: seems to be {kind}; give it as plain text")

    def _refuse_binary(self, head: bytes) -> None:
        # A stray control character is no reason to refuse a text.
        if len(_CONTROL.findall(head)) > max(3, len(head) // 30):
            raise TokeniserError(f"{self._name}: seems to be a binary file; give it as plain text")

    def _warn(self, doubt: str) -> None:
        if doubt not in self._warned:
            self._warned.add(doubt)
            warnings.warn(f"{self._name}: {doubt}", InputWarning, stacklevel=2)
