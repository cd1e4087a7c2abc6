# compiled
"""Encodes green trees as bytes, from which subtrees are decoded only when they are touched.

The bytes hold no text: tokens are sliced from the tree's text, which is kept beside them. Elements come in document
order, and numbers are base-128 with the low digits first. Every element starts with `kind * 8 + form`, or 0 if the slot
is empty. The *form* says which layout follows, and docs/store.md lists them.

A *lazy* node is stored with its length in bytes, so that a reader can step over it. An *eager* one is small, and is
decoded along with its parent.
"""

from __future__ import annotations

import struct
from typing import Any, Final, final

import orjson
from mypy_extensions import i32, i64, mypyc_attr

from reblend.green.elements import (
    CHANGES_LEXER_STATE,
    HAS_PROBLEMS,
    IS_TOKEN,
    LIST,
    NO_PROBLEMS,
    Green,
    Message,
    Node1,
    Node3,
    Node5,
    Problem,
    Token,
    TokenDetail,
    Trivia,
)
from reblend.green.factory import sized_node
from reblend.green.language import Language
from reblend.green.lists import list_piece
from reblend.green.states import DirectiveState, LinkedList, StateTable, lists_from
from reblend.native.build import free_without_recursion

_PLAIN_TOKEN: Final = 1
_FLAGGED_TOKEN: Final = 2
_DETAILED_TOKEN: Final = 3
_LAST_TOKEN_FORM: Final = 3
_PLAIN_NODE: Final = 4
_FLAGGED_NODE: Final = 5
_LAZY_NODE: Final = 6
_LENGTH: Final = struct.Struct("<I")
_WIDEST_EAGER: Final = 256  # This also bounds how deep decoding recurses.


@final
class _TreeEncoder:
    """Writes the bytes of a tree.

    It gathers them seven to a machine word, since an append for each would cost half as much as parsing.
    """

    def __init__(self) -> None:
        self.output = bytearray()
        self.words: list[i64] = []
        self.word: i64 = 0
        self.bits: i64 = 0
        self.length: i64 = 0
        self.states = StateTable()
        self.lengths: list[int] = []  # In turn, where a lazy node's content starts and how long it is.

    def byte(self, value: i32) -> None:
        self.word |= i64(value) << self.bits
        self.bits += 8
        self.length += 1
        if self.bits == 56:
            self.words.append(self.word)
            self.word = 0
            self.bits = 0

    def block(self, data: bytes) -> None:
        """Moves the gathered bytes to the output, followed by `data`."""
        self.words.append(self.word)
        packed = bytearray(struct.pack(f"<{len(self.words)}q", *self.words))
        del packed[7::8]
        self.output += packed
        del self.output[self.length :]
        self.output += data
        self.length += len(data)
        self.words = []
        self.word = 0
        self.bits = 0

    def number(self, value: i32) -> None:
        while value >= 128:
            self.byte((value & 127) | 128)
            value >>= 7
        self.byte(value)

    def extra(self, value: object) -> None:
        """Writes a value as JSON, after its length."""
        data = orjson.dumps(value, default=list)
        self.number(len(data))
        self.block(data)

    def token(self, token: Token) -> None:
        detail = token.detail
        form: i32 = (
            _DETAILED_TOKEN if detail is not None else _PLAIN_TOKEN if token.flags == IS_TOKEN else _FLAGGED_TOKEN
        )
        self.number(token.kind * 8 + form)
        self.number(token.width)
        self.number(token.lead)
        self.number(token.trail)
        if form != _PLAIN_TOKEN:
            self.number(token.flags)
        if detail is not None:
            leading, trailing = _trivia_data(token.leading(), self.states), _trivia_data(token.trailing(), self.states)
            self.extra([leading, trailing, _problem_data(detail.problems)])

    def eager(self, green: Green | None) -> None:
        if green is None:
            self.byte(0)
        elif isinstance(green, Token):
            self.token(green)
        else:
            self.number(green.kind * 8 + (_PLAIN_NODE if green.flags == 0 else _FLAGGED_NODE))
            if green.flags != 0:
                self.number(green.flags)
            count = green.slot_count()
            self.number(count)
            for index in range(count):
                self.eager(green.slot(index))

    def lazy_header(self, node: Green) -> None:
        self.number(node.kind * 8 + _LAZY_NODE)
        self.number(node.flags)
        self.number(node.width)
        self.number(node.height())
        self.number(node.size())
        self.number(max(-node.key, 0))
        for _ in range(4):  # The length of the rest, which `finished` fills in.
            self.byte(0)

    def close(self, start: int) -> None:
        """Notes the length of the lazy node whose content began at `start` and ends here."""
        self.lengths.append(start)
        self.lengths.append(self.length - start)

    def finished(self, has_states: bool) -> bytes:
        """All the bytes, with lazy nodes' lengths filled in. With `has_states`, the table of states ends them."""
        rows = orjson.dumps(list(self.states.rows)) if self.states.rows else b""
        self.block(rows + _LENGTH.pack(len(rows)) if has_states else b"")
        write = _LENGTH.pack_into
        for index in range(0, len(self.lengths), 2):
            write(self.output, self.lengths[index] - 4, self.lengths[index + 1])
        return bytes(self.output)


