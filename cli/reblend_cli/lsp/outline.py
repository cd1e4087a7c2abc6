"""Document symbols, folding ranges and selection ranges."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from lsprotocol import types

from reblend import SyntaxNode, SyntaxTree
from reblend.analysis import outline, text
from reblend_cli.lsp.positions import Positions

Kind = types.SymbolKind
SYMBOL_KINDS = {
    **{"namespace": Kind.Namespace, "class": Kind.Class, "record": Kind.Class, "interface": Kind.Interface},
    **{"struct": Kind.Struct, "record struct": Kind.Struct, "union": Kind.Struct, "enum": Kind.Enum},
    **{"delegate": Kind.Function, "method": Kind.Method, "constructor": Kind.Constructor, "destructor": Kind.Method},
    **{"operator": Kind.Operator, "property": Kind.Property, "indexer": Kind.Property, "event": Kind.Event},
    **{"field": Kind.Field, "enum member": Kind.EnumMember},
    # Those of JSON.
    **{"Object": Kind.Object, "Array": Kind.Array, "StringLiteral": Kind.String, "NumericLiteral": Kind.Number},
    **{"TrueLiteral": Kind.Boolean, "FalseLiteral": Kind.Boolean, "NullLiteral": Kind.Null},
}
_DEEPEST_REPLY = 48  # Symbols and selection ranges nest in the reply, and clients' JSON readers have limits.


def document_symbols(node: SyntaxNode, positions: Positions, depth: int = 0) -> list[types.DocumentSymbol]:
    return [
        types.DocumentSymbol(
            name=entry.name if entry.name.strip() else '""',
            detail=entry.signature,
            kind=SYMBOL_KINDS[entry.kind],
            range=positions.range(entry.span),
            selection_range=positions.range(entry.name_span),
            children=document_symbols(entry.node, positions, depth + 1) if depth < _DEEPEST_REPLY else [],
        )
        for entry in outline.entries_in(node)
    ]


def flattened(
    symbols: Iterable[types.DocumentSymbol], uri: str, container: str | None = None
) -> Iterator[types.SymbolInformation]:
    """The nested symbols as a flat list, for a client that takes no hierarchy."""
    for symbol in symbols:
        location = types.Location(uri, symbol.range)
        yield types.SymbolInformation(name=symbol.name, kind=symbol.kind, location=location, container_name=container)
        yield from flattened(symbol.children or (), uri, symbol.name)


def folding_ranges(tree: SyntaxTree) -> list[types.FoldingRange]:
    source = text.source_of(tree)
    lines = (
        (source.line_of(start, True), source.line_of(end, True), kind)
        for start, end, kind in outline.foldable_spans(tree)
    )
    ranges = sorted({(first, last): kind for first, last, kind in lines if last > first}.items())
    return [types.FoldingRange(start_line=first, end_line=last, kind=kind) for (first, last), kind in ranges]


def selection_range(tree: SyntaxTree, positions: Positions, offset: int) -> types.SelectionRange:
    """The ranges that "expand selection" goes through from an offset: the innermost, linked to each outer one."""
    token = tree.root.find_token(offset)
    trivia = tree.root.find_trivia(offset)
    ancestors = list(token.parent.ancestors_and_self()) if token.parent else []
    kept = (
        ancestors if len(ancestors) < 2 * _DEEPEST_REPLY else ancestors[:_DEEPEST_REPLY] + ancestors[-_DEEPEST_REPLY:]
    )
    spans = [element.span for element in [*([trivia] if trivia else []), token, *kept]]
    outer = (0, positions.source.length)
    result = types.SelectionRange(positions.range(outer))
    for start, end in reversed(spans):
        if outer[0] <= start <= offset <= end <= outer[1] and (start, end) != outer:
            outer, result = (start, end), types.SelectionRange(positions.range((start, end)), result)
    return result
