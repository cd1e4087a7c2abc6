"""Classifies text for an editor to colour: from syntax alone, or with what each name means.

The classes and modifiers have the names of the Language Server Protocol's semantic tokens.
"""

from __future__ import annotations

from collections.abc import Iterator
from functools import cache
from typing import TYPE_CHECKING

from reblend.green.edges import Path, tokens_between
from reblend.green.elements import Trivia
from reblend.green.language import Language
from reblend.green.schema import Schema
from reblend.syntax.tree import SyntaxTree

if TYPE_CHECKING:
    from reblend.semantics.model import SemanticModel

CLASSES = [
    *("namespace", "type", "class", "enum", "interface", "struct", "typeParameter", "parameter", "variable"),
    *("property", "enumMember", "event", "function", "method", "macro", "keyword", "comment", "string", "number"),
    "operator",
]
MODIFIERS = ["declaration", "documentation", "static", "readonly"]
_DECLARATION, _DOCUMENTATION, STATIC, READ_ONLY = 1, 2, 4, 8
ClassifiedSpan = tuple[int, int, str, int]  # A start, an end, one of CLASSES, and a bit for each of its MODIFIERS.

_DECLARED = {
    "class": "ClassDeclaration RecordDeclaration ConstructorDeclaration DestructorDeclaration",
    "struct": "StructDeclaration RecordStructDeclaration UnionDeclaration",
    "interface": "InterfaceDeclaration",
    "enum": "EnumDeclaration",
    "type": "DelegateDeclaration",
    "typeParameter": "TypeParameter",
    "parameter": "Parameter",
    "property": "PropertyDeclaration",
    "enumMember": "EnumMemberDeclaration",
    "event": "EventDeclaration",
    "function": "LocalFunctionStatement",
    "method": "MethodDeclaration",
}
_DECLARED_TYPE = {kind: name for name, kinds in _DECLARED.items() for kind in kinds.split()}
_NAME_NODES = ("IdentifierName", "GenericName", "QualifiedName", "AliasQualifiedName")
_NOT_OPERATORS = frozenset("()[]{},;.")


@cache
def _plain_types(schema: Schema) -> list[str | None]:
    """For each kind of token and trivia, its entry of CLASSES where the kind alone tells, or else None."""

    def type_of(name: str, text: str) -> str | None:
        if name.endswith("Keyword") or text == "_":
            return "keyword"
        if "Comment" in name or name == "DisabledTextTrivia":
            return "comment"
        if name.endswith("DirectiveTrivia"):
            return "macro"
        if "String" in name or "Character" in name:
            return "string"
        return "number" if "Numeric" in name else "operator" if text and text not in _NOT_OPERATORS else None

    return [type_of(name, text) for name, text in zip(schema.names, schema.fixed_texts, strict=True)]


def _name_type(schema: Schema, path: Path) -> tuple[str, int]:
    """An identifier's entry of CLASSES and its modifier bits, guessed from where it stands."""
    kind = schema.names[path.node.kind]
    if kind not in _NAME_NODES:
        return _DECLARED_TYPE.get(kind, "variable"), _DECLARATION
    while kind in _NAME_NODES and path.outer is not None:
        path = path.outer
        kind = schema.names[path.node.kind]
    field = schema.fields(path.node.kind)[path.slot]
    if "Namespace" in kind or kind == "UsingDirective":
        return "namespace", 0
    if field.type in ("Type", "Name") or (kind in ("IsExpression", "AsExpression") and field.name == "right"):
        return "type", 0
    is_member = field.type == "SimpleName"
    callee = path.outer if is_member else path
    if callee is not None and schema.names[callee.node.kind] == "InvocationExpression":
        return "method", 0
    return "property" if is_member else "variable", 0


def _trivia_spans(language: Language, runs: tuple[Trivia, ...], position: int) -> Iterator[ClassifiedSpan]:
    types = _plain_types(language.schema)
    for trivia in language.split_trivia(runs):
        if name := types[trivia.kind]:
            is_documentation = "Documentation" in language.schema.names[trivia.kind]
            yield position, position + len(trivia.text), name, _DOCUMENTATION * is_documentation
        position += len(trivia.text)


def classify(tree: SyntaxTree, start: int, end: int, model: SemanticModel | None = None) -> Iterator[ClassifiedSpan]:
    """The tokens and trivia that meet a range. With the tree's model, names are classified by what they mean."""
    if model is not None:
        from reblend.analysis.name_classes import class_of_name
    language = tree._origin.language
    schema = language.schema
    types = _plain_types(schema)
    for token, position, path in tokens_between(tree._green, start, end):
        first, last = position + token.lead, position + token.width - token.trail
        if token.lead and not token.full_text[: token.lead].isspace():
            yield from _trivia_spans(language, token.leading(), position)
        if path is not None and schema.names[token.kind] == "IdentifierToken":
            guess, declares = _name_type(schema, path)
            meaning = class_of_name(model, first, last, bool(declares)) if model and first < last else None
            yield (
                (first, last, guess, declares) if meaning is None else (first, last, meaning[0], meaning[1] | declares)
            )
        elif name := types[token.kind]:
            # The name of a property in JSON.
            is_key = path is not None and schema.names[path.node.kind] == "Property" and path.slot == 0
            yield first, last, "property" if is_key else name, 0
        if token.trail > 1:
            yield from _trivia_spans(language, token.trailing(), last)
