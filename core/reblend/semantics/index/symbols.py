"""A view of a compilation's symbols: those that its files spell out, in their order and as they are written.

Listing them takes only syntax. The compilation is made when a symbol is first asked what it means.
"""

from __future__ import annotations

import fnmatch
from collections.abc import Iterable, Iterator
from typing import Any, NamedTuple

from reblend.languages.csharp.generated import nodes as cs
from reblend.semantics.compilation import Compilation
from reblend.semantics.index.changes import SymbolChange, classify_changes, differences, members_of
from reblend.semantics.index.declarations import (
    TYPE_KINDS,
    Declaration,
    declared_by,
    default_accessibility,
    doc_summary,
)
from reblend.semantics.lock import BINDING_LOCK
from reblend.semantics.symbol import Location, Symbol
from reblend.syntax.red import SyntaxNode
from reblend.syntax.tree import SyntaxTree

_PROGRAM = "Program"  # The class that holds top-level statements.


class _FileDeclaration(NamedTuple):
    path: str
    declaration: Declaration

    def location(self) -> Location:
        token = self.declaration.name_token
        return Location(self.path, token.span, *token.line_and_column)


class _Version:
    """The files of an index between two updates. `earlier` is the last version that had a compilation."""

    def __init__(self, index: SymbolIndex, earlier: _Version | None) -> None:
        self.index = index
        self.files = dict(index._files)
        self.earlier: _Version | None = earlier if earlier is None or earlier.made is not None else earlier.earlier
        self.made: Compilation | None = None

    def compilation(self) -> Compilation:
        if self.made is None:
            trees = [file.tree for file in self.files.values()]
            old = None if self.earlier is None else self.earlier.made
            old_trees = [] if self.earlier is None else [file.tree for file in self.earlier.files.values()]
            changed = [pair for pair in zip(old_trees, trees, strict=False) if pair[0] is not pair[1]]
            is_edit = len(changed) == 1 and old is not None and len(old.syntax_trees) == len(set(trees)) == len(trees)
            is_edit = is_edit and len(old_trees) == len(trees) and changed[0][1].language == "csharp"
            self.made = old.replace_syntax_tree(*changed[0]) if old is not None and is_edit else Compilation(trees)
            self.earlier = None
        return self.made

    def __reduce__(self) -> tuple[object, ...]:
        return _Version, (self.index, None)


