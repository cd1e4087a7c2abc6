"""Where Windows differs."""

from __future__ import annotations

import errno
import os
import sys

IS_WINDOWS = sys.platform == "win32"


def expanded(paths: list[str]) -> list[str]:
    """The paths with `~` and wildcards expanded on Windows, whose shells leave that to the program.

    Typer could do it, but would expand every argument, patterns too.
    """
    if not IS_WINDOWS:
        return paths
    import glob

    return [
        found
        for path in map(os.path.expanduser, paths)
        for found in ([] if os.path.exists(path) else sorted(glob.glob(path, recursive=True))) or [path]
    ]


def is_closed_pipe(error: OSError) -> bool:
    """Whether an error means that the output's reader has gone. Windows reports that as an invalid argument."""
    return isinstance(error, BrokenPipeError) or (error.errno == errno.EINVAL and error.filename is None)
