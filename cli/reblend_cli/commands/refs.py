"""`reblend refs`."""

import sys
from collections.abc import Iterator
from itertools import groupby
from typing import Annotated

import typer

from reblend.projects.source_sets import ReadOptions
from reblend.semantics.queries.references import Reference, References, find_references
from reblend.syntax.json_writer import dumps
from reblend_cli import options, searching, targets
from reblend_cli.inputs import Inputs, StoreSettings
from reblend_cli.rendering.fitting import fitted
from reblend_cli.rendering.matches import Shown, grouped_lines, terminal_width
from reblend_cli.rendering.terminal import counted, safe, safe_path, styled


def _member(reference: Reference) -> str:
    container = reference.container
    return "" if container is None else container.qualified_name


def _plain_line(reference: Reference) -> str:
    line, column = reference.line_and_column
    what = f"possible ({targets.WHY_UNSURE[reference.how]})" if reference.how in targets.WHY_UNSURE else "use"
    where = f" in {member}" if (member := _member(reference)) else ""
    return (
        f"{safe_path(reference.path or '')}:{line}:{column}: {safe(f'{what}{where}: {targets.line_of(reference)}')}\n"
    )


def _grouped(references: list[Reference], width: int) -> Iterator[str]:
    """Under each file, the members that hold the places."""
    for _, in_file in groupby(references, lambda each: each.path):
        for number, ((member, doubt), group) in enumerate(
            groupby(in_file, lambda each: (_member(each), targets.WHY_UNSURE.get(each.how)))
        ):
            places = list(group)
            marks = [Shown(*each.span, each.span.start) for each in places]
            heading, *lines = grouped_lines(places[0].syntax_tree, marks, width - 2, 1).splitlines()[:-1]
            title = ".".join(member.split(".")[-2:]) + (f" ({doubt})" if doubt else "")
            yield from [heading] * (number == 0)
            yield from [styled(fitted(f"  {safe(title)}", width), "dim")] * bool(title)
            yield from (f"  {line}" for line in lines)
        yield ""


def _summary(found: References) -> str:
    symbol = found.symbols[0]
    files = len({each.path for each in found.uses})
    uses = f"{counted(len(found.uses), 'use')} in {counted(files, 'file')}" if found.uses else "No uses"
    possible = f", and {len(found.possible):,} possible" * bool(found.possible)
    hint = " (--all-branches binds those that #if disables)" * any(each.how == "disabled" for each in found.possible)
    return safe(f"{symbol.kind} {symbol}, {targets.declared_at(symbol)}") + f"\n{uses}{possible}{hint}"


@options.reads_files("csharp")
def command(
    reading: ReadOptions,
    store: StoreSettings | None,
    target: targets.Target,
    paths: options.Paths,
    related: Annotated[
        bool, typer.Option("--related", help="Also list the uses through overrides and interfaces.")
    ] = False,
    all_branches: searching.AllBranches = False,
    output_format: options.OutputFormat = options.Format.TEXT,
    reference: options.References = None,
) -> None:
    """List every use of a symbol, and apart from those the places that could not be bound."""
    inputs = Inputs(paths, reading, store)
    symbol, compilations = targets.load(target, inputs, reference)
    found = find_references(symbol, compilations, related=related, all_branches=all_branches)
    every = [*found.uses, *found.possible]
    if output_format is options.Format.JSON:
        sys.stdout.buffer.writelines(dumps(targets.record_of(each)).encode() + b"\n" for each in every)
    elif width := terminal_width():
        heading = [styled("Possible uses", "bold", "yellow"), ""] * bool(found.possible)
        lines = [*_grouped(found.uses, width), *heading, *_grouped(found.possible, width)]
        sys.stdout.writelines(f"{line}\n" for line in lines)
    else:
        sys.stdout.writelines(map(_plain_line, every))
    sys.stdout.flush()
    print(_summary(found), file=sys.stderr)
    inputs.finish()
