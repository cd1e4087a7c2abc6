# compiled
"""Writes a record for each name in a file, as `reblend names` prints them."""

from __future__ import annotations

from collections.abc import Callable
from typing import Final, final

from mypy_extensions import i32

from reblend.green.elements import Green, Token
from reblend.languages.csharp.generated import kinds as k
from reblend.semantics.binding.state import NAMES_KEPT
from reblend.semantics.nodes import fields as f
from reblend.semantics.nodes.cursor import Node
from reblend.semantics.nodes.parts import Part
from reblend.semantics.source.assembly import Source
from reblend.semantics.source.bodies import bind_part
from reblend.semantics.source.places import enclosing_symbol, inner_parts, name_start, names_in, parts_of
from reblend.semantics.symbols import tags as g
from reblend.semantics.symbols.model import Member, Symbol, Type, Variable
from reblend.semantics.symbols.spelling import documentation_id, spelling

_KINDS: Final[dict[int, str]] = {
    **dict(enumerate(["class", "struct", "interface", "enum", "delegate", "array", "pointer", "type parameter"], 1)),
    **dict(enumerate(["field", "property", "event", "indexer", "method", "constructor", "operator"], g.FIELD)),
    **dict(enumerate(["namespace", "local", "parameter", "range variable", "label", "alias", "discard"], g.NAMESPACE)),
    g.FUNCTION_POINTER: "function pointer",
    g.DESTRUCTOR: "destructor",
    g.DYNAMIC: "dynamic",
    g.ANONYMOUS: "anonymous type",
    g.MISSING: "missing type",
    g.UNKNOWN: "unknown type",
}
_UNBOUND_JSON: Final = '"kind":null,"id":null,"declarations":[],"type":null'


def kind_of(symbol: Symbol) -> str:
    tag, flags = symbol.tag, symbol.flags
    if flags & g.RECORD:
        return "record" if tag == g.CLASS else "record struct"
    if flags & g.BLOCK:
        return "extension block"
    if tag == g.METHOD and flags & g.LOCAL_FUNCTION:
        return "local function"
    if tag == g.STRUCT and symbol.parts and symbol.parts[0].kind == k.UNION_DECLARATION:
        return "union"
    return (
        "enum member" if isinstance(symbol, Member) and tag == g.FIELD and symbol.owner.tag == g.ENUM else _KINDS[tag]
    )


def type_of(symbol: Symbol) -> Type | None:
    """A variable's or member's type, or what a method returns."""
    if isinstance(symbol, Variable):
        return None if symbol.tag == g.LABEL else symbol.type
    return symbol.type() if isinstance(symbol, Member) and symbol.tag != g.CONSTRUCTOR else None


@final
class Listing:
    """`file_of` gives an outline's current root and its quoted path. `quote` makes any text fit for the output."""

    def __init__(
        self,
        source: Source,
        file_of: Callable[[Part], tuple[Green, str] | None],
        quote: Callable[[str], str],
        is_json: bool,
    ) -> None:
        self.source = source
        self.file_of = file_of
        self.quote = quote
        self.is_json = is_json
        self.name_count = 0
        self.bound_count = 0
        self._places: dict[Part, tuple[Node, str] | None] = {}
        self._described: dict[Symbol, str] = {}
        self._identified: dict[Symbol, str] = {}

    def _place_of(self, part: Part) -> tuple[Node, str] | None:
        if part not in self._places:
            parent = part.parent
            if parent is None:
                file = self.file_of(part)
                self._places[part] = None if file is None else (Node(file[0], 0), file[1])
            else:
                outer = self._place_of(parent)
                self._places[part] = None if outer is None else (part.within(outer[0]), outer[1])
        return self._places[part]

    def _quoted(self, text: str) -> str:
        return self.quote(text) if not text.isascii() or "\\" in text else f'"{text}"' if self.is_json else text

    def _id_of(self, symbol: Symbol | None) -> str:
        text = "" if symbol is None else documentation_id(symbol)
        return self.quote(text) if text else "null" if self.is_json else ""

    def _identify(self, symbol: Symbol) -> str:
        if not self.is_json:
            return f"{kind_of(symbol)} {self._id_of(symbol)}".rstrip()
        places = []
        for part in parts_of(symbol) if symbol.tag != g.NAMESPACE else []:
            place = self._place_of(part)
            if place is not None and (start := name_start(symbol, place[0])) >= 0:
                places.append(f'{{"path":{place[1]},"start":{start}}}')
        return f'"kind":"{kind_of(symbol)}","id":{self._id_of(symbol)},"declarations":[{",".join(places)}]'

    def describe(self, symbol: Symbol) -> str:
        original = symbol.original()
        text = self._identified.get(original)
        if text is None:
            text = self._identify(original)
            if original.offset < 0:
                self._identified[original] = text
        type_ = type_of(symbol)
        if type_ is None or type_.holds & g.HOLDS_UNKNOWN:
            return text + ',"type":null' if self.is_json else text
        return (
            f'{text},"type":{self.quote(spelling(type_))}' if self.is_json else f"{text}: {self.quote(spelling(type_))}"
        )

    def lines_of(self, root: Part, line_starts: list[int]) -> str:
        """`line_starts` ends with a number past the end of the text."""
        place = self._place_of(root)
        if place is None:
            return ""
        lines: list[str] = []
        pending = [(root, place[0])]
        while pending:
            part, node = pending.pop()
            self._add_part(part, node, place[1], line_starts, lines)
            if node.has(f.MEMBERS):
                pending += inner_parts(part, node)[::-1]
        return "".join(lines)

    def _add_part(self, part: Part, node: Node, path: str, line_starts: list[int], lines: list[str]) -> None:
        names = names_in(part, node)
        if not names:
            return
        meanings = bind_part(self.source, part, node.green, NAMES_KEPT).names
        locals_: dict[Symbol, str] = {}
        has_one_container = part.parent is not None and len(self.source.declared_by(part)) < 2
        container = ""
        line = _line_of(line_starts, names[0].start)
        for name in names:
            start, token = name.start, name.green
            assert isinstance(token, Token)
            while line_starts[line] <= start:
                line += 1
            symbol = meanings.get(start - node.start)
            if symbol is None:
                meaning = _UNBOUND_JSON if self.is_json else "unbound"
            else:
                self.bound_count += 1
                described = self._described if symbol.offset < 0 else locals_
                meaning = described.get(symbol) or described.setdefault(symbol, self.describe(symbol))
            column, text = start - line_starts[line - 1] + 1, self._quoted(token.text())
            if not self.is_json:
                lines.append(f"{path}:{line}:{column}: {text}: {meaning}\n")
                continue
            if not container or not has_one_container:
                container = self._id_of(enclosing_symbol(self.source, part, node, start))
            lines.append(
                f'{{"path":{path},"start":{start},"end":{start + token.text_width()},"line":{line},"column":{column},'
                f'"text":{text},{meaning},"container":{container}}}\n'
            )
        self.name_count += len(names)


def _line_of(line_starts: list[int], position: i32) -> int:
    low, high = 0, len(line_starts) - 1
    while low < high:
        middle = (low + high) >> 1
        if line_starts[middle] <= position:
            low = middle + 1
        else:
            high = middle
    return low
