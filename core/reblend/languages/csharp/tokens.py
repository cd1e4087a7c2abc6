"""Makes C# tokens and trivia, and literals from Python values."""

from __future__ import annotations

import math
from decimal import Decimal

from reblend.editing.building import token_from
from reblend.languages.csharp.generated import kinds as k
from reblend.languages.csharp.generated.nodes import Node
from reblend.languages.csharp.language import CSHARP
from reblend.languages.csharp.syntax_facts import RESERVED_WORDS
from reblend.syntax.elements import SyntaxToken, SyntaxTrivia, red_trivia

_ESCAPES = {'"': '\\"', "\\": "\\\\", "\n": "\\n", "\r": "\\r", "\t": "\\t", "\0": "\\0"}


def token(text: str) -> SyntaxToken:
    """Makes the keyword, punctuation or literal token that a text spells."""
    return SyntaxToken(token_from(CSHARP, text, []), Node)


def identifier(name: str) -> SyntaxToken:
    """Makes the token for a name, with an `@` if it is a reserved word. Raises ValueError if it is no name."""
    green = token_from(CSHARP, "@" + name if name in RESERVED_WORDS else name, [k.IDENTIFIER_TOKEN])
    if green.kind != k.IDENTIFIER_TOKEN:
        raise ValueError(f"{name!r} is not a name")
    return SyntaxToken(green, Node)


def literal(value: str | bool | int | float | Decimal | None) -> SyntaxToken:
    """Makes the literal token whose `value` is this.

    Raises ValueError for an infinity, a NaN or a negative number. In C#, `-1` is an expression and not a token.
    """
    if value is None or isinstance(value, bool):
        return token("null" if value is None else str(value).lower())
    if isinstance(value, str):
        return token('"' + "".join(_ESCAPES.get(c) or _printable(c) for c in value) + '"')
    if not math.isfinite(value) or value < 0:
        raise ValueError(f"C# has no literal for {value}")
    return token(f"{value}m" if isinstance(value, Decimal) else repr(value))


def _printable(character: str) -> str:
    code = ord(character)
    return character if character.isprintable() else f"\\u{code:04x}" if code <= 0xFFFF else f"\\U{code:08x}"


def trivia(text: str) -> list[SyntaxTrivia]:
    """Makes the white space, comments and directives that a text spells."""
    return red_trivia(Node, text)
