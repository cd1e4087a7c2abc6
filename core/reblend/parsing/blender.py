# compiled
"""Supplies a reparse with tokens and runs of list items from the old tree, and lexes the rest.

docs/architecture.md states the four rules under which an old element is taken.
"""

from __future__ import annotations

from typing import Final, final

from mypy_extensions import i32

from reblend.green.elements import (
    CHANGES_LEXER_STATE,
    CONTEXT_MASK,
    END_OF_FILE,
    IS_SYNTHETIC,
    IS_TOKEN,
    LIST,
    LOOKAHEAD_MASK,
    LOOKAHEAD_SHIFT,
    NESTING_MASK,
    NESTING_SHIFT,
    NO_KIND,
    UNREUSABLE,
    Green,
    Token,
    TokenDetail,
    Trivia,
)
from reblend.green.language import Lexer
from reblend.parsing.cursor import Cursor, state_after, state_before
from reblend.parsing.grammar import Grammar
from reblend.text.source import SourceText
from reblend_diffing import TextChange

NEVER: Final = 0x7FFFFFFF
LEXER_LOOKAHEAD: Final = 16  # No lexer may look further past a token.
ASSUMED_NESTING: Final = 12  # A node that records no nesting has at most this much.
_FIRST_WINDOW: Final = 256


def recorded_lookahead(flags: i32) -> i32:
    """How many characters past a node its parse may have seen, where that was more than one token."""
    exponent = (flags & LOOKAHEAD_MASK) >> LOOKAHEAD_SHIFT
    return 0 if exponent == 0 else 1 << exponent


def recorded_nesting(flags: i32) -> i32:
    return max((flags & NESTING_MASK) >> NESTING_SHIFT, ASSUMED_NESTING)


@final
class Stretch:
    """Text between two changes. `start`, `end` and `clean_end` are offsets in the old text."""

    def __init__(self, start: i32, end: i32, shift: i32) -> None:
        self.start = start
        self.end = end
        self.shift = shift
        # Where the first token starts whose lexing saw the next change; -1 until it is needed.
        self.clean_end: i32 = NEVER if end == NEVER else -1


def stretches_between(changes: list[TextChange]) -> list[Stretch]:
    stretches: list[Stretch] = []
    start: i32 = 0
    shift: i32 = 0
    for change in changes:
        if change.start > start:
            stretches.append(Stretch(start, change.start, shift))
        start = change.end
        shift += len(change.new_text) - (change.end - change.start)
    stretches.append(Stretch(start, NEVER, shift))
    return stretches


@final
class Request:
    """The kind of list items that the parser could use now."""

    def __init__(self, places: frozenset[int], context: i32, refused_flags: i32, nesting_room: i32) -> None:
        self.places = places
        self.context = context
        self.refused_flags = refused_flags
        self.nesting_room = nesting_room


def _refusal(part: Green, end: i32, clean_end: i32, seen_end: i32, request: Request) -> str:
    """The name of the rule that keeps an old part from being reused, or "" if none does."""
    flags = part.flags
    if flags & UNREUSABLE:
        return "recovery"
    if flags & IS_TOKEN:
        return "" if end <= clean_end else "lookahead"
    # Every node may have looked at the token after it, so that one must be clean too.
    if end >= clean_end or recorded_lookahead(flags) > seen_end - end:
        return "lookahead"
    if flags & CONTEXT_MASK != request.context or flags & request.refused_flags:
        return "context"
    return "" if recorded_nesting(flags) <= request.nesting_room else "nesting"


