# compiled
"""Which statements control can reach (C# standard 13.2).

A statement's *end point* is the place right after it. That of `throw e;` is unreachable, and so is that of
`while (true) { }`, unless a reachable `break` leaves the loop. Only constant expressions have a value here.

A jump is *pending* from where it stands until the walk gets back to the statement that it leads to or leaves. A jump
backwards may make more code reachable, and then the walk is repeated.
"""

from __future__ import annotations

from typing import final

from mypy_extensions import i32

from reblend.languages.csharp.generated import kinds as k
from reblend.semantics.nodes import fields as f
from reblend.semantics.nodes.csharp_node import CSharpNode


def end_point_is_reachable(body: CSharpNode, constants: dict[int, int]) -> bool:
    """`constants` has the value of each constant condition, switch operand and case, by `CSharpNode.key`."""
    walk = _ReachabilityWalk(constants)
    while True:
        known = len(walk.jumped_to)
        is_reachable = walk.statement(body, True)
        if len(walk.jumped_to) == known:
            return is_reachable


@final
class _ReachabilityWalk:
    """Each method is told whether a statement is reachable, and returns whether its end point is."""

    def __init__(self, constants: dict[int, int]) -> None:
        self.constants = constants
        self.pending: list[CSharpNode] = []
        self.jumped_to: set[int] = set()  # The labeled statements and switch sections that a reachable `goto` names.

    def statement(self, node: CSharpNode, is_reachable: bool) -> bool:
        labels: list[str] = []
        while node.kind == k.LABELED_STATEMENT:
            is_reachable = is_reachable or node.key() in self.jumped_to
            labels.append(node.name())
            node = node.child(f.STATEMENT)
        if not is_reachable:
            return False  # No jump leads into a statement from outside.
        kind = node.kind
        if kind in (k.RETURN_STATEMENT, k.THROW_STATEMENT, k.YIELD_BREAK_STATEMENT):
            return False
        if node.has(f.GOTO_KEYWORD) or kind == k.BREAK_STATEMENT or kind == k.CONTINUE_STATEMENT:
            self.pending.append(node)
            return False
        if kind == k.BLOCK:
            statements = node.items(f.STATEMENTS)
            return self._sequence(statements, _labels_among(statements), True)
        if kind == k.IF_STATEMENT:
            return self._if(node)
        if kind == k.SWITCH_STATEMENT:
            return self._switch(node, labels)
        if kind == k.TRY_STATEMENT:
            return self._try(node)
        if kind in (k.WHILE_STATEMENT, k.DO_STATEMENT, k.FOR_STATEMENT) or node.has(f.FOR_EACH_KEYWORD):
            return self._loop(node, labels)
        inner = node.child(f.BLOCK if node.has(f.BLOCK) else f.STATEMENT)  # Of `using`, `lock`, `checked` and the like.
        return self.statement(inner, True) if inner.kind else True

    def _may_be(self, condition: CSharpNode, value: int) -> bool:
        return self.constants.get(condition.key(), value) == value

    def _take(self, first: int, kind: i32, labels: list[str]) -> bool:
        """Removes the `break` or `continue` statements for a loop or switch, and returns whether there were any."""
        inner, names = self.pending[first:], ["", *labels]
        others = [each for each in inner if each.kind != kind or each.child(f.NAME).name() not in names]
        self.pending[first:] = others
        return len(others) < len(inner)

    def _sequence(self, statements: list[CSharpNode], labels: dict[str, int], is_reachable: bool) -> bool:
        for statement in statements:
            first = len(self.pending)
            is_reachable = self.statement(statement, is_reachable)
            if labels:
                inner = self.pending[first:]
                self.pending[first:] = [each for each in inner if _label_in(each) not in labels]
                self.jumped_to.update([labels[_label_in(each)] for each in inner if _label_in(each) in labels])
        return is_reachable

    def _if(self, node: CSharpNode) -> bool:
        can_end, is_reachable = False, True
        while node.kind == k.IF_STATEMENT:
            condition = node.child(f.CONDITION)
            can_end = self.statement(node.child(f.STATEMENT), is_reachable and self._may_be(condition, 1)) or can_end
            is_reachable = is_reachable and self._may_be(condition, 0)
            node = node.child(f.ELSE).child(f.STATEMENT)
        return self.statement(node, is_reachable) or can_end

    def _loop(self, node: CSharpNode, labels: list[str]) -> bool:
        first, condition, is_do = len(self.pending), node.child(f.CONDITION), node.kind == k.DO_STATEMENT
        body_ends = self.statement(node.child(f.STATEMENT), is_do or self._may_be(condition, 1))
        is_tested = self._take(first, k.CONTINUE_STATEMENT, labels) or body_ends or not is_do
        may_stop = self._may_be(condition, 0) if condition.kind else node.kind != k.FOR_STATEMENT
        return self._take(first, k.BREAK_STATEMENT, labels) or (is_tested and may_stop)

    def _try(self, node: CSharpNode) -> bool:
        first, can_end = len(self.pending), False
        for part in [node, *node.items(f.CATCHES)]:
            can_end = self.statement(part.child(f.BLOCK), True) or can_end
        if self.statement(node.child(f.FINALLY).child(f.BLOCK), True):
            return can_end
        del self.pending[first:]  # No jump gets past the `finally`.
        return False

    def _switch(self, node: CSharpNode, labels: list[str]) -> bool:
        sections = node.items(f.SECTIONS)
        entered, is_exhaustive = self._entered_sections(node.child(f.EXPRESSION), sections)
        inner_labels = _labels_among([each for section in sections for each in section.items(f.STATEMENTS)])
        first, can_end = len(self.pending), not is_exhaustive
        for section in sections:
            is_entered = section.key() in entered or section.key() in self.jumped_to
            can_end = self._sequence(section.items(f.STATEMENTS), inner_labels, is_entered) or can_end
        inner = self.pending[first:]
        del self.pending[first:]
        for jump in inner:
            if jump.kind == k.GOTO_CASE_STATEMENT or jump.kind == k.GOTO_DEFAULT_STATEMENT:
                self.jumped_to.update([each.key() for each in sections if self._may_lead_to(jump, each)])
            else:
                self.pending.append(jump)
        return self._take(first, k.BREAK_STATEMENT, labels) or can_end

    def _entered_sections(self, operand: CSharpNode, sections: list[CSharpNode]) -> tuple[set[int], bool]:
        """The sections that the operand may select, and whether it must select one."""
        value = self.constants.get(operand.key())
        entered: set[int] = set()
        defaults: set[int] = set()
        truth_values: set[int] = set()
        for section in sections:
            for label in section.items(f.LABELS):
                guard, written = label.child(f.WHEN_CLAUSE).child(f.CONDITION), label.child(f.VALUE)
                case = self.constants.get(written.key())
                if label.kind == k.DEFAULT_SWITCH_LABEL:
                    defaults.add(section.key())
                elif (value is None or case is None or case == value) and self._may_be(guard, 1):
                    entered.add(section.key())
                    if written.kind == k.TRUE_LITERAL_EXPRESSION or written.kind == k.FALSE_LITERAL_EXPRESSION:
                        truth_values.add(written.kind)
                    always_matches = label.kind_of(f.PATTERN) == k.VAR_PATTERN or (value is not None and case == value)
                    if always_matches and not (guard.kind and self._may_be(guard, 0)):
                        return entered, True
        return entered | defaults, bool(defaults) or len(truth_values) == 2

    def _may_lead_to(self, jump: CSharpNode, section: CSharpNode) -> bool:
        wanted = self.constants.get(jump.child(f.EXPRESSION).key())
        for label in section.items(f.LABELS):
            if label.kind == k.DEFAULT_SWITCH_LABEL or jump.kind == k.GOTO_DEFAULT_STATEMENT:
                if label.kind == k.DEFAULT_SWITCH_LABEL and jump.kind == k.GOTO_DEFAULT_STATEMENT:
                    return True
            elif wanted is None or self._may_be(label.child(f.VALUE), wanted):
                return True
        return False


def _label_in(jump: CSharpNode) -> str:
    return jump.child(f.EXPRESSION).name() if jump.kind == k.GOTO_STATEMENT else ""


def _labels_among(statements: list[CSharpNode]) -> dict[str, int]:
    """The key of each labeled statement, by its label."""
    labels: dict[str, int] = {}
    for statement in statements:
        while statement.kind == k.LABELED_STATEMENT:
            labels[statement.name()] = statement.key()
            statement = statement.child(f.STATEMENT)
    return labels
