# compiled
"""A text with long ranges cut out, for a lexer that would only pass over them. `parsing/elided_lexing.py` uses it.

    source    /* one two three four */
    cut              ^^^^^^^^^^
    elided    /* one four */

A *position* is an offset in the source, and an *index* is one in the elided text.
"""

from __future__ import annotations

from typing import final

from mypy_extensions import i32

from reblend.text.source import Excerpt, SourceText


@final
class Cut:
    """A range of the source that is left out. There are two kinds.

    A plain cut lacks `delimiter`, the text that would end the comment or string around it, and a line break follows it.
    A cut with a `mode` is a *skippable span*, which `parsing/skippable_spans.py` describes.
    """

    def __init__(self, start: i32, end: i32, delimiter: str = "", mode: str = "", parsed: object = None) -> None:
        self.start = start
        self.end = end
        self.delimiter = delimiter
        self.mode = mode
        self.parsed = parsed  # What the grammar made of this range before, if it needs that.

    def moved(self, shift: i32) -> Cut:
        return Cut(self.start + shift, self.end + shift, self.delimiter, self.mode, self.parsed)


@final
class ElidedText:
    """`text` is the source from `start` to `end`, less the cuts."""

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
        """How many cuts were made at or before an index."""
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
        """The position of the character at `index`. It lies after any cut that was made there."""
        count = self.cuts_up_to(index)
        return self.start + index if count == 0 else self.cuts[count - 1].end + index - self.indexes[count - 1]

    def excerpt(self, start: i32, end: i32) -> Excerpt | None:
        """The source between two indexes, or None if nothing was cut from it."""
        low, high = self.position(start), self.position(end)
        return None if high - low == end - start else self.source.excerpt(low, high)

    def part(self, start: i32, end: i32) -> ElidedText:
        """The elided text between two indexes."""
        cuts = self.cuts[self.cuts_up_to(start) : self.cuts_up_to(end)]
        return ElidedText(self.source, self.position(start), self.position(end), cuts)
