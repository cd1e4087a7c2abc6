"""Lets `check` pass over files that had nothing to report last time, and that were not touched since.

A file's *fingerprint* is a hash of its path, inode, size and times, and of the options that it is parsed with. The
store keeps the fingerprints of the *clean* files, those with nothing to report, for each list of paths.
"""

from __future__ import annotations

import os
import time
from contextlib import closing

from reblend.analysis.files import FileSet, InputFile

FEWEST_FILES = 100  # Fewer are read in no time.
SETTLING_SECONDS = 2.0  # A file that is written twice within one tick of a coarse clock keeps its times.
_FINGERPRINT_SIZE = 16


class CleanFiles:
    """Tells which files were clean last time and are unchanged. `changed` are the others, which must be read.

    On Windows no time tells of every write, so there `changed` has all the files.
    """

    def __init__(self, files: FileSet) -> None:
        self.changed = files.files
        self._files = files
        self._current: list[tuple[str, bytes]] = []
        self._stored = b""
        self._name = ascii((files.paths, files.options.language, files.options.max_size)).encode()
        store = files.open_store() if len(files.files) >= FEWEST_FILES and os.name != "nt" else None
        if store is None:
            return
        with closing(store):
            self._stored = store.fingerprints(self._name)
        known = {self._stored[at : at + _FINGERPRINT_SIZE] for at in range(0, len(self._stored), _FINGERPRINT_SIZE)}
        pairs = list(zip(files.files, _fingerprints(files.files), strict=True))
        self._current = [(file.path, fingerprint) for file, fingerprint in pairs if fingerprint]
        self.changed = [file for file, fingerprint in pairs if fingerprint not in known]

    def remember(self, reported: set[str]) -> None:
        """Stores the fingerprints of the files that are clean now.

        `reported` has the paths with something to report.
        """
        not_clean = {*reported, *self._files.warned_of, *self._files.unreadable}
        clean = b"".join([fingerprint for path, fingerprint in self._current if path not in not_clean])
        if clean != self._stored and (store := self._files.open_store()) is not None:
            with closing(store):
                store.save_fingerprints(self._name, clean)


def _fingerprints(files: list[InputFile]) -> list[bytes]:
    """The fingerprint of each file, to be taken before it is read. One is empty if a write might not change it."""
    from hashlib import blake2b

    settled = time.time() - SETTLING_SECONDS
    spelt = {options: ascii(options) for options in {file.parse_options for file in files}}

    def fingerprint(file: InputFile) -> bytes:
        try:
            status = os.stat(file.path)
        except (OSError, ValueError):
            return b""
        if not file.is_stored or max(status.st_mtime, status.st_ctime) > settled:
            return b""
        facts = (
            f"{status.st_dev} {status.st_ino} {status.st_size} {status.st_mtime_ns} {status.st_ctime_ns} {file.path!a}"
        )
        return blake2b((spelt[file.parse_options] + facts).encode(), digest_size=_FINGERPRINT_SIZE).digest()

    return [fingerprint(file) for file in files]
