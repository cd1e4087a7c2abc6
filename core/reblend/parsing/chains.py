# compiled
"""Reuse within long chains, such as sums, fluent calls and `else if` ladders, which a grammar parses in a loop.

A *chain* nests as deeply as it is long: `a + b + c` is `(a + b) + c`. Its *spine* is the path of nested nodes, and a
*link* is what one of them adds, here `+ c`. Links are not list items, so `items.py` cannot reuse them.

From the `LONG_CHAIN`th link on, each node of the spine gets a reuse record, whose *tag* names the loop that made it. In
a reparse, the part of the chain that lies below the edit in the tree is taken whole. Each link above the edit is copied
on top of that, without being parsed.

Where several chains start at one token, the outer one must have the lower tag.

Terms from the other modules:

- A node's *reuse key* is its tag and the terminators that were open. It is in `Green.key`, and is negative.
- A *request* is the parser's present state, which an old node's record must fit. Its `refusal` is empty if it does.
- `blender.last` is the tree before this edit, and its *cursor* is a path from its root to one node.
- `p.top` is the height of the parser's stack, where children wait for their parent to be built.
"""

from __future__ import annotations

from typing import Final, final

from mypy_extensions import i32

from reblend.green.elements import CHANGES_LEXER_STATE, INHERITED, NESTING_MASK, Green
from reblend.green.factory import slots_of, with_child, with_record
from reblend.parsing.blender import Blender
from reblend.parsing.items import inherit_record, request_for
from reblend.parsing.parser import Parser
from reblend.parsing.records import ReuseRequest, lookahead_flags, make_reuse_key, merged_record, tag_of

LONG_CHAIN: Final = 16


def _is_near_chain(p: Parser, blender: Blender) -> bool:
    """Whether to look for an old chain at all. Most files have no long one."""
    return blender.last.cursor.has_met_chain and blender.is_worth_asking(p.position)


def _limit_request(p: Parser, blender: Blender, request: ReuseRequest) -> None:
    """Ends what the request may take at the next change, or at a directive that was lexed in another state."""
    old_tree = blender.last
    state = blender.state_at(p.tokens, p.index)
    other_state_from = blender.limit_request(old_tree, old_tree.range_for(p.position), request, state)
    if other_state_from >= 0:
        request.stop_at(other_state_from)


def _old_offset(p: Parser, blender: Blender) -> i32:
    """Where the current token lay in the old text, or -1."""
    unchanged = blender.last.range_for(p.position)
    return p.position - unchanged.shift if p.position - unchanged.shift >= unchanged.start else -1


def _spine_at(blender: Blender, offset: i32, reuse_key: i32) -> Green | None:
    """The largest old node with this reuse key that starts at `offset`, or None."""
    cursor = blender.last.cursor
    cursor.rise_above(offset)
    outer: i32 = 0
    while outer < 3 * LONG_CHAIN:
        child = cursor.child_holding(offset)
        if child is None or not cursor.can_enter(child):
            break
        if cursor.frame.child_start == offset:
            if child.key == reuse_key:
                return child
            if tag_of(child.key) >= tag_of(reuse_key):
                break
            outer += 1
        if cursor.is_too_deep(child):
            break
        cursor.enter(child)
    return None


def _take(p: Parser, blender: Blender, parts: list[Green], width: i32) -> None:
    """Steps the parser over `width` characters of reused links. `parts` are what their placeholder needs."""
    p.lookahead_end = max(p.lookahead_end, p.seen_end())
    p.key_dependencies += 1  # Notes that this parse depended on the open terminators.
    blender.withdraw_tokens(p.tokens, p.index, p.position)
    blender.add_placeholder(blender.last, p.tokens, parts, width)
    p.pass_reused(width)


# Chains that nest to the left. The rest of the chain is each node's first child, and a link is the other children.


