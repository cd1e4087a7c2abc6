"""`Condition` attributes."""

from __future__ import annotations

import operator
import re
from collections.abc import Callable
from functools import lru_cache
from typing import Any, NamedTuple

from reblend.projects.msbuild.documents import Element
from reblend.projects.msbuild.expressions import bracketed, closing_quote
from reblend.projects.msbuild.properties import Properties, shortened
from reblend.projects.msbuild.sdk import is_built_in, is_in_toolset
from reblend.projects.msbuild.values import GUESS, HOLE, UnknownError, first_mark, plain, version_of
from reblend.projects.paths import as_on_disk, resolved

_TOKEN = re.compile(r"\s*([=!<>]=|[$@%]\(|[<>!()']|[\w.+-]+)")
_NUMBER = re.compile(r"[+-]?(?:\d+\.?\d*|\.\d+)")
_ORDERS = {"<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge}
_BOOLEANS = {
    **dict.fromkeys(("true", "on", "yes", "!false", "!off", "!no"), True),
    **dict.fromkeys(("false", "off", "no", "!true", "!on", "!yes"), False),
}
_Node = tuple[Any, ...]  # An operator and its operands. The operator of a text is a quote.
Expand = Callable[[str, Element], str]


class Verdict(NamedTuple):
    """`doubt` is a mark if `holds` is only the likelier answer."""

    holds: bool
    doubt: str = ""

    @property
    def is_possible(self) -> bool:
        return self.holds or bool(self.doubt)

    def negated(self) -> Verdict:
        return Verdict(not self.holds, self.doubt)

    def both(self, other: Verdict) -> Verdict:
        if self is YES:
            return other
        if not (self.is_possible and other.is_possible):
            return NO
        return Verdict(self.holds and other.holds, self.doubt or other.doubt)


YES, NO = Verdict(True), Verdict(False)


def _tokens(text: str) -> list[str]:
    """Last first. Texts begin with a quote."""
    tokens, position = [], 0
    while found := _TOKEN.match(text, position):
        token, position = found[1], found.end()
        if token == "'":
            position = closing_quote(text, found.start(1)) + 1
            token = text[found.start(1) : position - 1]
        elif len(token) == 2 and token[1] == "(":
            position = bracketed(text, position - 1)[1]
            token = "'" + text[found.start(1) : position]
        if position <= 0:
            raise UnknownError("a quote or parenthesis is not closed")
        tokens.append(token if token[0] == "'" else token.lower())
    if text[position:].strip():
        raise UnknownError(f"unexpected {text[position:].strip()[0]!r}")
    return ["", *reversed(tokens)]


def _expect(tokens: list[str], token: str) -> None:
    if tokens.pop() != token:
        raise UnknownError("it is malformed")


def _chain(tokens: list[str], word: str = "or") -> _Node:
    operands: list[_Node] = []
    while not operands or (tokens[-1] == word and tokens.pop()):
        operands.append(_chain(tokens, "and") if word == "or" else _comparison(tokens))
    return (word, *operands) if len(operands) > 1 else operands[0]


def _comparison(tokens: list[str]) -> _Node:
    left = _operand(tokens)
    return (tokens.pop(), left, _operand(tokens)) if tokens[-1] in ("==", "!=", *_ORDERS) else left


def _operand(tokens: list[str]) -> _Node:
    token = tokens.pop()
    if token == "!":
        return "!", _operand(tokens)
    if token in ("exists", "hastrailingslash"):
        return token, _operand(tokens)
    if token == "(":
        inner = _chain(tokens)
        _expect(tokens, ")")
        return inner
    if token in ("", ")", "==", "!=", *_ORDERS):
        raise UnknownError("it is malformed")
    return "'", token.removeprefix("'")


@lru_cache(4096)
def _parsed(text: str) -> _Node:
    tokens = _tokens(text)
    node = _chain(tokens)
    _expect(tokens, "")
    return node


def _number(text: str) -> float | None:
    if re.fullmatch(r"0[xX][0-9a-fA-F]{1,16}", text):
        return int(text, 16)
    return float(text) if _NUMBER.fullmatch(text) else None


@lru_cache(4096)
def _compared(sign: str, left: str, right: str) -> bool:
    first, second = _number(left), _number(right)
    if sign in _ORDERS:
        is_numeric = first is not None and second is not None
        return bool(_ORDERS[sign](*((first, second) if is_numeric else (version_of(left), version_of(right)))))
    if first is not None and second is not None:
        return (first == second) == (sign == "==")
    left, right = left.lower(), right.lower()
    return (_BOOLEANS.get(left, left) == _BOOLEANS.get(right, right)) == (sign == "==")


class _Judge(NamedTuple):
    properties: Properties
    expand: Expand
    element: Element
    folder: str

    def verdict(self, node: _Node) -> Verdict:
        sign, operands = node[0], node[1:]
        if sign == "!":
            return self.verdict(operands[0]).negated()
        if sign in ("and", "or"):
            result = YES  # An `or` is the opposite of an `and` of opposites.
            for operand in operands:
                each = self.verdict(operand)
                result = result.both(each if sign == "and" else each.negated())
                if not result.is_possible:
                    break
            return result if sign == "and" else result.negated()
        text = self._text(node if sign == "'" else operands[0])
        other = self._text(operands[1]) if len(operands) > 1 else ""
        doubt = first_mark(text + other, GUESS + HOLE, GUESS)
        try:
            holds = self._test(sign, plain(text), plain(other))
            return Verdict(holds, doubt) if doubt else YES if holds else NO
        except UnknownError:
            if doubt:
                return Verdict(False, doubt)
            raise

    def _text(self, node: _Node) -> str:
        if node[0] == "'":
            return self.expand(node[1], self.element)
        holds, doubt = self.verdict(node)
        return f"{holds}{doubt}"

    def _test(self, sign: str, text: str, other: str) -> bool:
        if sign == "'":
            if text.strip().lower() not in _BOOLEANS:
                raise UnknownError(f"{shortened(text)!r} is neither true nor false")
            return _BOOLEANS[text.strip().lower()]
        if sign == "hastrailingslash":
            return text.endswith(("/", "\\"))
        if sign != "exists":
            return _compared(sign, text, other)
        if not text.strip():
            return False
        path = resolved(self.folder, text)
        if is_in_toolset(path):
            return is_built_in(path)
        exists = self.properties.observed.exists
        return exists(path) or (not is_built_in(self.element.file) and exists(as_on_disk(path)))


def verdict_on(element: Element, properties: Properties, folder: str = "", expand: Expand | None = None) -> Verdict:
    """Relative paths start from `folder`, or else from the project's."""
    text = element.attributes.get("Condition")
    if not text or text.isspace():
        return YES
    judge = _Judge(properties, expand or properties.expand, element, folder or properties.folder)
    try:
        return judge.verdict(_parsed(text))
    except UnknownError as error:
        message = f'the condition "{shortened(text)}" cannot be evaluated: {error}'
        return Verdict(False, properties.mark(GUESS, element, message))
