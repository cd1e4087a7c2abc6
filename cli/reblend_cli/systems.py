"""Where Windows differs."""

from __future__ import annotations

import errno
import os
import sys

IS_WINDOWS = sys.platform == "win32"


def expanded(paths: list[str]) -> list[str]:
    """Windows' shells leave wildcards to the program. Typer would expand them in every argument, patterns too."""
    if not IS_WINDOWS:
        return paths
    import glob

    return [
        found
        for path in map(os.path.expanduser, paths)
        for found in ([] if os.path.exists(path) else sorted(glob.glob(path, recursive=True))) or [path]
    ]


def is_closed_pipe(error: OSError) -> bool:
    """Windows calls a write to one an invalid argument."""
    return isinstance(error, BrokenPipeError) or (error.errno == errno.EINVAL and error.filename is None)
