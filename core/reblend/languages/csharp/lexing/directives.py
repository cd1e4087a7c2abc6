# compiled
"""Parses one directive, and works out the preprocessor's state after it."""

from __future__ import annotations

from typing import Final, final

from mypy_extensions import i32

from reblend.green.elements import Green, Message, Problem, Token
from reblend.green.factory import synthetic_token
from reblend.green.lists import make_list
from reblend.languages.csharp import errors
from reblend.languages.csharp.generated import kinds as k
from reblend.languages.csharp.lexing import preprocessor
from reblend.languages.csharp.lexing.directive_tokens import DirectiveTokens, node
from reblend.languages.csharp.lexing.preprocessor import DirectiveState, PreprocessorSymbols
from reblend.languages.csharp.values import name_value
from reblend.parsing.grammar import NestingError

_DEEPEST_CONDITION: Final = 300
_LAST_LINE: Final = 16707565  # The compiler's limits for the numbers in `#line`.
_LAST_COLUMN: Final = 65536
_OPERATORS: Final = {  # Precedence and node kind.
    k.BAR_BAR_TOKEN: (1, k.LOGICAL_OR_EXPRESSION),
    k.AMPERSAND_AMPERSAND_TOKEN: (2, k.LOGICAL_AND_EXPRESSION),
    k.EQUALS_EQUALS_TOKEN: (3, k.EQUALS_EXPRESSION),
    k.EXCLAMATION_EQUALS_TOKEN: (3, k.NOT_EQUALS_EXPRESSION),
}


