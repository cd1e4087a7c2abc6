# compiled
"""Runs a pattern's steps against one green node, with backtracking.

A step that takes `$$$` or picks an attribute is a *choice*: it can match in several ways. When a later step fails, the
matcher goes back to the last choice, and tries its next way.

Two things keep that polynomial. A list's choices are dropped at its end unless a variable from it is used again, and a
`$$$` remembers the lengths that failed. Variables that are used again can defeat both, so steps are counted too.
"""

from __future__ import annotations

from typing import Final, final

from mypy_extensions import i32

from reblend.green.edges import slot_offset
from reblend.green.elements import IS_MISSING, NO_KIND, SKIPPED_TOKENS, Green, Token, Trivia
from reblend.green.lists import index_holding
from reblend.green.positioned import PositionedNode
from reblend.languages.csharp.generated import kinds as k
from reblend.patterns.errors import PatternError
from reblend.patterns.hits import Hit, ItemRun, are_equivalent, greens_in, has_text, item_of, spells, unwrapped
from reblend.patterns.steps import (
    CLOSE_LIST,
    LIST_VARIABLE,
    NODE,
    OPEN_LIST,
    PICK_ITEM,
    TOKEN,
    UNSET,
    VARIABLE,
    Program,
    Step,
)

MOST_STEPS: Final = 3_000_000
_ABSENT: Final = Token(NO_KIND, 0, 0, "", 0, 0, None)


@final
class StepState:
    """What one step found when it last ran."""

    def __init__(self, step: Step) -> None:
        self.step = step
        self.green: Green = _ABSENT
        self.position: i32 = 0
        self.count: i32 = 0  # Of a list's items.
        self.cursor: i32 = 0  # The index of the item that comes next.
        self.last_choice: i32 = 0  # The highest cursor to try.
        self.first_choice: i32 = 0  # The lowest.
        self.earlier_choice: i32 = UNSET  # The choice to go back to from here.
        self.stamp: int = 0  # The matcher's clock when this step last succeeded.
        self.failed_from: i32 = 0  # No cursor from here on leads to a match,
        self.failed_stamp: int = -1  # while the step that this one depends on has this stamp.

    def is_absent(self) -> bool:
        return self.green is _ABSENT


