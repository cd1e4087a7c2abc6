"""Finds the source files in a folder, leaving out what git and the user ignore."""

from __future__ import annotations

import os
import re
from collections.abc import Callable, Iterable, Iterator
from typing import TYPE_CHECKING

from reblend.languages import suffixes_of

if TYPE_CHECKING:
    from pathspec import GitIgnoreSpec

CACHE_FOLDER = ".reblend_cache"
NEVER_ENTERED = (".git", CACHE_FOLDER)
_BUILD_OUTPUT = ("bin/", "obj/")
_GLOB_SYNTAX = re.compile(r"\[.*\]|\\.|[*?/!]")
# What editors leave beside a file while it is open, under the file's own suffix.
_TEMPORARY_PREFIXES = (".#", "._")


class _Patterns:
    """Lines in .gitignore syntax, which apply below `base`.

    A stock .gitignore has hundreds, and few can match any one path. Only the lines whose longest plain text occurs
    in a path are compiled and tried on it.
    """

    def __init__(self, base: str, lines: Iterable[str]) -> None:
        self._prefix = os.path.join(base, "")
        kept = [line for line in lines if line.strip() and not line.startswith("#")]
        self._lines = [(max(_GLOB_SYNTAX.split(line.strip()), key=len), line) for line in kept]
        self._specs: dict[tuple[str, ...], GitIgnoreSpec] = {}

    def verdict(self, path: str) -> bool | None:
        """Whether the path is ignored, or None if no line matches. A folder's path ends in a separator."""
        relative = path.removeprefix(self._prefix).replace(os.sep, "/")
        lines = tuple([line for plain, line in self._lines if plain in relative])
        if not lines:
            return None
        if lines not in self._specs:
            self._specs[lines] = _compiled(lines)
        return self._specs[lines].check_file(relative).include


def _working_folder() -> str:
    try:
        return os.getcwd()
    except OSError:
        return os.devnull  # It was deleted, so nothing is below it.


def _compiled(lines: tuple[str, ...]) -> GitIgnoreSpec:
    from pathspec import GitIgnoreSpec

    spec = GitIgnoreSpec.from_lines([])
    for line in lines:
        try:
            spec += GitIgnoreSpec.from_lines([line])
        except (ValueError, re.error):
            continue  # Git passes over a malformed line too.
    return spec


