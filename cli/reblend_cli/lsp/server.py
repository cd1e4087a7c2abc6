"""The server's features. It keeps one tree for each open file, and no other copy of the text."""

import itertools
import os
import time
from collections.abc import Generator
from enum import Enum
from typing import Any

from lsprotocol import types
from pygls.exceptions import JsonRpcInvalidParams
from pygls.lsp.server import LanguageServer
from pygls.protocol import LanguageServerProtocol, default_converter, lsp_method
from pygls.uris import to_fs_path

from reblend import __version__
from reblend.languages import DEFAULT_LANGUAGE, is_script_path, language_of_path
from reblend.languages.sources import parse
from reblend.projects.scopes import Options
from reblend.syntax.tree import SyntaxTree
from reblend_cli.lsp import highlighting, outline
from reblend_cli.lsp.file_projects import FileProjects
from reblend_cli.lsp.positions import Positions
from reblend_cli.lsp.workspace_symbols import WorkspaceSymbols
from reblend_diffing import TextChange

_LANGUAGE_IDS = {"csharp": "csharp", "cs": "csharp", "c-sharp": "csharp", "json": "json", "jsonc": "json"}
_SEVERITIES = {"error": types.DiagnosticSeverity.Error, "warning": types.DiagnosticSeverity.Warning}
_MOST_DIAGNOSTICS = 1000
_PROJECT_CHECK_SECONDS = 1.0  # While the user types, project files are looked at no more often.
_LEGEND = types.SemanticTokensLegend(highlighting.TOKEN_TYPES, highlighting.TOKEN_MODIFIERS)
_Identified = types.TextDocumentIdentifier | types.VersionedTextDocumentIdentifier


class _Protocol(LanguageServerProtocol):
    """pygls would keep each text too, and copy all of it at every edit."""

    @lsp_method(types.TEXT_DOCUMENT_DID_OPEN)
    def lsp_text_document__did_open(self, params: Any) -> Generator[Any, Any, None]:
        yield self.fm.features[types.TEXT_DOCUMENT_DID_OPEN], (params,), None

    @lsp_method(types.TEXT_DOCUMENT_DID_CHANGE)
    def lsp_text_document__did_change(self, params: Any) -> Generator[Any, Any, None]:
        yield self.fm.features[types.TEXT_DOCUMENT_DID_CHANGE], (params,), None


def _tolerant_converter() -> Any:
    """The protocol's enumerations grow, and a value that we do not know must not fail the message that holds it."""

    def member_or_value(value: Any, enumeration: Any) -> Any:
        return next((member for member in enumeration if member.value == value), value)

    converter = default_converter()  # type: ignore[no-untyped-call]
    for each in vars(types).values():
        if isinstance(each, type) and issubclass(each, Enum):
            converter.register_structure_hook(each, member_or_value)
    return converter


