"""Checks a package's zip file, and unpacks what binding can need: no native code, symbols or documentation."""

from __future__ import annotations

import hashlib
import os
import re
import shutil
import struct
import zipfile
import zlib
from base64 import b64encode
from collections.abc import Iterator
from contextlib import contextmanager
from typing import BinaryIO
from urllib.parse import unquote

from reblend.projects.nuget.fetching import FetchError

MOST_PACKAGE_BYTES = 1 << 30
MOST_MANIFEST_BYTES = 4 << 20
_MOST_UNPACKED_BYTES = 4 << 30
_MOST_FILES = 100_000
_LONGEST_PATH = 1000
# Beyond its first bytes, a package may unpack to this many times its size. Real ones stay under a fifth of it.
_MOST_EXPANSION, _FREE_BYTES = 100, 16 << 20
_SIGNATURE = ".signature.p7s"
_NOT_NEEDED = re.compile(
    r"(?i)(_rels|package|runtimes|staticwebassets)/.*(?<!\.props)(?<!\.targets)|\[Content_Types\]\.xml|(lib|ref)/.*\.xml"
    r"|\.nupkg\.metadata|.*\.(pdb|p7s|resources\.dll|so|dylib|a|lib|aar|jar|wasm|zip|nupkg)"
)
_END_RECORD = struct.Struct("<4s4H2IH")
_DIRECTORY_HEADER_SIZE = 46


class PackageArchive:
    """Raises FetchError for anything that is not an honest package."""

    def __init__(self, path: str) -> None:
        self.path = path

    @contextmanager
    def _entries(self) -> Iterator[tuple[zipfile.ZipFile, dict[str, zipfile.ZipInfo]]]:
        """Opens the file, and gives its entries by their checked paths."""
        try:
            with zipfile.ZipFile(self.path) as archive:
                entries = archive.infolist()
                size, packed = sum(each.file_size for each in entries), os.path.getsize(self.path)
                if size > min(_MOST_UNPACKED_BYTES, _FREE_BYTES + _MOST_EXPANSION * packed):
                    raise FetchError(f"it is refused as an archive bomb: {packed:,} bytes unpack to {size:,}")
                if len(entries) > _MOST_FILES:
                    raise FetchError(f"it is refused as an archive bomb: it has {len(entries):,} files")
                # Only these two are unpacked in bounded steps.
                if any(each.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED) for each in entries):
                    raise FetchError("it is compressed in a way that packages are not")
                checked = ((_inner_path(each.orig_filename), each) for each in entries)
                yield (
                    archive,
                    {path: each for path, each in checked if path and not each.orig_filename.endswith(("/", "\\"))},
                )
        except (zipfile.BadZipFile, zlib.error, struct.error, EOFError, RuntimeError, ValueError):
            raise FetchError("it is damaged, or not a zip file") from None
        except OSError as error:
            raise FetchError(f"it cannot be unpacked: {error.strerror}") from None

    def manifest(self) -> bytes:
        with self._entries() as (archive, entries):
            found = [each for path, each in entries.items() if _is_manifest(path)]
            if len(found) != 1:
                raise FetchError(f"it has {len(found)} manifests")
            if found[0].file_size > MOST_MANIFEST_BYTES:
                raise FetchError(f"its manifest is larger than {MOST_MANIFEST_BYTES >> 20} MiB")
            with archive.open(found[0]) as packed:
                return packed.read(MOST_MANIFEST_BYTES)

    def unpack(self, folder: str, name: str) -> None:
        with self._entries() as (archive, entries):
            for path, entry in entries.items():
                is_needed = not _NOT_NEEDED.fullmatch(path)
                target = os.path.join(folder, f"{name.lower()}.nuspec" if _is_manifest(path) else path)
                if is_needed or path.lower().startswith(("lib/", "ref/")):  # There, even an empty folder counts.
                    os.makedirs(os.path.dirname(target), exist_ok=True)
                if is_needed:
                    with archive.open(entry) as packed, open(target, "wb") as unpacked:
                        shutil.copyfileobj(packed, unpacked)

    def file_hash(self) -> str:
        with open(self.path, "rb") as file:
            return b64encode(hashlib.file_digest(file, "sha512").digest()).decode()

    def content_hash(self) -> str:
        """The hash in lock files. For a signed package, it is that of the file as it was before it was signed."""
        with self._entries() as (archive, entries), open(self.path, "rb") as file:
            if _SIGNATURE not in entries:
                return self.file_hash()
            digest = hashlib.sha512()
            for piece in _without_entry(file, archive, entries[_SIGNATURE]):
                digest.update(piece)
            return b64encode(digest.digest()).decode()


def _is_manifest(path: str) -> bool:
    return "/" not in path and path.lower().endswith(".nuspec")


def _inner_path(written: str) -> str:
    """Returns an entry's path, with `/` between its names. Packages escape their paths as addresses do."""
    path = unquote(written).replace("\\", "/")
    names = [name for name in path.split("/") if name not in ("", ".")]
    has_drive = re.match(r"[A-Za-z]:", path) or (os.name == "nt" and ":" in path)
    # Windows ignores the dots and spaces that end a name.
    if path.startswith("/") or has_drive or "\0" in path or any(not name.rstrip(". ") for name in names):
        raise FetchError(f"it is refused, since the path {written[:100]!r} leaves its folder")
    if len(path) > _LONGEST_PATH:
        raise FetchError(f"it is refused, since a path is longer than {_LONGEST_PATH} characters")
    return "/".join(names)


def _without_entry(file: BinaryIO, archive: zipfile.ZipFile, dropped: zipfile.ZipInfo) -> Iterator[bytes]:
    """Gives the bytes that the zip file would have without one entry: the others, their directory, and its end."""
    start = dropped.header_offset
    end = min(
        each for each in (archive.start_dir, *(each.header_offset for each in archive.infolist())) if each > start
    )
    for position, stop in ((0, start), (end, archive.start_dir)):
        file.seek(position)
        yield from (file.read(min(1 << 20, stop - each)) for each in range(position, stop, 1 << 20))
    directory_size = 0
    for entry in archive.infolist():
        header = bytearray(file.read(_DIRECTORY_HEADER_SIZE))
        header += file.read(sum(struct.unpack_from("<3H", header, 28)))  # Its name, extra field and comment.
        if entry is not dropped:
            struct.pack_into("<I", header, 42, entry.header_offset - (end - start) * (entry.header_offset > start))
            directory_size += len(header)
            yield bytes(header)
    mark, disk, first_disk, here, total, _, offset, comment = _END_RECORD.unpack(file.read(_END_RECORD.size))
    yield _END_RECORD.pack(mark, disk, first_disk, here - 1, total - 1, directory_size, offset - end + start, comment)
    yield file.read(comment)
