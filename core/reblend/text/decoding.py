"""Turns a file's bytes into text, in a way that can be undone exactly."""

from __future__ import annotations

import codecs
import contextlib
import os
import re
import stat
import time
from typing import BinaryIO, NamedTuple

from reblend.text import code_pages

MAX_FILE_SIZE = 64 * 1024 * 1024
FALLBACK_ENCODING = "windows-1252"

_MARKS = {  # UTF-32 comes first, since its little-endian mark starts with that of UTF-16.
    "utf-32-le": codecs.BOM_UTF32_LE,
    "utf-32-be": codecs.BOM_UTF32_BE,
    "utf-8": codecs.BOM_UTF8,
    "utf-16-le": codecs.BOM_UTF16_LE,
    "utf-16-be": codecs.BOM_UTF16_BE,
}
_SAMPLE_SIZE = 8192
_CONTROL_BYTES = bytes([*range(9), *range(14, 26), *range(28, 32)])
_COMMENTS_AND_LITERALS = (
    rb"(?s)//[^\n]*|/\*.*?(?:\*/|\Z)|#if.*?(?:#endif|\Z)|#(?:region|endregion|warning)[^\n]*|\'.\'"
    rb'|""".*?(?:"""|\Z)|@\$?"(?:[^"]|"")*"?|"(?:[^"\\\n]|\\.)*"?'
)
_UNUSUAL = "[\u0180-\u1fff]"  # What two-byte code pages tend to give when they are read as UTF-8.
_RETRY_PAUSES = (0.01, 0.03, 0.1, 0.3)
# Windows reads the five bytes that the code page leaves open as control characters. Python refuses them.
_WINDOWS_1252 = "".join(bytes([byte]).decode("cp1252", "ignore") or chr(byte) for byte in range(256))


class InputError(ValueError):
    """A file cannot be read as source text. The message names the cause."""


class Decoded(NamedTuple):
    """A file's text, its encoding, and whether it began with a byte-order mark."""

    text: str
    encoding: str
    bom: bool


def canonical_encoding(name: str) -> str:
    """Our one name for an encoding. Raises InputError for an unknown one."""
    try:
        "".encode(name)
        canonical = codecs.lookup(name).name
    except (LookupError, ValueError):
        raise InputError(f"unknown encoding {name!r}") from None
    return {"cp1252": FALLBACK_ENCODING, "utf-8-sig": "utf-8"}.get(canonical, canonical)


def decode(data: bytes, encoding: str | None = None) -> Decoded:
    """The text of a file's bytes. Raises InputError if they are not text.

    A byte-order mark decides the encoding. Without one it is `encoding`, or else UTF-8 if that fits, or else
    Windows-1252.
    """
    wanted = None if encoding is None else canonical_encoding(encoding)
    for name, mark in _MARKS.items():
        if data.startswith(mark):
            return Decoded(code_pages.decode_unicode(memoryview(data)[len(mark) :], name), name, True)
    if wanted is not None:
        text, wanted = _decoded_as(data, wanted)
        _refuse_binary(text[:_SAMPLE_SIZE].encode("utf-8", "replace"))
        return Decoded(text, wanted, False)
    _refuse_binary(data[:_SAMPLE_SIZE])
    try:
        return Decoded(data.decode("utf-8"), "utf-8", False)
    except UnicodeDecodeError:
        text = code_pages.decode_unicode(data, "utf-8")
    return Decoded(text, "utf-8", False) if _is_plainly_utf8(text) else decode(data, FALLBACK_ENCODING)


def _decoded_as(data: bytes, encoding: str) -> tuple[str, str]:
    if encoding == FALLBACK_ENCODING:
        return codecs.charmap_decode(data, "strict", _WINDOWS_1252)[0], encoding
    if encoding in ("utf-16", "utf-32"):
        encoding += "-be" if data[0::2].count(0) > data[1::2].count(0) or data.startswith(b"\0") else "-le"
    if encoding in _MARKS:
        return code_pages.decode_unicode(data, encoding), encoding
    text, spelled = code_pages.decode_code_page(data, encoding)
    with contextlib.suppress(UnicodeError):
        if encode(text, spelled, False) == data:
            return text, spelled
    raise InputError(f"its bytes could not be written back from {encoding}: convert the file to UTF-8")


