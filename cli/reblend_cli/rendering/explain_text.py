"""`reparse --explain` on a terminal."""

from __future__ import annotations

from collections.abc import Iterator

from reblend.analysis.reparsing import REASONS, ReuseExplanation
from reblend.analysis.text import source_of
from reblend_cli.rendering.terminal import safe, styled, uses_colour

_CONTEXT_LINES = 2


def source_lines(explanation: ReuseExplanation) -> Iterator[str]:
    """The lines around rebuilt text. Without colour, a line of carets marks it."""
    source = source_of(explanation.new)
    rebuilt = [(start, end) for start, end, is_reused in explanation.segments() if not is_reused]
    marks: dict[int, list[tuple[int, int]]] = {}
    for start, end in rebuilt:
        for line in range(source.line_of(start), source.line_of(end - 1) + 1):
            line_start = source.line_start(line)
            marks.setdefault(line, []).append((max(start - line_start, 0), end - line_start))
    near = {line + step for line in marks for step in range(-_CONTEXT_LINES, _CONTEXT_LINES + 1)}
    previous = -1
    for line in sorted(line for line in near if 0 <= line < source.line_count()):
        if line > previous + 1:
            yield styled(f"{'':>5} | ... {line - previous - 1:,} lines reused", "dim")
        yield from _marked_line(line, source.line_text(line), marks.get(line, []))
        previous = line
    if source.line_count() - 1 > previous:
        yield styled(f"{'':>5} | ... {source.line_count() - previous - 1:,} lines reused", "dim")


def _marked_line(line: int, text: str, marks: list[tuple[int, int]]) -> Iterator[str]:
    shown = carets = ""
    position = 0
    for start, end in [*marks, (len(text), len(text))]:
        reused, rebuilt = (safe(part.replace("\t", "    ")) for part in (text[position:start], text[start:end]))
        shown += styled(reused, "green") + styled(rebuilt, "bold", "red")
        carets += " " * len(reused) + "^" * len(rebuilt)
        position = end
    yield f"{styled(f'{line + 1:>5} |', 'dim')} {shown}"
    if carets.strip() and not uses_colour():
        yield f"{'':>5} | {carets.rstrip()}"


def reason_lines(explanation: ReuseExplanation) -> Iterator[str]:
    refused = explanation.rebuilt_nodes()
    for kind, start, reason in refused:
        line, column = explanation.old.line_and_column(start)
        yield f"  {f'{line}:{column}':<9} {kind:<34} {styled(reason, 'yellow')}"
    yield ""
    given = {reason for _, _, reason in refused}
    yield from (f"  {name}: {meaning}" for name, meaning in REASONS.items() if name in given)
