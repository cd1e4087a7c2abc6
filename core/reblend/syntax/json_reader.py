"""Reads the JSON of a tree back into green nodes."""

from __future__ import annotations

import json
import re
from typing import Any

from reblend.green.elements import IS_MISSING, IS_SYNTHETIC, LIST, NO_KIND, Green, Token, Trivia
from reblend.green.factory import detailed_token, wide_node
from reblend.green.language import Language
from reblend.green.lists import make_list
from reblend.syntax.containment import can_hold

JsonObject = dict[str, Any]
_PIECE = re.compile(r'\s*(?:([\[\]{},:])|("(?:[^"\\]|\\.)*"|[^\s\[\]{},:"]+))')


def load_json(data: bytes | str) -> Any:
    """Like `json.loads`, but at any depth."""
    try:
        return json.loads(data)
    except RecursionError:
        return _load_deep(data if isinstance(data, str) else data.decode(json.detect_encoding(data)))


def _load_deep(text: str) -> object:
    open_values: list[list[object]] = [[]]
    closers: list[str] = []
    position, end = 0, len(text.rstrip())
    while position < end:
        piece = _PIECE.match(text, position)
        if piece is None:
            raise ValueError(f"malformed JSON at character {position}")
        position = piece.end()
        mark, scalar = piece.groups()
        if scalar is not None:
            open_values[-1].append(json.loads(scalar))
        elif mark in "[{":
            open_values.append([])
            closers.append("]" if mark == "[" else "}")
        elif mark in "]}":
            if closers[-1:] != [mark]:
                raise ValueError(f"malformed JSON at character {position}")
            closers.pop()
            items = open_values.pop()
            open_values[-1].append(items if mark == "]" else dict(zip(items[::2], items[1::2], strict=True)))
    if closers or len(open_values[0]) != 1:
        raise ValueError("the JSON does not hold one whole value")
    return open_values[0][0]


def read_tree(language: Language, root: JsonObject) -> Green:
    """The green tree for the JSON object of a node.

    Raises KeyError, TypeError or ValueError if the data is no tree of this language.
    """
    open_nodes: list[tuple[JsonObject, list[Green]]] = [(root, [])]
    while True:
        data, children = open_nodes[-1]
        if len(children) < len(data["children"]):
            child = data["children"][len(children)]
            if "children" in child:
                open_nodes.append((child, []))
            else:
                children.append(_token(language, child))
            continue
        open_nodes.pop()
        node = _node(language, data, children)
        if not open_nodes:
            return node
        open_nodes[-1][1].append(node)


def _kind(language: Language, data: JsonObject, is_node: bool | None) -> int:
    """The number of the object's kind. `is_node` is whether it must be a node's or must not, or None for either."""
    kind = language.schema.numbers.get(data["kind"], 0)
    if kind in (NO_KIND, LIST) or is_node not in (None, language.schema.node_classes[kind] is not None):
        raise ValueError(f"{data['kind']!r} is no kind of {language.name} that can stand there")
    return kind


def _node(language: Language, data: JsonObject, children: list[Green]) -> Green:
    kind = _kind(language, data, True)
    fields = language.schema.fields(kind)
    by_field: dict[str, list[Green]] = {field.name: [] for field in fields}
    for child_data, child in zip(data["children"], children, strict=True):
        if child_data["field"] not in by_field:
            raise ValueError(f"{data['kind']} has no field {child_data['field']!r}")
        by_field[child_data["field"]].append(child)
    for field in fields:
        for child in by_field[field.name]:
            # Searches trust the schema to tell where a node can be.
            if not isinstance(child, Token) and not can_hold(language.schema, field.type, child.kind):
                raise ValueError(f"{data['kind']}.{field.name} cannot hold a {language.schema.names[child.kind]}")
        count = len(by_field[field.name])
        if not field.is_list and (count > 1 or (count == 0 and not field.is_optional)):
            raise ValueError(f"{data['kind']}.{field.name} holds {count} children")
    return wide_node(kind, 0, [make_list(items) for items in by_field.values()])


def _token(language: Language, data: JsonObject) -> Green:
    leading, trailing = (
        tuple(_trivia(language, entry) for entry in data.get(side, ())) for side in ("leading", "trailing")
    )
    flags = IS_SYNTHETIC | (IS_MISSING if data.get("missing") else 0)
    return detailed_token(_kind(language, data, False), flags, leading, data["text"], trailing, ())


def _trivia(language: Language, data: JsonObject) -> Trivia:
    structure = read_tree(language, data["structure"]) if "structure" in data else None
    return Trivia(_kind(language, data, None), data["text"], structure)
