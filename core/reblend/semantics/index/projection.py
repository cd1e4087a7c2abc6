"""Shows a compilation's declarations the way that its files write them.

The compilation decides which symbols there are, and which declarations are parts of one symbol. This module adds
what a reader of the source expects: the order of the text, names and signatures as written, and no member that the
compiler synthesizes or that comes from a reference. It departs from the compilation in three ways:

- The members of an extension block are listed as members of the class around it.
- A member or a statement outside any type is listed where it stands; the statements as the class `Program`.
- Types of one name and arity are listed as one, even where C# could not merge them, as with two enums.

A *site* is one place that declares a symbol. A partial class has a site for each of its parts.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any, NamedTuple

from reblend.languages.csharp.generated import kinds as k
from reblend.semantics.compilation import Compilation
from reblend.semantics.index import signatures
from reblend.semantics.index.declarations import TYPE_KINDS, doc_summary, kind_in_words
from reblend.semantics.lock import BINDING_LOCK
from reblend.semantics.nodes import fields as f
from reblend.semantics.nodes.csharp_node import CSharpNode
from reblend.semantics.nodes.declaration_tree import NAMESPACES, DeclarationNode
from reblend.semantics.source.assembly import SourceAssembly
from reblend.semantics.source.crefs import may_have_doc_comment
from reblend.semantics.source.declarations import dotted_names
from reblend.semantics.source.locations import child_declarations
from reblend.semantics.symbol import Location, Symbol
from reblend.semantics.symbols import constants as sym
from reblend.semantics.symbols.hierarchy import own_members
from reblend.semantics.symbols.model import InternalSymbol, NamespaceSymbol, TypeSymbol
from reblend.syntax.red import SyntaxNode
from reblend.syntax.tree import SyntaxTree
from reblend_diffing import TextSpan

_PROGRAM = "Program"
_RECORDS = (k.RECORD_DECLARATION, k.RECORD_STRUCT_DECLARATION)


class _Site(NamedTuple):
    """One place that declares a symbol.

    `member` is the whole declaration. `declarator` is one of a field's variables, or else the same node.
    """

    path: str
    tree: SyntaxTree
    declaration: DeclarationNode
    member: CSharpNode
    declarator: CSharpNode
    name: str

    def signature(self) -> str:
        if self.member.kind == k.GLOBAL_STATEMENT:
            return f"class {_PROGRAM}"
        return signatures.signature_of(self.member.green, self.declarator.green)

    def location(self) -> Location:
        node = self.declarator
        if NAMESPACES.has(node.kind):
            node = [each for each in dotted_names(node.child(f.NAME)) if each.name()][-1]
        node = signatures.name_token_of(node)
        span = TextSpan(node.start, node.end)
        if self.member.kind == k.GLOBAL_STATEMENT:
            span = (self.red_node().get_first_token() or self.red_node()).span
        return Location(self.path, span, *self.tree.line_and_column(span.start))

    def red_node(self) -> SyntaxNode:
        node: Any = self.tree.root.find_token(self.declarator.position).parent
        while node._green is not self.declarator.green:
            node = node.parent
        return node  # type: ignore[no-any-return]

    def is_at(self, node: SyntaxNode) -> bool:
        own = self.declarator
        return node._green is own.green and node._position == own.position and node.syntax_tree is self.tree


class IndexedFile:
    """One tree of an index, with the sites that stand directly in its namespaces."""

    def __init__(self, path: str, tree: SyntaxTree) -> None:
        self.path = path
        self.tree = tree
        self._root: DeclarationNode | None = None
        self._sites: dict[str, list[_Site]] = {}

    def sites_in(self, namespace: str, root: DeclarationNode) -> list[_Site]:
        """The sites directly in the namespace of this dotted name.

        `root` is the file's declaration tree. `namespace A.B` is a site of A, and a site of B in A.
        """
        if root is not self._root:
            self._root, self._sites = root, self._sites_by_namespace(root)
        return self._sites.get(namespace, [])

    def _sites_by_namespace(self, root: DeclarationNode) -> dict[str, list[_Site]]:
        found: dict[str, list[_Site]] = {}
        node = CSharpNode(self.tree._green, 0)
        pending = [("", _Site(self.path, self.tree, root, node, node, ""))]
        for outer, container in pending:
            for site in _sites_inside(container):
                if not NAMESPACES.has(site.member.kind):
                    found.setdefault(outer, []).append(site)
                    continue
                inner = outer
                for name in site.name.split("."):
                    found.setdefault(inner, []).append(site._replace(name=name))
                    inner = f"{inner}.{name}" if inner else name
                pending.append((inner, site))
        return found


def _sites_inside(container: _Site) -> list[_Site]:
    """The sites directly in a file, a namespace or a type. What has lost its name is left out."""
    path, tree, outer, outer_node, _, _ = container
    sites: list[_Site] = []
    if outer_node.kind == k.GLOBAL_STATEMENT:
        return sites
    for parameter in outer_node.parameters() if outer_node.kind in _RECORDS else ():
        if parameter.has(f.TYPE):
            sites.append(_Site(path, tree, outer, parameter, parameter, parameter.name()))
    for declaration, node in child_declarations(outer, outer_node):
        if node.kind == k.EXTENSION_BLOCK_DECLARATION:
            sites += _sites_inside(_Site(path, tree, declaration, node, node, ""))
        elif NAMESPACES.has(node.kind):
            name = ".".join(filter(None, [each.name() for each in dotted_names(node.child(f.NAME))]))
            sites.append(_Site(path, tree, declaration, node, node, name))
        elif node.has(f.DECLARATION):
            variables = node.child(f.DECLARATION).items(f.VARIABLES)
            sites += [_Site(path, tree, declaration, node, each, each.name()) for each in variables]
        else:
            sites.append(_Site(path, tree, declaration, node, node, signatures.written_name(node.green)))
    if outer.parent is None:
        statements = [each for each in outer_node.items(f.MEMBERS) if each.kind == k.GLOBAL_STATEMENT]
        sites += [_Site(path, tree, outer, each, each, _PROGRAM) for each in statements[:1]]
    return [site for site in sites if site.name]


class IndexSnapshot:
    """The files of an index between two updates, and their compilation, which is derived from that of `earlier`."""

    def __init__(self, files: dict[str, IndexedFile], earlier: IndexSnapshot | None = None) -> None:
        self.files = {path: file for path, file in files.items() if file.tree.language == "csharp"}
        trees = [file.tree for file in self.files.values()]
        self.compilation: Compilation = _derived(Compilation() if earlier is None else earlier.compilation, trees)
        self.roots = dict(zip(self.files, self.compilation._declared.roots, strict=True))
        with BINDING_LOCK:
            self.source = self.compilation._source
        self.global_namespace = IndexedSymbol(self, None, self.source.global_namespace, [])

    @classmethod
    def of_trees(cls, trees: dict[str, SyntaxTree]) -> IndexSnapshot:
        """A new snapshot of trees that are given by path."""
        return cls({path: IndexedFile(path, tree) for path, tree in trees.items()})

    def __reduce__(self) -> tuple[object, ...]:
        return IndexSnapshot.of_trees, ({path: file.tree for path, file in self.files.items()},)


def _derived(old: Compilation, trees: list[SyntaxTree]) -> Compilation:
    """The compilation of exactly these trees, in order: an index may hold one tree under two paths."""
    old_trees = old.syntax_trees
    if len(old_trees) == len(set(old_trees)) == len(trees) == len(set(trees)):
        changed = [pair for pair in zip(old_trees, trees, strict=True) if pair[0] is not pair[1]]
        if len(changed) == 1:
            return old.replace_syntax_tree(*changed[0])
    return old._redeclared(trees)


class IndexedSymbol(Symbol):
    """A symbol of a snapshot's compilation, with the names, signature and members that its sites write."""

    __slots__ = (
        *("__dict__", "__weakref__", "_declared", "_members", "_sites", "_snapshot"),
        *("container", "full_metadata_name", "kind", "metadata_name", "name", "qualified_name"),
    )
    container: IndexedSymbol | None
    kind: str
    name: str
    metadata_name: str

    def __init__(
        self, snapshot: IndexSnapshot, container: IndexedSymbol | None, declared: InternalSymbol, sites: list[_Site]
    ) -> None:
        """For a record's positional property, `declared` is the record."""
        self._compilation = snapshot.compilation
        self._identity = None
        self._snapshot = snapshot
        self._declared = declared
        self._sites = sites
        self._members: list[IndexedSymbol] | None = None
        self.container = container
        self.kind = kind_in_words(sites[0].member.kind) if sites else "namespace"
        self.name = name = sites[0].name if sites else ""
        self.metadata_name = signatures.metadata_name_of(sites[0].declarator.green, name) if sites else ""
        outer = "" if container is None else container.full_metadata_name
        link = "+" if container is not None and container.is_type and self.is_type else "."
        self.full_metadata_name: str = f"{outer}{link}{self.metadata_name}" if outer else self.metadata_name
        self.qualified_name: str = f"{container.qualified_name}.{name}" if container and outer else name

    @property
    def _symbol(self) -> InternalSymbol:  # type: ignore[override]
        """The compilation's symbol.

        A positional property is looked up only now, since that binds its record's header.
        """
        record = self._declared
        if self.kind != "property" or not isinstance(record, TypeSymbol):
            return record
        with BINDING_LOCK:
            constructor = record.primary_constructor
            parameters = [each for each in constructor.parameters() if each.name == self.name] if constructor else []
            found: list[InternalSymbol] = [*own_members(record, self.name), *parameters, record]
        return found[0]  # It is the parameter if the record inherits the property.

    @property
    def is_type(self) -> bool:
        """Whether it is a type, as opposed to a namespace or a member."""
        return self.kind in TYPE_KINDS

    @property
    def accessibility(self) -> str:
        """The accessibility that one of its sites writes, or else the default."""
        if self.kind == "namespace" or self._sites[0].member.kind == k.PARAMETER:
            return "public"
        if self._declared.flags & sym.EXPLICIT_IMPLEMENTATION:
            return "private"
        written = next(filter(None, (signatures.accessibility_of(site.member.green) for site in self._sites)), "")
        return written or ("internal" if self._sites[0].member.kind == k.GLOBAL_STATEMENT else super().accessibility)

    @property
    def signature(self) -> str:
        """The declaration without attributes, bodies and initial values. Of a partial type's parts, the longest."""
        if self.kind == "namespace":
            return f"namespace {self.qualified_name}".strip()
        return max([site.signature() for site in self._sites], key=len)

    @property
    def doc_summary(self) -> str:
        """The first `<summary>` among its sites' documentation comments, or an empty string."""
        nodes = (site.red_node() for site in self._sites if may_have_doc_comment(site.member))
        return next(filter(None, map(doc_summary, nodes)), "")

    @property
    def declarations(self) -> list[SyntaxNode]:
        """The syntax node of each site."""
        return [site.red_node() for site in self._sites]

    def _is_declared_by(self, node: SyntaxNode) -> bool:
        return any(site.is_at(node) for site in self._sites)

    @property
    def locations(self) -> list[Location]:
        """Where each site names it."""
        return [site.location() for site in self._sites]

    def _first_location(self) -> Location:
        return self._sites[0].location()

    @property
    def members(self) -> list[Symbol]:
        """What its sites declare directly, in the order of the text."""
        return list(self._written_members())

    def _written_members(self) -> list[IndexedSymbol]:
        if self._members is None:
            groups: dict[object, tuple[InternalSymbol, list[_Site]]] = {}
            with BINDING_LOCK:
                for site in self._member_sites():
                    if site.name in groups and NAMESPACES.has(site.member.kind):  # Most files repeat a namespace.
                        groups[site.name][1].append(site)
                        continue
                    declared = _declared_at(self._snapshot.source, self._declared, site)
                    if declared is not None:
                        groups.setdefault(_entry_key(declared, site), (declared, []))[1].append(site)
            self._members = [IndexedSymbol(self._snapshot, self, *group) for group in groups.values()]
        return self._members

    def _member_sites(self) -> list[_Site]:
        if self.kind != "namespace":
            return [each for site in self._sites for each in _sites_inside(site)] if self.is_type else []
        files, roots = self._snapshot.files, self._snapshot.roots
        paths = files if self.container is None else dict.fromkeys(site.path for site in self._sites)
        return [site for path in paths for site in files[path].sites_in(self.qualified_name, roots[path])]

    def get_members(self, name: str) -> list[Symbol]:
        """Its own members that have this name or metadata name."""
        return [member for member in self.members if name in (member.name, member.metadata_name)]

    def descendants(self) -> Iterator[Symbol]:
        """Its members, their members and so on, depth first."""
        pending = self._written_members()[::-1]
        while pending:
            symbol = pending.pop()
            yield symbol
            if symbol.kind == "namespace" or symbol.is_type:
                pending += symbol._written_members()[::-1]

    def __reduce__(self) -> tuple[object, ...]:
        if self.container is None:
            return getattr, (self._snapshot, "global_namespace")
        number = next(number for number, each in enumerate(self.container._written_members()) if each is self)
        return _member_at, (self.container, number)

    def __repr__(self) -> str:
        return f"<Symbol {self.kind} {self.full_metadata_name or '(global)'}>"

    def __str__(self) -> str:
        return repr(self)


