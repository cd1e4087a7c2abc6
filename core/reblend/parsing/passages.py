# compiled
"""Passages are ranges of balanced code, which an open interpolation swallows without having to read them.

They are known from the parse that last skipped them, or else found in an old tree.
"""

from __future__ import annotations

from typing import Final, final

from mypy_extensions import i32

from reblend.parsing.donors import NEVER, SHELF_LIFE, Donor, Stretch, composed
from reblend.text.abridgement import BALANCED, Cut

_WORTH_A_WALK: Final = 4096
_SAMPLE: Final = 8192  # The old tree with the most passages in so many characters is asked for the rest.


@final
class KnownPassages:
    """Their starts and ends, in turn, in an earlier text, and where that text lies now."""

    def __init__(self, bounds: list[int], stretches: list[Stretch], age: i32) -> None:
        self.bounds = bounds
        self.stretches = stretches
        self.age = age

    def after(self, later: list[Stretch]) -> KnownPassages | None:
        if self.age >= SHELF_LIFE:
            return None
        return KnownPassages(self.bounds, composed(self.stretches, later), self.age + 1)

    def between(self, start: i32, end: i32) -> list[Cut]:
        cuts: list[Cut] = []
        index: i32 = 0
        for stretch in self.stretches:
            while index < len(self.bounds) and self.bounds[index + 1] <= stretch.end:
                low: i32 = self.bounds[index]
                high: i32 = self.bounds[index + 1]
                if low >= stretch.start and low + stretch.shift >= start and high + stretch.shift <= end:
                    cuts.append(Cut(low + stretch.shift, high + stretch.shift, BALANCED))
                index += 2
        return cuts


@final
class Passages:
    """Those of one parse."""

    def __init__(self, known: KnownPassages | None, donors: list[Donor]) -> None:
        self.known = known
        self.donors = donors
        self.skipped: list[int] = []

    def add(self, bounds: list[int]) -> None:
        """A guess may have skipped the same text before."""
        if bounds and (not self.skipped or self.skipped[-1] <= bounds[0]):
            self.skipped += bounds

    def handed_on(self) -> KnownPassages | None:
        return KnownPassages(self.skipped, [Stretch(0, NEVER, 0)], 0) if self.skipped else self.known

    def cuts_between(self, start: i32, end: i32) -> list[Cut]:
        cuts: list[Cut] = []
        for known in [] if self.known is None else self.known.between(start, end):
            self._add_from_trees(start, known.start, cuts)
            cuts.append(known)
            start = known.end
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
    bounds: list[int] = []
    for stretch in donor.stretches:
        low, high = max(start - stretch.shift, stretch.start), min(end - stretch.shift, stretch.end)
        if low < high:
            bounds += donor.language.passages_in(donor.root, low, high)
    return KnownPassages(bounds, donor.stretches, 0).between(start, end)
