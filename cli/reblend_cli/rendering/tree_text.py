"""A tree as indented text."""

from __future__ import annotations

from collections.abc import Iterator

from reblend.green.elements import IS_MISSING, Token, Trivia
from reblend.green.language import Language
from reblend.green.placed import Placed, placed_children
from reblend_cli.rendering.terminal import quoted, styled, uses_colour

_DEEPEST_INDENT = 100  # Past this a number shows the depth, or a long chain would take quadratic space.


def indent(depth: int) -> str:
    return "  " * depth if depth <= _DEEPEST_INDENT else f"{'  ' * _DEEPEST_INDENT}({depth}) "


def tree_lines(language: Language, root: Placed, with_trivia: bool, with_structure: bool) -> list[str]:
    names = language.schema.names
    is_coloured = uses_colour()
    # A node's span is known once its tokens have been seen, so its line is completed later.
    lines: list[str] = []
    starts: dict[int, int] = {}
    unstarted: list[int] = []
    end = 0
    pending: list[Placed | int] = [root]  # A number is the line of a node that ends.
    while pending:
        entry = pending.pop()
        if isinstance(entry, int):
            lines[entry] += f" {starts.pop(entry, end)}..{end}"
        else:
            green = entry.green
            label = indent(entry.depth) + (f"{entry.field.name}: " if entry.field else "")
            if isinstance(green, Token):
                start, end = entry.position + green.lead, entry.position + green.width - green.trail
                starts.update(dict.fromkeys(unstarted, start))
                unstarted.clear()
                text = "(missing)" if green.flags & IS_MISSING else quoted(green.text())
                lines.append(
                    f"{label}{names[green.kind]} {start}..{end} {styled(text, 'green') if is_coloured else text}"
                )
                if with_trivia:
                    lines += _trivia_lines(
                        language, "leading", green.leading(), entry.position, entry.depth + 1, with_structure
                    )
                    lines += _trivia_lines(language, "trailing", green.trailing(), end, entry.depth + 1, with_structure)
            else:
                unstarted.append(len(lines))
                pending.append(len(lines))
                lines.append(label + (styled(names[green.kind], "bold") if is_coloured else names[green.kind]))
                pending += reversed(placed_children(language.schema, entry))
    return lines


def _trivia_lines(
    language: Language, side: str, runs: tuple[Trivia, ...], position: int, depth: int, with_structure: bool
) -> Iterator[str]:
    for trivia in language.split_trivia(runs):
        yield f"{indent(depth)}{side}: {language.schema.names[trivia.kind]} {quoted(trivia.text)}"
        structure = language.structure_of(trivia) if with_structure else None
        if structure is not None:
            yield from tree_lines(language, Placed(structure, position, depth + 1, None), True, True)
        position += len(trivia.text)