@final
class Blender:
    def __init__(
        self,
        language: Grammar,
        lexer: Lexer,
        old_root: Green,
        old_text: SourceText,
        new_text: SourceText,
        changes: list[TextChange],
    ) -> None:
        self.language = language
        self.lexer = lexer
        self.initial_state = lexer.state
        self.old_text = old_text
        self.new_text = new_text
        self.old_root = old_root
        self.stretches = stretches_between(changes)
        self.stretch_index: i32 = 0
        self.token_cursor = Cursor(old_root, language.opaque_kinds)
        self.node_cursor = Cursor(old_root, language.opaque_kinds)
        self.frontier: i32 = 0  # The end of the tokens supplied so far.
        self.taken: list[int] = []  # Starts and ends, in turn, of the new text that was not lexed.
        self.tokens_lexed = 0
        # When someone wants an explanation: why the old item with this start and width was refused.
        self.refusals: dict[tuple[int, int], str] | None = None
        self.run_ends: list[Green] = []

    def _stretch_for(self, position: i32) -> Stretch:
        """The first stretch that ends after a position in the new text."""
        stretches = self.stretches
        index = self.stretch_index
        while index > 0 and position < stretches[index].start + stretches[index].shift:
            index -= 1
        while position - stretches[index].shift >= stretches[index].end:
            index += 1
        self.stretch_index = index
        return stretches[index]

    def clean_end(self, stretch: Stretch) -> i32:
        if stretch.clean_end < 0:
            before = self.old_text.slice(stretch.end - LEXER_LOOKAHEAD, stretch.end)
            cursor = Cursor(self.old_root, self.language.opaque_kinds)
            cursor.leaf_holding(max(stretch.end - self.language.lookbehind(before), 0))
            stretch.clean_end = cursor.frame.child_start
        return stretch.clean_end

    def supply(self, tokens: list[Token]) -> None:
        """Appends at least one token."""
        stretch = self._stretch_for(self.frontier)
        stretch_start = stretch.start + stretch.shift
        token = self._old_token(stretch) if self.frontier >= stretch_start else None
        if token is None:
            self._lex(tokens, stretch_start)
            return
        if token.flags & CHANGES_LEXER_STATE:
            self.lexer.state = state_after(token)
        self._take(token.width)
        tokens.append(token)

    def _old_token(self, stretch: Stretch) -> Token | None:
        offset = self.frontier - stretch.shift
        cursor = self.token_cursor
        token = cursor.leaf_holding(offset)
        if not isinstance(token, Token) or cursor.frame.child_start != offset:
            return None
        if token.flags & (UNREUSABLE | IS_SYNTHETIC) or offset + token.width > self.clean_end(stretch):
            return None
        if token.flags & CHANGES_LEXER_STATE:
            return token if state_before(token) == self.lexer.state else None
        if token.kind == END_OF_FILE and cursor.lexer_state(self.initial_state) != self.lexer.state:
            return None
        return token

    def _take(self, width: i32) -> None:
        taken = self.taken
        if taken and taken[-1] == self.frontier:
            taken.pop()
        else:
            taken.append(self.frontier)
        self.frontier += width
        taken.append(self.frontier)

    def _lex(self, tokens: list[Token], until: i32) -> None:
        """Lexes one token, and on up to `until`, from a window that grows only when a token needs it."""
        lexer = self.lexer
        size: i32 = max(until - self.frontier, 0) + _FIRST_WINDOW
        if max(self.frontier - 1, 0) < lexer.origin or max(self.frontier + 1, until) > lexer.origin + lexer.length:
            self._open_window(size)
        while True:
            lexer.index = self.frontier - lexer.origin
            state = lexer.state
            token = lexer.next_token()
            if lexer.index + LEXER_LOOKAHEAD > lexer.length and lexer.origin + lexer.length < self.new_text.length:
                lexer.state = state
                # A token this long is likely to run on, and lexing it many times would cost more than a copy.
                size = self.new_text.length if size > 16 * _FIRST_WINDOW else 8 * size
                self._open_window(size)
                continue
            tokens.append(token)
            self.tokens_lexed += 1
            self.frontier += token.width
            if self.frontier >= until or token.kind == END_OF_FILE:
                return

    def _open_window(self, size: i32) -> None:
        # One character before the frontier tells the lexer whether it is at the start of a line.
        start = max(self.frontier - 1, 0)
        self.lexer.open(self.new_text.slice(start, start + size + 1), start)

    def forget(self, tokens: list[Token], index: i32, position: i32) -> None:
        """Withdraws the tokens from `index` on, of which the first starts at `position`."""
        self.lexer.state = self._state_at(tokens, index)
        del tokens[index:]
        self.frontier = position
        taken = self.taken
        while taken and taken[-1] > position:
            taken.pop()
            if taken[-1] < position:
                taken.append(position)
            else:
                taken.pop()

    def _state_at(self, tokens: list[Token], index: i32) -> object:
        for ahead in range(index, len(tokens)):
            if tokens[ahead].flags & CHANGES_LEXER_STATE:
                return state_before(tokens[ahead])
        return self.lexer.state

    def take_run(self, tokens: list[Token], index: i32, position: i32, request: Request) -> list[Green]:
        """The longest run of old list items and pieces that is proved to lie at `position`.

        One stand-in token replaces the run's tokens in `tokens`.
        """
        run: list[Green] = []
        stretch = self._stretch_for(position)
        offset = position - stretch.shift
        part = self._list_part_at(offset, request.places) if offset >= stretch.start else None
        if part is None:
            return run
        cursor = self.node_cursor
        state = self._state_at(tokens, index)
        clean_end = self.clean_end(stretch)
        seen_end = stretch.end
        if self.old_root.flags & CHANGES_LEXER_STATE and cursor.lexer_state(self.initial_state) != state:
            # Under another state the next directive may read differently, just as if it had been edited.
            seen_end = min(seen_end, cursor.next_state_change(NEVER))
            clean_end = min(clean_end, seen_end)
        end = offset
        while part is not None:
            refusal = _refusal(part, end + part.width, clean_end, seen_end, request)
            if not refusal:
                run.append(part)
                end += part.width
                part = cursor.next_in_list(part)
            elif part.kind == LIST:
                cursor.enter(part)
                part = part.slot(0)
            else:
                if self.refusals is not None:
                    self.refusals[end, part.width] = (
                        "lexer-state" if refusal == "lookahead" and seen_end < stretch.end else refusal
                    )
                break
        if run:
            self.forget(tokens, index, position)
            tokens.append(self._stand_in(run, end - offset))
            self._take(end - offset)
        return run

    def _list_part_at(self, offset: i32, places: frozenset[int]) -> Green | None:
        """The largest part of a list in one of `places` that starts at `offset` with a node."""
        cursor = self.node_cursor
        cursor.rise_above(offset)
        while True:
            child = cursor.child_holding(offset)
            if child is None:
                return None
            if cursor.frame.child_start == offset and cursor.frame.child_place() in places:
                item: Green | None = child
                while item is not None and item.kind == LIST:
                    item = item.slot(0)
                return None if item is None or item.flags & IS_TOKEN else child
            if not cursor.can_enter(child):
                return None
            cursor.enter(child)

    def _stand_in(self, run: list[Green], width: i32) -> Token:
        """A token as wide as the run, which moves the lexer's state like it. Its key leads to the run's end."""
        token = Token(NO_KIND, 0, len(self.run_ends), "", 0, 0, None)
        self.run_ends.append(run[-1])
        token.width = width
        for part in reversed(run):
            if part.flags & CHANGES_LEXER_STATE:
                change = Trivia(NO_KIND, "", None, self.lexer.state, state_after(part))
                token.flags |= CHANGES_LEXER_STATE
                token.detail = TokenDetail((change,), (), ())
                self.lexer.state = change.after
                break
        return token
