# compiled
"""Carries old nodes over into another state of the lexer, such as the inside of a new `#if`, without parsing them."""

from __future__ import annotations

from mypy_extensions import i32

from reblend.green.elements import CHANGES_LEXER_STATE, Green, Token, Trivia
from reblend.green.factory import around, slots_of, unshared
from reblend.green.language import Lexer


def first_misread(lexer: Lexer, state: object, root: Green, start: i32, end: i32) -> i32:
    """The start of the first token from `start` to `end` that could read differently from `state` on, or -1."""
    pending: list[tuple[Green, int]] = [(root, 0)]
    while pending:
        green, position = pending.pop()
        if isinstance(green, Token):
            for trivia in green.leading() + green.trailing():
                if trivia.before is not None:
                    state = lexer.replayed(trivia, state)
                    if state is None:
                        return position
            continue
        position += green.width
        for child in reversed(slots_of(green)):
            if child is not None:
                position -= child.width
                if child.flags & CHANGES_LEXER_STATE and position <= end and position + child.width > start:
                    pending.append((child, position))
    return -1


def restated(lexer: Lexer, root: Green) -> Green:
    """A copy whose directives lead on from the lexer's state, which it moves. None of them may be misread."""
    if isinstance(root, Token):
        return _restated_token(lexer, root)
    open_nodes: list[tuple[Green, list[Green | None]]] = [(root, [])]
    while True:
        node, slots = open_nodes[-1]
        if len(slots) < node.slot_count():
            child = node.slot(len(slots))
            if child is None or not child.flags & CHANGES_LEXER_STATE:
                slots.append(child)
            elif isinstance(child, Token):
                slots.append(_restated_token(lexer, child))
            else:
                open_nodes.append((child, []))
            continue
        open_nodes.pop()
        if not open_nodes:
            return unshared(node, slots)
        open_nodes[-1][1].append(unshared(node, slots))


def _restated_token(lexer: Lexer, token: Token) -> Token:
    leading = _restated_trivia(lexer, token.leading())
    return around(token, token.flags, leading, _restated_trivia(lexer, token.trailing()), token.problems())


def _restated_trivia(lexer: Lexer, old: tuple[Trivia, ...]) -> tuple[Trivia, ...]:
    new: list[Trivia] = []
    for trivia in old:
        if trivia.before is None:
            new.append(trivia)
        else:
            before, lexer.state = lexer.state, lexer.replayed(trivia, lexer.state)
            new.append(Trivia(trivia.kind, trivia.text, trivia.structure, before, lexer.state))
    return tuple(new)
