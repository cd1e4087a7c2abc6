"""Builds a node from values for its fields: checks them against the schema, and keeps their tokens apart.

Two tokens are *kept apart* by a space where they would otherwise be read as one, as `return` and `a` would. No other
layout is done here.
"""

from __future__ import annotations

from collections.abc import Iterable
from functools import cache
from itertools import pairwise
from typing import TYPE_CHECKING, NamedTuple, TypeVar, cast

from reblend.editing.conventions import conventions_of
from reblend.editing.versions import NodeOrToken, original_of
from reblend.green.edges import edge_token, reshaped, with_edge_token
from reblend.green.elements import IS_SYNTHETIC, Green, Token, plain_trivia
from reblend.green.factory import detailed_token, rebuilt, synthetic_token, wide_node
from reblend.green.language import Language
from reblend.green.lists import make_list
from reblend.green.schema import Field
from reblend.syntax.elements import SyntaxToken
from reblend.syntax.red_lists import SeparatedSyntaxList, SyntaxList

if TYPE_CHECKING:
    from reblend.parsing.grammar import Grammar
    from reblend.syntax.red import SyntaxNode

Node = TypeVar("Node", bound="SyntaxNode")


def apart_from(language: Language, left: Green, right: Green) -> Green:
    """`left`, with the trailing white space that it needs if `right` is to follow it."""
    last, first = edge_token(left, True), edge_token(right, False)
    space = "" if last is None or first is None else language.separator(last, first)
    if last is None or not space:
        return left
    return with_edge_token(
        left, True, reshaped(last, last.leading(), last.trailing() + plain_trivia(space), last.problems())
    )


def kept_apart(language: Language, parts: list[Green]) -> list[Green]:
    return [apart_from(language, left, right) for left, right in pairwise(parts)] + parts[-1:]


def new_separator(language: Language) -> Token:
    return detailed_token(language.schema.numbers["CommaToken"], IS_SYNTHETIC, (), ",", plain_trivia(" "), ())


def fixed_token(language: Language, text: str) -> Token | None:
    """The keyword or punctuation with this text, or None."""
    schema = language.schema
    return synthetic_token(schema.fixed_texts.index(text), text) if text and text in schema.fixed_texts else None


def checked_child(owner: type[SyntaxNode], field: Field, value: object) -> NodeOrToken:
    """The node or token of a value for one place in a field. A token may be given as its text."""
    schema = owner._language.schema
    if field.is_token and isinstance(value, str):
        kinds = [schema.numbers[name] for name in field.token_kinds]
        fixed = next((kind for kind in kinds if schema.fixed_texts[kind] == value != ""), None)
        fixed = kinds[0] if owner._takes_any_text(field) else fixed
        value = owner._base_class._wrap(
            token_from(owner._language, value, kinds) if fixed is None else synthetic_token(fixed, value)
        )
    if field.is_token:
        fits = isinstance(value, SyntaxToken) and (not field.token_kinds or value.kind in field.token_kinds)
        wanted = " or ".join(field.token_kinds) or "a token"
    else:
        wanted = field.type + "Syntax"
        fits = _is_a(value, wanted)
    child = cast(NodeOrToken, value)
    if not fits or child._base_class is not owner._base_class:
        found = value.kind if isinstance(value, SyntaxToken) else type(value).__name__
        raise TypeError(f"{owner.__name__}.{field.name} takes {wanted}, not {found}")
    if field.is_token and child._parent is None:
        conventions_of(owner._language).check_token(field.name, child.text)
    return child


def _is_a(value: object, name: str) -> bool:
    value_class: type = type(value)
    return name in _base_names(value_class)


@cache
def _base_names(value_class: type) -> frozenset[str]:
    return frozenset(base.__name__ for base in value_class.__mro__)


def checked_entries(
    owner: type[SyntaxNode], field: Field, value: object
) -> tuple[list[NodeOrToken], dict[int, SyntaxToken]]:
    """The elements of a value for a field, and any separators that came with them, by the element that they follow."""
    if not field.is_list:
        if value is None and not field.is_optional:
            raise ValueError(f"{owner.__name__}.{field.name} is required")
        return [] if value is None else [checked_child(owner, field, value)], {}
    if isinstance(value, str) or not isinstance(value, Iterable):
        raise TypeError(f"{owner.__name__}.{field.name} takes a list, not {type(value).__name__}")
    elements: list[NodeOrToken] = []
    separators: dict[int, SyntaxToken] = {}
    for item in value.get_with_separators() if isinstance(value, SeparatedSyntaxList) and field.is_separated else value:
        if field.is_separated and elements and isinstance(item, SyntaxToken) and len(elements) - 1 not in separators:
            separators[len(elements) - 1] = item
        else:
            elements.append(checked_child(owner, field, item))
    return elements, separators


def token_from(language: Language, text: str, kinds: list[int]) -> Token:
    """The one token that a text spells. Where any token will do, a contextual keyword counts as a keyword.

    `kinds` are those that the field takes, and none means any. Raises ValueError if the text is not one token.
    """
    lexer = language.new_lexer(())
    lexer.open(text, 0)
    token = lexer.next_token()
    fixed = None if kinds or (token.width == len(text) and not token.word()) else fixed_token(language, text)
    if fixed is None and (token.width < len(text) or not token.text_width() or token.problems()):
        raise ValueError(f"{text!r} is not one token")
    return fixed or token


