"""Finds the source files in a folder, leaving out what git and the user ignore."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterable, Iterator
from itertools import pairwise
from typing import TYPE_CHECKING, NamedTuple

from reblend.languages import suffixes_of
from reblend.projects.paths import Observed, folder_and_above, is_within, working_folder

if TYPE_CHECKING:
    from reblend.projects.ignore_rules import IgnoreRules
    from reblend.projects.repository import Repository

CACHE_FOLDER = ".reblend_cache"
NEVER_ENTERED = (".git", CACHE_FOLDER)
# What editors leave beside a file while it is open, under the file's own suffix.
TEMPORARY_PREFIXES = (".#", "._")
_BUILD_OUTPUT = ("bin", "obj")


class _Place(NamedTuple):
    """What holds for the entries of a folder. The first of the `rules` that matches decides."""

    excludes: tuple[IgnoreRules, ...]
    rules: tuple[IgnoreRules, ...] = ()
    repository: Repository | None = None
    is_ignored: bool = False  # Then only what git tracks is kept.


class Discovery:
    """Links to files are followed, and links to folders are not."""

    def __init__(
        self,
        exclude: Iterable[str] = (),
        language: str | None = None,
        use_ignores: bool = True,
        on_error: Callable[[str, OSError], None] | None = None,
        on_warning: Callable[[str], None] = lambda _message: None,
        observed: Observed | None = None,
    ) -> None:
        self._exclude = [spelling for pattern in exclude for spelling in _spellings(pattern)]
        self._suffixes = suffixes_of(language)
        self._use_ignores = use_ignores
        self._on_error = on_error
        self._on_warning = on_warning
        self._observed = observed or Observed()
        self._places: dict[tuple[str, str], _Place | None] = {}
        self._root_excludes: dict[str, tuple[IgnoreRules, ...]] = {}

    def is_source_name(self, name: str, suffixes: tuple[str, ...] = ()) -> bool:
        return name.lower().endswith(suffixes or self._suffixes) and not name.startswith(TEMPORARY_PREFIXES)

    def files_in(self, root: str, suffixes: tuple[str, ...] = ()) -> Iterator[str]:
        """The paths begin as `root` does, and come in a stable order."""
        absolute = os.path.abspath(root)
        pending = [(os.path.normpath(root), absolute)]
        while pending:
            shown, folder = pending.pop()
            place = self._place(absolute, folder)
            if place is None:
                continue
            try:
                with os.scandir(folder) as listing:
                    entries = sorted(listing, key=lambda entry: entry.name)
            except OSError as error:
                if self._on_error is not None:
                    self._on_error(shown, error)
                continue
            prefix = "" if shown == os.curdir else os.path.join(shown, "")
            below = []
            for entry in entries:
                if entry.is_dir(follow_symlinks=False):
                    below.append((prefix + entry.name, entry.path))
                elif (
                    self.is_source_name(entry.name, suffixes)
                    and _is_file(entry)
                    and self._kept(entry.path, False, place)
                ):
                    yield prefix + entry.name
            pending += reversed(below)

    def reaches(self, root: str, path: str, is_folder: bool) -> bool:
        """Whether `files_in(root)` would yield this file or enter this folder, if it existed."""
        root = os.path.abspath(root)
        if not is_within(path, root) or not (is_folder or self.is_source_name(os.path.basename(path))):
            return False
        place = None
        for folder in reversed([*folder_and_above(path if is_folder else os.path.dirname(path))]):
            if is_within(folder, root) and (place := self._place(root, folder)) is None:
                return False
        return place is not None and (is_folder or self._kept(path, False, place) is not None)

    def is_excluded(self, root: str, path: str) -> bool:
        """Whether the user's own patterns leave out a file that a project names."""
        if not self._exclude:
            return False
        excludes, here = self._excludes(root), working_folder()
        steps = (step for step in folder_and_above(path) if not is_within(here, step) or step == path)
        return any(_verdict(step, step != path, excludes[1:] if is_within(root, step) else excludes) for step in steps)

    def _place(self, root: str, folder: str) -> _Place | None:
        """None if the folder is not entered. Those above it were asked for before it."""
        if (root, folder) not in self._places:
            if folder == root:
                place: _Place | None = self._root_place(root)
            else:
                outer = self._places[root, os.path.dirname(folder)]
                place = outer and self._kept(folder, True, outer)
            self._places[root, folder] = place and self._inside(folder, place)
        return self._places[root, folder]

    def _kept(self, path: str, is_folder: bool, place: _Place) -> _Place | None:
        """None for a path that is left out."""
        name = os.path.basename(path) if is_folder else ""
        is_excluded = _verdict(path, is_folder, place.excludes)
        if is_excluded or name in NEVER_ENTERED:
            return None
        if not self._use_ignores or is_excluded is False:
            return place
        if not (place.is_ignored or name in _BUILD_OUTPUT or _verdict(path, is_folder, place.rules)):
            return place
        is_tracked = place.repository is not None and place.repository.tracks(path, is_folder)
        return place._replace(is_ignored=True) if is_tracked else None

    def _inside(self, folder: str, place: _Place) -> _Place:
        """Adds the folder's own rules. Those of an outer repository end where an inner one begins."""
        if not self._use_ignores:
            return place
        from reblend.projects.git_config import read_text
        from reblend.projects.ignore_rules import IgnoreRules
        from reblend.projects.repository import Repository

        if os.path.exists(os.path.join(folder, ".git")):
            repository = Repository(folder, self._observed, self._on_warning)
            place = _Place(place.excludes, repository.rules, repository)
        path = os.path.join(folder, ".gitignore")
        if not os.path.isfile(path):
            return place
        ignores_case = place.repository is not None and place.repository.ignores_case
        own = IgnoreRules(folder, read_text(path, self._observed).split("\n"), ignores_case)
        return place._replace(rules=(own, *place.rules))

    def _root_place(self, root: str) -> _Place:
        """A root that git ignores is still read, without the files of rules that ignore it."""
        place = _Place(self._excludes(root))
        top = self._observed.folder_above(root, ".git") if self._use_ignores else None
        steps = [step for step in folder_and_above(root) if top is not None and is_within(step, top)][::-1]
        for folder, step in pairwise(steps):
            self._observed.note(os.path.join(folder, ".gitignore"))
            place = self._inside(folder, place)
            if _verdict(step, True, place.rules):
                place = place._replace(rules=tuple(each for each in place.rules if not each.verdict(step, True)))
        return place

    def _excludes(self, root: str) -> tuple[IgnoreRules, ...]:
        """The user's patterns may be written from the root or from the working folder."""
        if self._exclude and root not in self._root_excludes:
            from reblend.projects.ignore_rules import IgnoreRules

            here, ignores_case = working_folder(), os.name == "nt"
            from_here = [line for line in self._exclude if "/" in line.rstrip("/")]
            self._root_excludes[root] = (
                IgnoreRules(root, self._exclude, ignores_case),
                IgnoreRules(here, from_here, ignores_case),
            )
        return self._root_excludes.get(root, ())


def _verdict(path: str, is_folder: bool, rules: tuple[IgnoreRules, ...]) -> bool | None:
    for each in rules:
        verdict = each.verdict(path, is_folder)
        if verdict is not None:
            return verdict
    return None


def _spellings(pattern: str) -> list[str]:
    """A backslash escapes in git's syntax, and separates on Windows. Shells complete names with a leading `./`."""
    slashed = pattern.replace("\\", "/")
    return list(dict.fromkeys([pattern, slashed[1:] if slashed.startswith("./") else slashed]))


def _is_file(entry: os.DirEntry[str]) -> bool:
    """A link that is broken or loops is no file."""
    return os.path.isfile(entry.path) if entry.is_symlink() else entry.is_file()
