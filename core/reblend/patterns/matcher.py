# compiled
"""Runs a pattern's steps against one green node, going back to the last choice when a step fails.

Two things keep that polynomial. A list's choices are dropped at its end unless a variable from it is used again, and
a `$$$` remembers the lengths that failed. Variables that are used again can defeat both, so steps are counted too.
"""

from __future__ import annotations

from typing import Final, final

from mypy_extensions import i32

from reblend.green.edges import slot_offset
from reblend.green.elements import IS_MISSING, NO_KIND, SKIPPED_TOKENS, Green, Token, Trivia
from reblend.green.lists import index_holding
from reblend.languages.csharp.generated import kinds as k
from reblend.patterns.errors import PatternError
from reblend.patterns.pieces import Hit, Piece, are_equivalent, has_text, item_of, single, spells, unwrapped
from reblend.patterns.steps import CLOSE, HOLE, MANY, NODE, NOTHING, OPEN, PICK, TOKEN, Program, Step

MOST_STEPS: Final = 3_000_000
_ABSENT: Final = Token(NO_KIND, 0, 0, "", 0, 0, None)


@final
class Cell:
    """What one step found when it last ran."""

    def __init__(self, step: Step) -> None:
        self.step = step
        self.green: Green = _ABSENT
        self.position: i32 = 0
        self.count: i32 = 0  # Of a list's items.
        self.cursor: i32 = 0  # The index of the item that comes next.
        self.last_choice: i32 = 0
        self.first_choice: i32 = 0
        self.earlier_choice: i32 = NOTHING  # The choice to go back to from here.
        self.stamp: int = 0
        self.failed_from: i32 = 0  # No cursor from here on leads to a match,
        self.failed_stamp: int = -1  # while the step that this one depends on has this stamp.

    def is_absent(self) -> bool:
        return self.green is _ABSENT


