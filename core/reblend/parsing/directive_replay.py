# compiled
"""Reuses old nodes under another state of the lexer, such as the inside of a new `#if`, without parsing them.

Each directive in a tree stores the lexer's state before and after it. Typing `#region` at the top of a file changes
that state for all later directives, but not how they read. To *replay* a directive is to work out its new states, by
`Lexer.replayed`. Only the nodes on the paths to directives are copied, and the rest are shared.
"""

from __future__ import annotations

from typing import final

from mypy_extensions import i32, mypyc_attr

from reblend.green.elements import CHANGES_LEXER_STATE, Green, Token, TokenDetail, Trivia
from reblend.green.factory import copied, slots_of, unshared
from reblend.green.language import Lexer
from reblend.native.build import free_without_recursion


@final
@mypyc_attr(acyclic=True)
class _PathEntry:
    """A node on the path to a directive, and how far its slots have been gone through."""

    def __init__(self, outer: _PathEntry | None, node: Green, position: i32) -> None:
        self.outer = outer
        self.node = node
        self.position = position
        self.index: i32 = 0
        self.count = node.slot_count()


free_without_recursion(_PathEntry)


def first_unreplayable(lexer: Lexer, state: object, root: Green, start: i32, end: i32) -> i32:
    """The start of the first token from `start` to `end` with a directive that could now read differently, or -1.

    `state` is the lexer's new state at `start`.
    """
    step: _PathEntry | None = _PathEntry(None, root, 0)
    while step is not None and step.position <= end:
        if step.index == step.count:
            step = step.outer
            continue
        child, position = step.node.slot(step.index), step.position
        step.index += 1
        if child is None:
            continue
        step.position += child.width
        if not child.flags & CHANGES_LEXER_STATE or step.position <= start:
            continue
        if not isinstance(child, Token):
            step = _PathEntry(step, child, position)
            continue
        for trivia in child.leading():
            if trivia.before is not None and (state := lexer.replayed(trivia, state)) is None:
                return position
        for trivia in child.trailing():
            if trivia.before is not None and (state := lexer.replayed(trivia, state)) is None:
                return position
    return -1


def with_replayed_directives(lexer: Lexer, root: Green) -> Green:
    """A copy of `root` whose directives follow on from the lexer's state. The lexer is left in the state after them.

    The caller must have checked them with `first_unreplayable`.
    """
    if isinstance(root, Token):
        return _replayed_token(lexer, root)
    step, slots = _PathEntry(None, root, 0), slots_of(root)
    outer_slots: list[list[Green | None]] = []
    while True:
        if step.index < step.count:
            child = step.node.slot(step.index)
            if child is None or not child.flags & CHANGES_LEXER_STATE:
                step.index += 1
                continue
            if not isinstance(child, Token):
                outer_slots.append(slots)
                step, slots = _PathEntry(step, child, 0), slots_of(child)
                continue
            copy: Green = _replayed_token(lexer, child)
        else:
            copy = unshared(step.node, slots)
            if step.outer is None:
                return copy
            step, slots = step.outer, outer_slots.pop()
        slots[step.index] = copy
        step.index += 1


def _replayed_token(lexer: Lexer, token: Token) -> Token:
    copy = copied(token, token.kind, token.flags)
    own = copy.lazy_text()
    leading = _replayed_trivia(lexer, token.leading())
    detail = TokenDetail(leading, _replayed_trivia(lexer, token.trailing()), token.problems())
    detail.lazy_text = own
    copy.detail = detail
    return copy


def _replayed_trivia(lexer: Lexer, old: tuple[Trivia, ...]) -> tuple[Trivia, ...]:
    new: list[Trivia] = []
    for trivia in old:
        if trivia.before is None:
            new.append(trivia)
        else:
            before, lexer.state = lexer.state, lexer.replayed(trivia, lexer.state)
            new.append(Trivia(trivia.kind, trivia.text, trivia.structure, before, lexer.state))
    return tuple(new)
