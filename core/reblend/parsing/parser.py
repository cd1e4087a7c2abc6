# compiled
"""The vocabulary that grammars are written in: tokens, nodes, errors, speculation and list items."""

from __future__ import annotations

from collections.abc import Callable
from typing import Final, final

from mypy_extensions import i32

from reblend.green.edges import (
    edge_token,
    leading_width,
    token_with_problem,
    trailing_width,
    with_edge_token,
    with_problem,
    with_skipped,
)
from reblend.green.elements import (
    CONTEXT_MASK,
    IS_TOKEN,
    LIST,
    LOOKAHEAD_SHIFT,
    NESTING_SHIFT,
    UNREUSABLE,
    Green,
    Message,
    Problem,
    Token,
)
from reblend.green.factory import missing_token, node1, node3, node5, retagged, wide_node, with_flags
from reblend.green.lists import MOST, children_of, list_piece, make_list, merged_flags
from reblend.parsing.blender import (
    ASSUMED_NESTING,
    LEXER_LOOKAHEAD,
    Blender,
    Request,
    recorded_lookahead,
    recorded_nesting,
)
from reblend.parsing.grammar import Grammar, NestingError
from reblend.parsing.stream import TokenStream

NESTING_LIMIT: Final = 1000


class ItemRule:
    """How to parse the items of one kind of list.

    `places` names the fields whose old items may stand in for new ones, so all of them must be parsed by
    this rule. An item must follow from its tokens and `Parser.context` alone.
    """

    def __init__(self, places: frozenset[int] | None = None) -> None:
        self.places = places

    def starts(self, p: Parser) -> bool:
        raise NotImplementedError

    def item(self, p: Parser) -> Green | None:
        """Parses one item, or consumes nothing and returns None."""
        raise NotImplementedError


@final
class _Verdict:
    """The answer of a speculative parse, with all that it depended on."""

    def __init__(self, answer: bool, reach: i32, nesting: i32, doubts: i32) -> None:
        self.answer = answer
        self.reach = reach
        self.nesting = nesting
        self.doubts = doubts


