"""Turns a file's bytes into text, in a way that can be undone exactly."""

from __future__ import annotations

import codecs
import os
import stat
from typing import BinaryIO, NamedTuple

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
# Windows reads the five bytes that the code page leaves open as control characters. Python refuses them.
_WINDOWS_1252 = "".join(bytes([byte]).decode("cp1252", "ignore") or chr(byte) for byte in range(256))


class InputError(ValueError):
    """A file cannot be read as source text. The message names the cause."""


class Decoded(NamedTuple):
    text: str
    encoding: str
    bom: bool


def canonical_encoding(name: str) -> str:
    try:
        "".encode(name)
        canonical = codecs.lookup(name).name
    except (LookupError, ValueError):
        raise InputError(f"unknown encoding {name!r}") from None
    return {"cp1252": FALLBACK_ENCODING, "utf-8-sig": "utf-8"}.get(canonical, canonical)


def decode(data: bytes, encoding: str | None = None) -> Decoded:
    """A byte-order mark decides. Without one it is `encoding`, or else UTF-8 if that fits, or else Windows-1252."""
    wanted = None if encoding is None else canonical_encoding(encoding)
    for name, mark in _MARKS.items():
        if data.startswith(mark):
            text = _decoded_as(data, len(mark), name, "its byte-order mark says")
            return Decoded(text, name, True)
    if wanted is not None:
        if wanted in ("utf-16", "utf-32"):
            wanted += "-be" if data[0::2].count(0) > data[1::2].count(0) or data.startswith(b"\0") else "-le"
        text = _decoded_as(data, 0, wanted, "was asked")
        if not wanted.startswith("utf-") and encode(text, wanted, False) != data:
            raise InputError(f"its bytes could not be written back from {wanted}: convert the file to UTF-8")
        _refuse_binary(text[:_SAMPLE_SIZE].encode("utf-8", "replace"))
        return Decoded(text, wanted, False)
    _refuse_binary(data[:_SAMPLE_SIZE])
    try:
        return Decoded(data.decode("utf-8"), "utf-8", False)
    except UnicodeDecodeError:
        return Decoded(_decoded_as(data, 0, FALLBACK_ENCODING, ""), FALLBACK_ENCODING, False)


def _decoded_as(data: bytes, start: int, encoding: str, why: str) -> str:
    if encoding == FALLBACK_ENCODING:
        return codecs.charmap_decode(data, "strict", _WINDOWS_1252)[0]
    try:
        return str(memoryview(data)[start:], encoding, "surrogatepass" if encoding.startswith("utf-16") else "strict")
    except UnicodeError as error:
        place = f" at byte {start + error.start}" if isinstance(error, UnicodeDecodeError) else ""
        raise InputError(f"not valid {encoding}, as {why}: bad data{place}") from None


def _refuse_binary(sample: bytes) -> None:
    """A stray NUL or escape in a string is text, and a tenth of control bytes is not."""
    zeros = sample.count(0)
    if zeros * 4 > len(sample) > 1:
        for name in ("utf-32-le", "utf-32-be", "utf-16-le", "utf-16-be"):
            guess = sample[: len(sample) // 4 * 4 or 2].decode(name, "replace")
            if sum(c.isascii() and (c.isprintable() or c.isspace()) for c in guess) * 2 > len(guess):
                raise InputError(f"looks like {name.upper()} with no byte-order mark: give the encoding as {name}")
    controls = len(sample) - len(sample.translate(None, _CONTROL_BYTES))
    is_broken_utf8 = zeros > 0 and "\ufffd" in sample.decode("utf-8", "replace")[:-1]
    if (controls > 2 and controls * 20 > len(sample)) or is_broken_utf8 or sample.startswith(b"\0"):
        raise InputError("a binary file, not source text")


def encode(text: str, encoding: str, bom: bool) -> bytes:
    if encoding == FALLBACK_ENCODING:
        return codecs.charmap_encode(text, "strict", codecs.charmap_build(_WINDOWS_1252))[0]
    errors = "surrogatepass" if encoding.startswith("utf-") else "strict"
    return (_MARKS[encoding] if bom else b"") + text.encode(encoding, errors)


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


def read_bytes(path: str | os.PathLike[str], max_size: int = MAX_FILE_SIZE) -> bytes:
    """Raises OSError, or InputError past the size limit."""
    with open(path, "rb", buffering=0) as file:
        status = os.fstat(file.fileno())
        _check_size(status.st_size, max_size)
        return file.read() if stat.S_ISREG(status.st_mode) else read_limited(file, max_size)
