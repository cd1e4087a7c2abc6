"""Says which trees are parses of the same file.

One file may have several trees: two projects may share it, or it may be parsed again with other preprocessor symbols.
A tree with a path belongs to the file at that path. A tree without one is a file of its own, whatever its text.
"""

from __future__ import annotations

import os
from itertools import count
from weakref import WeakKeyDictionary

from reblend.syntax.tree import SyntaxTree, parse_with

File = str | int  # An absolute path, or a number that is never given out twice.

_NUMBERS = count()
_UNNAMED_FILES: WeakKeyDictionary[SyntaxTree, File] = WeakKeyDictionary()


def new_unnamed_file() -> File:
    return next(_NUMBERS)


def file_of(tree: SyntaxTree) -> File:
    if tree.path:
        return os.path.abspath(tree.path)
    known = _UNNAMED_FILES.get(tree)
    return _UNNAMED_FILES.setdefault(tree, new_unnamed_file()) if known is None else known


def parse_with_defines(tree: SyntaxTree, defines: set[str]) -> SyntaxTree:
    """Another parse of the same file, with other preprocessor symbols."""
    parsed = parse_with(tree._origin._replace(defines=tuple(sorted(defines))), tree.text)
    if not tree.path:
        _UNNAMED_FILES[parsed] = file_of(tree)
    return parsed
