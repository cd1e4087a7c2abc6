"""Matches and lists the files for one entry of an `Include`, `Exclude`, `Remove` or `Import`.

An entry is a path that may have wildcards: `?` for a character, `*` for part of a name, and `**` for any number of
folders. Either slash separates, and case is ignored.
"""

from __future__ import annotations

import os
import re
from collections.abc import Iterator, Sequence
from functools import lru_cache
from operator import attrgetter

from reblend.projects.discovery import NEVER_ENTERED, TEMPORARY_PREFIXES, is_file
from reblend.projects.msbuild.values import unescape
from reblend.projects.paths import is_within, resolved
from reblend.projects.wildcards import ANY_FOLDERS, name_regex, path_regex


def has_wildcard(escaped: str) -> bool:
    return "*" in escaped or "?" in escaped


@lru_cache(1024)
def _compiled(names: tuple[str, ...]) -> re.Pattern[str]:
    def piece(text: str) -> str:
        return "[^/]".join(re.escape(unescape(part)) for part in text.split("?"))

    regexes = [name if name == ANY_FOLDERS else name_regex([*map(piece, name.split("*"))]) for name in names]
    return re.compile(path_regex(regexes), re.IGNORECASE | re.DOTALL)


@lru_cache(4096)  # Many projects share their entries.
def _split(escaped: str) -> tuple[str, tuple[str, ...]]:
    """Returns the path before the first name with a wildcard, and the other names."""
    names = escaped.replace("\\", "/").split("/")
    count = next((at for at, name in enumerate(names) if has_wildcard(name)), len(names))
    rest: list[str] = []
    for name in filter(lambda name: name not in ("", "."), names[count:]):
        is_short_form = name.startswith(ANY_FOLDERS) and name != ANY_FOLDERS  # As in `**.cs`.
        rest += [ANY_FOLDERS, name[1:]] if is_short_form else ["*" if name == "*.*" else name]
    return unescape("/".join(names[:count]) + "/" * bool(count)), tuple(rest)


class Glob:
    """One entry's path, which may have wildcards.

    `base` is the absolute path before the first name with a wildcard, and `names` are the rest.

    In the folder /app, `src/**/*.cs` has the base `/app/src` and the names `**` and `*.cs`. A plain path has no names.
    """

    def __init__(self, folder: str, escaped: str) -> None:
        start, rest = _split(escaped)
        self.base, self.names = resolved(folder, start), rest
        self.is_recursive = len(rest) > 1 or ANY_FOLDERS in rest
        self._ends_in_any_folders = rest[-1:] == (ANY_FOLDERS,)
        self._prefix = (os.path.join(self.base, "") if rest else self.base).lower()

    def matches(self, path: str) -> bool:
        """Whether an absolute path matches, in any case."""
        path = path.lower()
        if not self.names or not path.startswith(self._prefix):
            return path == self._prefix
        return _compiled(self.names).fullmatch(path.replace(os.sep, "/"), len(self._prefix)) is not None

    def covers_folder(self, folder: str) -> bool:
        """Whether it matches everything below the folder, as `obj/**` does."""
        # No file is named NUL, so only a wildcard can match this name.
        return self._ends_in_any_folders and self.matches(f"{folder}{os.sep}\0")

    def enters(self, folder: str, excluded: Sequence[Glob]) -> bool:
        """Whether `files(excluded)` would look into this folder."""
        if not self.is_recursive or not is_within(folder, self.base):
            return folder == self.base
        if ANY_FOLDERS not in self.names and folder[len(self.base) :].count(os.sep) >= len(self.names):
            return False
        return folder.rpartition(os.sep)[2] not in NEVER_ENTERED and not any(
            other.covers_folder(folder) for other in excluded
        )

    def accepts_file(self, path: str) -> bool:
        """Whether the path matches, and is not an editor's temporary file."""
        return self.matches(path) and not path.rpartition(os.sep)[2].startswith(TEMPORARY_PREFIXES)

    def files(self, excluded: Sequence[Glob], unreadable: list[OSError]) -> Iterator[str]:
        """Yields the matching files that are not excluded, in a stable order.

        Links to folders are followed, each to its target once. The error of a folder that cannot be listed is
        appended to `unreadable`.
        """
        pending = [] if any(other.covers_folder(self.base) for other in excluded) else [self.base]
        by_file, targets = [other for other in excluded if not other._ends_in_any_folders], set[str]()
        while pending:
            folder = pending.pop()
            try:
                with os.scandir(folder) as listing:
                    entries = sorted(listing, key=attrgetter("name"))
            except (FileNotFoundError, NotADirectoryError):
                continue
            except UnicodeEncodeError:
                unreadable.append(OSError(0, "its name needs a UTF-8 locale", folder))
                continue
            except OSError as error:
                unreadable.append(error)
                continue
            below = []
            for entry in entries:
                is_link = entry.is_symlink()
                if not (os.path.isdir(entry.path) if is_link else entry.is_dir()):
                    if self.accepts_file(entry.path) and is_file(entry):
                        if not (by_file and any(other.matches(entry.path) for other in by_file)):
                            yield entry.path
                elif self.enters(entry.path, excluded) and (not is_link or self._should_follow(entry.path, targets)):
                    below.append(entry.path)
            pending += reversed(below)

    def _should_follow(self, link: str, targets: set[str]) -> bool:
        """Whether the link leads to a folder not yet in `targets`, and neither above nor below the base. Adds it."""
        target, base = os.path.realpath(link), os.path.realpath(self.base)
        is_new = target not in targets and not is_within(base, target) and not is_within(target, base)
        targets.add(target)
        return is_new
