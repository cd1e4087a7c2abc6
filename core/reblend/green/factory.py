# compiled
"""Makes green tokens and nodes, sharing equal small ones through bounded caches.

Each cache is a direct-mapped table: a new entry evicts the one in its place. A hit is always verified in full, so
threads may race on the tables without harm.

Most nodes that miss never recur, and touching an entry that is not in the processor's cache costs more than making a
node. So a new node goes in a small *recent* part of its table, and gets a place in the large part only when its hash is
seen again.
"""

from __future__ import annotations

from typing import Final, final

from mypy_extensions import i32

from reblend.green.elements import (
    CHANGES_LEXER_STATE,
    HAS_PROBLEMS,
    INHERITED,
    IS_MISSING,
    IS_SYNTHETIC,
    LIST,
    NO_KIND,
    SKIPPED_TOKENS,
    UNREUSABLE,
    Green,
    Node1,
    Node3,
    Node5,
    Node8,
    NodeWithProblems,
    Problem,
    Token,
    TokenDetail,
    Trivia,
    WideNode,
)
from reblend.native.build import IS_COMPILED, hide_from_collector

HASH_MASK: Final = 0xFFFFFF  # Small enough that hash arithmetic never overflows 32 bits.
TABLE_MASK: Final = 0x7FFF
WIDEST_SHARED: Final = 120  # In characters, with trivia.
_LONG_TRIVIA: Final = 2048  # A token with so much trivia is made by `lazy_token`.
_RECENT_MASK: Final = 0x3FF
_NODE_PLACES: Final = TABLE_MASK + _RECENT_MASK + 2  # The recent nodes come last.

_CACHE_SPACES: Final = iter(range(1, 127))
_NO_TOKEN: Final = Token(NO_KIND, 0, 0, "", 0, 0, None)
_NO_NODE1: Final = Node1(NO_KIND, 0, 0, 0, None)
_NO_NODE3: Final = Node3(NO_KIND, 0, 0, 0, None, None, None)
_TOKENS: Final = [_NO_TOKEN] * (TABLE_MASK + 1)
_NODES1: Final = [_NO_NODE1] * _NODE_PLACES
_NODES3: Final = [_NO_NODE3] * _NODE_PLACES
_SEEN1: Final = bytearray(TABLE_MASK + 1)  # For each place, more bits of the last hash that led there.
_SEEN3: Final = bytearray(TABLE_MASK + 1)
hide_from_collector(_TOKENS, _NODES1, _NODES3)


@final
class CacheCounts:
    """Running totals for the benchmarks and tests."""

    def __init__(self) -> None:
        self.tokens_asked = 0
        self.tokens_shared = 0
        self.nodes_asked = 0
        self.nodes_shared = 0
        self.trivia_joined = 0


COUNTS: Final = CacheCounts()


def clear_caches() -> None:
    _TOKENS[:] = [_NO_TOKEN] * (TABLE_MASK + 1)
    _NODES1[:] = [_NO_NODE1] * _NODE_PLACES
    _NODES3[:] = [_NO_NODE3] * _NODE_PLACES
    _SEEN1[:] = _SEEN3[:] = bytes(TABLE_MASK + 1)
    if IS_COMPILED:
        from reblend.native._scanner import forget_tokens

        forget_tokens()


def new_cache_space() -> i32:
    """A range of cache keys for one lexer, so that it never gets the token that another made of the same text."""
    return next(_CACHE_SPACES) * (HASH_MASK + 1)


def token_key(text_hash: i32, lead: i32, trail: i32, space: i32) -> i32:
    """The cache key of a token from a hash of its characters, or 0 if its trivia is too wide to share."""
    if lead + trail > WIDEST_SHARED:
        return 0
    return ((text_hash + lead * 7919 + trail * 104729) & HASH_MASK) | space


def find_token(key: i32, text: str, start: i32, width: i32) -> Token | None:
    """The cached token that spells `width` characters of `text` from `start`, found without slicing."""
    COUNTS.tokens_asked += 1
    token = _TOKENS[key & TABLE_MASK]
    if token.key != key or token.width != width or token.flags & IS_SYNTHETIC:
        return None
    known = token.spelling
    index: i32 = 0
    while index < width:
        if ord(known[index]) != ord(text[start + index]):
            return None
        index += 1
    COUNTS.tokens_shared += 1
    return token


