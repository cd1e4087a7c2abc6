# compiled
"""Passages are ranges that a long token holds, and that need not be read again while their setting is the same.

They are known from the parse that last read them, or else found in an old tree.
"""

from __future__ import annotations

from typing import Final, final

from mypy_extensions import i32

from reblend.parsing.old_trees import RETENTION_EDITS, UNBOUNDED, OldTree, UnchangedRange, composed
from reblend.text.elision import Cut

SHORTEST: Final = 256
LONG_ENOUGH: Final = 16384  # An edit inside a passage has it read again.
_WORTH_A_WALK: Final = 4096
_SAMPLE: Final = 8192  # The old tree with the most passages in so many characters is asked for the rest.


def is_long_enough(start: i32, end: i32, origin: i32) -> bool:
    """Passages near the token's start are short, since the caret is likely there."""
    return end - start >= max(min(start - origin, LONG_ENOUGH), SHORTEST)


@final
class EarlierSpans:
    """Those of an earlier text, in order, and where that text lies now."""

    def __init__(self, skippable_spans: list[Cut], ranges: list[UnchangedRange], age: i32) -> None:
        self.skippable_spans = skippable_spans
        self.ranges = ranges
        self.age = age

    def after(self, later: list[UnchangedRange]) -> EarlierSpans | None:
        if self.age >= RETENTION_EDITS:
            return None
        return EarlierSpans(self.skippable_spans, composed(self.ranges, later), self.age + 1)

    def between(self, start: i32, end: i32) -> list[Cut]:
        cuts: list[Cut] = []
        index: i32 = 0
        for unchanged in self.ranges:
            while index < len(self.skippable_spans) and self.skippable_spans[index].end <= unchanged.end:
                skippable = self.skippable_spans[index]
                if (
                    skippable.start >= max(unchanged.start, start - unchanged.shift)
                    and skippable.end + unchanged.shift <= end
                ):
                    cuts.append(skippable.moved(unchanged.shift))
                index += 1
        return cuts


@final
class SkippableSpans:
    """Those of one parse."""

    def __init__(self, known: EarlierSpans | None, old_trees: list[OldTree]) -> None:
        self.known = known
        self.old_trees = old_trees
        self.read: list[Cut] = []

    def add(self, skippable: Cut) -> None:
        """A guess may have read the same text before."""
        if not self.read or self.read[-1].end <= skippable.start:
            self.read.append(skippable)

    def for_next_parse(self) -> EarlierSpans | None:
        return EarlierSpans(self.read, [UnchangedRange(0, UNBOUNDED, 0)], 0) if self.read else self.known

    def cuts_between(self, start: i32, end: i32, wrong: list[Cut], excluded_mode: str) -> list[Cut]:
        """The spans to try as cuts between two offsets, in order."""
        excluded_modes = [excluded_mode, *[cut.mode for cut in wrong if cut.parsed is not None]]
        known = [] if self.known is None else self.known.between(start, end)
        known = [cut for cut in known if cut.mode not in excluded_modes]
        if excluded_mode or any(cut.mode and cut.parsed is None for cut in wrong):
            return known
        cuts: list[Cut] = []
        for cut in known:
            self._add_from_trees(start, cut.start, cuts)
            cuts.append(cut)
            start = cut.end
        self._add_from_trees(start, end, cuts)
        return cuts

    def _add_from_trees(self, start: i32, end: i32, cuts: list[Cut]) -> None:
        if end - start < _WORTH_A_WALK:
            return
        best: OldTree | None = None
        most: i32 = -1
        for old_tree in self.old_trees:
            covered: i32 = 0
            for cut in _in_tree(old_tree, start, min(end, start + _SAMPLE)):
                covered += cut.end - cut.start
            if covered > most:
                best, most = old_tree, covered
        if best is not None:
            cuts += _in_tree(best, start, end)


def _in_tree(old_tree: OldTree, start: i32, end: i32) -> list[Cut]:
    found: list[Cut] = []
    for unchanged in old_tree.ranges:
        low, high = max(start - unchanged.shift, unchanged.start), min(end - unchanged.shift, unchanged.end)
        if low < high:
            found += old_tree.language.skippable_spans_in(old_tree.root, low, high)
    return EarlierSpans(found, old_tree.ranges, 0).between(start, end)
