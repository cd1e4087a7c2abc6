# compiled
"""Binds a whole file and writes a line for each name in it, as `reblend names` prints them.

The lines are built here, in compiled code, so that no public `Symbol` has to be made for each name.
"""

from __future__ import annotations

from collections.abc import Callable
from typing import Final, final

from mypy_extensions import i32

from reblend.green.elements import Green, Token
from reblend.languages.csharp.generated import kinds as k
from reblend.semantics.binding import reasons
from reblend.semantics.binding.state import RECORD_NAMES, UnboundName
from reblend.semantics.nodes import fields as f
from reblend.semantics.nodes.csharp_node import CSharpNode
from reblend.semantics.nodes.declaration_tree import DeclarationNode
from reblend.semantics.source.assembly import SourceAssembly
from reblend.semantics.source.bodies import bind_declaration
from reblend.semantics.source.locations import (
    child_declarations,
    declarations_of,
    enclosing_symbol,
    name_start,
    names_in,
)
from reblend.semantics.symbols import constants as sym
from reblend.semantics.symbols.display import display_name, documentation_id
from reblend.semantics.symbols.model import InternalSymbol, MemberSymbol, TypeSymbol, VariableSymbol

_KINDS: Final[dict[int, str]] = {
    **dict(enumerate(["class", "struct", "interface", "enum", "delegate", "array", "pointer", "type parameter"], 1)),
    **dict(enumerate(["field", "property", "event", "indexer", "method", "constructor", "operator"], sym.FIELD)),
    **dict(
        enumerate(["namespace", "local", "parameter", "range variable", "label", "alias", "discard"], sym.NAMESPACE)
    ),
    sym.FUNCTION_POINTER: "function pointer",
    sym.DESTRUCTOR: "destructor",
    sym.DYNAMIC: "dynamic",
    sym.ANONYMOUS: "anonymous type",
    sym.MISSING: "missing type",
    sym.UNKNOWN: "unknown type",
}
_UNBOUND_JSON: Final = '"kind":null,"id":null,"declarations":[],"type":null'


def kind_of(symbol: InternalSymbol) -> str:
    """The kind of a symbol in words, as `Symbol.kind` gives it."""
    kind, flags = symbol.kind, symbol.flags
    if flags & sym.RECORD:
        return "record" if kind == sym.CLASS else "record struct"
    if flags & sym.EXTENSION_BLOCK:
        return "extension block"
    if kind == sym.METHOD and flags & sym.LOCAL_FUNCTION:
        return "local function"
    if kind == sym.STRUCT and symbol.declarations and symbol.declarations[0].kind == k.UNION_DECLARATION:
        return "union"
    return (
        "enum member"
        if isinstance(symbol, MemberSymbol) and kind == sym.FIELD and symbol.owner.kind == sym.ENUM
        else _KINDS[kind]
    )


def type_of(symbol: InternalSymbol) -> TypeSymbol | None:
    """A variable's or member's type, or what a method returns."""
    if isinstance(symbol, VariableSymbol):
        return None if symbol.kind == sym.LABEL else symbol.type
    return symbol.type() if isinstance(symbol, MemberSymbol) and symbol.kind != sym.CONSTRUCTOR else None


@final
class MappedFile:
    """The source that a generated file's names are listed for. `path` is quoted.

    `place_of` takes a name's span, and gives its start and text in the source, or None if it is not to be listed.
    """

    def __init__(self, path: str, place_of: Callable[[int, int], tuple[int, str] | None]) -> None:
        self.path = path
        self.place_of = place_of
        self.starts: list[int] = []  # Of the names that are listed so far.


