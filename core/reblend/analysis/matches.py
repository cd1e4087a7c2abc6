"""One file's matches, of a pattern or of a kind of node, in the forms that a front end prints."""

from __future__ import annotations

from abc import ABC, abstractmethod
from typing import NamedTuple

from reblend.green.elements import Green
from reblend.green.positioned import LabelledNode
from reblend.patterns.records import places_and_texts
from reblend.syntax.tree import SyntaxTree


class Highlight(NamedTuple):
    """The text to highlight for a match, and the offset in it whose line is shown first."""

    start: int
    end: int
    focus: int


class FileMatches(ABC):
    """The matches in one file. Each form is made for all of them at once, since there may be very many."""

    def __init__(self, tree: SyntaxTree) -> None:
        self.tree = tree

    @abstractmethod
    def spans(self) -> list[tuple[int, int]]:
        """The start and end of each match."""
        ...

    @abstractmethod
    def json_lines(self) -> str:
        """A line of JSON for each match."""
        ...

    @abstractmethod
    def highlights(self) -> list[Highlight]:
        """What to highlight for each match."""
        ...

    def first_lines(self) -> list[str]:
        """`line:column: text` for each match, with the first line of its text."""
        return places_and_texts(self.tree.text, self.spans())

    def _highlight(self, green: Green, position: int, end: int) -> Highlight:
        """The highlight from a match's first node to `end`. It skips attributes, and focuses on a declared name."""
        node = LabelledNode(green, position)
        children = node.children(self.tree._origin.language.schema)
        own = [child for child in children if child.field is not None and child.field.name != "attribute_lists"]
        name = next((child for child in own if child.field is not None and child.field.name == "identifier"), None)
        start = (own[0] if own else node).start
        return Highlight(start, end, start if name is None else name.start)
