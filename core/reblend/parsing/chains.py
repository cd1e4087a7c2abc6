# compiled
"""Reuse within long chains, such as sums, fluent calls and `else if` ladders, which a grammar parses in a loop.

From its `LONG`th link on, each node on a chain's spine has a record, with a tag for the loop that made it. The part of
the chain below an edit is taken whole, and the links above the edit are strung on to it without being parsed.

Where chains start at one token, the outer must have the lower tag.
"""

from __future__ import annotations

from typing import Final, final

from mypy_extensions import i32

from reblend.green.elements import INHERITED, LOOKAHEAD_MASK, Green
from reblend.green.factory import node5, with_record
from reblend.parsing.blender import Blender
from reblend.parsing.items import request_for, take_on_record
from reblend.parsing.parser import Parser
from reblend.parsing.records import Request, covering, lookahead_flags, tag_of, terms_of

LONG: Final = 16


def _is_near_chain(blender: Blender) -> bool:
    return blender.last.cursor.has_met_chain


def _bound(p: Parser, blender: Blender, request: Request) -> None:
    donor = blender.last
    state = blender.state_at(p.tokens, p.index)
    other_state_from = blender.bound(donor, donor.stretch_for(p.position), request, state)
    if other_state_from >= 0:
        request.stop_at(other_state_from)


def _old_offset(p: Parser, blender: Blender) -> i32:
    """Where the current token lay in the old text, or -1."""
    stretch = blender.last.stretch_for(p.position)
    return p.position - stretch.shift if p.position - stretch.shift >= stretch.start else -1


def _spine_at(blender: Blender, offset: i32, terms: i32) -> Green | None:
    """The largest node with these terms that starts at `offset`."""
    cursor = blender.last.cursor
    cursor.rise_above(offset)
    untagged: i32 = 0
    while untagged < 2 * LONG:
        child = cursor.child_holding(offset)
        if child is None or not cursor.can_enter(child):
            break
        if cursor.frame.child_start == offset:
            if child.key == terms:
                return child
            if tag_of(child.key) >= tag_of(terms):
                break
            if child.key >= 0:
                untagged += 1
        cursor.enter(child)
    return None


def _take(p: Parser, blender: Blender, parts: list[Green], width: i32) -> None:
    p.reach = max(p.reach, p.seen_end())
    p.doubts += 1
    blender.forget(p.tokens, p.index, p.position)
    blender.stand_in(blender.last, p.tokens, parts, width)
    p.pass_reused(width)


# Chains that nest to the left. The rest of the chain is each node's first child, and a link is the other children.


def old_start(p: Parser, tag: i32) -> Green | None:
    """The longest old chain of this loop that starts here and can be taken. The loop goes on from its end."""
    blender = p.blender
    if blender is None or not _is_near_chain(blender):
        return None
    offset, request = _old_offset(p, blender), request_for(p, tag)
    node = None if offset < 0 else _spine_at(blender, offset, request.terms)
    if node is not None:
        _bound(p, blender, request)
    while node is not None and node.key == request.terms:
        if not request.refusal(node.flags, node.key, offset + node.width):
            take_on_record(p, node.flags, p.position + node.width)
            _take(p, blender, [node], node.width)
            return node
        node = node.slot(0)
    return None


def links_in(start: Green, tag: i32) -> i32:
    """The count that a loop begins with."""
    return LONG if start.key < 0 and tag_of(start.key) == tag else 0


