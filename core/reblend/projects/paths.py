"""Paths on any system, and a record of which ones a result depends on."""

from __future__ import annotations

import os
from collections.abc import Iterator

_Stamp = tuple[int, int, int] | None


def is_within(path: str, folder: str) -> bool:
    """Whether a path is the folder itself or lies below it, going by their text alone."""
    return path.startswith(folder) and (path[len(folder) : len(folder) + 1] in ("", os.sep) or folder[-1:] == os.sep)


def folder_and_above(folder: str) -> Iterator[str]:
    yield folder
    while (parent := os.path.dirname(folder)) != folder:
        yield (folder := parent)


def working_folder() -> str:
    try:
        return os.getcwd()
    except OSError:
        return os.devnull  # It was deleted, so nothing is below it.


def relative_path(path: str, start: str | None = None) -> str:
    """An absolute path as seen from `start` or the working folder. One on another drive stays absolute."""
    prefix = (start or working_folder()).rstrip(os.sep) + os.sep
    if path.startswith(prefix) and len(path) > len(prefix):
        return path[len(prefix) :]
    try:
        return os.path.relpath(path, prefix)
    except ValueError:
        return path


def resolved(folder: str, written: str) -> str:
    """The normalized path that `written` means in `folder`. Project files may separate names with either slash."""
    return os.path.normpath(os.path.join(folder, written.strip().replace("\\", "/")))


def as_on_disk(path: str) -> str:
    """The path with each name in the case that it has on disk. Projects written on Windows often get that wrong."""
    folder, name = os.path.split(path)
    if not name or os.path.lexists(path):
        return path
    folder = as_on_disk(folder)
    try:
        names = [] if os.path.lexists(os.path.join(folder, name)) else sorted(os.listdir(folder or os.curdir))
    except (OSError, UnicodeEncodeError):
        names = []
    return os.path.join(folder, next((other for other in names if other.lower() == name.lower()), name))


def _stamp(path: str) -> _Stamp:
    try:
        status = os.stat(path)
    except (OSError, UnicodeEncodeError):
        return None
    return status.st_mtime_ns, status.st_size, status.st_ino


class ObservedPaths:
    """The files that were read or looked for, wherever they lie, so that a change to any can be noticed."""

    def __init__(self) -> None:
        self._stamps: dict[str, _Stamp] = {}
        self._existence: dict[str, bool] = {}

    def note(self, path: str) -> bool:
        """Records a path's time, size and inode, and returns whether it exists. Call it before reading the path."""
        if path not in self._stamps:
            self._stamps[path] = _stamp(path)
        return self._stamps[path] is not None

    def exists(self, path: str) -> bool:
        """Whether a path exists. Only that is recorded, so a later change to its content does not count."""
        if path not in self._existence:
            self._existence[path] = os.path.exists(path)
        return self._existence[path]

    def folder_above(self, folder: str, name: str) -> str | None:
        """The nearest folder, from `folder` upwards, that has an entry of this name, or None."""
        above = folder_and_above(folder)
        return next((each for each in above if self.exists(each.rstrip(os.sep) + os.sep + name)), None)

    def __contains__(self, path: str) -> bool:
        return path in self._stamps or path in self._existence

    def has_changed(self) -> bool:
        """Whether any recorded path is now otherwise than it was."""
        return any(_stamp(path) != stamp for path, stamp in list(self._stamps.items())) or any(
            os.path.exists(path) != existed for path, existed in list(self._existence.items())
        )