def new_token(kind: i32, flags: i32, key: i32, full_text: str, lead: i32, trail: i32) -> Token:
    """Makes a token, and puts it in the cache if it has a key and is short."""
    if key == 0 or len(full_text) > WIDEST_SHARED:
        return Token(kind, flags, 0, full_text, lead, trail, None)
    token = Token(kind, flags, key, full_text, lead, trail, None)
    _TOKENS[key & TABLE_MASK] = token
    return token


def with_kind(token: Token, kind: i32) -> Token:
    """The same text under another kind, such as a contextual keyword."""
    flags = (token.flags & (INHERITED | IS_MISSING)) | IS_SYNTHETIC
    if flags == IS_SYNTHETIC and token.detail is None:
        return synthetic_token(kind, token.full_text, token.lead, token.trail)
    return copied(token, kind, flags)


def copied(token: Token, kind: i32, flags: i32) -> Token:
    detail = token.detail  # Read first, in case another thread is joining the text.
    copy = Token(kind, flags, 0, token.spelling, token.lead, token.trail, detail)
    copy.width = token.width
    return copy


def rewrapped(
    token: Token, flags: i32, leading: tuple[Trivia, ...], trailing: tuple[Trivia, ...], problems: tuple[Problem, ...]
) -> Token:
    """The token's kind and own text, with other flags, trivia and problems. A lazy text is not read."""
    own = token.lazy_text()
    if own is None or own.excerpt is None:
        return detailed_token(token.kind, flags, leading, token.text(), trailing, problems)
    return lazy_token(token.kind, flags, leading, own, trailing, problems)


def detailed_token(
    kind: i32,
    flags: i32,
    leading: tuple[Trivia, ...],
    text: str,
    trailing: tuple[Trivia, ...],
    problems: tuple[Problem, ...],
) -> Token:
    """A token from explicit parts. Its inherited flags follow from them."""
    lead, trail = _width_of(leading), _width_of(trailing)
    if lead + trail >= _LONG_TRIVIA:
        return lazy_token(kind, flags, leading, Trivia(kind, text), trailing, problems)
    trivia = leading + trailing
    flags |= _flags_from(trivia, problems)
    plain = not problems
    for part in trivia:
        plain = plain and part.kind == NO_KIND
    before = "".join([trivia.text for trivia in leading])
    after = "".join([trivia.text for trivia in trailing])
    # Two runs side by side could split differently once joined, so they stay apart.
    detail = None if plain and len(leading) < 2 and len(trailing) < 2 else TokenDetail(leading, trailing, problems)
    if detail is None and flags == IS_SYNTHETIC:
        return synthetic_token(kind, before + text + after, len(before), len(after))
    return Token(kind, flags, 0, before + text + after, len(before), len(after), detail)


def lazy_token(
    kind: i32,
    flags: i32,
    leading: tuple[Trivia, ...],
    own: Trivia,
    trailing: tuple[Trivia, ...],
    problems: tuple[Problem, ...],
) -> Token:
    """A long token, whose parts are joined only when someone reads it."""
    detail = TokenDetail(leading, trailing, problems)
    detail.lazy_text = own
    flags |= _flags_from(leading + trailing, problems)
    token = Token(kind, flags, 0, "", _width_of(leading), _width_of(trailing), detail)
    token.width = token.lead + own.width + token.trail
    return token


def _flags_from(trivia: tuple[Trivia, ...], problems: tuple[Problem, ...]) -> i32:
    COUNTS.trivia_joined += len(trivia)
    flags: i32 = HAS_PROBLEMS | UNREUSABLE if problems else 0
    for part in trivia:
        if part.before is not None:
            flags |= CHANGES_LEXER_STATE
        if part.kind == SKIPPED_TOKENS:
            flags |= UNREUSABLE
    return flags


def _width_of(run: tuple[Trivia, ...]) -> i32:
    width: i32 = 0
    for trivia in run:
        width += trivia.width
    return width


def missing_token(kind: i32) -> Token:
    """A token with no text, for a place where the source lacks one."""
    return Token(kind, IS_MISSING | IS_SYNTHETIC | UNREUSABLE, 0, "", 0, 0, None)


