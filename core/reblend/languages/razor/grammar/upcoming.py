# compiled
"""Looks ahead in the source text, where the answer may lie too far away to lex up to it.

The rope remembers which of its parts lack a delimiter, so a search costs little after the first.
"""

from __future__ import annotations

import re
from typing import Final

from mypy_extensions import i32

from reblend.parsing.parser import Parser
from reblend.parsing.records import LEXER_LOOKAHEAD

_WINDOW: Final = 128
_MOST_COMMENTS: Final = 1000
_COMMENT_ENDS: Final = {"/*": "*/", "@*": "*@", "//": "\n"}
_NEXT: Final = re.compile(r"[\s\ufeff]*(/[*/]|@\*|\w+|.?)")


def _note_seen(p: Parser, end: i32) -> None:
    p.lookahead_end = max(p.lookahead_end, end + LEXER_LOOKAHEAD)


def occurs_later(p: Parser, delimiter: str, distance: i32) -> bool:
    """Whether the delimiter stands anywhere from `distance` characters ahead."""
    found = p.source.find(delimiter, p.position + distance)
    _note_seen(p, found + len(delimiter))
    return found < p.source.length


def upcoming_word(p: Parser, index: i32) -> str:
    """The first word or other character from the atom at `index` on, past white space and comments."""
    source = p.source
    position = p.end_of(index) - p.token_at(index).width
    for _ in range(_MOST_COMMENTS):
        match = _NEXT.match(source.slice(position, position + _WINDOW))
        assert match is not None
        word: str = match.group(1)
        start: i32 = match.start(1)
        if start > _WINDOW - LEXER_LOOKAHEAD:  # The window may have cut the word.
            position += start
        elif word in _COMMENT_ENDS:
            delimiter = _COMMENT_ENDS[word]
            position = min(source.find(delimiter, position + start + 2) + len(delimiter), source.length)
        else:
            _note_seen(p, position + start + len(word))
            return word
    _note_seen(p, position)
    return ""
