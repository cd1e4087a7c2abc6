# compiled
"""Splits Razor into *atoms*: words, runs of spaces, line breaks, and single other characters.

What a character means in Razor depends on all that is open around it: `"` starts a string in code, but not in text.
Atoms are the same everywhere, so lexing can start again at any of them, and the parser joins them into tokens.
"""

from __future__ import annotations

from typing import Final, final

from mypy_extensions import i32

from reblend.green.elements import Token
from reblend.green.factory import HASH_MASK, WIDEST_SHARED, find_token, new_cache_space, new_token, token_key
from reblend.green.language import Lexer
from reblend.green.schema import read_schema
from reblend.languages.csharp.lexing.characters import (
    char_at,
    is_line_break,
    is_name_part,
    is_space,
    line_break_end,
    line_end,
    spaces_end,
)
from reblend.languages.razor.generated import kinds as k

SCHEMA: Final = read_schema("reblend.languages.razor")
_CACHE_SPACE: Final[i32] = new_cache_space()
_PUNCTUATION: Final = {text: kind for kind, text in enumerate(SCHEMA.fixed_texts) if len(text) == 1}
_ASCII_ATOMS: Final = [
    Token(_PUNCTUATION.get(chr(c), k.OTHER_TOKEN), 0, _CACHE_SPACE | c, chr(c), 0, 0, None) for c in range(128)
]
_END: Final = Token(k.END_OF_FILE_TOKEN, 0, 0, "", 0, 0, None)


@final
class RazorLexer(Lexer):
    def next_token(self) -> Token:
        text, start = self.text, self.index
        c = char_at(text, start)
        if c < 0:
            return _END
        end = start + 1
        kind: i32 = k.OTHER_TOKEN
        if is_name_part(c):
            kind = k.WORD_TOKEN
            while is_name_part(char_at(text, end)):
                end += 1
        elif is_space(c):
            kind, end = k.SPACE_TOKEN, spaces_end(text, end)
        elif is_line_break(c):
            kind, end = k.NEW_LINE_TOKEN, line_break_end(text, start)
        elif c < 128:
            self.index = end
            return _ASCII_ATOMS[c]
        self.index = end
        text_hash: i32 = 0
        for index in range(start, min(end, start + WIDEST_SHARED)):
            text_hash = (text_hash * 31 + (ord(text[index]) & 0xFFFF)) & HASH_MASK
        key = token_key(text_hash, 0, 0, _CACHE_SPACE)
        known = find_token(key, text, start, end - start)
        return new_token(kind, 0, key, text[start:end], 0, 0) if known is None else known


def trivia_at(text: str, start: i32) -> tuple[i32, i32]:
    """The kind and end of the trivia at `start` in a run of white space and C# comments."""
    c = char_at(text, start)
    if is_space(c):
        return k.WHITESPACE_TRIVIA, spaces_end(text, start)
    if is_line_break(c):
        return k.END_OF_LINE_TRIVIA, line_break_end(text, start)
    if text.startswith("//", start):
        return k.SINGLE_LINE_COMMENT_TRIVIA, line_end(text, start)
    if text.startswith("/*", start):
        close: i32 = text.find("*/", start + 2)
        return k.MULTI_LINE_COMMENT_TRIVIA, len(text) if close < 0 else close + 2
    return k.NONE, start
