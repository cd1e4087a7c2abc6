# compiled
"""The C# lexer. It finds where a token and its trivia end, and looks that text up in the token cache.

Most tokens are found there, without a single string being made. An *unusual* token has a directive, a merge conflict
marker or an error, or depends on its position. It is built from its parts, and is never cached.
"""

from __future__ import annotations

from typing import Final, cast, final

from mypy_extensions import i32

from reblend.green.edges import skipped_trivia
from reblend.green.elements import DEPENDS_ON_POSITION, NO_KIND, Problem, Token, Trivia, plain_trivia
from reblend.green.factory import (
    HASH_MASK,
    WIDEST_SHARED,
    detailed_token,
    find_token,
    new_cache_space,
    new_token,
    token_key,
)
from reblend.green.language import CutSite, Lexer
from reblend.languages.csharp import errors
from reblend.languages.csharp.generated import kinds as k
from reblend.languages.csharp.lexing import cut_sites, preprocessor
from reblend.languages.csharp.lexing.characters import (
    AMPERSAND,
    APOSTROPHE,
    AT,
    BACKSLASH,
    BAR,
    COLON,
    CR,
    DOLLAR,
    DOT,
    EQUALS,
    GREATER,
    HASH,
    LESS,
    LF,
    QUOTE,
    SLASH,
    SPACE,
    STAR,
    TAB,
    char_at,
    is_ascii_name_start,
    is_digit,
    is_line_break,
    is_space,
    line_break_end,
    line_end,
    run_end,
    spaces_end,
)
from reblend.languages.csharp.lexing.directives import DirectiveParser
from reblend.languages.csharp.lexing.interpolated import InterpolatedString, starts_interpolated_string
from reblend.languages.csharp.lexing.literals import (
    NOT_A_CHARACTER,
    Scan,
    escape_at,
    name_end,
    number_end,
    quoted_end,
    starts_unicode_escape,
    verbatim_string_end,
)
from reblend.languages.csharp.lexing.ordinary import kind_and_flags, ordinary_tokens_end
from reblend.languages.csharp.lexing.preprocessor import DirectiveState, PreprocessorSymbols
from reblend.languages.csharp.lexing.trivia import (
    block_comment_end,
    next_directive_line,
    starts_block_doc_comment,
    starts_line_doc_comment,
)

_CACHE_SPACE: Final[i32] = new_cache_space()
_MARKER_WIDTH: Final = 7  # Of a conflict marker, such as `<<<<<<<`.
# Flags for a punctuation character. _ALONE with no other is always a whole token. The rest allow `+=` and `++`.
_ALONE: Final = 1
_TAKES_EQUALS: Final = 2
_DOUBLES: Final = 4


def _punctuation_classes() -> bytes:
    classes = bytearray(128)
    for characters, flag in (("(){}[],;~.?:", _ALONE), ("!%^&*-+=|<>/", _TAKES_EQUALS), (".?:&-+|<", _DOUBLES)):
        for character in characters:
            classes[ord(character)] |= flag
    return bytes(classes)


_PUNCTUATION_CLASSES: Final = _punctuation_classes()


def lookbehind(before: str) -> i32:
    """See `Grammar.lookbehind`. No token looks past a line's end, and most look one character past their own."""
    if "\\" in before or "<<" in before or "==" in before or "||" in before:
        distance = 12  # A Unicode escape in a name, or a conflict marker.
    elif "/" in before[-4:]:
        distance = 4  # `///` opens a doc comment and `////` does not.
    else:
        distance = 2 if before.endswith((".", "u", "U")) else 1  # `1.5` and `"a"u8`.
    return min(distance, len(before) - before.rfind("\n") - 1)


