# compiled
"""The state that directives leave a lexer in. States share their tails, so each costs the same however much is open."""

from __future__ import annotations

from typing import Any, final

from mypy_extensions import mypyc_attr

from reblend.native.build import free_without_recursion

Cells = tuple[Any, ...]  # A linked list: empty, or some strings and numbers followed by the rest of the list.


def same_cells(a: Cells, b: Cells) -> bool:
    while a is not b:
        if not a or not b or a[:-1] != b[:-1]:
            return not a and not b
        a, b = a[-1], b[-1]
    return True


@final
@mypyc_attr(acyclic=True)
class State:
    """The changes to the defined symbols, and the open blocks, each with the latest first.

    Under the same starting symbols, equal states lex any text alike.
    """

    def __init__(self, symbols: Cells, blocks: Cells) -> None:
        self.symbols = symbols
        self.blocks = blocks

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, State):
            return False
        return same_cells(self.blocks, other.blocks) and same_cells(self.symbols, other.symbols)

    def __hash__(self) -> int:
        return hash((self.symbols[:1], self.blocks[:1]))


free_without_recursion(State)


@final
class StateTable:
    """Numbers the cells of states, for storing them flat. The empty list is 0, and a row ends in its tail's number."""

    def __init__(self) -> None:
        self.rows: dict[Cells, int] = {}
        self.numbers: dict[int, int] = {}  # By identity. The tree keeps the cells alive.

    def numbers_of(self, state: object) -> list[int] | None:
        return [self._number(state.symbols), self._number(state.blocks)] if isinstance(state, State) else None

    def _number(self, cells: Cells) -> int:
        unknown: list[Cells] = []
        while cells and id(cells) not in self.numbers:
            unknown.append(cells)
            cells = cells[-1]
        number = self.numbers[id(cells)] if cells else 0
        for cell in reversed(unknown):
            number = self.numbers[id(cell)] = self.rows.setdefault((*cell[:-1], number), len(self.rows) + 1)
        return number


def cells_from(rows: list[list[Any]]) -> list[Cells]:
    """The lists that a table's rows stand for, by number."""
    cells: list[Cells] = [()]
    for row in rows:
        cells.append((*row[:-1], cells[row[-1]]))
    return cells