def reuse_chain_start(p: Parser, tag: i32) -> Green | None:
    """The longest reusable old chain with this tag that starts here, or None. The loop goes on from its end."""
    blender = p.blender
    if blender is None or not _is_near_chain(p, blender):
        return None
    offset, request = _old_offset(p, blender), request_for(p, tag)
    node = None if offset < 0 else _spine_at(blender, offset, request.reuse_key)
    if node is not None:
        _limit_request(p, blender, request)
    while node is not None and node.key == request.reuse_key:
        if not request.refusal(node.flags, node.key, offset + node.width):
            inherit_record(p, node.flags, p.position + node.width)
            _take(p, blender, [node], node.width)
            return node
        node = node.slot(0)
    return None


def initial_link_count(start: Green, tag: i32) -> i32:
    """The count of links that a loop begins with: `LONG_CHAIN` if `start` is a reused chain, and otherwise 0."""
    return LONG_CHAIN if start.key < 0 and tag_of(start.key) == tag else 0


def with_old_links(p: Parser, fresh: Green, tag: i32, may_go_on: bool = True) -> Green:
    """Gives a reuse record to a chain that has just gained a link, and adds the old links that follow here."""
    chain = with_record(fresh, merged_record(fresh.flags, p.record()), make_reuse_key(tag, p.terminators))
    blender = p.blender
    if blender is None or not may_go_on or not _is_near_chain(p, blender):
        return chain
    offset = _old_offset(p, blender)
    if offset <= 0:
        return chain
    start, spine = _spine_above(blender, offset, chain.key)
    if spine is None:
        return chain
    request = request_for(p, tag)
    _limit_request(p, blender, request)
    known, seen = chain.width, p.seen_end()
    nesting, widest = chain.flags & NESTING_MASK, chain.flags & NESTING_MASK
    ends = _LastLinks()
    while spine:
        old = spine[-1]
        flags = _link_flags(old, 0)
        if request.refusal(flags, old.key, start + old.width):
            break
        ends.add(old, 0, flags)
        chain = with_child(old, 0, chain, merged_record(flags, nesting))
        chain.key = old.key
        if seen > p.position + chain.width - known:
            chain.flags = merged_record(chain.flags, lookahead_flags(seen - (p.position + chain.width - known)))
        widest = merged_record(widest, flags)
        p.nodes_created += 1
        spine.pop()
    if chain.width > known:
        inherit_record(p, widest, p.position + chain.width - known)
        _take(p, blender, ends.parts(), chain.width - known)
    return chain


def _spine_above(blender: Blender, offset: i32, reuse_key: i32) -> tuple[i32, list[Green] | None]:
    """The start of the old chain with a link at `offset`, and its spine from the top down to that link."""
    cursor = blender.last.cursor
    cursor.rise_above(offset)
    while (child := cursor.child_holding(offset)) is not None and cursor.frame.child_start < offset:
        # Moving the cursor down the spine is costly, and is needed only to find the next directive.
        is_on_spine = cursor.frame.node.key == reuse_key and cursor.frame.index == 0 and child.key == reuse_key
        if not cursor.can_enter(child) or (is_on_spine and not child.flags & CHANGES_LEXER_STATE):
            break
        if child.key != reuse_key and cursor.is_too_deep(child):
            return 0, None
        cursor.enter(child)
    frame = cursor.frame
    if frame.node.key != reuse_key:
        return 0, None
    width = offset - frame.start
    spine = blender.spines.setdefault((int(frame.start), int(reuse_key)), [])
    while spine and spine[-1].width <= width:
        spine.pop()
    if not spine:
        while (outer := frame.parent) is not None and outer.index == 0 and outer.node.key == reuse_key:
            frame = outer
        spine.append(frame.node)
    below = spine[-1].slot(0)
    while below is not None and below.key == reuse_key and below.width > width:
        spine.append(below)
        below = below.slot(0)
    return frame.start, spine if below is not None and below.width == width else None


def _link_flags(node: Green, rest: i32) -> i32:
    """The flags that a node would have without the child in slot `rest`."""
    if not node.flags & INHERITED:
        return node.flags
    flags = node.flags & ~INHERITED
    for index in range(node.slot_count()):
        child = node.slot(index)
        if child is not None and index != rest:
            flags |= child.flags & INHERITED
    return flags


