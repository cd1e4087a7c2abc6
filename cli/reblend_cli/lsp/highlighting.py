"""Semantic tokens, from syntax and from whatever is known of what names mean."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator
from functools import cache

from reblend.green.edges import Path, tokens_between
from reblend.green.elements import Trivia
from reblend.green.language import Language
from reblend.green.schema import Schema
from reblend.syntax.tree import SyntaxTree
from reblend_cli.lsp.positions import Positions

TOKEN_TYPES = [
    *("namespace", "type", "class", "enum", "interface", "struct", "typeParameter", "parameter", "variable"),
    *("property", "enumMember", "event", "function", "method", "macro", "keyword", "comment", "string", "number"),
    "operator",
]
TOKEN_MODIFIERS = ["declaration", "documentation", "static", "readonly"]
_DECLARATION, _DOCUMENTATION, STATIC, READ_ONLY = 1, 2, 4, 8
# From an identifier's start and end, and whether it declares, to its type and modifiers if it is bound.
Meanings = Callable[[int, int, bool], tuple[str, int] | None]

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
_LINE = re.compile(r"([^\r\n]*)(\r\n|\r|\n|$)")


@cache
def _plain_types(schema: Schema) -> list[str | None]:
    """The type of each kind of token and trivia whose place does not matter."""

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
    """What an identifier is, going by where it stands."""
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


def _trivia_spans(language: Language, runs: tuple[Trivia, ...], position: int) -> Iterator[tuple[int, int, str, int]]:
    types = _plain_types(language.schema)
    for trivia in language.split_trivia(runs):
        if name := types[trivia.kind]:
            is_documentation = "Documentation" in language.schema.names[trivia.kind]
            yield position, position + len(trivia.text), name, _DOCUMENTATION * is_documentation
        position += len(trivia.text)


def _spans(tree: SyntaxTree, start: int, end: int, meanings: Meanings | None) -> Iterator[tuple[int, int, str, int]]:
    language = tree._origin.language
    schema = language.schema
    types = _plain_types(schema)
    for token, position, path in tokens_between(tree._green, start, end):
        first, last = position + token.lead, position + token.width - token.trail
        if token.lead and not token.full_text[: token.lead].isspace():
            yield from _trivia_spans(language, token.leading(), position)
        if path is not None and schema.names[token.kind] == "IdentifierToken":
            guess, declares = _name_type(schema, path)
            meaning = meanings(first, last, bool(declares)) if meanings and first < last else None
            yield (
                (first, last, guess, declares) if meaning is None else (first, last, meaning[0], meaning[1] | declares)
            )
        elif name := types[token.kind]:
            is_key = path is not None and schema.names[path.node.kind] == "Property" and path.slot == 0
            yield first, last, "property" if is_key else name, 0
        if token.trail > 1:
            yield from _trivia_spans(language, token.trailing(), last)


def semantic_tokens(
    tree: SyntaxTree, positions: Positions, start: int, end: int, meanings: Meanings | None
) -> list[int]:
    """The protocol's five numbers for each token that meets the range. One of several lines counts once a line."""
    source = tree._source
    line = source.line_of(start, True)
    start = source.line_start(line, True)
    end = min(end, source.length)
    text = source.slice(start, source.line_start(source.line_of(end, True) + 1, True))
    data: list[int] = []
    done = column = last_line = last_column = 0  # `done` is how much of `text` lies before `line` and `column`.
    for first, last, name, modifiers in _spans(tree, start, end, meanings):
        first, last = max(first - start, 0), min(last - start, len(text))
        if first >= last or first >= end - start:
            continue
        for stop, is_token in ((first, False), (last, True)):
            for content, line_break in _LINE.findall(text, done, stop)[:-1] if done < stop else ():
                width = positions.units(content)
                if is_token and width:
                    data += (
                        line - last_line,
                        column - last_column * (line == last_line),
                        width,
                        TOKEN_TYPES.index(name),
                        modifiers,
                    )
                    last_line, last_column = line, column
                line, column = (line + 1, 0) if line_break else (line, column + width)
            done = stop
    return data
