# compiled
"""The old trees that a reparse takes from: the last one, and a few on a shelf whose nodes an edit displaced."""

from __future__ import annotations

from typing import Final, final

from mypy_extensions import i32

from reblend.green.elements import END_OF_FILE, HAS_PROBLEMS, Green
from reblend.parsing.cursor import Cursor, leaf_at
from reblend.parsing.grammar import Grammar
from reblend.parsing.records import LEXER_LOOKAHEAD
from reblend.text.source import SourceText
from reblend_diffing import TextChange

NEVER: Final = 0x7FFFFFFF
MOST_SHELVED: Final = 4
SHELF_LIFE: Final = 2000  # Edits.
_MENDING: Final = 1024  # Characters.
_MOST_STRETCHES: Final = 8  # Of a shelved tree. Each edit has to move them all.


@final
class Stretch:
    """Text between two changes. `start`, `end` and `clean_end` are offsets in the old text."""

    def __init__(self, start: i32, end: i32, shift: i32) -> None:
        self.start = start
        self.end = end
        self.shift = shift
        # Where the first token starts whose lexing saw the next change; -1 until it is needed.
        self.clean_end: i32 = NEVER if end == NEVER else -1

    def new_end(self) -> i32:
        return NEVER if self.end == NEVER else self.end + self.shift

    def has_moved(self) -> bool:
        return self.start > 0 or self.shift != 0


def stretches_between(changes: list[TextChange]) -> list[Stretch]:
    stretches: list[Stretch] = []
    start: i32 = 0
    shift: i32 = 0
    for change in changes:
        if change.start > start:
            stretches.append(Stretch(start, change.start, shift))
        start = change.end
        shift += len(change.new_text) - (change.end - change.start)
    stretches.append(Stretch(start, NEVER, shift))
    return stretches


def composed(earlier: list[Stretch], later: list[Stretch]) -> list[Stretch]:
    """The stretches that two rounds of changes both leave alone."""
    both: list[Stretch] = []
    index: i32 = 0
    for first in earlier:
        while True:
            second = later[index]
            start, end = max(first.start + first.shift, second.start), min(first.new_end(), second.end)
            if start < end:
                both.append(
                    Stretch(start - first.shift, end if end == NEVER else end - first.shift, first.shift + second.shift)
                )
            if second.end >= first.new_end():
                break
            index += 1
    if len(both) <= _MOST_STRETCHES:
        return both
    longest = sorted(both, key=lambda stretch: stretch.start - stretch.end)[:_MOST_STRETCHES]
    return sorted(longest, key=lambda stretch: stretch.start)


@final
class Donor:
    """An old tree, and where its text lies in the new one. Only the reparse that made it moves its cursor."""

    def __init__(self, language: Grammar, root: Green, text: SourceText, stretches: list[Stretch], age: i32) -> None:
        self.language = language
        self.root = root
        self.text = text
        self.stretches = stretches
        self.age = age
        self.index: i32 = 0
        self.cursor = Cursor(root, language.opaque_kinds)
        self.given: i32 = 0  # Characters, in whole nodes.

    def after(self, later: list[Stretch]) -> Donor:
        return Donor(self.language, self.root, self.text, composed(self.stretches, later), self.age + 1)

    def stretch_for(self, position: i32) -> Stretch:
        """The first stretch that ends after a position in the new text."""
        stretches = self.stretches
        index = self.index
        while index > 0 and position < stretches[index - 1].new_end():
            index -= 1
        while position >= stretches[index].new_end():
            index += 1
        self.index = index
        return stretches[index]

    def clean_end(self, stretch: Stretch) -> i32:
        if stretch.clean_end < 0:
            opaque_kinds = self.language.opaque_kinds
            reach = self.language.lookbehind(self.text.slice(stretch.end - LEXER_LOOKAHEAD, stretch.end))
            leaf, start = leaf_at(self.root, max(stretch.end - max(reach, 1), 0), opaque_kinds)
            # A token that is never closed sees past the end of a line.
            ends_soundly = reach == 0 and start + leaf.width == stretch.end and not leaf.flags & HAS_PROBLEMS
            stretch.clean_end = stretch.end if ends_soundly and leaf.kind != END_OF_FILE else start
        return stretch.clean_end


def shelf_after(last: Donor, shelved: list[Donor], is_displaced: bool, is_mended: bool) -> list[Donor]:
    """The trees to keep at hand. A tree that has mended the new one is in it again, and is dropped."""
    kept = [donor for donor in shelved if donor.age < SHELF_LIFE and not (is_mended and donor.given > _MENDING)]
    return [last, *kept][:MOST_SHELVED] if is_displaced else kept
