"""Reads what a C# member node declares, from its syntax alone."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from reblend.languages.csharp.generated import nodes as cs
from reblend.languages.csharp.tokens import token as token_of
from reblend.syntax.elements import SyntaxToken
from reblend.syntax.red import SyntaxNode

TYPE_KINDS = frozenset(["class", "struct", "interface", "enum", "delegate", "record", "record struct", "union"])
SYMBOL_KINDS = TYPE_KINDS | {
    *("namespace", "method", "constructor", "destructor", "operator", "property", "indexer", "event", "field"),
    "enum member",
}
_ACCESS_WORDS = ("private", "protected", "internal", "public", "file")  # In the order in which they are combined.
_BODY_FIELDS = frozenset(["body", "expression_body", "initializer", "members", "externs", "usings", "equals_value"])
_LEFT_OUT = _BODY_FIELDS | {"attribute_lists", "semicolon_token", "open_brace_token", "close_brace_token"}
_NO_SPACE_BEFORE = frozenset([",", ")", "]", ">", ".", "::", ";", "?", "*", "(", "[", "<"])
_NO_SPACE_AFTER = frozenset(["(", "[", "<", ".", "::", "~"])
_REFERENCES = frozenset(["cref", "name", "langword", "href"])
_SEMICOLON = token_of(";")


class Declaration(NamedTuple):
    """`identity` tells overloads apart. `accessibility` is empty where none is written."""

    kind: str
    name: str
    metadata_name: str
    identity: str
    accessibility: str
    signature: str
    node: SyntaxNode
    name_token: SyntaxToken

    @property
    def has_members(self) -> bool:
        return self.kind == "namespace" or self.kind in TYPE_KINDS


def _spelt(tokens: Iterable[SyntaxToken]) -> str:
    """Tokens on one line, spaced the same however they were written."""
    text = previous = ""
    for token in tokens:
        word, owner = token.text, token.parent
        is_tight = (
            word in _NO_SPACE_BEFORE
            and previous != ","
            and not (word == "(" and isinstance(owner, cs.TupleTypeSyntax) and previous not in _NO_SPACE_AFTER)
        )
        is_sign = isinstance(owner, cs.OperatorDeclarationSyntax) and token is owner.operator_token
        if word:
            text += word if not text or (not is_sign and (is_tight or previous in _NO_SPACE_AFTER)) else " " + word
            previous = "" if is_sign else word
    return text


def _header_tokens(node: SyntaxNode) -> Iterator[SyntaxToken]:
    """A declaration less its attributes, bodies and initial values."""
    for slot, field in enumerate(node._fields):
        child = None if field.name in _LEFT_OUT else node._field(slot)
        if isinstance(child, cs.AccessorListSyntax):
            yield child.open_brace_token
            for accessor in child.accessors:
                yield from (*accessor.modifiers, accessor.keyword, _SEMICOLON)
            yield child.close_brace_token
        elif child is not None:
            for part in child if field.is_list else [child]:
                yield from _without_attributes(part)


def _without_attributes(part: SyntaxNode | SyntaxToken) -> Iterator[SyntaxToken]:
    pending = [part]
    while pending:
        current = pending.pop()
        if isinstance(current, SyntaxToken):
            yield current
        elif not isinstance(current, cs.AttributeListSyntax):
            pending += reversed(current.child_nodes_and_tokens())


def _parameter_types(parameters: cs.BaseParameterListSyntax) -> str:
    def passed(parameter: cs.ParameterSyntax) -> str:
        by_reference = [modifier for modifier in parameter.modifiers if modifier.text in ("ref", "out", "in")]
        return _spelt([*by_reference, *(parameter.type.descendant_tokens() if parameter.type else ())])

    return f"({', '.join(map(passed, parameters.parameters))})"


def _accessibility(member: cs.MemberDeclarationSyntax) -> str:
    written = {modifier.text for modifier in member.modifiers}
    return " ".join(word for word in _ACCESS_WORDS if word in written)


def _named(node: SyntaxNode) -> tuple[str, str, SyntaxToken] | None:
    """The kind, the name and the naming token of a member that declares one thing."""
    if isinstance(node, cs.ExtensionBlockDeclarationSyntax):
        return None
    if isinstance(node, cs.ConstructorDeclarationSyntax):
        return (
            "constructor",
            ".cctor" if any(word.text == "static" for word in node.modifiers) else ".ctor",
            node.identifier,
        )
    if isinstance(node, cs.DestructorDeclarationSyntax):
        return "destructor", "Finalize", node.identifier
    if isinstance(node, cs.IndexerDeclarationSyntax):
        return "indexer", "this[]", node.this_keyword
    if isinstance(node, cs.OperatorDeclarationSyntax):
        return (
            "operator",
            f"operator {'checked ' * bool(node.checked_keyword)}{node.operator_token}",
            node.operator_token,
        )
    if isinstance(node, cs.ConversionOperatorDeclarationSyntax):
        target = "checked " * bool(node.checked_keyword) + _spelt(node.type.descendant_tokens())
        return "operator", f"{node.implicit_or_explicit_keyword} operator {target}", node.operator_keyword
    identifier = getattr(node, "identifier", None)
    if identifier is None or identifier.is_missing:
        return None
    kind = re.sub("(?<=[a-z])(?=[A-Z])", " ", node.kind.removesuffix("Declaration")).lower()
    return kind, identifier.value_text, identifier


def declared_by(node: SyntaxNode) -> list[Declaration]:
    """A field may declare several things. A namespace gives one declaration, under its dotted name."""
    if isinstance(node, cs.BaseNamespaceDeclarationSyntax):
        parts = [token for token in node.name.descendant_tokens("IdentifierToken") if not token.is_missing]
        name = ".".join(part.value_text for part in parts)
        return (
            [Declaration("namespace", name, name, name, "public", f"namespace {name}", node, parts[-1])]
            if parts
            else []
        )
    if isinstance(node, cs.BaseFieldDeclarationSyntax):
        return list(_variables(node))
    if isinstance(node, cs.ParameterSyntax):
        return _record_property(node)
    named = _named(node) if isinstance(node, cs.MemberDeclarationSyntax) else None
    if named is None or not isinstance(node, cs.MemberDeclarationSyntax):
        return []
    kind, name, token = named
    interface = getattr(node, "explicit_interface_specifier", None)
    accessibility = "private" if interface else "protected" if kind == "destructor" else _accessibility(node)
    name = name if interface is None else _spelt(interface.descendant_tokens()) + name
    type_parameters = getattr(node, "type_parameter_list", None)
    arity = f"`{len(type_parameters.parameters)}" if type_parameters else ""
    parameters = None if kind in TYPE_KINDS else getattr(node, "parameter_list", None)
    identity = name + arity + ("" if parameters is None else _parameter_types(parameters))
    shown = token.value_text if kind in ("constructor", "destructor") else name
    metadata_name = name + arity if kind in TYPE_KINDS else name
    return [Declaration(kind, shown, metadata_name, identity, accessibility, _spelt(_header_tokens(node)), node, token)]


def _variables(field: cs.BaseFieldDeclarationSyntax) -> Iterator[Declaration]:
    words = [*field.modifiers, *([field.event_keyword] if isinstance(field, cs.EventFieldDeclarationSyntax) else [])]
    kind = "event" if isinstance(field, cs.EventFieldDeclarationSyntax) else "field"
    for variable in field.declaration.variables:
        token, name = variable.identifier, variable.identifier.value_text
        signature = _spelt([*words, *field.declaration.type.descendant_tokens(), token])
        if name:
            yield Declaration(kind, name, name, name, _accessibility(field), signature, variable, token)


def _record_property(parameter: cs.ParameterSyntax) -> list[Declaration]:
    token = parameter.identifier
    if token is None or token.is_missing or parameter.type is None:
        return []
    name, signature = token.value_text, _spelt([*parameter.type.descendant_tokens(), token])
    return [Declaration("property", name, name, name, "public", signature, parameter, token)]


def default_accessibility(kind: str, container_kind: str) -> str:
    if container_kind == "namespace":
        return "internal" if kind in TYPE_KINDS else "private"
    return "public" if container_kind in ("interface", "enum") else "private"


def doc_summary(node: SyntaxNode) -> str:
    """The text of the `<summary>` before a declaration, on one line, with references as their names."""
    member = (
        node
        if isinstance(node, cs.MemberDeclarationSyntax)
        else next(node.ancestors(cs.BaseFieldDeclarationSyntax), node)
    )
    for trivia in member.leading_trivia:
        comment = trivia.get_structure() if "Documentation" in trivia.kind else None
        for element in comment.child_nodes() if comment else ():
            if isinstance(element, cs.XmlElementSyntax) and element.start_tag.name.text.strip() == "summary":
                return " ".join("".join(_prose(element)).split())
    return ""


def _prose(element: SyntaxNode) -> Iterator[str]:
    for node in element.descendant_nodes():
        if isinstance(node, cs.XmlTextSyntax | cs.XmlCDataSectionSyntax):
            yield from (token.value_text for token in node.text_tokens)
        elif isinstance(node, cs.XmlEmptyElementSyntax):
            values = [entry for entry in node.attributes if entry.name.text in _REFERENCES]
            words = "".join(token.text for token in values[0].descendant_tokens()) if values else "= "
            yield words.partition("=")[2].strip("\"'")