class IndexedSymbol(Symbol):
    """A namespace, type or member, as the index knew it when it was asked for."""

    __slots__ = (
        "__dict__",
        "__weakref__",
        "container",
        "full_metadata_name",
        "kind",
        "metadata_name",
        "name",
        "qualified_name",
    )
    container: IndexedSymbol | None
    kind: str
    name: str
    metadata_name: str

    def __init__(
        self, version: _Version, container: IndexedSymbol | None, kind: str, name: str, parts: list[_FileDeclaration]
    ) -> None:
        self._version = version
        self._parts = parts
        self._members: list[IndexedSymbol] | None = None
        self.container = container
        self.kind = kind
        self.name = name
        first = parts[0].declaration if parts and kind != "namespace" else None
        self.metadata_name = name if first is None else first.metadata_name
        outer = "" if container is None else container.full_metadata_name
        link = "+" if container is not None and container.is_type and self.is_type else "."
        self.full_metadata_name: str = f"{outer}{link}{self.metadata_name}" if outer else self.metadata_name
        self.qualified_name: str = f"{container.qualified_name}.{name}" if container and outer else name

    def _meant(self) -> Symbol:
        """The symbol of the compilation that it is a view of."""
        compilation, outer = self._version.compilation(), self.container
        if outer is None:
            return compilation.global_namespace
        if self.kind == "namespace":
            return next(each for each in outer._meant().get_members(self.name) if each.kind == "namespace")
        node = self._parts[0].declaration.node
        model = compilation.get_semantic_model(self._version.files[self._parts[0].path].tree)
        if isinstance(node, cs.GlobalStatementSyntax):
            with BINDING_LOCK:
                return Symbol(compilation, compilation._source.implicit_class_of(model._root))
        declared = model.get_declared_symbol(node) or compilation.global_namespace
        positional = outer._meant().get_members(self.name) if isinstance(node, cs.ParameterSyntax) else []
        return positional[0] if positional else declared

    def __getattr__(self, name: str) -> Any:
        if name not in Symbol.__slots__:
            raise AttributeError(f"'Symbol' object has no attribute {name!r}")
        meant = self._meant()
        self._compilation, self._symbol, self._identity = meant._compilation, meant._symbol, None
        return getattr(self, name)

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

    def _first_location(self) -> Location:
        return self._parts[0].location()

    @property
    def members(self) -> list[Symbol]:
        return list(self._written_members())

    def _written_members(self) -> list[IndexedSymbol]:
        if self._members is None:
            self._members = _members_of(self)
        return self._members

    def get_members(self, name: str) -> list[Symbol]:
        return [member for member in self.members if name in (member.name, member.metadata_name)]

    def descendants(self) -> Iterator[Symbol]:
        pending = self.members[::-1]
        while pending:
            symbol = pending.pop()
            yield symbol
            if symbol.kind == "namespace" or symbol.is_type:
                pending += symbol.members[::-1]

    def __reduce__(self) -> tuple[object, ...]:
        return IndexedSymbol, (self._version, self.container, self.kind, self.name, self._parts)

    def __repr__(self) -> str:
        return f"<Symbol {self.kind} {self.full_metadata_name or '(global)'}>"

    def __str__(self) -> str:
        return repr(self)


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
        self._global: IndexedSymbol | None = None
        self._version: _Version | None = None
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
        return classify_changes(differences(None if old is None else old.tree, tree))

    def remove(self, path: str) -> list[SymbolChange]:
        """Raises KeyError if the index has no such file."""
        self._global = None
        return classify_changes(differences(self._files.pop(path).tree, None))

    @staticmethod
    def _path_of(tree: SyntaxTree, path: str | None) -> str:
        return path or tree.path or "<tree 0>"

    @property
    def global_namespace(self) -> Symbol:
        if self._global is None:
            self._version = _Version(self, self._version)
            self._global = IndexedSymbol(self._version, None, "namespace", "", [])
        return self._global

    def __getstate__(self) -> dict[str, object]:
        return {"_files": self._files, "_global": None, "_version": None}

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


def _members_of(symbol: IndexedSymbol) -> list[IndexedSymbol]:
    known = symbol._version.files
    if symbol.kind == "namespace":
        paths = known if symbol.container is None else dict.fromkeys(part.path for part in symbol._parts)
        files = (known[path] for path in paths)
        parts = [
            _FileDeclaration(file.path, each) for file in files for each in file.declared_in(symbol.qualified_name)
        ]
    elif symbol.is_type:
        parts = [
            _FileDeclaration(path, each)
            for path, declaration in symbol._parts
            for each in _declarations_in(declaration.node)
        ]
    else:
        parts = []
    groups: dict[object, list[_FileDeclaration]] = {}
    for part in parts:
        groups.setdefault(_merge_key(part), []).append(part)
    return [
        IndexedSymbol(symbol._version, symbol, group[0].declaration.kind, group[0].declaration.name, group)
        for group in groups.values()
    ]


def _merge_key(part: _FileDeclaration) -> object:
    """The parts of a namespace, of a type and of a partial member are one symbol. A file-local type is its file's."""
    declaration = part.declaration
    if declaration.kind == "namespace":
        return "namespace", declaration.name
    if declaration.kind in TYPE_KINDS:
        return "type", declaration.metadata_name, part.path if declaration.accessibility == "file" else ""
    is_partial = "partial " in declaration.signature and "partial" in declaration.signature.split()
    return (declaration.kind, declaration.identity) if is_partial else id(declaration.node)


_Part = _FileDeclaration  # The name in pickles of the first release.