class Discovery:
    """Links to files are followed, and links to folders are not."""

    def __init__(
        self,
        exclude: Iterable[str] = (),
        language: str | None = None,
        use_ignores: bool = True,
        on_error: Callable[[str, OSError], None] | None = None,
    ) -> None:
        self._user_exclude = list(exclude)
        self._exclude = [*_BUILD_OUTPUT * use_ignores, *self._user_exclude]
        self._suffixes = suffixes_of(language)
        self._use_ignores = use_ignores
        self._on_error = on_error
        self._root_rules: dict[str, list[_Patterns]] = {}
        self._ignore_files: dict[str, list[_Patterns]] = {}

    def is_source_name(self, name: str) -> bool:
        return name.lower().endswith(self._suffixes) and not name.startswith(_TEMPORARY_PREFIXES)

    def files_in(self, root: str) -> Iterator[str]:
        """The paths begin as `root` does, and come in a stable order."""
        absolute = os.path.abspath(root)
        return self._walk(os.path.normpath(root), absolute, self._rules_above(absolute), self._excludes(absolute))

    def _walk(self, shown: str, folder: str, rules: list[_Patterns], excludes: list[_Patterns]) -> Iterator[str]:
        pending = [(shown, folder, rules)]
        while pending:
            shown, folder, rules = pending.pop()
            try:
                with os.scandir(folder) as listing:
                    entries = sorted(listing, key=lambda entry: entry.name)
            except OSError as error:
                if self._on_error is not None:
                    self._on_error(shown, error)
                continue
            if any(entry.name == ".gitignore" for entry in entries):
                rules = rules + self._ignore_file(folder)
            prefix = "" if shown == os.curdir else os.path.join(shown, "")
            below = []
            for entry in entries:
                if entry.is_dir(follow_symlinks=False):
                    if entry.name not in NEVER_ENTERED and not _is_ignored(entry.path + os.sep, rules + excludes):
                        below.append((prefix + entry.name, entry.path, rules))
                elif self.is_source_name(entry.name) and _is_file(entry):
                    if not _is_ignored(entry.path, rules + excludes):
                        yield prefix + entry.name
            pending += reversed(below)

    def reaches(self, root: str, path: str, is_folder: bool) -> bool:
        """Whether `files_in(root)` would yield this file or enter this folder, if it existed."""
        folder = os.path.abspath(root)
        parts = os.path.relpath(path, folder).split(os.sep)
        if parts[0] == os.pardir or not (is_folder or self.is_source_name(parts[-1])):
            return False
        rules, excludes = self._rules_above(folder), self._excludes(folder)
        for number, part in enumerate([] if parts == [os.curdir] else parts, 1):
            rules = rules + self._ignore_file(folder)
            folder = os.path.join(folder, part)
            is_last_file = number == len(parts) and not is_folder
            if part in NEVER_ENTERED or _is_ignored(folder if is_last_file else folder + os.sep, rules + excludes):
                return False
        return True

    def is_excluded(self, root: str, path: str) -> bool:
        """Whether the user's own patterns leave out a file that a project names."""
        return bool(self._user_exclude) and _is_ignored(
            os.path.abspath(path), self._patterns_from(root, self._user_exclude)
        )

    def _excludes(self, root: str) -> list[_Patterns]:
        return self._patterns_from(root, self._exclude)

    def _patterns_from(self, root: str, lines: list[str]) -> list[_Patterns]:
        """The user's patterns may be written from the working folder or from the root."""
        root, here = os.path.abspath(root), _working_folder()
        from_here = (
            [line for line in lines if "/" in line.rstrip("/")] if root.startswith(os.path.join(here, "")) else []
        )
        return [_Patterns(here, from_here), _Patterns(root, lines)]

    def _rules_above(self, root: str) -> list[_Patterns]:
        """The ignore files between the root of the git checkout and `root`. A root that they ignore is still read."""
        if root not in self._root_rules:
            folders = [root]
            while not os.path.exists(os.path.join(folders[0], ".git")) and os.path.dirname(folders[0]) != folders[0]:
                folders.insert(0, os.path.dirname(folders[0]))
            rules: list[_Patterns] = []
            if os.path.exists(os.path.join(folders[0], ".git")):
                rules += self._read(folders[0], os.path.join(".git", "info", "exclude"))
                rules += [patterns for folder in folders[:-1] for patterns in self._ignore_file(folder)]
            self._root_rules[root] = [patterns for patterns in rules if not patterns.verdict(root + os.sep)]
        return self._root_rules[root]

    def _ignore_file(self, folder: str) -> list[_Patterns]:
        if folder not in self._ignore_files:
            self._ignore_files[folder] = self._read(folder, ".gitignore")
        return self._ignore_files[folder]

    def _read(self, folder: str, name: str) -> list[_Patterns]:
        path = os.path.join(folder, name)
        if not self._use_ignores or not os.path.isfile(path):
            return []
        try:
            with open(path, encoding="utf-8-sig", errors="surrogateescape") as file:
                return [_Patterns(folder, file.read().split("\n"))]
        except OSError:
            return []


def _is_file(entry: os.DirEntry[str]) -> bool:
    """A link that is broken or loops is no file."""
    return os.path.isfile(entry.path) if entry.is_symlink() else entry.is_file()


def _is_ignored(path: str, rules: list[_Patterns]) -> bool:
    for patterns in reversed(rules):
        verdict = patterns.verdict(path)
        if verdict is not None:
            return verdict
    return False
