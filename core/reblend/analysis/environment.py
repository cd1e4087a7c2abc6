"""Facts about this installation and its surroundings that front ends show."""

from __future__ import annotations

import os
from functools import cache

from reblend.native.build import IS_COMPILED as IS_COMPILED


@cache
def _repository_root(folder: str, checkout: str | None) -> str | None:
    from reblend.projects.paths import folder_and_above, is_within

    tops = [each for each in folder_and_above(folder) if os.path.exists(os.path.join(each, ".git"))]
    outer = os.path.realpath(checkout or os.devnull)
    if is_within(folder, outer):
        return next((top for top in reversed(tops) if is_within(top, outer)), outer)
    return tops[0] if tops else None


def path_in_repository(path: str, checkout: str | None = None) -> str:
    """A file's path from the root of its git repository, with forward slashes. Outside any, the path as it is.

    Within `checkout`, the folder that a CI job checked out, a file in a submodule goes by the outer repository.
    """
    from reblend.projects.paths import relative_path

    folder, name = os.path.split(os.path.abspath(path))
    root = None if path == "-" else _repository_root(folder := os.path.realpath(folder), checkout)
    return (path if root is None else relative_path(os.path.join(folder, name), root)).replace(os.sep, "/")
