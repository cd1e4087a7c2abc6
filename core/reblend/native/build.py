"""Which build this is, and what only the compiled one can do."""

import os
import zlib
from functools import cache
from importlib.util import find_spec

# The helper in C is built along with the compiled modules, and never without them.
IS_COMPILED = find_spec("reblend.native._untracked") is not None


def hide_from_collector(*classes: type) -> None:
    """For compiled classes whose instances are never part of a reference cycle."""
    if IS_COMPILED:
        from reblend.native._untracked import untrack_instances_of

        for cls in classes:
            untrack_instances_of(cls)


@cache
def parser_version() -> str:
    """A digest of all the code that shapes trees, so that no one has to remember to raise a number."""
    digest = size = 0
    package = os.path.dirname(os.path.dirname(__file__))
    for part in ("green", "languages", "parsing", "text"):
        for folder, subfolders, names in os.walk(os.path.join(package, part)):
            subfolders[:] = sorted(name for name in subfolders if name != "__pycache__")
            for name in sorted(name for name in names if name.endswith((".py", ".txt"))):
                with open(os.path.join(folder, name), "rb") as file:
                    source = file.read()
                digest, size = zlib.crc32(source, digest), size + len(source)
    return f"{digest:08x}-{size:x}"