@final
class CSharpLexer(Lexer):
    def __init__(
        self, state: DirectiveState, reads_directives: bool, is_script: bool = False, defines: tuple[str, ...] = ()
    ) -> None:
        super().__init__(state)
        self.reads_directives = reads_directives
        self.is_script = is_script
        self.defines = defines
        self.symbols: PreprocessorSymbols | None = None
        self.directives: dict[tuple[str, int], Trivia] = {}  # Those without errors, by their line and enclosing block.
        self.scan = Scan("")
        # The rest describes the token being lexed, and is touched only by unusual ones.
        self.is_unusual = False
        self.flags: i32 = 0
        self.has_if = False
        self.unusual_trivia: list[Trivia] = []
        self.unusual_starts: list[int] = []

    def open(self, text: str, origin: i32) -> None:
        super().open(text, origin)
        self.scan = Scan(text, origin)

    def cut_sites(self, token: Token) -> list[CutSite]:
        return cut_sites.cut_sites(token)

    def delimiter_of(self, part: Trivia) -> str:
        return cut_sites.delimiter_of(part)

    def disables(self, state: object) -> bool:
        return not preprocessor.is_active(cast(DirectiveState, state))

    def may_end_with(self, old: Token) -> bool:
        return not cast(DirectiveState, self.state).blocks and all(
            problem.message.code == errors.UNCLOSED_COMMENT.code for problem in old.problems()
        )

    def replayed(self, trivia: Trivia, state: object) -> object:
        return preprocessor.replayed(
            trivia.kind,
            cast(DirectiveState, trivia.before),
            cast(DirectiveState, trivia.after),
            cast(DirectiveState, state),
        )

    def add_ordinary_tokens(self, tokens: list[Token], limit: i32) -> None:
        self.index = ordinary_tokens_end(self.text, self.index, limit, tokens)

    def next_token(self) -> Token:
        text, length, scan = self.text, self.length, self.scan
        start = self.index
        first = self._leading_end(start)
        end = first
        text_hash: i32 = 0
        kind: i32 = NO_KIND  # Names and punctuation get theirs only if the cache does not have them.
        c = char_at(text, first)
        if is_ascii_name_start(c):
            while is_ascii_name_start(c) or is_digit(c):
                text_hash = (text_hash * 31 + c) & HASH_MASK
                end += 1
                c = ord(text[end]) if end < length else -1
            if c >= 128 or c == BACKSLASH:
                end = name_end(text, first)
        else:
            if 0 <= c < 128 and _PUNCTUATION_CLASSES[c] and not (c == DOT and is_digit(char_at(text, first + 1))):
                end = self._punctuation_end(first, c)
            else:
                end = self._literal_end(first, c)
                kind = scan.kind
            for index in range(first, min(end, first + WIDEST_SHARED)):
                text_hash = (text_hash * 31 + (ord(text[index]) & 0xFFFF)) & HASH_MASK
        full_end = self._trailing_end(end)
        self.index = full_end
        if self.is_unusual or scan.problems:
            return self._unusual_token(kind, start, first, end, full_end)
        key = token_key(text_hash, first - start, full_end - end, _CACHE_SPACE)
        known = find_token(key, text, start, full_end - start)
        if known is not None:
            return known
        kind, flags = self._classify(kind, first, end)
        return new_token(kind, flags, key, text[start:full_end], first - start, full_end - end)

    def trailing_trivia(self) -> tuple[str, tuple[Problem, ...]]:
        """Reads trivia as if a token had just ended."""
        start = self.index
        self.index = self._trailing_end(start)
        problems, self.scan.problems = tuple(self.scan.problems), []
        return self.text[start : self.index], problems

    def _classify(self, kind: i32, start: i32, end: i32) -> tuple[i32, i32]:
        """The kind and flags of a token."""
        return kind_and_flags(self.text, start, end) if kind == NO_KIND else (kind, 0)

    def _punctuation_end(self, start: i32, c: i32) -> i32:
        classes: i32 = _PUNCTUATION_CLASSES[c]
        if classes == _ALONE:
            return start + 1
        text = self.text
        second = char_at(text, start + 1)
        if second == c and (classes & _DOUBLES or c == EQUALS):
            third = char_at(text, start + 2)
            if third == c and c == DOT:
                self.scan.report(errors.THREE_DOTS, start, start)
            elif third == c and c != AMPERSAND and c != COLON:
                self._depend_on_position()  # At the start of a line this could open a conflict marker.
            return start + 3 if third == EQUALS and (c == LESS or c == ord("?")) else start + 2
        is_arrow = second == GREATER and (c == EQUALS or c == ord("-"))
        return start + 2 if is_arrow or (second == EQUALS and classes & _TAKES_EQUALS) else start + 1

    def _literal_end(self, start: i32, c: i32) -> i32:
        """Scans whatever is neither a plain name nor punctuation, and leaves its kind in `scan`."""
        text, scan = self.text, self.scan
        if c == QUOTE or c == APOSTROPHE:
            return quoted_end(scan, start)
        if is_digit(c) or c == DOT:
            scan.kind = k.NUMERIC_LITERAL_TOKEN
            return number_end(scan, start)
        if c < 0:
            scan.kind = k.END_OF_FILE_TOKEN
            state = cast(DirectiveState, self.state)
            if state.blocks:
                is_in_region = preprocessor.is_in_region(state)
                scan.report(errors.END_REGION_EXPECTED if is_in_region else errors.END_IF_EXPECTED, start, start)
            return start
        if (c == DOLLAR or c == AT) and starts_interpolated_string(text, start):
            scan.kind = k.INTERPOLATED_STRING_TOKEN
            return InterpolatedString.at(text, start, self.origin).end
        name = run_end(text, start, AT)
        if name > start and char_at(text, name) == QUOTE:
            return verbatim_string_end(scan, start, name)
        end = name_end(text, name)
        if end > name:
            scan.kind = k.IDENTIFIER_TOKEN
            if name > start + 1:
                scan.report(errors.MISPLACED_AT_SIGN, start, name)
            return end
        scan.kind = k.BAD_TOKEN
        if name > start:
            scan.report(errors.LONE_AT_SIGN, start, start)
            return name
        end = start + 1
        if starts_unicode_escape(text, start):
            value, end = escape_at(text, start)
            if value == NOT_A_CHARACTER:
                scan.report(errors.UNKNOWN_ESCAPE, start, end)
        scan.report(errors.UNEXPECTED_CHARACTER.about(text[start:end]), start, start)
        return end

    def _leading_end(self, start: i32) -> i32:
        text, length = self.text, self.length
        index = start
        is_line_empty = True
        while index < length:
            c: i32 = ord(text[index])
            if c == SPACE or c == TAB:
                index += 1
            elif c == LF or c == CR:
                index += 1
                is_line_empty = True
            elif c == SLASH:
                end = self._comment_end(index)
                if end == index:
                    break
                is_line_empty = is_line_empty and starts_block_doc_comment(text, index)
                index = end
            elif c == HASH and self.reads_directives:
                index = self._directives_end(index, start) if is_line_empty else self._misplaced_directive_end(index)
            elif (c == LESS or c == EQUALS or c == BAR) and self._is_conflict_marker(index):
                index = self._conflict_end(index)
            elif (c < SPACE or c > 127) and (is_space(c) or is_line_break(c)):
                is_line_empty = is_line_empty or is_line_break(c)
                index += 1
            else:
                break
        return index

    def _trailing_end(self, index: i32) -> i32:
        text, length = self.text, self.length
        while index < length:
            c: i32 = ord(text[index])
            if c == SPACE:
                index += 1
            elif c == LF:
                return index + 1
            elif c == SLASH:
                end = index
                if not starts_line_doc_comment(text, index) and not starts_block_doc_comment(text, index):
                    end = self._comment_end(index)
                if end == index:
                    break
                index = end
            elif c == HASH and self.reads_directives:
                return self._misplaced_directive_end(index)
            elif SPACE < c < 128:
                break
            elif is_space(c):
                index += 1
            else:
                return line_break_end(text, index)
        return index

    def _comment_end(self, start: i32) -> i32:
        """The end of the comment at a slash, or `start` if the slash opens none."""
        second = char_at(self.text, start + 1)
        if second == SLASH:
            return line_end(self.text, start)
        if second != STAR:
            return start
        end = block_comment_end(self.text, start)
        if end < 0:
            self.scan.report(errors.UNCLOSED_COMMENT, start, start)
        return self.length if end < 0 else end

    # Directives, disabled text and conflict markers

    def _depend_on_position(self) -> None:
        self.is_unusual = True
        self.flags = DEPENDS_ON_POSITION

    def _add_trivia(self, start: i32, trivia: Trivia) -> None:
        self.is_unusual = True
        if trivia.width:
            self.unusual_trivia.append(trivia)
            self.unusual_starts.append(start)

    def _directives_end(self, start: i32, token_start: i32) -> i32:
        """Scans a directive, and on through any text that it disables."""
        text = self.text
        while True:
            end = self._directive_end(start, self.origin + token_start > 0)
            if preprocessor.is_active(cast(DirectiveState, self.state)):
                return end
            line = next_directive_line(text, end)
            self._add_trivia(end, Trivia(k.DISABLED_TEXT_TRIVIA, text[end:line]))
            if line == self.length:
                return line
            start = spaces_end(text, line)

    def _directive_end(self, start: i32, after_token: bool) -> i32:
        before = cast(DirectiveState, self.state)
        line = self.text[start : line_break_end(self.text, line_end(self.text, start))]
        key = line, int(preprocessor.innermost(before))
        known = self.directives.get(key)
        after = None if known is None else self.replayed(known, before)
        if known is not None and after is not None:
            trivia = Trivia(known.kind, known.text, known.structure, before, after)
        else:
            symbols = self.symbols = self.symbols or PreprocessorSymbols(self.defines)
            parser = DirectiveParser(self.text, start, self.origin, before, symbols)
            parser.after_token, parser.after_if, parser.is_script = after_token, self.has_if, self.is_script
            structure = parser.parse()
            trivia = Trivia(structure.kind, line, structure, before, parser.state)
            self.scan.problems.extend(parser.problems)
            if parser.depends_on_position:
                self._depend_on_position()
            elif not parser.problems:
                self.directives[key] = trivia
        self.has_if = self.has_if or trivia.kind == k.IF_DIRECTIVE_TRIVIA
        self._add_trivia(start, trivia)
        self.state = trivia.after
        return start + len(line)

    def _misplaced_directive_end(self, start: i32) -> i32:
        end = line_break_end(self.text, line_end(self.text, start))
        self.scan.report(errors.DIRECTIVE_NOT_FIRST, start, start + 1)
        self._add_trivia(start, skipped_trivia(k.BAD_TOKEN, self.text[start:end]))
        return end

    def _is_conflict_marker(self, start: i32) -> bool:
        text = self.text
        c = char_at(text, start)
        if char_at(text, start + 2) != c or (start > 0 and not is_line_break(char_at(text, start - 1))):
            return False
        if text[start : start + _MARKER_WIDTH] != chr(c) * _MARKER_WIDTH:
            return False
        return c in (EQUALS, BAR) or char_at(text, start + _MARKER_WIDTH) == SPACE

    def _conflict_end(self, start: i32) -> i32:
        """Scans a marker. The first side of a conflict is code, and the others are disabled text."""
        self._depend_on_position()
        text = self.text
        while True:
            c = char_at(text, start)
            breaks = end = line_end(text, start)
            self.scan.report(errors.CONFLICT_MARKER, start, start + _MARKER_WIDTH)
            self._add_trivia(start, Trivia(k.CONFLICT_MARKER_TRIVIA, text[start:end]))
            while is_line_break(char_at(text, end)):
                end += 1
            self._add_trivia(breaks, Trivia(k.END_OF_LINE_TRIVIA, text[breaks:end]))
            if c in (LESS, GREATER):
                return end
            start = end
            while start < self.length:
                following = char_at(text, start)
                if (following == GREATER or (following == EQUALS and c == BAR)) and self._is_conflict_marker(start):
                    break
                start = line_break_end(text, line_end(text, start))
            self._add_trivia(end, Trivia(k.DISABLED_TEXT_TRIVIA, text[end:start]))
            if start == self.length:
                return start

    def _unusual_token(self, kind: i32, start: i32, first: i32, end: i32, full_end: i32) -> Token:
        kind, flags = self._classify(kind, first, end)
        problems = tuple([problem.moved(-first) for problem in self.scan.problems])
        leading, trailing = self._trivia_between(start, first), self._trivia_between(end, full_end)
        token = detailed_token(kind, flags | self.flags, leading, self.text[first:end], trailing, problems)
        self.is_unusual = self.has_if = False
        self.flags = 0
        self.unusual_trivia, self.unusual_starts = [], []
        self.scan.problems = []
        return token

    def _trivia_between(self, start: i32, end: i32) -> tuple[Trivia, ...]:
        pieces: list[Trivia] = []
        for index, trivia in enumerate(self.unusual_trivia):
            position: i32 = self.unusual_starts[index]
            if start <= position < end:
                if position > start:
                    pieces.append(Trivia(NO_KIND, self.text[start:position]))
                pieces.append(trivia)
                start = position + trivia.width
        return (*pieces, *plain_trivia(self.text[start:end]))
