# compiled
"""Finds the parts of an interpolated string. The lexer needs its end, and the parser its holes.

A *hole* is a `{...}` part. In `$"a{x,5:F2}b"`, its *code* is `x,5` and its format is `F2`.
"""

from __future__ import annotations

from typing import Final, final

from mypy_extensions import i32

from reblend.green.elements import Message, Problem
from reblend.green.language import CutSite
from reblend.languages.csharp import errors
from reblend.languages.csharp.generated import kinds as k
from reblend.languages.csharp.lexing.characters import (
    APOSTROPHE,
    AT,
    BACKSLASH,
    CLOSE_BRACE,
    COLON,
    DOLLAR,
    HASH,
    LF,
    OPEN_BRACE,
    QUOTE,
    SLASH,
    STAR,
    char_at,
    is_line_break,
    line_break_end,
    line_end,
    run_end,
    spaces_end,
)
from reblend.languages.csharp.lexing.literals import NOT_A_CHARACTER, Scan, escape_at, quoted_end, verbatim_string_end
from reblend.languages.csharp.lexing.trivia import block_comment_end
from reblend.parsing.grammar import NestingError

IN_CODE: Final = "code"  # The mode of skippable spans inside a hole.
_QUOTES: Final = ('"', "'")
_DEEPEST_STRING: Final = 300
_IS_PLAIN: Final = bytes([chr(c) not in "()[]{}:#'\"$@/\n" for c in range(128)])  # What cannot affect a hole's end.
_CLOSERS: Final = {ord("("): ord(")"), ord("["): ord("]"), OPEN_BRACE: CLOSE_BRACE}


@final
class Hole:
    """The offsets of a hole's `{`, its code, its `:` (or else its `}`), its `}` and its end. A missing `}` is empty.

    `mode` sums up all that lexing the rest of the string depends on, for `parsing/skippable_spans.py`. It is "" if no
    one asked for it, or if the hole is not properly closed.
    """

    def __init__(self, start: i32, code: i32, code_end: i32, close: i32, end: i32, mode: str) -> None:
        self.mode = mode
        self.start = start
        self.code = code
        self.code_end = code_end
        self.close = close
        self.end = end


def starts_interpolated_string(text: str, index: i32) -> bool:
    if char_at(text, index) == AT:
        return char_at(text, run_end(text, index, AT)) == DOLLAR
    return char_at(text, index + 1) in (DOLLAR, AT, QUOTE)


