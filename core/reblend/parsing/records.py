# compiled
"""The *reuse record*: what a node's parse depended on besides its text. A later parse must match it to reuse the node.

In `await x;`, the word `await` is an operator in an async method and a type elsewhere. So the statement records its
context, and is parsed again if the method loses its `async`.

The record takes no memory of its own. `Green.flags` holds:

- the context;
- the lookahead: how far past the node the parser looked, rounded up to a power of two;
- the nesting: how many levels deep its parse went;
- for an item that starts with a missing token, the *gap*: how the line before it ends, which decides where its error
  lies.

A negative `Green.key` is the *reuse key*. It holds the terminators that were open, and a *tag* that numbers the list
rule or chain loop that made the node. Only two sorts of node have a reuse key: the links of long chains, and list
items whose parse depended on the open terminators or on which rule parsed them.
"""

from __future__ import annotations

from typing import Final, final

from mypy_extensions import i32, mypyc_attr

from reblend.green.elements import (
    CONTEXT_MASK,
    DEPENDS_ON_POSITION,
    GAP_MASK,
    GAP_SHIFT,
    IS_TOKEN,
    LOOKAHEAD_MASK,
    LOOKAHEAD_SHIFT,
    NESTING_MASK,
    NESTING_SHIFT,
    NO_KIND,
    UNREUSABLE,
    Green,
)

NESTING_LIMIT: Final = 1000
LEXER_LOOKAHEAD: Final = 16  # No lexer may look further past a token.
ASSUMED_NESTING: Final = 12  # A node that records no nesting has at most this much.
FIRST_CHAIN_TAG: Final = 4  # Lower tags tell apart the rules of lists that share their fields.
_TAG_SHIFT: Final = 20  # A grammar has at most this many terminators.


def make_reuse_key(tag: i32, terminators: i32) -> i32:
    """Packs a tag and terminators into a negative number, which no cache key is."""
    return -1 - (tag << _TAG_SHIFT | terminators)


def tag_of(reuse_key: i32) -> i32:
    """The tag in a node's key, or 0 if that is no reuse key."""
    return (-1 - reuse_key) >> _TAG_SHIFT if reuse_key < 0 else 0


def is_chain_key(key: i32) -> bool:
    """Whether a node with this key is a link of a long chain."""
    return key < 0 and (-1 - key) >> _TAG_SHIFT >= FIRST_CHAIN_TAG


def lookahead_flags(distance: i32) -> i32:
    """The record flags for having looked `distance` characters past a node."""
    exponent: i32 = 1
    while exponent < 30 and (distance - 1) >> exponent > 0:
        exponent += 1
    return exponent << LOOKAHEAD_SHIFT


def nesting_flags(levels: i32) -> i32:
    return levels << NESTING_SHIFT if levels > ASSUMED_NESTING else 0


def gap_flags(line_ending: i32) -> i32:
    """The record flags for an item's gap.

    `line_ending` is the width of the previous token's trailing trivia if that ends a line, and otherwise 0.
    All large widths give GAP_MASK, which matches nothing.
    """
    return min(line_ending + 1, GAP_MASK >> GAP_SHIFT) << GAP_SHIFT


def recorded_lookahead(flags: i32) -> i32:
    """How many characters past a node its parse may have seen, where that was more than one token."""
    exponent = (flags & LOOKAHEAD_MASK) >> LOOKAHEAD_SHIFT
    return (i32(1) << exponent) & ~1


def recorded_nesting(flags: i32) -> i32:
    return max((flags & NESTING_MASK) >> NESTING_SHIFT, ASSUMED_NESTING)


def merged_record(flags: i32, other: i32) -> i32:
    """`flags` with the greater lookahead and the greater nesting of the two."""
    lookahead = max(flags & LOOKAHEAD_MASK, other & LOOKAHEAD_MASK)
    return (flags & ~(LOOKAHEAD_MASK | NESTING_MASK)) | lookahead | max(flags & NESTING_MASK, other & NESTING_MASK)


@final
@mypyc_attr(free_list_len=1)
class ReuseRequest:
    """The parser's present state, and how far an old tree is valid: what an old node's record is tested against."""

    def __init__(self, context: i32, reuse_key: i32, refused_flags: i32, nesting_room: i32) -> None:
        self.context = context
        self.reuse_key = reuse_key
        self.refused_flags = refused_flags
        self.nesting_room = nesting_room
        self.refused_first: i32 = NO_KIND  # The kind that a run may not start with.
        self.gap: i32 = GAP_MASK  # The `gap_flags` of the place where the run would start.
        self.has_moved = True  # Whether anything before it has changed.
        self.unaffected_end: i32 = 0  # In the old text: the end of the tokens that are as they were,
        self.seen_end: i32 = 0  # and of the characters.

    def stop_at(self, offset: i32) -> None:
        """Treats the old text from `offset` on as changed."""
        self.unaffected_end = min(self.unaffected_end, offset)
        self.seen_end = min(self.seen_end, offset)

    def may_start_with(self, item: Green) -> bool:
        """Whether a run may start with this item. Later items need no such test: they follow what they did before."""
        gap = item.flags & GAP_MASK
        return item.kind != self.refused_first and (gap == 0 or (gap == self.gap and gap != GAP_MASK))

    def refusal(self, flags: i32, key: i32, end: i32) -> str:
        """The name of the rule that bars reuse of an old element which ends at the old offset `end`, or "" for none."""
        if flags & UNREUSABLE:
            return "recovery"
        if flags & DEPENDS_ON_POSITION and self.has_moved:
            return "place"
        if flags & IS_TOKEN:
            return "" if end <= self.unaffected_end else "lookahead"
        # Every node may have looked at the token after it, so that one must be unaffected too.
        if end >= self.unaffected_end or recorded_lookahead(flags) > self.seen_end - end:
            return "lookahead"
        if flags & CONTEXT_MASK != self.context or flags & self.refused_flags:
            return "context"
        if key < 0 and key != self.reuse_key:
            return "terminators"
        return "" if recorded_nesting(flags) <= self.nesting_room else "nesting"
