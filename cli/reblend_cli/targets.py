"""What `refs` and `rename` share: the symbol that the user names, and how places are printed."""

from __future__ import annotations

import gc
from typing import Annotated, Any

import typer

from reblend.semantics.compilation import Compilation
from reblend.semantics.queries.lookup import TargetError, symbols_named
from reblend.semantics.queries.references import Reference
from reblend.semantics.symbol import Symbol
from reblend_cli.inputs import Inputs
from reblend_cli.rendering.terminal import complain, fail

Target = Annotated[
    str, typer.Argument(metavar="TARGET", help="A qualified name or its end, a documentation id, or FILE:LINE:COLUMN.")
]
WHY_UNSURE = {"ambiguous": "ambiguous", "unbound": "not bound", "disabled": "disabled by #if"}


def load(target: str, inputs: Inputs, references: list[str] | None) -> tuple[Symbol, list[Compilation]]:
    """Exits with 2 unless the target names one symbol."""
    gc.disable()  # Nearly all that is made either lives until the end or is freed at once.
    compilations = [each.get() for each in inputs.compilations(references)]
    try:
        symbols = symbols_named(target, compilations)
    except TargetError as error:
        fail(str(error))
    if len(symbols) > 1:
        complain(f"{target} may mean any of these. Give one's id or place:")
        for symbol in symbols:
            complain(f"  {symbol.documentation_id}  {declared_at(symbol)}")
        raise typer.Exit(2)
    return symbols[0], compilations


def declared_at(symbol: Symbol) -> str:
    places = [f"{place.path}:{place.line}:{place.column}" for place in symbol.locations[:1]]
    return places[0] if places else f"in {symbol.assembly_name or 'an assembly'}"


def line_of(reference: Reference) -> str:
    line, column = reference.line_and_column
    text = reference.syntax_tree._source.line_text(line - 1)
    return text[max(column - 200, 0) : column + 200].strip()


def record_of(reference: Reference) -> dict[str, Any]:
    line, column = reference.line_and_column
    symbol, container = reference.symbol, reference.container
    return {
        "path": reference.path,
        **reference.span._asdict(),
        "line": line,
        "column": column,
        "text": reference.text,
        "how": reference.how,
        "possible": reference.how in WHY_UNSURE,
        "id": symbol and symbol.documentation_id,
        "container": container and container.documentation_id,
    }
