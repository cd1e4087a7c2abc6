"""The requests that ask what a name means. They run on the worker."""

from __future__ import annotations

import re
from collections.abc import Iterable
from typing import TYPE_CHECKING, Any, NamedTuple

from lsprotocol import types

from reblend.syntax.elements import SyntaxToken
from reblend_cli.lsp.solution import Snapshot
from reblend_cli.lsp.worker import RefusedError
from reblend_cli.rendering.terminal import listed

if TYPE_CHECKING:
    from reblend.semantics.model import SemanticModel
    from reblend.semantics.queries.references import Reference
    from reblend.semantics.queries.scope import Scope
    from reblend.semantics.symbol import Symbol
    from reblend_cli.lsp.server import Server

_NAME_NODES = ("IdentifierName", "GenericName", "QualifiedName", "AliasQualifiedName")
_CALLING_KEYWORDS = ("new", "this", "base")
_MOST_PLACES = 5


class _Target(NamedTuple):
    """`symbols` has one, or the candidates for a name that is not bound."""

    model: SemanticModel
    scope: Scope
    token: SyntaxToken
    symbols: list[Symbol]
    is_bound: bool


def _token_at(model: SemanticModel, offset: int) -> SyntaxToken | None:
    token: SyntaxToken = model.syntax_tree.root.find_token(offset, into_trivia=True)
    return token if token.span.start <= offset < token.span.end else None


def _target(snapshot: Snapshot, params: Any) -> _Target | None:
    """The word at the cursor, or the one that ends there."""
    if snapshot.opened.trees[params.text_document.uri].language != "csharp":
        return None
    model, scope = snapshot.model_of(params.text_document.uri)
    offset = snapshot.positions(model.syntax_tree).offset(params.position)
    for at in (offset, offset - 1)[: 1 + bool(offset)]:
        token = _token_at(model, at)
        if token is None or token.parent is None or not token.text.lstrip("@").replace("\\", "").isidentifier():
            continue
        symbol = model.get_symbol_at(at) if token.kind == "IdentifierToken" else None
        candidates: Iterable[Symbol] = ()
        if symbol is None and (
            token.parent.kind in (*_NAME_NODES, "PredefinedType") or token.text in _CALLING_KEYWORDS
        ):
            symbol, candidates = model.get_symbol_info(token.parent)
        if symbol is not None and symbol.kind == "missing type":
            return None
        if symbol or candidates:
            return _Target(model, scope, token, [symbol] if symbol else list(candidates), symbol is not None)
    return None


def _constructor_or_meaning(target: _Target) -> list[Symbol]:
    """After `new`, a type's name leads to the constructor, unless the compiler supplies that."""
    outer = next((node for node in target.token.parent.ancestors() if node.kind not in _NAME_NODES), None)  # type: ignore[union-attr]
    if outer is not None and outer.kind == "ObjectCreationExpression" and target.symbols[0].is_type:
        called = target.model.get_symbol_info(outer).symbol
        if called is not None and not called.is_implicit:
            return [called]
    return target.symbols


def _declared_at(snapshot: Snapshot, symbols: Iterable[Symbol]) -> list[types.Location]:
    shown = (each.container if each.is_implicit and not each.locations and each.container else each for each in symbols)
    places = {
        (snapshot.uri_of(tree), start): tree for each in shown for tree, start in each.original_definition._places()
    }
    return [snapshot.location(tree, tree.root.find_token(start).span) for (_, start), tree in places.items()]


def definition(_ls: Server, snapshot: Snapshot, params: types.DefinitionParams) -> list[types.Location]:
    target = _target(snapshot, params)
    return _declared_at(snapshot, _constructor_or_meaning(target)) if target else []


def implementation(_ls: Server, snapshot: Snapshot, params: types.ImplementationParams) -> list[types.Location]:
    from reblend.semantics.queries.relations import implementations_of

    target = _target(snapshot, params)
    if target is None or not target.is_bound:
        return []
    return _declared_at(snapshot, implementations_of(target.symbols[0], target.scope) or target.symbols)


def _listed(places: list[Reference]) -> str:
    named = ["{}:{}:{}".format(each.path or "untitled", *each.line_and_column) for each in places[:_MOST_PLACES]]
    return listed(named, len(places))