def _is_plainly_utf8(text: str) -> bool:
    """Whether a text with some invalid bytes is UTF-8 all the same.

    Two-byte code pages form valid UTF-8 by chance, but less often than not, and seldom as Western letters.
    """
    bad = len(code_pages.bad_byte_offsets(text, "utf-8"))
    good = len(text) - len(text.encode("ascii", "ignore")) - bad
    return good > 4 * bad or (good >= bad and re.search(_UNUSUAL, text) is None)


def _refuse_binary(sample: bytes) -> None:
    """Raises InputError if the start of a file does not look like text.

    The compiler allows control bytes in comments and literals, except for two NULs in a row, and so do we.
    """
    controls = len(sample) - len(sample.translate(None, _CONTROL_BYTES))
    if not controls:
        return
    code = re.sub(_COMMENTS_AND_LITERALS, b"", sample)
    if b"\0\0" not in sample and code == code.translate(None, _CONTROL_BYTES):
        return
    zeros = sample.count(0)
    if zeros * 4 > len(sample) > 1:
        for name in ("utf-32-le", "utf-32-be", "utf-16-le", "utf-16-be"):
            guess = sample[: len(sample) // 4 * 4 or 2].decode(name, "replace")
            if sum(c.isascii() and (c.isprintable() or c.isspace()) for c in guess) * 2 > len(guess):
                raise InputError(f"looks like {name.upper()} with no byte-order mark: give the encoding as {name}")
    is_broken_utf8 = zeros > 0 and "\ufffd" in sample.decode("utf-8", "replace")[:-1]
    if (controls > 2 and controls * 20 > len(sample)) or is_broken_utf8 or sample.startswith(b"\0"):
        raise InputError("a binary file, not source text")


def encode(text: str, encoding: str, bom: bool) -> bytes:
    """The bytes that `decode` read this text from."""
    if encoding == FALLBACK_ENCODING:
        return codecs.charmap_encode(text, "strict", codecs.charmap_build(_WINDOWS_1252))[0]
    if encoding in _MARKS:
        return (_MARKS[encoding] if bom else b"") + code_pages.encode_unicode(text, encoding)
    return code_pages.encode_code_page(text, encoding)


def remark_on(text: str, encoding: str, was_named: bool) -> str:
    """A note for the user if the encoding was a guess or some bytes were invalid, or else an empty string."""
    if encoding == FALLBACK_ENCODING and not was_named:
        likely = code_pages.likely_code_page(encode(text, encoding, False))
        advice = f"it looks like {likely}: try --encoding {likely}" if likely else "--encoding names another"
        return f"not UTF-8, so read as Windows-1252; {advice}"
    if bad := code_pages.bad_byte_offsets(text, encoding):
        count = "1 byte that is" if len(bad) == 1 else f"{len(bad):,} bytes that are"
        line = text.count("\n", 0, bad[0]) + 1
        return f"read as {encoding.upper()}, keeping {count} not valid in it, from line {line}"
    return ""


def read_limited(stream: BinaryIO, max_size: int) -> bytes:
    parts: list[bytes] = []
    size = 0
    while part := stream.read(1 << 20):
        parts.append(part)
        size += len(part)
        _check_size(size, max_size)
    return b"".join(parts)


def _check_size(size: int, max_size: int) -> None:
    if size > max_size:
        raise InputError(f"larger than the size limit of {max_size:,} bytes")


def _opened(path: str | os.PathLike[str]) -> BinaryIO:
    """Opens a file, with retries: Windows refuses a readable file while another program is saving it."""
    for pause in _RETRY_PAUSES:
        try:
            return open(path, "rb", buffering=0)
        except UnicodeEncodeError:
            raise InputError("its name is not in this system's encoding for file names: use a UTF-8 locale") from None
        except PermissionError:
            if not (os.path.isfile(path) and os.access(path, os.R_OK)):
                raise
        time.sleep(pause)
    return open(path, "rb", buffering=0)


def read_bytes(path: str | os.PathLike[str], max_size: int = MAX_FILE_SIZE) -> bytes:
    """A file's contents. Raises OSError, or InputError if it is larger than `max_size`."""
    with _opened(path) as file:
        status = os.fstat(file.fileno())
        _check_size(status.st_size, max_size)
        return file.read() if stat.S_ISREG(status.st_mode) else read_limited(file, max_size)
