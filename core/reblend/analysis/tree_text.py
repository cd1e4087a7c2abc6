"""A tree as indented lines, one for each node, token and trivia."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from typing import NamedTuple

from reblend.green.elements import IS_MISSING, Token, Trivia
from reblend.green.language import Language
from reblend.green.positioned import LabelledNode
from reblend.syntax.tree import SyntaxTree

_DEEPEST_INDENT = 100  # Past this a number shows the depth, or a long chain would take quadratic space.


class TreeStyle(NamedTuple):
    """What is shown, and how a front end spells it. The functions take a node's kind, and texts from the source."""

    with_trivia: bool
    with_structure: bool  # The trees inside directives and documentation comments.
    node_kind: Callable[[str], str]
    token_text: Callable[[str | None], str]  # None stands for a missing token.
    trivia_text: Callable[[str], str]


def tree_lines(tree: SyntaxTree, style: TreeStyle) -> list[str]:
    return _lines(tree._origin.language, LabelledNode(tree._green, 0), style)


def _indent(depth: int) -> str:
    return "  " * depth if depth <= _DEEPEST_INDENT else f"{'  ' * _DEEPEST_INDENT}({depth}) "


def _lines(language: Language, root: LabelledNode, style: TreeStyle) -> list[str]:
    names = language.schema.names
    # A node's span is known once its tokens have been seen, so its line is completed later.
    lines: list[str] = []
    starts: dict[int, int] = {}
    unstarted: list[int] = []
    end = 0
    pending: list[LabelledNode | int] = [root]  # A number is the line of a node that ends.
    while pending:
        entry = pending.pop()
        if isinstance(entry, int):
            lines[entry] += f" {starts.pop(entry, end)}..{end}"
            continue
        green = entry.green
        label = _indent(entry.depth) + (f"{entry.field.name}: " if entry.field else "")
        if isinstance(green, Token):
            start, end = entry.position + green.lead, entry.position + green.width - green.trail
            starts.update(dict.fromkeys(unstarted, start))
            unstarted.clear()
            text = style.token_text(None if green.flags & IS_MISSING else green.text())
            lines.append(f"{label}{names[green.kind]} {start}..{end} {text}")
            if style.with_trivia:
                lines += _trivia_lines(language, "leading", green.leading(), entry.position, entry.depth + 1, style)
                lines += _trivia_lines(language, "trailing", green.trailing(), end, entry.depth + 1, style)
        else:
            unstarted.append(len(lines))
            pending.append(len(lines))
            lines.append(label + style.node_kind(names[green.kind]))
            pending += reversed(entry.children(language.schema))
    return lines


def _trivia_lines(
    language: Language, side: str, runs: tuple[Trivia, ...], position: int, depth: int, style: TreeStyle
) -> Iterator[str]:
    for trivia in language.split_trivia(runs):
        yield f"{_indent(depth)}{side}: {language.schema.names[trivia.kind]} {style.trivia_text(trivia.text)}"
        structure = language.structure_of(trivia) if style.with_structure else None
        if structure is not None:
            yield from _lines(language, LabelledNode(structure, position, depth + 1), style)
        position += len(trivia.text)