def _is_lazy(green: Green) -> bool:
    """Whether to store a node lazily. One with errors always is, since it may nest deeply however narrow it is."""
    if isinstance(green, Token):
        return False
    return green.width > _WIDEST_EAGER or green.flags & HAS_PROBLEMS != 0 or green.key < 0


def _trivia_data(trivia: tuple[Trivia, ...], states: StateTable) -> list[object]:
    return [
        [
            part.kind,
            part.width,
            states.numbers_of(part.before),
            states.numbers_of(part.after),
            part.structure and list(encode(part.structure)),
        ]
        for part in trivia
    ]


def _problem_data(problems: tuple[Problem, ...]) -> list[object]:
    return [
        [p.message.code, p.message.text.encode("unicode_escape").decode(), p.message.is_error, p.offset, p.length]
        for p in problems
    ]


def encode(root: Green) -> bytes:
    """The bytes for a tree, without its text."""
    writer = _TreeEncoder()
    nodes: list[Green] = []
    starts: list[int] = []
    indexes: list[int] = []
    current: Green | None = root
    while True:
        if current is None or not _is_lazy(current):
            writer.eager(current)
        else:
            writer.lazy_header(current)
            start = int(writer.length)
            if isinstance(current, StoredNode) and not current.flags & CHANGES_LEXER_STATE:
                writer.block(current.source.data[current.start : current.end])
                writer.close(start)
            else:
                writer.number(current.slot_count())
                if current.problems():
                    writer.extra(_problem_data(current.problems()))
                else:
                    writer.number(0)
                nodes.append(current)
                starts.append(start)
                indexes.append(0)
        while nodes and indexes[-1] == nodes[-1].slot_count():
            nodes.pop()
            indexes.pop()
            writer.close(starts.pop())
        if not nodes:
            return writer.finished(root.flags & CHANGES_LEXER_STATE != 0)
        current = nodes[-1].slot(indexes[-1])
        indexes[-1] += 1


@final
class _EncodedTree:
    """The bytes and text of one tree, which all its `StoredNode`s share."""

    def __init__(self, language: Language, data: bytes, text: str) -> None:
        self.language = language
        self.data = data
        self.text = text
        self.nodes_decoded = 0
        self.linked: list[LinkedList] = []

    def state(self, numbers: list[int]) -> DirectiveState:
        if not self.linked:
            length = _LENGTH.unpack(self.data[-4:])[0]
            self.linked = lists_from(orjson.loads(self.data[-4 - length : -4]) if length else [])
        return DirectiveState(self.linked[numbers[0]], self.linked[numbers[1]])


