# compiled
"""The old trees that a reparse takes nodes from, and where their text lies in the new text.

One is the *last* tree, from just before the edit. The others are *retained* trees. Typing `/*` turns the rest of a file
into a comment, so the new tree lacks nodes whose text has not changed: the edit has *displaced* them. The tree from
before that edit is retained, and typing `*/` later takes the nodes back from it.
"""

from __future__ import annotations

from typing import Final, final

from mypy_extensions import i32

from reblend.green.elements import END_OF_FILE, HAS_PROBLEMS, Green
from reblend.parsing.cursor import Cursor, leaf_at
from reblend.parsing.grammar import Grammar
from reblend.parsing.records import LEXER_LOOKAHEAD
from reblend.text.source import SourceText
from reblend_diffing import TextChange

UNBOUNDED: Final = 0x7FFFFFFF
MOST_RETAINED: Final = 4
RETENTION_EDITS: Final = 2000  # A retained tree is dropped after so many edits.
_RESTORED_WIDTH: Final = 1024  # A retained tree that gave back more characters than this has served its purpose.
_MOST_RANGES: Final = 8  # Of a retained tree. Each edit has to move them all.


@final
class UnchangedRange:
    """Text between two changes. `start` and `end` are offsets in the old text, and adding `shift` gives new ones."""

    def __init__(self, start: i32, end: i32, shift: i32) -> None:
        self.start = start
        self.end = end
        self.shift = shift
        # What `OldTree.unaffected_end` gives, or -1 until it is asked.
        self.unaffected_end: i32 = UNBOUNDED if end == UNBOUNDED else -1

    def new_end(self) -> i32:
        return UNBOUNDED if self.end == UNBOUNDED else self.end + self.shift

    def has_moved(self) -> bool:
        """Whether any change lies before this range."""
        return self.start > 0 or self.shift != 0


def unchanged_ranges(changes: list[TextChange]) -> list[UnchangedRange]:
    """The ranges that ordered changes leave alone. The last one ends at UNBOUNDED."""
    ranges: list[UnchangedRange] = []
    start: i32 = 0
    shift: i32 = 0
    for change in changes:
        if change.start > start:
            ranges.append(UnchangedRange(start, change.start, shift))
        start = change.end
        shift += len(change.new_text) - (change.end - change.start)
    ranges.append(UnchangedRange(start, UNBOUNDED, shift))
    return ranges


def composed(earlier: list[UnchangedRange], later: list[UnchangedRange]) -> list[UnchangedRange]:
    """The ranges that two successive edits both leave alone, in the offsets of the earliest text."""
    both: list[UnchangedRange] = []
    index: i32 = 0
    for first in earlier:
        while True:
            second = later[index]
            start, end = max(first.start + first.shift, second.start), min(first.new_end(), second.end)
            if start < end:
                both.append(
                    UnchangedRange(
                        start - first.shift, end if end == UNBOUNDED else end - first.shift, first.shift + second.shift
                    )
                )
            if second.end >= first.new_end():
                break
            index += 1
    if len(both) <= _MOST_RANGES:
        return both
    longest = sorted(both, key=lambda unchanged: unchanged.start - unchanged.end)[:_MOST_RANGES]
    return sorted(longest, key=lambda unchanged: unchanged.start)


@final
class OldTree:
    """An old tree, and where its text lies in the new one. Only the reparse that made it moves its cursor."""

    def __init__(
        self, language: Grammar, root: Green, text: SourceText, ranges: list[UnchangedRange], age: i32
    ) -> None:
        self.language = language
        self.root = root
        self.text = text
        self.ranges = ranges
        self.age = age  # In edits.
        self.index: i32 = 0  # Of the range that `range_for` gave last.
        self.cursor = Cursor(root, language.opaque_kinds)
        self.reused_width: i32 = 0  # The characters of the whole nodes that this reparse took from it.

    def after(self, later: list[UnchangedRange]) -> OldTree:
        """The same tree one edit later. `later` are the ranges that this edit left alone."""
        return OldTree(self.language, self.root, self.text, composed(self.ranges, later), self.age + 1)

    def range_for(self, position: i32) -> UnchangedRange:
        """The first unchanged range that ends after a position in the new text."""
        ranges = self.ranges
        index = self.index
        while index > 0 and position < ranges[index - 1].new_end():
            index -= 1
        while position >= ranges[index].new_end():
            index += 1
        self.index = index
        return ranges[index]

    def unaffected_end(self, unchanged: UnchangedRange) -> i32:
        """The old offset up to which the range's tokens are valid. Lexing a later one saw the next change."""
        if unchanged.unaffected_end < 0:
            opaque_kinds = self.language.opaque_kinds
            distance = self.language.lookbehind(self.text.slice(unchanged.end - LEXER_LOOKAHEAD, unchanged.end))
            leaf, start = leaf_at(self.root, max(unchanged.end - max(distance, 1), 0), opaque_kinds)
            # A token that is never closed sees past the end of a line.
            ends_cleanly = distance == 0 and start + leaf.width == unchanged.end and not leaf.flags & HAS_PROBLEMS
            unchanged.unaffected_end = unchanged.end if ends_cleanly and leaf.kind != END_OF_FILE else start
        return unchanged.unaffected_end


def trees_to_retain(last: OldTree, retained: list[OldTree], is_displaced: bool, is_restored: bool) -> list[OldTree]:
    """The trees to keep for the next reparse, newest first.

    `last` joins them if this edit displaced its nodes. A tree is dropped when it is too old, or when it has given many
    nodes back and the new tree `is_restored`, which means that little was parsed again.
    """
    kept = [
        old_tree
        for old_tree in retained
        if old_tree.age < RETENTION_EDITS and not (is_restored and old_tree.reused_width > _RESTORED_WIDTH)
    ]
    return [last, *kept][:MOST_RETAINED] if is_displaced else kept
