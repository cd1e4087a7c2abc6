# compiled
"""What the directives so far have settled: the defined symbols, and the open `#if` and `#region` blocks.

A state has a name and whether it is defined for each `#define` and `#undef`, and the flags below for each block.
"""

from __future__ import annotations

from typing import Final, final

from mypy_extensions import i32

from reblend.green.schema import KindSet
from reblend.green.states import Cells, same_cells
from reblend.green.states import State as State
from reblend.languages.csharp.generated import kinds as k

REGION: Final = 1
ACTIVE: Final = 2  # The code in the block's current branch is compiled.
SETTLED: Final = 4  # No later branch of the `#if` can be taken.
AFTER_ELSE: Final = 8
_NO_BLOCK: Final = 16 | ACTIVE
_READS_BLOCK: Final = KindSet(
    k.ELIF_DIRECTIVE_TRIVIA,
    k.ELSE_DIRECTIVE_TRIVIA,
    k.END_IF_DIRECTIVE_TRIVIA,
    k.END_REGION_DIRECTIVE_TRIVIA,
    k.BAD_DIRECTIVE_TRIVIA,
)


NO_DIRECTIVES: Final = State((), ())


@final
class Symbols:
    """The symbols that are defined in a state. Going from one state to the next costs only their difference."""

    def __init__(self, defines: tuple[str, ...]) -> None:
        self.defines = defines
        self.changes: dict[str, bool] = {}
        self.applied: Cells = ()

    def has(self, state: State, name: str) -> bool:
        newer: list[Cells] = []
        cells = state.symbols
        while cells and cells is not self.applied:
            newer.append(cells)
            cells = cells[-1]
        if not cells:
            self.changes = {}
        for change in reversed(newer):
            self.changes[change[0]] = change[1]
        self.applied = state.symbols
        return self.changes.get(name, name in self.defines)


def innermost(state: State) -> i32:
    """The flags of the innermost block."""
    flags: i32 = state.blocks[0] if state.blocks else _NO_BLOCK
    return flags


def is_active(state: State) -> bool:
    return innermost(state) & ACTIVE != 0


def is_in_region(state: State) -> bool:
    return innermost(state) & REGION != 0


def is_in_if(state: State) -> bool:
    return bool(state.blocks) and not is_in_region(state)


def _opened(state: State, flags: i32) -> State:
    return State(state.symbols, (flags, state.blocks))


def opened_region(state: State) -> State:
    return _opened(state, REGION | ACTIVE if is_active(state) else REGION)


def opened_if(state: State, condition: bool) -> State:
    return next_branch(_opened(state, 0 if is_active(state) else SETTLED), condition, False)


def next_branch(state: State, condition: bool, is_else: bool) -> State:
    block = innermost(state) & SETTLED
    if condition and not block:
        block = ACTIVE | SETTLED
    return _opened(closed(state), block | AFTER_ELSE if is_else else block)


def closed(state: State) -> State:
    return State(state.symbols, state.blocks[-1] if state.blocks else ())


def with_symbol(state: State, name: str, is_defined: bool) -> State:
    return State((name, is_defined, state.symbols), state.blocks)


def replayed(kind: i32, before: State, after: State, state: State) -> State | None:
    """What a directive that led from `before` to `after` makes of `state`, or None if it could read otherwise."""
    if is_active(state) != is_active(before) or not same_cells(state.symbols, before.symbols):
        return None
    if kind == k.IF_DIRECTIVE_TRIVIA or kind == k.REGION_DIRECTIVE_TRIVIA:
        return _opened(state, innermost(after))
    if kind == k.DEFINE_DIRECTIVE_TRIVIA or kind == k.UNDEF_DIRECTIVE_TRIVIA:
        return State(after.symbols, state.blocks)
    if not _READS_BLOCK.has(kind):
        return state
    if innermost(state) != innermost(before):
        return None
    if kind == k.BAD_DIRECTIVE_TRIVIA:
        return state
    if kind == k.ELSE_DIRECTIVE_TRIVIA or kind == k.ELIF_DIRECTIVE_TRIVIA:
        return _opened(closed(state), innermost(after))
    outer = closed(state)
    return outer if is_active(outer) == is_active(after) else None
