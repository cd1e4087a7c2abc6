# compiled
"""The loops that parse lists, with reuse of old items and error recovery.

A *rule* object tells a loop how its items start and how the list ends. Skipped tokens become trivia of the item before
them. So that this works before the first item too, a caller pushes the token that opens the list, calls a loop, and
pops that token again. `bracketed` shows the pattern.
"""

from __future__ import annotations

from mypy_extensions import i32

from reblend.green.elements import END_OF_FILE, NO_KIND, Green
from reblend.parsing.items import ItemRule, mark_skipped_reusable, recorded_item, reusable_separator, reuse_items
from reblend.parsing.parser import Parser


class ListRule(ItemRule):
    """The rule for a list without separators, which ends at a token of the kind `close`."""

    def __init__(self, close: i32, field_ids: frozenset[int] | None = None) -> None:
        super().__init__(field_ids)
        self.close = close

    def ends(self, p: Parser) -> bool:
        """Whether the list ends here. It may look at two tokens."""
        return p.kind == self.close or p.kind == END_OF_FILE

    def gives_up(self, p: Parser) -> bool:
        """Whether to stop skipping here, besides at the list's end and at terminators."""
        return False

    def resumes(self, p: Parser) -> bool:
        """Whether the list can go on at this token, so that skipping stops."""
        return self.starts(p)

    def recover(self, p: Parser) -> bool:
        """Deals with a token that starts no item in a sequence, and tells whether the list goes on."""
        return skip_to_item(p, self, self.close)


class SeparatedRule(ListRule):
    """The rule for a list with a separator between its items, such as arguments."""

    def __init__(
        self,
        separator: i32,
        close: i32,
        item_start: i32,
        field_ids: frozenset[int] | None = None,
        allows_trailing: bool = False,
        needs_one: bool = False,
        mistaken_separator: i32 = NO_KIND,
    ) -> None:
        super().__init__(close, field_ids)
        self.separator = separator
        self.item_start = item_start  # The kind to report as expected where an item should start.
        self.allows_trailing = allows_trailing
        self.needs_one = needs_one
        self.mistaken_separator = mistaken_separator  # Accepted as a separator, with an error.

    def ends(self, p: Parser) -> bool:
        return p.kind == self.close

    def resumes(self, p: Parser) -> bool:
        return p.kind == self.separator or self.starts(p)

    def take_mistaken_separator(self, p: Parser) -> Green:
        return p.advance_instead_of(self.separator)


def skip_to_item(p: Parser, rule: ListRule, expected: i32) -> bool:
    """Skips what fits nowhere, and tells whether the list goes on."""
    skipped: list[Green] = []
    goes_on = True
    while not rule.resumes(p):
        if rule.ends(p) or rule.gives_up(p) or p.at_terminator():
            goes_on = False
            break
        skipped.append(p.advance() if skipped else p.advance_instead_of(expected))
    p.skip_onto_last(skipped)
    return goes_on and bool(skipped)


def sequence(p: Parser, rule: ListRule) -> Green | None:
    """Parses a list without separators. Returns None if it is empty."""
    base = p.top
    push_sequence(p, rule)
    return p.pop_list(base)


def push_sequence(p: Parser, rule: ListRule) -> None:
    """Like `sequence`, but leaves the items on the parser's stack."""
    base = p.top
    while not rule.ends(p):
        if p.blender is not None and reuse_items(p, rule):
            continue
        start = p.position
        item = recorded_item(p, rule, False)
        if item is not None:
            p.push(item)
            if p.position == start:
                break
        elif not rule.recover(p):
            break
        elif p.top > base:
            mark_skipped_reusable(p, rule)


def separated(p: Parser, rule: SeparatedRule) -> Green | None:
    """Parses a list in which items and separators alternate. Returns None if it is empty."""
    base = p.top
    required = rule.needs_one
    while required or not rule.ends(p):
        start = p.position
        reused = reuse_items(p, rule) if p.blender is not None else 0
        if reused == 0:
            item = recorded_item(p, rule, required or p.kind == rule.separator or p.kind == rule.mistaken_separator)
            if item is None:
                if skip_to_item(p, rule, rule.item_start):
                    continue
                break
            p.push(item)
        ends_in_separator = reused > 0 and reused & 1 == 0  # The count includes separators.
        if not ends_in_separator and not _separator(p, rule, start):
            break
        required = not rule.allows_trailing
    return p.pop_list(base)


def _separator(p: Parser, rule: SeparatedRule, item_start: i32) -> bool:
    """Pushes the separator after an item, a missing one if need be, or tells that the list is over."""
    while p.kind != rule.separator:
        if rule.ends(p):
            return False
        if p.kind == rule.mistaken_separator:
            p.push(reusable_separator(rule.take_mistaken_separator(p)))
            return True
        if rule.starts(p):
            if p.position == item_start:
                return False
            p.push(reusable_separator(p.missing(rule.separator)))
            return True
        if not skip_to_item(p, rule, rule.separator):
            return False
        mark_skipped_reusable(p, rule)
    p.push(p.advance())
    return True


def bracketed(p: Parser, kind: i32, opening: i32, rule: SeparatedRule) -> Green:
    """A node of an opening token, a separated list and a closing token."""
    p.push(p.expect(opening))
    items = separated(p, rule)
    return p.node(kind, p.pop(), items, p.expect(rule.close))
