# compiled
"""The code references in `cref` attributes."""

from __future__ import annotations

from typing import Final

from mypy_extensions import i32

from reblend.green.edges import joined, with_skipped
from reblend.green.elements import Green, Token
from reblend.green.factory import missing_token, synthetic_token, with_kind
from reblend.green.lists import make_list
from reblend.green.schema import KindSet
from reblend.languages.csharp.doc_comments.tokens import DocTokens
from reblend.languages.csharp.generated import kinds as k
from reblend.languages.csharp.lexing.directive_tokens import node
from reblend.languages.csharp.syntax_facts import OVERLOADABLE, PREDEFINED_TYPES, PUNCTUATION

CURLY_QUOTES: Final = frozenset("\u2018\u2019\u201c\u201d")
_DEEPEST_NAME: Final = 100  # Past this, the rest of the value is skipped text.
_VALUE_ENDS: Final = KindSet(k.SINGLE_QUOTE_TOKEN, k.DOUBLE_QUOTE_TOKEN, k.END_OF_DOCUMENTATION_COMMENT_TOKEN)
_TYPE_STARTS: Final = KindSet(k.IDENTIFIER_TOKEN, *PREDEFINED_TYPES.kinds)
_REF_KINDS: Final = KindSet(k.REF_KEYWORD, k.OUT_KEYWORD, k.IN_KEYWORD)


def _at_end(t: DocTokens) -> bool:
    text = t.token().text()
    return _VALUE_ENDS.has(t.kind()) or text == "<" or text in CURLY_QUOTES


def with_rest_of_value(t: DocTokens, value: Green) -> Green:
    """`value` with the rest of the attribute's value attached as skipped tokens."""
    skipped: list[Green] = []
    while not _at_end(t):
        skipped.append(t.advance())
    return with_skipped(value, skipped, True)


def cref(t: DocTokens) -> Green:
    container = _container(t)
    if container is None:
        result = _member(t, 0)
    elif _at_end(t):
        result = node(k.TYPE_CREF, container)
    elif container.kind != k.QUALIFIED_NAME and t.kind() == k.OPEN_PAREN_TOKEN:
        result = node(k.NAME_MEMBER_CREF, container, _parameters(t))
    else:
        result = node(k.QUALIFIED_CREF, container, t.expect(k.DOT_TOKEN), _member(t, 0))
    return with_rest_of_value(t, result)


def _container(t: DocTokens) -> Green | None:
    """The type before the last dot."""
    if PREDEFINED_TYPES.has(t.kind()):
        return node(k.PREDEFINED_TYPE, t.advance())
    container = _aliased_name(t, False, 0)
    while container is None or t.kind() == k.DOT_TOKEN:
        position = t.position
        dot = None if container is None else t.advance()
        name = _simple_name(t, False, 0)
        if name.width == 0 or t.kind() != k.DOT_TOKEN:
            t.position = position
            break
        container = name if container is None else node(k.QUALIFIED_NAME, container, dot, name)
    return container


def _aliased_name(t: DocTokens, has_suffixes: bool, depth: i32) -> Green | None:
    if t.kind() != k.IDENTIFIER_TOKEN or t.next_kind() != k.COLON_COLON_TOKEN:
        return None
    alias = t.advance()
    if alias.text() == "global":
        alias = with_kind(alias, k.GLOBAL_KEYWORD)
    return node(
        k.ALIAS_QUALIFIED_NAME, node(k.IDENTIFIER_NAME, alias), t.advance(), _simple_name(t, has_suffixes, depth)
    )


def _simple_name(t: DocTokens, has_suffixes: bool, depth: i32) -> Green:
    identifier = t.expect(k.IDENTIFIER_TOKEN)
    arguments = _type_arguments(t, has_suffixes, depth)
    return node(k.IDENTIFIER_NAME, identifier) if arguments is None else node(k.GENERIC_NAME, identifier, arguments)


def _type_arguments(t: DocTokens, has_suffixes: bool, depth: i32) -> Green | None:
    if t.kind() != k.LESS_THAN_TOKEN or depth > _DEEPEST_NAME:
        return None
    opening = t.advance()
    arguments = [_type(t, has_suffixes, depth + 1)]
    while t.kind() == k.COMMA_TOKEN or _TYPE_STARTS.has(t.kind()):
        arguments += [t.expect(k.COMMA_TOKEN), _type(t, has_suffixes, depth + 1)]
    return node(k.TYPE_ARGUMENT_LIST, opening, make_list(arguments), t.expect(k.GREATER_THAN_TOKEN))


