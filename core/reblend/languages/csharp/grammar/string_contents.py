# compiled
"""Lets a reparse reuse the parsed contents of a very long interpolated string.

An unclosed `$@"` takes in the rest of the file, and each method body becomes a hole. While such a string is parsed,
runs of its text and holes are recorded as skippable spans (see `parsing/skippable_spans.py`), along with their nodes.
The next reparse cuts those spans out of the text that it lexes, and the nodes are put back here.
"""

from __future__ import annotations

from typing import final

from mypy_extensions import i32

from reblend.green.elements import Green
from reblend.green.lists import make_list
from reblend.languages.csharp.lexing.holes import CutNeededError
from reblend.languages.csharp.lexing.interpolated import Hole
from reblend.parsing.parser import Parser
from reblend.parsing.records import NESTING_LIMIT
from reblend.parsing.skippable_spans import is_long_enough
from reblend.text.elision import Cut, ElidedText


@final
class _ParsedContents:
    """Text and interpolations, from the end of one hole to the end of another, and what their parse depended on."""

    def __init__(self, items: Green, context: i32, nesting: i32) -> None:
        self.items = items
        self.context = context
        self.nesting = nesting


@final
class SpanRecorder:
    """Follows the parse of the string at the offset `origin`, to record new spans and put back those that were cut."""

    def __init__(self, p: Parser, origin: i32, elided: ElidedText | None) -> None:
        self.p = p
        self.origin = origin
        self.elided = elided
        self.mode = ""  # Of the span that is being gathered, if there is one.
        self.start: i32 = 0
        self.base: i32 = 0

    def abandon_span(self) -> None:
        """Drops the span that is being gathered."""
        self.mode = ""

    def after(self, hole: Hole) -> None:
        """Call it once a hole's node is pushed. Ends a span that is long enough, and pushes what was cut after it."""
        if not hole.mode:
            return
        p, elided = self.p, self.elided
        end = self.origin + hole.end if elided is None else elided.position(hole.end - 1) + 1
        first = 0 if elided is None else elided.cuts_up_to(hole.end - 1)
        cuts = [] if elided is None else elided.cuts[first : elided.cuts_up_to(hole.end)]
        if self.mode == hole.mode:
            if not cuts and not is_long_enough(self.start, end, self.origin):
                return
            items = make_list(p.stack[self.base : p.top])
            assert items is not None
            self._keep(Cut(self.start, end, "", self.mode, _ParsedContents(items, p.context, p.deepest - p.depth)))
        for cut in cuts:
            parts = cut.parsed
            if (
                not isinstance(parts, _ParsedContents)
                or parts.context != p.context
                or p.depth + parts.nesting > NESTING_LIMIT
            ):
                raise CutNeededError
            p.push(parts.items)
            p.deepest = max(p.deepest, p.depth + parts.nesting)
            self._keep(cut)
            end = cut.end
        self.mode, self.start, self.base = hole.mode, end, p.top

    def _keep(self, skippable: Cut) -> None:
        if self.p.skippable_spans is not None:
            self.p.skippable_spans.add(skippable)
