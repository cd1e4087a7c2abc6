"""`reblend refs`."""

import sys
from collections.abc import Iterator
from itertools import groupby
from typing import Annotated

import typer

from reblend import Reference, References, Solution, Symbol
from reblend.analysis.matches import Highlight
from reblend.analysis.records import to_json
from reblend.analysis.references.search import references_to, uses_through_bases
from reblend.analysis.references.selection import in_named_files
from reblend.analysis.targets import are_overloads
from reblend_cli import options, searching, targets
from reblend_cli.inputs import Reading, finish
from reblend_cli.rendering.fitting import fitted
from reblend_cli.rendering.matches import grouped_lines
from reblend_cli.rendering.references import declared_at, line_of, record_of
from reblend_cli.rendering.terminal import counted, listed, safe, safe_path, styled, terminal_width

_ACCESSES = {"write": "write", "read-write": "read and write"}


def _member(reference: Reference) -> str:
    container = reference.container
    return "" if container is None else container.qualified_name


def _plain_line(reference: Reference) -> str:
    line, column = reference.line_and_column
    what = f"possible ({reference.reason})" if reference.reason else _ACCESSES.get(reference.access or "", "use")
    where = f" in {member}" if (member := _member(reference)) else ""
    return f"{safe_path(reference.path or '')}:{line}:{column}: {safe(f'{what}{where}: {line_of(reference)}')}\n"


def _grouped(references: list[Reference], width: int) -> Iterator[str]:
    """Under each file, the members that hold the places."""
    for _, in_file in groupby(references, lambda each: each.path):
        for number, ((member, remark), group) in enumerate(
            groupby(in_file, lambda each: (_member(each), each.reason or _ACCESSES.get(each.access or "", "")))
        ):
            places = list(group)
            marks = [Highlight(*each.span, each.span.start) for each in places]
            heading, *lines = grouped_lines(places[0].syntax_tree, marks, width - 2, 1).splitlines()[:-1]
            title = ".".join(member.split(".")[-2:]) + (f" ({remark})" if remark else "")
            yield from [heading] * (number == 0)
            yield from [styled(fitted(f"  {safe(title)}", width), "dim")] * bool(title)
            yield from (f"  {line}" for line in lines)
        yield ""


def _summary(found: References, elsewhere: int) -> str:
    files = len({each.path for each in found.uses})
    uses = f"{counted(len(found.uses), 'use')} in {counted(files, 'file')}" if found.uses else "No uses"
    possible = f", and {len(found.possible):,} possible" * bool(found.possible)
    hint = " (--all-branches binds those that #if disables)" * any(each.how == "disabled" for each in found.possible)
    hint += f"; {elsewhere:,} more in other files of their projects" * bool(elsewhere)
    return f"{uses}{possible}{hint}"


def _through_bases(symbols: list[Symbol], solution: Solution) -> str:
    """For a member with no uses of its own, says if it may be called all the same."""
    found = uses_through_bases(symbols, solution)
    if found is None:
        return ""
    names = listed([str(each) for each in found.symbols[:2]], len(found.symbols))
    return safe(
        f". It is used only through {names}, with {counted(len(found.uses), 'use')} here (--related lists them)"
    )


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
    symbols, solution = targets.load(target, inputs, reference)
    if len(symbols) > 1 and not are_overloads(symbols):
        targets.ask_for_one(target, symbols)
    everywhere = references_to(symbols, solution, related=related, all_branches=all_branches)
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
    print(*(safe(f"{each.kind} {each}, {declared_at(each)}") for each in symbols), sep="\n", file=sys.stderr)
    through_bases = "" if everywhere.uses or related else _through_bases(symbols, solution)
    print(_summary(found, elsewhere) + through_bases, file=sys.stderr)
    finish(inputs)
