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
    node: ExpressionSyntax = _fragment(text, "expression")
    return node


def parse_statement(text: str) -> StatementSyntax:
    node: StatementSyntax = _fragment(text, "statement")
    return node


def parse_member(text: str) -> MemberDeclarationSyntax:
    node: MemberDeclarationSyntax = _fragment(text, "member")
    return node


def parse_type(text: str) -> TypeSyntax:
    node: TypeSyntax = _fragment(text, "type")
    return node
