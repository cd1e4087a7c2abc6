# compiled
"""`Parser`, the object that productions are written against: it makes nodes, reports errors and collects lists.

    p.node(k.PARENTHESIZED_EXPRESSION, p.advance(), expression(p), p.expect(k.CLOSE_PAREN_TOKEN))

A parse never fails. `expect` makes a *missing* token, with no text and an error, where one is absent. Tokens that fit
nowhere are *skipped*: they become trivia of a neighbour. A *word* is the keyword that an identifier may stand for, such
as `async`. A *gap* is the place between two tokens where something is missing.
"""

from __future__ import annotations

from typing import Final, final

from mypy_extensions import i32

from reblend.green.edges import (
    SkippedText,
    edge_token,
    last_lexed,
    leading_width,
    token_with_problem,
    trailing_width,
    with_edge_token,
    with_problem,
    with_skipped,
)
from reblend.green.elements import (
    GAP_MASK,
    IS_TOKEN,
    LIST,
    UNREUSABLE,
    Green,
    Message,
    Problem,
    Token,
)
from reblend.green.factory import missing_token, node1, node3, node5, wide_node, with_kind, with_record
from reblend.green.language import Lexer
from reblend.green.lists import MOST, children_of, has_piece, list_piece, make_list, merged_flags
from reblend.native.build import hide_from_collector
from reblend.parsing.blender import Blender
from reblend.parsing.grammar import Grammar
from reblend.parsing.old_trees import UNBOUNDED
from reblend.parsing.records import merged_record
from reblend.parsing.skippable_spans import SkippableSpans
from reblend.parsing.speculation import SpeculativeStream
from reblend.text.source import SourceText

_NO_SOURCE: Final = SourceText.of("")


@final
class PendingSkip:
    """Skipped tokens that wait to be attached to an item of the stack. Attaching each would copy the item each time."""

    def __init__(self, outer: PendingSkip | None, slot: i32) -> None:
        self.outer = outer
        self.slot = slot
        self.text = SkippedText()
        self.trail: i32 = 0  # The width of the last skipped token's trailing trivia.
        self.record: i32 = 0  # With `reuse_key`, the item's record if `mark_skipped_reusable` was called.
        self.reuse_key: i32 = 0


hide_from_collector(PendingSkip, SkippedText)  # A broken file may have one waiting for each item of a list.