class Server(LanguageServer):
    def __init__(self, options: Options) -> None:
        super().__init__("reblend", __version__, protocol_cls=_Protocol, converter_factory=_tolerant_converter)
        self.options = options
        self.trees: dict[str, SyntaxTree] = {}
        self.sent_tokens: dict[str, tuple[str, list[int]]] = {}
        self.result_ids = itertools.count()
        self.symbols = WorkspaceSymbols()
        self.versions: dict[str, int] = {}
        self._projects: FileProjects | None = None
        self._projects_checked_at = 0.0
        self._warnings: set[str] = set()

    @property
    def folders(self) -> list[str]:
        uris = list(self.workspace.folders) or [self.workspace.root_uri or ""]
        return sorted({path for path in map(to_fs_path, uris) if path and os.path.isdir(path)})

    def warn(self, message: str) -> None:
        if message not in self._warnings:
            self._warnings.add(message)
            self.window_log_message(types.LogMessageParams(types.MessageType.Warning, message))

    def current_projects(self, max_age: float = 0.0) -> FileProjects:
        """If project files have changed, the open files whose symbols or version differ are parsed again."""
        if self._projects is not None and time.monotonic() - self._projects_checked_at < max_age:
            return self._projects
        self._projects_checked_at = time.monotonic()
        if self._projects is None or self._projects.folders != self.folders or self._projects.is_stale():
            self._projects = FileProjects(self.options, self.folders, self.warn)
            for uri, tree in list(self.trees.items()):
                if (again := self._projects.as_its_project_reads(tree)) is not tree:
                    self.publish(uri, again, self.versions[uri])
        return self._projects

    @property
    def encoding(self) -> str:
        encoding = self.workspace.position_encoding or "utf-16"
        return str(getattr(encoding, "value", encoding))

    def document(self, identifier: _Identified) -> tuple[SyntaxTree, Positions]:
        if identifier.uri not in self.trees:
            raise JsonRpcInvalidParams(f"{identifier.uri} is not open")
        tree = self.trees[identifier.uri]
        return tree, Positions(tree._source, self.encoding)

    def publish(self, uri: str, tree: SyntaxTree, version: int) -> None:
        self.trees[uri], self.versions[uri] = tree, version
        positions = Positions(tree._source, self.encoding)
        diagnostics = [
            types.Diagnostic(positions.range(d.span), d.message, _SEVERITIES[d.severity], d.code, source="reblend")
            for d in tree.diagnostics[:_MOST_DIAGNOSTICS]
        ]
        self.text_document_publish_diagnostics(types.PublishDiagnosticsParams(uri, diagnostics, version))


def _initialize(ls: Server, params: types.InitializeParams) -> None:
    settings = params.initialization_options
    defines = settings.get("defines") if isinstance(settings, dict) else None
    if isinstance(defines, list):
        ls.options = ls.options._replace(defines=(*ls.options.defines, *map(str, defines)))


def _did_open(ls: Server, params: types.DidOpenTextDocumentParams) -> None:
    item = params.text_document
    language = ls.options.language or _LANGUAGE_IDS.get(item.language_id) or language_of_path(item.uri)
    path = to_fs_path(item.uri)
    defines, version, _ = ls.current_projects().dialect_of(path)
    tree = parse(
        item.text,
        language or DEFAULT_LANGUAGE,
        defines,
        path=path,
        lang_version=version,
        script=is_script_path(item.uri),
    )
    ls.publish(item.uri, tree, item.version)


def _did_change(ls: Server, params: types.DidChangeTextDocumentParams) -> None:
    ls.current_projects(_PROJECT_CHECK_SECONDS)
    tree = ls.trees.get(params.text_document.uri)
    if tree is None:
        return
    for change in params.content_changes:
        if isinstance(change, types.TextDocumentContentChangePartial):
            positions = Positions(tree._source, ls.encoding)
            start, end = sorted((positions.offset(change.range.start), positions.offset(change.range.end)))
            tree = tree.with_changes([TextChange(start, end, change.text)])
        else:
            tree = tree.with_text(change.text)
    ls.publish(params.text_document.uri, tree, params.text_document.version)


def _files_changed(ls: Server, _params: object) -> None:
    ls.current_projects()


def _did_close(ls: Server, params: types.DidCloseTextDocumentParams) -> None:
    uri = params.text_document.uri
    ls.trees.pop(uri, None)
    ls.versions.pop(uri, None)
    ls.sent_tokens.pop(uri, None)
    ls.text_document_publish_diagnostics(types.PublishDiagnosticsParams(uri, []))


def _tokens(ls: Server, params: types.SemanticTokensParams | types.SemanticTokensDeltaParams) -> types.SemanticTokens:
    tree, positions = ls.document(params.text_document)
    result_id, data = str(next(ls.result_ids)), highlighting.semantic_tokens(tree, positions, 0, tree._source.length)
    ls.sent_tokens[params.text_document.uri] = result_id, data
    return types.SemanticTokens(data, result_id)


