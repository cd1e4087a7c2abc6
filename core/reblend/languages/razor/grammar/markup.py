# compiled
"""Elements and their content.

A *scope* is markup whose tags match only each other: the document, a section, or an element that starts a statement.
An end tag closes the nearest open element of its name in the scope, and leaves those inside that one unclosed. If there
is none, it is *stray*, and in code it ends the scope. A view may have unclosed and stray tags outside code.

So two things depend on the elements around them, which a reuse record cannot hold. An unclosed element has a mark, and
is never reused whole. A stray end tag is tied to its place.
"""

from __future__ import annotations

import re
from typing import Final, final

from mypy_extensions import i32

from reblend.green.edges import full_text_of
from reblend.green.elements import MARK_A, MARK_B, Green
from reblend.languages.razor import errors
from reblend.languages.razor.generated import kinds as k
from reblend.languages.razor.grammar import tags, text, transitions
from reblend.languages.razor.grammar.atoms import AnyItems, is_pair, is_transition, joined_to, reported, tied_to_place
from reblend.languages.razor.grammar.context import IN_SECTION, IN_TEMPLATE, OPTIONAL_END_TAGS, is_component
from reblend.languages.razor.grammar.upcoming import occurs_later
from reblend.languages.razor.lexer import SCHEMA
from reblend.parsing.items import recorded_item, reuse_items
from reblend.parsing.parser import Parser

_UNCLOSED: Final = MARK_A
_MAY_END_PARENT: Final = MARK_B  # It is named in `_ENDED_BY`.
_VOID: Final = frozenset(
    "area base br col command embed hr img input keygen link meta param source track wbr".split()  # noqa: SIM905
)
# HTML lets the next start tag end these. Otherwise a long list without end tags would nest as deeply as it is long.
_ENDED_BY: Final = {
    "li": ["li"],
    "p": ["p"],
    "option": ["option"],
    "dt": ["dt", "dd"],
    "dd": ["dt", "dd"],
    "tr": ["tr"],
    "td": ["td", "th", "tr"],
    "th": ["td", "th", "tr"],
}
_HTML_TYPE: Final = re.compile(r"""(?:^|\s)type\s*=\s*["']?text/html(?:["'\s]|$)""", re.IGNORECASE)
_CONTENT_FIELDS: Final = SCHEMA.field_ids(
    "content", [k.RAZOR_DOCUMENT, k.MARKUP_ELEMENT, k.MARKUP_TEXT_ELEMENT, k.RAZOR_SECTION, k.MARKUP_BRACES]
)


@final
class _MarkupScope(AnyItems):
    """The rule for all the content in one scope. It counts the open elements by their names in lower case."""

    def __init__(self, is_in_code: bool) -> None:
        super().__init__(k.END_OF_FILE_TOKEN, _CONTENT_FIELDS)
        self.is_in_code = is_in_code
        self.open_counts: dict[str, int] = {}
        self.ending_names: list[str] | None = None  # The start tags that end the innermost element.

    def ends(self, p: Parser) -> bool:
        if p.kind != k.LESS_THAN_TOKEN:
            return p.kind == k.END_OF_FILE_TOKEN or (p.kind == k.CLOSE_BRACE_TOKEN and p.context & IN_SECTION != 0)
        if p.peek(1) != k.SLASH_TOKEN:
            return self.ending_names is not None and tags.name_at(p, p.index + 1).lower() in self.ending_names
        name = tags.name_at(p, p.index + 2).lower()
        return self.open_counts.get(name, 0) > 0 or (self.is_in_code and name not in _VOID)

    def item(self, p: Parser) -> Green:
        if p.kind == k.AT_TOKEN:
            return transitions.transition(p, False)
        if p.kind == k.LESS_THAN_TOKEN:
            return self.at_angle_bracket(p, False)
        if p.kind == k.OPEN_BRACE_TOKEN and p.context & IN_SECTION:
            return _braces(p)
        return text.markup_text(p, _text_end(p))

    def content(self, p: Parser, parent: str) -> Green | None:
        """The content of an element with the name `parent`."""
        outer = self.ending_names
        self.ending_names = _ENDED_BY.get(parent) if p.context & OPTIONAL_END_TAGS else None
        self.open_counts[parent] = self.open_counts.get(parent, 0) + 1
        items = self.items(p)
        self.open_counts[parent] -= 1
        self.ending_names = outer
        return items

    def items(self, p: Parser) -> Green | None:
        base = p.top
        refused: i32 = _UNCLOSED if self.ending_names is None else _UNCLOSED | _MAY_END_PARENT
        while not self.ends(p):
            if p.blender is None or not reuse_items(p, self, refused):
                item = recorded_item(p, self, True)
                assert item is not None
                p.push(item)
        return p.pop_list(base)

    def at_angle_bracket(self, p: Parser, is_root: bool) -> Green:
        """`is_root` is for the markup that starts a statement or a template."""
        if p.peek(1) == k.SLASH_TOKEN:
            return _stray_end_tag(p, is_root)
        if text.starts_declaration(p):
            return text.declaration(p)
        p.descend()
        element = self._element(p, is_root)
        p.depth -= 1
        return element

    def _element(self, p: Parser, is_root: bool) -> Green:
        start = tags.Tag(p)
        written = start.name.text()
        name = written.lower()
        kind: i32 = k.MARKUP_TEXT_ELEMENT if is_root and written == "text" else k.MARKUP_ELEMENT
        mark: i32 = _MAY_END_PARENT if name in _ENDED_BY else 0
        if kind == k.MARKUP_TEXT_ELEMENT and start.attributes is not None:
            start.name = reported(start.name, errors.TEXT_TAG_WITH_ATTRIBUTES)
        if not start.is_finished():
            start.opening = tied_to_place(start.opening)
            if self.is_in_code:
                start.name = reported(start.name, errors.UNFINISHED_TAG)
        if name == "script" and not _holds_html(start):
            content = text.script_content(p)
            is_closed = p.kind != k.END_OF_FILE_TOKEN
        elif _is_empty(p, start, written, name):
            return p.marked_node(kind, mark, start.node(p), None, None)
        else:
            content = self.content(p, name)
            is_closed = _at_end_tag(p) and tags.name_at(p, p.index + 2).lower() == name
        if not is_closed:
            if is_root and start.is_finished():
                start.name = reported(start.name, errors.UNCLOSED_IN_CODE.about(written))
            elif is_component(p) and not start.is_self_closing():
                start.opening = reported(start.opening, errors.UNCLOSED_ELEMENT.about(written))
            is_ended_by_start_tag = p.kind == k.LESS_THAN_TOKEN and not _at_end_tag(p)
            mark |= 0 if is_ended_by_start_tag else _UNCLOSED
        end = tags.Tag(p).node(p) if is_closed or (is_root and _at_end_tag(p)) else None
        return p.marked_node(kind, mark, start.node(p), content, end)


