"""Converts between offsets and the protocol's positions, whose columns count code units.

The `True` that is passed to `line_of` and `line_start` is `ascii_only`: the protocol ends lines only at CR and LF,
where C# also has some Unicode line breaks.
"""

from __future__ import annotations

from lsprotocol import types

from reblend import SyntaxTree
from reblend.analysis.text import source_of

_UNIT_BYTES = {"utf-8": 1, "utf-16": 2}


class Positions:
    """Converts places in one tree's text. `encoding` is what the editor and the server agreed on, such as "utf-16"."""

    def __init__(self, tree: SyntaxTree, encoding: str) -> None:
        self.source = source_of(tree)
        self._codec = "utf-16-le" if encoding == "utf-16" else encoding
        self._unit = _UNIT_BYTES.get(encoding, 0)

    def units(self, text: str) -> int:
        """The length of a text in code units."""
        if not self._unit or text.isascii():
            return len(text)
        return len(text.encode(self._codec, "surrogatepass")) // self._unit

    def offset(self, position: types.Position) -> int:
        """The offset of a position.

        A column past its line's end means that end, and a line past the last means the end of the text.
        """
        start = self.source.line_start(position.line, True)
        end = min(self.source.line_start(position.line + 1, True), start + position.character)
        text = self.source.slice(start, end).rstrip("\r\n")
        length = len(text)
        excess = self.units(text) - position.character
        while excess > 0:  # A position inside a character means its start.
            length -= 1
            excess -= self.units(text[length])
        return start + length

    def position(self, offset: int) -> types.Position:
        """The line and column of an offset, both from 0."""
        line = self.source.line_of(offset, True)
        return types.Position(line, self.units(self.source.slice(self.source.line_start(line, True), offset)))

    def range(self, span: tuple[int, int]) -> types.Range:
        """The protocol's range for a start and an end offset."""
        return types.Range(self.position(span[0]), self.position(span[1]))
