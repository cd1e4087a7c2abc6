"""The server's state. It keeps one tree for each open file, and no other copy of the text."""

from __future__ import annotations

import gc
import itertools
import os
import threading
import time
from collections.abc import Callable, Generator
from dataclasses import dataclass, field
from enum import Enum
from typing import TYPE_CHECKING, Any

from lsprotocol import types
from pygls.exceptions import JsonRpcInvalidParams
from pygls.lsp.server import LanguageServer
from pygls.protocol import LanguageServerProtocol, default_converter, lsp_method

from reblend import Diagnostic, SyntaxTree, __version__
from reblend.analysis.declarations import DeclarationSearch
from reblend.analysis.editor import EditorSnapshot, EditorWorkspace, OpenFileParser, OpenFiles
from reblend.analysis.files import ReadOptions
from reblend_cli.lsp import uris
from reblend_cli.lsp.output import Output
from reblend_cli.lsp.positions import Positions
from reblend_cli.lsp.rules import as_published
from reblend_cli.lsp.snapshot import Snapshot
from reblend_cli.lsp.worker import Request, Worker

if TYPE_CHECKING:
    from reblend.analysis import Rules
    from reblend.analysis.findings import Finding, Findings, RuleChecker

_MOST_DIAGNOSTICS = 1000
_Identified = types.TextDocumentIdentifier | types.VersionedTextDocumentIdentifier


class _Protocol(LanguageServerProtocol):
    """Hands opened and changed texts straight to our handlers. pygls would keep each too, and copy it at every edit."""

    @lsp_method(types.TEXT_DOCUMENT_DID_OPEN)
    def lsp_text_document__did_open(self, params: Any) -> Generator[Any, Any, None]:
        yield self.fm.features[types.TEXT_DOCUMENT_DID_OPEN], (params,), None

    @lsp_method(types.TEXT_DOCUMENT_DID_CHANGE)
    def lsp_text_document__did_change(self, params: Any) -> Generator[Any, Any, None]:
        yield self.fm.features[types.TEXT_DOCUMENT_DID_CHANGE], (params,), None


def _tolerant_converter() -> Any:
    """A converter of messages that lets unknown values of enumerations pass, since the protocol keeps adding some."""

    def member_or_value(value: Any, enumeration: Any) -> Any:
        return next((member for member in enumeration if member.value == value), value)

    converter = default_converter()  # type: ignore[no-untyped-call]
    for each in vars(types).values():
        if isinstance(each, type) and issubclass(each, Enum):
            converter.register_structure_hook(each, member_or_value)
    return converter


@dataclass
class OpenFile:
    """One file that the editor has open. `project` is the path of its project, and `found` what the rules matched.

    `typed` and `undecided` come from the rules that need binding, some time after each edit. `sent_tokens` has the id
    and the data of the last semantic tokens, to which a delta refers.
    """

    tree: SyntaxTree
    version: int
    checker: RuleChecker | None
    project: str | None = None
    found: Findings | None = None
    typed: list[Finding] = field(default_factory=list)
    undecided: list[Diagnostic] = field(default_factory=list)
    sent_tokens: tuple[str, list[int]] = field(default_factory=lambda: ("", []))

    def findings(self) -> list[Finding]:
        """The rules' findings, with those that needed binding if they are ready."""
        return [] if self.found is None else [*self.found.all(), *self.typed]