def _type(t: DocTokens, has_suffixes: bool, depth: i32) -> Green:
    """Parses a type. With `has_suffixes`, it may end in `?`, `*` or `[]`.

    Only the types of parameters, and those within them, may be nullable, pointers or arrays.
    """
    if PREDEFINED_TYPES.has(t.kind()):
        result = node(k.PREDEFINED_TYPE, t.advance())
    else:
        result = _aliased_name(t, has_suffixes, depth) or _simple_name(t, has_suffixes, depth)
        while t.kind() == k.DOT_TOKEN:
            result = node(k.QUALIFIED_NAME, result, t.advance(), _simple_name(t, has_suffixes, depth))
    if not has_suffixes:
        return result
    if t.kind() == k.QUESTION_TOKEN:
        result = node(k.NULLABLE_TYPE, result, t.advance())
    while t.kind() == k.ASTERISK_TOKEN:
        result = node(k.POINTER_TYPE, result, t.advance())
    ranks: list[Green] = []
    while t.kind() == k.OPEN_BRACKET_TOKEN:
        opening = t.advance()
        omitted = node(k.OMITTED_ARRAY_SIZE_EXPRESSION, synthetic_token(k.OMITTED_ARRAY_SIZE_EXPRESSION_TOKEN, ""))
        sizes = [omitted]
        while t.kind() == k.COMMA_TOKEN:
            sizes += [t.advance(), omitted]
        ranks.append(node(k.ARRAY_RANK_SPECIFIER, opening, make_list(sizes), t.expect(k.CLOSE_BRACKET_TOKEN)))
    return node(k.ARRAY_TYPE, result, make_list(ranks)) if ranks else result


def _member(t: DocTokens, depth: i32) -> Green:
    kind = t.kind()
    if kind == k.THIS_KEYWORD:
        return node(k.INDEXER_MEMBER_CREF, t.advance(), _parameters(t, True))
    if kind == k.OPERATOR_KEYWORD:
        return _operator(t)
    if kind in (k.IMPLICIT_KEYWORD, k.EXPLICIT_KEYWORD):
        direction, (keyword, checked) = t.advance(), _operator_keywords(t)
        return node(k.CONVERSION_OPERATOR_MEMBER_CREF, direction, keyword, checked, _type(t, True, 0), _parameters(t))
    position = t.position
    if t.token().text() == "extension" and depth < _DEEPEST_NAME:
        keyword = with_kind(t.advance(), k.EXTENSION_KEYWORD)
        arguments, receiver = _type_arguments(t, False, 0), _parameters(t)
        if receiver is not None and t.kind() == k.DOT_TOKEN:
            return node(k.EXTENSION_MEMBER_CREF, keyword, arguments, receiver, t.advance(), _member(t, depth + 1))
        t.position = position
    return node(k.NAME_MEMBER_CREF, _simple_name(t, False, 0), _parameters(t))


def _operator_keywords(t: DocTokens) -> tuple[Green, Token | None]:
    keyword = t.expect(k.OPERATOR_KEYWORD)
    if t.kind() == k.UNCHECKED_KEYWORD:
        return with_skipped(keyword, [t.advance()], True), None
    return keyword, t.eat(k.CHECKED_KEYWORD)


def _operator(t: DocTokens) -> Green:
    keyword, checked = _operator_keywords(t)
    operator: Green = missing_token(k.PLUS_TOKEN)
    if t.kind() == k.GREATER_THAN_TOKEN:
        parts, spelling = [t.advance()], ">"
        while spelling in (">", ">>") and t.token().lead == 0:
            following = {k.GREATER_THAN_TOKEN: ">", k.GREATER_THAN_EQUALS_TOKEN: ">="}.get(t.kind())
            if following is None:
                break
            spelling += following
            parts.append(t.advance())
        operator = joined(PUNCTUATION[spelling], parts)
    elif OVERLOADABLE.has(t.kind()):
        operator = t.advance()
    elif not _at_end(t) and t.kind() != k.OPEN_PAREN_TOKEN:
        return node(k.OPERATOR_MEMBER_CREF, keyword, checked, operator)
    return node(k.OPERATOR_MEMBER_CREF, keyword, checked, operator, _parameters(t))


def _parameters(t: DocTokens, bracketed: bool = False) -> Green | None:
    opening = t.eat(k.OPEN_BRACKET_TOKEN if bracketed else k.OPEN_PAREN_TOKEN)
    if opening is None:
        return None
    parameters: list[Green] = []
    while t.kind() == k.COMMA_TOKEN or _REF_KINDS.has(t.kind()) or _TYPE_STARTS.has(t.kind()):
        if len(parameters) % 2:
            parameters.append(t.expect(k.COMMA_TOKEN))
            continue
        ref_kind: Green | None = t.advance() if _REF_KINDS.has(t.kind()) else None
        read_only = None if ref_kind is None else t.eat(k.READ_ONLY_KEYWORD)
        if ref_kind is not None and read_only is not None and ref_kind.kind != k.REF_KEYWORD:
            ref_kind, read_only = with_skipped(ref_kind, [read_only], True), None
        parameters.append(node(k.CREF_PARAMETER, ref_kind, read_only, _type(t, True, 0)))
    closing = t.expect(k.CLOSE_BRACKET_TOKEN if bracketed else k.CLOSE_PAREN_TOKEN)
    kind = k.CREF_BRACKETED_PARAMETER_LIST if bracketed else k.CREF_PARAMETER_LIST
    return node(kind, opening, make_list(parameters), closing)
