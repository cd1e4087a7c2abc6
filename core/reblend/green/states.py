# compiled
"""The state that directives leave a lexer in: what was defined or undefined, and which blocks are open.

Every directive in a tree stores the states around it. A state is two linked lists, which share their tails with those
of the state before. So each costs the same, however many blocks are open.
"""

from __future__ import annotations

from typing import Any, final

from mypy_extensions import mypyc_attr

from reblend.native.build import free_without_recursion

LinkedList = tuple[Any, ...]  # A linked list: empty, or some strings and numbers followed by the rest of the list.


def same_lists(a: LinkedList, b: LinkedList) -> bool:
    while a is not b:
        if not a or not b or a[:-1] != b[:-1]:
            return not a and not b
        a, b = a[-1], b[-1]
    return True


@final
@mypyc_attr(acyclic=True)
class DirectiveState:
    """The `#define`s and `#undef`s so far, and the open `#if`s and `#region`s, each with the latest first.

    Under the same initial preprocessor symbols, equal states lex any text alike.
    """

    def __init__(self, define_changes: LinkedList, blocks: LinkedList) -> None:
        self.define_changes = define_changes
        self.blocks = blocks

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, DirectiveState):
            return False
        return same_lists(self.blocks, other.blocks) and same_lists(self.define_changes, other.define_changes)

    def __hash__(self) -> int:
        return hash((self.define_changes[:1], self.blocks[:1]))


free_without_recursion(DirectiveState)


@final
class StateTable:
    """Numbers the linked lists in states, so that the codec can store them as flat rows.

    The empty list is 0, and a row ends in the number of its tail.
    """

    def __init__(self) -> None:
        self.rows: dict[LinkedList, int] = {}
        self.numbers: dict[int, int] = {}  # By identity. The tree keeps the lists alive.

    def numbers_of(self, state: object) -> list[int] | None:
        """The numbers of a state's two lists, which are added if they are new. None for what is no state."""
        return (
            [self._number(state.define_changes), self._number(state.blocks)]
            if isinstance(state, DirectiveState)
            else None
        )

    def _number(self, linked: LinkedList) -> int:
        unknown: list[LinkedList] = []
        while linked and id(linked) not in self.numbers:
            unknown.append(linked)
            linked = linked[-1]
        number = self.numbers[id(linked)] if linked else 0
        for cell in reversed(unknown):
            number = self.numbers[id(cell)] = self.rows.setdefault((*cell[:-1], number), len(self.rows) + 1)
        return number


def lists_from(rows: list[list[Any]]) -> list[LinkedList]:
    """The lists that a table's rows stand for, by number."""
    linked: list[LinkedList] = [()]
    for row in rows:
        linked.append((*row[:-1], linked[row[-1]]))
    return linked
