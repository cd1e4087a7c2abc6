# compiled
"""Supplies a reparse with tokens and runs of list items from old trees, and lexes the rest.

docs/reuse.md states the rules under which an old element is taken.
"""

from __future__ import annotations

from typing import Final, final

from mypy_extensions import i32

from reblend.green.elements import (
    CHANGES_LEXER_STATE,
    DEPENDS_ON_PLACE,
    END_OF_FILE,
    HAS_PROBLEMS,
    IS_SYNTHETIC,
    IS_TOKEN,
    LIST,
    NO_KIND,
    Green,
    Token,
    TokenDetail,
    Trivia,
)
from reblend.green.language import Lexer
from reblend.green.lists import first_item, items_of, last_item, without_last
from reblend.parsing.abridging import abridged_token
from reblend.parsing.cursor import Cursor, state_after, state_before
from reblend.parsing.donors import Donor, Stretch
from reblend.parsing.long_tokens import LONG_TOKEN, edited_inside
from reblend.parsing.passages import Passages
from reblend.parsing.records import FIRST_CHAIN_TAG, LEXER_LOOKAHEAD, Request, recorded_lookahead, tag_of
from reblend.parsing.restating import first_misread, restated
from reblend.text.source import SourceText

_FIRST_WINDOW: Final = 256
_LONGEST_SEEK: Final = 48  # Levels. What lies deeper in a chain is parsed sooner than found.
_SHELF_FROM: Final = 48  # A reparse that needs no more tokens than this does not look on the shelf.
# Where little can be reused, looking for it must not cost more than it saves.
_BARREN_TOKENS: Final = 256
_WORTH_TAKING: Final = 64  # Characters.
_BURST: Final = 32  # Requests.


