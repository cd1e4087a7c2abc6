# compiled
"""Directives: lines such as `@inject Clock clock`, and the blocks `@code`, `@functions` and `@section`.

A word is a directive only in the kind of file that has it. In a component, `@model` is an ordinary expression.
"""

from __future__ import annotations

from typing import Final

from mypy_extensions import i32

from reblend.green.elements import Green, Message, Token
from reblend.green.factory import missing_token
from reblend.languages.razor import errors
from reblend.languages.razor.generated import kinds as k
from reblend.languages.razor.grammar import arguments, code, markup
from reblend.languages.razor.grammar.atoms import (
    ends_line,
    is_identifier,
    is_pair,
    is_white,
    joined,
    joined_to,
    line_end,
    reported,
    space_end,
    spelling_at,
    tied_to_place,
)
from reblend.languages.razor.grammar.context import IN_SECTION, is_component
from reblend.parsing.parser import Parser

_TAG_HELPER_DIRECTIVES: Final = frozenset(["addTagHelper", "removeTagHelper", "tagHelperPrefix"])
_IN_BOTH: Final = _TAG_HELPER_DIRECTIVES | frozenset(
    ["attribute", "functions", "implements", "inherits", "inject", "namespace", "page", "using"]
)
_IN_COMPONENTS: Final = _IN_BOTH | frozenset(["code", "layout", "preservewhitespace", "rendermode", "typeparam"])
_IN_VIEWS: Final = _IN_BOTH | frozenset(["model", "section"])
_LONGEST_INDENTATION: Final = 256


def is_directive(p: Parser, word: str) -> bool:
    return word in (_IN_COMPONENTS if is_component(p) else _IN_VIEWS)


def directive(p: Parser, word: str) -> Green:
    """Parses the directive whose `@` is the current token, and whose keyword is `word`."""
    may_stand_anywhere = word == "using" or word in _TAG_HELPER_DIRECTIVES
    is_misplaced = not may_stand_anywhere and not _starts_line(p)
    at = p.advance() if may_stand_anywhere else tied_to_place(p.advance())
    keyword = joined_to(p, k.DIRECTIVE_KEYWORD, p.index + 1)
    if is_misplaced:
        keyword = reported(keyword, errors.DIRECTIVE_INSIDE_LINE.about(word))
    if word == "code" or word == "functions":
        return _members(p, at, keyword)
    if word == "section":
        return _section(p, at, keyword)
    if is_misplaced:
        return p.node(k.RAZOR_DIRECTIVE, at, keyword)
    if not may_stand_anywhere and not is_white(p.kind) and p.kind != k.END_OF_FILE_TOKEN:
        return p.node(k.RAZOR_DIRECTIVE, at, reported(keyword, errors.SPACE_EXPECTED.about(word)))
    base = p.top
    is_complete = _push_arguments(p, word)
    values = p.pop_list(base)
    end = space_end(p, p.index)
    semicolon = joined(p, k.SEMICOLON_TOKEN, end, end + 1) if p.kind_at(end) == k.SEMICOLON_TOKEN else None
    rest = _rest_of_line(p) if is_complete and not may_stand_anywhere else None
    return p.node(k.RAZOR_DIRECTIVE, at, keyword, values, semicolon, rest)


def _starts_line(p: Parser) -> bool:
    before = p.source.slice(p.position - _LONGEST_INDENTATION, p.position)
    return not (before + ".").splitlines()[-1][:-1].replace("\ufeff", "").strip()


def _push_arguments(p: Parser, word: str) -> bool:
    """Returns False if one is missing."""
    start = arguments.trivia_end(p, p.index, False)
    if word in _TAG_HELPER_DIRECTIVES:
        value = _argument(p, k.TEXT_TOKEN, start, arguments.trimmed_line_end(p, start), errors.VALUE_EXPECTED)
        lacks_assembly = word != "tagHelperPrefix" and value.width > 0 and "," not in value.text()
        p.push(reported(value, errors.ASSEMBLY_EXPECTED) if lacks_assembly else value)
        return True
    if word == "using":
        end = arguments.using_end(p, start)
        p.push(_type(p, start, end) if end > start else missing_token(k.CODE_TOKEN))
        return True
    if word == "page":
        is_absent = ends_line(p.kind_at(start)) or is_pair(p, start, k.SLASH_TOKEN, k.SLASH_TOKEN)
        if is_absent and not is_component(p):
            return True
        return _push(p, k.CODE_TOKEN, start, arguments.string_end(p, start), errors.STRING_EXPECTED)
    if word == "attribute":
        end = arguments.brackets_end(p, start) if p.kind_at(start) == k.OPEN_BRACKET_TOKEN else start
        return _push(p, k.CODE_TOKEN, start, end, errors.ATTRIBUTE_EXPECTED)
    if word == "preservewhitespace":
        end = start + 1 if spelling_at(p, start) in ("true", "false") else start
        return _push(p, k.CODE_TOKEN, start, end, errors.BOOLEAN_EXPECTED)
    if word == "rendermode":
        return _push_render_mode(p, start)
    if word == "typeparam":
        return _push_name(p) and _push_constraints(p)
    end = arguments.type_end(p, start)
    if end == start:
        message = errors.NAMESPACE_EXPECTED if word == "namespace" else errors.TYPE_EXPECTED
        return _push(p, k.CODE_TOKEN, start, end, message)
    p.push(_type(p, start, end))
    return word != "inject" or _push_name(p)


