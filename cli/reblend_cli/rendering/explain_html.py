"""`reparse --html`: one page that needs no script and no other file."""

from __future__ import annotations

import html
from collections.abc import Iterable, Iterator
from importlib.resources import files
from itertools import groupby
from string import Template

from reblend.analysis.reparsing import REASONS, ReuseExplanation, TreeRow
from reblend_cli.rendering.terminal import percent, safe

_FOLD_FROM = 3  # This many shared siblings in a row fold into one line.
_SOURCE_CONTEXT = 6
_DEEPEST_INDENT = 40


def _text(text: str) -> str:
    """Source text as HTML. It keeps its lines and tabs, and everything else that is invisible is spelt out."""
    lines = text.replace("\r\n", "\n").split("\n")
    return html.escape("\n".join("\t".join(map(safe, line.split("\t"))) for line in lines))


def _source(text: str, segments: Iterable[tuple[int, int, bool]], other_class: str) -> Iterator[str]:
    for start, end, is_kept in segments:
        lines = text[start:end].splitlines(keepends=True)
        if not is_kept:
            yield f'<mark class="{other_class}">{_text(text[start:end])}</mark>'
        elif len(lines) <= 3 * _SOURCE_CONTEXT:
            yield _text(text[start:end])
        else:
            head, middle, tail = (
                lines[:_SOURCE_CONTEXT],
                lines[_SOURCE_CONTEXT:-_SOURCE_CONTEXT],
                lines[-_SOURCE_CONTEXT:],
            )
            folded = f"<details><summary>{len(middle):,} more lines</summary>{_text(''.join(middle))}</details>"
            yield _text("".join(head)) + folded + _text("".join(tail))


def _old_segments(explanation: ReuseExplanation) -> Iterator[tuple[int, int, bool]]:
    position = 0
    for change in explanation.new.changes:
        yield from ((position, change.start, True), (change.start, change.end, False))
        position = change.end
    yield position, len(explanation.old.text), True


def _row(row: TreeRow) -> str:
    field = f'<span class="field">{row.field}:</span> ' if row.field else ""
    badge = f'<span class="note" title="{html.escape(REASONS.get(row.reason, ""))}">{row.reason or "shared"}</span>'
    attributes = f'class="{"rebuilt" if row.reason else "shared"}" style="--depth:{min(row.depth, _DEEPEST_INDENT)}"'
    return f"<div {attributes}>{field}<b>{row.kind}</b> {badge} <code>{html.escape(safe(row.preview))}</code></div>"


def _tree(rows: Iterable[TreeRow]) -> Iterator[str]:
    for (is_shared, depth), group in groupby(rows, lambda row: (not row.reason, row.depth)):
        lines = list(map(_row, group))
        summary = f'<summary style="--depth:{min(depth, _DEEPEST_INDENT)}">{len(lines):,} shared</summary>'
        is_folded = is_shared and len(lines) >= _FOLD_FROM
        yield from [f'<details class="shared">{summary}{"".join(lines)}</details>'] if is_folded else lines


def page(explanation: ReuseExplanation, old_name: str, new_name: str) -> str:
    stats = explanation.new.stats
    template = Template(files("reblend_cli.rendering").joinpath("explain.html").read_text(encoding="utf-8"))
    return template.substitute(
        old_name=html.escape(safe(old_name)),
        new_name=html.escape(safe(new_name)),
        reuse=percent(stats.reuse_ratio),
        changes=len(explanation.new.changes),
        tokens_lexed=stats.tokens_lexed,
        nodes_created=stats.nodes_created,
        old_source="".join(_source(explanation.old.text, _old_segments(explanation), "replaced")),
        new_source="".join(_source(explanation.new.text, explanation.segments(), "rebuilt")),
        old_tree="\n".join(_tree(explanation.old_rows())),
        new_tree="\n".join(_tree(explanation.new_rows())),
    )
