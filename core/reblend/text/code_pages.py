"""Decodes legacy code pages and invalid Unicode so that encoding the text again gives the same bytes.

A byte that is invalid in its encoding is kept in the text as a lone surrogate, as Python's `surrogateescape` does. Code
pages are read as Windows reads them, which accepts more than Python's codecs of the same names.
"""

from __future__ import annotations

import codecs
import re
from collections.abc import Iterator

# A byte that cannot be read is the lone surrogate U+DC00 + byte, as in Python's "surrogateescape".
_BAD_BYTE = 0xDC00
# UTF-16 can hold lone surrogates itself, so there this one goes before it: a pair that no decoder leaves apart.
_WIDE_ESCAPE = "\udbff"
_WIDE_BAD_BYTES = "\udbff([\udc00-\udcff])"
_BAD_BYTES = "([\udc00-\udcff])"
_NOT_ASCII = re.compile(rb"[\x80-\xff]")
# What Windows means by these names has more characters than Python's codecs do.
_WIDER = {"shift_jis": "cp932", "gb2312": "gb18030", "gbk": "gb18030", "euc_kr": "cp949", "big5": "cp950"}


class SpelledEncoding(str):
    """An encoding's name, with the bytes that one file uses where Python's codec would write others or none.

    Code page 932 has two spellings for some 400 characters, so `spellings` has one for each occurrence.
    """

    spellings: dict[str, list[bytes]]


def _escape_wide(error: UnicodeError) -> tuple[str, int]:
    """The error handler for UTF-16 and UTF-32: the text to keep for invalid bytes, and where to go on."""
    assert isinstance(error, UnicodeDecodeError)
    try:
        text, end = codecs.lookup_error("surrogatepass")(error)
        if "16" in error.encoding:
            return str(text), end
    except UnicodeError:
        pass
    bad = error.object[error.start : error.end]
    return "".join(_WIDE_ESCAPE + chr(_BAD_BYTE + byte) for byte in bad), error.end


codecs.register_error("reblend-wide", _escape_wide)


def decode_unicode(data: bytes | memoryview, encoding: str) -> str:
    return str(data, encoding, "surrogateescape" if encoding == "utf-8" else "reblend-wide")


def encode_unicode(text: str, encoding: str) -> bytes:
    try:
        return text.encode(encoding)
    except UnicodeEncodeError:
        parts = _bad_bytes_in(encoding).split(text)
    return b"".join(
        bytes([ord(part) - _BAD_BYTE]) if index % 2 else part.encode(encoding, "surrogatepass")
        for index, part in enumerate(parts)
    )


def _bad_bytes_in(encoding: str) -> re.Pattern[str]:
    return re.compile(_WIDE_BAD_BYTES if encoding.startswith(("utf-16", "utf-32")) else _BAD_BYTES)


def bad_byte_offsets(text: str, encoding: str) -> list[int]:
    """The offsets in a decoded text of the bytes that were invalid in its encoding."""
    try:
        if not text.isascii():
            text.encode()  # Many times as fast as a search, and most texts have none.
    except UnicodeEncodeError:
        return [match.start() for match in _bad_bytes_in(encoding).finditer(text)]
    return []


def _character_at(data: bytes, start: int, encoding: str) -> tuple[str, bytes]:
    """The character that starts at an offset, and its bytes. An invalid byte gives a lone surrogate."""
    if encoding in ("gbk", "gb2312") and data[start] == 0x80:
        return "€", b"\x80"
    for codec, longest in ((encoding, 4), (_WIDER.get(encoding, encoding), 2)):
        for end in range(start + 1, start + longest + 1):
            try:
                return data[start:end].decode(codec), data[start:end]
            except UnicodeError:
                continue
    return chr(_BAD_BYTE + data[start]), data[start : start + 1]


def _pieces(data: bytes, encoding: str) -> Iterator[tuple[str, bytes]]:
    """Runs of ASCII, with no bytes, and the characters between them, with theirs."""
    position = 0
    while found := _NOT_ASCII.search(data, position):
        yield data[position : found.start()].decode("ascii"), b""
        character, spelling = _character_at(data, found.start(), encoding)
        yield character, spelling
        position = found.start() + len(spelling)
    yield data[position:].decode("ascii"), b""


def decode_code_page(data: bytes, encoding: str) -> tuple[str, str]:
    """The text, and the encoding with which `encode_code_page` gives the same bytes."""
    try:
        text = data.decode(encoding)
        if text.encode(encoding) == data:
            return text, encoding
    except UnicodeError:
        pass
    pieces = list(_pieces(data, encoding))
    spellings: dict[str, list[bytes]] = {}
    for character, spelling in pieces:
        if spelling:
            spellings.setdefault(character, []).append(spelling)
    spelled = SpelledEncoding(encoding)
    spelled.spellings = {
        character: used for character, used in spellings.items() if set(used) != {character.encode(encoding, "ignore")}
    }
    return "".join(text for text, _ in pieces), spelled


def encode_code_page(text: str, encoding: str) -> bytes:
    if not isinstance(encoding, SpelledEncoding) or not encoding.spellings:
        return text.encode(encoding, "surrogateescape")
    remaining = {character: iter(used) for character, used in encoding.spellings.items()}
    parts = re.split(f"({'|'.join(map(re.escape, remaining))})", text)
    return b"".join(
        next(remaining[part], encoding.spellings[part][-1]) if index % 2 else part.encode(encoding, "surrogateescape")
        for index, part in enumerate(parts)
    )


def likely_code_page(data: bytes) -> str | None:
    """Which of the code pages of Chinese, Japanese, Korean and Russian Windows the bytes are in, if any."""
    runs = [len(run) for run in re.findall(rb"(?:[\x81-\x83][\x40-\x7e]|[\x80-\xff])+", data)]
    if 2 * sum(length for length in runs if length > 2) <= sum(runs):
        return None  # Western letters with accents stand alone or in pairs.
    from charset_normalizer import from_bytes

    # The code around them would drown the few words that tell.
    words = b" ".join(re.findall(rb"(?:[\x80-\xff][\x40-\x7e]?)+", data)[:2000])
    best = from_bytes(words, cp_isolation=["cp1252", "cp1251", "gbk", "cp932", "cp949"]).best()
    return None if best is None or best.encoding == "cp1252" else best.encoding
