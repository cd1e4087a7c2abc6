"""An index of what C# files declare. Names inside bodies are not bound."""

from __future__ import annotations

import fnmatch
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from reblend.languages.csharp.generated import nodes as cs
from reblend.semantics.index.changes import SymbolChange, classified, differences, members_of
from reblend.semantics.index.declarations import (
    TYPE_KINDS,
    Declaration,
    declared_by,
    default_accessibility,
    doc_summary,
)
from reblend.syntax.red import SyntaxNode
from reblend.syntax.tree import SyntaxTree
from reblend_diffing import TextSpan

_PROGRAM = "Program"  # The class that holds top-level statements.


class Location(NamedTuple):
    """Where a name is declared. `line` and `column` count from 1."""

    path: str
    span: TextSpan
    line: int
    column: int


class _Part(NamedTuple):
    path: str
    declaration: Declaration

    def location(self) -> Location:
        token = self.declaration.name_token
        return Location(self.path, token.span, *token.line_and_column)


class Symbol:
    """A namespace, type or member, as the index knew it when it was asked for."""

    def __init__(self, index: SymbolIndex, container: Symbol | None, kind: str, name: str, parts: list[_Part]) -> None:
        self._index = index
        self._parts = parts
        self._members: list[Symbol] | None = None
        self.container = container
        self.kind = kind
        self.name = name
        first = parts[0].declaration if parts and kind != "namespace" else None
        self.metadata_name = name if first is None else first.metadata_name
        outer = "" if container is None else container.full_metadata_name
        link = "+" if container is not None and container.is_type and self.is_type else "."
        self.full_metadata_name: str = f"{outer}{link}{self.metadata_name}" if outer else self.metadata_name
        self.qualified_name: str = f"{container.qualified_name}.{name}" if container and outer else name

    @property
    def is_type(self) -> bool:
        return self.kind in TYPE_KINDS

    @property
    def accessibility(self) -> str:
        if self.container is None or self.kind == "namespace":
            return "public"
        written = next(filter(None, (part.declaration.accessibility for part in self._parts)), "")
        return written or default_accessibility(self.kind, self.container.kind)

    @property
    def signature(self) -> str:
        """The declaration without attributes, bodies and initial values. Of a partial type's parts, the fullest."""
        if self.kind == "namespace":
            return f"namespace {self.qualified_name}".strip()
        return max([part.declaration.signature for part in self._parts], key=len)

    @property
    def doc_summary(self) -> str:
        return next(filter(None, map(doc_summary, self.declarations)), "")

    @property
    def declarations(self) -> list[SyntaxNode]:
        return [part.declaration.node for part in self._parts]

    @property
    def locations(self) -> list[Location]:
        return [part.location() for part in self._parts]

    @property
    def members(self) -> list[Symbol]:
        if self._members is None:
            self._members = self._index._members_of(self)
        return list(self._members)

    def get_members(self, name: str) -> list[Symbol]:
        return [member for member in self.members if name in (member.name, member.metadata_name)]

    def descendants(self) -> Iterator[Symbol]:
        pending = self.members[::-1]
        while pending:
            symbol = pending.pop()
            yield symbol
            if symbol.kind == "namespace" or symbol.is_type:
                pending += symbol.members[::-1]

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Symbol) and self._identity() == other._identity()

    def __hash__(self) -> int:
        return hash(self._identity())

    def _identity(self) -> tuple[object, ...]:
        own = () if self.kind == "namespace" else (self._parts[0].path, self._parts[0].declaration.identity)
        return id(self._index), self.kind, self.full_metadata_name, own

    def __repr__(self) -> str:
        return f"<Symbol {self.kind} {self.full_metadata_name or '(global)'}>"


class _File:
    """One tree's namespace-level declarations, worked out when they are first asked for."""

    def __init__(self, path: str, tree: SyntaxTree) -> None:
        self.path = path
        self.tree = tree
        self._by_namespace: dict[str, list[Declaration]] | None = None

    def declared_in(self, namespace: str) -> list[Declaration]:
        """A dotted namespace declaration counts once for each of its names."""
        if self._by_namespace is None:
            found: dict[str, list[Declaration]] = {}
            pending: list[tuple[str, SyntaxNode]] = [("", self.tree.root)] if self.tree.language == "csharp" else []
            while pending:
                outer, node = pending.pop(0)
                for declaration in _declarations_in(node):
                    inner = outer
                    for name in declaration.name.split(".") if declaration.kind == "namespace" else [declaration.name]:
                        found.setdefault(inner, []).append(declaration._replace(name=name))
                        inner = f"{inner}.{name}" if inner else name
                    if declaration.kind == "namespace":
                        pending.append((inner, declaration.node))
            self._by_namespace = found
        return self._by_namespace.get(namespace, [])