@final
class Matcher:
    """Runs one program. It holds the state of the last match, so each thread needs its own."""

    def __init__(self, program: Program) -> None:
        self.program = program
        self.states = [StepState(step) for step in program.steps]
        self.capturing = [state for state in self.states if state.step.name and state.step.same_as == UNSET]
        self.clock: int = 0
        self.choice: i32 = UNSET  # The step to go back to on a failure.

    def matches(self, green: Green, position: i32) -> bool:
        """Whether the program matches this node, whose full span starts at `position`. `hit` then gives the match."""
        root = self.states[0]
        if root.step.action == NODE and not _fits(root.step, green):
            return False
        root.green = green
        root.position = position
        return has_text(green) and self._run()

    def open_run(self, holder: Green, position: i32) -> i32:
        """Starts on the list that a run may lie in, and gives the number of places where the run may start."""
        slot: i32 = self.program.run_slots[holder.kind]
        root = self.states[0]
        self._open(root, holder.slot(slot), position + slot_offset(holder, slot))
        self.clock += 1
        root.stamp = self.clock
        if root.count < self.program.fewest_items:
            return 0
        return 1 if self.states[1].step.action == LIST_VARIABLE else root.count

    def index_at(self, offset: i32) -> i32:
        """The index of the item at an offset, in the list that `open_run` started on."""
        root = self.states[0]
        return index_holding(root.green, offset - root.position) // root.step.stride

    def matches_run(self, first: i32) -> bool:
        """Whether a run starts at this item of the list that `open_run` started on."""
        self.states[0].cursor = first
        return self._run()

    def hit(self) -> Hit:
        """The match that was just found."""
        root = self.states[0]
        if root.step.action == OPEN_LIST:
            whole: PositionedNode = _items(root, root.cursor, self.states[self.states[-1].step.previous].cursor)
        else:
            whole = PositionedNode(root.green, root.position)
        captures: dict[str, PositionedNode] = {}
        for state in self.capturing:
            captures[state.step.name] = self.code_of(state)
        return Hit(self.program, whole, captures)

    def code_of(self, state: StepState) -> PositionedNode:
        """The code that a step matched."""
        if state.step.action == LIST_VARIABLE:
            return _items(self.states[state.step.parent], self.states[state.step.previous].cursor, state.cursor)
        return PositionedNode(unwrapped(state.green), state.position)

    def leaves_open(self, start: i32, end: i32) -> bool:
        """Whether a span of the last match has no fixed token of the pattern, and cuts no capture."""
        for state in self.states:
            action = state.step.action
            if action == VARIABLE or action == LIST_VARIABLE or (action == TOKEN and not state.is_absent()):
                code = self.code_of(state)
                code_start, code_end = code.start, code.end
                is_inside = action != TOKEN and code_start <= start and end <= code_end
                if start < code_end and code_start < end and not is_inside:
                    return False
        return True

    def _run(self) -> bool:
        states = self.states
        count: i32 = len(states)
        index: i32 = 1
        budget: i32 = MOST_STEPS
        self.choice = UNSET
        while index < count:
            state = states[index]
            is_going = self._take(state, index)
            while not is_going:
                index = self.choice
                if index == UNSET:
                    return False
                state = states[index]
                state.cursor += 1
                is_going = self._choose(state, index)
            self.clock += 1
            state.stamp = self.clock
            index += 1
            budget -= 1
            if budget < 0:
                raise PatternError("the pattern can be laid over one list in too many ways: use fewer $$$ or repeats")
        return True

    def _take(self, state: StepState, index: i32) -> bool:
        """Runs one step for the first time, and returns whether it matched."""
        step = state.step
        action = step.action
        parent = self.states[step.parent]
        if action == LIST_VARIABLE or action == PICK_ITEM:
            self._list_choices(state, parent)
            return self._choose(state, index)
        if action == CLOSE_LIST:
            if not step.allows_other_items and self.states[step.previous].cursor != parent.count:
                return False
            if step.is_final:
                self.choice = parent.earlier_choice
            return True
        if step.previous != UNSET:
            cursor = self.states[step.previous].cursor
            if cursor >= parent.count:
                return False
            item, offset = item_of(parent.green, cursor * parent.step.stride)
            state.green = item
            state.position = parent.position + offset
            state.cursor = cursor + 1
        else:
            slot = step.slot
            child = parent.green.slot(slot)
            if child is None and step.other_slot != UNSET:
                slot = step.other_slot
                child = parent.green.slot(slot)
            position = parent.position + slot_offset(parent.green, slot)
            if action == OPEN_LIST:
                self._open(state, child, position)
                return True
            state.position = position
            if child is None:
                state.green = _ABSENT
                return step.may_lack or parent.green is _ABSENT
            state.green = child
        if action == NODE:
            return _fits(step, state.green)
        if action == TOKEN:
            return self._is_token(step, state.green, index)
        assert action == VARIABLE
        return has_text(state.green) and self._agrees(state)

    def _open(self, state: StepState, items: Green | None, position: i32) -> None:
        state.green = _ABSENT if items is None else items
        state.position = position
        state.count = 0 if items is None else (items.size() + state.step.stride - 1) // state.step.stride
        state.cursor = 0
        state.earlier_choice = self.choice

    def _list_choices(self, state: StepState, items: StepState) -> None:
        """Sets the range of cursors that a choice may try."""
        step = state.step
        state.earlier_choice = self.choice
        if step.action == PICK_ITEM:
            state.cursor = 0
            state.last_choice = items.count - 1
            return
        state.cursor = self.states[step.previous].cursor
        state.last_choice = items.count
        if step.fixed_after != UNSET:
            state.last_choice -= step.fixed_after
            state.cursor = max(state.cursor, state.last_choice)
        if step.same_as != UNSET:
            first = self.states[step.same_as]
            end = self.states[step.previous].cursor + first.cursor - self.states[first.step.previous].cursor
            state.cursor = max(state.cursor, end)
            state.last_choice = min(state.last_choice, end)
        state.first_choice = state.cursor
        if step.depends_on != UNSET:
            if state.failed_stamp != self.states[step.depends_on].stamp:
                state.failed_stamp = self.states[step.depends_on].stamp
                state.failed_from = items.count + 1
            state.last_choice = min(state.last_choice, state.failed_from - 1)

    def _choose(self, state: StepState, index: i32) -> bool:
        """Goes on with the choice at the cursor or a later one, or gives this step's choices up."""
        while state.cursor <= state.last_choice:
            if self._is_unpicked(state) if state.step.action == PICK_ITEM else self._agrees(state):
                self.choice = index
                return True
            state.cursor += 1
        state.failed_from = min(state.failed_from, state.first_choice)
        self.choice = state.earlier_choice
        return False

    def _is_unpicked(self, state: StepState) -> bool:
        """Whether no earlier step has picked the item at the cursor."""
        earlier = state.step.previous
        while earlier != UNSET:
            if self.states[earlier].cursor == state.cursor:
                return False
            earlier = self.states[earlier].step.previous
        return True

    def _agrees(self, state: StepState) -> bool:
        """Whether a variable has captured the same code as at its first use."""
        if state.step.same_as == UNSET:
            return True
        first = self.states[state.step.same_as]
        if state.step.action == VARIABLE:
            return are_equivalent([first.green], [state.green])
        return are_equivalent(greens_in(self.code_of(first)), greens_in(self.code_of(state)))

    def _is_token(self, step: Step, green: Green, index: i32) -> bool:
        if not _fits(step, green) or green.flags & IS_MISSING or not isinstance(green, Token):
            return False
        if step.text and not spells(green, step.text):
            return False
        if step.joins_previous:
            index -= 1
            while self.states[index].step.action != TOKEN:
                index -= 1
            before = self.states[index].green
            if isinstance(before, Token) and (before.detail is not None or green.detail is not None):
                return not _holds_stray_text(before.trailing() + green.leading())
        return True


def _holds_stray_text(trivia: tuple[Trivia, ...]) -> bool:
    for piece in trivia:
        if piece.kind == SKIPPED_TOKENS or piece.kind == k.CONFLICT_MARKER_TRIVIA:
            return True
    return False


def _fits(step: Step, green: Green) -> bool:
    """Whether the element has the step's kind, and nothing in the slots that must be empty."""
    if green.kind != step.kind and green.kind != step.other_kind and step.kind != UNSET:
        return False
    empty = step.empty_slots
    slot: i32 = 0
    while empty:
        if empty & 1 and green.slot(slot) is not None:
            return False
        empty >>= 1
        slot += 1
    return True


def _items(items: StepState, first: i32, end: i32) -> ItemRun:
    return ItemRun(items.green, items.position, first, end - first, items.step.stride)
