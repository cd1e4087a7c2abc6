"""`reblend reparse`."""

import os
from collections.abc import Iterator
from enum import StrEnum
from typing import Annotated, Any

import typer

from reblend import SyntaxTree
from reblend.analysis import reparsing, text
from reblend_cli import options
from reblend_cli.inputs import Reading
from reblend_cli.rendering import explain_html, explain_text, reports
from reblend_cli.rendering.diagnostics import headline
from reblend_cli.rendering.terminal import counted, duration, fail, percent, quoted, safe_path, styled
from reblend_diffing import PatchError

_MOST_CHANGES = 20
_LONGEST_QUOTE = 50


class Diff(StrEnum):
    """The values of `--diff`: how the changes between two texts are found."""

    LINES = "lines"
    PREFIX_SUFFIX = "prefix-suffix"


def _reparse(
    old: SyntaxTree, new_path: str | None, patch: str | None, diff: Diff, reading: Reading
) -> reparsing.Reparse:
    if new_path is not None:
        new = reading.read_one(new_path, reading.options._replace(language=old.language))
        return reparsing.reparse_to_file(old, new, diff.value)
    assert patch is not None
    # A patch repeats the file's bytes, so it has the file's encoding.
    is_wide = old.encoding.startswith(("utf-16", "utf-32"))
    file = reading.read_one(patch, reading.options._replace(encoding=None if is_wide else old.encoding))
    try:
        return reparsing.reparse_by_patch(old, file.text)
    except PatchError as error:
        fail(f"{patch}: {error}")


def _change_lines(old: SyntaxTree, new: SyntaxTree) -> Iterator[str]:
    yield f"{styled(safe_path(new.path or ''), 'bold')}: {counted(len(new.changes), 'change')}"
    for start, end, new_text in new.changes[:_MOST_CHANGES]:
        line, column = old.line_and_column(start)
        removed = quoted(text.source_of(old).slice(start, min(end, start + _LONGEST_QUOTE + 1)), _LONGEST_QUOTE)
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
    reading: Reading,
    old_path: Annotated[str, typer.Argument(metavar="OLD", help="The earlier version; - is standard input.")],
    new_path: Annotated[str | None, typer.Argument(metavar="[NEW]", help="The later version.")] = None,
    patch: Annotated[
        str | None, typer.Option("--patch", metavar="FILE", help="A unified diff of OLD, in place of NEW.")
    ] = None,
    diff: Annotated[
        Diff, typer.Option("--diff", help="Separate changes by matching lines, or one region.")
    ] = Diff.LINES,
    output_format: options.OutputFormat = options.Format.TEXT,
    verify: options.Verify = False,
    explain: Annotated[bool, typer.Option("--explain", help="Show what was rebuilt, and why.")] = False,
    html: Annotated[
        str | None, typer.Option("--html", metavar="FILE", help="Write a page with both sources and trees.")
    ] = None,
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
    reparse = _reparse(reading.read_one(old_path).tree(), new_path, patch, diff, reading)
    old, new, full, declarations, diff_us, parse_us, full_parse_us = reparse
    explanation = reparsing.ReuseExplanation(reparse) if explain or html is not None else None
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


def _explanation_record(explanation: reparsing.ReuseExplanation) -> dict[str, Any]:
    rebuilt = [node._asdict() for node in explanation.rebuilt_nodes()]
    return {"reused": [span._asdict() for span in explanation.reused_spans], "not_reused": rebuilt}
