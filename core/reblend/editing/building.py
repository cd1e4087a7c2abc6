"""Puts green children together into a node: checks them against the schema, and keeps their tokens apart."""

from __future__ import annotations

from collections.abc import Iterable
from itertools import pairwise
from typing import TYPE_CHECKING, Any, TypeVar

from reblend.green.edges import edge_token, reshaped, with_edge_token
from reblend.green.elements import IS_SYNTHETIC, Green, Token, plain_trivia
from reblend.green.factory import detailed_token, rebuilt, synthetic_token, wide_node
from reblend.green.language import Language
from reblend.green.lists import make_list
from reblend.green.schema import Field
from reblend.syntax.elements import SyntaxToken
from reblend.syntax.red_lists import SeparatedSyntaxList

if TYPE_CHECKING:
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
    schema = language.schema
    return synthetic_token(schema.fixed_texts.index(text), text) if text and text in schema.fixed_texts else None


def checked_child(owner: type[SyntaxNode], field: Field, value: Any) -> Green:
    """The green element of a value for one place in a field. A token may be given as its text."""
    schema = owner._language.schema
    if field.is_token and isinstance(value, str):
        kinds = [schema.numbers[name] for name in field.token_kinds]
        fixed = next((kind for kind in kinds if schema.fixed_texts[kind] == value != ""), None)
        fixed = kinds[0] if owner._takes_any_text(field) else fixed
        value = owner._family._wrap(
            token_from(owner._language, value, kinds) if fixed is None else synthetic_token(fixed, value)
        )
    if field.is_token:
        fits = isinstance(value, SyntaxToken) and (not field.token_kinds or value.kind in field.token_kinds)
        wanted = " or ".join(field.token_kinds) or "a token"
    else:
        wanted = field.type + "Syntax"
        fits = any(base.__name__ == wanted for base in type(value).__mro__)
    if not fits or value._family is not owner._family:
        found = value.kind if isinstance(value, SyntaxToken) else type(value).__name__
        raise TypeError(f"{owner.__name__}.{field.name} takes {wanted}, not {found}")
    green: Green = value._green
    return green


def token_from(language: Language, text: str, kinds: list[int]) -> Token:
    """The one token that a text spells. Where any token will do, a contextual keyword counts as a keyword."""
    lexer = language.new_lexer(())
    lexer.open(text, 0)
    token = lexer.next_token()
    fixed = None if kinds or (token.width == len(text) and not token.word()) else fixed_token(language, text)
    if fixed is None and (token.width < len(text) or not token.text_width() or token.problems()):
        raise ValueError(f"{text!r} is not one token")
    return fixed or token


def field_content(owner: type[SyntaxNode], field: Field, value: Any) -> Green | None:
    language = owner._language
    if not field.is_list:
        if value is None and not field.is_optional:
            raise ValueError(f"{owner.__name__}.{field.name} is required")
        return None if value is None else checked_child(owner, field, value)
    if isinstance(value, str) or not isinstance(value, Iterable):
        raise TypeError(f"{owner.__name__}.{field.name} takes a list, not {type(value).__name__}")
    items: list[Green] = []
    for item in value.get_with_separators() if isinstance(value, SeparatedSyntaxList) else value:
        wants_separator = field.is_separated and len(items) % 2 == 1
        if wants_separator and isinstance(item, SyntaxToken):
            items.append(item._green)
            continue
        items += [new_separator(language)] * wants_separator + [checked_child(owner, field, item)]
    return make_list(kept_apart(language, items))


def assembled(
    owner: type[SyntaxNode], kind: int, slots: list[Green | None], changed: Iterable[int], old: Green | None = None
) -> Green:
    """A node of these slots, with space where the changed ones need it. A changed operator changes the kind."""
    language = owner._language
    schema = language.schema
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
        alternatives = owner._fields[slot].token_choices
        if slot in changed and len(alternatives) > 1:
            node_class = schema.node_classes[kind]
            if node_class is not None and len(node_class.kinds) == len(alternatives):
                names = zip(node_class.kinds, alternatives, strict=True)
                kind = next(schema.numbers[name] for name, tokens in names if schema.names[child.kind] in tokens)
    if old is not None and old.kind == kind:
        return rebuilt(old, 0, slots, old.problems())
    return wide_node(kind, 0, slots)


def new_node(owner: type[Node], kind_name: str | None, values: list[Any]) -> Node:
    """A node from a value for each field. `...` stands for the token that the field must hold."""
    schema = owner._language.schema
    kinds = next(entry.kinds for entry in schema.classes if entry.name + "Syntax" == owner.__name__)
    if kind_name is not None and kind_name not in kinds:
        raise ValueError(f"{owner.__name__} has no kind {kind_name!r}: choose from {', '.join(kinds)}")
    slots: list[Green | None] = []
    for field, value in zip(owner._fields, values, strict=True):
        if value is ...:
            choice = kinds.index(kind_name) if kind_name and len(field.token_choices) == len(kinds) else 0
            number = schema.numbers[field.token_choices[choice][0]]
            slots.append(synthetic_token(number, schema.fixed_texts[number]))
        else:
            slots.append(field_content(owner, field, value))
    _complete(owner, slots)
    node: Node = owner._wrap(assembled(owner, schema.numbers[kind_name or kinds[0]], slots, range(len(slots))))
    return node


def _complete(owner: type[SyntaxNode], slots: list[Green | None]) -> None:
    """Fills in the punctuation that is optional in the schema, but that the other fields call for."""
    filled = {field.name: child for field, child in zip(owner._fields, slots, strict=True) if child is not None}
    schema = owner._language.schema
    for slot, field in enumerate(owner._fields):
        if slots[slot] is None and field.token_kinds and owner._calls_for(field.name, filled):
            number = schema.numbers[field.token_kinds[0]]
            slots[slot] = synthetic_token(number, schema.fixed_texts[number])
