"""The C# compiler's syntax tree in Python, kept current at a cost set by the edit."""

import sys as _sys
from importlib import import_module as _import_module
from typing import TYPE_CHECKING as _TYPE_CHECKING

from reblend_diffing import TextChange, TextSpan

__version__ = "0.1.0"

if _TYPE_CHECKING:
    from reblend import csharp
    from reblend.analysis.references.reference import Reference, References
    from reblend.analysis.references.search import find_references
    from reblend.analysis.renaming.rebinding import RenameError
    from reblend.analysis.renaming.rename import RenameResult, rename
    from reblend.editing.rewriter import SyntaxRewriter
    from reblend.editing.writing import FileEdit, WriteError, write_files
    from reblend.languages.csharp.fragments import parse_expression, parse_member, parse_statement
    from reblend.languages.dumps import from_json
    from reblend.languages.sources import parse, parse_file
    from reblend.patterns.errors import PatternError
    from reblend.patterns.pattern import Pattern, PatternMatch
    from reblend.patterns.rewriting import RewriteResult
    from reblend.projects.parallel import parse_files
    from reblend.semantics.compilation import Compilation
    from reblend.semantics.index.changes import SymbolChange
    from reblend.semantics.index.symbols import SymbolIndex
    from reblend.semantics.model import SemanticModel, SymbolInfo, TypeInfo
    from reblend.semantics.symbol import Location, Symbol
    from reblend.syntax.elements import SyntaxToken, SyntaxTrivia
    from reblend.syntax.red import SyntaxNode
    from reblend.syntax.red_lists import SeparatedSyntaxList, SyntaxList
    from reblend.syntax.tree import Diagnostic, ParseStats, SyntaxTree
    from reblend.syntax.visitors import SyntaxVisitor
    from reblend.text.decoding import InputError
    from reblend.workspace.changes import WorkspaceChange
    from reblend.workspace.model import Document, Project, Solution
    from reblend.workspace.workspace import StaleSolutionError, Workspace
else:
    # Names load on first use, so that a command pays only for what it needs.
    _MODULES = {
        "editing.rewriter": "SyntaxRewriter",
        "editing.writing": "FileEdit WriteError write_files",
        "languages.csharp.fragments": "parse_expression parse_member parse_statement",
        "languages.dumps": "from_json",
        "languages.old_pickles": "_unpickled",
        "languages.sources": "parse parse_file",
        "patterns.errors": "PatternError",
        "patterns.pattern": "Pattern PatternMatch",
        "patterns.rewriting": "RewriteResult",
        "projects.parallel": "parse_files",
        "semantics.compilation": "Compilation",
        "semantics.index.changes": "SymbolChange",
        "semantics.index.symbols": "SymbolIndex",
        "semantics.model": "SemanticModel SymbolInfo TypeInfo",
        "analysis.renaming.rebinding": "RenameError",
        "analysis.references.reference": "Reference References",
        "analysis.references.search": "find_references",
        "analysis.renaming.rename": "RenameResult rename",
        "semantics.symbol": "Location Symbol",
        "syntax.elements": "SyntaxToken SyntaxTrivia",
        "syntax.red": "SyntaxNode",
        "syntax.red_lists": "SeparatedSyntaxList SyntaxList",
        "syntax.tree": "Diagnostic ParseStats SyntaxTree",
        "syntax.visitors": "SyntaxVisitor",
        "text.decoding": "InputError",
        "workspace.changes": "WorkspaceChange",
        "workspace.model": "Document Project Solution",
        "workspace.workspace": "StaleSolutionError Workspace",
    }

    def __getattr__(name: str) -> object:
        if name == "csharp":
            return _import_module("reblend.csharp")
        for module, names in _MODULES.items():
            if name in names.split():
                return globals().setdefault(name, getattr(_import_module(f"reblend.{module}"), name))
        raise AttributeError(f"module 'reblend' has no attribute {name!r}")

    def __dir__() -> list[str]:
        return [*__all__, "__version__"]

    # Pickles name the module of each class. Those of earlier releases name these.
    for _moved in ("reblend.tree", "reblend.workspace.declaration_changes", "reblend.workspace.symbols"):
        _sys.modules[_moved] = _sys.modules[__name__]


__all__ = [
    "Compilation",
    "Diagnostic",
    "Document",
    "FileEdit",
    "InputError",
    "Location",
    "ParseStats",
    "Pattern",
    "PatternError",
    "PatternMatch",
    "Project",
    "Reference",
    "References",
    "RenameError",
    "RenameResult",
    "RewriteResult",
    "SemanticModel",
    "SeparatedSyntaxList",
    "Solution",
    "StaleSolutionError",
    "Symbol",
    "SymbolChange",
    "SymbolIndex",
    "SymbolInfo",
    "SyntaxList",
    "SyntaxNode",
    "SyntaxRewriter",
    "SyntaxToken",
    "SyntaxTree",
    "SyntaxTrivia",
    "SyntaxVisitor",
    "TextChange",
    "TextSpan",
    "TypeInfo",
    "Workspace",
    "WorkspaceChange",
    "WriteError",
    "csharp",
    "find_references",
    "from_json",
    "parse",
    "parse_expression",
    "parse_file",
    "parse_files",
    "parse_member",
    "parse_statement",
    "rename",
    "write_files",
]
