"""A *piece* is the C# of one Razor node. Its source offsets count from the node, so it holds wherever that moves.

Its *weight* is about the number of its expressions and lines of code. Typing in an expression does not change it.
"""

from __future__ import annotations

import re

from reblend.generators.code import Code
from reblend.generators.razor.markup import Word

_IDENTIFIER = re.compile(r"\w+")


class Piece:
    """It has either `items`, which are smaller pieces with their offsets in the source, or code of its own.

    `is_statements` says that it is whole statements, which could stand in another method. `is_list` says that it is a
    part of a green list, whose shape depends on the edits that led to it, and so must not show in the result.
    `has_statements` says that some of its statements are the user's, and so may declare locals or jump.
    """

    __slots__ = (
        "__weakref__",
        "_code",
        "_names",
        "effects",
        "has_statements",
        "is_list",
        "is_statements",
        "items",
        "weight",
    )

    def __init__(self, items: list[tuple[Piece, int]], weight: int, code: Code | None = None) -> None:
        self.items = items
        self.weight = weight
        self.is_statements = False
        self.is_list = False
        self.has_statements: bool = any(piece.has_statements for piece, _ in items)
        self.effects: tuple[frozenset[str], bool] | None = None  # Kept here by partitioning.py.
        self._code = code
        self._names: frozenset[str] | None = None

    def code(self) -> Code:
        if self._code is None:
            code = Code()
            for piece, offset in self.items:
                if piece.weight:
                    code.include(piece.code(), offset)
            self._code = code
        return self._code

    def names(self) -> frozenset[str]:
        """Every word in its code."""
        if self._names is None:
            self._names = frozenset(_IDENTIFIER.findall(self.code().text))
        return self._names


NO_CODE = Piece([], 0)


class PieceWriter:
    """Writes the piece of the node at `origin`. Its methods are those of `Code`, and take offsets in the file."""

    __slots__ = ("_code", "_code_weight", "_items", "_origin", "_weight")

    def __init__(self, origin: int) -> None:
        self._origin = origin
        self._items: list[tuple[Piece, int]] = []
        self._weight = 0
        self._code: Code | None = None  # What was written since the last item.
        self._code_weight = 0

    def _open(self, weight: int) -> Code:
        if self._code is None:
            self._code = Code()
        self._code_weight += weight
        return self._code

    def _close(self) -> None:
        if self._code is not None:
            weight = max(self._code_weight, 1)
            self._items.append((Piece([], weight, self._code), 0))
            self._weight += weight
            self._code, self._code_weight = None, 0

    def write(self, text: str) -> PieceWriter:
        self._open(0).write(text)
        return self

    def copy(self, word: Word) -> PieceWriter:
        self._open(1 + word.text.count("\n")).copy(word.text, word.start - self._origin)
        return self

    def derive(self, name: str, word: Word, role: str = "") -> PieceWriter:
        """A name that `word` spells, or gives with an affix or in another case."""
        if name == word.text:
            return self.copy(word)
        self._open(1).derive(name, word.start - self._origin, word.end - self._origin, role=role)
        return self

    def tie(self, text: str, word: Word, role: str) -> PieceWriter:
        self._open(1).tie(text, word.start - self._origin, word.end - self._origin, role)
        return self

    def leave_unbound(self, *words: Word | None, kinds: tuple[str, ...] = ()) -> None:
        for word in (each for each in words if each is not None and each.text):
            self._open(0).leave_unbound(word.start - self._origin, word.end - self._origin, kinds)

    def add(self, piece: Piece, position: int) -> None:
        """A piece with no code is held too, which keeps it in the cache."""
        if piece is not NO_CODE:
            self._close()
            self._items.append((piece, position - self._origin))
            self._weight += piece.weight

    def finish(self, *, is_statements: bool = False, is_list: bool = False) -> Piece:
        is_leaf = not self._items and self._code is not None
        self._close()
        piece = self._items[0][0] if is_leaf else Piece(self._items, self._weight)
        piece.is_statements, piece.is_list = is_statements, is_list
        return piece
