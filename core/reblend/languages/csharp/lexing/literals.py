# compiled
"""Finds the ends of names, numbers, characters and strings, and what is wrong with them."""

from __future__ import annotations

from typing import Final, final

from mypy_extensions import i32

from reblend.green.elements import Message, Problem
from reblend.languages.csharp import errors
from reblend.languages.csharp.generated import kinds as k
from reblend.languages.csharp.lexing.characters import (
    APOSTROPHE,
    BACKSLASH,
    DOT,
    QUOTE,
    UNDERSCORE,
    char_at,
    is_digit,
    is_hex_digit,
    is_line_break,
    is_name_part,
    is_name_start,
    line_break_end,
    line_end,
    run_end,
    spaces_end,
)

NOT_A_CHARACTER: Final = -1
_SIMPLE_ESCAPES: Final = {
    ord(name): ord(value) for name, value in zip("'\"\\0abefnrtv", "'\"\\\0\a\b\x1b\f\n\r\t\v", strict=True)
}
_LARGEST_FLOAT: Final = 3.4028235677973366e38  # Anything from here up rounds to infinity.
_LARGEST_DECIMAL: Final = 79228162514264337593543950335


@final
class Scan:
    """A text, and what the last scan found out besides its end. Problems have offsets in the text."""

    def __init__(self, text: str, origin: i32 = 0) -> None:
        self.text = text
        self.origin = origin
        self.kind: i32 = k.NONE
        self.problems: list[Problem] = []

    def report(self, message: Message, start: i32, end: i32) -> None:
        self.problems.append(Problem(message, start, end - start))


def escape_at(text: str, start: i32) -> tuple[i32, i32]:
    """The character that the escape at `start` stands for, or NOT_A_CHARACTER, and its end."""
    letter = char_at(text, start + 1)
    if letter != ord("x") and letter | 32 != ord("u"):
        return _SIMPLE_ESCAPES.get(letter, NOT_A_CHARACTER), min(start + 2, len(text))
    digits: i32 = 8 if letter == ord("U") else 4
    end = start + 2
    while end < start + 2 + digits and is_hex_digit(char_at(text, end)):
        end += 1
    if end == start + 2 or (letter != ord("x") and end < start + 2 + digits):
        return NOT_A_CHARACTER, end
    value = int(text[start + 2 : end], 16)
    return value if value <= 0x10FFFF else NOT_A_CHARACTER, end


def starts_unicode_escape(text: str, index: i32) -> bool:
    return char_at(text, index) == BACKSLASH and char_at(text, index + 1) | 32 == ord("u")


def name_end(text: str, start: i32) -> i32:
    """The end of the name at `start`, which may hold Unicode escapes, or `start` if there is none."""
    end = start
    while True:
        c, after = char_at(text, end), end + 1
        if starts_unicode_escape(text, end):
            c, after = escape_at(text, end)
        if not (is_name_start(c) if end == start else is_name_part(c)):
            return end
        end = after


def _digits_end(text: str, index: i32, radix: i32) -> i32:
    while True:
        c = char_at(text, index)
        if c != UNDERSCORE and not (is_hex_digit(c) if radix == 16 else ord("0") <= c < ord("0") + radix):
            return index
        index += 1


def _integer_suffix_end(text: str, index: i32) -> i32:
    first = char_at(text, index) | 32
    if first != ord("u") and first != ord("l"):
        return index
    second = char_at(text, index + 1) | 32
    return index + 2 if second != first and (second == ord("u") or second == ord("l")) else index + 1


def _is_badly_separated(text: str, start: i32, end: i32) -> bool:
    return end > start and (char_at(text, start) == UNDERSCORE or char_at(text, end - 1) == UNDERSCORE)


