"""Divides the code of a long page among several methods, since the binder works on one member at a time.

Heavy pieces are opened, until the code is a row of light *units*. Those that are not whole statements, such as the
`foreach (...) {` around a long loop body, are the *frame*, which stays in the render method. Any other unit may move
to another method if it mentions no local of the frame and does not jump out. Units that share a local move together.
"""

from __future__ import annotations

import re
from collections.abc import Iterable
from functools import lru_cache
from typing import Any

from reblend.generators.code import Code
from reblend.generators.razor.pieces import Piece
from reblend.languages.sources import parse

_LIGHTEST_DIVIDED = 1000
_HEAVIEST_UNIT = 100
_METHOD_WEIGHT = 100
_Unit = tuple[Piece, int]  # With its offset in the source.

# Of the locals that the generator declares, only those that carry a type argument are used far from their declaration.
_PRIVATE_TO_A_TAG = re.compile(r"__(?!cascade)")
_DECLARATIONS = (
    *("VariableDeclarator", "SingleVariableDesignation", "ForEachStatement", "CatchDeclaration", "LabeledStatement"),
    *("LocalFunctionStatement", "Parameter", "TypeParameter", "FromClause", "LetClause", "JoinClause"),
    *("JoinIntoClause", "QueryContinuation"),
)
_FUNCTIONS = ("SimpleLambdaExpression", "ParenthesizedLambdaExpression", "AnonymousMethodExpression")
_LOOPS = ("ForEachStatement", "ForEachVariableStatement", "ForStatement", "WhileStatement", "DoStatement")
_SCOPES = (*_FUNCTIONS, *_LOOPS, "Block", "LocalFunctionStatement", "QueryExpression", "SwitchSection")
_JUMPS = {
    "BreakStatement": (*_LOOPS, "SwitchStatement"),  # With what it does not leave.
    "ContinueStatement": _LOOPS,
    **dict.fromkeys(("ReturnStatement", "GotoStatement", "ThrowStatement"), (*_FUNCTIONS, "LocalFunctionStatement")),
}
_PAIRED_DIRECTIVE = re.compile(r"#\s*(if|elif|else|endif|region|endregion)\b")


def partition(body: Piece) -> list[Code]:
    """The code of the render method, and then that of each further method."""
    if body.weight < _LIGHTEST_DIVIDED:
        return [body.code()]
    units = _units_of(body)
    methods, weight = [Code()], _METHOD_WEIGHT
    for moves, group in _groups(units):
        if moves and weight >= _METHOD_WEIGHT:
            methods.append(Code())
            weight = 0
        for piece, offset in group:
            methods[-1 if moves else 0].include(piece.code(), offset)
            weight += piece.weight if moves else 0
    if any("#" in each.text and _PAIRED_DIRECTIVE.search(each.text) for each in methods):
        return [body.code()]
    return methods


def _units_of(body: Piece) -> list[_Unit]:
    units: list[_Unit] = []

    def add(piece: Piece, offset: int) -> None:
        for item, at in piece.items:
            if item.items and (item.is_list or item.weight > _HEAVIEST_UNIT):
                add(item, offset + at)
            elif item.weight:
                units.append((item, offset + at))

    add(body, 0)
    return units if body.items else [(body, 0)]


def _groups(units: list[_Unit]) -> list[tuple[bool, list[_Unit]]]:
    """The units in groups, each with whether it moves. Those that stay are in the order of the text."""
    frame_locals = _declared_in_frame(_frame_text(units))
    shared = {name for piece, _ in units if piece.is_statements for name in _effects(piece)[0]}
    last_use = {
        name: index for index, (piece, _) in enumerate(units if shared else ()) for name in piece.names() & shared
    }
    groups: list[tuple[bool, list[_Unit]]] = []
    linked: list[_Unit] = []
    last_linked, linked_move = -1, True
    for index, unit in enumerate(units):
        piece = unit[0]
        moves = piece.is_statements and frame_locals.isdisjoint(piece.names()) and not _effects(piece)[1]
        if shared and not shared.isdisjoint(piece.names()):
            last_linked = max(last_linked, *[last_use[name] for name in piece.names() & shared])
        elif moves or not linked:
            groups.append((moves, [unit]))
            continue
        linked.append(unit)
        linked_move = linked_move and moves
        if index == last_linked:
            groups.append((linked_move, linked))
            linked, linked_move = [], True
    return groups


def _frame_text(units: list[_Unit]) -> str:
    """With an empty statement for each run of other units."""
    parts = [""]
    for piece, _ in units:
        text = ";" if piece.is_statements else piece.code().text
        if text != ";" or parts[-1] != ";":
            parts.append(text)
    return "".join(parts)


def _parse_statements(text: str) -> Any:
    """The block that holds them."""
    return next(parse(f"class C {{ async void M() {{\n{text}\n}} }}").root.descendant_nodes("Block"), None)


def _names_of(declarations: Iterable[Any]) -> frozenset[str]:
    names = (each.identifier.value for each in declarations if each.identifier is not None)
    return frozenset(name for name in names if not _PRIVATE_TO_A_TAG.match(name))


@lru_cache(maxsize=8)
def _declared_in_frame(text: str) -> frozenset[str]:
    block = _parse_statements(text)
    return frozenset(re.findall(r"\w+", text)) if block is None else _names_of(block.descendant_nodes(_DECLARATIONS))


def _effects(piece: Piece) -> tuple[frozenset[str], bool]:
    """The locals that its statements declare for those around them, and whether they may jump out."""
    if piece.effects is None:
        is_plain = not piece.has_statements and piece.names().isdisjoint(("out", "is"))
        piece.effects = (frozenset(), False) if is_plain else _effects_of(piece.code().text)
    return piece.effects


def _effects_of(text: str) -> tuple[frozenset[str], bool]:
    block = _parse_statements(text)
    if block is None or block.span.end < len(text):  # A stray brace ends it early.
        return frozenset(), True
    found = block.descendant_nodes(_DECLARATIONS, descend_into=lambda node: node is block or node.kind not in _SCOPES)
    jumps = block.descendant_nodes(tuple(_JUMPS))
    return (
        _names_of(each for each in found if each.kind != "ForEachStatement"),
        any(all(outer.kind not in _JUMPS[jump.kind] for outer in jump.ancestors()) for jump in jumps),
    )