@final
class Parser(TokenStream):
    def __init__(self, language: Grammar, tokens: list[Token], blender: Blender | None) -> None:
        super().__init__(tokens, blender)
        self.language = language
        self.version = language.version
        self.is_script = language.is_script
        self.context: i32 = 0  # Flags within CONTEXT_MASK that change what tokens mean.
        self.terminators: i32 = 0  # Flags for the open constructs, which only error recovery may read.
        self.depth: i32 = 0
        self.deepest: i32 = 0
        self.reach: i32 = 0  # An offset that was looked at, where no token index stands for it.
        self.doubts: i32 = 0  # Counts decisions that the reuse record cannot vouch for.
        self.nodes_created: i32 = 0
        self.stack: list[Green] = []  # The items of the open lists are `stack[:top]`.
        self.top: i32 = 0
        self.verdicts: dict[tuple[object, int, int, int], _Verdict] = {}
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
        self.nodes_created += 1
        return node1(kind, self.context, child)

    def marked_node(self, kind: i32, mark: i32, a: Green | None, b: Green | None, c: Green | None) -> Green:
        self.nodes_created += 1
        return node3(kind, self.context | mark, a, b, c)

    def wide(self, kind: i32, slots: list[Green | None], mark: i32 = 0) -> Green:
        self.nodes_created += 1
        return wide_node(kind, self.context | mark, slots)

    # Tokens and errors

    def expect(self, kind: i32) -> Token:
        return self.advance() if self.kind == kind else self.missing(kind)

    def keyword(self) -> Token:
        """Takes the current identifier as the keyword that it may stand for."""
        word = self.word()
        return retagged(self.advance(), word)

    def eat_word(self, word: i32) -> Token | None:
        return self.keyword() if self.word() == word else None

    def missing(self, kind: i32) -> Token:
        return self.missing_because(kind, self.language.expected(kind, self.token))

    def missing_because(self, kind: i32, message: Message) -> Token:
        return token_with_problem(missing_token(kind), self._problem_at_gap(message))

    def _problem_at_gap(self, message: Message) -> Problem:
        """At the end of the previous line if the gap is there, or else on the current token. It counts from the gap."""
        previous = self.previous_token()
        if previous is not None and ends_line(previous):
            return Problem(message, -previous.trail, 0)
        return Problem(message, self.token.lead, self.token.text_width())

    def advance_as_error(self, message: Message) -> Token:
        token = self.advance()
        return token_with_problem(token, Problem(message, 0, token.text_width()))

    def advance_instead_of(self, kind: i32) -> Token:
        problem = self._problem_at_gap(self.language.expected(kind, self.token)).moved(-self.token.lead)
        return token_with_problem(self.advance(), problem)

    def expect_or_replace(self, kind: i32, mistaken: i32) -> Green:
        """Like `expect`, but a token of the `mistaken` kind is skipped as if it stood for the missing one."""
        if self.kind == kind or self.kind != mistaken:
            return self.expect(kind)
        return with_skipped(missing_token(kind), [self.advance_instead_of(kind)], True)

    def watch_for(self, terminators: i32) -> i32:
        """Adds terminators, and returns the value that the caller must restore."""
        outer = self.terminators
        self.terminators = outer | terminators
        return outer

    def at_terminator(self) -> bool:
        self.doubts += 1
        return self.language.at_terminator(self)

    # Nesting and speculation

    def descend(self) -> None:
        """Guards a recursive production, which must lower `depth` again when it is done."""
        self.depth += 1
        if self.depth > self.deepest:
            self.deepest = self.depth
            if self.depth > NESTING_LIMIT:
                raise NestingError(self.position + self.token.lead)

    def rewind(self, index: i32) -> None:
        self.farthest = max(self.farthest, self.index)
        crosses_reuse = index <= self.last_reuse
        if crosses_reuse:
            self._record_farthest_as_reach()
        while self.index > index:
            self.index -= 1
            self.position -= self.tokens[self.index].width
        if crosses_reuse and self.blender is not None:
            self.blender.forget(self.tokens, index, self.position)
            self.count = index
            self.farthest = index
            self.last_reuse = index - 1
        self.load()

    def _record_farthest_as_reach(self) -> None:
        """Token indexes are about to change their meaning."""
        self.reach = max(self.reach, self.end_of(max(self.farthest, self.index)))

    def would(self, question: Callable[[Parser], bool]) -> bool:
        """Asks a question that parses ahead. Answers are remembered, so nested ones stay polynomial."""
        key = self._verdict_key(question)
        verdict = self.verdicts.get(key)
        if verdict is None:
            index, farthest, reach, deepest, doubts = self.index, self.farthest, self.reach, self.deepest, self.doubts
            self.farthest, self.reach, self.deepest = index, 0, self.depth
            answer = question(self)
            self._record_farthest_as_reach()
            self.rewind(index)
            verdict = _Verdict(answer, self.reach, self.deepest - self.depth, self.doubts - doubts)
            self.verdicts[key] = verdict
            self.farthest, self.reach, self.deepest = farthest, reach, deepest
        self.reach = max(self.reach, verdict.reach)
        self.doubts += min(verdict.doubts, 1)
        self.deepest = max(self.deepest, self.depth + verdict.nesting)
        if self.deepest > NESTING_LIMIT:
            raise NestingError(self.position + self.token.lead)
        return verdict.answer

    def inner_parser(self, tokens: list[Token], position: i32) -> Parser:
        """A parser for the code inside one token. Its findings come back through `absorb`."""
        inner = Parser(self.language, tokens, None)
        inner.position = position
        inner.context = self.context
        inner.depth = inner.deepest = self.depth
        inner.verdicts = self.verdicts
        return inner

    def absorb(self, inner: Parser) -> None:
        self.deepest = max(self.deepest, inner.deepest)
        self.nodes_created += inner.nodes_created

    def has_asked(self, question: Callable[[Parser], bool]) -> bool:
        return bool(self.verdicts) and self._verdict_key(question) in self.verdicts

    def _verdict_key(self, question: object) -> tuple[object, int, int, int]:
        return question, int(self.position), int(self.context), int(self.terminators)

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
            last = self.stack[self.top]
            if last.kind != LIST:
                return last
            for child in children_of(last):
                self.push(child)

    def pop_list(self, base: i32) -> Green | None:
        """The list of the items from `base` up."""
        top, stack = self.top, self.stack
        self.top = base
        count = top - base
        if count < 2:
            return stack[base] if count == 1 else None
        self.nodes_created += 1
        if count > MOST or (self.last_reuse >= 0 and any(stack[at].kind == LIST for at in range(base, top))):
            return make_list(stack[base:top])
        if count > 3:
            return list_piece(stack, base, top)
        first, second = stack[base], stack[base + 1]
        flags = merged_flags(merged_flags(0, first.flags), second.flags)
        if count == 2:
            return node3(LIST, flags, first, second, None)
        third = stack[base + 2]
        return node3(LIST, merged_flags(flags, third.flags), first, second, third)

    def skip_onto_last(self, skipped: list[Green]) -> None:
        """Hangs skipped text on the last item, or on the token that was pushed ahead of the list."""
        if skipped:
            self.push(with_skipped(self.pop(), skipped, True))

    def recorded_item(self, rule: ItemRule, required: bool) -> Green | None:
        """Parses an item, if one starts here or is required, and records on it what its parse depended on."""
        if rule.places is None:
            return rule.item(self) if required or rule.starts(self) else None
        farthest, reach, deepest, doubts = self.farthest, self.reach, self.deepest, self.doubts
        self.farthest, self.reach, self.deepest = self.index, 0, self.depth
        item: Green | None = None
        if rule.starts(self):
            item = rule.item(self)
        elif required:
            self.doubts += 1
            item = rule.item(self)
        if item is not None and not item.flags & UNREUSABLE:
            item = self._with_record(item, self.doubts != doubts)
        self.farthest = max(self.farthest, farthest)
        self.reach = max(self.reach, reach)
        self.deepest = max(self.deepest, deepest)
        return item

    def _with_record(self, item: Green, doubtful: bool) -> Green:
        flags = (item.flags & ~CONTEXT_MASK) | self.context
        if doubtful:
            flags |= UNREUSABLE
        if self.farthest > self.index or self.reach > self.position + self.token.width:
            seen = max(self.reach, self.end_of(max(self.farthest, self.index)))
            distance = seen - self.position + LEXER_LOOKAHEAD
            exponent: i32 = 1
            while exponent < 30 and 1 << exponent < distance:
                exponent += 1
            flags |= exponent << LOOKAHEAD_SHIFT
        if self.deepest - self.depth > ASSUMED_NESTING:
            flags |= (self.deepest - self.depth) << NESTING_SHIFT
        return item if flags == item.flags else with_flags(item, flags)

    def reuse_items(self, rule: ItemRule, refused_marks: i32 = 0) -> i32:
        """Pushes the old items that lie here, if any do, and returns their number."""
        if self.blender is None or rule.places is None:
            return 0
        # The tokens ahead are withdrawn if the run is taken, so what was seen of them is noted first.
        request = Request(rule.places, self.context, refused_marks, NESTING_LIMIT - self.depth)
        seen = self.end_of(self.farthest) if self.farthest > self.index else 0
        run = self.blender.take_run(self.tokens, self.index, self.position, request)
        if not run:
            return 0
        self.reach = max(self.reach, seen)
        count: i32 = 0
        for part in run:
            self.push(part)
            count += part.size()
            self.position += part.width
            if not part.flags & IS_TOKEN:
                self.reach = max(self.reach, self.position + recorded_lookahead(part.flags))
                self.deepest = max(self.deepest, self.depth + recorded_nesting(part.flags))
        self.last_reuse = self.index
        self.index += 1
        self.count = self.index
        self.farthest = self.index
        self.load()
        return count


def ends_line(token: Token) -> bool:
    return token.trail > 0 and token.full_text[-1] in "\n\r\x85\u2028\u2029"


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