def _at_end_tag(p: Parser) -> bool:
    return is_pair(p, p.index, k.LESS_THAN_TOKEN, k.SLASH_TOKEN)


def _holds_html(script: tags.Tag) -> bool:
    attributes = script.attributes
    return attributes is not None and _HTML_TYPE.search(full_text_of(attributes)) is not None


def _is_empty(p: Parser, start: tags.Tag, written: str, name: str) -> bool:
    """Whether the start tag is the whole element."""
    if start.is_self_closing():
        return True
    if name not in _VOID:
        return not name and not start.is_finished() and not is_component(p)  # The `<` of `a < b`.
    # `<Link>` may be a component, which can have content.
    return not (is_component(p) and written == name.capitalize() and occurs_later(p, f"</{written}", 0))


def _stray_end_tag(p: Parser, is_root: bool) -> Green:
    tag = tags.Tag(p)
    written = tag.name.text()
    is_void = written.lower() in _VOID
    if is_root and not is_void:
        tag.name = reported(tag.name, errors.UNOPENED_IN_CODE.about(written))
    elif is_component(p):
        tag.opening = reported(
            tag.opening, (errors.VOID_END_TAG if is_void else errors.UNOPENED_ELEMENT).about(written)
        )
    tag.opening = tied_to_place(tag.opening)
    return tag.node(p)


def _text_end(p: Parser) -> i32:
    has_braces = p.context & IN_SECTION != 0
    index = p.index
    while True:
        kind = p.kind_at(index)
        if kind == k.NEW_LINE_TOKEN:
            return index + 1
        if kind == k.LESS_THAN_TOKEN or kind == k.END_OF_FILE_TOKEN:
            return index
        if kind == k.AT_TOKEN and is_transition(p, index, p.index):
            return index
        if has_braces and (kind == k.OPEN_BRACE_TOKEN or kind == k.CLOSE_BRACE_TOKEN):
            return index
        index += 1


def _braces(p: Parser) -> Green:
    opening = joined_to(p, k.TEXT_TOKEN, p.index + 1)
    content = section_content(p)
    closing = joined_to(p, k.TEXT_TOKEN, p.index + 1) if p.kind == k.CLOSE_BRACE_TOKEN else None
    return p.node(k.MARKUP_BRACES, opening, content, closing)


def section_content(p: Parser) -> Green | None:
    """The markup after a `{`, up to its `}`."""
    p.descend()
    outer = p.context
    p.context = (outer & IN_TEMPLATE) | IN_SECTION | OPTIONAL_END_TAGS
    content = _MarkupScope(False).items(p)
    p.context = outer
    p.depth -= 1
    return content


def in_code(p: Parser) -> Green:
    """The markup that starts a statement or a template: one element or comment, or a `@:` line."""
    return text.line(p) if p.kind == k.AT_TOKEN else _MarkupScope(True).at_angle_bracket(p, True)


def document(p: Parser) -> Green:
    p.context = 0 if is_component(p) else OPTIONAL_END_TAGS
    content = _MarkupScope(False).items(p)
    return p.node(k.RAZOR_DOCUMENT, content, p.token)
