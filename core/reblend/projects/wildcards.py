"""Builds regular expressions for paths with `*` and `**`, for both git's patterns and MSBuild's.

A naive translation of `*a*a*a*b` backtracks through every way to place the stars. Here each part between two stars
takes its first match, in an atomic group `(?>...)` that is never retried, so the time is at most quadratic.
"""

from __future__ import annotations

ANY_FOLDERS = "**"


def name_regex(pieces: list[str]) -> str:
    """Returns the expression for one file or folder name, given those for the parts between its stars."""
    if len(pieces) == 1:
        return pieces[0]
    first, *middle, last = pieces
    return first + "".join(f"(?>[^/]*?{piece})" for piece in middle if piece) + f"[^/]*{last}"


def path_regex(names: list[str]) -> str:
    """Returns the expression for a path with `/`, given `ANY_FOLDERS` or an expression for each name in it.

    A final `**` matches everything below.
    """
    runs: list[list[str]] = [[]]
    for name in names:
        if name == ANY_FOLDERS:
            runs.append([])
        else:
            runs[-1].append(name)
    if len(runs) == 1:
        return "/".join(names)
    first, *middle, last = runs
    regex = "".join(f"{name}/" for name in first)
    regex += "".join(f"(?>(?:[^/]+/)*?{'/'.join(run)}/)" for run in middle if run)
    return regex + (f"(?:[^/]+/)*{'/'.join(last)}" if last else ".+")
