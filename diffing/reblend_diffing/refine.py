# compiled
"""Splits the differing region of two texts into separate changes by matching lines.

An *anchor* is a few whole lines of the old region, and a *probe* is a search for one in the new region. A match cuts
the region in two, and each half is trimmed and cut again. All reading is done by string comparison and search, so the
interpreter's share of the work grows with the number of changes and not with the text.
"""

from __future__ import annotations

from collections import deque
from typing import Final

from reblend_diffing.changes import TextChange
from reblend_diffing.prefix_suffix import trimmed

_PROBES_IN_SIXTEENTHS: Final = (8, 4, 12, 0, 14)  # Where in the old region to take anchors, in turn.
_LONG_ANCHOR: Final = 64  # The least length of an anchor, in characters,
_SHORT_ANCHOR: Final = 8  # and the same in a region shorter than _SMALL_REGION.
_SMALL_REGION: Final = 1024
_NEARBY: Final = 2048  # The first probes search only so far from where the anchor is expected.
# The work bound: a probe costs a fixed amount plus the characters it searches, and a diff may spend this much.
_PROBE_COST: Final = 1000
_BASE_BUDGET: Final = 100_000
_BUDGET_PER_CHARACTER: Final = 4


class _LineMatcher:
    def __init__(self, old: str, new: str) -> None:
        self.old = old
        self.new = new
        self.line_end = "\n" if "\n" in old else "\r"
        self.budget = _BASE_BUDGET + _BUDGET_PER_CHARACTER * len(new)

    def cut(self, old_start: int, old_end: int, new_start: int, new_end: int) -> tuple[int, int] | None:
        """Offsets in both texts at which the same lines start. Nearby and unambiguous matches come first."""
        growth = (new_end - new_start) - (old_end - old_start)
        fallback: tuple[int, int] | None = None
        for slack in (_NEARBY, new_end - new_start):
            for sixteenths in _PROBES_IN_SIXTEENTHS:
                start, end = self._anchor(old_start + (old_end - old_start) * sixteenths // 16, old_start, old_end)
                if start < 0:
                    continue
                unmoved = new_start + start - old_start
                low = max(unmoved + min(growth, 0) - slack, new_start)
                high = min(unmoved + max(growth, 0) + slack + end - start, new_end)
                self.budget -= _PROBE_COST + max(high - low, 0)
                if self.budget < 0:
                    return fallback
                found, is_unique = self._nearest(self.old[start:end], low, min(max(unmoved, low), high), high)
                if found >= 0 and is_unique:
                    return start, found
                if found >= 0 and fallback is None:
                    fallback = start, found
            if fallback is not None or new_end - new_start <= _NEARBY:
                break
        return fallback

    def _anchor(self, near: int, region_start: int, region_end: int) -> tuple[int, int]:
        """Whole lines after `near`, with the line ends on both sides, or a start of -1."""
        length = _SHORT_ANCHOR if region_end - region_start < _SMALL_REGION else _LONG_ANCHOR
        start = self.old.find(self.line_end, near, region_end)
        end = self.old.find(self.line_end, start + length, region_end) if start >= 0 else -1
        return (start, end + 1) if end >= 0 else (-1, -1)

    def _nearest(self, anchor: str, low: int, expected: int, high: int) -> tuple[int, bool]:
        """The match between `low` and `high` that is nearest to `expected`, or -1, and whether it is the only one."""
        first = self.new.find(anchor, low, high)
        if first < 0 or self.new.find(anchor, first + 1, high) < 0:
            return first, True
        after = self.new.find(anchor, expected, high)
        before = self.new.rfind(anchor, low, min(expected + len(anchor), high))
        return (after if before < 0 or 0 <= after - expected < expected - before else before), False


def diff_lines(old: str, new: str) -> list[TextChange]:
    """The changes that turn `old` into `new`, in order, found by matching lines.

    The work is bounded in proportion to the text. Once that bound is reached, each remaining region is one change.
    """
    matcher = _LineMatcher(old, new)
    changes: list[TextChange] = []
    regions = deque([(0, len(old), 0, len(new))])
    while regions:
        old_start, old_end, new_start, new_end = regions.popleft()
        old_start, old_end, new_start, new_end = trimmed(old, old_start, old_end, new, new_start, new_end)
        can_match = min(old_end - old_start, new_end - new_start) > _SHORT_ANCHOR
        cut = matcher.cut(old_start, old_end, new_start, new_end) if can_match else None
        if cut is not None:
            regions.append((old_start, cut[0], new_start, cut[1]))
            regions.append((cut[0], old_end, cut[1], new_end))
        elif old_start < old_end or new_start < new_end:
            changes.append(TextChange(old_start, old_end, new[new_start:new_end]))
    changes.sort()
    return changes