def references(ls: Server, snapshot: Snapshot, params: types.ReferenceParams) -> list[types.Location]:
    from reblend.semantics.queries.references import find_references

    target = _target(snapshot, params)
    if target is None or not target.is_bound:
        return []
    found = find_references(target.symbols[0], target.scope, related=True)
    if found.possible:
        ls.tell(f"{target.token.text} may also be used where it is unbound or disabled: {_listed(found.possible)}")
    places = [*found.declarations * params.context.include_declaration, *found.uses]
    return [snapshot.location(each.syntax_tree, each.span) for each in places]


def highlights(_ls: Server, snapshot: Snapshot, params: types.DocumentHighlightParams) -> list[types.DocumentHighlight]:
    from reblend.semantics.queries.references import references_in

    target = _target(snapshot, params)
    if target is None or not target.is_bound:
        return []
    found, positions = references_in(target.model, target.symbols[0]), snapshot.positions(target.model.syntax_tree)
    spans = sorted(each.span for each in (*found.declarations, *found.uses))
    return [types.DocumentHighlight(positions.range(span)) for span in spans]


def hover(ls: Server, snapshot: Snapshot, params: types.HoverParams) -> types.Hover | None:
    target = _target(snapshot, params)
    if target is None:
        return None
    symbols = _constructor_or_meaning(target)
    code = "\n".join(symbol.signature for symbol in symbols[:_MOST_PLACES])
    summary = symbols[0].original_definition.doc_summary if target.is_bound else "Not bound: it may be one of these."
    kind = types.MarkupKind.PlainText
    if types.MarkupKind.Markdown in (ls.wish("text_document", "hover", "content_format") or ()):
        kind, code = types.MarkupKind.Markdown, f"```csharp\n{code.replace('`', '')}\n```"
        summary = re.sub(r"[\\`*_\[\]<>&#|~!$]|^[-+=]", r"\\\g<0>", summary)
    content = types.MarkupContent(kind, f"{code}\n\n{summary}".rstrip())
    return types.Hover(content, snapshot.positions(target.model.syntax_tree).range(target.token.span))


def _renamed(snapshot: Snapshot, params: types.PrepareRenameParams | types.RenameParams) -> _Target:
    target = _target(snapshot, params)
    if target is None or not target.is_bound or target.token.kind != "IdentifierToken":
        raise RefusedError("there is no name here whose meaning is known")
    if target.token.text == "var" != target.symbols[0].name:
        raise RefusedError("var is not the type's name")
    alias = target.model.get_alias_info(target.token.parent) if target.token.parent else None
    return target if alias is None else target._replace(symbols=[alias])


def prepare_rename(
    _ls: Server, snapshot: Snapshot, params: types.PrepareRenameParams
) -> types.PrepareRenamePlaceholder:
    target = _renamed(snapshot, params)
    if not _declared_at(snapshot, target.symbols):
        raise RefusedError(f"{target.symbols[0]} is not declared in source")
    place = snapshot.positions(target.model.syntax_tree).range(target.token.span)
    return types.PrepareRenamePlaceholder(place, target.token.text)


def rename(ls: Server, snapshot: Snapshot, params: types.RenameParams) -> types.WorkspaceEdit:
    from reblend.semantics.queries import renaming
    from reblend.semantics.queries.rebinding import RenameError

    target = _renamed(snapshot, params)
    try:
        result = renaming.rename(target.symbols[0], params.new_name, target.scope)
    except RenameError as error:
        raise RefusedError(str(error)) from None
    if result.unsure:
        ls.tell(f"check where {target.token.text} is unbound or disabled: {_listed(result.unsure)}")
    edits = {
        snapshot.uri_of(old): [
            types.TextEdit(snapshot.positions(old).range((start, end)), text) for start, end, text in new.changes
        ]
        for old, new in result.trees
    }
    if not ls.wish("workspace", "workspace_edit", "document_changes"):
        return types.WorkspaceEdit(changes=edits)
    # With versions, the editor refuses the edit if the user has typed on meanwhile.
    versions = snapshot.opened.versions
    return types.WorkspaceEdit(
        document_changes=[
            types.TextDocumentEdit(types.OptionalVersionedTextDocumentIdentifier(uri, versions.get(uri)), [*changes])
            for uri, changes in edits.items()
        ]
    )
