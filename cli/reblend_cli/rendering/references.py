"""How `refs` and `rename` print places."""

from __future__ import annotations

from typing import Any

from reblend import Reference, Symbol
from reblend.analysis.text import source_of


def declared_at(symbol: Symbol) -> str:
    """Where a symbol is first declared, as `path:line:column`, or else which assembly it is in."""
    places = [f"{place.path}:{place.line}:{place.column}" for place in symbol.locations[:1]]
    return places[0] if places else f"in {symbol.assembly_name or 'an assembly'}"


def line_of(reference: Reference) -> str:
    """The text of a reference's line, up to 200 characters to either side of its start."""
    line, column = reference.line_and_column
    text = source_of(reference.syntax_tree).line_text(line - 1)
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
        "possible": bool(reference.reason),
        "reason": reference.reason or None,
        "access": reference.access,
        "id": symbol and symbol.documentation_id,
        "container": container and container.documentation_id,
    }
