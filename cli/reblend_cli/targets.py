"""The symbol that the user names to `refs` or `rename`."""

from __future__ import annotations

import gc
from typing import Annotated, NoReturn

import typer

from reblend import Solution, Symbol
from reblend.analysis import TargetError, files, find_targets
from reblend_cli.rendering.references import declared_at
from reblend_cli.rendering.terminal import complain, fail

Target = Annotated[
    str, typer.Argument(metavar="TARGET", help="A qualified name or its end, a documentation id, or FILE:LINE:COLUMN.")
]


def load(target: str, inputs: files.FileSet, references: list[str] | None) -> tuple[list[Symbol], Solution]:
    """Exits with 2 if the target names nothing."""
    gc.disable()  # Nearly all that is made either lives until the end or is freed at once.
    solution = inputs.load_solution(references or ())
    try:
        return find_targets(target, solution), solution
    except TargetError as error:
        fail(str(error))


def ask_for_one(target: str, symbols: list[Symbol]) -> NoReturn:
    complain(f"{target} may mean any of these. Give one's id or place:")
    for symbol in symbols:
        complain(f"  {symbol.documentation_id}  {declared_at(symbol)}")
    raise typer.Exit(2)
