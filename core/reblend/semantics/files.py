"""Says which trees are parses of the same file.

One file may have several trees: two projects may share it, or it may be parsed again with other preprocessor symbols.
A tree with a path belongs to the file that the path leads to.
A tree without one is a file of its own, whatever its text.
"""

from __future__ import annotations

from itertools import count
from weakref import WeakKeyDictionary

from reblend.syntax.tree import SyntaxTree, parse_with
from reblend.text.identity import file_identity

File = str | int  # A file's identity, or a number that is never given out twice.

_NUMBERS = count()
_FILES: WeakKeyDictionary[SyntaxTree, File] = WeakKeyDictionary()


def new_unnamed_file() -> File:
    """A `File` that equals no other, for a tree without a path."""
    return next(_NUMBERS)


def file_of(tree: SyntaxTree) -> File:
    """The file that a tree is a parse of.

    It is worked out once for each tree, so a later change of the working folder or of a link does not alter it.
    """
    known = _FILES.get(tree)
    if known is None:
        known = _FILES.setdefault(tree, file_identity(tree.path) if tree.path else new_unnamed_file())
    return known


def parse_with_defines(tree: SyntaxTree, defines: set[str]) -> SyntaxTree:
    """Another parse of the same file, with other preprocessor symbols."""
    parsed = parse_with(tree._origin._replace(defines=tuple(sorted(defines))), tree.text)
    _FILES[parsed] = file_of(tree)
    return parsed
