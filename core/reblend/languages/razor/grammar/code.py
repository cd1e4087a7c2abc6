# compiled
"""C# statements, as far as Razor reads them: enough to know where one starts, because markup can start only there.

A statement runs to its `;`, or up to a brace. Every `{` outside brackets opens a block of statements, whether it is a
method's body or an initializer. So `if (a) { b(); }` is a header, a space and a block.
"""

from __future__ import annotations

from typing import Final, final

from mypy_extensions import i32

from reblend.green.edges import token_with_problem
from reblend.green.elements import Green, Problem, Token
from reblend.green.factory import missing_token
from reblend.languages.razor import errors
from reblend.languages.razor.generated import kinds as k
from reblend.languages.razor.grammar import code_text, markup, transitions
from reblend.languages.razor.grammar.atoms import (
    AnyItems,
    is_identifier,
    is_pair,
    joined_to,
    line_end,
    reported,
    space_end,
    spelling_at,
    white_end,
)
from reblend.languages.razor.grammar.context import IN_TEMPLATE
from reblend.languages.razor.grammar.literals import preprocessor_line_end, short_comment_end
from reblend.languages.razor.grammar.upcoming import upcoming_word
from reblend.languages.razor.lexer import SCHEMA
from reblend.parsing.lists import push_sequence, sequence
from reblend.parsing.parser import Parser

_WITH_CONDITION: Final = frozenset(["if", "for", "foreach", "while", "lock", "using", "switch"])


@final
class _Statements(AnyItems):
    def item(self, p: Parser) -> Green:
        return _statement(p)


_STATEMENTS: Final = _Statements(
    k.CLOSE_BRACE_TOKEN, SCHEMA.field_ids("statements", [k.CODE_BLOCK, k.RAZOR_CODE_BLOCK, k.RAZOR_MEMBERS])
)


def statements(p: Parser) -> Green | None:
    """The statements after a `{`, up to its `}`."""
    p.descend()
    outer = p.context
    p.context = outer & IN_TEMPLATE
    items = sequence(p, _STATEMENTS)
    p.context = outer
    p.depth -= 1
    return items


def opening_brace(p: Parser, brace: Token) -> Token:
    """The `{` of the block that ends here, with an error if no `}` follows."""
    return brace if p.kind == k.CLOSE_BRACE_TOKEN else reported(brace, errors.UNCLOSED_BLOCK.about("}"))


def closing_brace(p: Parser, kind: i32) -> Token:
    return joined_to(p, kind, p.index + 1) if p.kind == k.CLOSE_BRACE_TOKEN else missing_token(kind)


def _block(p: Parser) -> Green:
    brace = code_text.code_token(p)
    items = statements(p)
    return p.node(k.CODE_BLOCK, opening_brace(p, brace), items, closing_brace(p, k.CODE_TOKEN))


def _statement(p: Parser) -> Green:
    blank = _blank(p)
    if blank is not None:
        return blank
    start = space_end(p, p.index)
    kind = p.kind_at(start)
    is_markup = _starts_markup(p, start)
    is_transition = kind == k.AT_TOKEN and not _starts_string(p.kind_at(start + 1))
    is_brace = kind == k.OPEN_BRACE_TOKEN or kind == k.CLOSE_BRACE_TOKEN
    if is_markup or is_transition or is_brace or kind == k.END_OF_FILE_TOKEN:
        if start > p.index:
            return code_text.code_text(p, start)
        return markup.in_code(p) if is_markup else transitions.transition(p, True) if is_transition else _block(p)
    header = _header(p, start) if kind == k.WORD_TOKEN else None
    if header is not None:
        return header
    parts = sequence(p, code_text.STATEMENT_PARTS)
    return p.node(k.CODE_STATEMENT, parts, code_text.code_token(p) if p.kind == k.SEMICOLON_TOKEN else None)


def _starts_string(after_at: i32) -> bool:
    return after_at == k.DOUBLE_QUOTE_TOKEN or after_at == k.DOLLAR_TOKEN


def _starts_markup(p: Parser, index: i32) -> bool:
    if p.kind_at(index) != k.LESS_THAN_TOKEN:
        return is_pair(p, index, k.AT_TOKEN, k.COLON_TOKEN)
    return is_identifier(p, index + 1) or p.kind_at(index + 1) in (
        k.SLASH_TOKEN,
        k.EXCLAMATION_TOKEN,
        k.QUESTION_TOKEN,
        k.AT_TOKEN,
    )


