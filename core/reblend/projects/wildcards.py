"""Regular expressions for patterns with `*` and `**`, which take no more than quadratic time on any path."""

from __future__ import annotations

ANY_FOLDERS = "**"


def name_regex(pieces: list[str]) -> str:
    """For one name, given the expressions for what lies between its stars."""
    if len(pieces) == 1:
        return pieces[0]
    first, *middle, last = pieces
    return first + "".join(f"(?>[^/]*?{piece})" for piece in middle if piece) + f"[^/]*{last}"


def path_regex(names: list[str]) -> str:
    """For a path with `/`, given `ANY_FOLDERS` or an expression for each name. A last `**` is all that is below."""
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