def with_old_links(p: Parser, fresh: Green, tag: i32, may_go_on: bool = True) -> Green:
    """Records a long chain that has just gained a link, and adds the old links that follow here."""
    chain = with_record(fresh, covering(fresh.flags, p.record()), terms_of(tag, p.terminators))
    blender = p.blender
    if blender is None or not may_go_on or not _is_near_chain(blender):
        return chain
    offset = _old_offset(p, blender)
    if offset <= 0:
        return chain
    cursor = blender.last.cursor
    cursor.rise_above(offset)
    while (child := cursor.child_holding(offset)) is not None and cursor.frame.child_start < offset:
        if not cursor.can_enter(child):
            return chain
        cursor.enter(child)
    frame = cursor.frame
    first = frame.node.slot(0)
    if frame.node.key != chain.key or first is None or frame.start + first.width != offset:
        return chain
    request = request_for(p, tag)
    _bound(p, blender, request)
    parts: list[Green] = []
    known, record, seen = chain.width, chain.flags, p.seen_end()
    while True:
        old = frame.node
        b, c, d, e = old.slot(1), old.slot(2), old.slot(3), old.slot(4)
        flags = (old.flags & ~INHERITED) | _inherited(b) | _inherited(c) | _inherited(d) | _inherited(e)
        if request.refusal(flags, old.key, frame.start + old.width):
            break
        _add(parts, b, c, d, e)
        longer = node5(old.kind, flags, chain, b, c, d, e)
        end = p.position + longer.width - known
        record = covering(record & ~LOOKAHEAD_MASK, lookahead_flags(seen - end) if seen > end else 0)
        chain = with_record(longer, covering(longer.flags, record), old.key)
        take_on_record(p, flags, end)
        p.nodes_created += 1
        outer = frame.parent
        if outer is None or outer.index > 0 or outer.node.key != old.key:
            break
        frame = outer
    if parts:
        _take(p, blender, parts, chain.width - known)
    return chain


def _inherited(child: Green | None) -> i32:
    return 0 if child is None else child.flags & INHERITED


def _add(parts: list[Green], b: Green | None, c: Green | None, d: Green | None, e: Green | None) -> None:
    if b is not None:
        parts.append(b)
    if c is not None:
        parts.append(c)
    if d is not None:
        parts.append(d)
    if e is not None:
        parts.append(e)


@final
class RightChain:
    """The long part of a chain that nests to the right, whose loop pushes each link's children and then folds them.

    The rest of the chain lies `levels` down, through last children.
    """

    def __init__(self, p: Parser, tag: i32, levels: i32) -> None:
        self.p = p
        self.tag = tag
        self.levels = levels
        self.base = p.top
        self.record: i32 = 0  # It covers every link.

    def old_rest(self) -> Green | None:
        """Called before each link. Pushes the old links that lie here, and returns all the rest if it can be taken."""
        p, blender = self.p, self.p.blender
        self.record = covering(self.record, p.record())
        if blender is None or not _is_near_chain(blender):
            return None
        offset, request = _old_offset(p, blender), request_for(p, self.tag)
        node = None if offset < 0 else _spine_at(blender, offset, request.terms)
        if node is None:
            return None
        _bound(p, blender, request)
        base, end = p.top, offset
        rest: Green | None = None
        while node.key == request.terms and rest is None:
            flags, top = node.flags, p.top
            if not request.refusal(flags, node.key, end + node.width):
                rest = node
                end += node.width
            else:
                following = self._push_link(node)
                flags &= ~INHERITED
                for index in range(top, p.top):
                    flags |= p.stack[index].flags & INHERITED
                if request.refusal(flags, node.key, end + node.width - following.width):
                    p.top = top
                    break
                end += node.width - following.width
                node = following
            self.record = covering(self.record, flags)
            take_on_record(p, flags, p.position + end - offset)
        if end > offset:
            parts = p.stack[base : p.top]
            _take(p, blender, parts if rest is None else [*parts, rest], end - offset)
        return rest

    def _push_link(self, node: Green) -> Green:
        for _ in range(self.levels):
            last = node.slot_count() - 1
            for index in range(last):
                child = node.slot(index)
                if child is not None:
                    self.p.push(child)
            child = node.slot(last)
            assert child is not None
            node = child
        return node

    def recorded(self, fresh: Green) -> Green:
        """Called for each node of the fold, once its link is off the stack."""
        p = self.p
        if p.top < self.base:
            return fresh
        flags = covering(covering(fresh.flags, self.record), p.record())
        return with_record(fresh, flags, terms_of(self.tag, p.terminators))