def synthetic_token(kind: i32, full_text: str, lead: i32 = 0, trail: i32 = 0) -> Token:
    """A token that the lexer would not give for this text. Equal ones are shared."""
    key: i32 = ((hash(full_text) + int(kind)) & HASH_MASK) + 1
    known = _TOKENS[key & TABLE_MASK]
    if known.key == key and known.kind == kind and known.flags & IS_SYNTHETIC and known.full_text == full_text:
        if known.lead == lead and known.trail == trail:
            return known
    return new_token(kind, IS_SYNTHETIC, key, full_text, lead, trail)


def _was_seen(seen: bytearray, key: i32) -> bool:
    """Whether this key was probably the last to lead to its place. Notes that it now is."""
    mark: i32 = (key >> 15) & 255
    last: i32 = seen[key & TABLE_MASK]
    seen[key & TABLE_MASK] = mark
    return last == mark


def _recent_place(key: i32) -> i32:
    return TABLE_MASK + 1 + (key & _RECENT_MASK)


def node1(kind: i32, flags: i32, a: Green | None) -> Green:
    """A node with one slot, which may come from the cache."""
    COUNTS.nodes_asked += 1
    if a is None:
        return Node1(kind, flags, 0, 0, None)
    flags |= a.flags & INHERITED
    if a.key <= 0:
        return Node1(kind, flags, a.width, 0, a)
    key = (((a.key & HASH_MASK) * 33 + kind * 499 + (flags & 0xFFFF)) & HASH_MASK) + 1
    place = _recent_place(key)
    known = _NODES1[place]
    if known.key != key and _was_seen(_SEEN1, key):
        place = key & TABLE_MASK
        known = _NODES1[place]
    if known.a is a and known.kind == kind and known.flags == flags:
        COUNTS.nodes_shared += 1
        return known
    node = Node1(kind, flags, a.width, key, a)
    _NODES1[place] = node
    return node


def node3(kind: i32, flags: i32, a: Green | None, b: Green | None, c: Green | None) -> Green:
    """A node with two or three slots, which may come from the cache."""
    COUNTS.nodes_asked += 1
    width: i32 = 0
    key: i32 = kind * 499 + (flags & 0xFFFF)
    shareable = True
    if a is not None:
        width = a.width
        flags |= a.flags & INHERITED
        key = (key + (a.key & HASH_MASK) * 17) & HASH_MASK
        shareable = a.key > 0
    if b is not None:
        width += b.width
        flags |= b.flags & INHERITED
        key = (key * 31 + (b.key & HASH_MASK) * 3) & HASH_MASK
        shareable = shareable and b.key > 0
    if c is not None:
        width += c.width
        flags |= c.flags & INHERITED
        key = (key * 29 + (c.key & HASH_MASK) * 5) & HASH_MASK
        shareable = shareable and c.key > 0
    if not shareable or width > WIDEST_SHARED:
        return Node3(kind, flags, width, 0, a, b, c)
    key += 1
    place = _recent_place(key)
    known = _NODES3[place]
    if known.key != key and _was_seen(_SEEN3, key):
        place = key & TABLE_MASK
        known = _NODES3[place]
    if known.a is a and known.b is b and known.c is c and known.kind == kind and known.flags == flags:
        COUNTS.nodes_shared += 1
        return known
    node = Node3(kind, flags, width, key, a, b, c)
    _NODES3[place] = node
    return node


def node5(
    kind: i32, flags: i32, a: Green | None, b: Green | None, c: Green | None, d: Green | None, e: Green | None
) -> Green:
    """The smallest node that holds these slots."""
    if d is None and e is None:
        return node1(kind, flags, a) if b is None and c is None else node3(kind, flags, a, b, c)
    width: i32 = 0
    below: i32 = 0
    if a is not None:
        width += a.width
        below |= a.flags
    if b is not None:
        width += b.width
        below |= b.flags
    if c is not None:
        width += c.width
        below |= c.flags
    if d is not None:
        width += d.width
        below |= d.flags
    if e is not None:
        width += e.width
        below |= e.flags
    return Node5(kind, flags | (below & INHERITED), width, a, b, c, d, e)


def wide_node(kind: i32, flags: i32, slots: list[Green | None]) -> Green:
    """A node with any number of slots. The list is used up."""
    while len(slots) > 5 and slots[-1] is None:
        slots.pop()
    while len(slots) < 5:
        slots.append(None)
    if len(slots) == 5:
        return node5(kind, flags, slots[0], slots[1], slots[2], slots[3], slots[4])
    width: i32 = 0
    for child in slots:
        if child is not None:
            width += child.width
            flags |= child.flags & INHERITED
    return sized_node(kind, flags, width, slots)


