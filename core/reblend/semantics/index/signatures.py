# compiled
"""Spells declarations on one line, spaced the same however they were written."""

from __future__ import annotations

from typing import Final, final

from mypy_extensions import i32

from reblend.green.elements import Green, Token
from reblend.green.lists import items_of
from reblend.languages.csharp.generated import kinds as k
from reblend.languages.csharp.syntax_facts import SCHEMA
from reblend.semantics.nodes import fields as f
from reblend.semantics.nodes.csharp_node import field_of

_LEFT_OUT: Final = frozenset(
    [
        *("body", "expression_body", "initializer", "members", "externs", "usings", "equals_value"),
        *("attribute_lists", "semicolon_token", "open_brace_token", "close_brace_token"),
    ]
)
_NO_SPACE_BEFORE: Final = frozenset([",", ")", "]", ">", ".", "::", ";", "?", "*", "(", "[", "<"])
_NO_SPACE_AFTER: Final = frozenset(["(", "[", "<", ".", "::", "~"])


@final
class _Line:
    def __init__(self) -> None:
        self.parts: list[str] = []
        self.previous = ""

    def word(self, word: str, opens_tuple: bool = False) -> None:
        if not word:
            return
        is_tight = word in _NO_SPACE_BEFORE and self.previous != "," and not opens_tuple
        if self.parts and not is_tight and self.previous not in _NO_SPACE_AFTER:
            self.parts.append(" ")
        self.parts.append(word)
        self.previous = word

    def sign(self, word: str) -> None:
        """An operator's own token, which is no punctuation here."""
        if word:
            self.parts += [" ", word] if self.parts else [word]
            self.previous = ""

    def add(self, green: Green | None) -> None:
        """Everything but attributes."""
        pending = [green]
        opens_tuple = False
        while pending:
            current = pending.pop()
            if isinstance(current, Token):
                self.word(current.text(), opens_tuple)
                opens_tuple = False
            elif current is not None and current.kind != k.ATTRIBUTE_LIST:
                opens_tuple = current.kind == k.TUPLE_TYPE
                slot: i32 = current.slot_count()
                while slot > 0:
                    slot -= 1
                    pending.append(current.slot(slot))

    def accessors(self, accessor_list: Green) -> None:
        self.add(field_of(accessor_list, f.OPEN_BRACE_TOKEN))
        for accessor in items_of(field_of(accessor_list, f.ACCESSORS)):
            self.add(field_of(accessor, f.MODIFIERS))
            self.add(field_of(accessor, f.KEYWORD))
            self.word(";")
        self.add(field_of(accessor_list, f.CLOSE_BRACE_TOKEN))


def one_line(parts: list[Green | None]) -> str:
    line = _Line()
    for part in parts:
        line.add(part)
    return "".join(line.parts)


def header_of(declaration: Green) -> str:
    """A declaration less its attributes, bodies and initial values."""
    line = _Line()
    for slot, field in enumerate(SCHEMA.fields(declaration.kind)):
        child = declaration.slot(slot)
        if child is None or field.name in _LEFT_OUT:
            continue
        if child.kind == k.ACCESSOR_LIST:
            line.accessors(child)
        elif isinstance(child, Token) and field.name == "operator_token":
            line.sign(child.text())
        else:
            line.add(child)
    return "".join(line.parts)


def parameter_types(declaration: Green) -> str:
    """What tells overloads apart, or "" for a declaration without parameters."""
    parameters = field_of(declaration, f.PARAMETER_LIST)
    if parameters is None:
        return ""
    types: list[str] = []
    for parameter in items_of(field_of(parameters, f.PARAMETERS))[::2]:
        parts: list[Green | None] = [
            word
            for word in items_of(field_of(parameter, f.MODIFIERS))
            if word.kind == k.REF_KEYWORD or word.kind == k.OUT_KEYWORD or word.kind == k.IN_KEYWORD
        ]
        parts.append(field_of(parameter, f.TYPE))
        types.append(one_line(parts))
    return "(" + ", ".join(types) + ")"


def accessibility_of(declaration: Green) -> str:
    """The words that are written, in their usual order."""
    written = [word.text() for word in items_of(field_of(declaration, f.MODIFIERS)) if isinstance(word, Token)]
    return " ".join([word for word in ["private", "protected", "internal", "public", "file"] if word in written])