@final
class Parser(SpeculativeStream):
    """One parse's tokens, state and stack of list items. `stream.py` and `speculation.py` hold its base classes."""

    def __init__(
        self,
        language: Grammar,
        tokens: list[Token],
        skippable_spans: SkippableSpans | None,
        blender: Blender | None = None,
        lexer: Lexer | None = None,
    ) -> None:
        super().__init__(tokens, blender, lexer)
        self.skippable_spans = skippable_spans
        self.language = language
        self.source = _NO_SOURCE  # The whole text, which the engine sets. What is read of it must count as lookahead.
        self.version = language.version
        self.is_script = language.is_script
        self.first_gap: i32 = UNBOUNDED  # The first gap in the current item at which an error was reported.
        self.nodes_created: i32 = 0
        self.stack: list[Green] = []  # The items of the open lists are `stack[:top]`.
        self.top: i32 = 0
        self.skipped: PendingSkip | None = None
        self.skipped_slot: i32 = -1  # The index in `stack` of the item that `skipped` waits for, or -1.
        self.load()

    # Nodes

    def node(
        self,
        kind: i32,
        a: Green | None,
        b: Green | None = None,
        c: Green | None = None,
        d: Green | None = None,
        e: Green | None = None,
    ) -> Green:
        self.nodes_created += 1
        return node5(kind, self.context, a, b, c, d, e)

    def wrap(self, kind: i32, child: Green) -> Green:
        """A node with one child."""
        self.nodes_created += 1
        return node1(kind, self.context, child)

    def marked_node(self, kind: i32, mark: i32, a: Green | None, b: Green | None, c: Green | None) -> Green:
        """A node with a mark: one of the flags with which a grammar classifies list items."""
        self.nodes_created += 1
        return node3(kind, self.context | mark, a, b, c)

    def wide(self, kind: i32, slots: list[Green | None], mark: i32 = 0) -> Green:
        """A node with any number of slots."""
        self.nodes_created += 1
        return wide_node(kind, self.context | mark, slots)

    # Tokens and errors

    def expect(self, kind: i32) -> Token:
        """Consumes the current token if it has this kind, and otherwise makes a missing one with an error."""
        return self.advance() if self.kind == kind else self.missing(kind)

    def keyword(self) -> Token:
        """Takes the current identifier as the keyword that it may stand for."""
        word = self.word()
        return with_kind(self.advance(), word)

    def eat_word(self, word: i32) -> Token | None:
        return self.keyword() if self.word() == word else None

    def missing(self, kind: i32) -> Token:
        """A missing token, with an error that this kind was expected."""
        return self.missing_because(kind, self.language.expected(kind, self.token))

    def missing_because(self, kind: i32, message: Message) -> Token:
        return token_with_problem(missing_token(kind), self._problem_at_gap(message))

    def _problem_at_gap(self, message: Message) -> Problem:
        """An error for something missing here. Its offset counts from the gap.

        It lies at the end of the previous line if the last token ends one, and otherwise on the current token.
        """
        self.first_gap = min(self.first_gap, self.position)
        ending = self.line_ending_before(self.index)
        return Problem(message, -ending, 0) if ending else Problem(message, self.token.lead, self.token.text_width())

    def line_ending_before(self, index: i32) -> i32:
        """The width of the trailing trivia before a token if that ends a line, and otherwise 0."""
        previous = self.token_before(index)
        return previous.trail if previous is not None and ends_line(previous) else 0

    def advance_as_error(self, message: Message) -> Token:
        token = self.advance()
        return token_with_problem(token, Problem(message, 0, token.text_width()))

    def advance_instead_of(self, kind: i32) -> Token:
        """Consumes the current token, with an error that `kind` was expected."""
        problem = self._problem_at_gap(self.language.expected(kind, self.token)).moved(-self.token.lead)
        return token_with_problem(self.advance(), problem)

    def expect_or_replace(self, kind: i32, mistaken: i32) -> Green:
        """Like `expect`, but a token of the `mistaken` kind is skipped as if it stood for the missing one."""
        if self.kind == kind or self.kind != mistaken:
            return self.expect(kind)
        return with_skipped(missing_token(kind), [self.advance_instead_of(kind)], True)

    def add_terminators(self, terminators: i32) -> i32:
        """Adds terminators, and returns the value that the caller must restore."""
        outer = self.terminators
        self.terminators = outer | terminators
        return outer

    def at_terminator(self) -> bool:
        """Whether an enclosing construct can go on here. Asking makes the current item depend on which are open."""
        self.key_dependencies += 1
        return self.language.at_terminator(self)

    # Code inside a token

    def inner_parser(self, lexer: Lexer, position: i32) -> Parser:
        """A parser for the code inside one token, such as an interpolated string. Pass it to `absorb` afterwards."""
        inner = Parser(self.language, [], None, None, lexer)
        inner.position = position
        inner.context = self.context
        inner.depth = inner.deepest = self.depth
        inner.speculations = self.speculations
        return inner

    def absorb(self, inner: Parser) -> None:
        """Adds an inner parser's nesting and counts to this one's."""
        self.deepest = max(self.deepest, inner.deepest)
        self.nodes_created += inner.nodes_created
        self.tokens_peeked += inner.tokens_peeked

    # Lists

    def push(self, item: Green) -> None:
        if self.top < len(self.stack):
            self.stack[self.top] = item
        else:
            self.stack.append(item)
        self.top += 1

    def pop(self) -> Green:
        """The last item, taken out of its piece if it came in one."""
        while True:
            self.top -= 1
            if self.top <= self.skipped_slot:
                self._attach_skipped(self.top)
            last = self.stack[self.top]
            if last.kind != LIST:
                return last
            for child in children_of(last):
                self.push(child)

    def pop_list(self, base: i32) -> Green | None:
        """Pops the items from `base` up, and returns them as a green list, which is None if there are none."""
        if base <= self.skipped_slot:
            self._attach_skipped(base)
        top, stack = self.top, self.stack
        self.top = base
        count = top - base
        if count < 2:
            return stack[base] if count == 1 else None
        self.nodes_created += 1
        if count > MOST or (self.blender is not None and has_piece(stack, base, top)):
            return make_list(stack[base:top])
        first, second, third = stack[base], stack[base + 1], stack[top - 1]
        if count > 3 or first.key | second.key | third.key < 0:  # A negative key is a reuse key.
            return list_piece(stack, base, top)
        flags = merged_flags(merged_flags(0, first.flags), second.flags)
        if count == 2:
            return node3(LIST, flags, first, second, None)
        return node3(LIST, merged_flags(flags, third.flags), first, second, third)

    def skip_onto_last(self, skipped: list[Green]) -> None:
        """Attaches skipped tokens to the last item, or to the token that was pushed ahead of the list."""
        if not skipped:
            return
        waiting = self.skipped
        if waiting is None or waiting.slot != self.top - 1:
            self.push(self.pop())
            waiting = self.skipped = PendingSkip(self.skipped, self.top - 1)
            self.skipped_slot = waiting.slot
        waiting.text.add(skipped)
        waiting.reuse_key = 0

    def _attach_skipped(self, base: i32) -> None:
        waiting = self.skipped
        while waiting is not None and waiting.slot >= base:
            bare = self.stack[waiting.slot]
            item = waiting.text.attached_to(bare, True)
            is_reusable = waiting.reuse_key != 0 and not bare.flags & (IS_TOKEN | UNREUSABLE)
            if is_reusable and item.width > bare.width and last_lexed(item).trail == waiting.trail:
                flags = merged_record(merged_record(item.flags, bare.flags), waiting.record) | (bare.flags & GAP_MASK)
                item = with_record(item, flags & ~UNREUSABLE, waiting.reuse_key)
            self.stack[waiting.slot] = item
            waiting = waiting.outer
        self.skipped = waiting
        self.skipped_slot = -1 if waiting is None else waiting.slot


def ends_line(token: Token) -> bool:
    return token.trail > 0 and token.last_character() in "\n\r\x85\u2028\u2029"


def with_error(green: Green, message: Message) -> Green:
    """`green` with an error that covers its text."""
    length = max(green.width - leading_width(green) - trailing_width(green), 0)
    return with_problem(green, Problem(message, 0, length))


def with_error_on_edge(green: Green, last: bool, message: Message) -> Green:
    """`green` with an error on its first or last token."""
    token = edge_token(green, last)
    if token is None:
        return with_error(green, message)
    return with_edge_token(green, last, token_with_problem(token, Problem(message, 0, token.text_width())))


def with_error_ahead(p: Parser, green: Green, message: Message) -> Green:
    """`green`, which was just parsed, with an error that covers the current token."""
    return with_problem(
        green, Problem(message, green.width - leading_width(green) + p.token.lead, p.token.text_width())
    )
