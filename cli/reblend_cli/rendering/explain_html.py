"""`reparse --html`: one page that needs no script and no other file."""

from __future__ import annotations

import html
from collections.abc import Iterable, Iterator
from importlib.resources import files
from string import Template

from reblend.green.edges import tokens_between
from reblend.green.elements import IS_MISSING, Token
from reblend.green.placed import Placed, placed_children
from reblend.syntax.explanation import REASONS, Explanation
from reblend_cli.rendering.terminal import percent, safe

_PREVIEW = 48
_FOLD_FROM = 3  # This many shared siblings in a row fold into one line.
_SOURCE_CONTEXT = 6
_DEEPEST_INDENT = 40


def _text(text: str) -> str:
    """Source text keeps its lines and tabs, and everything else that is invisible is spelt out."""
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


def _old_segments(explanation: Explanation) -> Iterator[tuple[int, int, bool]]:
    position = 0
    for change in explanation.new.changes:
        yield from ((position, change.start, True), (change.start, change.end, False))
        position = change.end
    yield position, len(explanation.old.text), True


def _row(explanation: Explanation, placed: Placed, note: str) -> str:
    green = placed.green
    preview = ""
    if isinstance(green, Token):
        preview = "(missing)" if green.flags & IS_MISSING else green.text()[:_PREVIEW]
    elif not note:
        start = explanation.start_of(placed) - placed.position
        tokens = tokens_between(green, start, start + _PREVIEW)
        preview = (
            " ".join("".join(token[0].full_text for token in tokens)[start - tokens[0][1] :].split()) if tokens else ""
        )
    field = f'<span class="field">{placed.field.name}:</span> ' if placed.field else ""
    badge = f'<span class="note" title="{html.escape(REASONS.get(note, ""))}">{note or "shared"}</span>'
    code = f"<code>{html.escape(safe(preview[:_PREVIEW]))}</code>"
    attributes = f'class="{"rebuilt" if note else "shared"}" style="--depth:{min(placed.depth, _DEEPEST_INDENT)}"'
    return f"<div {attributes}>{field}<b>{explanation.schema.names[green.kind]}</b> {badge} {code}</div>"


def _tree(explanation: Explanation, rows: Iterable[tuple[Placed, str]]) -> Iterator[str]:
    run: list[Placed] = []
    for placed, note in [*rows, (None, "end")]:
        if run and (note or placed is None or placed.depth != run[0].depth):
            lines = "".join(_row(explanation, shared, "") for shared in run)
            summary = f'<summary style="--depth:{min(run[0].depth, _DEEPEST_INDENT)}">{len(run):,} shared</summary>'
            yield f'<details class="shared">{summary}{lines}</details>' if len(run) >= _FOLD_FROM else lines
            run = []
        if placed is not None and note:
            yield _row(explanation, placed, note)
        elif placed is not None:
            run.append(placed)


def _new_rows(explanation: Explanation) -> Iterator[tuple[Placed, str]]:
    pending = [Placed(explanation.new._green, 0, 0, None)]
    while pending:
        placed = pending.pop()
        is_shared = (id(placed.green), placed.position) in explanation.shared_in_new
        yield placed, "" if is_shared else "new"
        pending += [] if is_shared else reversed(placed_children(explanation.schema, placed))


def page(explanation: Explanation, old_name: str, new_name: str) -> str:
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
        old_tree="\n".join(_tree(explanation, explanation.old_rows)),
        new_tree="\n".join(_tree(explanation, _new_rows(explanation))),
    )