@final
class Matcher:
    """Holds the state of a match, so each thread needs its own."""

    def __init__(self, program: Program) -> None:
        self.program = program
        self.cells = [Cell(step) for step in program.steps]
        self.capturing = [cell for cell in self.cells if cell.step.name and cell.step.same_as == NOTHING]
        self.clock: int = 0
        self.choice: i32 = NOTHING

    def matches(self, green: Green, position: i32) -> bool:
        root = self.cells[0]
        if root.step.action == NODE and not _fits(root.step, green):
            return False
        root.green = green
        root.position = position
        return has_text(green) and self._run()

    def open_run(self, holder: Green, position: i32) -> i32:
        """Starts on the list that a run may lie in, and gives the number of places where the run may start."""
        slot: i32 = self.program.run_slots[holder.kind]
        root = self.cells[0]
        self._open(root, holder.slot(slot), position + slot_offset(holder, slot))
        self.clock += 1
        root.stamp = self.clock
        if root.count < self.program.fewest_items:
            return 0
        return 1 if self.cells[1].step.action == MANY else root.count

    def index_at(self, offset: i32) -> i32:
        """The index of the item at an offset, in the list that `open_run` started on."""
        root = self.cells[0]
        return index_holding(root.green, offset - root.position) // root.step.stride

    def matches_run(self, first: i32) -> bool:
        self.cells[0].cursor = first
        return self._run()

    def hit(self) -> Hit:
        """The match that was just found."""
        root = self.cells[0]
        if root.step.action == OPEN:
            whole = _items(root, root.cursor, self.cells[self.cells[-1].step.previous].cursor)
        else:
            whole = single(root.green, root.position)
        captures: dict[str, Piece] = {}
        for cell in self.capturing:
            captures[cell.step.name] = self.piece(cell)
        return Hit(self.program, whole, captures)

    def piece(self, cell: Cell) -> Piece:
        if cell.step.action == MANY:
            return _items(self.cells[cell.step.parent], self.cells[cell.step.previous].cursor, cell.cursor)
        return single(unwrapped(cell.green), cell.position)

    def leaves_open(self, start: i32, end: i32) -> bool:
        """Whether a range of the match that was just found is free of the pattern's own tokens, and cuts no capture."""
        for cell in self.cells:
            action = cell.step.action
            if action == HOLE or action == MANY or (action == TOKEN and not cell.is_absent()):
                piece = self.piece(cell)
                is_inside = action != TOKEN and piece.start <= start and end <= piece.end
                if start < piece.end and piece.start < end and not is_inside:
                    return False
        return True

    def _run(self) -> bool:
        cells = self.cells
        count: i32 = len(cells)
        index: i32 = 1
        budget: i32 = MOST_STEPS
        self.choice = NOTHING
        while index < count:
            cell = cells[index]
            is_going = self._take(cell, index)
            while not is_going:
                index = self.choice
                if index == NOTHING:
                    return False
                cell = cells[index]
                cell.cursor += 1
                is_going = self._choose(cell, index)
            self.clock += 1
            cell.stamp = self.clock
            index += 1
            budget -= 1
            if budget < 0:
                raise PatternError("the pattern can be laid over one list in too many ways: use fewer $$$ or repeats")
        return True

    def _take(self, cell: Cell, index: i32) -> bool:
        step = cell.step
        action = step.action
        parent = self.cells[step.parent]
        if action == MANY or action == PICK:
            self._list_choices(cell, parent)
            return self._choose(cell, index)
        if action == CLOSE:
            if not step.is_loose and self.cells[step.previous].cursor != parent.count:
                return False
            if step.is_final:
                self.choice = parent.earlier_choice
            return True
        if step.previous != NOTHING:
            cursor = self.cells[step.previous].cursor
            if cursor >= parent.count:
                return False
            item, offset = item_of(parent.green, cursor * parent.step.stride)
            cell.green = item
            cell.position = parent.position + offset
            cell.cursor = cursor + 1
        else:
            slot = step.slot
            child = parent.green.slot(slot)
            if child is None and step.other_slot != NOTHING:
                slot = step.other_slot
                child = parent.green.slot(slot)
            position = parent.position + slot_offset(parent.green, slot)
            if action == OPEN:
                self._open(cell, child, position)
                return True
            cell.position = position
            if child is None:
                cell.green = _ABSENT
                return step.may_lack or parent.green is _ABSENT
            cell.green = child
        if action == NODE:
            return _fits(step, cell.green)
        if action == TOKEN:
            return self._is_token(step, cell.green, index)
        assert action == HOLE
        return has_text(cell.green) and self._agrees(cell)

    def _open(self, cell: Cell, items: Green | None, position: i32) -> None:
        cell.green = _ABSENT if items is None else items
        cell.position = position
        cell.count = 0 if items is None else (items.size() + cell.step.stride - 1) // cell.step.stride
        cell.cursor = 0
        cell.earlier_choice = self.choice

    def _list_choices(self, cell: Cell, items: Cell) -> None:
        step = cell.step
        cell.earlier_choice = self.choice
        if step.action == PICK:
            cell.cursor = 0
            cell.last_choice = items.count - 1
            return
        cell.cursor = self.cells[step.previous].cursor
        cell.last_choice = items.count
        if step.fixed_after != NOTHING:
            cell.last_choice -= step.fixed_after
            cell.cursor = max(cell.cursor, cell.last_choice)
        if step.same_as != NOTHING:
            first = self.cells[step.same_as]
            end = self.cells[step.previous].cursor + first.cursor - self.cells[first.step.previous].cursor
            cell.cursor = max(cell.cursor, end)
            cell.last_choice = min(cell.last_choice, end)
        cell.first_choice = cell.cursor
        if step.depends_on != NOTHING:
            if cell.failed_stamp != self.cells[step.depends_on].stamp:
                cell.failed_stamp = self.cells[step.depends_on].stamp
                cell.failed_from = items.count + 1
            cell.last_choice = min(cell.last_choice, cell.failed_from - 1)

    def _choose(self, cell: Cell, index: i32) -> bool:
        """Goes on with the choice at the cursor or a later one, or gives this step's choices up."""
        while cell.cursor <= cell.last_choice:
            if self._is_unpicked(cell) if cell.step.action == PICK else self._agrees(cell):
                self.choice = index
                return True
            cell.cursor += 1
        cell.failed_from = min(cell.failed_from, cell.first_choice)
        self.choice = cell.earlier_choice
        return False

    def _is_unpicked(self, cell: Cell) -> bool:
        earlier = cell.step.previous
        while earlier != NOTHING:
            if self.cells[earlier].cursor == cell.cursor:
                return False
            earlier = self.cells[earlier].step.previous
        return True

    def _agrees(self, cell: Cell) -> bool:
        if cell.step.same_as == NOTHING:
            return True
        first = self.cells[cell.step.same_as]
        if cell.step.action == HOLE:
            return are_equivalent([first.green], [cell.green])
        return are_equivalent(self.piece(first).greens(), self.piece(cell).greens())

    def _is_token(self, step: Step, green: Green, index: i32) -> bool:
        if not _fits(step, green) or green.flags & IS_MISSING or not isinstance(green, Token):
            return False
        if step.text and not spells(green, step.text):
            return False
        if step.joins_previous:
            index -= 1
            while self.cells[index].step.action != TOKEN:
                index -= 1
            before = self.cells[index].green
            if isinstance(before, Token) and (before.detail is not None or green.detail is not None):
                return not _holds_stray_text(before.trailing() + green.leading())
        return True


def _holds_stray_text(trivia: tuple[Trivia, ...]) -> bool:
    for piece in trivia:
        if piece.kind == SKIPPED_TOKENS or piece.kind == k.CONFLICT_MARKER_TRIVIA:
            return True
    return False


def _fits(step: Step, green: Green) -> bool:
    if green.kind != step.kind and green.kind != step.other_kind and step.kind != NOTHING:
        return False
    empty = step.empty_slots
    slot: i32 = 0
    while empty:
        if empty & 1 and green.slot(slot) is not None:
            return False
        empty >>= 1
        slot += 1
    return True


def _items(items: Cell, first: i32, end: i32) -> Piece:
    return Piece(items.green, items.position, first, end - first, items.step.stride, True)