def content(
    language: Language, field: Field, elements: list[NodeOrToken], separators: dict[int, SyntaxToken]
) -> Green | None:
    """The green content of a field.

    Its elements keep their trivia, and get the separators and spaces that they lack.
    """
    parts: list[Green] = []
    for index, element in enumerate(elements):
        parts.append(element._green)
        if index in separators:
            parts.append(separators[index]._green)
        elif field.is_separated and index + 1 < len(elements):
            parts.append(new_separator(language))
    return make_list(kept_apart(language, parts))


class FactoryArguments(NamedTuple):
    """What a factory function was given, kept so that the node can be laid out when it is put in a place."""

    elements: dict[int, list[NodeOrToken]]  # By slot.
    whole_lists: frozenset[int]  # The slots that were given a list object of some tree.
    is_inline: bool  # It holds neither statements nor parts of a tree.
    is_new_expression: bool  # It is an inline expression. On its own, that gets no layout.


def factory_arguments_of(
    node: SyntaxNode, elements: dict[int, list[NodeOrToken]], whole_lists: Iterable[int]
) -> FactoryArguments | None:
    """What to keep on a node from the factory. None for a string or a structured trivia, which is never laid out."""
    if cast("Grammar", node._language).opaque_kinds.has(node._green.kind) or node.kind.endswith("Trivia"):
        return None
    is_inline = not _is_a(node, "StatementSyntax") and all(
        each._made_from.is_inline
        if isinstance(each._made_from, FactoryArguments)
        else original_of(each)._parent is None
        for group in elements.values()
        for each in group
    )
    return FactoryArguments(elements, frozenset(whole_lists), is_inline, is_inline and _is_a(node, "ExpressionSyntax"))


def keep_slots_apart(language: Language, slots: list[Green | None], changed: Iterable[int]) -> None:
    """Adds a space between a changed slot and its neighbours, where their tokens need one."""
    changed = set(changed)
    previous, is_seam_new = -1, False
    for slot, child in enumerate(slots):
        is_seam_new = is_seam_new or slot in changed
        if child is None:
            continue
        left = slots[previous] if previous >= 0 else None
        if left is not None and is_seam_new:
            slots[previous] = apart_from(language, left, child)
        previous, is_seam_new = slot, slot in changed


def assembled(
    owner: type[SyntaxNode], kind: int, slots: list[Green | None], changed: Iterable[int], old: Green | None = None
) -> Green:
    """A green node of these slots. It keeps the problems of `old`, the node that it replaces, if that has its kind.

    If a changed token is an operator, the kind follows it: `+` makes an AddExpression.
    """
    schema = owner._language.schema
    for slot in changed:
        alternatives, child = owner._fields[slot].token_choices, slots[slot]
        if len(alternatives) > 1 and child is not None:
            node_class = schema.node_classes[kind]
            if node_class is not None and len(node_class.kinds) == len(alternatives):
                names = zip(node_class.kinds, alternatives, strict=True)
                kind = next(schema.numbers[name] for name, tokens in names if schema.names[child.kind] in tokens)
    if old is not None and old.kind == kind:
        return rebuilt(old, 0, slots, old.problems())
    return wide_node(kind, 0, slots)


@cache
def _kinds_of(language: Language, class_name: str) -> list[str]:
    return next(entry.kinds for entry in language.schema.classes if entry.name + "Syntax" == class_name)


def new_node(owner: type[Node], kind_name: str | None, values: list[object]) -> Node:
    """A node from a value for each field. `...` stands for the token that the field must hold."""
    schema = owner._language.schema
    kinds = _kinds_of(owner._language, owner.__name__)
    if kind_name is not None and kind_name not in kinds:
        raise ValueError(f"{owner.__name__} has no kind {kind_name!r}: choose from {', '.join(kinds)}")
    slots: list[Green | None] = []
    given: dict[int, list[NodeOrToken]] = {}
    has_own_separators = False
    for field, value in zip(owner._fields, values, strict=True):
        if value is ...:
            choice = kinds.index(kind_name) if kind_name and len(field.token_choices) == len(kinds) else 0
            number = schema.numbers[field.token_choices[choice][0]]
            slots.append(synthetic_token(number, schema.fixed_texts[number]))
        else:
            given[len(slots)], separators = checked_entries(owner, field, value)
            has_own_separators |= bool(separators) and not isinstance(value, SyntaxList)
            slots.append(content(owner._language, field, given[len(slots)], separators))
    _complete(owner, slots)
    keep_slots_apart(owner._language, slots, range(len(slots)))
    node: Node = owner._wrap(assembled(owner, schema.numbers[kind_name or kinds[0]], slots, range(len(slots))))
    if not has_own_separators:
        node._made_from = factory_arguments_of(
            node, given, (slot for slot in given if isinstance(values[slot], SyntaxList))
        )
    return node


def _complete(owner: type[SyntaxNode], slots: list[Green | None]) -> None:
    """Fills in the punctuation that is optional in the schema, but that the other fields call for."""
    filled = {field.name: child for field, child in zip(owner._fields, slots, strict=True) if child is not None}
    schema = owner._language.schema
    for slot, field in enumerate(owner._fields):
        if slots[slot] is None and field.token_kinds and owner._calls_for(field.name, filled):
            number = schema.numbers[field.token_kinds[0]]
            slots[slot] = synthetic_token(number, schema.fixed_texts[number])