@final
class DirectiveParser(DirectiveTokens):
    """Parses one directive's line into a node. `state` is then the state after it, and `problems` has its errors."""

    def __init__(self, text: str, start: i32, origin: i32, state: DirectiveState, symbols: PreprocessorSymbols) -> None:
        super().__init__(text, start)
        self.hash_start = start
        self.origin = origin
        self.state = state
        self.is_active = preprocessor.is_active(state)
        self.symbols = symbols
        self.after_token = True  # Whether a token of the file comes before it,
        self.after_if = False  # and whether an `#if` does, in the same leading trivia.
        self.is_script = False
        self.depends_on_position = False  # Whether the directive would read differently further up or down.

    def parse(self) -> Green:
        self.read(self.start)
        hash_token = self.advance()
        kind = self.word or self.kind
        if kind == k.IF_KEYWORD:
            keyword = self.advance()
            condition, value = self._condition(1, 0)
            self.state = preprocessor.opened_if(self.state, value)
            return node(k.IF_DIRECTIVE_TRIVIA, hash_token, keyword, condition, self._plain_end())
        if kind in (k.ELIF_KEYWORD, k.ELSE_KEYWORD, k.END_IF_KEYWORD):
            return self._branch(hash_token)
        if kind in (k.REGION_KEYWORD, k.END_REGION_KEYWORD):
            return self._region(hash_token)
        if kind in (k.DEFINE_KEYWORD, k.UNDEF_KEYWORD):
            return self._definition(hash_token)
        if kind in (k.ERROR_KEYWORD, k.WARNING_KEYWORD):
            return self._diagnostic(hash_token)
        if kind == k.LINE_KEYWORD:
            return self._line(hash_token)
        if kind == k.PRAGMA_KEYWORD:
            return self._pragma(hash_token)
        if kind == k.NULLABLE_KEYWORD:
            return self._nullable(hash_token)
        if kind in (k.REFERENCE_KEYWORD, k.LOAD_KEYWORD):
            return self._script_directive(hash_token)
        if kind == k.EXCLAMATION_TOKEN:
            return self._shebang(hash_token)
        if kind == k.COLON_TOKEN and hash_token.trail == 0:
            return self._file_directive(hash_token)
        if kind == k.IDENTIFIER_TOKEN:
            self.report(errors.UNKNOWN_DIRECTIVE)
        else:
            self._report_line(errors.UNKNOWN_DIRECTIVE)
        return node(k.BAD_DIRECTIVE_TRIVIA, hash_token, self.expect(k.IDENTIFIER_TOKEN, None), self.end_skipping(None))

    def _if_active(self, message: Message) -> Message | None:
        return message if self.is_active else None

    def _plain_end(self) -> Token:
        return self.end_skipping(errors.TEXT_AFTER_DIRECTIVE)

    def _quiet_end(self, message: Message) -> Token:
        """The end of the directive. Leftover tokens get `message`, except in disabled code or after another problem."""
        return self.end_skipping(None if self.problems else self._if_active(message))

    def _report_line(self, message: Message) -> None:
        self.problems.append(Problem(message, self.hash_start, self.line_end - self.hash_start))

    def _condition(self, lowest: int, depth: i32) -> tuple[Green, bool]:
        """Parses a condition with operators of at least this precedence, and returns it with its value."""
        left, value = self._operand(depth)
        while self.kind in _OPERATORS and _OPERATORS[self.kind][0] >= lowest:
            precedence, kind = _OPERATORS[self.kind]
            operator = self.advance()
            # Unlike in code, == and != group to the right here.
            right, other = self._condition(3, depth + 1) if precedence == 3 else self._condition(precedence + 1, depth)
            left = node(kind, left, operator, right)
            if precedence < 3:
                value = (value or other) if precedence == 1 else (value and other)
            else:
                value = (value == other) == (kind == k.EQUALS_EXPRESSION)
        return left, value

    def _operand(self, depth: i32) -> tuple[Green, bool]:
        if depth > _DEEPEST_CONDITION:
            raise NestingError(self.origin + self.start)
        if self.kind == k.EXCLAMATION_TOKEN:
            operator = self.advance()
            operand, value = self._operand(depth + 1)
            return node(k.LOGICAL_NOT_EXPRESSION, operator, operand), not value
        if self.kind == k.OPEN_PAREN_TOKEN:
            opening = self.advance()
            inner, value = self._condition(1, depth + 1)
            closing = self.expect(k.CLOSE_PAREN_TOKEN, errors.CLOSE_PAREN_EXPECTED)
            return node(k.PARENTHESIZED_EXPRESSION, opening, inner, closing), value
        if self.kind in (k.TRUE_KEYWORD, k.FALSE_KEYWORD):
            value = self.kind == k.TRUE_KEYWORD
            return node(k.TRUE_LITERAL_EXPRESSION if value else k.FALSE_LITERAL_EXPRESSION, self.advance()), value
        name = self.expect(k.IDENTIFIER_TOKEN, errors.MALFORMED_CONDITION)
        symbol = name_value(name.text())
        # The compiler reads `True` and `FALSE` as the constants too.
        value = symbol.lower() == "true" or (symbol.lower() != "false" and self.symbols.has(self.state, symbol))
        return node(k.IDENTIFIER_NAME, name), value

    def _branch(self, hash_token: Token) -> Green:
        kind, state = self.word, self.state
        keyword = self.advance()
        is_open = preprocessor.is_in_if(state)
        if not is_open or (kind != k.END_IF_KEYWORD and preprocessor.innermost(state) & preprocessor.AFTER_ELSE):
            if preprocessor.is_in_region(state):
                self._report_line(errors.END_REGION_EXPECTED)
            else:
                self._report_line(errors.END_IF_EXPECTED if is_open else errors.UNMATCHED_DIRECTIVE)
            return node(k.BAD_DIRECTIVE_TRIVIA, hash_token, keyword, self.end_skipping(None))
        if kind == k.END_IF_KEYWORD:
            self.state = preprocessor.closed(state)
            return node(k.END_IF_DIRECTIVE_TRIVIA, hash_token, keyword, self._plain_end())
        if kind == k.ELSE_KEYWORD:
            self.state = preprocessor.next_branch(state, True, True)
            return node(k.ELSE_DIRECTIVE_TRIVIA, hash_token, keyword, self._plain_end())
        condition, value = self._condition(1, 0)
        self.state = preprocessor.next_branch(state, value, False)
        return node(k.ELIF_DIRECTIVE_TRIVIA, hash_token, keyword, condition, self._plain_end())

    def _region(self, hash_token: Token) -> Green:
        kind = k.REGION_DIRECTIVE_TRIVIA
        if self.word == k.REGION_KEYWORD:
            self.state = preprocessor.opened_region(self.state)
        elif preprocessor.is_in_region(self.state):
            kind = k.END_REGION_DIRECTIVE_TRIVIA
            self.state = preprocessor.closed(self.state)
        else:
            kind = k.BAD_DIRECTIVE_TRIVIA
            self._report_line(errors.END_IF_EXPECTED if self.state.blocks else errors.UNMATCHED_DIRECTIVE)
        return node(kind, hash_token, self.advance(), self.end_with_message())

    def _definition(self, hash_token: Token) -> Green:
        defines = self.word == k.DEFINE_KEYWORD
        self.depends_on_position = True
        if self.after_token:
            self.report(self._if_active(errors.LATE_DEFINE))
        keyword = self.advance()
        name = self.expect(k.IDENTIFIER_TOKEN, errors.NAME_EXPECTED)
        if self.is_active and name.width:
            self.state = preprocessor.with_define(self.state, name_value(name.text()), defines)
        end = self._plain_end() if name.width else self.end_skipping(None)
        return node(k.DEFINE_DIRECTIVE_TRIVIA if defines else k.UNDEF_DIRECTIVE_TRIVIA, hash_token, keyword, name, end)

    def _diagnostic(self, hash_token: Token) -> Green:
        is_error = self.word == k.ERROR_KEYWORD
        keyword = self.advance()
        if self.is_active:
            message = errors.ERROR_DIRECTIVE if is_error else errors.WARNING_DIRECTIVE
            text = self.text[self.start : self.line_end]
            self.problems.append(Problem(message.about(text), self.start, len(text)))
        kind = k.ERROR_DIRECTIVE_TRIVIA if is_error else k.WARNING_DIRECTIVE_TRIVIA
        return node(kind, hash_token, keyword, self.end_with_message())

    def _number(self) -> int:
        """The current token's value, or 0 if it is no number."""
        return int(self.token.text()[:18]) if self.kind == k.NUMERIC_LITERAL_TOKEN else 0

    def _line(self, hash_token: Token) -> Green:
        keyword = self.advance()
        if self.kind == k.OPEN_PAREN_TOKEN:
            return self._line_span(hash_token, keyword)
        if self.kind in (k.DEFAULT_KEYWORD, k.HIDDEN_KEYWORD):
            mode = self.advance()
            end = self._quiet_end(errors.TEXT_AFTER_DIRECTIVE)
            return node(k.LINE_DIRECTIVE_TRIVIA, hash_token, keyword, mode, None, end)
        if self._number() < 1:
            self.report(self._if_active(errors.LINE_NUMBER_EXPECTED))
        line = self.expect(k.NUMERIC_LITERAL_TOKEN, None)
        has_file = self.kind == k.STRING_LITERAL_TOKEN and (line.trail > 0 or line.width == 0)
        file = self.advance() if has_file else None
        end = self._quiet_end(errors.TEXT_AFTER_DIRECTIVE if has_file else errors.LINE_FILE_EXPECTED)
        return node(k.LINE_DIRECTIVE_TRIVIA, hash_token, keyword, line, file, end)

    def _report_once(self, message: Message) -> None:
        if not self.problems:
            self.report(self._if_active(message))

    def _line_part(self, kind: i32, message: Message) -> Token:
        """Like `expect`, for any directive, but reports only the line's first problem, and none in disabled code."""
        if self.kind != kind:
            self._report_once(message)
        return self.expect(kind, None)

    def _line_value(self, highest: int) -> Token:
        if not 1 <= self._number() <= highest:
            self._report_once(errors.LINE_VALUE_OUT_OF_RANGE)
        return self.expect(k.NUMERIC_LITERAL_TOKEN, None)

    def _line_position(self) -> tuple[Green, int]:
        """Parses `(line, column)`, and returns it with a number by which such positions can be compared."""
        opening = self._line_part(k.OPEN_PAREN_TOKEN, errors.TOKEN_EXPECTED.about("("))
        order = self._number() * (_LAST_COLUMN + 1)
        line = self._line_value(_LAST_LINE)
        comma = self._line_part(k.COMMA_TOKEN, errors.TOKEN_EXPECTED.about(","))
        order += self._number()
        column = self._line_value(_LAST_COLUMN)
        closing = self._line_part(k.CLOSE_PAREN_TOKEN, errors.CLOSE_PAREN_EXPECTED)
        return node(k.LINE_DIRECTIVE_POSITION, opening, line, comma, column, closing), order

    def _require_space(self) -> None:
        if self.kind != k.END_OF_DIRECTIVE_TOKEN and not self.text[self.start - 1].isspace():
            self._report_once(errors.LINE_SPAN_NEEDS_SPACE)

    def _line_span(self, hash_token: Token, keyword: Token) -> Green:
        self._require_space()
        first, first_order = self._line_position()
        minus = self._line_part(k.MINUS_TOKEN, errors.TOKEN_EXPECTED.about("-"))
        last, last_order = self._line_position()
        if last_order < first_order:
            self._report_once(errors.LINE_SPAN_BACKWARDS)
        self._require_space()
        offset = self._line_value(_LAST_COLUMN) if self.kind == k.NUMERIC_LITERAL_TOKEN else None
        self._require_space()
        file = self._line_part(k.STRING_LITERAL_TOKEN, errors.LINE_FILE_EXPECTED)
        end = self._quiet_end(errors.TEXT_AFTER_DIRECTIVE)
        return node(k.LINE_SPAN_DIRECTIVE_TRIVIA, hash_token, keyword, first, minus, last, offset, file, end)

    def _pragma(self, hash_token: Token) -> Green:
        keyword = self.advance()
        if self.kind == k.CHECKSUM_KEYWORD:
            parts = [
                self.advance(),
                *[self._line_part(k.STRING_LITERAL_TOKEN, errors.MALFORMED_CHECKSUM) for _ in "123"],
            ]
            end = self._quiet_end(errors.TEXT_AFTER_PRAGMA)
            return node(k.PRAGMA_CHECKSUM_DIRECTIVE_TRIVIA, hash_token, keyword, *parts, end)
        is_known = self.word == k.WARNING_KEYWORD
        warning = self.advance() if is_known else self._line_part(k.WARNING_KEYWORD, errors.UNKNOWN_PRAGMA)
        codes: list[Green] = []
        if is_known and self.kind in (k.DISABLE_KEYWORD, k.RESTORE_KEYWORD):
            action = self.advance()
            while self.kind != k.END_OF_DIRECTIVE_TOKEN:
                if self.kind == k.IDENTIFIER_TOKEN:
                    codes.append(node(k.IDENTIFIER_NAME, self.advance_as_name()))
                else:
                    number = self._line_part(k.NUMERIC_LITERAL_TOKEN, errors.WARNING_CODE_EXPECTED)
                    codes.append(node(k.NUMERIC_LITERAL_EXPRESSION, number))
                if self.kind != k.COMMA_TOKEN:
                    break
                codes.append(self.advance())
        else:
            action = self._line_part(k.DISABLE_KEYWORD, errors.PRAGMA_ACTION_EXPECTED)
        end = self._quiet_end(errors.TEXT_AFTER_PRAGMA)
        return node(k.PRAGMA_WARNING_DIRECTIVE_TRIVIA, hash_token, keyword, warning, action, make_list(codes), end)

    def _nullable(self, hash_token: Token) -> Green:
        keyword = self.advance()
        if self.kind in (k.ENABLE_KEYWORD, k.DISABLE_KEYWORD, k.RESTORE_KEYWORD):
            mode = self.advance()
        else:
            mode = self._line_part(k.DISABLE_KEYWORD, errors.NULLABLE_SETTING_EXPECTED)
        target: Token | None = None
        if self.kind in (k.WARNINGS_KEYWORD, k.ANNOTATIONS_KEYWORD):
            target = self.advance()
        elif self.kind != k.END_OF_DIRECTIVE_TOKEN:
            target = self._line_part(k.WARNINGS_KEYWORD, errors.NULLABLE_TARGET_EXPECTED)
        end = self._quiet_end(errors.TEXT_AFTER_DIRECTIVE)
        return node(k.NULLABLE_DIRECTIVE_TRIVIA, hash_token, keyword, mode, target, end)

    def _script_directive(self, hash_token: Token) -> Green:
        loads = self.word == k.LOAD_KEYWORD
        self.depends_on_position = self.is_script
        if not self.is_script:
            self.report(self._if_active(errors.LOAD_OUTSIDE_SCRIPT if loads else errors.REFERENCE_OUTSIDE_SCRIPT))
        elif self.after_token:
            self.report(self._if_active(errors.LATE_LOAD if loads else errors.LATE_REFERENCE))
        keyword = self.advance()
        file = self.expect(k.STRING_LITERAL_TOKEN, self._if_active(errors.QUOTED_FILE_EXPECTED))
        end = self._quiet_end(errors.TEXT_AFTER_DIRECTIVE)
        return node(k.LOAD_DIRECTIVE_TRIVIA if loads else k.REFERENCE_DIRECTIVE_TRIVIA, hash_token, keyword, file, end)

    def _shebang(self, hash_token: Token) -> Green:
        self.depends_on_position = True
        if self.origin + self.hash_start > 0 or hash_token.trail > 0:
            self._report_line(errors.LATE_SHEBANG)
        return node(k.SHEBANG_DIRECTIVE_TRIVIA, hash_token, self.advance(), self.end_with_message())

    def _file_directive(self, hash_token: Token) -> Green:
        self.depends_on_position = True
        if self.after_token:
            self.report(self._if_active(errors.LATE_FILE_DIRECTIVE))
        elif self.after_if:
            self.report(self._if_active(errors.FILE_DIRECTIVE_AFTER_IF))
        colon = self.advance()
        rest = self.rest_of_line()
        content = synthetic_token(k.STRING_LITERAL_TOKEN, rest) if rest else None
        return node(k.IGNORED_DIRECTIVE_TRIVIA, hash_token, colon, content, self.end())
