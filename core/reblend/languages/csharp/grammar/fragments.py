# compiled
"""A lone expression, statement, member or type."""

from __future__ import annotations

from reblend.green.edges import with_skipped
from reblend.green.elements import Green, Token
from reblend.languages.csharp import errors
from reblend.languages.csharp.generated import kinds as k
from reblend.languages.csharp.grammar import expressions, members, names, statements, types
from reblend.parsing.parser import Parser


def fragment(p: Parser, name: str) -> Green:
    if name == "expression":
        result: Green | None = expressions.expression(p)
    elif name == "type":
        result = types.return_type(p)
    elif name == "statement":
        result = statements.embedded_statement(p)
    else:
        result = members.member(p, False)
    if result is None:
        result = p.node(k.INCOMPLETE_MEMBER, None, None, names.missing_name(p, errors.TYPE_EXPECTED))
    return _with_trivia_of_end(with_skipped(result, rest_as_error(p), True), p.token)


def rest_as_error(p: Parser) -> list[Green]:
    skipped: list[Green] = []
    while p.kind != k.END_OF_FILE_TOKEN:
        skipped.append(p.advance() if skipped else p.advance_as_error(errors.UNEXPECTED_TOKEN.about(p.token.text())))
    return skipped


def _with_trivia_of_end(result: Green, end: Token) -> Green:
    """Moves the trivia of the end-of-file token onto the fragment, which has no such token."""
    return with_skipped(result, [end], True) if end.width or end.problems() else result
