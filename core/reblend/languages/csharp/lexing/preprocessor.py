# compiled
"""What the directives so far have set: the preprocessor symbols, and the open `#if` and `#region` blocks.

A `DirectiveState` is immutable, and the functions here give the state after each kind of directive. It holds a name and
whether that is defined for each `#define` and `#undef`, and the flags below for each block.
"""

from __future__ import annotations

from typing import Final, final

from mypy_extensions import i32

from reblend.green.schema import KindSet
from reblend.green.states import DirectiveState as DirectiveState
from reblend.green.states import LinkedList, same_lists
from reblend.languages.csharp.generated import kinds as k

REGION: Final = 1
ACTIVE: Final = 2  # The code in the block's current branch is compiled.
BRANCH_TAKEN: Final = 4  # No later branch of the `#if` can be taken.
AFTER_ELSE: Final = 8
_NO_BLOCK: Final = 16 | ACTIVE  # Outside all blocks. The 16 only makes it differ from the flags of any block.
_READS_BLOCK: Final = KindSet(
    k.ELIF_DIRECTIVE_TRIVIA,
    k.ELSE_DIRECTIVE_TRIVIA,
    k.END_IF_DIRECTIVE_TRIVIA,
    k.END_REGION_DIRECTIVE_TRIVIA,
    k.BAD_DIRECTIVE_TRIVIA,
)


NO_DIRECTIVES: Final = DirectiveState((), ())


@final
class PreprocessorSymbols:
    """Tells which symbols are defined in a state. Going from one state to the next costs only their difference."""

    def __init__(self, defines: tuple[str, ...]) -> None:
        self.defines = defines
        self.changes: dict[str, bool] = {}
        self.applied: LinkedList = ()

    def has(self, state: DirectiveState, name: str) -> bool:
        newer: list[LinkedList] = []
        linked = state.define_changes
        while linked and linked is not self.applied:
            newer.append(linked)
            linked = linked[-1]
        if not linked:
            self.changes = {}
        for change in reversed(newer):
            self.changes[change[0]] = change[1]
        self.applied = state.define_changes
        return self.changes.get(name, name in self.defines)


def innermost(state: DirectiveState) -> i32:
    """The flags of the innermost block."""
    flags: i32 = state.blocks[0] if state.blocks else _NO_BLOCK
    return flags


def is_active(state: DirectiveState) -> bool:
    """Whether code is compiled in this state, and not disabled."""
    return innermost(state) & ACTIVE != 0


def is_in_region(state: DirectiveState) -> bool:
    return innermost(state) & REGION != 0


def is_in_if(state: DirectiveState) -> bool:
    return bool(state.blocks) and not is_in_region(state)


def _opened(state: DirectiveState, flags: i32) -> DirectiveState:
    return DirectiveState(state.define_changes, (flags, state.blocks))


def opened_region(state: DirectiveState) -> DirectiveState:
    return _opened(state, REGION | ACTIVE if is_active(state) else REGION)


def opened_if(state: DirectiveState, condition: bool) -> DirectiveState:
    return next_branch(_opened(state, 0 if is_active(state) else BRANCH_TAKEN), condition, False)


def next_branch(state: DirectiveState, condition: bool, is_else: bool) -> DirectiveState:
    block = innermost(state) & BRANCH_TAKEN
    if condition and not block:
        block = ACTIVE | BRANCH_TAKEN
    return _opened(closed(state), block | AFTER_ELSE if is_else else block)


def closed(state: DirectiveState) -> DirectiveState:
    """The state after the innermost block ends."""
    return DirectiveState(state.define_changes, state.blocks[-1] if state.blocks else ())


def with_define(state: DirectiveState, name: str, is_defined: bool) -> DirectiveState:
    return DirectiveState((name, is_defined, state.define_changes), state.blocks)


def replayed(kind: i32, before: DirectiveState, after: DirectiveState, state: DirectiveState) -> DirectiveState | None:
    """What a directive that led from `before` to `after` makes of `state`, or None if it could read otherwise."""
    if is_active(state) != is_active(before) or not same_lists(state.define_changes, before.define_changes):
        return None
    if kind == k.IF_DIRECTIVE_TRIVIA or kind == k.REGION_DIRECTIVE_TRIVIA:
        return _opened(state, innermost(after))
    if kind == k.DEFINE_DIRECTIVE_TRIVIA or kind == k.UNDEF_DIRECTIVE_TRIVIA:
        return DirectiveState(after.define_changes, state.blocks)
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
