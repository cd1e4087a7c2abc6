"""File-system events from watchdog, as hints about where to look. What is true is always read from the disk."""

from __future__ import annotations

import contextlib
import logging
import os
import sys
from collections.abc import Callable
from typing import NamedTuple

from watchdog import events
from watchdog.observers import Observer

from reblend.projects.paths import is_within

# Reading a file raises events too, which are left out here.
_WANTED: list[type[events.FileSystemEvent]] = [
    *(events.FileCreatedEvent, events.FileModifiedEvent, events.FileClosedEvent, events.FileDeletedEvent),
    *(events.FileMovedEvent, events.DirCreatedEvent, events.DirDeletedEvent, events.DirMovedEvent),
    events.EventsLostEvent,
]


class FileEvent(NamedTuple):
    """A hint that something changed. For a move, `path` is the new one.

    `kind` is "file", "folder", "lost" if the system dropped events, or "limit" if it ran out of watches. For "limit",
    `path` is the message. The watcher also sends itself "stop".
    """

    kind: str
    path: str = ""
    moved_from: str = ""


class _Handler(events.FileSystemEventHandler):
    """Turns watchdog's events for one folder into `FileEvent`s.

    Events carry real paths on macOS. So the real folder is watched everywhere, and paths are translated back.
    """

    def __init__(self, folder: str, send: Callable[[FileEvent], None]) -> None:
        self.folder = folder
        self.real = os.path.realpath(folder)
        self.send = send

    def as_named(self, path: str) -> str:
        return os.path.join(self.folder, path[len(self.real) :].lstrip(os.sep)) if is_within(path, self.real) else path

    def dispatch(self, event: events.FileSystemEvent) -> None:
        kind = "lost" if isinstance(event, events.EventsLostEvent) else "folder" if event.is_directory else "file"
        source, target = (self.as_named(os.fsdecode(path)) for path in (event.src_path, event.dest_path))
        self.send(FileEvent(kind, target, source) if target else FileEvent(kind, source))


class _LimitListener(logging.Handler):
    """Sends a "limit" event when watchdog logs that it is out of watches.

    Once it runs, it has no other way to say so.
    """

    def __init__(self, send: Callable[[FileEvent], None]) -> None:
        super().__init__(logging.WARNING)
        self.send = send

    def emit(self, record: logging.LogRecord) -> None:
        if str(record.msg).startswith("Unable to"):
            self.send(FileEvent("limit", record.getMessage()))


class EventSource:
    """Watches folders on watchdog's threads, and calls `send` with each event, until it is stopped."""

    def __init__(
        self, folders: dict[str, bool], send: Callable[[FileEvent], None], wants: Callable[[str], bool]
    ) -> None:
        """`folders` tells of each whether to watch below it too, as far as `wants` does.

        Raises OSError if the system cannot watch them.
        """
        self._handlers = [_Handler(folder, send) for folder in folders]
        self._wants = wants
        self._passed_over: set[str] = set()
        self._observer = Observer()
        if sys.platform == "linux":
            from reblend.workspace.inotify import sparing_observer

            self._observer = sparing_observer(self._is_watched)
        self._listener = _LimitListener(send)
        logging.getLogger("watchdog").addHandler(self._listener)
        try:
            for handler, is_recursive in zip(self._handlers, folders.values(), strict=True):
                self._observer.schedule(handler, handler.real, recursive=is_recursive, event_filter=_WANTED)
            self._observer.start()
        except BaseException:
            self.stop()
            raise

    def _is_wanted(self, real: str) -> bool:
        return any(self._wants(each.as_named(real)) for each in self._handlers if is_within(real, each.real))

    def _is_watched(self, real: str) -> bool:
        is_wanted = self._is_wanted(real)
        self._passed_over.update([real] * (not is_wanted))
        return is_wanted

    def is_current(self) -> bool:
        """Whether it still runs, and leaves out no folder that is wanted by now."""
        if any(map(self._is_wanted, self._passed_over.copy())):
            return False
        return self._observer.is_alive() and all(emitter.is_alive() for emitter in self._observer.emitters)

    def stop(self) -> None:
        """Stops watching, and waits up to two seconds for watchdog's thread to end."""
        with contextlib.suppress(OSError, RuntimeError):
            self._observer.stop()
            self._observer.join(2)
        logging.getLogger("watchdog").removeHandler(self._listener)
