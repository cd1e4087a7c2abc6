"""Finds the source files in a folder, leaving out what git and the user ignore.

The first of these that applies decides about a file or folder:

1. `.git` and our cache folder are never entered.
2. The user's `--exclude` patterns leave it out, or keep it if they start with `!`.
3. What git tracks is kept.
4. `bin`, `obj` and what git's ignore files name are left out, unless `use_ignores` is off.
"""

from __future__ import annotations

import os
from collections.abc import Callable, Iterable, Iterator
from itertools import pairwise
from typing import TYPE_CHECKING, NamedTuple

from reblend.languages import suffixes_of
from reblend.projects.paths import ObservedPaths, folder_and_above, is_within, working_folder

if TYPE_CHECKING:
    from reblend.projects.ignore_rules import IgnoreRules
    from reblend.projects.repository import Repository

CACHE_FOLDER = ".reblend_cache"
NEVER_ENTERED = (".git", CACHE_FOLDER)
# Emacs's lock files and macOS's attribute files: `.#a.cs` ends like a source file, but is none.
TEMPORARY_PREFIXES = (".#", "._")
_BUILD_OUTPUT = ("bin", "obj")


class _FolderRules(NamedTuple):
    """The rules for the entries of one folder: the user's `excludes`, and git's ignore files, innermost first."""

    excludes: tuple[IgnoreRules, ...]
    gitignores: tuple[IgnoreRules, ...] = ()
    repository: Repository | None = None
    is_ignored: bool = False  # The folder is ignored, so only what git tracks in it is kept.


