"""`reblend refs`."""

import sys
from collections.abc import Iterator
from itertools import groupby
from typing import Annotated

import typer

from reblend import Reference, References, find_references
from reblend.analysis.matches import Highlight
from reblend.analysis.records import to_json
from reblend.analysis.references.selection import in_named_files
from reblend_cli import options, searching, targets
from reblend_cli.inputs import Reading, finish
from reblend_cli.rendering.fitting import fitted
from reblend_cli.rendering.matches import grouped_lines
from reblend_cli.rendering.references import WHY_UNSURE, declared_at, line_of, record_of
from reblend_cli.rendering.terminal import counted, safe, safe_path, styled, terminal_width


def _member(reference: Reference) -> str:
    container = reference.container
    return "" if container is None else container.qualified_name


def _plain_line(reference: Reference) -> str:
    line, column = reference.line_and_column
    what = f"possible ({WHY_UNSURE[reference.how]})" if reference.how in WHY_UNSURE else "use"
    where = f" in {member}" if (member := _member(reference)) else ""
    return f"{safe_path(reference.path or '')}:{line}:{column}: {safe(f'{what}{where}: {line_of(reference)}')}\n"


def _grouped(references: list[Reference], width: int) -> Iterator[str]:
    """Under each file, the members that hold the places."""
    for _, in_file in groupby(references, lambda each: each.path):
        for number, ((member, doubt), group) in enumerate(
            groupby(in_file, lambda each: (_member(each), WHY_UNSURE.get(each.how)))
        ):
            places = list(group)
            marks = [Highlight(*each.span, each.span.start) for each in places]
            heading, *lines = grouped_lines(places[0].syntax_tree, marks, width - 2, 1).splitlines()[:-1]
            title = ".".join(member.split(".")[-2:]) + (f" ({doubt})" if doubt else "")
            yield from [heading] * (number == 0)
            yield from [styled(fitted(f"  {safe(title)}", width), "dim")] * bool(title)
            yield from (f"  {line}" for line in lines)
        yield ""


def _summary(found: References, elsewhere: int) -> str:
    symbol = found.symbols[0]
    files = len({each.path for each in found.uses})
    uses = f"{counted(len(found.uses), 'use')} in {counted(files, 'file')}" if found.uses else "No uses"
    possible = f", and {len(found.possible):,} possible" * bool(found.possible)
    hint = " (--all-branches binds those that #if disables)" * any(each.how == "disabled" for each in found.possible)
    hint += f"; {elsewhere:,} more in other files of their projects" * bool(elsewhere)
    return safe(f"{symbol.kind} {symbol}, {declared_at(symbol)}") + f"\n{uses}{possible}{hint}"


@options.reads_files("csharp", uses_store=True)
def command(
    reading: Reading,
    target: targets.Target,
    paths: options.Paths,
    related: Annotated[
        bool, typer.Option("--related", help="Also list the uses through overrides and interfaces.")
    ] = False,
    all_branches: searching.AllBranches = False,
    output_format: options.OutputFormat = options.Format.TEXT,
    reference: options.AssemblyReferences = None,
) -> None:
    """List every use of a symbol, and apart from those the places that could not be bound."""
    inputs = reading.open(paths, binds_names=True)
    symbol, solution = targets.load(target, inputs, reference)
    everywhere = find_references(symbol, solution, related=related, all_branches=all_branches)
    found, elsewhere = in_named_files(everywhere, solution)
    every = [*found.uses, *found.possible]
    if output_format is options.Format.JSON:
        sys.stdout.buffer.writelines(to_json(record_of(each)).encode() + b"\n" for each in every)
    elif width := terminal_width():
        heading = [styled("Possible uses", "bold", "yellow"), ""] * bool(found.possible)
        lines = [*_grouped(found.uses, width), *heading, *_grouped(found.possible, width)]
        sys.stdout.writelines(f"{line}\n" for line in lines)
    else:
        sys.stdout.writelines(map(_plain_line, every))
    sys.stdout.flush()
    reading.console.sum_up_warnings()
    print(_summary(found, elsewhere), file=sys.stderr)
    finish(inputs)
