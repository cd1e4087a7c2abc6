"""Follows the disk: gathers file-system events until a save is over, and then lets the workspace catch up.

An event for a source file marks it *dirty*, and it is read once it has *settled*: once the editor seems done with it.
An event for a folder, a project or an ignore file causes a *rescan*, which lists all files afresh. A *tick*, about once
a second, checks for what raises no event.
"""

from __future__ import annotations

import os
import queue
import time
from collections import deque
from typing import TYPE_CHECKING, Self

from reblend.generators.registry import is_markup
from reblend.projects.discovery import NEVER_ENTERED
from reblend.projects.source_sets import PROJECT_SUFFIX, describe_error
from reblend.workspace.changes import WorkspaceChange
from reblend.workspace.events import EventSource, FileEvent

if TYPE_CHECKING:
    from reblend.workspace.workspace import Workspace

_QUIET = 0.012  # A burst of events is over after this many seconds without one.
_LONGEST_BURST = 0.25
# A file that is gone or empty is likely in the middle of a save, and gets this long to come back.
_GRACE_WHEN_GONE = 0.08
_GRACE_WHEN_EMPTY = 0.5
_TICK = 1.0  # How often the watched folders, links and configuration are checked for what raises no event.
_POLL_INTERVAL = 0.5
_SAVE_AFTER = 10.0  # Changed trees go to the store after this many seconds without a change.
_NEVER_ENTERED = tuple(f"{os.sep}{name}{os.sep}" for name in NEVER_ENTERED)


