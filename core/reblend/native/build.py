"""Which build this is, and what only the compiled one can do."""

import os
import zlib
from functools import cache
from importlib.util import find_spec

# The helpers in C are built along with the compiled modules, and never without them.
IS_COMPILED = find_spec("reblend.native._memory") is not None


def hide_from_collector(*targets: object) -> None:
    """Keeps the cyclic garbage collector from scanning these lists, or the instances of these compiled classes.

    They must never be part of a reference cycle.
    """
    if IS_COMPILED:
        from reblend.native._memory import untrack

        for target in targets:
            untrack(target)


def free_without_recursion(*classes: type) -> None:
    """Has instances of these classes freed in a loop, so that a deep tree cannot overflow the C stack.

    Every class that is compiled as `acyclic` needs this before its first instance is made.
    """
    if IS_COMPILED:
        from reblend.native._memory import free_in_a_loop

        for cls in classes:
            free_in_a_loop(cls)


@cache
def parser_version() -> str:
    """A digest of all the code that shapes trees. Stored trees are keyed by it, so no other parser reads them."""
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