def _type(p: Parser, start: i32, end: i32) -> Token:
    token = joined(p, k.CODE_TOKEN, start, end)
    written = token.text()
    for opening, closing in (("<", ">"), ("[", "]"), ("(", ")")):
        if written.count(opening) > written.count(closing):
            return reported(token, errors.UNCLOSED_BRACKET.about(closing))
    return token


def _push(p: Parser, kind: i32, start: i32, end: i32, if_absent: Message) -> bool:
    p.push(_argument(p, kind, start, end, if_absent))
    return end > start


def _argument(p: Parser, kind: i32, start: i32, end: i32, if_absent: Message) -> Token:
    """The atoms from `start` to `end` as a token, or a missing token with an error if there are none."""
    if end > start:
        return joined(p, kind, start, end)
    is_at_end = p.kind_at(start) == k.END_OF_FILE_TOKEN and kind != k.TEXT_TOKEN
    return reported(missing_token(kind), errors.END_IN_DIRECTIVE if is_at_end else if_absent)


def _push_name(p: Parser) -> bool:
    start = arguments.trivia_end(p, p.index, False)
    return _push(p, k.CODE_TOKEN, start, start + 1 if is_identifier(p, start) else start, errors.NAME_EXPECTED)


def _push_constraints(p: Parser) -> bool:
    start = arguments.trivia_end(p, p.index, False)
    if spelling_at(p, start) == "where":
        p.push(joined(p, k.CODE_TOKEN, start, arguments.constraints_end(p, start)))
    return True


def _push_render_mode(p: Parser, start: i32) -> bool:
    if p.kind_at(start) == k.AT_TOKEN:
        p.push(joined(p, k.AT_TOKEN, start, start + 1))
        start = p.index
    is_explicit = p.kind_at(start) == k.OPEN_PAREN_TOKEN
    end = arguments.brackets_end(p, start) if is_explicit else arguments.type_end(p, start)
    return _push(p, k.CODE_TOKEN, start, end, errors.RENDER_MODE_EXPECTED)


def _rest_of_line(p: Parser) -> Token | None:
    """What follows a directive on its line. Anything but C# comments is an error."""
    start = space_end(p, p.index)
    if ends_line(p.kind_at(start)):
        return None
    end = arguments.trivia_end(p, start, False)
    if is_pair(p, end, k.SLASH_TOKEN, k.SLASH_TOKEN):
        end = line_end(p, end)
    if ends_line(p.kind_at(end)):
        return joined(p, k.TEXT_TOKEN, start, end)
    while not ends_line(p.kind_at(end)) and p.kind_at(end) != k.AT_TOKEN and p.kind_at(end) != k.LESS_THAN_TOKEN:
        end += 1
    rest = joined(p, k.TEXT_TOKEN, start, end) if end > start else missing_token(k.TEXT_TOKEN)
    return reported(rest, errors.TEXT_AFTER_DIRECTIVE)


def _open_brace(p: Parser) -> Token:
    start = arguments.trivia_end(p, p.index, True)
    end = start + 1 if p.kind_at(start) == k.OPEN_BRACE_TOKEN else start
    return _argument(p, k.OPEN_BRACE_TOKEN, start, end, errors.OPEN_BRACE_EXPECTED)


def _members(p: Parser, at: Token, keyword: Token) -> Green:
    brace = _open_brace(p)
    if brace.width == 0:
        return p.node(k.RAZOR_MEMBERS, at, keyword, brace, None, missing_token(k.CLOSE_BRACE_TOKEN))
    members = code.statements(p)
    return p.node(
        k.RAZOR_MEMBERS, at, keyword, code.opening_brace(p, brace), members, code.closing_brace(p, k.CLOSE_BRACE_TOKEN)
    )


def _section(p: Parser, at: Token, keyword: Token) -> Green:
    if p.context & IN_SECTION:
        at = reported(at, errors.NESTED_SECTION)
    start = arguments.trivia_end(p, p.index, False)
    name = _argument(p, k.NAME_TOKEN, start, start + 1 if is_identifier(p, start) else start, errors.NAME_EXPECTED)
    brace = _open_brace(p) if name.width else missing_token(k.OPEN_BRACE_TOKEN)
    if brace.width == 0:
        return p.wide(k.RAZOR_SECTION, [at, keyword, name, brace, None, missing_token(k.CLOSE_BRACE_TOKEN)])
    content = markup.section_content(p)
    brace = code.opening_brace(p, brace)
    return p.wide(k.RAZOR_SECTION, [at, keyword, name, brace, content, code.closing_brace(p, k.CLOSE_BRACE_TOKEN)])