class Watcher:
    """An iterator of a workspace's changes, until `stop` is called."""

    def __init__(self, workspace: Workspace, poll: bool) -> None:
        self._workspace = workspace
        self._loader = workspace._loader
        self._polls = poll
        self._events: queue.SimpleQueue[FileEvent] = queue.SimpleQueue()
        self._source: EventSource | None = None
        self._watched: dict[tuple[str, bool], int] = {}
        self._ready: deque[WorkspaceChange] = deque()
        self._dirty: dict[str, float] = {}  # Each path with the time of its last event.
        self._moves: dict[str, str] = {}
        self.is_stopped = False
        self._next_tick = self._last_change = time.monotonic()
        # What changed between loading and watching raised no event.
        self._needs_rescan = True
        self._keep_watching()
        self._catch_up()

    @property
    def is_polling(self) -> bool:
        """Whether it looks at the files twice a second, since it was asked to or events cannot be had."""
        return self._polls

    def stop(self) -> None:
        """Ends the iteration. Any thread, or a signal handler, may call it."""
        self.is_stopped = True
        self._events.put(FileEvent("stop"))

    def close(self) -> None:
        """Stops watching, and saves the changed trees to the store."""
        self.stop()
        self._stop_source()
        self._workspace._save()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()

    def __iter__(self) -> Self:
        return self

    def __next__(self) -> WorkspaceChange:
        change = self.next_change()
        if change is None:
            raise StopIteration
        return change

    def next_change(self, timeout: float | None = None) -> WorkspaceChange | None:
        """Waits for the next change. Returns None if the watcher is stopped, or if `timeout` seconds pass first."""
        deadline = float("inf") if timeout is None else time.monotonic() + timeout
        while not self._ready and not self.is_stopped:
            is_busy = self._needs_rescan or bool(self._dirty)
            self._gather(_QUIET if is_busy else min(deadline, self._next_tick) - time.monotonic())
            if time.monotonic() >= self._next_tick:
                self._tick()
            self._catch_up()
            if time.monotonic() >= deadline:
                break
        return self._ready.popleft() if self._ready else None

    def _gather(self, wait: float) -> None:
        """Waits for an event that matters, and then for the quiet after it."""
        until, latest = time.monotonic() + wait, float("inf")
        while not self.is_stopped:
            try:
                event = self._events.get(timeout=max(until - time.monotonic(), 0))
            except queue.Empty:
                return
            now = time.monotonic()
            if self._note(event, now):
                latest = min(latest, now + _LONGEST_BURST)
                until = min(now + _QUIET, latest)
            if now > until + _LONGEST_BURST:
                return

    def _note(self, event: FileEvent, now: float) -> bool:
        """Records what the event calls for, and returns whether it matters."""
        if event.kind == "limit":
            self._fall_back_to_polling(event.path)
        if event.kind not in ("file", "folder"):
            self._needs_rescan = True
            return True
        paths = [os.path.normpath(path) for path in (event.path, event.moved_from) if path]
        if len(paths) == 2:
            self._moves[paths[0]] = self._moves.pop(paths[1], paths[1])
        matters = False
        for path in paths:
            if event.kind == "folder":
                needs_rescan = self._may_hold(path)
            else:
                # Windows cannot tell what a removed path was, and calls it a file.
                needs_rescan = path in self._loader.folders or path in self._loader.finder.observed
                needs_rescan = needs_rescan or os.path.basename(path) == ".gitignore"
                needs_rescan = needs_rescan or (self._loader.finds_projects and path.lower().endswith(PROJECT_SUFFIX))
                if self._loader.has_file(path):
                    self._dirty[path] = now
                    matters = True
                elif is_markup(path):  # Only a new evaluation tells whose it is.
                    needs_rescan = needs_rescan or self._may_hold(os.path.dirname(path))
            if needs_rescan:
                self._needs_rescan = matters = True
        return matters

    def _may_hold(self, folder: str) -> bool:
        return any(sources.may_hold(folder) for sources in self._loader.source_sets)

    def _send(self, event: FileEvent) -> None:
        if not any(folder in event.path for folder in _NEVER_ENTERED) or event.moved_from or event.kind == "limit":
            self._events.put(event)

    def _catch_up(self) -> None:
        """Has the workspace rescan, or read the files that have settled, and queues the changes for `next_change`."""
        now = time.monotonic()
        settled = {path for path, seen in self._dirty.items() if self._has_settled(path, now - seen)}
        changes: list[WorkspaceChange] = []
        if self._needs_rescan:
            self._needs_rescan = False
            changes = self._workspace._synchronize(True, self._dirty, self._moves)
            self._dirty = {}
            self._keep_watching()
        elif settled:
            changes = self._workspace._synchronize(False, settled, self._moves)
            self._dirty = {path: seen for path, seen in self._dirty.items() if path not in settled}
        if not self._dirty:
            self._moves = {}
        if changes:
            self._ready += changes
            self._last_change = now

    def _has_settled(self, path: str, age: float) -> bool:
        """Whether a dirty file can be read now, `age` seconds after its last event."""
        try:
            is_empty = os.stat(path).st_size == 0
        except OSError:
            return age >= _GRACE_WHEN_GONE
        source = self._moves.get(path)
        if source is not None and source in self._dirty and age < _GRACE_WHEN_GONE:
            return False  # The old name may come back, as when an editor keeps a backup.
        return not is_empty or age >= _GRACE_WHEN_EMPTY

    def _tick(self) -> None:
        now = time.monotonic()
        self._next_tick = now + (_POLL_INTERVAL if self._polls else _TICK)
        self._needs_rescan = self._needs_rescan or self._polls or self._loader.finder.observed.has_changed()
        self._dirty.update(
            dict.fromkeys([*self._loader.changed_links(), *self._loader.locked], now - _GRACE_WHEN_EMPTY)
        )
        self._keep_watching()
        if self._loader.unsaved and now - self._last_change > _SAVE_AFTER:
            self._workspace._save()

    def _keep_watching(self) -> None:
        """Watches anew if a folder was deleted, moved or made again, or a project now lies elsewhere."""
        wanted = {} if self._polls else self._folders()
        if wanted == self._watched and (self._source is None or self._source.is_current()):
            return
        self._stop_source()
        self._watched, self._needs_rescan = wanted, True
        try:
            self._source = EventSource(dict(wanted.keys()), self._send, self._may_hold) if wanted else None
        except FileNotFoundError:
            self._watched = {}
        except OSError as error:
            self._fall_back_to_polling(describe_error(error))

    def _folders(self) -> dict[tuple[str, bool], int]:
        """The folders to watch that exist, with their inodes, less those below one that is watched whole."""
        named = {place for sources in self._loader.source_sets for place in sources.folders()}
        named |= {(os.path.dirname(path), False) for path in self._loader.solution_files}
        whole = tuple(os.path.join(folder, "") for folder, is_recursive in named if is_recursive)
        folders = {}
        for folder, is_recursive in sorted(named):
            if not (folder if is_recursive else os.path.join(folder, "")).startswith(whole):
                try:
                    folders[folder, is_recursive] = os.stat(folder).st_ino
                except (OSError, UnicodeEncodeError):
                    continue
        return folders

    def _fall_back_to_polling(self, cause: str) -> None:
        if not self._polls:
            self._polls = True
            self._workspace._warn(f"cannot watch for events ({cause}), so files are polled instead")
        self._stop_source()
        self._watched = {}

    def _stop_source(self) -> None:
        if self._source is not None:
            self._source.stop()
            self._source = None
