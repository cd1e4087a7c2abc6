# compiled
"""Remembers the parts of a long interpolated string that need not be read again.

Deleting the `}` of `$"{x}"` can turn the rest of a file into one token. No search for a delimiter finds its end, since
the lexer has to match brackets. But lines whose brackets all match cannot end it, so they can be cut out of the text
that is lexed (see `elided_lexing.py`).

A *skippable span* is a `Cut` for such a range. Its *mode* names the state of the lexer in which it can be skipped, such
as "in the code of an interpolation". Spans are remembered from the parse that last read their text, or else found in an
old tree by `Grammar.skippable_spans_in`.
"""

from __future__ import annotations

from typing import Final, final

from mypy_extensions import i32

from reblend.parsing.old_trees import RETENTION_EDITS, UNBOUNDED, OldTree, UnchangedRange, composed
from reblend.text.elision import Cut

SHORTEST: Final = 256
LONG_ENOUGH: Final = 16384  # Spans stay short, since an edit inside one has all of it read again.
_WORTH_A_WALK: Final = 4096  # A shorter range is lexed sooner than looked up in a tree.
_SAMPLE: Final = 8192  # So many characters are tried in each old tree, to choose one.


def is_long_enough(start: i32, end: i32, origin: i32) -> bool:
    """Whether to end a span here. Spans near `origin`, the token's start, are kept short: the caret is likely there."""
    return end - start >= max(min(start - origin, LONG_ENOUGH), SHORTEST)


@final
class EarlierSpans:
    """The spans of an earlier text, in order, and the ranges of that text which are still unchanged."""

    def __init__(self, skippable_spans: list[Cut], ranges: list[UnchangedRange], age: i32) -> None:
        self.skippable_spans = skippable_spans
        self.ranges = ranges
        self.age = age

    def after(self, later: list[UnchangedRange]) -> EarlierSpans | None:
        """The same spans one edit later, or None once they are too old to keep."""
        if self.age >= RETENTION_EDITS:
            return None
        return EarlierSpans(self.skippable_spans, composed(self.ranges, later), self.age + 1)

    def between(self, start: i32, end: i32) -> list[Cut]:
        """The unchanged spans that lie between two offsets of the new text, moved to their new offsets."""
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
    """The spans that one parse can use, from earlier parses and old trees, and those that it finds itself."""

    def __init__(self, known: EarlierSpans | None, old_trees: list[OldTree]) -> None:
        self.known = known
        self.old_trees = old_trees
        self.read: list[Cut] = []

    def add(self, skippable: Cut) -> None:
        """Notes a span that this parse has read, unless speculation has already noted that text."""
        if not self.read or self.read[-1].end <= skippable.start:
            self.read.append(skippable)

    def for_next_parse(self) -> EarlierSpans | None:
        """The spans that this parse read or, if there were none, those that it was given."""
        return EarlierSpans(self.read, [UnchangedRange(0, UNBOUNDED, 0)], 0) if self.read else self.known

    def cuts_between(self, start: i32, end: i32, wrong: list[Cut], excluded_mode: str) -> list[Cut]:
        """The spans to try as cuts between two offsets, in order.

        It leaves out spans in `excluded_mode`, and in the mode of any `wrong` cut that had parsed contents. It asks the
        old trees to fill the gaps, unless a mode is excluded or a span without such contents has proved wrong.
        """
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
        """Appends the spans of the old tree that covers most of the range's beginning."""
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
