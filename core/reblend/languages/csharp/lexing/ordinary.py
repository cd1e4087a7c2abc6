# compiled
"""The kinds of names and punctuation, and the compiled build's fast path for ordinary tokens.

An *ordinary* token is a name, punctuation, or a simple number or string, with no error and no directive in its trivia.
`native/_scanner.c` scans those, and stops at any other.
"""

from __future__ import annotations

from collections.abc import Callable
from importlib import import_module
from typing import Final

from mypy_extensions import i32

from reblend.green.elements import NO_KIND, WORD_SHIFT, Token
from reblend.green.factory import COUNTS
from reblend.languages.csharp.generated import kinds as k
from reblend.languages.csharp.lexing.characters import QUOTE, is_ascii_name_start, is_digit
from reblend.languages.csharp.syntax_facts import CONTEXTUAL_WORDS, PUNCTUATION, RESERVED_WORDS
from reblend.native.build import IS_COMPILED

_SCAN: Final[Callable[..., int] | None] = import_module("reblend.native._scanner").scan if IS_COMPILED else None
_LONGEST_WORD: Final[i32] = max(map(len, [*RESERVED_WORDS, *CONTEXTUAL_WORDS]))


def kind_and_flags(text: str, start: i32, end: i32) -> tuple[i32, i32]:
    """The kind and flags of the token for an ASCII name or for punctuation."""
    c: i32 = ord(text[start])
    if not is_ascii_name_start(c):
        return PUNCTUATION[text[start:end]], 0
    if c <= ord("Z") or end - start > _LONGEST_WORD:
        return k.IDENTIFIER_TOKEN, 0
    word = text[start:end]
    return RESERVED_WORDS.get(word, k.IDENTIFIER_TOKEN), CONTEXTUAL_WORDS.get(word, NO_KIND) << WORD_SHIFT


def _new_token(full_text: str, lead: i32, trail: i32, key: i32) -> Token:
    """Called by the scanner for a token that its cache lacks."""
    COUNTS.tokens_shared -= 1
    c: i32 = ord(full_text[lead])
    if c == QUOTE or is_digit(c):
        kind: i32 = k.STRING_LITERAL_TOKEN if c == QUOTE else k.NUMERIC_LITERAL_TOKEN
        return Token(kind, 0, key, full_text, lead, trail, None)
    kind, flags = kind_and_flags(full_text, lead, len(full_text) - trail)
    return Token(kind, flags, key, full_text, lead, trail, None)


_NEW_TOKEN: Final[object] = _new_token


def ordinary_tokens_end(text: str, start: i32, limit: i32, tokens: list[Token]) -> i32:
    """Appends the ordinary tokens from `start` up to `limit`, and returns their end. Interpreted, it appends none."""
    if _SCAN is None:
        return start
    known = len(tokens)
    end = _SCAN(text, start, limit, tokens, _NEW_TOKEN)
    COUNTS.tokens_asked += len(tokens) - known
    COUNTS.tokens_shared += len(tokens) - known
    return end
