# compiled
"""Writes a green tree as JSON text.

The tree is walked in a loop and written piece by piece, since no JSON library takes trees of any depth. orjson
escapes the strings.
"""

from __future__ import annotations

import re
from typing import Final, final

import orjson
from mypy_extensions import i32

from reblend.green.elements import IS_MISSING, LIST, NO_KIND, Green, Token, Trivia
from reblend.green.language import Language
from reblend.green.schema import SLOTS_PER_KIND

# JSON allows these raw, but they would break a line or drive a terminal.
_UNSAFE: Final = re.compile("[\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069]")
_SURROGATE: Final = re.compile(r"([\ud800-\udfff])")
_MEMO_MASK: Final = 0x7FFF


def _escape(match: re.Match[str]) -> str:
    return f"\\u{ord(match[0]):04x}"


def quoted(text: str) -> str:
    """The text as a JSON string that is safe to print on one line."""
    for index in range(len(text)):
        c: i32 = ord(text[index])
        if c < 32 or c > 126 or c == 34 or c == 92:
            break
    else:
        return '"' + text + '"'
    try:
        written = orjson.dumps(text).decode()
    except orjson.JSONEncodeError:  # A lone surrogate.
        parts = _SURROGATE.split(text)
        inner = [f"\\u{ord(part):04x}" if number % 2 else quoted(part)[1:-1] for number, part in enumerate(parts)]
        return '"' + "".join(inner) + '"'
    return written if written.isascii() and "\x7f" not in written else _UNSAFE.sub(_escape, written)


def dumps(value: object) -> str:
    """Flat data as one line of JSON, with strings escaped as in trees."""
    if isinstance(value, str):
        return quoted(value)
    if isinstance(value, dict):
        return "{" + ",".join([f"{quoted(key)}:{dumps(item)}" for key, item in value.items()]) + "}"
    if isinstance(value, (list, tuple)):
        return "[" + ",".join([dumps(item) for item in value]) + "]"
    return orjson.dumps(value).decode()


@final
class _OpenNode:
    """A node or list piece whose children are being written."""

    def __init__(self, parent: _OpenNode | None, node: Green, field: str, header: i32) -> None:
        self.parent = parent
        self.node = node
        self.field = field
        self.header = header  # Where a node's start goes in the output, or -1 for a piece. Its end is two further on.
        self.index: i32 = 0
        self.count = node.slot_count()


@final
class JsonWriter:
    """Writes trees as JSON. It remembers the text of shared tokens, so it pays to keep one for each set of options."""

    def __init__(self, language: Language, with_trivia: bool, with_structure: bool) -> None:
        self.language = language
        self.with_trivia = with_trivia
        self.with_structure = with_structure
        schema = language.schema
        self.kinds = ['{"kind":"' + name + '"' for name in schema.names]
        self.later_kinds = ["," + opening for opening in self.kinds]
        self.fields = [""] * (len(schema.names) * SLOTS_PER_KIND)
        for kind in range(len(schema.names)):
            for slot, field in enumerate(schema.fields(kind)):
                self.fields[kind * SLOTS_PER_KIND + slot] = ',"field":"' + field.name + '","start":'
        self.memo: list[tuple[Token, str] | None] = [None] * (_MEMO_MASK + 1)
        self.runs: dict[str, str] = {}

    def write(self, root: Green, position: i32, out: list[str]) -> None:
        """Appends the JSON of a node or token whose full span starts at `position`."""
        top: _OpenNode | None = None
        current: Green | None = root
        field = ',"field":null,"start":'
        is_first = True
        unstarted: list[int] = []  # Nodes that wait for their first token.
        end = str(position)
        while True:
            if isinstance(current, Token):
                start = str(position + current.lead)
                end = str(position + current.width - current.trail)
                while unstarted:
                    out[unstarted.pop()] = start
                self._open(current, field, start, end, is_first, out)
                out.append(self._token_rest(current, position))
                position += current.width
                is_first = False
            elif current is not None and current.kind == LIST:
                top = _OpenNode(top, current, field, -1)
            elif current is not None:
                self._open(current, field, end, end, is_first, out)
                top = _OpenNode(top, current, field, len(out) - 3)
                unstarted.append(top.header)
                out.append(',"children":[')
                is_first = True
            while top is not None and top.index == top.count:
                if top.header >= 0:
                    out[top.header + 2] = end
                    out.append("]}")
                    is_first = False
                top = top.parent
            if top is None:
                return
            current = top.node.slot(top.index)
            field = top.field if top.header < 0 else self.fields[top.node.kind * SLOTS_PER_KIND + top.index]
            top.index += 1

    def _open(self, green: Green, field: str, start: str, end: str, is_first: bool, out: list[str]) -> None:
        out.append(self.kinds[green.kind] if is_first else self.later_kinds[green.kind])
        out.append(field)
        out.append(start)
        out.append(',"end":')
        out.append(end)

    def _token_rest(self, token: Token, position: i32) -> str:
        """The part of a token's JSON after its offsets: its text, its trivia and the closing brace."""
        known = self.memo[token.key & _MEMO_MASK]
        if known is not None and known[0] is token:
            return known[1]
        parts = [',"text":', quoted(token.text())]
        if self.with_trivia and token.lead > 0:
            parts += [',"leading":[', self._trivia(token.leading(), position), "]"]
        if self.with_trivia and token.trail > 0:
            parts += [',"trailing":[', self._trivia(token.trailing(), position + token.width - token.trail), "]"]
        parts.append(',"missing":true}' if token.flags & IS_MISSING else "}")
        rest = "".join(parts)
        if token.key != 0 and not (self.with_structure and '"structure":' in rest):
            self.memo[token.key & _MEMO_MASK] = (token, rest)
        return rest

    def _trivia(self, runs: tuple[Trivia, ...], position: i32) -> str:
        is_common = len(runs) == 1 and runs[0].kind == NO_KIND and len(runs[0].text) < 40 and runs[0].text.isspace()
        if is_common and runs[0].text in self.runs:
            return self.runs[runs[0].text]
        out: list[str] = []
        for trivia in self.language.split_trivia(runs):
            out += [self.later_kinds[trivia.kind] if out else self.kinds[trivia.kind], ',"text":', quoted(trivia.text)]
            structure = self.language.structure_of(trivia) if self.with_structure else None
            if structure is not None:
                out.append(',"structure":')
                self.write(structure, position, out)
            out.append("}")
            position += len(trivia.text)
        written = "".join(out)
        if is_common and len(self.runs) < 4096:
            self.runs[runs[0].text] = written
        return written