def _blank(p: Parser) -> Green | None:
    """A comment, a preprocessor line, or the empty rest of a line. None if something else is next."""
    start = space_end(p, p.index)
    kind = p.kind_at(start)
    if kind == k.HASH_TOKEN:
        return code_text.code_text(p, preprocessor_line_end(p, start))
    if kind == k.NEW_LINE_TOKEN:
        return code_text.code_text(p, start + 1)
    if is_pair(p, start, k.SLASH_TOKEN, k.SLASH_TOKEN):
        return code_text.code_text(p, line_end(p, start))
    is_code_comment = is_pair(p, start, k.SLASH_TOKEN, k.ASTERISK_TOKEN)
    if not is_code_comment and not is_pair(p, start, k.AT_TOKEN, k.ASTERISK_TOKEN):
        return None
    end = max(short_comment_end(p, start), start) if is_code_comment else start
    if end > p.index:
        return code_text.code_text(p, end)
    return code_text.long_comment(p) if is_code_comment else transitions.comment(p)


def _header(p: Parser, start: i32) -> Green | None:
    """What comes before an embedded statement, if the word at `start` begins that."""
    if spelling_at(p, start) == "await":
        start = space_end(p, start + 1)
    word = spelling_at(p, start)
    base = p.top
    if word == "case" or (word == "default" and p.kind_at(space_end(p, start + 1)) == k.COLON_TOKEN):
        push_sequence(p, code_text.LABEL_PARTS)
        is_ended = p.kind == k.COLON_TOKEN or p.kind == k.SEMICOLON_TOKEN
        return p.node(k.CODE_HEADER, p.pop_list(base), code_text.code_token(p) if is_ended else None)
    if word == "else" or word == "do":
        p.push(code_text.code_text(p, start + 1))
    elif word in _WITH_CONDITION and upcoming_word(p, start + 1) == "(":
        _push_condition(p, start + 1)
    else:
        return None
    body = white_end(p, p.index)
    if not _starts_markup(p, body):
        return p.node(k.CODE_HEADER, p.pop_list(base))
    problem = Problem(errors.MARKUP_WITHOUT_BRACES, p.end_of(body) - 1 - p.position, 1)
    return p.node(k.CODE_HEADER, p.pop_list(base), token_with_problem(missing_token(k.CODE_TOKEN), problem))


def _push_condition(p: Parser, keyword_end: i32) -> None:
    """Pushes a keyword and the parentheses after it."""
    opening = space_end(p, keyword_end)
    end = code_text.inline_group_end(p, opening) if p.kind_at(opening) == k.OPEN_PAREN_TOKEN else -1
    p.push(code_text.code_text(p, max(end, opening)))
    if end >= 0:
        return
    while (blank := _blank(p)) is not None:
        p.push(blank)
    if p.kind == k.SPACE_TOKEN:
        p.push(code_text.code_text(p, p.index + 1))
    if p.kind == k.OPEN_PAREN_TOKEN:
        p.push(code_text.group(p))


def control_flow(p: Parser) -> Green | None:
    """The parts of a statement that `@` starts, such as an `if` with all its `else` clauses."""
    outer, base = p.context, p.top
    p.context = outer & IN_TEMPLATE
    keyword = p.token.full_text
    open_ifs = _push_clause(p)
    while keyword == "if" or keyword == "try" or keyword == "do":
        following = upcoming_word(p, p.index)
        if keyword == "if" and following == "else" and open_ifs > 0:
            open_ifs -= 1
        elif (keyword == "try" and following == "finally") or (keyword == "do" and following == "while"):
            keyword = following
        elif keyword != "try" or following != "catch":
            break
        open_ifs += _push_clause(p)
    p.context = outer
    return p.pop_list(base)


def _push_clause(p: Parser) -> i32:
    """Pushes headers up to and including their body. Returns how many of them are an `if`."""
    ifs: i32 = 0
    while not _STATEMENTS.ends(p):
        if spelling_at(p, space_end(p, p.index)) == "if":
            ifs += 1
        part = _statement(p)
        p.push(part)
        is_blank = part.kind == k.CODE_TEXT or part.kind == k.CODE_COMMENT or part.kind == k.RAZOR_COMMENT
        is_header = part.kind == k.CODE_HEADER or (part.kind == k.CODE_STATEMENT and part.slot(1) is None)
        if not is_blank and not is_header:
            break
    return ifs
