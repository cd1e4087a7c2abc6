# compiled
"""The items of lists: parsing one and giving it a reuse record (see `records.py`), and reusing a run of old ones."""

from __future__ import annotations

from mypy_extensions import i32

from reblend.green.edges import last_lexed
from reblend.green.elements import CONTEXT_MASK, GAP_MASK, HAS_PROBLEMS, IS_TOKEN, NO_KIND, UNREUSABLE, Green, Token
from reblend.green.factory import copied, with_record
from reblend.green.lists import first_item
from reblend.parsing.old_trees import UNBOUNDED
from reblend.parsing.parser import Parser
from reblend.parsing.records import (
    NESTING_LIMIT,
    ReuseRequest,
    gap_flags,
    make_reuse_key,
    merged_record,
    recorded_lookahead,
    recorded_nesting,
)


class ItemRule:
    """How to parse the items of one kind of list.

    `field_ids` names the fields whose old items may be reused in this list, or is None for no reuse. An item must
    follow from its tokens, `Parser.context` and `Parser.at_terminator` alone. Rules that share fields have different
    tags, and add 1 to `Parser.key_dependencies` wherever one parses differently from another.
    """

    def __init__(self, field_ids: frozenset[int] | None = None) -> None:
        self.field_ids = field_ids
        self.tag: i32 = 0

    def starts(self, p: Parser) -> bool:
        """Whether an item starts at the current token."""
        raise NotImplementedError

    def item(self, p: Parser) -> Green | None:
        """Parses one item, or consumes nothing and returns None."""
        raise NotImplementedError


def recorded_item(p: Parser, rule: ItemRule, required: bool) -> Green | None:
    """Parses an item, if one starts here or is required, and records on it what its parse depended on."""
    if rule.field_ids is None:
        return rule.item(p) if required or rule.starts(p) else None
    start, farthest, lookahead_end, deepest, key_dependencies, first_gap = (
        p.position,
        p.farthest,
        p.lookahead_end,
        p.deepest,
        p.key_dependencies,
        p.first_gap,
    )
    p.farthest, p.lookahead_end, p.deepest, p.first_gap = p.index, 0, p.depth, UNBOUNDED
    first = p.index
    starts = rule.starts(p)
    item = rule.item(p) if starts or required else None
    if item is not None:
        flags = merged_record(item.flags & ~(CONTEXT_MASK | GAP_MASK), p.record()) | p.context
        if not starts:
            flags |= UNREUSABLE
        elif flags & (HAS_PROBLEMS | UNREUSABLE):
            # An item with errors is reusable only if the next item would see the same trivia before it.
            stands_alone = item.width > 0 and last_lexed(item).trail == _last_trail(p)
            flags = flags & ~UNREUSABLE if stands_alone else flags | UNREUSABLE
        if p.first_gap <= start:
            flags |= gap_flags(p.line_ending_before(first))
        reuse_key: i32 = 0 if p.key_dependencies == key_dependencies else make_reuse_key(rule.tag, p.terminators)
        if flags != item.flags or reuse_key != min(item.key, 0):
            item = with_record(item, flags, reuse_key)
    p.farthest = max(p.farthest, farthest)
    p.lookahead_end = max(p.lookahead_end, lookahead_end)
    p.deepest = max(p.deepest, deepest)
    p.first_gap = min(p.first_gap, first_gap)
    return item


def _last_trail(p: Parser) -> i32:
    previous = p.token_before(p.index)
    return 0 if previous is None else previous.trail


def mark_skipped_reusable(p: Parser, rule: ItemRule) -> None:
    """Lets the list's last item be reused together with the tokens that were just skipped after it.

    Call it only if the list goes on after those tokens as it would after the item alone.
    """
    waiting = p.skipped
    if rule.field_ids is not None and waiting is not None and waiting.slot == p.top - 1:
        waiting.record, waiting.reuse_key, waiting.trail = (
            p.record(),
            make_reuse_key(rule.tag, p.terminators),
            _last_trail(p),
        )


def reusable_separator(made: Green) -> Green:
    """A copy of a separator that error recovery made, which may be reused along with the items around it."""
    assert isinstance(made, Token)
    return copied(made, made.kind, made.flags & ~UNREUSABLE)


def request_for(p: Parser, tag: i32, refused_flags: i32 = 0) -> ReuseRequest:
    """A request for an old node that the rule or chain with this tag made, and that fits the parser's state."""
    return ReuseRequest(p.context, make_reuse_key(tag, p.terminators), refused_flags, NESTING_LIMIT - p.depth)


def inherit_record(p: Parser, flags: i32, end: i32) -> None:
    """Adds the lookahead and nesting of a reused node, which ends at `end`, to those of the item being parsed."""
    p.lookahead_end = max(p.lookahead_end, end + recorded_lookahead(flags))
    p.deepest = max(p.deepest, p.depth + recorded_nesting(flags))


def reuse_items(p: Parser, rule: ItemRule, refused_flags: i32 = 0, refused_first: i32 = NO_KIND) -> i32:
    """Pushes the reusable old items that start here, and returns their number, separators included.

    The run has no item with any of `refused_flags`, and does not start with the kind `refused_first`.
    """
    blender, field_ids = p.blender, rule.field_ids
    if blender is None or field_ids is None or not blender.is_worth_asking(p.position):
        return 0
    seen = p.seen_end()  # The tokens ahead are withdrawn if the run is taken.
    request = request_for(p, rule.tag, refused_flags)
    request.refused_first, request.gap = refused_first, gap_flags(p.line_ending_before(p.index))
    run = blender.take_run(p.tokens, p.index, p.position, field_ids, request)
    if run is None:
        return 0
    if first_item(run[0]).flags & GAP_MASK:
        p.first_gap = min(p.first_gap, p.position)
    p.lookahead_end = max(p.lookahead_end, seen)
    count: i32 = 0
    width: i32 = 0
    for part in run:
        p.push(part)
        count += part.size()
        width += part.width
        if not part.flags & IS_TOKEN:
            inherit_record(p, part.flags, p.position + width)
            if part.key < 0:
                p.key_dependencies += 1
    p.pass_reused(width)
    return count
