# compiled
"""The elements, attributes and text of a documentation comment."""

from __future__ import annotations

from typing import Final

from mypy_extensions import i32

from reblend.green.edges import tokens_of, with_skipped
from reblend.green.elements import Green
from reblend.green.factory import missing_token
from reblend.green.lists import make_list
from reblend.green.schema import KindSet
from reblend.languages.csharp.doc_comments import tokens as modes
from reblend.languages.csharp.doc_comments.cref import CURLY_QUOTES, cref, with_rest_of_value
from reblend.languages.csharp.doc_comments.tokens import DocTokens
from reblend.languages.csharp.generated import kinds as k
from reblend.languages.csharp.lexing.directive_tokens import node

_TEXT: Final = KindSet(k.XML_TEXT_LITERAL_TOKEN, k.XML_TEXT_LITERAL_NEW_LINE_TOKEN, k.XML_ENTITY_LITERAL_TOKEN)
_MARKED_UP_TEXT: Final = KindSet(*_TEXT.kinds, k.LESS_THAN_TOKEN, k.MINUS_MINUS_TOKEN)
_START_TAG_ENDS: Final = KindSet(
    k.GREATER_THAN_TOKEN,
    k.SLASH_GREATER_THAN_TOKEN,
    k.LESS_THAN_TOKEN,
    k.LESS_THAN_SLASH_TOKEN,
    k.END_OF_DOCUMENTATION_COMMENT_TOKEN,
)
_END_TAG_ENDS: Final = KindSet(
    *_START_TAG_ENDS.kinds, k.XML_COMMENT_START_TOKEN, k.XML_CDATA_START_TOKEN, k.XML_PROCESSING_INSTRUCTION_START_TOKEN
)
_COMMENT_END: Final = KindSet(k.END_OF_DOCUMENTATION_COMMENT_TOKEN)
_NAMING_ELEMENTS: Final = frozenset(["param", "paramref", "typeparam", "typeparamref"])


def documentation_comment(kind: i32, text: str) -> Green:
    """The tree for a doc comment's text. Open elements wait on a stack, since unclosed tags can nest without limit."""
    t = DocTokens(text)
    open_elements: list[tuple[Green, list[Green]]] = []
    content: list[Green] = []
    while True:
        t.mode = modes.CONTENT
        if t.kind() == k.LESS_THAN_TOKEN:
            tag = _start_tag(t)
            if tag.kind == k.XML_EMPTY_ELEMENT:
                content.append(tag)
            else:
                open_elements.append((tag, content))
                content = []
        elif (leaf := _leaf(t)) is not None:
            content.append(leaf)
        elif open_elements:
            tag, outer = open_elements.pop()
            outer.append(node(k.XML_ELEMENT, tag, make_list(content), _end_tag(t)))
            content = outer
        else:
            break
    if t.kind() != k.END_OF_DOCUMENTATION_COMMENT_TOKEN:
        t.mode = modes.CDATA  # After an end tag that closes nothing, the rest is text.
        content.append(node(k.XML_TEXT, make_list(_tokens_until(t, _COMMENT_END))))
    return node(kind, make_list(content), t.advance())


def _tokens_in(t: DocTokens, mode: i32, kinds: KindSet) -> Green | None:
    t.mode = mode
    tokens: list[Green] = []
    while kinds.has(t.kind()):
        tokens.append(t.advance())
    return make_list(tokens)


def _tokens_until(t: DocTokens, kinds: KindSet) -> list[Green]:
    tokens: list[Green] = []
    while not kinds.has(t.kind()):
        tokens.append(t.advance())
    return tokens


def _leaf(t: DocTokens) -> Green | None:
    kind = t.kind()
    if _TEXT.has(kind):
        return node(k.XML_TEXT, _tokens_in(t, modes.CONTENT, _TEXT))
    if kind == k.XML_COMMENT_START_TOKEN:
        opening, text = t.advance(), _tokens_in(t, modes.COMMENT, _MARKED_UP_TEXT)
        return node(k.XML_COMMENT, opening, text, t.expect(k.XML_COMMENT_END_TOKEN))
    if kind == k.XML_CDATA_START_TOKEN:
        opening, text = t.advance(), _tokens_in(t, modes.CDATA, _TEXT)
        return node(k.XML_CDATA_SECTION, opening, text, t.expect(k.XML_CDATA_END_TOKEN))
    if kind == k.XML_PROCESSING_INSTRUCTION_START_TOKEN:
        opening, name, text = t.advance(), _name(t), _tokens_in(t, modes.INSTRUCTION, _TEXT)
        return node(k.XML_PROCESSING_INSTRUCTION, opening, name, text, t.expect(k.XML_PROCESSING_INSTRUCTION_END_TOKEN))
    return None


