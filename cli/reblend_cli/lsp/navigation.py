"""The requests that ask what a name means. They run on the worker."""

from __future__ import annotations

import re
from collections.abc import Iterable
from typing import TYPE_CHECKING, Any

from lsprotocol import types

import reblend
from reblend import analysis
from reblend_cli.lsp.snapshot import Snapshot
from reblend_cli.rendering.terminal import listed

if TYPE_CHECKING:
    from reblend import Reference, Solution, Symbol
    from reblend.analysis.navigation import WordAtCursor
    from reblend_cli.lsp.server import Server

_MOST_PLACES = 5


def word_at_request(snapshot: Snapshot, params: Any) -> WordAtCursor | None:
    from reblend.analysis.navigation import word_at

    if snapshot.editor.opened.trees[params.text_document.uri].language != "csharp":
        return None
    model, _ = snapshot.editor.model_of(params.text_document.uri)
    return word_at(model, snapshot.positions(model.syntax_tree).offset(params.position))


def solution_of(snapshot: Snapshot, params: Any) -> Solution | None:
    return snapshot.editor.model_of(params.text_document.uri)[1]


def declared_at(snapshot: Snapshot, symbols: Iterable[Symbol]) -> list[types.Location]:
    from reblend.analysis.navigation import declaring_names

    places = {(snapshot.uri_of(tree), span): tree for tree, span in declaring_names(symbols)}
    return [snapshot.location(tree, span) for (_, span), tree in places.items()]


def definition(_ls: Server, snapshot: Snapshot, params: types.DefinitionParams) -> list[types.Location]:
    word = word_at_request(snapshot, params)
    return declared_at(snapshot, word.called_or_meant()) if word else []


def implementation(_ls: Server, snapshot: Snapshot, params: types.ImplementationParams) -> list[types.Location]:
    word = word_at_request(snapshot, params)
    if word is None or not word.is_bound:
        return []
    found = analysis.find_implementations(word.symbols[0], solution_of(snapshot, params))
    return declared_at(snapshot, found or word.symbols)


def listed_places(places: list[Reference]) -> str:
    named = ["{}:{}:{}".format(each.path or "untitled", *each.line_and_column) for each in places[:_MOST_PLACES]]
    return listed(named, len(places))


def references(ls: Server, snapshot: Snapshot, params: types.ReferenceParams) -> list[types.Location]:
    word = word_at_request(snapshot, params)
    if word is None or not word.is_bound:
        return []
    found = reblend.find_references(word.symbols[0], solution_of(snapshot, params), related=True)
    if found.possible:
        ls.tell(f"{word.token.text} may also be used where it could not be bound: {listed_places(found.possible)}")
    places = [*found.declarations * params.context.include_declaration, *found.uses]
    return [snapshot.location(each.syntax_tree, each.span) for each in places]


def highlights(_ls: Server, snapshot: Snapshot, params: types.DocumentHighlightParams) -> list[types.DocumentHighlight]:
    from reblend.analysis.references.search import references_in

    word = word_at_request(snapshot, params)
    if word is None or not word.is_bound:
        return []
    found, positions = references_in(word.model, word.symbols[0]), snapshot.positions(word.model.syntax_tree)
    spans = sorted(each.span for each in (*found.declarations, *found.uses))
    return [types.DocumentHighlight(positions.range(span)) for span in spans]


def hover(ls: Server, snapshot: Snapshot, params: types.HoverParams) -> types.Hover | None:
    word = word_at_request(snapshot, params)
    if word is None:
        return None
    symbols = word.called_or_meant()
    code = "\n".join(symbol.signature for symbol in symbols[:_MOST_PLACES])
    summary = symbols[0].original_definition.doc_summary if word.is_bound else "Not bound: it may be one of these."
    kind = types.MarkupKind.PlainText
    if types.MarkupKind.Markdown in (ls.capability("text_document", "hover", "content_format") or ()):
        kind, code = types.MarkupKind.Markdown, f"```csharp\n{code.replace('`', '')}\n```"
        summary = re.sub(r"[\\`*_\[\]<>&#|~!$]|^[-+=]", r"\\\g<0>", summary)
    content = types.MarkupContent(kind, f"{code}\n\n{summary}".rstrip())
    return types.Hover(content, snapshot.positions(word.model.syntax_tree).range(word.token.span))
