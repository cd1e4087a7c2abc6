"""`reblend rename`.

`plan_rename` decides everything, and this prints and saves its plan. A *blocker* is a place that may mean the symbol,
and is left as it is. With any, --write needs --force. An *assumed* place is unbound, but is renamed because it can mean
nothing else.
"""

import sys
from typing import Annotated

import typer

from reblend import FileEdit, Reference, RenameError
from reblend.analysis.records import to_json
from reblend.analysis.references.reference import in_order, place_of
from reblend.analysis.renaming.policy import RenamePlan, plan_rename
from reblend.analysis.targets import alias_at
from reblend_cli import options, saving, searching, targets
from reblend_cli.console import Verbosity
from reblend_cli.inputs import Reading, finish
from reblend_cli.rendering.diffs import hunks_of, unified_diff
from reblend_cli.rendering.references import line_of, record_of
from reblend_cli.rendering.terminal import complain, counted, fail, listed, terminal_width

_MOST_PLACES = 20  # `refs` and --format json have them all.


def _list_places(places: list[Reference], outcome: str, is_all: bool) -> None:
    """Prints each place on standard error. `outcome` is the words that lead up to its reason.

    A "convention" place depends on the name by a naming rule, such as a file's name. Its reason is printed alone.
    """
    for each in places if is_all else places[:_MOST_PLACES]:
        what = each.reason if each.how == "convention" else f"{outcome} {each.reason}: {line_of(each)}"
        complain(f"{place_of(each.syntax_tree, each.span.start)}: {what}")
    if len(places) > _MOST_PLACES and not is_all:
        complain(f"and {len(places) - _MOST_PLACES:,} more, which --verbose lists")


def _ways_on(plan: RenamePlan) -> str:
    """What the user can do about the blockers."""
    return "; ".join([*plan.remedies, "--force renames the rest, and leaves these to you"])


def _summary(plan: RenamePlan, is_written: bool, is_forced: bool) -> str:
    done = f"{counted(len(plan.renamed), 'place')} in {counted(len(plan.trees), 'file')}"
    done += f", and {counted(len(plan.moves), 'file')}" * bool(plan.moves)
    left = f"; {len(plan.blockers):,} left alone" * bool(plan.blockers)
    if is_written:
        return f"Renamed {done}{left}"
    if plan.blockers and not is_forced:
        return f"Would rename {done}{left}, so --write would refuse: {_ways_on(plan)}"
    return f"Would rename {done}" + " (--write does it)" * bool(plan.renamed) + left


@options.reads_files("csharp", uses_store=True)
def command(
    reading: Reading,
    target: targets.Target,
    name: Annotated[str, typer.Argument(metavar="NAME", help="The new name. A namespace's may be a full, dotted one.")],
    paths: options.Paths,
    write: saving.Write = False,
    force: Annotated[bool, typer.Option("--force", help="Write even if places that may break are left.")] = False,
    rename_file: Annotated[
        bool, typer.Option("--rename-file", help="Also rename the files named after a type.")
    ] = False,
    all_branches: searching.AllBranches = False,
    output_format: options.OutputFormat = options.Format.TEXT,
    reference: options.AssemblyReferences = None,
) -> None:
    """Rename a symbol wherever it is used. Prints a diff, and changes the files only with --write."""
    if write:
        saving.refuse_standard_input(paths)
    inputs = reading.open(paths, binds_names=True)
    symbols, solution = targets.load(target, inputs, reference)
    if len(symbols) > 1:
        targets.ask_for_one(target, symbols)
    reading.console.sum_up_warnings()
    try:
        symbol = alias_at(target, solution) or symbols[0]
        plan = plan_rename(symbol, name, solution, all_branches=all_branches, moves_files=rename_file)
    except RenameError as error:
        fail(f"not renamed: {error}")
    is_refused, is_all = write and not force and bool(plan.blockers), reading.console.verbosity is Verbosity.VERBOSE
    edits = [(old, edit) for old, new in plan.trees if (edit := FileEdit.of(old, new)) is not None]
    saving.save(
        [edit for _, edit in edits], write and not is_refused, plan.moves
    )  # Saved before printing, since a closed pipe, as with `| head`, would end the command.
    if output_format is options.Format.JSON:
        renamed = set(plan.renamed)
        records = (record_of(each) | {"renamed": each in renamed} for each in in_order([*renamed, *plan.blockers]))
        sys.stdout.buffer.writelines(to_json(record).encode() + b"\n" for record in records)
    elif not is_refused:
        is_for_people = terminal_width() > 0
        hunks = [(edit.path, hunks_of(old, edit, is_for_people)) for old, edit in edits]
        sys.stdout.buffer.write(unified_diff(hunks, is_for_people, dict(plan.moves)))
    sys.stdout.buffer.flush()
    _list_places(plan.blockers, "may mean it, and is" if is_refused else "left alone, since it is", is_all)
    if is_refused:
        fail(f"not renamed, since {counted(len(plan.blockers), 'place')} may break: {_ways_on(plan)}")
    _list_places(plan.assumed, "renamed, though it is", is_all)
    for warning in plan.warnings:
        complain(f"warning: {warning}")
    if plan.unmoved and not plan.blockers:
        complain(f"note: --rename-file also renames {listed(plan.unmoved[:3], len(plan.unmoved))}")
    print(_summary(plan, write, force), file=sys.stderr)
    finish(inputs)