def _name(t: DocTokens) -> Green:
    t.mode = modes.TAG
    first = t.expect(k.IDENTIFIER_TOKEN)
    if t.kind() != k.COLON_TOKEN:
        return node(k.XML_NAME, None, first)
    return node(k.XML_NAME, node(k.XML_PREFIX, first, t.advance()), t.expect(k.IDENTIFIER_TOKEN))


def _spelling(name: Green) -> str:
    return "".join([token.text() for token in tokens_of(name)])


def _start_tag(t: DocTokens) -> Green:
    opening = t.advance()
    parts = [_name(t)]
    element = _spelling(parts[0])
    while t.kind() == k.IDENTIFIER_TOKEN:
        parts.append(_attribute(t, element))
    parts[-1] = with_skipped(parts[-1], _tokens_until(t, _START_TAG_ENDS), True)
    if t.kind() == k.GREATER_THAN_TOKEN:
        return node(k.XML_ELEMENT_START_TAG, opening, parts[0], make_list(parts[1:]), t.advance())
    return node(k.XML_EMPTY_ELEMENT, opening, parts[0], make_list(parts[1:]), t.expect(k.SLASH_GREATER_THAN_TOKEN))


def _end_tag(t: DocTokens) -> Green:
    """Parses an end tag, or makes a missing one. It closes the innermost element, whatever its name."""
    opening = t.expect(k.LESS_THAN_SLASH_TOKEN)
    name = with_skipped(_name(t), _tokens_until(t, _END_TAG_ENDS), True)
    return node(k.XML_ELEMENT_END_TAG, opening, name, t.expect(k.GREATER_THAN_TOKEN))


def _quote(t: DocTokens, kind: i32) -> Green:
    t.mode = modes.TAG
    if t.token().text() in CURLY_QUOTES:
        return with_skipped(missing_token(k.DOUBLE_QUOTE_TOKEN), [t.advance()], True)
    return t.expect(kind)


def _attribute(t: DocTokens, element: str) -> Green:
    name = _name(t)
    equals = t.expect(k.EQUALS_TOKEN)
    quote: i32 = k.SINGLE_QUOTE_TOKEN if t.kind() == k.SINGLE_QUOTE_TOKEN else k.DOUBLE_QUOTE_TOKEN
    if equals.width == 0 and t.kind() != quote:
        return node(k.XML_TEXT_ATTRIBUTE, name, equals, missing_token(quote), None, missing_token(quote))
    t.quote = "'" if quote == k.SINGLE_QUOTE_TOKEN else '"'
    opening = _quote(t, quote)
    attribute = _spelling(name)
    if attribute == "cref" and not _is_documentation_id(t):
        t.mode = modes.CREF
        return node(k.XML_CREF_ATTRIBUTE, name, equals, opening, cref(t), _quote(t, quote))
    if attribute == "name" and element.lower() in _NAMING_ELEMENTS:
        t.mode = modes.PARAMETER_NAME
        identifier = with_rest_of_value(t, node(k.IDENTIFIER_NAME, t.expect(k.IDENTIFIER_TOKEN)))
        return node(k.XML_NAME_ATTRIBUTE, name, equals, opening, identifier, _quote(t, quote))
    if opening.width == 0:
        return node(k.XML_TEXT_ATTRIBUTE, name, equals, opening, None, missing_token(quote))
    text = _tokens_in(t, modes.ATTRIBUTE_TEXT, _MARKED_UP_TEXT)
    return node(k.XML_TEXT_ATTRIBUTE, name, equals, opening, text, _quote(t, quote))


def _is_documentation_id(t: DocTokens) -> bool:
    """Whether the value looks like `T:System.String`, which is text and not code."""
    first, second = t.code_character(t.position)
    return first not in (t.quote, ":") and t.code_character(second)[0] == ":"