@final
class _LastLinks:
    """What a placeholder needs of some reused links: the last one, and the last one with a directive."""

    def __init__(self) -> None:
        self.nodes: list[Green] = []
        self.last: Green | None = None
        self.rest: i32 = 0

    def add(self, node: Green, rest: i32, flags: i32) -> None:
        """Notes a link: `node` without its child in slot `rest`. `flags` are those of the link alone."""
        self.last, self.rest = node, rest
        if flags & CHANGES_LEXER_STATE:
            self.nodes = self._last_children()

    def _last_children(self) -> list[Green]:
        children = [] if self.last is None else slots_of(self.last)
        return [child for index, child in enumerate(children) if child is not None and index != self.rest]

    def parts(self) -> list[Green]:
        return self.nodes + self._last_children()


@final
class RightChain:
    """The long part of a chain that nests to the right, whose loop pushes each link's children and then folds them.

    To *fold* is to pop the links, last first, and build each one's node around the rest of the chain.

    The rest of the chain is each node's last child. With `is_wrapped` it is one level further down, as the next `if`
    lies in an `else` clause.
    """

    def __init__(self, p: Parser, tag: i32, is_wrapped: bool = False) -> None:
        self.p = p
        self.tag = tag
        self.is_wrapped = is_wrapped
        self.base = p.top
        self.record: i32 = 0  # Record flags that cover every link.
        self.old: list[Green] = []  # The old nodes whose links were taken,
        self.tops: list[tuple[int, int]] = []  # and for each run of them the height of the stack and where it starts.

    def reuse_rest(self) -> Green | None:
        """Called before each link. Takes the old links that lie here, and returns all the rest if it can be taken."""
        p, blender = self.p, self.p.blender
        self.record = merged_record(self.record, p.record())
        if blender is None or not _is_near_chain(p, blender):
            return None
        offset, request = _old_offset(p, blender), request_for(p, self.tag)
        node = None if offset < 0 else _spine_at(blender, offset, request.reuse_key)
        if node is None:
            return None
        _limit_request(p, blender, request)
        known, end, ends = len(self.old), offset, _LastLinks()
        rest: Green | None = None
        widest: i32 = 0
        while node.key == request.reuse_key:
            if not request.refusal(node.flags, node.key, end + node.width):
                rest = node
                end += node.width
                widest = merged_record(widest, node.flags)
                break
            index = node.slot_count() - 1
            holder = _last_child(node) if self.is_wrapped else node
            following = _last_child(holder)
            own, held = _link_flags(node, index), _link_flags(holder, holder.slot_count() - 1) & INHERITED
            if request.refusal(own | held, node.key, end + node.width - following.width):
                break
            ends.add(node, index, own)
            self.old.append(node)
            if self.is_wrapped:
                ends.add(holder, holder.slot_count() - 1, held)
                self.old.append(holder)
            end += node.width - following.width
            widest = merged_record(widest, own)
            node = following
        self.record = merged_record(self.record, widest)
        if len(self.old) > known:
            self.tops.append((p.top, known))
        if end > offset:
            inherit_record(p, widest, p.position + end - offset)
            _take(p, blender, ends.parts() if rest is None else [*ends.parts(), rest], end - offset)
        return rest

    def folded(self, fresh: Green) -> Green:
        """Gives a reuse record to a node that the fold has just built, and wraps it in the old links before it."""
        p = self.p
        if p.top < self.base:
            return fresh
        flags = merged_record(merged_record(fresh.flags, self.record), p.record())
        return self.with_old_links(with_record(fresh, flags, make_reuse_key(self.tag, p.terminators)))

    def with_old_links(self, rest: Green) -> Green:
        """Wraps `rest` in copies of the old links that were taken just before it. Call it before the fold too."""
        p = self.p
        while self.tops and self.tops[-1][0] == p.top:
            record, known = merged_record(self.record, p.record()), self.tops.pop()[1]
            while len(self.old) > known:
                old = self.old.pop()
                index = old.slot_count() - 1
                rest = with_child(
                    old, index, rest, merged_record(_link_flags(old, index), record if old.key < 0 else 0)
                )
                rest.key = min(old.key, 0)
                p.nodes_created += 1
        return rest


def _last_child(node: Green) -> Green:
    child = node.slot(node.slot_count() - 1)
    assert child is not None
    return child
