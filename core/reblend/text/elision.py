# compiled
"""A text with long ranges cut out, for a reader that would only pass over them."""

from __future__ import annotations

from typing import final

from mypy_extensions import i32

from reblend.text.source import Excerpt, SourceText


@final
class Cut:
    """A range of plain text that lacks `delimiter` and that a line break follows, or a passage that fits a `mode`."""

    def __init__(self, start: i32, end: i32, delimiter: str = "", mode: str = "", parsed: object = None) -> None:
        self.start = start
        self.end = end
        self.delimiter = delimiter
        self.mode = mode
        self.parsed = parsed  # What the grammar made of the passage before, if it needs that.

    def moved(self, shift: i32) -> Cut:
        return Cut(self.start + shift, self.end + shift, self.delimiter, self.mode, self.parsed)


@final
class ElidedText:
    """`text` is the source from `start` to `end`, less the cuts. An index counts in it, a position in the source."""

    def __init__(self, source: SourceText, start: i32, end: i32, cuts: list[Cut]) -> None:
        self.source = source
        self.start = start
        self.cuts = cuts
        self.indexes: list[int] = []  # Where each cut was made.
        pieces: list[str] = []
        length: i32 = 0
        for cut in cuts:
            if cut.start > start:
                pieces.append(source.slice(start, cut.start))
                length += cut.start - start
            self.indexes.append(length)
            start = cut.end
        pieces.append(source.slice(start, end))
        self.text = "".join(pieces)

    def cuts_up_to(self, index: i32) -> i32:
        low: i32 = 0
        high: i32 = len(self.indexes)
        while low < high:
            middle = (low + high) >> 1
            if self.indexes[middle] <= index:
                low = middle + 1
            else:
                high = middle
        return low

    def position(self, index: i32) -> i32:
        """Of the character at `index`, so it lies after any cut made there."""
        count = self.cuts_up_to(index)
        return self.start + index if count == 0 else self.cuts[count - 1].end + index - self.indexes[count - 1]

    def excerpt(self, start: i32, end: i32) -> Excerpt | None:
        """The whole text between two indexes, if some of it was cut."""
        low, high = self.position(start), self.position(end)
        return None if high - low == end - start else self.source.excerpt(low, high)

    def part(self, start: i32, end: i32) -> ElidedText:
        cuts = self.cuts[self.cuts_up_to(start) : self.cuts_up_to(end)]
        return ElidedText(self.source, self.position(start), self.position(end), cuts)
