# compiled
"""The JSON lexer. A token never looks more than two characters past its end."""

from __future__ import annotations

import re
from typing import Final, final

from mypy_extensions import i32

from reblend.green.elements import DEPENDS_ON_POSITION, Message, Problem, Token, plain_trivia
from reblend.green.factory import (
    HASH_MASK,
    WIDEST_SHARED,
    detailed_token,
    find_token,
    new_cache_space,
    new_token,
    token_key,
)
from reblend.green.language import Lexer
from reblend.green.schema import read_schema
from reblend.languages.json import errors
from reblend.languages.json.generated import kinds as k

SCHEMA: Final = read_schema("reblend.languages.json")
_FIXED: Final = {text: kind for kind, text in enumerate(SCHEMA.fixed_texts) if text}
_NUMBER: Final = re.compile(r"-?(?:0|[1-9][0-9]*)(?:\.[0-9]+)?(?:[eE][+-]?[0-9]+)?")
_ESCAPE: Final = re.compile(r'\\(?:["\\/bfnrt]|u[0-9a-fA-F]{4})')
_CACHE_SPACE: Final[i32] = new_cache_space()
_STRICT_CACHE_SPACE: Final[i32] = new_cache_space()
_QUOTE: Final = 34
_APOSTROPHE: Final = 39
_SLASH: Final = 47
_BACKSLASH: Final = 92
_MARK: Final = 0xFEFF  # The byte-order mark.


def _char_at(text: str, index: i32) -> i32:
    return ord(text[index]) if index < len(text) else -1


def _is_line_break(c: i32) -> bool:
    return c == 10 or c == 13


def _is_space(c: i32) -> bool:
    return c == 32 or c == 9


def _is_punctuation(c: i32) -> bool:
    return c == ord(",") or c == ord(":") or c | 32 == ord("{") or c | 32 == ord("}")  # `| 32` takes in `[` and `]`.


def _is_comment(kind: i32) -> bool:
    return kind == k.SINGLE_LINE_COMMENT_TRIVIA or kind == k.MULTI_LINE_COMMENT_TRIVIA


def trivia_at(text: str, start: i32) -> tuple[i32, i32]:
    """The kind and end of the trivia at `start`, or NONE."""
    c, end = _char_at(text, start), start + 1
    if _is_space(c) or c == _MARK:
        while _is_space(_char_at(text, end)):
            end += 1
        return k.WHITESPACE_TRIVIA, end
    if _is_line_break(c):
        return k.END_OF_LINE_TRIVIA, end + 1 if c == 13 and _char_at(text, end) == 10 else end
    if c == _SLASH and _char_at(text, end) == _SLASH:
        while end < len(text) and not _is_line_break(_char_at(text, end)):
            end += 1
        return k.SINGLE_LINE_COMMENT_TRIVIA, end
    if c == _SLASH and _char_at(text, end) == ord("*"):
        close: i32 = text.find("*/", start + 2)
        return k.MULTI_LINE_COMMENT_TRIVIA, len(text) if close < 0 else close + 2
    return k.NONE, start


@final
class JsonLexer(Lexer):
    def __init__(self, is_strict: bool) -> None:
        super().__init__(None)
        self.is_strict = is_strict
        self.problems: list[Problem] = []

    def _report(self, message: Message, start: i32, end: i32) -> None:
        self.problems.append(Problem(message, start, end - start))

    def next_token(self) -> Token:
        text, start = self.text, self.index
        first = self._trivia_end(start, False)
        c = _char_at(text, first)
        if c == _QUOTE or c == _APOSTROPHE:
            end = self._string_end(first, c)
        else:
            end = first if c < 0 else first + 1 if _is_punctuation(c) else self._word_end(first)
        full_end = self.index = self._trivia_end(end, True)
        # A byte-order mark is white space at the start of the text, and a mistake anywhere else.
        flags: i32 = DEPENDS_ON_POSITION if _char_at(text, start) == _MARK else 0
        text_hash: i32 = 0
        for index in range(first, min(end, first + WIDEST_SHARED)):
            text_hash = (text_hash * 31 + (ord(text[index]) & 0xFFFF)) & HASH_MASK
        space = _STRICT_CACHE_SPACE if self.is_strict else _CACHE_SPACE
        key = token_key(text_hash, first - start, full_end - end, space)
        known = None if self.problems or flags else find_token(key, text, start, full_end - start)
        if known is not None:
            return known
        kind = self._kind_of(first, end)
        if not self.problems and not flags:
            return new_token(kind, 0, key, text[start:full_end], first - start, full_end - end)
        problems, self.problems = tuple([problem.moved(-first) for problem in self.problems]), []
        leading, trailing = plain_trivia(text[start:first]), plain_trivia(text[end:full_end])
        return detailed_token(kind, flags, leading, text[first:end], trailing, problems)

    def _trivia_end(self, index: i32, stops_at_line_end: bool) -> i32:
        while True:
            if _char_at(self.text, index) == _MARK and self.origin + index > 0:
                return index
            kind, end = trivia_at(self.text, index)
            if kind == k.NONE or (kind == k.END_OF_LINE_TRIVIA and stops_at_line_end):
                return end
            if kind == k.MULTI_LINE_COMMENT_TRIVIA and (end - index < 4 or self.text[end - 2 : end] != "*/"):
                self._report(errors.UNCLOSED_COMMENT, index, index + 2)
            elif self.is_strict and _is_comment(kind):
                self._report(errors.COMMENT_NOT_ALLOWED, index, end)
            index = end

    def _string_end(self, start: i32, quote: i32) -> i32:
        text, index = self.text, start + 1
        while (c := _char_at(text, index)) != quote:
            if c < 0 or _is_line_break(c):
                self._report(errors.UNCLOSED_STRING, start, index)
                return index
            if c < 32:
                self._report(errors.CONTROL_CHARACTER, index, index + 1)
            elif c == _BACKSLASH and _char_at(text, index + 1) >= 32:
                if _ESCAPE.match(text, index) is None:
                    self._report(errors.UNKNOWN_ESCAPE, index, index + 2)
                index += 1
            index += 1
        return index + 1

    def _word_end(self, start: i32) -> i32:
        """The end of a number, a keyword or a mistake, each of which runs to the next delimiter."""
        index = start + 1
        while (c := _char_at(self.text, index)) > 32 and c != _QUOTE and c != _SLASH and not _is_punctuation(c):
            index += 1
        return index

    def _kind_of(self, start: i32, end: i32) -> i32:
        if start == end:
            return k.END_OF_FILE_TOKEN
        if _char_at(self.text, start) == _QUOTE:
            return k.STRING_LITERAL_TOKEN
        word = self.text[start:end]
        if word in _FIXED:
            return _FIXED[word]
        if word[0] not in "+-.0123456789":
            self._report(errors.UNKNOWN_WORD.about(word), start, end)
            return k.BAD_TOKEN
        if _NUMBER.fullmatch(word) is None:
            self._report(errors.MALFORMED_NUMBER, start, end)
        return k.NUMERIC_LITERAL_TOKEN
