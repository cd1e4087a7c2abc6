"""`reblend rename`."""

import sys
from typing import Annotated

import typer

from reblend.editing.writing import FileEdit
from reblend.projects.source_sets import ReadOptions
from reblend.semantics.queries.rebinding import RenameError
from reblend.semantics.queries.references import place_of
from reblend.semantics.queries.renaming import RenameResult, rename
from reblend.syntax.json_writer import dumps
from reblend_cli import options, saving, searching, targets
from reblend_cli.inputs import Inputs, StoreSettings
from reblend_cli.rendering.diffs import unified_diff
from reblend_cli.rendering.matches import terminal_width
from reblend_cli.rendering.terminal import complain, counted, fail


def _report(result: RenameResult, is_written: bool) -> None:
    renamed = set(result.renamed)
    for each in result.unsure:
        outcome = "renamed, though" if each in renamed else "left alone, since it is"
        place = place_of(each.syntax_tree, each.span.start)
        why = "it is not bound for certain" if each in renamed else targets.WHY_UNSURE[each.how]
        complain(f"{place}: {outcome} {why}: {targets.line_of(each)}")
    for warning in result.warnings:
        complain(f"warning: {warning}")
    done = f"{counted(len(renamed), 'place')} in {counted(len(result.trees), 'file')}"
    summary = f"Renamed {done}" if is_written else f"Would rename {done}" + " (--write does it)" * bool(renamed)
    if left := [each for each in result.unsure if each not in renamed]:
        summary += f"; {len(left):,} left alone"
        summary += " (--all-branches binds those that #if disables)" * any(each.how == "disabled" for each in left)
    print(summary, file=sys.stderr)


@options.reads_files("csharp")
def command(
    reading: ReadOptions,
    store: StoreSettings | None,
    target: targets.Target,
    name: Annotated[str, typer.Argument(metavar="NAME", help="The new name.")],
    paths: options.Paths,
    write: saving.Write = False,
    all_branches: searching.AllBranches = False,
    output_format: options.OutputFormat = options.Format.TEXT,
    reference: options.References = None,
) -> None:
    """Rename a symbol wherever it is used. Prints a diff, and changes the files only with --write."""
    if write:
        saving.refuse_standard_input(paths)
    inputs = Inputs(paths, reading, store)
    symbol, compilations = targets.load(target, inputs, reference)
    if inputs.unreadable:
        fail("nothing is renamed, since what could not be read may use the name")
    try:
        result = rename(symbol, name, compilations, all_branches=all_branches)
    except RenameError as error:
        fail(f"not renamed: {error}")
    edits = [(old, edit) for old, new in result.trees if (edit := FileEdit.of(old, new)) is not None]
    saving.save([edit for _, edit in edits], write)  # Before the diff, whose reader may go away.
    if output_format is options.Format.JSON:
        renamed = set(result.renamed)
        places = sorted({*renamed, *result.unsure}, key=lambda each: (each.path or "", each.span))
        records = (targets.record_of(each) | {"renamed": each in renamed} for each in places)
        sys.stdout.buffer.writelines(dumps(record).encode() + b"\n" for record in records)
    else:
        sys.stdout.buffer.writelines(unified_diff(old, edit, terminal_width() > 0) for old, edit in edits)
    sys.stdout.buffer.flush()
    _report(result, write)
    inputs.finish()
