"""Lets `check` pass over files that it found sound before, and that the file system says were not touched since."""

from __future__ import annotations

import os
import time
from contextlib import closing

from reblend_cli.inputs import Inputs, Task

FEWEST_FILES = 100  # Fewer are read in no time.
SETTLING_SECONDS = 2.0  # A file that is written twice within one tick of a coarse clock keeps its times.
_STAMP_SIZE = 16


class SoundFiles:
    """Takes those files out of the inputs' tasks. On Windows no time tells of every write, so it takes none there."""

    def __init__(self, inputs: Inputs, paths: list[str]) -> None:
        self.passed_over = 0
        self._inputs = inputs
        self._stamps: list[tuple[str, bytes]] = []
        self._known = b""
        self._name = ascii((paths, inputs.options.language, inputs.options.max_size)).encode()
        store = inputs.open_store() if len(inputs.tasks) >= FEWEST_FILES and os.name != "nt" else None
        if store is None:
            return
        with closing(store):
            self._known = store.stamps(self._name)
        known = {self._known[start : start + _STAMP_SIZE] for start in range(0, len(self._known), _STAMP_SIZE)}
        stamps = _stamps(inputs.tasks)
        self._stamps = [(task.path, stamp) for task, stamp in zip(inputs.tasks, stamps, strict=True) if stamp]
        inputs.tasks = [task for task, stamp in zip(inputs.tasks, stamps, strict=True) if stamp not in known]
        self.passed_over = len(stamps) - len(inputs.tasks)

    def remember(self, reported: set[str]) -> None:
        """Called once the rest are checked, with the paths that had something to report."""
        unsound = reported | self._inputs.troubled
        sound = b"".join([stamp for path, stamp in self._stamps if path not in unsound])
        if sound != self._known and (store := self._inputs.open_store()) is not None:
            with closing(store):
                store.keep_stamps(self._name, sound)


def _stamps(tasks: list[Task]) -> list[bytes]:
    """They are taken before the files are read. One is empty where a later write might not change it."""
    from hashlib import blake2b

    settled = time.time() - SETTLING_SECONDS
    dialects = {dialect: ascii(dialect) for dialect in {task.dialect for task in tasks}}

    def stamp(task: Task) -> bytes:
        try:
            status = os.stat(task.path)
        except (OSError, ValueError):
            return b""
        if not task.is_found or max(status.st_mtime, status.st_ctime) > settled:
            return b""
        facts = (
            f"{status.st_dev} {status.st_ino} {status.st_size} {status.st_mtime_ns} {status.st_ctime_ns} {task.path!a}"
        )
        return blake2b((dialects[task.dialect] + facts).encode(), digest_size=_STAMP_SIZE).digest()

    return [stamp(task) for task in tasks]
