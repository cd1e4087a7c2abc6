"""On Linux each folder costs one of a limited number of watches, so those that cannot hold sources get none."""

from __future__ import annotations

import os
from collections.abc import Callable

from watchdog.observers.inotify import InotifyEmitter, InotifyObserver, InotifyWatchGroup


def sparing_observer(wants: Callable[[str], bool]) -> InotifyObserver:
    """An observer that watches only the subfolders that `wants` accepts.

    It overrides watchdog's internals, since there is no public way to leave folders out of a recursive watch.
    """

    class SparingWatchGroup(InotifyWatchGroup):
        def _add_all_callbacks(self, path: bytes) -> None:
            pending = [path]
            while pending:
                folder = pending.pop()
                if folder == self.path or wants(os.fsdecode(folder)):
                    self._add_callback(folder)
                    pending += _folders_in(folder) if self.is_recursive else []

    class Emitter(InotifyEmitter):
        def on_thread_start(self) -> None:
            path, mask = os.fsencode(self.watch.path), self.get_event_mask_from_filter()
            self._inotify = SparingWatchGroup(
                self._inotify_fd, path, event_mask=mask, is_recursive=self.watch.is_recursive
            )

    observer = InotifyObserver()
    observer._emitter_class = Emitter
    return observer


def _folders_in(folder: bytes) -> list[bytes]:
    try:
        with os.scandir(folder) as entries:
            return [entry.path for entry in entries if entry.is_dir(follow_symlinks=False)]
    except OSError:
        return []
