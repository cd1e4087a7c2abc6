# compiled
"""The values of names and literals. A malformed literal has the value of its readable part."""

from __future__ import annotations

import re
import struct
from unicodedata import category

from mypy_extensions import i32

from reblend.green.elements import Token
from reblend.languages.csharp.generated import kinds as k
from reblend.languages.csharp.lexing.literals import NOT_A_CHARACTER, escape_at

_UTF8_STRINGS = (
    k.UTF8_STRING_LITERAL_TOKEN,
    k.UTF8_SINGLE_LINE_RAW_STRING_LITERAL_TOKEN,
    k.UTF8_MULTI_LINE_RAW_STRING_LITERAL_TOKEN,
)
_LINE_BREAK = "(\r\n|[\r\n\x85\u2028\u2029])"


def unescaped(text: str) -> str:
    parts: list[str] = []
    position: i32 = 0
    while (escape := text.find("\\", position)) >= 0:
        parts.append(text[position:escape])
        value, position = escape_at(text, escape)
        parts.append(text[escape + 1 : position] if value == NOT_A_CHARACTER else chr(value))
    if not parts:
        return text
    # Two escapes may spell one character as a surrogate pair.
    return "".join([*parts, text[position:]]).encode("utf-16", "surrogatepass").decode("utf-16", "surrogatepass")


def name_value(text: str) -> str:
    """The name that an identifier stands for: without its `@`, its escapes and any formatting characters."""
    name = unescaped(text.lstrip("@"))
    return name if name.isascii() else "".join([c for c in name if category(c) != "Cf"])


def without_indentation(text: str, indentation: str, starts_line: bool) -> str:
    """A raw string's lines without the closing quotes' indentation. The first counts only if it `starts_line`."""
    parts = re.split(_LINE_BREAK, text)
    for index in range(0 if starts_line else 2, len(parts), 2):
        line = parts[index]
        parts[index] = "" if indentation.startswith(line) else line.removeprefix(indentation)
    return "".join(parts)


def _raw_string_value(text: str) -> str:
    quotes = text[: len(text) - len(text.lstrip('"'))]
    content = text[len(quotes) :].removesuffix(quotes)
    parts = re.split(_LINE_BREAK, content)
    return content if len(parts) == 1 else without_indentation("".join(parts[2:-2]), parts[-1], True)


def _string_value(text: str) -> str:
    if text.startswith("@"):
        return re.sub('"("?)', r"\1", text.lstrip("@")[1:])
    if text.startswith('"""'):
        return _raw_string_value(text)
    content = text[1:]
    backslashes = len(content) - 1 - len(content[:-1].rstrip("\\"))
    return unescaped(content.removesuffix(text[:1]) if backslashes % 2 == 0 else content)


def _number_value(text: str) -> object:
    digits = text.replace("_", "").lower()
    try:
        if digits.startswith(("0x", "0b")):
            return int(digits.rstrip("ul"), 0)
        if digits.endswith("m"):
            from decimal import Decimal

            return Decimal(digits[:-1])
        if digits.endswith("f"):
            return struct.unpack("f", struct.pack("f", float(digits[:-1])))[0]
        if digits.endswith("d") or "." in digits or "e" in digits:
            return float(digits.rstrip("d"))
        return int(digits.rstrip("ul"))
    except (ValueError, ArithmeticError):
        return 0


def token_value(token: Token) -> object:
    kind, text = token.kind, token.text()
    if not text:
        return None if kind != k.IDENTIFIER_TOKEN else ""
    if kind == k.IDENTIFIER_TOKEN:
        return name_value(text)
    if kind == k.NUMERIC_LITERAL_TOKEN:
        return _number_value(text)
    if kind in (k.TRUE_KEYWORD, k.FALSE_KEYWORD, k.NULL_KEYWORD):
        return None if kind == k.NULL_KEYWORD else kind == k.TRUE_KEYWORD
    if kind in _UTF8_STRINGS:
        return _string_value(text[:-2])
    if kind == k.XML_ENTITY_LITERAL_TOKEN:
        from html import unescape

        return unescape(text)
    is_raw = kind in (k.SINGLE_LINE_RAW_STRING_LITERAL_TOKEN, k.MULTI_LINE_RAW_STRING_LITERAL_TOKEN)
    if is_raw or (kind in (k.STRING_LITERAL_TOKEN, k.CHARACTER_LITERAL_TOKEN) and text[0] in "@\"'"):
        return _string_value(text)
    return text


def interpolated_text_value(text: str, opening: str, closing: str, starts_line: bool) -> str:
    """The value of a piece of text in the interpolated string with these delimiters. Doubled braces stay doubled."""
    if '"""' not in opening:
        return text.replace('""', '"') if "@" in opening else unescaped(text)
    if opening.endswith('"'):
        return text
    return without_indentation(text, re.split(_LINE_BREAK, closing)[-1].rstrip('"'), starts_line)