@final
class _TreeDecoder:
    """Reads elements from byte `index` on. `position` is the matching offset in the text."""

    def __init__(self, source: _EncodedTree, index: i32, position: i32) -> None:
        self.source = source
        self.data = source.data
        self.index = index
        self.position = position

    def number(self) -> i32:
        value: i32 = 0
        shift: i32 = 0
        while True:
            digit: i32 = self.data[self.index]
            self.index += 1
            value |= (digit & 127) << shift
            if digit < 128:
                return value
            shift += 7

    def extra(self) -> Any:
        length = self.number()
        self.index += length
        return orjson.loads(self.data[self.index - length : self.index]) if length else None

    def element(self) -> Green | None:
        tag = self.number()
        kind, form = tag >> 3, tag & 7
        if tag == 0:
            return None
        if form <= _LAST_TOKEN_FORM:
            return self._token(kind, form)
        flags: i32 = 0 if form == _PLAIN_NODE else self.number()
        position = self.position
        if form == _LAZY_NODE:
            width, height, size, reuse_key = self.number(), self.number(), self.number(), self.number()
            start = self.index + 4
            self.index = start + int.from_bytes(self.data[self.index : start], "little")
            self.position += width
            node = StoredNode(kind, flags, width, height, size, self.source, start, self.index, position)
            node.key = -reuse_key
            return node
        self.source.nodes_decoded += 1
        count = self.number()
        if kind == LIST:
            items = [item for item in [self.element() for _ in range(count)] if item is not None]
            return list_piece(items, 0, len(items))
        if count > 5:
            children = [self.element() for _ in range(count)]
            return sized_node(kind, flags, self.position - position, children)
        a = self.element()
        if count == 1:
            return Node1(kind, flags, self.position - position, 0, a)
        b, c = self.element(), self.element() if count > 2 else None
        if count < 4:
            return Node3(kind, flags, self.position - position, 0, a, b, c)
        d, e = self.element(), self.element() if count > 4 else None
        return Node5(kind, flags, self.position - position, a, b, c, d, e)

    def _token(self, kind: i32, form: i32) -> Token:
        width, lead, trail = self.number(), self.number(), self.number()
        flags: i32 = 0 if form == _PLAIN_TOKEN else self.number()
        text = self.source.text[self.position : self.position + width]
        self.position += width
        detail: TokenDetail | None = None
        if form == _DETAILED_TOKEN:
            leading, trailing, problems = self.extra()
            detail = TokenDetail(
                self._trivia(leading, text, 0), self._trivia(trailing, text, width - trail), _problems(problems)
            )
        return Token(kind, flags, 0, text, lead, trail, detail)

    def _trivia(self, entries: Any, text: str, start: int) -> tuple[Trivia, ...]:
        language = self.source.language
        trivia: list[Trivia] = []
        for kind, length, before, after, structure in entries:
            own = text[start : start + length]
            part = Trivia(kind, own, None if structure is None else decode(language, bytes(structure), own))
            if before is not None:
                part.before, part.after = self.source.state(before), self.source.state(after)
            trivia.append(part)
            start += length
        return tuple(trivia)


def _problems(entries: Any) -> tuple[Problem, ...]:
    return tuple(
        [
            Problem(Message(code, text.encode().decode("unicode_escape"), is_error), offset, length)
            for code, text, is_error, offset, length in entries
        ]
    )


@final
@mypyc_attr(acyclic=True)
class StoredNode(Green):
    """A node or list piece whose children are decoded on first use.

    `start` and `end` are the range of its content in `source.data`, and `position` is its offset in `source.text`.
    """

    def __init__(
        self,
        kind: i32,
        flags: i32,
        width: i32,
        levels: i32,
        item_count: i32,
        source: _EncodedTree,
        start: i32,
        end: i32,
        position: i32,
    ) -> None:
        super().__init__(kind, flags, width, 0)
        self.levels = levels
        self.item_count = item_count
        self.source = source
        self.start = start
        self.end = end
        self.position = position
        self.own_problems = NO_PROBLEMS
        self.children: tuple[Green | None, ...] | None = None

    def _decoded(self) -> tuple[Green | None, ...]:
        # Compiled code trusts that a tested attribute stays as it was, so each test is of a local.
        known = self.children
        if known is not None:
            return known
        reader = _TreeDecoder(self.source, self.start, self.position)
        count = reader.number()
        self.own_problems = _problems(reader.extra() or ())
        children = tuple([reader.element() for _ in range(count)])
        self.source.nodes_decoded += 1
        known = self.children
        if known is not None:  # Another thread was faster.
            return known
        self.children = children
        return children

    def slot_count(self) -> i32:
        return len(self._decoded())

    def slot(self, index: i32) -> Green | None:
        children = self._decoded()
        return children[index] if index < len(children) else None

    def problems(self) -> tuple[Problem, ...]:
        if self.flags & HAS_PROBLEMS:
            self._decoded()
        return self.own_problems

    def height(self) -> i32:
        return self.levels

    def size(self) -> i32:
        return self.item_count


free_without_recursion(StoredNode)


def decode(language: Language, data: bytes, text: str) -> Green:
    """The tree that `encode` gave `data` for. The caller must make sure that the bytes are intact."""
    root = _TreeDecoder(_EncodedTree(language, data, text), 0, 0).element()
    if root is None or root.width != len(text):
        raise ValueError("the stored tree does not fit its text")
    return root
