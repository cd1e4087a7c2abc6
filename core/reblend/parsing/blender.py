# compiled
"""The blender supplies a reparse with tokens and nodes from old trees, and lexes the rest. The name is Roslyn's.

The parser asks it for two things. `supply` gives the next tokens: old ones in unchanged text, and new ones elsewhere.
`take_run` gives a run of whole items for the list that is being parsed. After an edit in the second of a hundred
methods, the first method is one run, the second is parsed, and the other 98 are one more run.

Each old item must pass `ReuseRequest.refusal`; docs/reuse.md states the rules. Where nothing has been reused for a long
time, the blender backs off: it lexes in bulk, and looks for old nodes less and less often.
"""

from __future__ import annotations

from typing import Final, final

from mypy_extensions import i32

from reblend.green.elements import (
    CHANGES_LEXER_STATE,
    DEPENDS_ON_POSITION,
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
from reblend.parsing.cursor import Cursor, state_after, state_before
from reblend.parsing.directive_replay import first_unreplayable, with_replayed_directives
from reblend.parsing.elided_lexing import lex_with_cuts
from reblend.parsing.long_tokens import LONG_TOKEN, edited_inside
from reblend.parsing.old_trees import OldTree, UnchangedRange
from reblend.parsing.records import LEXER_LOOKAHEAD, ReuseRequest, is_chain_key, recorded_lookahead
from reblend.parsing.skippable_spans import SkippableSpans
from reblend.text.source import SourceText

_FIRST_WINDOW: Final = 256  # The characters that the lexer is given beyond those that it is asked to lex.
_LONGEST_SEEK: Final = 48  # Levels. What lies deeper in a chain is parsed sooner than found.
_TRY_RETAINED_FROM: Final = 48  # A reparse that needs no more tokens than this ignores the retained trees.
# Where little can be reused, looking for it must not cost more than it saves.
_BACKOFF_TOKENS: Final = 256  # Backing off starts after so many tokens with no reuse.
_WORTH_TAKING: Final = 64  # A run of so many characters ends the backing off. A shorter one is refused during it.
_BURST: Final = 32  # While backing off, so many requests are tried between pauses.


@final
class Blender:
    """The state of one reparse. `last` is the tree before the edit, and `retained` are earlier ones."""

    def __init__(
        self,
        lexer: Lexer,
        last: OldTree,
        retained: list[OldTree],
        new_text: SourceText,
        skippable_spans: SkippableSpans,
    ) -> None:
        self.lexer = lexer
        self.last = last
        self.retained = retained
        self.new_text = new_text
        self.skippable_spans = skippable_spans
        self.frontier: i32 = 0  # The end of the tokens supplied so far.
        self.taken: list[int] = []  # Starts and ends, in turn, of the new text that was not lexed.
        self.tokens_lexed: i32 = 0
        self.tokens_supplied: i32 = 0
        self.likely_end: i32 = 0  # Where the old tree suggests that the long token being lexed will end.
        self.last_state_change: i32 = -1  # The index of the last token that may have changed the lexer's state.
        self.is_in_other_state = False  # Whether this request stopped at a directive whose lexer state has changed.
        self.tokens_since_reuse: i32 = 0  # Counts only tokens in unchanged text, and only sizeable runs.
        self.failed_requests: i32 = 0
        self.backoff_end: i32 = 0  # No old nodes are looked for before this position.
        # When someone wants an explanation: why the old item with this start and width was refused.
        self.refusals: dict[tuple[int, int], str] | None = None
        self.run_ends: list[Green] = []  # The last element of the run that each placeholder stands for.
        # For chains.py: the nested nodes of old chains, outermost first, by their start and reuse key.
        self.spines: dict[tuple[int, int], list[Green]] = {}

    # Tokens

    def supply(self, tokens: list[Token]) -> None:
        """Appends the next tokens, at least one: an old one where that is valid, and otherwise newly lexed ones."""
        known: i32 = len(tokens)
        unchanged = self.last.range_for(self.frontier)
        range_start = unchanged.start + unchanged.shift
        if self.frontier < range_start:
            self._lex(tokens, range_start)
        else:
            is_backing_off = self.tokens_since_reuse >= _BACKOFF_TOKENS
            if is_backing_off or not self._supply_old(tokens, unchanged):
                self._lex(tokens, self.frontier + self.tokens_since_reuse if is_backing_off else self.frontier)
            self.tokens_since_reuse += len(tokens) - known
        self.tokens_supplied += len(tokens) - known

    def _append(self, tokens: list[Token], token: Token) -> None:
        if token.flags & CHANGES_LEXER_STATE:
            self.last_state_change = len(tokens)
        tokens.append(token)

    def _supply_old(self, tokens: list[Token], unchanged: UnchangedRange) -> bool:
        """Appends the old token that starts at the frontier, and returns False if there is no valid one."""
        offset = self.frontier - unchanged.shift
        cursor = self.last.cursor
        leaf = cursor.leaf_holding(offset, _LONGEST_SEEK)
        if leaf is None or cursor.frame.child_start != offset:
            return False
        token: Token | None = None
        if isinstance(leaf, Token) and self._is_unchanged(leaf, offset, unchanged):
            token = leaf
            self._take(token.width)
        elif leaf.width >= LONG_TOKEN:
            if isinstance(leaf, Token) and not unchanged.has_moved():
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

    def _is_unchanged(self, token: Token, offset: i32, unchanged: UnchangedRange) -> bool:
        """Whether the lexer would give this old token again. It starts at the old `offset`."""
        if token.flags & IS_SYNTHETIC or offset + token.width > self.last.unaffected_end(unchanged):
            return False
        if token.flags & DEPENDS_ON_POSITION and unchanged.has_moved():
            return False
        if token.flags & CHANGES_LEXER_STATE:
            return state_before(token) == self.lexer.state
        return token.kind != END_OF_FILE or self.lexer.may_end_with(token)

    def _take(self, width: i32) -> None:
        """Moves the frontier over reused text, and notes that text in `taken`."""
        taken = self.taken
        if taken and taken[-1] == self.frontier:
            taken.pop()
        else:
            taken.append(self.frontier)
        self.frontier += width
        taken.append(self.frontier)

    def _lex(self, tokens: list[Token], until: i32) -> None:
        """Lexes at least one token, and on up to `until`. The lexer sees a window of the text, grown as needed."""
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
                token = lex_with_cuts(lexer, self.new_text, self.skippable_spans, self.frontier, token, self.likely_end)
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

    def withdraw_tokens(self, tokens: list[Token], index: i32, position: i32) -> None:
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
        """The lexer's state before the token at `index`. The lexer itself may be further ahead."""
        for ahead in range(index, self.last_state_change + 1):
            if tokens[ahead].flags & CHANGES_LEXER_STATE:
                return state_before(tokens[ahead])
        return self.lexer.state

    # Nodes

    def limit_request(self, old_tree: OldTree, unchanged: UnchangedRange, request: ReuseRequest, state: object) -> i32:
        """Tells the request how far the old tree is valid: up to the end of the unchanged range.

        Returns the old offset of the next directive if it was lexed in a state other than `state`, and otherwise -1.
        """
        request.has_moved = unchanged.has_moved()
        request.unaffected_end = old_tree.unaffected_end(unchanged)
        request.seen_end = unchanged.end
        if not old_tree.root.flags & CHANGES_LEXER_STATE:
            return -1
        token, start = old_tree.cursor.next_state_change()
        return -1 if token is None or state_before(token) == state else start

    def take_run(
        self, tokens: list[Token], index: i32, position: i32, field_ids: frozenset[int], request: ReuseRequest
    ) -> list[Green] | None:
        """The longest run of old list items and pieces that is valid at `position`, or None.

        The items must come from a list in one of the fields `field_ids`. One placeholder replaces the run's tokens in
        `tokens`, from `index` on.
        """
        self.is_in_other_state = False
        run = self._take_from(self.last, tokens, index, position, field_ids, request, not self.retained)
        if run is None and (self.tokens_supplied > _TRY_RETAINED_FROM or self.is_in_other_state):
            # Replay directives last: a retained tree that already has the present state needs no copying.
            for old_tree in self.retained:
                run = run or self._take_from(old_tree, tokens, index, position, field_ids, request, False)
            for old_tree in [self.last, *self.retained] if self.is_in_other_state else []:
                run = run or self._take_from(old_tree, tokens, index, position, field_ids, request, True)
        return run

    def is_worth_asking(self, position: i32) -> bool:
        """Whether to look for old nodes here. After many failures, it looks in bursts ever further apart."""
        if position < self.backoff_end:
            return False
        if self.tokens_since_reuse >= _BACKOFF_TOKENS:
            self.failed_requests += 1
            if self.failed_requests % _BURST == 0:
                self.backoff_end = position + self.tokens_since_reuse
        return True

    def is_worth_taking(self, width: i32) -> bool:
        return width >= _WORTH_TAKING or (width > 0 and self.tokens_since_reuse < _BACKOFF_TOKENS)

    def _take_from(
        self,
        old_tree: OldTree,
        tokens: list[Token],
        index: i32,
        position: i32,
        field_ids: frozenset[int],
        request: ReuseRequest,
        may_replay: bool,
    ) -> list[Green] | None:
        """`take_run` for one tree. With `may_replay`, the run may hold directives that were lexed in another state."""
        unchanged = old_tree.range_for(position)
        offset = position - unchanged.shift
        part = _list_part_at(old_tree.cursor, offset, field_ids) if offset >= unchanged.start else None
        if part is None:
            return None
        first = first_item(part)
        if not request.may_start_with(first):
            if self.refusals is not None and old_tree is self.last:
                self.refusals[offset, first.width] = "context"
            return None
        state = self.state_at(tokens, index)
        other_state_from = self.limit_request(old_tree, unchanged, request, state)
        if other_state_from >= 0 and not may_replay:
            self.is_in_other_state = True
            request.stop_at(other_state_from)
        run = self._run_from(old_tree, part, offset, request)
        if run and other_state_from >= 0 and may_replay:
            # Under another state a directive may read differently, just as if it had been edited.
            limit = _lookahead_limit(run, offset)
            unreplayable = (
                first_unreplayable(self.lexer, state, old_tree.root, offset, limit) if other_state_from <= limit else -1
            )
            if unreplayable >= 0:
                request.stop_at(unreplayable)
                run = self._run_from(old_tree, _list_part_at(old_tree.cursor, offset, field_ids), offset, request)
        width: i32 = 0
        for part in run:
            width += part.width
        if not self.is_worth_taking(width):
            return None
        self.withdraw_tokens(tokens, index, position)
        if 0 <= other_state_from < offset + width:
            run = [
                with_replayed_directives(self.lexer, part) if part.flags & CHANGES_LEXER_STATE else part for part in run
            ]
            self.lexer.state = state
            old_tree.reused_width -= width  # Copies are no reuse, so this tree should be retained.
            if self.refusals is not None and old_tree is self.last:
                _note_replayed(self.refusals, run, offset)
        self.add_placeholder(old_tree, tokens, run, width)
        return run

    def _run_from(self, old_tree: OldTree, part: Green | None, end: i32, request: ReuseRequest) -> list[Green]:
        """`part`, which starts at the old offset `end`, and what follows it in its list, up to the first refusal."""
        run: list[Green] = []
        cursor = old_tree.cursor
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
                if self.refusals is not None and old_tree is self.last:
                    is_unreplayable = refusal == "lookahead" and request.seen_end < old_tree.ranges[old_tree.index].end
                    self.refusals[end, part.width] = "lexer-state" if is_unreplayable else refusal
                break
        # A separator that error recovery made is valid only together with the item after it.
        if run and run[-1].flags & HAS_PROBLEMS and last_item(run[-1]).flags & IS_TOKEN:
            if last_item(run[-1]).flags & IS_SYNTHETIC:
                run = run[:-1] + without_last(run[-1])
        return run

    def add_placeholder(self, old_tree: OldTree, tokens: list[Token], run: list[Green], width: i32) -> None:
        """Appends a token that is as wide as the run, and changes the lexer's state as the run does.

        The token's key is an index into `run_ends`.
        """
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
        old_tree.reused_width += width
        if width >= _WORTH_TAKING:
            self.tokens_since_reuse = self.failed_requests = self.backoff_end = 0


def _list_part_at(cursor: Cursor, offset: i32, field_ids: frozenset[int]) -> Green | None:
    """The largest part of a list in one of `field_ids` that starts at `offset` with a node."""
    cursor.rise_above(offset)
    links: i32 = 0
    while links < _LONGEST_SEEK:
        child = cursor.child_holding(offset)
        if child is None:
            return None
        if cursor.frame.child_start == offset and cursor.frame.child_field_id() in field_ids:
            if not first_item(child).flags & IS_TOKEN:
                return child
        if not cursor.can_enter(child) or cursor.is_too_deep(child):
            return None
        if is_chain_key(child.key):
            links += 1
        cursor.enter(child)
    return None


def _note_replayed(refusals: dict[tuple[int, int], str], run: list[Green], offset: i32) -> None:
    """Records, for `--explain`, that the run's items were copied because the lexer's state had changed."""
    for item in [item for part in run for item in items_of(part)]:
        refusals[offset, item.width] = "lexer-state"
        offset += item.width


def _lookahead_limit(run: list[Green], end: i32) -> i32:
    """The last offset at which a token may start that the run's parse looked at."""
    limit = end
    for part in run:
        end += part.width
        limit = max(limit, end if part.flags & IS_TOKEN else end + recorded_lookahead(part.flags))
    return limit
