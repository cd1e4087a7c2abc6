"""Writes into our package folder. Everything is made aside and then renamed, so a reader sees all of it or none.

That also makes locks needless: of two restores that unpack one package, the first to rename wins.
"""

from __future__ import annotations

import itertools
import os
import shutil
import tempfile
import time
from contextlib import suppress
from typing import TYPE_CHECKING

import orjson

from reblend.projects.nuget.fetching import FetchError
from reblend.projects.nuget.fetching.workers import SharedResults
from reblend.projects.nuget.folders import COMPLETION_MARK, names_in
from reblend.projects.nuget.manifests import Manifest, parse_manifest
from reblend.projects.nuget.model import PackageIdentity
from reblend.text.decoding import InputError

if TYPE_CHECKING:
    from reblend.projects.nuget.fetching.feeds import FetchedFile

_ABANDONED_AFTER = 24 * 3600  # Seconds.


def checked_manifest(data: bytes, package: PackageIdentity) -> Manifest:
    try:
        manifest = parse_manifest(data, package)
    except InputError as error:
        raise FetchError(f"its manifest cannot be read: {error}") from None
    if not manifest.is_as_asked:
        raise FetchError("it is refused, since its manifest is of another package or version")
    return manifest


class Installer:
    """Any number of threads may use it. Its methods raise OSError if the folder cannot be written."""

    def __init__(self, own_folder: str) -> None:
        self._partial = os.path.join(own_folder, ".partial")
        self._shared = SharedResults()
        self._numbers = itertools.count()
        self._scratch = ""

    def _make_scratch(self) -> str:
        os.makedirs(self._partial, exist_ok=True)
        for path in (os.path.join(self._partial, name) for name in names_in(self._partial)):
            with suppress(OSError):  # Another restore may be removing it too.
                if time.time() - os.path.getmtime(path) > _ABANDONED_AFTER:
                    shutil.rmtree(path)
        self._scratch = tempfile.mkdtemp(dir=self._partial)
        return self._scratch

    def scratch_path(self) -> str:
        """Returns a path that nothing else uses, and that `close` removes."""
        return os.path.join(self._shared.get("scratch", self._make_scratch), str(next(self._numbers)))

    def close(self) -> None:
        if self._scratch:
            shutil.rmtree(self._scratch, ignore_errors=True)

    def write(self, path: str, data: bytes) -> None:
        with open(scratch := self.scratch_path(), "wb") as file:
            file.write(data)
        os.makedirs(os.path.dirname(path), exist_ok=True)
        os.replace(scratch, path)

    def install(self, fetched: FetchedFile, package: PackageIdentity, folder: str, locked_hash: str) -> None:
        """Raises FetchError if the file is refused."""
        archive = fetched.archive
        checked_manifest(archive.manifest(), package)
        content_hash = archive.content_hash()
        if locked_hash not in ("", content_hash):
            raise FetchError("it is refused, since its hash is not the one in the lock file (NU1403)")
        if fetched.claimed_hash not in ("", content_hash) and fetched.claimed_hash != archive.file_hash():
            raise FetchError("it is refused, since its hash is not the one that the source gives")
        archive.unpack(scratch := self.scratch_path(), package.name)
        try:
            with open(os.path.join(scratch, COMPLETION_MARK), "wb") as file:
                file.write(orjson.dumps({"version": 2, "contentHash": content_hash}))
        except IsADirectoryError:
            raise FetchError(f"it is refused, since it has a folder {COMPLETION_MARK}") from None
        os.makedirs(os.path.dirname(folder), exist_ok=True)
        if os.path.isdir(folder) and not os.path.exists(os.path.join(folder, COMPLETION_MARK)):
            with suppress(OSError):  # Something else has emptied it, such as a cleaner of caches.
                os.rename(folder, self.scratch_path())
        try:
            os.rename(scratch, folder)
        except OSError:
            if not os.path.isdir(folder):
                raise