def _token_delta(
    ls: Server, params: types.SemanticTokensDeltaParams
) -> types.SemanticTokens | types.SemanticTokensDelta:
    old_id, old = ls.sent_tokens.get(params.text_document.uri, (None, []))
    tokens = _tokens(ls, params)
    if old_id != params.previous_result_id:
        return tokens
    new, shorter = tokens.data, min(len(old), len(tokens.data))
    prefix = next((index for index in range(shorter) if old[index] != new[index]), shorter) // 5 * 5
    suffix = (
        next((count for count in range(shorter - prefix) if old[-1 - count] != new[-1 - count]), shorter - prefix)
        // 5
        * 5
    )
    edit = types.SemanticTokensEdit(prefix, len(old) - prefix - suffix, new[prefix : len(new) - suffix])
    return types.SemanticTokensDelta([] if old == new else [edit], tokens.result_id)


def _token_range(ls: Server, params: types.SemanticTokensRangeParams) -> types.SemanticTokens:
    tree, positions = ls.document(params.text_document)
    start, end = sorted((positions.offset(params.range.start), positions.offset(params.range.end)))
    return types.SemanticTokens(highlighting.semantic_tokens(tree, positions, start, end))


def _document_symbols(
    ls: Server, params: types.DocumentSymbolParams
) -> list[types.DocumentSymbol] | list[types.SymbolInformation]:
    tree, positions = ls.document(params.text_document)
    symbols = outline.document_symbols(tree.root, positions)
    wishes = getattr(ls.client_capabilities.text_document, "document_symbol", None)
    if wishes is not None and wishes.hierarchical_document_symbol_support:
        return symbols
    return list(outline.flattened(symbols, params.text_document.uri))


def _workspace_symbols(ls: Server, params: types.WorkspaceSymbolParams) -> list[types.SymbolInformation]:
    return ls.symbols.search(params.query, ls.current_projects(), ls.trees, ls.encoding)


def _folding_ranges(ls: Server, params: types.FoldingRangeParams) -> list[types.FoldingRange]:
    return outline.folding_ranges(ls.document(params.text_document)[0])


def _selection_ranges(ls: Server, params: types.SelectionRangeParams) -> list[types.SelectionRange]:
    tree, positions = ls.document(params.text_document)
    return [outline.selection_range(tree, positions, positions.offset(position)) for position in params.positions]


def create_server(options: Options) -> Server:
    server = Server(options)
    features: list[tuple[str, Any, Any]] = [
        (types.INITIALIZE, _initialize, None),
        (types.TEXT_DOCUMENT_DID_OPEN, _did_open, None),
        (types.TEXT_DOCUMENT_DID_CHANGE, _did_change, None),
        (types.TEXT_DOCUMENT_DID_SAVE, _files_changed, None),
        (types.WORKSPACE_DID_CHANGE_WATCHED_FILES, _files_changed, None),
        (types.TEXT_DOCUMENT_DID_CLOSE, _did_close, None),
        (types.TEXT_DOCUMENT_SEMANTIC_TOKENS_FULL, _tokens, _LEGEND),
        (types.TEXT_DOCUMENT_SEMANTIC_TOKENS_FULL_DELTA, _token_delta, _LEGEND),
        (types.TEXT_DOCUMENT_SEMANTIC_TOKENS_RANGE, _token_range, _LEGEND),
        (types.TEXT_DOCUMENT_DOCUMENT_SYMBOL, _document_symbols, None),
        (types.WORKSPACE_SYMBOL, _workspace_symbols, None),
        (types.TEXT_DOCUMENT_FOLDING_RANGE, _folding_ranges, None),
        (types.TEXT_DOCUMENT_SELECTION_RANGE, _selection_ranges, None),
    ]
    for method, handler, settings in features:
        server.feature(method, settings)(handler)
    return server