def number_end(scan: Scan, start: i32) -> i32:
    text = scan.text
    prefix = char_at(text, start + 1) | 32 if char_at(text, start) == ord("0") else 0
    if prefix == ord("x") or prefix == ord("b"):
        radix: i32 = 16 if prefix == ord("x") else 2
        end = _digits_end(text, start + 2, radix)
        if end == start + 2 or char_at(text, end - 1) == UNDERSCORE:
            scan.report(errors.MALFORMED_NUMBER, start, start)
        elif end - start > 18 and int(text[start + 2 : end].replace("_", ""), radix) >> 64:
            scan.report(errors.INTEGER_TOO_LARGE, start, start)
        return _integer_suffix_end(text, end)
    end = whole_end = _digits_end(text, start, 10)
    malformed = _is_badly_separated(text, start, end)
    if char_at(text, end) == DOT and is_digit(char_at(text, end + 1)):
        end = _digits_end(text, end + 1, 10)
        malformed = malformed or char_at(text, end - 1) == UNDERSCORE
    has_exponent_digits = True
    if char_at(text, end) | 32 == ord("e"):
        exponent = end + 2 if char_at(text, end + 1) in (ord("+"), ord("-")) else end + 1
        end = _digits_end(text, exponent, 10)
        has_exponent_digits = end > exponent
        malformed = malformed or _is_badly_separated(text, exponent, end)
    suffix = char_at(text, end) | 32
    has_real_suffix = suffix in (ord("f"), ord("d"), ord("m"))
    if not has_exponent_digits:
        scan.report(errors.MALFORMED_EXPONENT, start, start)
    elif malformed:
        scan.report(errors.MALFORMED_NUMBER, start, start)
    elif has_real_suffix or end > whole_end:
        _check_real(scan, start, end, suffix)
    elif end - start > 19:
        digits = text[start:end].replace("_", "").lstrip("0")
        if len(digits) > 20 or int(digits or "0") >> 64:
            scan.report(errors.INTEGER_TOO_LARGE, start, start)
    if has_real_suffix:
        return end + 1
    return end if end > whole_end else _integer_suffix_end(text, end)


def _check_real(scan: Scan, start: i32, end: i32, suffix: i32) -> None:
    digits = scan.text[start:end].replace("_", "")
    value = float(digits)
    if suffix == ord("f"):
        if value >= _LARGEST_FLOAT:
            scan.report(errors.REAL_TOO_LARGE.about("float"), start, start)
    elif suffix == ord("m"):
        if value > 7.9e28 and (value > 8e28 or _exceeds_decimal(digits)):
            scan.report(errors.REAL_TOO_LARGE.about("decimal"), start, start)
    elif value == float("inf"):
        scan.report(errors.REAL_TOO_LARGE.about("double"), start, start)


def _exceeds_decimal(digits: str) -> bool:
    from decimal import Decimal

    return round(Decimal(digits)) > _LARGEST_DECIMAL


def _with_utf8_suffix(scan: Scan, end: i32, plain_kind: i32, utf8_kind: i32) -> i32:
    is_utf8 = char_at(scan.text, end) | 32 == ord("u") and char_at(scan.text, end + 1) == ord("8")
    scan.kind = utf8_kind if is_utf8 else plain_kind
    return end + 2 if is_utf8 else end


def quoted_end(scan: Scan, start: i32) -> i32:
    """Scans a character literal, or a string that is neither verbatim nor interpolated."""
    text = scan.text
    quote = char_at(text, start)
    if quote == QUOTE and char_at(text, start + 1) == QUOTE and char_at(text, start + 2) == QUOTE:
        return _raw_string_end(scan, start)
    end = start + 1
    code_units: i32 = 0
    while True:
        c = char_at(text, end)
        if c == quote:
            end += 1
            break
        if c == BACKSLASH:
            escape = end
            c, end = escape_at(text, end)
            if c == NOT_A_CHARACTER:
                scan.report(errors.UNKNOWN_ESCAPE, escape, end)
        elif c < 0 or is_line_break(c):
            scan.report(errors.LINE_ENDS_IN_LITERAL, start, start)
            break
        else:
            end += 1
        code_units += 2 if c > 0xFFFF else 1
    if quote != APOSTROPHE:
        return _with_utf8_suffix(scan, end, k.STRING_LITERAL_TOKEN, k.UTF8_STRING_LITERAL_TOKEN)
    scan.kind = k.CHARACTER_LITERAL_TOKEN
    if code_units != 1:
        scan.report(errors.LONG_CHARACTER if code_units else errors.EMPTY_CHARACTER, start, start)
    return end


