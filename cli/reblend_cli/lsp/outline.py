"""Document symbols, folding ranges and selection ranges."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from lsprotocol import types

from reblend.green.edges import tokens_between
from reblend.languages.json.generated import nodes as json_nodes
from reblend.semantics.index.changes import members_of
from reblend.semantics.index.declarations import declared_by
from reblend.syntax.red import SyntaxNode
from reblend.syntax.tree import SyntaxTree
from reblend_cli.lsp.positions import Positions

Kind = types.SymbolKind
SYMBOL_KINDS = {
    **{"namespace": Kind.Namespace, "class": Kind.Class, "record": Kind.Class, "interface": Kind.Interface},
    **{"struct": Kind.Struct, "record struct": Kind.Struct, "union": Kind.Struct, "enum": Kind.Enum},
    **{"delegate": Kind.Function, "method": Kind.Method, "constructor": Kind.Constructor, "destructor": Kind.Method},
    **{"operator": Kind.Operator, "property": Kind.Property, "indexer": Kind.Property, "event": Kind.Event},
    **{"field": Kind.Field, "enum member": Kind.EnumMember},
}
_JSON_KINDS = {
    **{"Object": Kind.Object, "Array": Kind.Array, "StringLiteral": Kind.String, "NumericLiteral": Kind.Number},
    **{"TrueLiteral": Kind.Boolean, "FalseLiteral": Kind.Boolean, "NullLiteral": Kind.Null},
}
_DEEPEST_REPLY = 48  # Symbols and selection ranges nest in the reply, and clients' JSON readers have limits.
_BRACKETS = {"{": "}", "[": "]", "(": ")"}


class _Entry(NamedTuple):
    name: str
    detail: str | None
    kind: types.SymbolKind
    span: tuple[int, int]
    name_span: tuple[int, int]
    inside: SyntaxNode


def _entries(node: SyntaxNode) -> Iterator[_Entry]:
    if isinstance(node, json_nodes.DocumentSyntax):
        yield from _entries(node.value)
    elif isinstance(node, json_nodes.ObjectSyntax):
        for entry in node.properties:
            yield _Entry(
                entry.name.value_text, None, _JSON_KINDS[entry.value.kind], entry.span, entry.name.span, entry.value
            )
    elif isinstance(node, json_nodes.ArraySyntax):
        containers = ((index, value) for index, value in enumerate(node.elements) if value.kind in ("Object", "Array"))
        yield from (
            _Entry(str(index), None, _JSON_KINDS[value.kind], value.span, value.span, value)
            for index, value in containers
        )
    else:
        for found in (declaration for member in members_of(node) for declaration in declared_by(member)):
            yield _Entry(
                found.name,
                found.signature,
                SYMBOL_KINDS[found.kind],
                found.node.span,
                found.name_token.span,
                found.node,
            )


def document_symbols(node: SyntaxNode, positions: Positions, depth: int = 0) -> list[types.DocumentSymbol]:
    return [
        types.DocumentSymbol(
            name=entry.name if entry.name.strip() else '""',
            detail=entry.detail,
            kind=entry.kind,
            range=positions.range(entry.span),
            selection_range=positions.range(entry.name_span),
            children=document_symbols(entry.inside, positions, depth + 1) if depth < _DEEPEST_REPLY else [],
        )
        for entry in _entries(node)
    ]


def flattened(
    symbols: Iterable[types.DocumentSymbol], uri: str, container: str | None = None
) -> Iterator[types.SymbolInformation]:
    """For a client that takes no hierarchy."""
    for symbol in symbols:
        location = types.Location(uri, symbol.range)
        yield types.SymbolInformation(name=symbol.name, kind=symbol.kind, location=location, container_name=container)
        yield from flattened(symbol.children or (), uri, symbol.name)


def _foldable_spans(tree: SyntaxTree) -> Iterator[tuple[int, int, str | None]]:
    language = tree._origin.language
    schema = language.schema
    brackets: list[tuple[str, int]] = []
    regions: list[int] = []
    for token, position, _ in tokens_between(tree._green, 0, tree._source.length):
        start = position + token.lead
        is_blank = token.full_text[: token.lead].isspace()
        comments: list[int] = []
        for trivia in () if is_blank else language.split_trivia(token.leading()):
            name, end = schema.names[trivia.kind], position + len(trivia.text.rstrip())
            if "Comment" in name:
                comments = [comments[0] if comments else position, end]
            elif trivia.before is not None or name == "DisabledTextTrivia":
                yield from [(comments[0], comments[1], "comment")] if comments else ()
                comments = []
                if name == "RegionDirectiveTrivia":
                    regions.append(position)
                elif name == "EndRegionDirectiveTrivia" and regions:
                    yield regions.pop(), position, "region"
                elif name == "DisabledTextTrivia":
                    yield position - 1, end, "region"
            position += len(trivia.text)
        yield from [(comments[0], comments[1], "comment")] if comments else ()
        text = schema.fixed_texts[token.kind] if token.text_width() else ""
        if text in _BRACKETS:
            brackets.append((_BRACKETS[text], start))
        elif brackets and text == brackets[-1][0]:
            # The closing line stays in view, since more may follow on it.
            yield brackets.pop()[1], max(tree._source.line_start(tree._source.line_of(start, True), True) - 1, 0), None
    for holder in [tree.root, *getattr(tree.root, "members", ())]:
        usings = getattr(holder, "usings", ())
        yield from [(usings[0].span.start, usings[-1].span.end, "imports")] if usings else ()


def folding_ranges(tree: SyntaxTree) -> list[types.FoldingRange]:
    lines = (
        (tree._source.line_of(start, True), tree._source.line_of(end, True), kind)
        for start, end, kind in _foldable_spans(tree)
    )
    ranges = sorted({(first, last): kind for first, last, kind in lines if last > first}.items())
    return [types.FoldingRange(start_line=first, end_line=last, kind=kind) for (first, last), kind in ranges]


def selection_range(tree: SyntaxTree, positions: Positions, offset: int) -> types.SelectionRange:
    token = tree.root.find_token(offset)
    trivia = tree.root.find_trivia(offset)
    ancestors = list(token.parent.ancestors_and_self()) if token.parent else []
    kept = (
        ancestors if len(ancestors) < 2 * _DEEPEST_REPLY else ancestors[:_DEEPEST_REPLY] + ancestors[-_DEEPEST_REPLY:]
    )
    spans = [element.span for element in [*([trivia] if trivia else []), token, *kept]]
    outer = (0, tree._source.length)
    result = types.SelectionRange(positions.range(outer))
    for start, end in reversed(spans):
        if outer[0] <= start <= offset <= end <= outer[1] and (start, end) != outer:
            outer, result = (start, end), types.SelectionRange(positions.range((start, end)), result)
    return result
