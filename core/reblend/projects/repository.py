"""What a git checkout says about its files: which are tracked, and which are ignored apart from .gitignore files."""

from __future__ import annotations

import os
from bisect import bisect_left
from collections.abc import Callable
from functools import cached_property

from reblend.projects import git_config
from reblend.projects.git_config import read_text
from reblend.projects.ignore_rules import IgnoreRules
from reblend.projects.paths import ObservedPaths


class Repository:
    """One git checkout.

    `top` is the folder that holds `.git`, which in a worktree or submodule is a file that names the real one.

    `gitignores` has the rules of `.git/info/exclude` and of the user's own ignore file. The index is read on first use.
    """

    def __init__(self, top: str, observed: ObservedPaths, warn: Callable[[str], None]) -> None:
        self.top = top
        self._observed = observed
        self._warn = warn
        self._folder = os.path.join(top, ".git")
        if os.path.isfile(self._folder):
            named = read_text(self._folder, observed).removeprefix("gitdir:").strip()
            self._folder = os.path.normpath(os.path.join(top, named))
        common = os.path.join(self._folder, read_text(os.path.join(self._folder, "commondir"), observed).strip())
        settings = git_config.read_settings(self._folder, common, observed)
        self.ignores_case = git_config.is_true(settings.get("core.ignorecase", ""))
        self._hash_size = 32 if settings.get("extensions.objectformat") == "sha256" else 20
        personal = os.path.expanduser(settings.get("core.excludesfile", git_config.user_file("ignore")))
        paths = (os.path.join(common, "info", "exclude"), os.path.join(top, personal) if personal else os.devnull)
        self.gitignores = tuple(
            IgnoreRules(top, read_text(path, observed).split("\n"), self.ignores_case) for path in paths
        )

    @cached_property
    def _tracked(self) -> list[str]:
        from reblend.projects.git_index import tracked_names

        index = os.path.join(self._folder, "index")
        try:
            names = tracked_names(self._folder, self._hash_size) if self._observed.note(index) else []
        except (OSError, ValueError) as error:
            self._warn(f"{index}: cannot be read ({error}), so files that git tracks may be left out as ignored")
            return []
        return sorted(map(str.lower, names) if self.ignores_case else names)

    def tracks(self, path: str, is_folder: bool) -> bool:
        """Whether git tracks the path. A folder counts if it is a submodule, or if a file below it is tracked."""
        name = path.removeprefix(os.path.join(self.top, "")).replace(os.sep, "/")
        name = name.lower() if self.ignores_case else name
        if self._first_tracked_from(name) == name:
            return True
        return is_folder and self._first_tracked_from(f"{name}/").startswith(f"{name}/")

    def _first_tracked_from(self, name: str) -> str:
        """Returns the first tracked path that sorts at or after `name`, or ""."""
        position = bisect_left(self._tracked, name)
        return self._tracked[position] if position < len(self._tracked) else ""
