"""Describes a single C# member node as it is written, for callers that have one file and no compilation."""

from __future__ import annotations

import re
from functools import cache
from typing import NamedTuple

from reblend.languages.csharp.documentation import Documented
from reblend.languages.csharp.generated import nodes as cs
from reblend.languages.csharp.syntax_facts import SCHEMA
from reblend.semantics.index import signatures
from reblend.syntax.elements import SyntaxToken
from reblend.syntax.red import SyntaxNode

TYPE_KINDS = frozenset(["class", "struct", "interface", "enum", "delegate", "record", "record struct", "union"])
SYMBOL_KINDS = TYPE_KINDS | {
    *("namespace", "method", "constructor", "destructor", "operator", "property", "indexer", "event", "field"),
    "enum member",
}
_IRREGULAR_KINDS = {
    "FileScopedNamespace": "namespace",
    "ConversionOperator": "operator",
    "EventField": "event",
    "Parameter": "property",  # Of a record.
    "GlobalStatement": "class",
}
_NAME_FIELDS = ("identifier", "this_keyword", "operator_token", "operator_keyword")


class Declaration(NamedTuple):
    """What one node declares. `identity` is its name with its parameter types, which tells overloads apart.

    `accessibility` is empty where none is written.
    """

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
        """Whether it is a namespace or a type."""
        return self.kind == "namespace" or self.kind in TYPE_KINDS


@cache
def kind_in_words(kind: int) -> str:
    """The kind of symbol that a kind of node declares, such as "record struct"."""
    name = SCHEMA.names[kind].removesuffix("Declaration")
    return _IRREGULAR_KINDS.get(name) or re.sub("(?<=[a-z])(?=[A-Z])", " ", name).lower()


def declared_by(node: SyntaxNode) -> list[Declaration]:
    """What a member node declares.

    A field gives one for each variable, a namespace one under its dotted name, and what has no name gives none.
    """
    if isinstance(node, cs.BaseNamespaceDeclarationSyntax):
        tokens = [token for token in node.name.descendant_tokens("IdentifierToken") if not token.is_missing]
        name = ".".join(token.value_text for token in tokens)
        return [
            Declaration("namespace", name, name, name, "public", f"namespace {name}", node, each)
            for each in tokens[-1:]
        ]
    if isinstance(node, cs.BaseFieldDeclarationSyntax):
        return [each for variable in node.declaration.variables for each in _described(node, variable)]
    is_positional_property = isinstance(node, cs.ParameterSyntax) and node.type is not None
    return _described(node, node) if is_positional_property or isinstance(node, cs.MemberDeclarationSyntax) else []


def _described(member: SyntaxNode, declarator: SyntaxNode) -> list[Declaration]:
    green = declarator._green
    name = signatures.written_name(green)
    if not name:
        return []
    kind = kind_in_words(member._green.kind)
    identity = metadata_name = signatures.metadata_name_of(green, name)
    if kind not in TYPE_KINDS:
        identity += signatures.arity_suffix(green) + signatures.parameter_types(green)
    accessibility, signature = signatures.accessibility_of(member._green), signatures.signature_of(member._green, green)
    token = next(each for field in _NAME_FIELDS if (each := getattr(declarator, field, None)) is not None)
    return [Declaration(kind, name, metadata_name, identity, accessibility, signature, declarator, token)]


def doc_summary(node: SyntaxNode) -> str:
    """The `<summary>` of a declaration's documentation comment. A field's variables share the field's."""
    member = node if isinstance(node, Documented) else next(node.ancestors(cs.BaseFieldDeclarationSyntax), None)
    return "" if member is None else member.doc_summary