class Discovery:
    """Walks folders, and remembers the rules of each. Links to files are followed, and links to folders are not."""

    def __init__(
        self,
        exclude: Iterable[str] = (),
        language: str | None = None,
        use_ignores: bool = True,
        on_error: Callable[[str, OSError], None] | None = None,
        on_warning: Callable[[str], None] = lambda _message: None,
        observed: ObservedPaths | None = None,
    ) -> None:
        self._exclude = [variant for pattern in exclude for variant in _pattern_variants(pattern)]
        self._suffixes = suffixes_of(language)
        self._use_ignores = use_ignores
        self._on_error = on_error
        self._on_warning = on_warning
        self._observed = observed or ObservedPaths()
        self._folder_rules: dict[tuple[str, str], _FolderRules | None] = {}
        self._root_excludes: dict[str, tuple[IgnoreRules, ...]] = {}

    def is_source_name(self, name: str, suffixes: tuple[str, ...] = ()) -> bool:
        """Whether a file's name has one of the suffixes, by default the language's, and is not a temporary file's."""
        return name.lower().endswith(suffixes or self._suffixes) and not name.startswith(TEMPORARY_PREFIXES)

    def files_in(self, root: str, suffixes: tuple[str, ...] = ()) -> Iterator[str]:
        """Yields the source files below `root`, or those with the `suffixes`, in a stable order.

        Each path begins as `root` does, so it is relative if `root` is.
        """
        absolute = os.path.abspath(root)
        pending = [(os.path.normpath(root), absolute)]
        while pending:
            shown, folder = pending.pop()
            state = self._rules_in(absolute, folder)
            if state is None:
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
                    and is_file(entry)
                    and self._rules_if_kept(entry.path, False, state)
                ):
                    yield prefix + entry.name
            pending += reversed(below)

    def would_visit(self, root: str, path: str, is_folder: bool) -> bool:
        """Whether `files_in(root)` would yield this file or enter this folder, if it existed."""
        root = os.path.abspath(root)
        if not is_within(path, root) or not (is_folder or self.is_source_name(os.path.basename(path))):
            return False
        state = None
        for folder in reversed([*folder_and_above(path if is_folder else os.path.dirname(path))]):
            if is_within(folder, root) and (state := self._rules_in(root, folder)) is None:
                return False
        return state is not None and (is_folder or self._rules_if_kept(path, False, state) is not None)

    def is_excluded(self, root: str, path: str) -> bool:
        """Whether the user's own patterns leave out a file that a project names."""
        if not self._exclude:
            return False
        excludes, here = self._excludes(root), working_folder()
        steps = (step for step in folder_and_above(path) if not is_within(here, step) or step == path)
        return any(
            _is_ignored(step, step != path, excludes[1:] if is_within(root, step) else excludes) for step in steps
        )

    def _rules_in(self, root: str, folder: str) -> _FolderRules | None:
        """Returns the rules inside a folder, or None if it is left out. Ask for its parent first."""
        if (root, folder) not in self._folder_rules:
            if folder == root:
                state: _FolderRules | None = self._rules_above_root(root)
            else:
                outer = self._folder_rules[root, os.path.dirname(folder)]
                state = outer and self._rules_if_kept(folder, True, outer)
            self._folder_rules[root, folder] = state and self._with_own_rules(folder, state)
        return self._folder_rules[root, folder]

    def _rules_if_kept(self, path: str, is_folder: bool, state: _FolderRules) -> _FolderRules | None:
        """Returns None if the path is left out, and else the rules that it passes on to what is below it."""
        name = os.path.basename(path) if is_folder else ""
        is_excluded = _is_ignored(path, is_folder, state.excludes)
        if is_excluded or name in NEVER_ENTERED:
            return None
        if not self._use_ignores or is_excluded is False:  # False, unlike None, means that a `!` pattern keeps it.
            return state
        if not (state.is_ignored or name in _BUILD_OUTPUT or _is_ignored(path, is_folder, state.gitignores)):
            return state
        is_tracked = state.repository is not None and state.repository.tracks(path, is_folder)
        return state._replace(is_ignored=True) if is_tracked else None

    def _with_own_rules(self, folder: str, state: _FolderRules) -> _FolderRules:
        """Adds the folder's own .gitignore. If the folder is a repository, the outer one's rules end here."""
        if not self._use_ignores:
            return state
        from reblend.projects.git_config import read_text
        from reblend.projects.ignore_rules import IgnoreRules
        from reblend.projects.repository import Repository

        if os.path.exists(os.path.join(folder, ".git")):
            repository = Repository(folder, self._observed, self._on_warning)
            state = _FolderRules(state.excludes, repository.gitignores, repository)
        path = os.path.join(folder, ".gitignore")
        if not os.path.isfile(path):
            return state
        ignores_case = state.repository is not None and state.repository.ignores_case
        own = IgnoreRules(folder, read_text(path, self._observed).split("\n"), ignores_case)
        return state._replace(gitignores=(own, *state.gitignores))

    def _rules_above_root(self, root: str) -> _FolderRules:
        """Returns the rules that `root` inherits from the folders above it in its repository.

        The user asked for the root, so an ignore file that ignores it, or a folder above it, is dropped.
        """
        state = _FolderRules(self._excludes(root))
        top = self._observed.folder_above(root, ".git") if self._use_ignores else None
        steps = [step for step in folder_and_above(root) if top is not None and is_within(step, top)][::-1]
        for folder, step in pairwise(steps):
            self._observed.note(os.path.join(folder, ".gitignore"))
            state = self._with_own_rules(folder, state)
            if _is_ignored(step, True, state.gitignores):
                state = state._replace(
                    gitignores=tuple(each for each in state.gitignores if not each.is_ignored(step, True))
                )
        return state

    def _excludes(self, root: str) -> tuple[IgnoreRules, ...]:
        """Returns the user's patterns twice: relative to the root, and relative to the working folder."""
        if self._exclude and root not in self._root_excludes:
            from reblend.projects.ignore_rules import IgnoreRules

            here, ignores_case = working_folder(), os.name == "nt"
            from_here = [line for line in self._exclude if "/" in line.rstrip("/")]
            self._root_excludes[root] = (
                IgnoreRules(root, self._exclude, ignores_case),
                IgnoreRules(here, from_here, ignores_case),
            )
        return self._root_excludes.get(root, ())


def _is_ignored(path: str, is_folder: bool, gitignores: tuple[IgnoreRules, ...]) -> bool | None:
    """Returns the answer of the first list of rules that has a line for the path, or None if none has."""
    for each in gitignores:
        is_ignored = each.is_ignored(path, is_folder)
        if is_ignored is not None:
            return is_ignored
    return None


def _pattern_variants(pattern: str) -> list[str]:
    r"""Returns the pattern as written, and as a Windows or shell path: with `/` for `\`, and `/` for a first `./`."""
    slashed = pattern.replace("\\", "/")
    return list(dict.fromkeys([pattern, slashed[1:] if slashed.startswith("./") else slashed]))


def is_file(entry: os.DirEntry[str]) -> bool:
    """Whether a folder's entry is a file, or a link to one. A link that is broken or loops is not."""
    return os.path.isfile(entry.path) if entry.is_symlink() else entry.is_file()
