"""`reblend reparse`."""

import os
import time
from collections.abc import Iterator
from enum import StrEnum
from typing import Annotated, Any

import typer

from reblend.green.factory import clear_caches
from reblend.projects.source_sets import ReadOptions
from reblend.semantics.index.changes import declaration_changes
from reblend.syntax.explanation import Explanation
from reblend.syntax.tree import Origin, SyntaxTree, diff_texts, parse_with
from reblend_cli import options
from reblend_cli.inputs import read_one
from reblend_cli.rendering import explain_html, explain_text, reports
from reblend_cli.rendering.diagnostics import headline
from reblend_cli.rendering.terminal import counted, duration, fail, percent, quoted, safe_path, styled
from reblend_diffing import PatchError, TextChange, changes_from_patch

_MOST_CHANGES = 20
_LONGEST_QUOTE = 50


class Diff(StrEnum):
    LINES = "lines"
    PREFIX_SUFFIX = "prefix-suffix"


def _microseconds_since(started: int) -> int:
    return (time.perf_counter_ns() - started) // 1000


def _changes(
    old: SyntaxTree, new_path: str | None, patch: str | None, diff: Diff, reading: ReadOptions
) -> tuple[Origin, list[TextChange], int]:
    """The new version's origin, the changes, and the time that finding them took."""
    if new_path is not None:
        origin, text = read_one(new_path, reading._replace(language=old.language))
        started = time.perf_counter_ns()
        return origin, diff_texts(old.text, text, diff.value), _microseconds_since(started)
    assert patch is not None
    # A patch repeats the file's bytes, so it has the file's encoding.
    is_wide = old.encoding.startswith(("utf-16", "utf-32"))
    _, text = read_one(patch, reading._replace(encoding=None if is_wide else old.encoding))
    started = time.perf_counter_ns()
    try:
        return old._origin, changes_from_patch(old.text, text), _microseconds_since(started)
    except PatchError as error:
        fail(f"{patch}: {error}")


def _change_lines(old: SyntaxTree, new: SyntaxTree) -> Iterator[str]:
    yield f"{styled(safe_path(new.path or ''), 'bold')}: {counted(len(new.changes), 'change')}"
    for start, end, new_text in new.changes[:_MOST_CHANGES]:
        line, column = old.line_and_column(start)
        removed = quoted(old._source.slice(start, min(end, start + _LONGEST_QUOTE + 1)), _LONGEST_QUOTE)
        added = quoted(new_text, _LONGEST_QUOTE)
        yield f"  {line}:{column} ({start}..{end}) {styled(removed, 'red')} -> {styled(added, 'green')}"
    yield from [f"  and {len(new.changes) - _MOST_CHANGES:,} more"] * (len(new.changes) > _MOST_CHANGES)


def _figure_lines(new: SyntaxTree, record: dict[str, Any]) -> Iterator[str]:
    stats = new.stats
    counts = f"{counted(stats.tokens_lexed, 'token')} lexed, {counted(stats.nodes_created, 'node')} created"
    yield f"reused {reports.reuse_bar(stats.reuse_ratio)}{percent(stats.reuse_ratio)} of the text; {counts}"
    diff, reparse, full = (duration(record[key]) for key in ("diff_us", "parse_us", "full_parse_us"))
    yield f"diff {diff}, reparse {reparse}; a full parse takes {full}"
    yield from (headline(new.path or "", diagnostic) for diagnostic in new.diagnostics)
    if "verified" in record:
        yield (
            "verified: equal to a full parse"
            if record["verified"]
            else styled("DIFFERS from a full parse", "bold", "red")
        )


@options.reads_files(without=options.CHOOSING)
def command(
    reading: ReadOptions,
    old_path: Annotated[str, typer.Argument(metavar="OLD", help="The earlier version; - is standard input.")],
    new_path: Annotated[str | None, typer.Argument(metavar="[NEW]", help="The later version.")] = None,
    patch: Annotated[str | None, typer.Option(metavar="FILE", help="A unified diff of OLD, in place of NEW.")] = None,
    diff: Annotated[Diff, typer.Option(help="Separate changes by matching lines, or one region.")] = Diff.LINES,
    output_format: options.OutputFormat = options.Format.TEXT,
    verify: options.Verify = False,
    explain: Annotated[bool, typer.Option("--explain", help="Show what was rebuilt, and why.")] = False,
    html: Annotated[str | None, typer.Option(metavar="FILE", help="Write a page with both sources and trees.")] = None,
) -> None:
    """Parse OLD, and get NEW's tree from it incrementally."""
    given = [path for path in (old_path, new_path, patch) if path is not None]
    if len(given) != 2:
        fail("give either NEW or --patch")
    if given == ["-", "-"]:
        fail("standard input can be only one of the two inputs")
    if (
        html is not None
        and os.path.exists(html)
        and any(os.path.exists(path) and os.path.samefile(path, html) for path in given)
    ):
        fail(f"{html}: the page would overwrite an input")
    old = parse_with(*read_one(old_path, reading))
    origin, changes, diff_us = _changes(old, new_path, patch, diff, reading)
    started = time.perf_counter_ns()
    new = old._reparse(changes, None, origin)
    parse_us = _microseconds_since(started)
    explanation = Explanation(old, changes) if explain or html is not None else None
    text = new.text
    clear_caches()  # Or the full parse would find most of its nodes ready.
    started = time.perf_counter_ns()
    full = parse_with(origin, text)
    full_parse_us = _microseconds_since(started)
    declarations = declaration_changes(old, new)
    record = {"event": "changed", "path": new.path, **reports.change_record(new, diff_us, parse_us, declarations)}
    record |= {"full_parse_us": full_parse_us} | ({"verified": new.is_identical_to(full)} if verify else {})
    if explanation is not None and html is not None:
        with open(html, "w", encoding="utf-8") as file:
            file.write(explain_html.page(explanation, *given))
    if output_format is options.Format.JSON:
        reports.print_record(record | (_explanation_record(explanation) if explanation and explain else {}))
    else:
        print(*_change_lines(old, new), *reports.declaration_lines(declarations), *_figure_lines(new, record), sep="\n")
        if explanation is not None and explain:
            print("", *explain_text.source_lines(explanation), "", "Old nodes that were not reused:", sep="\n")
            print(*explain_text.reason_lines(explanation), sep="\n")
    raise typer.Exit(int(record.get("verified") is False))


def _explanation_record(explanation: Explanation) -> dict[str, Any]:
    names = explanation.schema.names
    refused = [
        {"kind": names[placed.green.kind], "start": explanation.start_of(placed), "reason": reason}
        for placed, reason in explanation.refused_nodes()
    ]
    return {"reused": [span._asdict() for span in explanation.reused_spans], "not_reused": refused}
