"""Reads which files git tracks from `.git/index`, in versions 2 to 4 of the format that `man gitformat-index` gives.

The file has a header, an entry for each path, extensions, and a checksum. A *split index* keeps most entries in a
second, shared file. Its `link` extension names that file, and has a bitmap of the entries deleted from it.
"""

from __future__ import annotations

import os
import struct
from collections.abc import Iterator

_STAT_DATA_SIZE = 40  # An entry starts with times, sizes and the like, then an object id, then flags.
_EXTENDED_FLAG = 0x40  # In the first byte of the flags: two more bytes of flags follow.


def _entries(path: str, hash_size: int) -> tuple[list[bytes], bytes]:
    """Returns the paths in an index file, and the bytes of the extensions that follow them."""
    with open(path, "rb") as file:
        data = file.read()
    signature, version, count = struct.unpack_from(">4sII", data)
    if signature != b"DIRC" or version not in (2, 3, 4):
        raise ValueError("unknown format")
    names, name, position = [], b"", 12  # The header takes 12 bytes.
    for _ in range(count):
        flags = position + _STAT_DATA_SIZE + hash_size
        start = flags + (4 if data[flags] & _EXTENDED_FLAG else 2)
        if version == 4:  # A path is stored as how many bytes to drop from the previous one, and what to append.
            dropped = data[start] & 0x7F
            while data[start] & 0x80 and dropped < len(name):
                start += 1
                dropped = (dropped + 1) << 7 | data[start] & 0x7F
            end = data.index(0, start + 1)
            name, position = name[: len(name) - dropped] + data[start + 1 : end], end + 1
        else:
            end = data.index(0, start)
            # Entries are padded to a multiple of 8 bytes.
            name, position = data[start:end], position + ((end - position + 8) & ~7)
        names.append(name)
    return names, data[position:-hash_size]


def _set_bits(bitmap: bytes, limit: int) -> Iterator[int]:
    """Yields the positions of the 1 bits in a bitmap with git's EWAH compression. Runs stop at `limit`.

    Each header word gives a run of 64-bit words that are all 0 or all 1, and the number of literal words after it.
    """
    words = iter(struct.unpack_from(f">{int.from_bytes(bitmap[4:8])}Q", bitmap, 8))
    position = 0
    for header in words:
        end = position + 64 * (header >> 1 & 0xFFFFFFFF)
        yield from range(position, min(end, limit)) if header & 1 else ()
        position = end
        for _, word in zip(range(header >> 33), words, strict=False):
            yield from (position + bit for bit in range(64) if word >> bit & 1)
            position += 64


def tracked_names(git_folder: str, hash_size: int) -> list[str]:
    """Returns the tracked paths, from the top of the checkout and with `/`.

    `hash_size` is that of an object id, in bytes. Raises OSError, or ValueError if the index is damaged.
    """
    try:
        names, extensions = _entries(os.path.join(git_folder, "index"), hash_size)
        while extensions:
            signature, size = struct.unpack_from(">4sI", extensions)
            body, extensions = extensions[8 : 8 + size], extensions[8 + size :]
            if signature == b"link" and any(body[:hash_size]):
                shared, _ = _entries(os.path.join(git_folder, f"sharedindex.{body[:hash_size].hex()}"), hash_size)
                deleted = set(_set_bits(body[hash_size:], len(shared))) if size > hash_size else set()
                names += [name for number, name in enumerate(shared) if number not in deleted]
    except (struct.error, IndexError):
        raise ValueError("it is cut short") from None
    return [name.decode("utf-8", "surrogateescape") for name in names if name]
