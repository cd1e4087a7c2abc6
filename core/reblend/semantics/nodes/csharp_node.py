# compiled
"""`CSharpNode`: a positioned green node whose children are reached by the names of C#'s fields.

    node.child(f.EXPRESSION).child(f.NAME).name()    # "Add", for the call `cart.Add(x)`

fields.py gives each field name in the schema a number. A table says which slot that field has in each kind of node.
"""

from __future__ import annotations

from typing import Final, final

from mypy_extensions import i32

from reblend.green.edges import leading_width, slot_offset
from reblend.green.elements import IS_TOKEN, LIST, NO_KIND, Green, Token
from reblend.green.lists import items_of
from reblend.green.positioned import PositionedNode
from reblend.languages.csharp.generated import kinds as k
from reblend.languages.csharp.syntax_facts import SCHEMA
from reblend.languages.csharp.values import name_value
from reblend.native.build import hide_from_collector
from reblend.semantics.nodes import fields as f
from reblend.semantics.symbols import constants as sym

_FIELDS_PER_KIND: Final = 256
_NO_SLOT: Final = 255


def _slot_table() -> bytes:
    table, numbers = bytearray(b"\xff" * (_FIELDS_PER_KIND * len(SCHEMA.names))), vars(f)
    for kind in range(len(SCHEMA.names)):
        for slot, field in enumerate(SCHEMA.fields(kind)):
            table[kind * _FIELDS_PER_KIND + numbers[field.name.upper()]] = slot
    return bytes(table)


_SLOTS: Final = _slot_table()
_MODIFIERS: Final[dict[int, int]] = {
    k.STATIC_KEYWORD: sym.STATIC,
    k.ABSTRACT_KEYWORD: sym.ABSTRACT,
    k.VIRTUAL_KEYWORD: sym.VIRTUAL,
    k.OVERRIDE_KEYWORD: sym.OVERRIDE,
    k.SEALED_KEYWORD: sym.SEALED,
    k.CONST_KEYWORD: sym.CONST | sym.STATIC,
    k.READ_ONLY_KEYWORD: sym.READ_ONLY,
    k.THIS_KEYWORD: sym.EXTENSION,
    k.REF_KEYWORD: sym.REF,
    k.OUT_KEYWORD: sym.OUT,
    k.IN_KEYWORD: sym.IN,
    k.PARAMS_KEYWORD: sym.PARAMS,
    k.PARTIAL_KEYWORD: sym.PARTIAL,
    k.ASYNC_KEYWORD: sym.ASYNC,
    k.FILE_KEYWORD: sym.FILE_LOCAL,
    k.PUBLIC_KEYWORD: sym.PUBLIC_MODIFIER,
    k.PROTECTED_KEYWORD: sym.PROTECTED_MODIFIER,
    k.INTERNAL_KEYWORD: sym.INTERNAL_MODIFIER,
    k.PRIVATE_KEYWORD: sym.PRIVATE_MODIFIER,
}


def slot_of(kind: i32, field: i32) -> i32:
    """The slot that a field of fields.py has in a kind of node, or 255 if that kind has no such field."""
    return _SLOTS[kind * _FIELDS_PER_KIND + field]


def field_of(green: Green, field: i32) -> Green | None:
    """The green child in a field, or None if the field is empty or this kind of node lacks it."""
    slot = slot_of(green.kind, field)
    return None if slot == _NO_SLOT else green.slot(slot)


def identifier_value(token: Token) -> str:
    """The name that a token spells, without `@`, escapes and formatting characters."""
    text = token.text()
    return name_value(text) if "@" in text or "\\" in text or not text.isascii() else text


@final
class CSharpNode(PositionedNode):
    """A green node with its position, whose children are reached by field.

    A field that is empty, or that this kind of node lacks, gives NOTHING, so look-ups can be chained unchecked.
    NOTHING's kind is 0, so `if node.kind` tests whether there is a node.
    """

    def child(self, field: i32) -> CSharpNode:
        """The node, token or list in a field, or NOTHING."""
        slot = slot_of(self.kind, field)
        child = None if slot == _NO_SLOT else self.green.slot(slot)
        return NOTHING if child is None else CSharpNode(child, self.position + slot_offset(self.green, slot))

    def has(self, field: i32) -> bool:
        """Whether it has this field, and the field is not empty."""
        return field_of(self.green, field) is not None

    def kind_of(self, field: i32) -> i32:
        """The kind of the child in a field, or 0 if there is none."""
        child = field_of(self.green, field)
        return NO_KIND if child is None else child.kind

    def items(self, field: i32) -> list[CSharpNode]:
        """The nodes of a list, without its separators. A field that holds a single node gives a list of one."""
        items: list[CSharpNode] = []
        slot = slot_of(self.kind, field)
        child = None if slot == _NO_SLOT else self.green.slot(slot)
        if child is not None:
            _add_items(child, self.position + slot_offset(self.green, slot), items)
        return items

    def children(self) -> list[CSharpNode]:
        """Every child node, those in lists too."""
        children: list[CSharpNode] = []
        _add_slots(self.green, self.position, children)
        return children

    def name(self) -> str:
        """The value of the `identifier` field."""
        token = field_of(self.green, f.IDENTIFIER)
        return identifier_value(token) if isinstance(token, Token) else ""

    def name_start(self) -> i32:
        """Where the text of its `identifier` starts, or -1 if it has none."""
        return self.start_of(f.IDENTIFIER)

    def start_of(self, field: i32) -> i32:
        """Where a field's text starts, or -1 if it has none."""
        child = field_of(self.green, field)
        if child is None or child.width == 0:
            return -1
        lead = child.lead if isinstance(child, Token) else leading_width(child)
        return self.position + slot_offset(self.green, slot_of(self.kind, field)) + lead

    def token_text(self, field: i32) -> str:
        """The text of the token in a field, without trivia, or "" if there is none."""
        token = field_of(self.green, field)
        return token.text() if isinstance(token, Token) else ""

    def modifiers(self) -> i32:
        """Its modifier keywords, as the flags of symbols/constants.py."""
        flags: i32 = 0
        for token in items_of(field_of(self.green, f.MODIFIERS)):
            flags |= _MODIFIERS.get(token.kind, 0)
        return flags

    def parameters(self) -> list[CSharpNode]:
        """The parameters in its parameter list, if it has one."""
        return self.child(f.PARAMETER_LIST).items(f.PARAMETERS)

    def type_parameters(self) -> list[CSharpNode]:
        """The type parameters that it declares."""
        return self.child(f.TYPE_PARAMETER_LIST).items(f.PARAMETERS)

    def key(self) -> int:
        """One number for its position, width and kind, which tells it from every other node of its tree."""
        position: int = self.position
        width: int = self.green.width
        kind: int = self.kind
        return (position << 30 | width) << 10 | kind


def unpack_key(key: int) -> tuple[int, int, int]:
    """The kind, position and width in a `CSharpNode.key`."""
    return key & 1023, key >> 40, key >> 10 & (1 << 30) - 1


def _add_items(green: Green, position: i32, items: list[CSharpNode]) -> None:
    if green.kind == LIST:
        _add_slots(green, position, items)
    elif not green.flags & IS_TOKEN:
        items.append(CSharpNode(green, position))


def _add_slots(green: Green, position: i32, items: list[CSharpNode]) -> None:
    for slot in range(green.slot_count()):
        child = green.slot(slot)
        if child is not None:
            _add_items(child, position, items)
            position += child.width


NOTHING: Final = CSharpNode(Green(NO_KIND, 0, 0, 0), 0)
hide_from_collector(CSharpNode)