def verbatim_string_end(scan: Scan, start: i32, quote: i32) -> i32:
    text = scan.text
    if quote > start + 1:
        scan.report(errors.MISPLACED_AT_SIGN, start, quote)
    end = quote + 1
    while True:
        end = text.find('"', end) + 1
        if end == 0:
            scan.report(errors.UNCLOSED_STRING, start, start)
            end = len(text)
        if char_at(text, end) != QUOTE:
            return _with_utf8_suffix(scan, end, k.STRING_LITERAL_TOKEN, k.UTF8_STRING_LITERAL_TOKEN)
        end += 1


def closing_quotes(text: str, start: i32, limit: i32, count: i32) -> i32:
    """Where the first run of at least `count` quotes starts before `limit`, or -1."""
    return text.find('"' * count, start, limit)


def _single_line_limit(text: str, index: i32, count: i32) -> i32:
    """The end of the first `count` quotes in a row, or else of the line."""
    quotes: i32 = 0
    while quotes < count and index < len(text) and not is_line_break(char_at(text, index)):
        quotes = quotes + 1 if char_at(text, index) == QUOTE else 0
        index += 1
    return index


def _raw_string_end(scan: Scan, start: i32) -> i32:
    text = scan.text
    content = run_end(text, start, QUOTE)
    count = content - start
    first_break = spaces_end(text, content)
    is_multi_line = is_line_break(char_at(text, first_break))
    limit: i32 = len(text) if is_multi_line else _single_line_limit(text, content, count)
    close = closing_quotes(text, content, limit, count)
    if close < 0:
        scan.report(errors.UNCLOSED_RAW_STRING, limit, line_break_end(text, limit))
        end = limit
    else:
        end = run_end(text, close, QUOTE)
        last_line = line_start_before(text, close) if is_multi_line else start
        if is_multi_line and spaces_end(text, last_line) < close:
            scan.report(errors.RAW_END_NOT_ALONE, close, end)
        elif end - close > count:
            scan.report(errors.TOO_MANY_QUOTES, close + count, end)
        elif is_multi_line and last_line == line_break_end(text, first_break):
            scan.report(errors.RAW_WITHOUT_LINES, close, end)
        elif is_multi_line:
            check_indentation(scan, line_break_end(text, first_break), last_line, text[last_line:close])
    if is_multi_line:
        return _with_utf8_suffix(
            scan, end, k.MULTI_LINE_RAW_STRING_LITERAL_TOKEN, k.UTF8_MULTI_LINE_RAW_STRING_LITERAL_TOKEN
        )
    return _with_utf8_suffix(
        scan, end, k.SINGLE_LINE_RAW_STRING_LITERAL_TOKEN, k.UTF8_SINGLE_LINE_RAW_STRING_LITERAL_TOKEN
    )


def line_start_before(text: str, index: i32) -> i32:
    while index > 0 and not is_line_break(char_at(text, index - 1)):
        index -= 1
    return index


def check_indentation(scan: Scan, line: i32, limit: i32, indentation: str) -> None:
    """Reports the first of the lines that start from `line` and before `limit` that lacks the indentation."""
    text = scan.text
    while line < limit:
        content = spaces_end(text, line)
        own = text[line:content]
        is_blank = is_line_break(char_at(text, content))
        if not own.startswith(indentation) and not (is_blank and indentation.startswith(own)):
            message = errors.RAW_LINE_NOT_INDENTED if indentation.startswith(own) else errors.RAW_INDENT_DIFFERS
            scan.report(message, line, content)
            return
        line = line_break_end(text, line_end(text, content))