def _declarations_in(node: SyntaxNode) -> list[Declaration]:
    members = members_of(node)
    declarations = [declaration for member in members for declaration in declared_by(member)]
    statement = next((member for member in members if isinstance(member, cs.GlobalStatementSyntax)), None)
    token = None if statement is None else statement.get_first_token()
    if statement is not None and token is not None:
        declarations.append(Declaration("class", _PROGRAM, _PROGRAM, _PROGRAM, "", "class Program", statement, token))
    return declarations


class SymbolIndex:
    """The declarations of a set of trees, which it tells apart by their paths. It is for one thread at a time."""

    def __init__(self, trees: Iterable[SyntaxTree] = ()) -> None:
        self._files: dict[str, _File] = {}
        self._global: Symbol | None = None
        for number, tree in enumerate(trees):
            self.add(tree, tree.path or f"<tree {number}>")

    def add(self, tree: SyntaxTree, path: str | None = None) -> None:
        """Like `update`, but does not work out what changed, so a new file costs next to nothing."""
        path = self._path_of(tree, path)
        self._files[path] = _File(path, tree)
        self._global = None

    def update(self, tree: SyntaxTree, path: str | None = None) -> list[SymbolChange]:
        """Takes a file's new tree. Only the members that it does not share with the old one are looked at."""
        old = self._files.get(self._path_of(tree, path))
        self.add(tree, path)
        return classified(differences(None if old is None else old.tree, tree))

    def remove(self, path: str) -> list[SymbolChange]:
        """Raises KeyError if the index has no such file."""
        self._global = None
        return classified(differences(self._files.pop(path).tree, None))

    @staticmethod
    def _path_of(tree: SyntaxTree, path: str | None) -> str:
        return path or tree.path or "<tree 0>"

    @property
    def global_namespace(self) -> Symbol:
        if self._global is None:
            self._global = Symbol(self, None, "namespace", "", [])
        return self._global

    def _members_of(self, symbol: Symbol) -> list[Symbol]:
        if symbol.kind == "namespace":
            paths = self._files if symbol.container is None else dict.fromkeys(part.path for part in symbol._parts)
            files = (self._files[path] for path in paths if path in self._files)
            parts = [_Part(file.path, each) for file in files for each in file.declared_in(symbol.qualified_name)]
        elif symbol.is_type:
            parts = [
                _Part(path, each) for path, declaration in symbol._parts for each in _declarations_in(declaration.node)
            ]
        else:
            parts = []
        groups: dict[object, list[_Part]] = {}
        for part in parts:
            groups.setdefault(_merge_key(part), []).append(part)
        return [
            Symbol(self, symbol, group[0].declaration.kind, group[0].declaration.name, group)
            for group in groups.values()
        ]

    def get_type_by_metadata_name(self, name: str) -> Symbol | None:
        """For a name such as "System.Collections.Generic.List`1" or "Outer+Inner"."""
        outermost, *nested = name.split("+")
        *namespaces, outermost = outermost.split(".")
        symbol: Symbol | None = self.global_namespace
        for number, part in enumerate([*namespaces, outermost, *nested]):
            candidates = [] if symbol is None else symbol.members
            wanted = (s for s in candidates if s.metadata_name == part and (s.is_type or number < len(namespaces)))
            symbol = next((s for s in wanted if (s.kind == "namespace") == (number < len(namespaces))), None)
        return symbol

    def get_declared_symbol(self, node: SyntaxNode) -> Symbol | None:
        """The symbol that a declaration node of an indexed tree declares. For a field, pass its variable."""
        symbol = self.global_namespace
        for step in reversed(list(node.ancestors_and_self())):
            while (
                inner := next((m for m in symbol.members if any(d is step for d in m.declarations)), None)
            ) is not None:
                symbol = inner
        return symbol if any(declaration is node for declaration in symbol.declarations) else None

    def search(self, pattern: str = "") -> Iterator[Symbol]:
        """The symbols whose name holds the text, in any case. A pattern with `*` or `?` must match the whole name.

        If the pattern has a dot, a plus or a backtick, qualified and metadata names count too.
        """
        if not pattern:
            yield from self.global_namespace.descendants()
            return
        pattern = pattern.lower()
        is_glob, is_qualified = (any(mark in pattern for mark in marks) for marks in ("*?", ".+`"))
        for symbol in self.global_namespace.descendants():
            names = (symbol.qualified_name, symbol.full_metadata_name) if is_qualified else (symbol.name,)
            if any(
                fnmatch.fnmatchcase(name.lower(), pattern) if is_glob else pattern in name.lower() for name in names
            ):
                yield symbol


def _merge_key(part: _Part) -> object:
    """The parts of a namespace, of a type and of a partial member are one symbol. A file-local type is its file's."""
    declaration = part.declaration
    if declaration.kind == "namespace":
        return "namespace", declaration.name
    if declaration.kind in TYPE_KINDS:
        return "type", declaration.metadata_name, part.path if declaration.accessibility == "file" else ""
    is_partial = "partial " in declaration.signature and "partial" in declaration.signature.split()
    return (declaration.kind, declaration.identity) if is_partial else id(declaration.node)
