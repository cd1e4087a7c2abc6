"""What `grep` and `find` print: a line a match for programs, and highlighted lines under each file for people."""

from __future__ import annotations

import shutil
import sys
from typing import NamedTuple

from reblend.green.elements import Green
from reblend.green.placed import Placed, placed_children
from reblend.patterns.pieces import single
from reblend.patterns.records import places_and_texts
from reblend.syntax.tree import SyntaxTree
from reblend_cli.rendering.fitting import cells, fitted
from reblend_cli.rendering.terminal import counted, safe, safe_path, styled

_FARTHEST = 1000  # More of a line than this, on either side of a match, is never shown.
_LEAD_IN = 16  # The columns before a match, when the start of its line is cut off.


class Shown(NamedTuple):
    """The text to highlight, and the place in it whose line is shown first."""

    start: int
    end: int
    focus: int


def terminal_width() -> int:
    """0 where no person is looking."""
    return max(shutil.get_terminal_size().columns, 40) if sys.stdout.isatty() else 0


def plain_lines(tree: SyntaxTree, spans: list[tuple[int, int]]) -> str:
    path = safe_path(tree.path or "")
    lines = places_and_texts(tree.text, spans)
    joined = "".join(lines)
    is_plain = joined.isascii() and joined.isprintable() and "##[" not in joined
    return "".join([f"{path}:{line}\n" for line in (lines if is_plain else map(safe, lines))])


def shown(tree: SyntaxTree, node: Green, position: int, end: int) -> Shown:
    """A declaration is shown by its name, and not by its attributes."""
    children = placed_children(tree._origin.language.schema, Placed(node, position, 0, None))
    own = [child for child in children if child.field is not None and child.field.name != "attribute_lists"]
    name = next((child for child in own if child.field is not None and child.field.name == "identifier"), None)
    start = single(own[0].green, own[0].position).start if own else single(node, position).start
    return Shown(start, end, start if name is None else single(name.green, name.position).start)


def grouped_lines(tree: SyntaxTree, matches: list[Shown], width: int, most_lines: int) -> str:
    """The file's name, and below it the first lines of each match."""
    source = tree._source
    marks: dict[int, list[Shown]] = {}
    hidden: dict[int, int] = {}  # The lines of a match that come after the last one shown.
    for match in matches:
        first, last = source.line_of(match.focus), source.line_of(max(match.end - 1, match.focus))
        for line in range(first, min(last + 1, first + most_lines)):
            marks.setdefault(line, []).append(match)
        if last >= first + most_lines:
            hidden.setdefault(first + most_lines - 1, last + 1 - first - most_lines)
    digits = len(str(max(marks) + 1))
    lines = [styled(fitted(safe_path(tree.path or ""), width, keeps_end=True), "bold", "green")]
    margin = 0
    for line in sorted(marks):
        text, start = source.line_text(line), source.line_start(line)
        indentation = len(text) - len(text.lstrip())
        is_continued = any(match.focus < start for match in marks[line])
        margin = min(margin, indentation) if is_continued and text.strip() else margin if is_continued else indentation
        more = f"  +{counted(hidden[line], 'line')}" if line in hidden and line + 1 not in marks else ""
        code = _highlighted(text[margin:], start + margin, marks[line], width - digits - 3 - len(more))
        lines.append(f" {styled(f'{line + 1:>{digits}}', 'dim')}  {code}{styled(more, 'dim')}")
    return "\n".join(lines) + "\n\n"


def _printable(text: str) -> str:
    return safe(text.replace("\t", "    "))


def _highlighted(text: str, start: int, matches: list[Shown], width: int) -> str:
    focus = min((match.focus - start for match in matches if match.focus >= start), default=0)
    first = max(focus - _FARTHEST, 0)
    text, start, focus = text[first : focus + _FARTHEST].rstrip(), start + first, focus - first
    wanted = min(max(match.end for match in matches) - start, focus + width // 2)
    if cells(_printable(text[:wanted])) >= width and focus > _LEAD_IN:
        parts, done = ["…"], min(focus - _LEAD_IN, max(len(text) - width + 1, 0))
    else:
        parts, done = [], 0
    for match in sorted(matches):
        low, high = max(match.start - start, done), min(match.end - start, len(text))
        if low < high:
            parts += [_printable(text[done:low]), styled(_printable(text[low:high]), "bold", "red")]
            done = high
    return fitted("".join([*parts, _printable(text[done:])]), width)


def matches_counted(count: int) -> str:
    return f"{count:,} match{'es' * (count != 1)}"


def summary(counts: list[int]) -> str:
    """From the number of matches in each file that has some."""
    return f"{matches_counted(sum(counts))} in {counted(len(counts), 'file')}" if counts else "No matches"
