"""A file's identity: one string for all the paths that lead to it.

`src/A.cs`, `./src/../src/A.cs` and a symbolic link to either are one file. Its identity is its real, absolute path, in
lower case where the system ignores case. Identities are for comparing. Users are shown the paths that they wrote.
"""

from __future__ import annotations

import os
from functools import lru_cache


def file_identity(path: str | os.PathLike[str]) -> str:
    """The file's real, absolute path, in lower case where the system ignores case. The file need not exist."""
    absolute = os.path.abspath(path)
    folder, name = os.path.split(absolute)
    try:
        if not name or os.path.islink(absolute):
            return os.path.normcase(os.path.realpath(absolute))
        status = os.stat(folder)
        return os.path.normcase(os.path.join(_real_folder(folder, status.st_dev, status.st_ino), name))
    except OSError:
        return os.path.normcase(os.path.realpath(absolute))
    except ValueError:  # No file can have this name.
        return absolute


@lru_cache(maxsize=4096)
def _real_folder(folder: str, _device: int, _inode: int) -> str:
    """The folder's real path. The numbers are in the cache's key, in case the path comes to lead elsewhere."""
    return os.path.realpath(folder)


class Identities:
    """`file_identity` for many files at one moment. It resolves each folder once."""

    def __init__(self) -> None:
        self.links: set[str] = set()  # Of the paths that were asked for, those that are themselves links.
        self._folders: dict[str, str] = {}
        self._files: dict[str, str] = {}

    def of(self, absolute: str) -> str:
        identity = self._files.get(absolute)
        if identity is None:
            identity = self._files[absolute] = self._resolved(absolute)
        return identity

    def _resolved(self, absolute: str) -> str:
        if os.path.islink(absolute):
            self.links.add(absolute)
            return file_identity(absolute)
        folder, _, name = absolute.rpartition(os.sep)
        if folder not in self._folders:
            self._folders[folder] = os.path.join(file_identity(folder + os.sep), "")
        return self._folders[folder] + os.path.normcase(name)