def _member_at(container: IndexedSymbol, number: int) -> IndexedSymbol:
    return container._written_members()[number]


def _declared_at(source: SourceAssembly, container: InternalSymbol, site: _Site) -> InternalSymbol | None:
    """The compilation's symbol for a site, or None if the site is too broken to declare one."""
    kind = site.member.kind
    if NAMESPACES.has(kind):
        return (container.child(site.name) if isinstance(container, NamespaceSymbol) else None) or container
    if kind == k.GLOBAL_STATEMENT:
        return source.implicit_class_of(site.declaration)
    declared = source.declared_by(site.declaration)
    if len(declared) > 1:
        positions = [each.position for each in site.member.child(f.DECLARATION).items(f.VARIABLES)]
        return declared[positions.index(site.declarator.position)]
    return declared[0] if declared else None


def _entry_key(declared: InternalSymbol, site: _Site) -> object:
    """Equal for the sites that are listed as one symbol."""
    kind = site.member.kind
    if NAMESPACES.has(kind):
        return site.name
    if kind == k.PARAMETER:
        return site
    if kind == k.GLOBAL_STATEMENT:
        return _PROGRAM, 0
    if isinstance(declared, TypeSymbol) and not declared.flags & sym.FILE_LOCAL:
        return declared.name, declared.arity
    return declared
