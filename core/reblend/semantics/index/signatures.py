# compiled
"""The names and one-line signatures of declarations as they are written, but always spaced the same way.

A `declarator` here is any node that declares one name: one variable of a field, as `b` in `int a, b;`, or else the
whole declaration, such as a method or a class.
"""

from __future__ import annotations

from typing import Final, final

from mypy_extensions import i32

from reblend.green.elements import Green, Token
from reblend.green.lists import items_of
from reblend.languages.csharp.generated import kinds as k
from reblend.languages.csharp.syntax_facts import SCHEMA
from reblend.semantics.nodes import fields as f
from reblend.semantics.nodes.csharp_node import CSharpNode, field_of
from reblend.semantics.symbols import constants as sym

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
    """Joins tokens, with a space between two wherever C#'s usual style has one."""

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
        """Adds an operator's own token. It takes a space before it even if it looks like punctuation, such as `<`."""
        if word:
            self.parts += [" ", word] if self.parts else [word]
            self.previous = ""

    def add(self, green: Green | None) -> None:
        """Adds the tokens of a node, except those of attributes."""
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
    """The tokens of some nodes on one line, evenly spaced, without trivia and attributes."""
    line = _Line()
    for part in parts:
        line.add(part)
    return "".join(line.parts)


def _header_of(declaration: Green) -> str:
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
    """A declaration's parameter types, such as "(int, ref string)", or "" if it has no parameter list."""
    parameters = field_of(declaration, f.PARAMETER_LIST)
    if parameters is None:
        return ""
    types: list[str] = []
    for parameter in items_of(field_of(parameters, f.PARAMETERS))[::2]:  # Every second item is a comma.
        parts: list[Green | None] = [
            word
            for word in items_of(field_of(parameter, f.MODIFIERS))
            if word.kind == k.REF_KEYWORD or word.kind == k.OUT_KEYWORD or word.kind == k.IN_KEYWORD
        ]
        parts.append(field_of(parameter, f.TYPE))
        types.append(one_line(parts))
    return "(" + ", ".join(types) + ")"


def accessibility_of(declaration: Green) -> str:
    """The accessibility keywords that a declaration has, in their usual order."""
    written = [word.text() for word in items_of(field_of(declaration, f.MODIFIERS)) if isinstance(word, Token)]
    return " ".join([word for word in ["private", "protected", "internal", "public", "file"] if word in written])


def signature_of(member: Green, declarator: Green) -> str:
    """The signature of what `declarator` declares: one of a field's variables, or else `member` itself."""
    if member.kind == k.PARAMETER:
        return one_line([field_of(member, f.TYPE), field_of(member, f.IDENTIFIER)])
    variables = field_of(member, f.DECLARATION)
    if variables is None:
        return _header_of(member)
    modifiers, keyword = field_of(member, f.MODIFIERS), field_of(member, f.EVENT_KEYWORD)
    return one_line([modifiers, keyword, field_of(variables, f.TYPE), field_of(declarator, f.IDENTIFIER)])


def written_name(declarator: Green) -> str:
    """A declaration's name, such as "Add", "IList<T>.Clear", "this[]" or "operator +".

    It is empty if that is missing.
    """
    node = CSharpNode(declarator, 0)
    checked = "checked " if node.has(f.CHECKED_KEYWORD) else ""
    if node.kind == k.INDEXER_DECLARATION:
        name = "this[]"
    elif node.kind == k.OPERATOR_DECLARATION:
        name = f"operator {checked}{node.token_text(f.OPERATOR_TOKEN)}"
    elif node.kind == k.CONVERSION_OPERATOR_DECLARATION:
        target = one_line([field_of(declarator, f.TYPE)])
        name = f"{node.token_text(f.IMPLICIT_OR_EXPLICIT_KEYWORD)} operator {checked}{target}"
    else:
        name = node.name()
    interface = field_of(declarator, f.EXPLICIT_INTERFACE_SPECIFIER)
    return name if interface is None or not name else one_line([interface]) + name


def metadata_name_of(declarator: Green, name: str) -> str:
    """The name that a DLL would have for a declaration whose `written_name` is `name`.

    A generic type gains its arity, as in "List`1". A constructor is ".ctor" or ".cctor", and a destructor "Finalize".
    """
    node = CSharpNode(declarator, 0)
    if node.kind == k.CONSTRUCTOR_DECLARATION:
        return ".cctor" if node.modifiers() & sym.STATIC else sym.CONSTRUCTOR_NAME
    if node.kind == k.DESTRUCTOR_DECLARATION:
        return "Finalize"
    return name if node.kind == k.METHOD_DECLARATION else name + arity_suffix(declarator)


def arity_suffix(declarator: Green) -> str:
    """Such as "`2", or "" for what has no type parameters."""
    node = CSharpNode(declarator, 0)
    return f"`{len(node.type_parameters())}" if node.has(f.TYPE_PARAMETER_LIST) else ""


def name_token_of(declarator: CSharpNode) -> CSharpNode:
    """The identifier, or the keyword or sign that stands in its place."""
    for field in [f.IDENTIFIER, f.THIS_KEYWORD, f.OPERATOR_TOKEN]:
        if declarator.has(field):
            return declarator.child(field)
    return declarator.child(f.OPERATOR_KEYWORD)