@final
class Blender:
    def __init__(
        self, lexer: Lexer, last: Donor, shelved: list[Donor], new_text: SourceText, passages: Passages
    ) -> None:
        self.lexer = lexer
        self.last = last
        self.shelved = shelved
        self.new_text = new_text
        self.passages = passages
        self.frontier: i32 = 0  # The end of the tokens supplied so far.
        self.taken: list[int] = []  # Starts and ends, in turn, of the new text that was not lexed.
        self.tokens_lexed: i32 = 0
        self.tokens_supplied: i32 = 0
        self.likely_end: i32 = 0  # Of the long old token that is lexed again.
        self.last_state_change: i32 = -1  # No later token has changed the lexer's state.
        self.is_in_other_state = False  # Whether a directive under another state has cut the present request short.
        self.barren: i32 = 0  # The tokens of unchanged text since the last run that was worth taking.
        self.vain_requests: i32 = 0
        self.quiet_until: i32 = 0
        # When someone wants an explanation: why the old item with this start and width was refused.
        self.refusals: dict[tuple[int, int], str] | None = None
        self.run_ends: list[Green] = []
        self.spines: dict[tuple[int, int], list[Green]] = {}  # Of old chains, from the top, by their start and terms.

    # Tokens

    def supply(self, tokens: list[Token]) -> None:
        """Appends at least one token."""
        known: i32 = len(tokens)
        stretch = self.last.stretch_for(self.frontier)
        stretch_start = stretch.start + stretch.shift
        if self.frontier < stretch_start:
            self._lex(tokens, stretch_start)
        else:
            is_barren = self.barren >= _BARREN_TOKENS
            if is_barren or not self._supply_old(tokens, stretch):
                self._lex(tokens, self.frontier + self.barren if is_barren else self.frontier)
            self.barren += len(tokens) - known
        self.tokens_supplied += len(tokens) - known

    def _append(self, tokens: list[Token], token: Token) -> None:
        if token.flags & CHANGES_LEXER_STATE:
            self.last_state_change = len(tokens)
        tokens.append(token)

    def _supply_old(self, tokens: list[Token], stretch: Stretch) -> bool:
        offset = self.frontier - stretch.shift
        cursor = self.last.cursor
        leaf = cursor.leaf_holding(offset, _LONGEST_SEEK)
        if leaf is None or cursor.frame.child_start != offset:
            return False
        token: Token | None = None
        if isinstance(leaf, Token) and self._is_unchanged(leaf, offset, stretch):
            token = leaf
            self._take(token.width)
        elif leaf.width >= LONG_TOKEN:
            if isinstance(leaf, Token) and not stretch.has_moved():
                token = edited_inside(self.lexer, self.last, leaf, offset, self.new_text)
            if token is None:
                self.likely_end = self.frontier + leaf.width
            else:
                self.frontier += token.width
        if token is None:
            return False
        if token.flags & CHANGES_LEXER_STATE:
            self.lexer.state = state_after(token)
        self._append(tokens, token)
        return True

    def _is_unchanged(self, token: Token, offset: i32, stretch: Stretch) -> bool:
        if token.flags & IS_SYNTHETIC or offset + token.width > self.last.clean_end(stretch):
            return False
        if token.flags & DEPENDS_ON_PLACE and stretch.has_moved():
            return False
        if token.flags & CHANGES_LEXER_STATE:
            return state_before(token) == self.lexer.state
        return token.kind != END_OF_FILE or self.lexer.may_end_with(token)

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
        known: i32 = len(tokens)
        until = min(until, self.new_text.length)
        size: i32 = max(until - self.frontier, 0) + _FIRST_WINDOW
        if max(self.frontier - 1, 0) < lexer.origin or max(self.frontier + 1, until) > lexer.origin + lexer.length:
            self._open_window(size)
        while True:
            lexer.index = self.frontier - lexer.origin
            if until - self.frontier > LEXER_LOOKAHEAD:
                lexer.add_ordinary_tokens(tokens, until - lexer.origin - LEXER_LOOKAHEAD)
                self.frontier = lexer.origin + lexer.index
            state = lexer.state
            token = lexer.next_token()
            if lexer.index + LEXER_LOOKAHEAD > lexer.length and lexer.origin + lexer.length < self.new_text.length:
                lexer.state = state
                if token.width < LONG_TOKEN:
                    likely_width = self.likely_end - self.frontier
                    is_known = token.width < likely_width < 8 * LONG_TOKEN
                    self._open_window(size + (likely_width if is_known else 8 * token.width))
                    continue
                token = abridged_token(lexer, self.new_text, self.passages, self.frontier, token, self.likely_end)
                until = 0
            self._append(tokens, token)
            self.frontier += token.width
            if self.frontier >= until or token.kind == END_OF_FILE:
                self.tokens_lexed += len(tokens) - known
                return

    def _open_window(self, size: i32) -> None:
        # One character before the frontier tells the lexer whether it is at the start of a line.
        start = max(self.frontier - 1, 0)
        self.lexer.open(self.new_text.slice(start, start + size + 1), start)

    def forget(self, tokens: list[Token], index: i32, position: i32) -> None:
        """Withdraws the tokens from `index` on, of which the first starts at `position`."""
        self.lexer.state = self.state_at(tokens, index)
        self.last_state_change = min(self.last_state_change, index - 1)
        del tokens[index:]
        self.frontier = position
        taken = self.taken
        while taken and taken[-1] > position:
            taken.pop()
            if taken[-1] < position:
                taken.append(position)
            else:
                taken.pop()

    def state_at(self, tokens: list[Token], index: i32) -> object:
        for ahead in range(index, self.last_state_change + 1):
            if tokens[ahead].flags & CHANGES_LEXER_STATE:
                return state_before(tokens[ahead])
        return self.lexer.state

    # Nodes

    def bound(self, donor: Donor, stretch: Stretch, request: Request, state: object) -> i32:
        """Bounds a request by its stretch. Returns where the next directive is if it had another state, or -1."""
        request.has_moved = stretch.has_moved()
        request.clean_end = donor.clean_end(stretch)
        request.seen_end = stretch.end
        if not donor.root.flags & CHANGES_LEXER_STATE:
            return -1
        token, start = donor.cursor.next_state_change()
        return -1 if token is None or state_before(token) == state else start

    def take_run(
        self, tokens: list[Token], index: i32, position: i32, places: frozenset[int], request: Request
    ) -> list[Green] | None:
        """The longest run of old list items and pieces that is proved to lie at `position`.

        One stand-in token replaces the run's tokens in `tokens`.
        """
        self.is_in_other_state = False
        run = self._take_from(self.last, tokens, index, position, places, request, not self.shelved)
        if run is None and (self.tokens_supplied > _SHELF_FROM or self.is_in_other_state):
            # A tree that was parsed in the present state saves copying the path to each directive.
            for donor in self.shelved:
                run = run or self._take_from(donor, tokens, index, position, places, request, False)
            for donor in [self.last, *self.shelved] if self.is_in_other_state else []:
                run = run or self._take_from(donor, tokens, index, position, places, request, True)
        return run

    def is_worth_asking(self, position: i32) -> bool:
        """Where requests have long been in vain, they come in bursts that are ever further apart."""
        if position < self.quiet_until:
            return False
        if self.barren >= _BARREN_TOKENS:
            self.vain_requests += 1
            if self.vain_requests % _BURST == 0:
                self.quiet_until = position + self.barren
        return True

    def is_worth_taking(self, width: i32) -> bool:
        return width >= _WORTH_TAKING or (width > 0 and self.barren < _BARREN_TOKENS)

    def _take_from(
        self,
        donor: Donor,
        tokens: list[Token],
        index: i32,
        position: i32,
        places: frozenset[int],
        request: Request,
        may_restate: bool,
    ) -> list[Green] | None:
        stretch = donor.stretch_for(position)
        offset = position - stretch.shift
        part = _list_part_at(donor.cursor, offset, places) if offset >= stretch.start else None
        if part is None:
            return None
        first = first_item(part)
        if not request.may_start_with(first):
            if self.refusals is not None and donor is self.last:
                self.refusals[offset, first.width] = "context"
            return None
        state = self.state_at(tokens, index)
        other_state_from = self.bound(donor, stretch, request, state)
        if other_state_from >= 0 and not may_restate:
            self.is_in_other_state = True
            request.stop_at(other_state_from)
        run = self._run_from(donor, part, offset, request)
        if run and other_state_from >= 0 and may_restate:
            # Under another state a directive may read differently, just as if it had been edited.
            horizon = _horizon(run, offset)
            misread = (
                first_misread(self.lexer, state, donor.root, offset, horizon) if other_state_from <= horizon else -1
            )
            if misread >= 0:
                request.stop_at(misread)
                run = self._run_from(donor, _list_part_at(donor.cursor, offset, places), offset, request)
        width: i32 = 0
        for part in run:
            width += part.width
        if not self.is_worth_taking(width):
            return None
        self.forget(tokens, index, position)
        if 0 <= other_state_from < offset + width:
            run = [restated(self.lexer, part) if part.flags & CHANGES_LEXER_STATE else part for part in run]
            self.lexer.state = state
            donor.given -= width  # Copies take its place, so the tree is displaced.
            if self.refusals is not None and donor is self.last:
                _note_restated(self.refusals, run, offset)
        self.stand_in(donor, tokens, run, width)
        return run

    def _run_from(self, donor: Donor, part: Green | None, end: i32, request: Request) -> list[Green]:
        run: list[Green] = []
        cursor = donor.cursor
        while part is not None:
            refusal = request.refusal(part.flags, part.key, end + part.width)
            if not refusal:
                run.append(part)
                end += part.width
                part = cursor.next_in_list(part)
            elif part.kind == LIST:
                cursor.enter(part)
                part = part.slot(0)
            else:
                if self.refusals is not None and donor is self.last:
                    is_misread = refusal == "lookahead" and request.seen_end < donor.stretches[donor.index].end
                    self.refusals[end, part.width] = "lexer-state" if is_misread else refusal
                break
        # A separator that recovery made stands or falls with the item after it.
        if run and run[-1].flags & HAS_PROBLEMS and last_item(run[-1]).flags & IS_TOKEN:
            if last_item(run[-1]).flags & IS_SYNTHETIC:
                run = run[:-1] + without_last(run[-1])
        return run

    def stand_in(self, donor: Donor, tokens: list[Token], run: list[Green], width: i32) -> None:
        """Appends a token as wide as the run, which moves the lexer's state like it. Its key leads to the run's end."""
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
        self._append(tokens, token)
        self._take(width)
        donor.given += width
        if width >= _WORTH_TAKING:
            self.barren = self.vain_requests = self.quiet_until = 0


def _list_part_at(cursor: Cursor, offset: i32, places: frozenset[int]) -> Green | None:
    """The largest part of a list in one of `places` that starts at `offset` with a node."""
    cursor.rise_above(offset)
    links: i32 = 0
    while links < _LONGEST_SEEK:
        child = cursor.child_holding(offset)
        if child is None:
            return None
        if cursor.frame.child_start == offset and cursor.frame.child_place() in places:
            if not first_item(child).flags & IS_TOKEN:
                return child
        if not cursor.can_enter(child) or cursor.is_too_deep(child):
            return None
        if tag_of(child.key) >= FIRST_CHAIN_TAG:
            links += 1
        cursor.enter(child)
    return None


def _note_restated(refusals: dict[tuple[int, int], str], run: list[Green], offset: i32) -> None:
    for item in [item for part in run for item in items_of(part)]:
        refusals[offset, item.width] = "lexer-state"
        offset += item.width


def _horizon(run: list[Green], end: i32) -> i32:
    """The last offset at which a token may start that the run's parse looked at."""
    horizon = end
    for part in run:
        end += part.width
        horizon = max(horizon, end if part.flags & IS_TOKEN else end + recorded_lookahead(part.flags))
    return horizon