@final
class InterpolatedString:
    """The layout of the string at `start`. Only its first problem is kept, since the rest follow from it."""

    def __init__(self, text: str, start: i32, origin: i32, depth: i32) -> None:
        self.text = text
        self.records_modes = False
        self.sites: list[CutSite] | None = None
        self.origin = origin
        self.depth = depth
        self.start_kind: i32 = k.INTERPOLATED_STRING_START_TOKEN
        self.dollars: i32 = 1
        self.quotes: i32 = 1
        self.delimiters: tuple[str, ...] = ()  # Those of the cut site on the last line of code.
        self.holes: list[Hole] = []
        self.problem: Problem | None = None
        self.content = start  # The text between the quotes runs from here to `content_end`.
        self.content_end = start
        self.end = start

    @staticmethod
    def at(text: str, start: i32, origin: i32 = 0, depth: i32 = 0) -> InterpolatedString:
        """Scans the string at `start`. The text lies at `origin` in the file, inside `depth` other strings."""
        if depth > _DEEPEST_STRING:
            raise NestingError(origin + start)
        string = InterpolatedString(text, start, origin, depth)
        string._scan(start)
        return string

    @staticmethod
    def with_modes(text: str) -> InterpolatedString:
        """Scans the string that `text` is, and gives each hole its `mode`."""
        string = InterpolatedString(text, 0, 0, 0)
        string.records_modes = True
        string._scan(0)
        return string

    @staticmethod
    def cut_sites(text: str, origin: i32) -> list[CutSite]:
        """The cut sites of the string that `text` is: line starts in holes, the ends of holes, and an unclosed end."""
        string = InterpolatedString(text, 0, origin, 0)
        sites: list[CutSite] = []
        string.sites, string.records_modes = sites, True
        string._scan(0)
        # The indentation of every line may count, and an error may lie just before the end.
        last: i32 = -1 if string.is_multi_line_raw() and string.problem is None else origin + string.content_end
        sites = [site for site in sites if site.mode == IN_CODE or site.start < last]
        if string.content_end == len(text):
            sites.append(CutSite(origin + len(text), origin + len(text), string.delimiters, IN_CODE))
        return sites

    def _scan(self, start: i32) -> None:
        self.content = self.content_end = self.end = self._opening_end(start)
        if self.quotes > 0:
            self.content_end = self._contents_end()
            self.end = self._closing_end(self.content_end)

    def is_raw(self) -> bool:
        return self.is_multi_line_raw() or self.start_kind == k.INTERPOLATED_SINGLE_LINE_RAW_STRING_START_TOKEN

    def is_multi_line_raw(self) -> bool:
        return self.start_kind == k.INTERPOLATED_MULTI_LINE_RAW_STRING_START_TOKEN

    def _report(self, message: Message, start: i32, end: i32) -> None:
        if self.problem is None:
            self.problem = Problem(message, start, end - start)

    def _opening_end(self, start: i32) -> i32:
        text = self.text
        first_dollar = run_end(text, start, AT)
        after_dollars = run_end(text, first_dollar, DOLLAR)
        quote = run_end(text, after_dollars, AT)
        end = run_end(text, quote, QUOTE)
        self.dollars = after_dollars - first_dollar
        at_signs = quote - start - self.dollars
        if self.dollars == 1 and at_signs == 1:
            self.start_kind = k.INTERPOLATED_VERBATIM_STRING_START_TOKEN
        elif self.dollars > 1 or at_signs > 0 or end - quote > 2:
            self.start_kind = k.INTERPOLATED_SINGLE_LINE_RAW_STRING_START_TOKEN
        if end == quote:
            self.quotes = 0
            self._report(errors.QUOTE_EXPECTED, start, end)
            return end
        if not self.is_raw():
            return quote + 1
        self.quotes = end - quote
        if at_signs > 0:
            self._report(errors.MISPLACED_AT_SIGN, start, end)
        if self.quotes < 3:
            self._report(errors.TOO_FEW_QUOTES, quote, end)
        first_break = spaces_end(text, end)
        if not is_line_break(char_at(text, first_break)):
            return end
        self.start_kind = k.INTERPOLATED_MULTI_LINE_RAW_STRING_START_TOKEN
        return line_break_end(text, first_break)

    def _closes_at(self, index: i32) -> bool:
        return run_end(self.text, index, QUOTE) - index >= self.quotes

    def _contents_end(self) -> i32:
        text = self.text
        index = self.content
        is_verbatim = self.start_kind == k.INTERPOLATED_VERBATIM_STRING_START_TOKEN
        if self.is_multi_line_raw() and self._closes_at(spaces_end(text, index)):
            index = spaces_end(text, index)
            self._report(errors.RAW_WITHOUT_LINES, index, run_end(text, index, QUOTE))
            return index
        while index < len(text):
            c = char_at(text, index)
            if c == OPEN_BRACE:
                index = self._after_open_braces(index)
            elif c == CLOSE_BRACE:
                index = self._after_close_braces(index)
            elif c == QUOTE:
                if is_verbatim and char_at(text, index + 1) == QUOTE:
                    index += 2
                elif self._closes_at(index) or (self.problem is not None and not self.is_raw()):
                    break
                else:
                    index = run_end(text, index, QUOTE)
            elif c == BACKSLASH and self.start_kind == k.INTERPOLATED_STRING_START_TOKEN:
                index = self._after_escape(index)
            elif is_line_break(c) and not is_verbatim:
                next_line = line_break_end(text, index)
                if not self.is_multi_line_raw() or self._closes_at(spaces_end(text, next_line)):
                    break
                index = next_line
            else:
                index += 1
        return index

    def _closing_end(self, index: i32) -> i32:
        text = self.text
        if not self.is_raw():
            if char_at(text, index) == QUOTE:
                return index + 1
            self._report(errors.UNCLOSED_STRING, index - 1, index)
            return index
        quotes = spaces_end(text, line_break_end(text, index)) if self.is_multi_line_raw() else index
        end = run_end(text, quotes, QUOTE)
        if end == quotes:
            self._report(errors.UNCLOSED_RAW_STRING, index - 1, index)
        elif self.is_multi_line_raw() and quotes == index:
            self._report(errors.RAW_END_NOT_ALONE, quotes, end)
        elif end - quotes > self.quotes:
            self._report(errors.TOO_MANY_QUOTES, quotes + self.quotes, end)
        return end

    def _after_escape(self, index: i32) -> i32:
        value, end = escape_at(self.text, index)
        meant = char_at(self.text, index + 1) if value == NOT_A_CHARACTER else value
        if meant in (OPEN_BRACE, CLOSE_BRACE):
            self._report(errors.ESCAPED_BRACE, index, end)
        elif value == NOT_A_CHARACTER:
            self._report(errors.UNKNOWN_ESCAPE, index, end)
        return end

    def _after_close_braces(self, index: i32) -> i32:
        if self.is_raw():
            end = run_end(self.text, index, CLOSE_BRACE)
            if end - index >= self.dollars:
                self._report(errors.TOO_MANY_CLOSE_BRACES, index, end)
            return end
        if char_at(self.text, index + 1) == CLOSE_BRACE:
            return index + 2
        self._report(errors.UNDOUBLED_BRACE, index, index + 1)
        return index + 1

    def _after_open_braces(self, index: i32) -> i32:
        text = self.text
        code = index + 1
        if self.is_raw():
            code = run_end(text, index, OPEN_BRACE)
            if code - index < self.dollars:
                return code
            if code - index >= 2 * self.dollars:
                self._report(errors.TOO_MANY_OPEN_BRACES, index, code - self.dollars)
        elif char_at(text, code) == OPEN_BRACE:
            return index + 2
        start = code - self.dollars
        code_end = self._code_end(code)
        close = self._format_end(code_end + 1) if char_at(text, code_end) == COLON else code_end
        end = min(run_end(text, close, CLOSE_BRACE), close + self.dollars)
        if end == close:
            self._report(errors.UNCLOSED_INTERPOLATION, start, code)
        elif end - close < self.dollars:
            self._report(errors.TOO_FEW_CLOSE_BRACES, start, code)
        mode = ""
        if self.records_modes and end - close == self.dollars:
            mode = f"{self.start_kind} {self.dollars} {self.quotes} {self.problem is None}"
        self.holes.append(Hole(start, code, code_end, close, end, mode))
        if self.sites is not None and mode:
            self.sites.append(CutSite(self.origin + end, self.origin + end + 1, (), mode))
        return end

    def _code_end(self, index: i32) -> i32:
        text = self.text
        closers: list[int] = []
        length: i32 = len(text)
        while index < length:
            c: i32 = ord(text[index])
            if _IS_PLAIN[c & 127] and c < 128:
                index += 1
                continue
            if c == LF and self.sites is not None:
                self.delimiters = () if self.problem is None else _QUOTES
                self.sites.append(CutSite(self.origin + index + 1, self.origin + index + 2, self.delimiters, IN_CODE))
            if not closers and c in (COLON, CLOSE_BRACE):
                break
            if c in (QUOTE, APOSTROPHE) and self.problem is not None:
                break  # After an error, a quote more likely closes this string than opens another.
            if c in (ord("("), ord("["), OPEN_BRACE):
                closers.append(_CLOSERS[c])
            elif closers and c == closers[-1]:
                closers.pop()
            elif c in (ord(")"), ord("]"), CLOSE_BRACE, HASH):
                self._report(errors.TOKEN_EXPECTED.about(chr(closers[-1]) if closers else "}"), index, index + 1)
            index = self._code_step(index, c)
        return index

    def _code_step(self, index: i32, c: i32) -> i32:
        """Steps over one character of code, or over the literal or comment that it starts."""
        text = self.text
        if c in (QUOTE, APOSTROPHE):
            return quoted_end(Scan(text), index)
        if c in (DOLLAR, AT) and starts_interpolated_string(text, index):
            return InterpolatedString.at(text, index, self.origin, self.depth + 1).end
        if c == AT:
            after = run_end(text, index, AT)
            return verbatim_string_end(Scan(text), index, after) if char_at(text, after) == QUOTE else after
        if c == SLASH and char_at(text, index + 1) == SLASH:
            return line_end(text, index)
        if c == SLASH and char_at(text, index + 1) == STAR:
            end = block_comment_end(text, index)
            return len(text) if end < 0 else end
        return index + 1

    def _format_end(self, index: i32) -> i32:
        text = self.text
        while index < len(text):
            c = char_at(text, index)
            if c == BACKSLASH and self.start_kind == k.INTERPOLATED_STRING_START_TOKEN:
                index = self._after_escape(index)
                continue
            if c == QUOTE and self.start_kind == k.INTERPOLATED_VERBATIM_STRING_START_TOKEN:
                if char_at(text, index + 1) != QUOTE:
                    break
                index += 1
            elif c in (QUOTE, CLOSE_BRACE):
                break
            elif c == OPEN_BRACE:
                self._report(errors.UNEXPECTED_CHARACTER.about("{"), index, index + 1)
            index += 1
        return index
