"""`reblend rename`."""

import sys
from typing import Annotated

import typer

from reblend import FileEdit, RenameError, RenameResult
from reblend.analysis.records import to_json
from reblend.analysis.references.search import place_of
from reblend.analysis.renaming.policy import plan_rename
from reblend_cli import options, saving, searching, targets
from reblend_cli.inputs import Reading, finish
from reblend_cli.rendering.diffs import unified_diff
from reblend_cli.rendering.references import WHY_UNSURE, line_of, record_of
from reblend_cli.rendering.terminal import complain, counted, fail, terminal_width


def _report(result: RenameResult, is_written: bool) -> None:
    renamed = set(result.renamed)
    for each in result.unsure:
        outcome = "renamed, though" if each in renamed else "left alone, since it is"
        place = place_of(each.syntax_tree, each.span.start)
        why = "it is not bound for certain" if each in renamed else WHY_UNSURE[each.how]
        complain(f"{place}: {outcome} {why}: {line_of(each)}")
    for warning in result.warnings:
        complain(f"warning: {warning}")
    done = f"{counted(len(renamed), 'place')} in {counted(len(result.trees), 'file')}"
    summary = f"Renamed {done}" if is_written else f"Would rename {done}" + " (--write does it)" * bool(renamed)
    if left := [each for each in result.unsure if each not in renamed]:
        summary += f"; {len(left):,} left alone"
        summary += " (--all-branches binds those that #if disables)" * any(each.how == "disabled" for each in left)
    print(summary, file=sys.stderr)


@options.reads_files("csharp", uses_store=True)
def command(
    reading: Reading,
    target: targets.Target,
    name: Annotated[str, typer.Argument(metavar="NAME", help="The new name.")],
    paths: options.Paths,
    write: saving.Write = False,
    all_branches: searching.AllBranches = False,
    output_format: options.OutputFormat = options.Format.TEXT,
    reference: options.AssemblyReferences = None,
) -> None:
    """Rename a symbol wherever it is used. Prints a diff, and changes the files only with --write."""
    if write:
        saving.refuse_standard_input(paths)
    inputs = reading.open(paths, binds_names=True)
    symbol, solution = targets.load(target, inputs, reference)
    reading.console.sum_up_warnings()
    try:
        result = plan_rename(symbol, name, solution, all_branches=all_branches)
    except RenameError as error:
        fail(f"not renamed: {error}")
    edits = [(old, edit) for old, new in result.trees if (edit := FileEdit.of(old, new)) is not None]
    saving.save([edit for _, edit in edits], write)  # Before the diff, whose reader may go away.
    if output_format is options.Format.JSON:
        renamed = set(result.renamed)
        places = sorted({*renamed, *result.unsure}, key=lambda each: (each.path or "", each.span))
        records = (record_of(each) | {"renamed": each in renamed} for each in places)
        sys.stdout.buffer.writelines(to_json(record).encode() + b"\n" for record in records)
    else:
        sys.stdout.buffer.writelines(unified_diff(old, edit, terminal_width() > 0) for old, edit in edits)
    sys.stdout.buffer.flush()
    _report(result, write)
    finish(inputs)
