# compiled
"""Passages are ranges that a long token holds, and that need not be read again while their setting is the same.

They are known from the parse that last read them, or else found in an old tree.
"""

from __future__ import annotations

from typing import Final, final

from mypy_extensions import i32

from reblend.parsing.donors import NEVER, SHELF_LIFE, Donor, Stretch, composed
from reblend.text.abridgement import Cut

SHORTEST: Final = 256
LONG_ENOUGH: Final = 16384  # An edit inside a passage has it read again.
_WORTH_A_WALK: Final = 4096
_SAMPLE: Final = 8192  # The old tree with the most passages in so many characters is asked for the rest.


def is_long_enough(start: i32, end: i32, origin: i32) -> bool:
    """Passages near the token's start are short, since the caret is likely there."""
    return end - start >= max(min(start - origin, LONG_ENOUGH), SHORTEST)


@final
class KnownPassages:
    """Those of an earlier text, in order, and where that text lies now."""

    def __init__(self, passages: list[Cut], stretches: list[Stretch], age: i32) -> None:
        self.passages = passages
        self.stretches = stretches
        self.age = age

    def after(self, later: list[Stretch]) -> KnownPassages | None:
        if self.age >= SHELF_LIFE:
            return None
        return KnownPassages(self.passages, composed(self.stretches, later), self.age + 1)

    def between(self, start: i32, end: i32) -> list[Cut]:
        cuts: list[Cut] = []
        index: i32 = 0
        for stretch in self.stretches:
            while index < len(self.passages) and self.passages[index].end <= stretch.end:
                passage = self.passages[index]
                if passage.start >= max(stretch.start, start - stretch.shift) and passage.end + stretch.shift <= end:
                    cuts.append(passage.moved(stretch.shift))
                index += 1
        return cuts


@final
class Passages:
    """Those of one parse."""

    def __init__(self, known: KnownPassages | None, donors: list[Donor]) -> None:
        self.known = known
        self.donors = donors
        self.read: list[Cut] = []

    def add(self, passage: Cut) -> None:
        """A guess may have read the same text before."""
        if not self.read or self.read[-1].end <= passage.start:
            self.read.append(passage)

    def handed_on(self) -> KnownPassages | None:
        return KnownPassages(self.read, [Stretch(0, NEVER, 0)], 0) if self.read else self.known

    def cuts_between(self, start: i32, end: i32, wrong: list[Cut], hopeless: str) -> list[Cut]:
        """None is for the `hopeless` setting, or from where a wrong one came: the trees, or parts in one setting."""
        settings = [hopeless, *[cut.setting for cut in wrong if cut.parsed is not None]]
        known = [] if self.known is None else self.known.between(start, end)
        known = [cut for cut in known if cut.setting not in settings]
        if hopeless or any(cut.setting and cut.parsed is None for cut in wrong):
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
        best: Donor | None = None
        most: i32 = -1
        for donor in self.donors:
            covered: i32 = 0
            for cut in _in_tree(donor, start, min(end, start + _SAMPLE)):
                covered += cut.end - cut.start
            if covered > most:
                best, most = donor, covered
        if best is not None:
            cuts += _in_tree(best, start, end)


def _in_tree(donor: Donor, start: i32, end: i32) -> list[Cut]:
    found: list[Cut] = []
    for stretch in donor.stretches:
        low, high = max(start - stretch.shift, stretch.start), min(end - stretch.shift, stretch.end)
        if low < high:
            found += donor.language.passages_in(donor.root, low, high)
    return KnownPassages(found, donor.stretches, 0).between(start, end)
