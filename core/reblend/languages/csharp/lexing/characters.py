# compiled
"""Character classes. Characters are code points, and -1 stands for the end of the text."""

from __future__ import annotations

from typing import Final
from unicodedata import category

from mypy_extensions import i32

TAB: Final = 9
LF: Final = 10
CR: Final = 13
SPACE: Final = 32
QUOTE: Final = 34
HASH: Final = 35
DOLLAR: Final = 36
AMPERSAND: Final = 38
APOSTROPHE: Final = 39
STAR: Final = 42
DOT: Final = 46
SLASH: Final = 47
COLON: Final = 58
LESS: Final = 60
EQUALS: Final = 61
GREATER: Final = 62
AT: Final = 64
BACKSLASH: Final = 92
UNDERSCORE: Final = 95
OPEN_BRACE: Final = 123
BAR: Final = 124
CLOSE_BRACE: Final = 125

_LETTERS: Final = frozenset(["Lu", "Ll", "Lt", "Lm", "Lo", "Nl"])
_NAME_PARTS: Final = _LETTERS | frozenset(["Nd", "Pc", "Mn", "Mc", "Cf"])


def char_at(text: str, index: i32) -> i32:
    return ord(text[index]) if index < len(text) else -1


def is_line_break(c: i32) -> bool:
    return c == LF or c == CR or (c >= 0x85 and (c == 0x85 or c == 0x2028 or c == 0x2029))


def is_space(c: i32) -> bool:
    if c < 128:
        return c == SPACE or c == TAB or c == 11 or c == 12 or c == 26  # Vertical tab, form feed and Ctrl-Z.
    return c == 0xFEFF or category(chr(c)) == "Zs"


def is_digit(c: i32) -> bool:
    return 48 <= c <= 57


def is_hex_digit(c: i32) -> bool:
    return 48 <= c <= 57 or 97 <= (c | 32) <= 102  # `| 32` puts an ASCII letter in lower case.


def is_ascii_name_start(c: i32) -> bool:
    return 97 <= (c | 32) <= 122 or c == UNDERSCORE


def is_name_start(c: i32) -> bool:
    # The compiler reads UTF-16 code units, so no character outside the basic plane is part of a name.
    return is_ascii_name_start(c) if c < 128 else c <= 0xFFFF and category(chr(c)) in _LETTERS


def is_name_part(c: i32) -> bool:
    return is_ascii_name_start(c) or is_digit(c) if c < 128 else c <= 0xFFFF and category(chr(c)) in _NAME_PARTS


def run_end(text: str, index: i32, c: i32) -> i32:
    while char_at(text, index) == c:
        index += 1
    return index


def spaces_end(text: str, index: i32) -> i32:
    while is_space(char_at(text, index)):
        index += 1
    return index


def line_end(text: str, index: i32) -> i32:
    """The end of the line that holds `index`: where its line break starts, or else the text's end."""
    length: i32 = len(text)
    while index < length:
        c: i32 = ord(text[index])
        if (c <= CR or c >= 0x85) and is_line_break(c):
            break
        index += 1
    return index


def line_break_end(text: str, index: i32) -> i32:
    """The end of the line break at `index`, or `index` if there is none."""
    c = char_at(text, index)
    if c == CR and char_at(text, index + 1) == LF:
        return index + 2
    return index + 1 if is_line_break(c) else index
