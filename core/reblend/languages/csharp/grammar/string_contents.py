# compiled
"""Keeps the parts of a very long interpolated string in passages, and puts back those that were cut from its text."""

from __future__ import annotations

from typing import final

from mypy_extensions import i32

from reblend.green.elements import Green
from reblend.green.lists import make_list
from reblend.languages.csharp.lexing.holes import CutNeededError
from reblend.languages.csharp.lexing.interpolated import Hole
from reblend.parsing.parser import Parser
from reblend.parsing.passages import is_long_enough
from reblend.parsing.records import NESTING_LIMIT
from reblend.text.abridgement import Abridgement, Cut


@final
class _Parts:
    """Text and interpolations, from the end of one hole to the end of another, and what their parse depended on."""

    def __init__(self, items: Green, context: i32, nesting: i32) -> None:
        self.items = items
        self.context = context
        self.nesting = nesting


@final
class Contents:
    """Follows the parts that are pushed for the string at `origin`."""

    def __init__(self, p: Parser, origin: i32, abridged: Abridgement | None) -> None:
        self.p = p
        self.origin = origin
        self.abridged = abridged
        self.setting = ""  # Of the passage that is being gathered, if there is one.
        self.start: i32 = 0
        self.base: i32 = 0

    def break_off(self) -> None:
        self.setting = ""

    def after(self, hole: Hole) -> None:
        """Called once its interpolation is pushed."""
        if not hole.setting:
            return
        p, abridged = self.p, self.abridged
        end = self.origin + hole.end if abridged is None else abridged.position(hole.end - 1) + 1
        first = 0 if abridged is None else abridged.cuts_up_to(hole.end - 1)
        cuts = [] if abridged is None else abridged.cuts[first : abridged.cuts_up_to(hole.end)]
        if self.setting == hole.setting:
            if not cuts and not is_long_enough(self.start, end, self.origin):
                return
            items = make_list(p.stack[self.base : p.top])
            assert items is not None
            self._keep(Cut(self.start, end, "", self.setting, _Parts(items, p.context, p.deepest - p.depth)))
        for cut in cuts:
            parts = cut.parsed
            if not isinstance(parts, _Parts) or parts.context != p.context or p.depth + parts.nesting > NESTING_LIMIT:
                raise CutNeededError
            p.push(parts.items)
            p.deepest = max(p.deepest, p.depth + parts.nesting)
            self._keep(cut)
            end = cut.end
        self.setting, self.start, self.base = hole.setting, end, p.top

    def _keep(self, passage: Cut) -> None:
        if self.p.passages is not None:
            self.p.passages.add(passage)