class Server(LanguageServer):
    """The language server.

    Edits and all that needs only syntax are handled as they are read. `deferred` handlers run on the worker.
    """

    def __init__(self, options: ReadOptions, output: Output, references: list[str], rules: Rules | None) -> None:
        self.converter = _tolerant_converter()
        super().__init__("reblend", __version__, protocol_cls=_Protocol, converter_factory=lambda: self.converter)
        self.options = options
        self.output = output
        self.files: dict[str, OpenFile] = {}
        self.deferred: dict[str, Callable[[Server, Any, Any], Any]] = {}
        self.result_ids = itertools.count()
        self.declarations = DeclarationSearch()
        # What is loaded first lives long, and the collector's scans of it would hold up typing.
        self.solution = EditorWorkspace(lambda: self.options, references, self.warn, on_first_load=gc.freeze)
        self._rules = rules
        self._lock = threading.RLock()  # For `files`, and the order in which their diagnostics go out.
        self._parser: OpenFileParser | None = None
        self._parser_checked_at = 0.0
        self._warnings: set[str] = set()
        self._followed: EditorSnapshot | None = None
        self._followed_disk_changes = 0
        self.worker = Worker(output, self._follow_changes, self.warn)

    @property
    def encoding(self) -> str:
        """The encoding whose code units the protocol's columns count, such as "utf-16"."""
        encoding = self.workspace.position_encoding or "utf-16"
        return str(getattr(encoding, "value", encoding))

    def capability(self, *names: str) -> Any:
        """One of the client's capabilities, or None."""
        value: Any = self.client_capabilities
        for name in names:
            value = getattr(value, name, None)
        return value

    def warn(self, message: str) -> None:
        """Writes to the editor's log, once for each message."""
        if message not in self._warnings:
            self._warnings.add(message)
            self.window_log_message(types.LogMessageParams(types.MessageType.Warning, message))

    def tell(self, message: str) -> None:
        """Shows a message to the user."""
        self.window_show_message(types.ShowMessageParams(types.MessageType.Warning, message))

    def current_parser(self, max_age: float = 0.0) -> OpenFileParser:
        """The parser for open files.

        It is checked against the project files, unless that was done within `max_age` seconds.

        If they have changed, the open files whose defines or version differ are parsed again.
        """
        if self._parser is not None and time.monotonic() - self._parser_checked_at < max_age:
            return self._parser
        self._parser_checked_at = time.monotonic()
        named = [each.uri for each in self.workspace.folders.values()] or [self.workspace.root_uri or ""]
        folders = sorted({path for path in map(uris.path_of, named) if path and os.path.isdir(path)})
        if self._parser is None or self._parser.folders != folders or self._parser.is_stale():
            self.solution.must_rescan = self._parser is not None
            self._parser = OpenFileParser(self.options, folders, self.warn)
            for uri, file in list(self.files.items()):
                file.project = self._parser.project_path(file.tree.path)
                if (again := self._parser.reparsed(file.tree)) is not file.tree:
                    self.update(uri, again, file.version)
        return self._parser

    def document(self, identifier: _Identified) -> tuple[SyntaxTree, Positions]:
        """An open file's tree, and the converter of its positions. Raises JsonRpcInvalidParams if it is not open."""
        if identifier.uri not in self.files:
            raise JsonRpcInvalidParams(f"{identifier.uri} is not open")
        tree = self.files[identifier.uri].tree
        return tree, Positions(tree, self.encoding)

    def open(self, uri: str, tree: SyntaxTree, version: int) -> None:
        """Starts to keep a file, publishes its diagnostics, and wakes the worker."""
        checker = None
        if self._rules is not None:
            from reblend.analysis.findings import RuleChecker

            checker = RuleChecker(self._rules)
        project = self._parser.project_path(tree.path) if self._parser else None
        with self._lock:
            self.files[uri] = OpenFile(tree, version, checker, project)
            self.update(uri, tree, version)
        self.worker.wake()

    def update(self, uri: str, tree: SyntaxTree, version: int) -> None:
        """Takes an open file's new tree, checks the rules that need no binding, and publishes its diagnostics."""
        with self._lock:
            file = self.files[uri]
            file.tree, file.version, file.typed, file.undecided = tree, version, [], []
            file.found = file.checker.check(tree) if file.checker else None
            self._publish(uri, file)

    def close(self, uri: str) -> None:
        """Forgets a file, and clears its diagnostics in the editor."""
        with self._lock:
            self.files.pop(uri, None)
            self.text_document_publish_diagnostics(types.PublishDiagnosticsParams(uri, []))

    def _publish(self, uri: str, file: OpenFile) -> None:
        positions = Positions(file.tree, self.encoding)
        found = [*file.tree.diagnostics[:_MOST_DIAGNOSTICS], *(each.diagnostic for each in file.findings())]
        diagnostics = [as_published(each, positions) for each in found[:_MOST_DIAGNOSTICS]]
        diagnostics += [as_published(each, positions, True) for each in file.undecided[:_MOST_DIAGNOSTICS]]
        self.text_document_publish_diagnostics(types.PublishDiagnosticsParams(uri, diagnostics, file.version))

    def _opened(self) -> OpenFiles:
        with self._lock:
            return OpenFiles(
                {uri: file.tree for uri, file in self.files.items()},
                tuple(self._parser.folders if self._parser else ()),
                frozenset(file.project for file in self.files.values() if file.project),
            )

    def defer(self, request: Request, method: str, params: Any) -> None:
        """Hands a request to the worker. Raises JsonRpcException if its file is not open.

        The answer is about the text as it is now, whatever is typed meanwhile. Until the solution is loaded, semantic
        tokens are answered at once, from syntax alone.
        """
        if hasattr(params, "text_document"):
            self.document(params.text_document)
        self.current_parser()
        handler, opened = self.deferred[method], self._opened()
        if "semanticTokens" in method and not self.solution.is_loaded and (opened.folders or opened.projects):
            self.output.send(id=request, result=self.converter.unstructure(handler(self, None, params)))
        else:
            versions = {uri: file.version for uri, file in self.files.items()}

            def answer() -> Any:
                snapshot = Snapshot(self.solution.snapshot(opened), versions, self.encoding)
                return self.converter.unstructure(handler(self, snapshot, params))

            self.worker.submit(request, answer)

    def _follow_changes(self) -> None:
        """On the idle worker: loads the solution once a C# file is open, and renews what depends on other files."""
        with self._lock:
            if not self.solution.is_loaded and not any(file.tree.language == "csharp" for file in self.files.values()):
                return
            opened, findings = self._opened(), {uri: file.found for uri, file in self.files.items()}
        last, snapshot = self._followed, self.solution.snapshot(opened)
        if snapshot is last:
            return
        is_disk_changed = self._followed_disk_changes != self.solution.disk_changes
        self._followed, self._followed_disk_changes = snapshot, self.solution.disk_changes
        if (is_disk_changed or len(opened.trees) > 1) and self.capability(
            "workspace", "semantic_tokens", "refresh_support"
        ):
            self.output.send(id=f"refresh-{next(self.result_ids)}", method=types.WORKSPACE_SEMANTIC_TOKENS_REFRESH)
        for uri, found in findings.items():
            if found is not None and found.needs_types:
                typed, undecided = _typed_findings(snapshot, uri, found)
                with self._lock:
                    file = self.files.get(uri)
                    if (
                        file is not None
                        and file.found is found
                        and (typed or undecided or file.typed or file.undecided)
                    ):
                        file.typed, file.undecided = typed, undecided
                        self._publish(uri, file)


def _typed_findings(snapshot: EditorSnapshot, uri: str, found: Findings) -> tuple[list[Finding], list[Diagnostic]]:
    from reblend.analysis.findings import typed_findings

    model, _ = snapshot.model_of(uri)
    is_current = model.syntax_tree is found.tree  # If not, its project has changed, and the file is about to follow.
    return typed_findings(found, lambda: model) if is_current else ([], [])