def sized_node(kind: i32, flags: i32, width: i32, slots: list[Green | None]) -> Green:
    """A node of more than five slots, or a list piece that holds as many items, whose flags and width are known."""
    if len(slots) > 8:
        return WideNode(kind, flags, width, tuple(slots))
    return node8(kind, flags, width, slots, 1, len(slots)) if kind == LIST else node8(kind, flags, width, slots, 0, 1)


def node8(kind: i32, flags: i32, width: i32, slots: list[Green | None], levels: i32, item_count: i32) -> Green:
    """A node or list piece of up to eight slots. `levels` and `item_count` are its `height()` and `size()`."""
    count: i32 = len(slots)
    node = Node8(kind, flags, width, count, levels, item_count)
    node.a = slots[0]
    node.b = slots[1] if count > 1 else None
    node.c = slots[2] if count > 2 else None
    node.d = slots[3] if count > 3 else None
    node.e = slots[4] if count > 4 else None
    node.f = slots[5] if count > 5 else None
    node.g = slots[6] if count > 6 else None
    node.h = slots[7] if count > 7 else None
    return node


def slots_of(node: Green) -> list[Green | None]:
    return [node.slot(index) for index in range(node.slot_count())]


def rebuilt(node: Green, flags: i32, slots: list[Green | None], problems: tuple[Problem, ...]) -> Green:
    """A node of the same kind as `node`, which is not a list piece, from new parts."""
    plain = wide_node(node.kind, flags, slots)
    if not problems:
        return plain
    return NodeWithProblems(node.kind, plain.flags | UNREUSABLE, plain.width, tuple(slots_of(plain)), problems)


def with_record(fresh: Green, flags: i32, key: i32) -> Green:
    """Sets the flags and reuse key (or 0) of a node that no tree holds yet. One from a cache is copied first."""
    if fresh.key != 0 and isinstance(fresh, Node3):
        return Node3(fresh.kind, flags, fresh.width, key, fresh.a, fresh.b, fresh.c)
    if fresh.key != 0:
        fresh = unshared(fresh, slots_of(fresh))
    fresh.flags = flags
    fresh.key = key
    return fresh


def unshared(node: Green, slots: list[Green | None]) -> Green:
    """A copy of a node or list piece that no cache holds, with `slots` as its children.

    They must be as many as the old ones, and have the same total width.
    """
    count = len(slots)
    if node.problems():
        copy: Green = NodeWithProblems(node.kind, node.flags, node.width, tuple(slots), node.problems())
    elif count > 8:
        copy = WideNode(node.kind, node.flags, node.width, tuple(slots))
    elif count > 5 or node.height() > 1:
        copy = node8(node.kind, node.flags, node.width, slots, node.height(), node.size())
    elif count > 3:
        copy = Node5(
            node.kind, node.flags, node.width, slots[0], slots[1], slots[2], slots[3], slots[4] if count > 4 else None
        )
    elif count > 1:
        copy = Node3(node.kind, node.flags, node.width, 0, slots[0], slots[1], slots[2] if count > 2 else None)
    else:
        copy = Node1(node.kind, node.flags, node.width, 0, slots[0])
    copy.key = min(node.key, 0)
    return copy


def with_child(node: Green, index: i32, child: Green, flags: i32) -> Green:
    """An unshared copy of a node of up to eight slots that has no problem of its own, with another child and flags."""
    old = node.slot(index)
    width = node.width + child.width - (0 if old is None else old.width)
    flags |= child.flags & INHERITED
    count = node.slot_count()
    a = child if index == 0 else node.slot(0)
    b = child if index == 1 else node.slot(1)
    c = child if index == 2 else node.slot(2)
    if count <= 3:
        return Node3(node.kind, flags, width, 0, a, b, c)
    d = child if index == 3 else node.slot(3)
    e = child if index == 4 else node.slot(4)
    if count <= 5:
        return Node5(node.kind, flags, width, a, b, c, d, e)
    copy = Node8(node.kind, flags, width, count, 0, 1)
    copy.a, copy.b, copy.c, copy.d, copy.e = a, b, c, d, e
    copy.f = child if index == 5 else node.slot(5)
    copy.g = child if index == 6 else node.slot(6)
    copy.h = child if index == 7 else node.slot(7)
    return copy
