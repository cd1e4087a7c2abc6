"""What the server answers to, and the handlers that need no binding.

pygls is the library that reads the protocol's messages and calls the handlers. `ls` is the language server.
Some handlers call `ls.current_parser()` only for its effect: if a project file has changed, it parses again the open
files whose defines or version of C# now differ.
"""

from __future__ import annotations

from itertools import islice
from typing import TYPE_CHECKING, Any

from lsprotocol import types

from reblend import TextChange
from reblend.analysis.files import ReadOptions
from reblend_cli.lsp import navigation, outline, renaming, rules, tokens, uris
from reblend_cli.lsp.output import Output
from reblend_cli.lsp.positions import Positions
from reblend_cli.lsp.server import Server
from reblend_cli.lsp.snapshot import Snapshot

if TYPE_CHECKING:
    from reblend.analysis import Rules

_MOST_SYMBOLS = 500
_LANGUAGE_IDS = {"csharp": "csharp", "cs": "csharp", "c-sharp": "csharp", "json": "json", "jsonc": "json"}
_PROJECT_CHECK_SECONDS = 1.0  # While the user types, project files are looked at no more often.


def _initialize(ls: Server, params: types.InitializeParams) -> None:
    settings = params.initialization_options
    defines = settings.get("defines") if isinstance(settings, dict) else None
    if isinstance(defines, list):
        ls.options = ls.options._replace(defines=(*ls.options.defines, *map(str, defines)))


def _did_open(ls: Server, params: types.DidOpenTextDocumentParams) -> None:
    item = params.text_document
    language = _LANGUAGE_IDS.get(item.language_id)
    tree = ls.current_parser().parse(item.text, uris.path_of(item.uri), item.uri, language)
    ls.open(item.uri, tree, item.version)


def _did_change(ls: Server, params: types.DidChangeTextDocumentParams) -> None:
    ls.current_parser(_PROJECT_CHECK_SECONDS)
    if params.text_document.uri not in ls.files:
        return
    tree = ls.files[params.text_document.uri].tree
    for change in params.content_changes:
        if isinstance(change, types.TextDocumentContentChangePartial):
            positions = Positions(tree, ls.encoding)
            start, end = sorted((positions.offset(change.range.start), positions.offset(change.range.end)))
            tree = tree.with_changes([TextChange(start, end, change.text)])
        else:
            tree = tree.with_text(change.text)
    ls.update(params.text_document.uri, tree, params.text_document.version)


def _did_save(ls: Server, _params: types.DidSaveTextDocumentParams) -> None:
    ls.current_parser()


def _files_changed(ls: Server, _params: types.DidChangeWatchedFilesParams) -> None:
    ls.current_parser()
    ls.solution.must_rescan = True


def _did_close(ls: Server, params: types.DidCloseTextDocumentParams) -> None:
    ls.close(params.text_document.uri)


def _document_symbols(
    ls: Server, params: types.DocumentSymbolParams
) -> list[types.DocumentSymbol] | list[types.SymbolInformation]:
    tree, positions = ls.document(params.text_document)
    symbols = outline.document_symbols(tree.root, positions)
    if ls.capability("text_document", "document_symbol", "hierarchical_document_symbol_support"):
        return symbols
    return list(outline.flattened(symbols, params.text_document.uri))


def _workspace_symbols(
    ls: Server, snapshot: Snapshot, params: types.WorkspaceSymbolParams
) -> list[types.SymbolInformation]:
    found = ls.declarations.search(snapshot.editor.all_trees(), params.query)
    return [
        types.SymbolInformation(
            name=symbol.name,
            kind=outline.SYMBOL_KINDS[symbol.kind],
            container_name=symbol.container.qualified_name if symbol.container else None,
            location=snapshot.location(tree, place.span),
        )
        for symbol, tree, place in islice(found, _MOST_SYMBOLS)
    ]


def _folding_ranges(ls: Server, params: types.FoldingRangeParams) -> list[types.FoldingRange]:
    return outline.folding_ranges(ls.document(params.text_document)[0])


def _selection_ranges(ls: Server, params: types.SelectionRangeParams) -> list[types.SelectionRange]:
    tree, positions = ls.document(params.text_document)
    return [outline.selection_range(tree, positions, positions.offset(position)) for position in params.positions]


def create_server(options: ReadOptions, output: Output, references: list[str], checks: Rules | None) -> Server:
    """A server with a handler for each request and notification. `checks` are the rules of `--rules`."""
    server = Server(options, output, references, checks)
    at_once: list[tuple[str, Any, Any]] = [  # Each is a method, its handler, and the options to announce for it.
        (types.INITIALIZE, _initialize, None),
        (types.TEXT_DOCUMENT_DID_OPEN, _did_open, None),
        (types.TEXT_DOCUMENT_DID_CHANGE, _did_change, None),
        (types.TEXT_DOCUMENT_DID_SAVE, _did_save, None),
        (types.WORKSPACE_DID_CHANGE_WATCHED_FILES, _files_changed, None),
        (types.TEXT_DOCUMENT_DID_CLOSE, _did_close, None),
        (types.TEXT_DOCUMENT_DOCUMENT_SYMBOL, _document_symbols, None),
        (types.TEXT_DOCUMENT_FOLDING_RANGE, _folding_ranges, None),
        (types.TEXT_DOCUMENT_SELECTION_RANGE, _selection_ranges, None),
    ]
    if checks is not None:
        kinds = types.CodeActionOptions([*rules.ACTION_KINDS])
        at_once.append((types.TEXT_DOCUMENT_CODE_ACTION, rules.code_actions, kinds))
    for method, handler, settings in at_once:
        server.feature(method, settings)(handler)
    on_the_worker: list[tuple[str, Any, Any]] = [
        (types.TEXT_DOCUMENT_SEMANTIC_TOKENS_FULL, tokens.full, tokens.LEGEND),
        (types.TEXT_DOCUMENT_SEMANTIC_TOKENS_FULL_DELTA, tokens.delta, tokens.LEGEND),
        (types.TEXT_DOCUMENT_SEMANTIC_TOKENS_RANGE, tokens.in_range, tokens.LEGEND),
        (types.WORKSPACE_SYMBOL, _workspace_symbols, None),
        (types.TEXT_DOCUMENT_DEFINITION, navigation.definition, None),
        (types.TEXT_DOCUMENT_IMPLEMENTATION, navigation.implementation, None),
        (types.TEXT_DOCUMENT_REFERENCES, navigation.references, None),
        (types.TEXT_DOCUMENT_DOCUMENT_HIGHLIGHT, navigation.highlights, None),
        (types.TEXT_DOCUMENT_HOVER, navigation.hover, None),
        (types.TEXT_DOCUMENT_PREPARE_RENAME, renaming.prepare_rename, None),
        (types.TEXT_DOCUMENT_RENAME, renaming.rename, None),
    ]
    for method, handler, settings in on_the_worker:
        server.deferred[method] = handler
        server.feature(method, settings)(lambda _params: None)  # For the capabilities: pygls never gets the request.
    return server
