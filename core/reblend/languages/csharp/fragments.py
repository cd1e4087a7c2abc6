"""Parses pieces of C# on their own. Text that is left over becomes skipped trivia, with a diagnostic."""

from __future__ import annotations

from typing import Any

from reblend.languages.csharp.generated.nodes import (
    ExpressionSyntax,
    MemberDeclarationSyntax,
    StatementSyntax,
    TypeSyntax,
)
from reblend.languages.csharp.language import CSHARP
from reblend.parsing import engine
from reblend.syntax.tree import Origin, SyntaxTree, check_text
from reblend.text.source import SourceText


def _fragment(text: str, name: str) -> Any:
    check_text(text)
    source = SourceText.of(text)
    outcome = engine.parse(CSHARP, (), source, name)
    if outcome.root.kind == CSHARP.root_kind:
        raise ValueError(f"the {name} nests too deeply to be parsed")
    return SyntaxTree(Origin(CSHARP), source, outcome).root


def parse_expression(text: str) -> ExpressionSyntax:
    """Parses a text as one C# expression. Errors, and any text left over, become diagnostics."""
    node: ExpressionSyntax = _fragment(text, "expression")
    return node


def parse_statement(text: str) -> StatementSyntax:
    """Parses a text as one C# statement. Errors, and any text left over, become diagnostics."""
    node: StatementSyntax = _fragment(text, "statement")
    return node


def parse_member(text: str) -> MemberDeclarationSyntax:
    """Parses a text as one C# member or type declaration. Errors, and any text left over, become diagnostics."""
    node: MemberDeclarationSyntax = _fragment(text, "member")
    return node


def parse_type(text: str) -> TypeSyntax:
    """Parses a text as one C# type, such as `List<int>`. Errors, and any text left over, become diagnostics."""
    node: TypeSyntax = _fragment(text, "type")
    return node
