# compiled
"""The compiled form of a pattern: a flat list of steps, each of which tests a child of what an earlier one matched.

For `F($$$A)`, with each step indented under its parent:

    NODE InvocationExpression
        NODE IdentifierName
            TOKEN F
        NODE ArgumentList
            TOKEN (
            OPEN_LIST
                LIST_VARIABLE A
                CLOSE_LIST
            TOKEN )
"""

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
    """One test. `action` is one of the constants above. Steps name each other by their indexes, with UNSET for none."""

    def __init__(self, action: i32, parent: i32, slot: i32) -> None:
        self.action = action
        self.parent = parent  # The step of the node that holds this, or for an item its list's OPEN_LIST.
        self.slot = slot  # In the parent node.
        self.other_slot: i32 = UNSET  # Where to look if `slot` is empty.
        self.previous: i32 = UNSET  # In a list, the step for the item before this one.
        self.kind: i32 = 0  # UNSET in a first step that takes any of the program's kinds.
        self.other_kind: i32 = UNSET  # A second kind that will do.
        self.empty_slots: i32 = 0  # A bit for each slot that the node must leave empty.
        self.may_lack = False  # The node may be absent, as the base list in `class C : $$$` may.
        self.text = ""  # What a name or literal must spell.
        self.joins_previous = False  # Only trivia can lie between this token and the fixed one before it.
        self.name = ""  # Of a variable that captures.
        self.same_as: i32 = UNSET  # The first use of a repeated variable.
        self.stride: i32 = 1  # 2 in a list with separators.
        self.fixed_after: i32 = UNSET  # For the last LIST_VARIABLE of a list, the number of items that follow it.
        self.allows_other_items = False  # The list may have more items than the steps take.
        self.is_final = False  # No later step depends on how this list was matched.
        self.depends_on: i32 = UNSET  # The lengths that failed for a `$$$` stay ruled out until this step reruns.


@final
class Program:
    """The steps for one parse of a pattern.

    Most programs match a node of one of `kinds`. One with `run_slots` matches a run in a list that such a node holds.
    """

    def __init__(self, steps: list[Step], kinds: list[int], run_slots: dict[int, int], fewest_items: i32) -> None:
        self.steps = steps
        self.kinds = kinds
        self.run_slots = run_slots  # For each kind, the slot of the list.
        self.fewest_items = fewest_items  # A shorter list is not searched for a run.