@final
class NameListing:
    """Writes the lines of a compilation's files, as JSON or for people.

    `file_of` gives the current green root and the quoted path for a declaration tree. `quote` escapes text for the
    output, and `project` is what each JSON line gives as its project. For a generated file the path is "", and
    `source_of` gives the quoted path and the offset that users are shown for an offset in it.
    """

    def __init__(
        self,
        source: SourceAssembly,
        file_of: Callable[[DeclarationNode], tuple[Green, str] | None],
        quote: Callable[[str], str],
        is_json: bool,
        project: str | None,
        source_of: Callable[[DeclarationNode, int], tuple[str, int]],
    ) -> None:
        self.source = source
        self.file_of = file_of
        self.source_of = source_of
        self.quote = quote
        self.is_json = is_json
        self.project = "null" if project is None else quote(project)
        self.name_count = 0
        self.bound_count = 0
        self._located: dict[DeclarationNode, tuple[CSharpNode, str] | None] = {}
        self._described: dict[InternalSymbol, str] = {}
        self._identified: dict[InternalSymbol, str] = {}
        self._candidate_ids: dict[InternalSymbol, str] = {}

    def _locate(self, declaration: DeclarationNode) -> tuple[CSharpNode, str] | None:
        """A declaration's current syntax and its file's quoted path, or None if it is in no real file."""
        if declaration not in self._located:
            parent = declaration.parent
            if parent is None:
                file = self.file_of(declaration)
                self._located[declaration] = None if file is None else (CSharpNode(file[0], 0), file[1])
            else:
                outer = self._locate(parent)
                self._located[declaration] = (
                    None if outer is None else (declaration.locate_in_parent(outer[0]), outer[1])
                )
        return self._located[declaration]

    def _quoted(self, text: str) -> str:
        return self.quote(text) if not text.isascii() or "\\" in text else f'"{text}"' if self.is_json else text

    def _id_of(self, symbol: InternalSymbol | None) -> str:
        text = "" if symbol is None else documentation_id(symbol)
        return self.quote(text) if text else "null" if self.is_json else ""

    def _identify(self, symbol: InternalSymbol) -> str:
        if not self.is_json:
            return f"{kind_of(symbol)} {self._id_of(symbol)}".rstrip()
        places = []
        for declaration in declarations_of(symbol) if symbol.kind != sym.NAMESPACE else []:
            place = self._locate(declaration)
            if place is not None and (start := name_start(symbol, place[0])) >= 0:
                path, offset = (place[1], int(start)) if place[1] else self.source_of(declaration.root, start)
                if (described := f'{{"path":{path},"start":{offset}}}') not in places:
                    places.append(described)
        return f'"kind":"{kind_of(symbol)}","id":{self._id_of(symbol)},"declarations":[{",".join(places)}]'

    def describe(self, symbol: InternalSymbol) -> str:
        """The fields of a line that depend on the symbol alone: its kind, id, declarations and type."""
        original = symbol.original()
        text = self._identified.get(original)
        if text is None:
            text = self._identify(original)
            if original.offset < 0:  # What a body declares is not cached, since no other declaration can name it.
                self._identified[original] = text
        type_ = type_of(symbol)
        if type_ is None or type_.contains & sym.CONTAINS_UNKNOWN:
            return text + ',"type":null' if self.is_json else text
        return (
            f'{text},"type":{self.quote(display_name(type_))}'
            if self.is_json
            else f"{text}: {self.quote(display_name(type_))}"
        )

    def _describe_unbound(self, name: UnboundName | None) -> str:
        if not self.is_json:
            return "unbound"
        reason = reasons.NOT_ANALYZED if name is None else name.reason
        ids = [self._candidate_id(each.original()) for each in ([] if name is None else name.nearest())]
        listed = ",".join([each for each in dict.fromkeys(ids) if each != "null"])
        return f'{_UNBOUND_JSON},"candidates":[{listed}],"reason":"{reason}"'

    def _candidate_id(self, symbol: InternalSymbol) -> str:
        if symbol.offset >= 0:
            return "null"
        return self._candidate_ids.get(symbol) or self._candidate_ids.setdefault(symbol, self._id_of(symbol))

    def lines_of(self, root: DeclarationNode, line_starts: list[int], mapped: MappedFile | None = None) -> str:
        """The lines for one file, or for its `mapped` source. `line_starts` ends with a number past the text's end."""
        place = self._locate(root)
        if place is None:
            return ""
        lines: list[str] = []
        pending = [(root, place[0])]
        while pending:
            declaration, node = pending.pop()
            self._add_declaration(
                declaration, node, place[1] if mapped is None else mapped.path, line_starts, lines, mapped
            )
            if node.has(f.MEMBERS):
                pending += child_declarations(declaration, node)[::-1]
        if mapped is not None:
            lines = [line for _, line in sorted(zip(mapped.starts, lines, strict=True))]
        self.name_count += len(lines)
        return "".join(lines)

    def _add_declaration(
        self,
        declaration: DeclarationNode,
        node: CSharpNode,
        path: str,
        line_starts: list[int],
        lines: list[str],
        mapped: MappedFile | None,
    ) -> None:
        names = names_in(declaration, node)
        if not names:
            return
        bound = bind_declaration(self.source, declaration, node.green, RECORD_NAMES)
        locals_: dict[InternalSymbol, str] = {}
        has_one_container = declaration.parent is not None and len(self.source.declared_by(declaration)) < 2
        container = ""
        line = _line_of(line_starts, names[0].position)
        for name in names:
            start, token = name.position, name.green
            assert isinstance(token, Token)
            shown_start: int = start
            text = token.text()
            if mapped is not None:
                place = mapped.place_of(start, start + len(text))
                if place is None:
                    continue
                shown_start, text = place
                line = _line_of(line_starts, shown_start)
                mapped.starts.append(shown_start)
            while line_starts[line] <= shown_start:
                line += 1
            symbol = bound.names.get(start - node.position)
            if symbol is None:
                meaning = self._describe_unbound(bound.unbound.get(start - node.position))
            else:
                self.bound_count += 1
                described = self._described if symbol.offset < 0 else locals_
                meaning = described.get(symbol) or described.setdefault(symbol, self.describe(symbol))
            column, end, text = shown_start - line_starts[line - 1] + 1, shown_start + len(text), self._quoted(text)
            if not self.is_json:
                lines.append(f"{path}:{line}:{column}: {text}: {meaning}\n")
                continue
            if not container or not has_one_container:
                container = self._id_of(enclosing_symbol(self.source, declaration, node, start))
            lines.append(
                f'{{"path":{path},"start":{shown_start},"end":{end},"line":{line},"column":{column},'
                f'"text":{text},{meaning},"container":{container},"project":{self.project}}}\n'
            )


def _line_of(line_starts: list[int], position: i32) -> int:
    """The line that holds a position, counting from 1."""
    low, high = 0, len(line_starts) - 1
    while low < high:
        middle = (low + high) >> 1
        if line_starts[middle] <= position:
            low = middle + 1
        else:
            high = middle
    return low
