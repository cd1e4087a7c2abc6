"""Parses and evaluates `Condition` attributes, such as `'$(Configuration)' == 'Debug' and Exists('a.props')`.

A condition is parsed once, by recursive descent, into nested tuples. If an operand has a marker (see `values`) for an
assumed or unknown part, the result is uncertain, and carries that marker on.
"""

from __future__ import annotations

import operator
import re
from collections.abc import Callable
from functools import lru_cache
from typing import Any, NamedTuple

from reblend.projects.msbuild.expressions import closing_quote, split_arguments
from reblend.projects.msbuild.properties import Properties, shortened
from reblend.projects.msbuild.sdk import is_built_in, is_in_toolset
from reblend.projects.msbuild.values import (
    ASSUMED,
    UNKNOWN,
    CannotEvaluateError,
    first_marker,
    parse_version,
    plain_text,
)
from reblend.projects.msbuild.xml_reader import XmlElement
from reblend.projects.paths import as_on_disk, resolved

_TOKEN = re.compile(r"\s*([=!<>]=|[$@%]\(|[<>!()']|[\w.+-]+)")
_NUMBER = re.compile(r"[+-]?(?:\d+\.?\d*|\.\d+)")
_ORDERINGS = {"<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge}
_BOOLEANS = {
    **dict.fromkeys(("true", "on", "yes", "!false", "!off", "!no"), True),
    **dict.fromkeys(("false", "off", "no", "!true", "!on", "!yes"), False),
}
_Condition = tuple[Any, ...]  # An operator and its operands, as in ("==", ("'", "$(A)"), ("'", "b")).
Expand = Callable[[str, XmlElement], str]


class ConditionResult(NamedTuple):
    """Whether a condition holds. If that is only the likelier answer, `marker` says why; else it is ""."""

    holds: bool
    marker: str = ""

    @property
    def is_possible(self) -> bool:
        """Whether the condition holds, or might in a real build."""
        return self.holds or bool(self.marker)

    def negated(self) -> ConditionResult:
        """The logical `not`, which is just as uncertain."""
        return ConditionResult(not self.holds, self.marker)

    def and_(self, other: ConditionResult) -> ConditionResult:
        """The logical `and`. It is certainly false if either side is, however uncertain the other."""
        if self is TRUE:
            return other
        if not (self.is_possible and other.is_possible):
            return FALSE
        return ConditionResult(self.holds and other.holds, self.marker or other.marker)


TRUE, FALSE = ConditionResult(True), ConditionResult(False)


def _tokenize(text: str) -> list[str]:
    """Returns the tokens in reverse, so that `pop` gives the next, and "" at the end.

    The token of a string or a `$(...)` is `'` followed by its text. Other tokens are in lower case.
    """
    tokens, position = [], 0
    while found := _TOKEN.match(text, position):
        token, position = found[1], found.end()
        if token == "'":
            position = closing_quote(text, found.start(1)) + 1
            token = text[found.start(1) : position - 1]
        elif len(token) == 2 and token[1] == "(":
            position = split_arguments(text, position - 1)[1]
            token = "'" + text[found.start(1) : position]
        if position <= 0:
            raise CannotEvaluateError("a quote or parenthesis is not closed")
        tokens.append(token if token[0] == "'" else token.lower())
    if text[position:].strip():
        raise CannotEvaluateError(f"unexpected {text[position:].strip()[0]!r}")
    return ["", *reversed(tokens)]


def _expect(tokens: list[str], token: str) -> None:
    if tokens.pop() != token:
        raise CannotEvaluateError("it is malformed")


def _parse_logical(tokens: list[str], keyword: str = "or") -> _Condition:
    """Parses operands joined by `keyword`, which is `or` or the tighter `and`."""
    operands: list[_Condition] = []
    while not operands or (tokens[-1] == keyword and tokens.pop()):
        operands.append(_parse_logical(tokens, "and") if keyword == "or" else _parse_comparison(tokens))
    return (keyword, *operands) if len(operands) > 1 else operands[0]


def _parse_comparison(tokens: list[str]) -> _Condition:
    left = _parse_operand(tokens)
    return (tokens.pop(), left, _parse_operand(tokens)) if tokens[-1] in ("==", "!=", *_ORDERINGS) else left


def _parse_operand(tokens: list[str]) -> _Condition:
    token = tokens.pop()
    if token == "!":
        return "!", _parse_operand(tokens)
    if token in ("exists", "hastrailingslash"):
        return token, _parse_operand(tokens)
    if token == "(":
        inner = _parse_logical(tokens)
        _expect(tokens, ")")
        return inner
    if token in ("", ")", "==", "!=", *_ORDERINGS):
        raise CannotEvaluateError("it is malformed")
    return "'", token.removeprefix("'")


@lru_cache(4096)
def _parse(text: str) -> _Condition:
    tokens = _tokenize(text)
    node = _parse_logical(tokens)
    _expect(tokens, "")
    return node


def _number(text: str) -> float | None:
    if re.fullmatch(r"0[xX][0-9a-fA-F]{1,16}", text):
        return int(text, 16)
    return float(text) if _NUMBER.fullmatch(text) else None


@lru_cache(4096)
def _compare(op: str, left: str, right: str) -> bool:
    """`<` and its like compare numbers, or else versions. `==` compares numbers, booleans, or text in any case."""
    first, second = _number(left), _number(right)
    if op in _ORDERINGS:
        is_numeric = first is not None and second is not None
        return bool(_ORDERINGS[op](*((first, second) if is_numeric else (parse_version(left), parse_version(right)))))
    if first is not None and second is not None:
        return (first == second) == (op == "==")
    left, right = left.lower(), right.lower()
    return (_BOOLEANS.get(left, left) == _BOOLEANS.get(right, right)) == (op == "==")


class _ConditionEvaluator(NamedTuple):
    """Evaluates the parsed condition of one element. `Exists` takes relative paths from `folder`."""

    properties: Properties
    expand: Expand
    element: XmlElement
    folder: str

    def evaluate(self, node: _Condition) -> ConditionResult:
        op, operands = node[0], node[1:]
        if op == "!":
            return self.evaluate(operands[0]).negated()
        if op in ("and", "or"):
            result = TRUE  # `a or b` is evaluated as `!(!a and !b)`.
            for operand in operands:
                each = self.evaluate(operand)
                result = result.and_(each if op == "and" else each.negated())
                if not result.is_possible:
                    break
            return result if op == "and" else result.negated()
        text = self._text(node if op == "'" else operands[0])
        other = self._text(operands[1]) if len(operands) > 1 else ""
        marker = first_marker(text + other, ASSUMED + UNKNOWN, ASSUMED)
        try:
            holds = self._test(op, plain_text(text), plain_text(other))
            return ConditionResult(holds, marker) if marker else TRUE if holds else FALSE
        except CannotEvaluateError:
            if marker:
                return ConditionResult(False, marker)
            raise

    def _text(self, node: _Condition) -> str:
        """Returns an operand's value, with its markers."""
        if node[0] == "'":
            return self.expand(node[1], self.element)
        holds, marker = self.evaluate(node)
        return f"{holds}{marker}"

    def _test(self, op: str, text: str, other: str) -> bool:
        """Applies a comparison or a function to plain text. The operator `'` reads the text as a boolean."""
        if op == "'":
            if text.strip().lower() not in _BOOLEANS:
                raise CannotEvaluateError(f"{shortened(text)!r} is neither true nor false")
            return _BOOLEANS[text.strip().lower()]
        if op == "hastrailingslash":
            return text.endswith(("/", "\\"))
        if op != "exists":
            return _compare(op, text, other)
        if not text.strip():
            return False
        path = resolved(self.folder, text)
        if is_in_toolset(path):
            return is_built_in(path)
        exists = self.properties.observed.exists
        return exists(path) or (not is_built_in(self.element.file) and exists(as_on_disk(path)))


def evaluate_condition(
    element: XmlElement, properties: Properties, folder: str = "", expand: Expand | None = None
) -> ConditionResult:
    """Evaluates the element's `Condition`. One that cannot be evaluated is false, with a marker.

    Relative paths start from `folder`, or else from the project's. `expand` replaces `properties.expand`, for a caller
    that also expands lists of items.
    """
    text = element.attributes.get("Condition")
    if not text or text.isspace():
        return TRUE
    evaluator = _ConditionEvaluator(properties, expand or properties.expand, element, folder or properties.folder)
    try:
        return evaluator.evaluate(_parse(text))
    except CannotEvaluateError as error:
        message = f'the condition "{shortened(text)}" cannot be evaluated: {error}'
        return ConditionResult(False, properties.marker(ASSUMED, element, message))
