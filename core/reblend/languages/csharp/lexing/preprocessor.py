"""What the directives so far have settled: the defined symbols, and the open `#if` and `#region` blocks."""

from __future__ import annotations

from typing import Final, NamedTuple

REGION: Final = 1
ACTIVE: Final = 2  # The code in the block's current branch is compiled.
SETTLED: Final = 4  # No later branch of the `#if` can be taken.
AFTER_ELSE: Final = 8


class State(NamedTuple):
    """Equal states lex any text alike. `blocks` holds the flags above, the innermost block's last."""

    symbols: tuple[str, ...]  # Sorted.
    blocks: tuple[int, ...]


def is_active(state: State) -> bool:
    return not state.blocks or bool(state.blocks[-1] & ACTIVE)


def is_in_region(state: State) -> bool:
    return bool(state.blocks) and bool(state.blocks[-1] & REGION)


def is_in_if(state: State) -> bool:
    return bool(state.blocks) and not state.blocks[-1] & REGION


def opened_region(state: State) -> State:
    return State(state.symbols, (*state.blocks, REGION | ACTIVE if is_active(state) else REGION))


def opened_if(state: State, condition: bool) -> State:
    waiting = State(state.symbols, (*state.blocks, 0 if is_active(state) else SETTLED))
    return next_branch(waiting, condition, False)


def next_branch(state: State, condition: bool, is_else: bool) -> State:
    block = state.blocks[-1] & SETTLED
    if condition and not block:
        block = ACTIVE | SETTLED
    return State(state.symbols, (*state.blocks[:-1], block | AFTER_ELSE if is_else else block))


def closed(state: State) -> State:
    return State(state.symbols, state.blocks[:-1])


def with_symbol(state: State, name: str, is_defined: bool) -> State:
    symbols = {*state.symbols, name} if is_defined else {*state.symbols} - {name}
    return State(tuple(sorted(symbols)), state.blocks)
