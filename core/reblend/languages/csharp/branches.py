"""Chooses a few sets of preprocessor symbols so that the code under every `#if` is enabled by at least one of them.

The condition for each piece of disabled text becomes a Boolean formula, and a small backtracking solver satisfies as
many as it can at once. For `#if A ... #elif B ... #endif` and no symbols, that adds one parse with A and one with B.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from reblend.green.elements import CHANGES_LEXER_STATE, Green, Token, Trivia
from reblend.green.lists import children_of
from reblend.languages.csharp.generated import kinds as k
from reblend.languages.csharp.values import name_value
from reblend.syntax.tree import SyntaxTree, parse_with
from reblend_diffing import TextSpan

_MOST_STEPS = 20_000  # To satisfy the conditions around one branch.


class Branches(NamedTuple):
    """The result of `all_branches`.

    `trees` are parses of one text, each with its own `defines`. `unreached` has the spans that are disabled in all of
    them.
    """

    trees: list[SyntaxTree]
    unreached: list[TextSpan]


class _Formula:
    """A symbol, or else the negation of `left`, or the conjunction of both sides. With none of these it is true."""

    __slots__ = ("left", "right", "symbol")

    def __init__(self, left: _Formula | None = None, right: _Formula | None = None, symbol: str = "") -> None:
        self.left = left
        self.right = right
        self.symbol = symbol

    def __invert__(self) -> _Formula:
        return _Formula(self)

    def __and__(self, other: _Formula) -> _Formula:
        return _Formula(self, other)

    def __or__(self, other: _Formula) -> _Formula:
        return ~(~self & ~other)


_TRUE = _Formula()
_Goals = tuple[_Formula, bool, "_Goals"] | None  # A linked list of formulas, each with the value that it must have.


def all_branches(tree: SyntaxTree) -> Branches:
    """Parses a tree's text under more sets of preprocessor symbols, until each `#if` branch is enabled in some tree.

    The first tree is the given one. A symbol keeps the value that it has in `tree.defines` unless a branch needs the
    other.
    """
    trees = [tree]
    unreached: list[TextSpan] = []
    waiting = _disabled_code(tree) if tree.language == "csharp" else []
    while waiting:
        values: dict[str, bool] = {}
        aims = set()
        for span, condition in waiting:
            if (extended := _satisfied(condition, values)) is not None:
                values = extended
                aims.add(span)
        if not aims:
            break
        defines = {symbol for symbol in (*tree.defines, *values) if values.get(symbol, True)}
        trees.append(parse_with(tree._origin._replace(defines=tuple(sorted(defines))), tree.text))
        still_disabled = {span for span, _ in _disabled_code(trees[-1])}
        unreached += aims & still_disabled  # What looks like a directive may be in a string once the code is enabled.
        waiting = [(span, condition) for span, condition in waiting if span in still_disabled and span not in aims]
    return Branches(trees, sorted([*unreached, *(span for span, _ in waiting)]))


def _trivia_around_directives(root: Green) -> Iterator[tuple[Trivia, int]]:
    pending, position = [root], 0
    while pending:
        green = pending.pop()
        if green.flags & CHANGES_LEXER_STATE and not isinstance(green, Token):
            pending += reversed(children_of(green))
            continue
        start = position
        for trivia in green.leading() if isinstance(green, Token) and green.detail else ():
            yield trivia, start
            start += len(trivia.text)
        position += green.width


def _disabled_code(tree: SyntaxTree) -> list[tuple[TextSpan, _Formula]]:
    """Each span of disabled text that is not blank, and the condition under which it would be enabled."""
    found = []
    here = _TRUE
    blocks: list[tuple[_Formula, _Formula]] = []  # What holds outside each open `#if`, and for its next branch.
    symbols: dict[str, _Formula] = {}  # Those that the file itself defines or undefines.
    for trivia, start in _trivia_around_directives(tree._green):
        kind = trivia.kind
        if kind == k.DISABLED_TEXT_TRIVIA and trivia.text.strip():
            found.append((TextSpan(start, start + len(trivia.text)), here))
        elif trivia.structure is None:
            continue
        elif kind in (k.IF_DIRECTIVE_TRIVIA, k.ELIF_DIRECTIVE_TRIVIA, k.ELSE_DIRECTIVE_TRIVIA):
            outside, open_to = (here, here) if kind == k.IF_DIRECTIVE_TRIVIA else blocks.pop()
            condition = _TRUE if kind == k.ELSE_DIRECTIVE_TRIVIA else _formula(_subject(trivia.structure), symbols)
            here = condition & open_to
            blocks.append((outside, ~condition & open_to))
        elif kind == k.END_IF_DIRECTIVE_TRIVIA:
            here, _ = blocks.pop()
        elif kind in (k.DEFINE_DIRECTIVE_TRIVIA, k.UNDEF_DIRECTIVE_TRIVIA):
            name = _name(_subject(trivia.structure))
            before = symbols.get(name) or _symbol(name)
            symbols[name] = here | before if kind == k.DEFINE_DIRECTIVE_TRIVIA else ~here & before
    return found


def _subject(directive: Green) -> Green:
    """The condition of an `#if` or `#elif`, or the name in a `#define` or `#undef`."""
    _hash, _keyword, subject, _end = children_of(directive)
    return subject


def _name(token: Green) -> str:
    return name_value(token.text()) if isinstance(token, Token) else ""


def _symbol(name: str) -> _Formula:
    return _TRUE if name.lower() == "true" else _Formula(symbol=name) if name and name.lower() != "false" else ~_TRUE


def _formula(condition: Green, symbols: dict[str, _Formula]) -> _Formula:
    """The formula for the syntax of a condition. `symbols` has those that the file itself defines or undefines."""
    nodes = [condition]
    for node in nodes:
        nodes += [child for child in children_of(node) if not isinstance(child, Token)]
    made: dict[int, _Formula] = {}
    for node in reversed(nodes):
        sides = [made[id(child)] for child in children_of(node) if not isinstance(child, Token)]
        if not sides:
            name = _name(children_of(node)[0])
            formula = _symbol(name) if name.lower() in ("true", "false") else symbols.get(name) or _symbol(name)
        elif len(sides) == 1:
            formula = ~sides[0] if node.kind == k.LOGICAL_NOT_EXPRESSION else sides[0]
        elif node.kind in (k.LOGICAL_AND_EXPRESSION, k.LOGICAL_OR_EXPRESSION):
            formula = sides[0] & sides[1] if node.kind == k.LOGICAL_AND_EXPRESSION else sides[0] | sides[1]
        else:
            equal = (sides[0] & sides[1]) | (~sides[0] & ~sides[1])
            formula = equal if node.kind == k.EQUALS_EXPRESSION else ~equal
        made[id(node)] = formula
    return made[id(condition)]


def _satisfied(formula: _Formula, given: dict[str, bool]) -> dict[str, bool] | None:
    """`given` extended with values that make the formula true, or None if none are found."""
    values = dict(given)
    goals: _Goals = (formula, True, None)
    others: list[tuple[_Goals, int]] = []  # Ways not yet tried, each with the number of values known by then.
    for _ in range(_MOST_STEPS):
        if goals is None:
            return values
        formula, wanted, goals = goals
        if formula.left is None:
            if (values.setdefault(formula.symbol, wanted) if formula.symbol else True) != wanted:
                if not others:
                    break
                goals, known = others.pop()
                while len(values) > known:
                    values.popitem()
        elif formula.right is None:
            goals = (formula.left, not wanted, goals)
        elif wanted:
            goals = (formula.left, True, (formula.right, True, goals))
        else:
            others.append(((formula.left, True, (formula.right, False, goals)), len(values)))
            goals = (formula.left, False, goals)
    return None
