"""A file's structure, from syntax alone: its outline of declarations, and the ranges that an editor can fold."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from reblend.green.edges import tokens_between
from reblend.languages.json.generated import nodes as json_nodes
from reblend.semantics.index.changes import members_of
from reblend.semantics.index.declarations import declared_by
from reblend.syntax.red import SyntaxNode
from reblend.syntax.tree import SyntaxTree

_BRACKETS = {"{": "}", "[": "]", "(": ")"}


class OutlineEntry(NamedTuple):
    """One line of an outline.

    `kind` is a symbol's, such as "method", or in JSON the value's, such as "Array". `node` has the inner entries.
    """

    name: str
    signature: str | None
    kind: str
    span: tuple[int, int]
    name_span: tuple[int, int]
    node: SyntaxNode


def entries_in(node: SyntaxNode) -> Iterator[OutlineEntry]:
    """What a root or an entry's node holds directly."""
    if isinstance(node, json_nodes.DocumentSyntax):
        yield from entries_in(node.value)
    elif isinstance(node, json_nodes.ObjectSyntax):
        for each in node.properties:
            yield OutlineEntry(each.name.value_text, None, each.value.kind, each.span, each.name.span, each.value)
    elif isinstance(node, json_nodes.ArraySyntax):
        for index, value in enumerate(node.elements):
            if value.kind in ("Object", "Array"):
                yield OutlineEntry(str(index), None, value.kind, value.span, value.span, value)
    else:
        for found in (declaration for member in members_of(node) for declaration in declared_by(member)):
            spans = found.node.span, found.name_token.span
            yield OutlineEntry(found.name, found.signature, found.kind, *spans, found.node)


def foldable_spans(tree: SyntaxTree) -> Iterator[tuple[int, int, str | None]]:
    """The ranges that an editor can fold: a start, an end, and "comment", "region", "imports", or None for brackets."""
    language = tree._origin.language
    schema = language.schema
    brackets: list[tuple[str, int]] = []
    regions: list[int] = []
    for token, position, _ in tokens_between(tree._green, 0, tree._source.length):
        start = position + token.lead
        is_blank = token.full_text[: token.lead].isspace()
        comments: list[int] = []  # The start and end of the current run of comments, if there is one.
        for trivia in () if is_blank else language.split_trivia(token.leading()):
            name, end = schema.names[trivia.kind], position + len(trivia.text.rstrip())
            if "Comment" in name:
                comments = [comments[0] if comments else position, end]
            elif trivia.before is not None or name == "DisabledTextTrivia":  # Only a directive has `before`.
                yield from [(comments[0], comments[1], "comment")] if comments else ()
                comments = []
                if name == "RegionDirectiveTrivia":
                    regions.append(position)
                elif name == "EndRegionDirectiveTrivia" and regions:
                    yield regions.pop(), position, "region"
                elif name == "DisabledTextTrivia":
                    yield position - 1, end, "region"
            position += len(trivia.text)
        yield from [(comments[0], comments[1], "comment")] if comments else ()
        text = schema.fixed_texts[token.kind] if token.text_width() else ""
        if text in _BRACKETS:
            brackets.append((_BRACKETS[text], start))
        elif brackets and text == brackets[-1][0]:
            # The closing line stays in view, since more may follow on it.
            yield brackets.pop()[1], max(tree._source.line_start(tree._source.line_of(start, True), True) - 1, 0), None
    for holder in [tree.root, *getattr(tree.root, "members", ())]:
        usings = getattr(holder, "usings", ())
        yield from [(usings[0].span.start, usings[-1].span.end, "imports")] if usings else ()
