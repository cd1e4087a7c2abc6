# compiled
"""A pattern in the form that is matched: a flat list of steps, each of which looks at a child of an earlier one."""

from __future__ import annotations

from typing import Final, final

from mypy_extensions import i32

NODE: Final = 0
TOKEN: Final = 1
VARIABLE: Final = 2  # `$X`.
OPEN_LIST: Final = 3  # Starts on a list.
LIST_VARIABLE: Final = 4  # `$$$X`.
PICK_ITEM: Final = 5  # Chooses any item for the next step, in a list whose order and other items do not count.
CLOSE_LIST: Final = 6  # Ends a list.
UNSET: Final = -1


@final
class Step:
    """Steps name each other by their indexes."""

    def __init__(self, action: i32, parent: i32, slot: i32) -> None:
        self.action = action
        self.parent = parent  # The node that holds this, or for an item its list's OPEN_LIST.
        self.slot = slot
        self.other_slot: i32 = UNSET  # Where to look if `slot` is empty.
        self.previous: i32 = UNSET  # In a list, the step that leaves off where this one goes on.
        self.kind: i32 = 0  # UNSET in a first step that takes any of the program's kinds.
        self.other_kind: i32 = UNSET
        self.empty_slots: i32 = 0  # As bits.
        self.may_lack = False  # A node that holds only a `$$$` and cannot be written empty, such as a base list.
        self.text = ""  # Of a token whose kind does not settle it.
        self.joins_previous = False  # Only trivia can lie between this token and the fixed one before it.
        self.name = ""  # Of a variable that captures.
        self.same_as: i32 = UNSET  # The first use of a repeated variable.
        self.stride: i32 = 1  # 2 in a list with separators.
        self.fixed_after: i32 = UNSET  # For the last LIST_VARIABLE of a list, the number of items that follow it.
        self.allows_other_items = False  # The list may have more items than the steps take.
        self.is_final = False  # No later step depends on how this list was matched.
        self.depends_on: i32 = UNSET  # A LIST_VARIABLE's failures hold until this step runs again.


@final
class Program:
    """One way to read a pattern. A run matches items of a list that one of `kinds` holds, and the rest match a node."""

    def __init__(self, steps: list[Step], kinds: list[int], run_slots: dict[int, int], fewest_items: i32) -> None:
        self.steps = steps
        self.kinds = kinds
        self.run_slots = run_slots  # By kind.
        self.fewest_items = fewest_items  # In the list of a run.
