# compiled
"""Finds the lines of code that a lexer can skip inside a hole of an interpolated string.

A hole that has lost its `}` takes in the rest of the file. Some whole lines are *balanced* if their tokens have no
errors or directives, their brackets match, and no colon lies outside those brackets. Nothing in them can end the hole
or give it an error, so they make a skippable span (see `parsing/skippable_spans.py`). A whole method is typical.
"""

from __future__ import annotations

from typing import Final, final

from mypy_extensions import i32

from reblend.green.edges import edge_token, push_children
from reblend.green.elements import INHERITED, Green, Token
from reblend.green.schema import KindSet, KindTable
from reblend.languages.csharp.generated import kinds as k
from reblend.languages.csharp.lexing.interpolated import IN_CODE
from reblend.languages.csharp.syntax_facts import kinds_spelt
from reblend.parsing.records import recorded_nesting
from reblend.parsing.skippable_spans import LONG_ENOUGH, SHORTEST, is_long_enough
from reblend.text.elision import Cut

# A hole adds a level to the strings in it, so code that may be near the nesting limit is never skipped.
_DEEPEST_NODE: Final = 250
_LONGEST_STRING: Final = 1000
_CLOSER_OF: Final = KindTable(
    {
        k.OPEN_PAREN_TOKEN: k.CLOSE_PAREN_TOKEN,
        k.OPEN_BRACKET_TOKEN: k.CLOSE_BRACKET_TOKEN,
        k.OPEN_BRACE_TOKEN: k.CLOSE_BRACE_TOKEN,
    }
)
_CLOSERS: Final = kinds_spelt(") ] }")
_BRACKETED: Final = KindSet(
    k.BLOCK, k.PARAMETER_LIST, k.ARGUMENT_LIST, k.ATTRIBUTE_LIST, k.ACCESSOR_LIST, k.INTERPOLATED_STRING_EXPRESSION
)


@final
class _BracketLevel:
    """The span of balanced lines so far inside one pair of brackets. `start` is -1 if there is none."""

    def __init__(self, closer: i32) -> None:
        self.closer = closer
        self.start: i32 = -1
        self.end: i32 = -1


@final
class BalancedLineFinder:
    """Collects balanced spans. Call `token` and `line` in the order of the text, and then `skippable_spans`."""

    def __init__(self, origin: i32) -> None:
        self.origin = origin
        self.level = _BracketLevel(k.NONE)
        self.outer: list[_BracketLevel] = []
        self.found: list[tuple[int, int]] = []  # With negated ends, so that the outer of two sorts first.

    def line(self, position: i32) -> None:
        """Notes that a line starts here."""
        level = self.level
        level.end = position
        if is_long_enough(level.start, position, self.origin):
            self._finish(level)
        if level.start < 0 and position >= self.origin + SHORTEST:  # The parser may look at what is nearer.
            level.start = position

    def skippable(self, start: i32, end: i32) -> None:
        """Notes a span that is already known to be balanced. Only a short one may become part of a longer one."""
        if end - start >= LONG_ENOUGH // 2:
            self.end_all_spans()
            self.line(start)
            self.line(end)
            self.end_all_spans()
        self.line(end)

    def token(self, token: Token) -> None:
        kind = token.kind
        if token.flags & INHERITED or (kind == k.INTERPOLATED_STRING_TOKEN and token.width > _LONGEST_STRING):
            self.end_all_spans()
        elif _CLOSER_OF.get(kind):
            self.outer.append(self.level)
            self.level = _BracketLevel(_CLOSER_OF.get(kind))
        elif kind == self.level.closer:
            self._finish(self.level)
            self.level = self.outer.pop()
        elif _CLOSERS.has(kind):
            self.end_all_spans()
        elif kind == k.COLON_TOKEN or kind == k.COLON_COLON_TOKEN:
            self._finish(self.level)

    def end_all_spans(self) -> None:
        """Ends the open span at each level of brackets, because what comes next may not be skipped."""
        self._finish(self.level)
        while self.outer:
            self.level = self.outer.pop()
            self._finish(self.level)

    def _finish(self, level: _BracketLevel) -> None:
        if level.start >= 0 and level.end - level.start >= SHORTEST:
            self.found.append((level.start, -level.end))
        level.start = -1

    def skippable_spans(self) -> list[Cut]:
        """The outermost spans that were found, in order."""
        self.end_all_spans()
        skippable_spans: list[Cut] = []
        for start, negated_end in sorted(self.found):
            if not skippable_spans or start >= skippable_spans[-1].end:
                skippable_spans.append(Cut(start, -negated_end, "", IN_CODE))
        return skippable_spans


def skippable_spans_in(root: Green, start: i32, end: i32) -> list[Cut]:
    """The balanced spans between two offsets of a tree. Bracketed nodes without errors need not be entered."""
    finder = BalancedLineFinder(start)
    pending: list[Green] = [root]
    position: i32 = 0
    while pending:
        green = pending.pop()
        after = position + green.width
        if after <= start or green.width == 0:
            position = after
            continue
        is_within = position >= start and after <= end
        if isinstance(green, Token):
            if after > end:
                break
            if is_within:
                finder.token(green)
        elif recorded_nesting(green.flags) > _DEEPEST_NODE:
            finder.end_all_spans()
        elif not (is_within and _BRACKETED.has(green.kind) and not green.flags & INHERITED):
            if green.kind != k.INTERPOLATED_STRING_EXPRESSION:
                push_children(green, pending)
                continue
            finder.end_all_spans()
        last = edge_token(green, True)
        if after <= end and last is not None and last.trail > 0 and last.last_character() == "\n":
            finder.line(after)
        position = after
    return finder.skippable_spans()
