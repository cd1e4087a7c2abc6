"""Reads what a C# member node declares, from its syntax alone."""

from __future__ import annotations

import re
from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

from reblend.languages.csharp.documentation import Documented
from reblend.languages.csharp.generated import nodes as cs
from reblend.semantics.index.signatures import accessibility_of, header_of, one_line, parameter_types
from reblend.syntax.elements import SyntaxToken
from reblend.syntax.red import SyntaxNode

TYPE_KINDS = frozenset(["class", "struct", "interface", "enum", "delegate", "record", "record struct", "union"])
SYMBOL_KINDS = TYPE_KINDS | {
    *("namespace", "method", "constructor", "destructor", "operator", "property", "indexer", "event", "field"),
    "enum member",
}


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
        target = "checked " * bool(node.checked_keyword) + one_line([node.type._green])
        return "operator", f"{node.implicit_or_explicit_keyword} operator {target}", node.operator_keyword
    identifier = getattr(node, "identifier", None)
    if identifier is None or identifier.is_missing:
        return None
    return _kind_in_words(node.kind), identifier.value_text, identifier


@cache
def _kind_in_words(kind: str) -> str:
    return re.sub("(?<=[a-z])(?=[A-Z])", " ", kind.removesuffix("Declaration")).lower()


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
    accessibility = "private" if interface else "protected" if kind == "destructor" else accessibility_of(node._green)
    name = name if interface is None else one_line([interface._green]) + name
    type_parameters = getattr(node, "type_parameter_list", None)
    arity = f"`{len(type_parameters.parameters)}" if type_parameters else ""
    identity = name + arity + ("" if kind in TYPE_KINDS else parameter_types(node._green))
    shown = token.value_text if kind in ("constructor", "destructor") else name
    metadata_name = name + arity if kind in TYPE_KINDS else name
    return [Declaration(kind, shown, metadata_name, identity, accessibility, header_of(node._green), node, token)]


def _variables(field: cs.BaseFieldDeclarationSyntax) -> Iterator[Declaration]:
    words = [field.modifiers._green]
    kind = "field"
    if isinstance(field, cs.EventFieldDeclarationSyntax):
        kind, words = "event", [*words, field.event_keyword._green]
    for variable in field.declaration.variables:
        token, name = variable.identifier, variable.identifier.value_text
        signature = one_line([*words, field.declaration.type._green, token._green])
        if name:
            yield Declaration(kind, name, name, name, accessibility_of(field._green), signature, variable, token)


def _record_property(parameter: cs.ParameterSyntax) -> list[Declaration]:
    token = parameter.identifier
    if token is None or token.is_missing or parameter.type is None:
        return []
    name, signature = token.value_text, one_line([parameter.type._green, token._green])
    return [Declaration("property", name, name, name, "public", signature, parameter, token)]


def default_accessibility(kind: str, container_kind: str) -> str:
    if container_kind == "namespace":
        return "internal" if kind in TYPE_KINDS else "private"
    return "public" if container_kind in ("interface", "enum") else "private"


def doc_summary(node: SyntaxNode) -> str:
    """A field's variables share its comment."""
    member = node if isinstance(node, Documented) else next(node.ancestors(cs.BaseFieldDeclarationSyntax), None)
    return "" if member is None else member.doc_summary
