"""The public face of a symbol: one of the shared symbols, seen from one compilation."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from functools import wraps
from typing import TYPE_CHECKING, Any, NamedTuple, TypeVar

from reblend.metadata.records import MemberRecord
from reblend.semantics.binding import usings
from reblend.semantics.binding.contexts import Alias
from reblend.semantics.binding.operators import METHOD_NAMES
from reblend.semantics.guard import GUARD
from reblend.semantics.nodes.cursor import Node
from reblend.semantics.source import places
from reblend.semantics.source.listing import kind_of, type_of
from reblend.semantics.symbols import hierarchy, model, search, shapes
from reblend.semantics.symbols import tags as g
from reblend.semantics.symbols.library import attribute_names
from reblend.semantics.symbols.model import Member, Namespace, Type, Variable
from reblend.semantics.symbols.spelling import documentation_id, spelling
from reblend_diffing import TextSpan

if TYPE_CHECKING:
    from reblend.semantics.compilation import Compilation
    from reblend.syntax.red import SyntaxNode
    from reblend.syntax.tree import SyntaxTree

Result = TypeVar("Result")
_ACCESS = ("", "private", "private protected", "internal", "protected", "protected internal", "public")
_MODIFIERS = {
    **{"static": g.STATIC, "abstract": g.ABSTRACT, "virtual": g.VIRTUAL, "override": g.OVERRIDE, "sealed": g.SEALED},
    **{"const": g.CONST, "readonly": g.READ_ONLY, "async": g.ASYNC, "partial": g.PARTIAL},
    **{"ref": g.REF, "out": g.OUT, "in": g.IN, "params": g.PARAMS},
}
_OPERATOR_SIGNS = {name: text[:-1] for text, name in reversed(METHOD_NAMES.items())}


class Location(NamedTuple):
    """Where a name is declared. `line` and `column` count from 1."""

    path: str
    span: TextSpan
    line: int
    column: int


def _guarded(read: Callable[[Symbol], Result]) -> Callable[[Symbol], Result]:
    @wraps(read)
    def guarded(self: Symbol) -> Result:
        with GUARD:
            return read(self)

    return guarded


class Symbol:
    """A namespace, type, member, variable or label. What does not apply to its kind is None or empty.

    Symbols are equal if they mean the same thing, even in two compilations or two versions of one.
    """

    __slots__ = ("_compilation", "_identity", "_symbol")

    def __init__(self, compilation: Compilation, symbol: model.Symbol) -> None:
        if isinstance(symbol, Namespace) and not symbol.layers:
            view = compilation._source.view
            for name in symbol.full_name.split(".") if symbol.full_name else ():
                view = view.child(name) or view
            symbol = view
        self._compilation = compilation
        self._symbol = symbol
        self._identity: tuple[object, ...] | None = None

    def _one(self, symbol: model.Symbol | None) -> Symbol | None:
        return None if symbol is None or symbol.tag in (g.UNKNOWN, g.TYPELESS) else Symbol(self._compilation, symbol)

    def _all(self, symbols: Iterable[model.Symbol]) -> list[Symbol]:
        return [Symbol(self._compilation, each) for each in symbols if each.tag != g.TYPELESS]

    # Names

    @property
    def kind(self) -> str:
        return kind_of(self._symbol)

    @property
    @_guarded
    def name(self) -> str:
        symbol = self._symbol
        if not isinstance(symbol, Member):
            return symbol.name
        if symbol.tag in (g.CONSTRUCTOR, g.DESTRUCTOR):
            return symbol.owner.name
        if symbol.tag != g.OPERATOR:
            return g.INDEXER_NAME if symbol.tag == g.INDEXER else symbol.name
        name, checked = symbol.name.replace("Checked", ""), "checked " * ("Checked" in symbol.name)
        if name in ("op_Implicit", "op_Explicit"):
            return f"{name[3:].lower()} operator {checked}{spelling(symbol.type())}"
        return f"operator {checked}{_OPERATOR_SIGNS.get(name, name)}"

    @property
    def metadata_name(self) -> str:
        symbol = self._symbol
        return f"{symbol.name}`{symbol.arity}" if isinstance(symbol, Type) and symbol.arity else symbol.name

    @property
    def full_metadata_name(self) -> str:
        """Such as "System.Collections.Generic.List`1+Enumerator"."""
        outer = self.container
        prefix = "" if outer is None else outer.full_metadata_name
        link = "+" if outer is not None and outer.is_type and self._symbol.tag <= g.DELEGATE else "."
        return f"{prefix}{link}{self.metadata_name}" if prefix else self.metadata_name

    @property
    def qualified_name(self) -> str:
        """With dots, and no type arguments. What a member declares has its own name alone."""
        names, symbol = [self.name], self
        is_member = (
            self._symbol.tag <= g.DELEGATE or self._symbol.tag == g.NAMESPACE or isinstance(self._symbol, Member)
        )
        while is_member and not self._symbol.flags & g.LOCAL_FUNCTION and (outer := symbol.container) is not None:
            names.append(outer.name)
            symbol = outer
        return ".".join(filter(None, reversed(names)))

    @property
    @_guarded
    def documentation_id(self) -> str | None:
        """That of its original definition."""
        return documentation_id(self._symbol) or None

    @property
    def assembly_name(self) -> str | None:
        symbol = self._symbol
        return (
            None
            if symbol.tag == g.NAMESPACE
            or (self.is_type and symbol.tag > g.DELEGATE and symbol.tag != g.TYPE_PARAMETER)
            else symbol.assembly.name
        )

    # What it is

    @property
    def is_type(self) -> bool:
        return isinstance(self._symbol, Type)

    @property
    def accessibility(self) -> str:
        return "file" if self._symbol.flags & g.FILE_LOCAL else _ACCESS[self._symbol.access]

    @property
    def modifiers(self) -> frozenset[str]:
        """As they are in effect: a constant is static, and an interface's method is abstract."""
        return frozenset(word for word, flag in _MODIFIERS.items() if self._symbol.flags & flag)

    @property
    def is_extension(self) -> bool:
        symbol = self._symbol
        return isinstance(symbol, Member) and bool(symbol.flags & g.EXTENSION or symbol.owner.flags & g.BLOCK)

    @property
    def is_optional(self) -> bool:
        return bool(self._symbol.flags & g.OPTIONAL)

    @property
    def is_implicit(self) -> bool:
        """Whether the compiler supplies it."""
        return bool(self._symbol.flags & g.SUPPLIED)

    # Where it leads

    @property
    @_guarded
    def container(self) -> Symbol | None:
        symbol = self._symbol
        return self._one((symbol.outer() if isinstance(symbol, Type) else None) or symbol.container)

    @property
    @_guarded
    def members(self) -> list[Symbol]:
        """Not the inherited ones."""
        return self._all(search.members_of(self._symbol))

    def get_members(self, name: str) -> list[Symbol]:
        with GUARD:
            keys = {name.partition("`")[0], *([g.CONSTRUCTOR_NAME] if name == self.name else [])}
            found = self._all(each for key in keys for each in search.members_named(self._symbol, key))
            return [each for each in found or self.members if name in (each.name, each.metadata_name)]

    def descendants(self) -> Iterator[Symbol]:
        pending = self.members[::-1]
        while pending:
            yield (symbol := pending.pop())
            pending += symbol.members[::-1]

    @property
    @_guarded
    def type(self) -> Symbol | None:
        """A variable's or member's type, what a method or delegate returns, or what an alias stands for."""
        symbol = self._symbol
        return self._one(usings.target_of(symbol) if isinstance(symbol, Alias) else type_of(self._function() or symbol))

    def _function(self) -> Member | None:
        symbol = self._symbol
        if isinstance(symbol, Type):
            return hierarchy.invoke_of(symbol) if symbol.tag == g.DELEGATE else None
        return symbol if isinstance(symbol, Member) else None

    @property
    @_guarded
    def parameters(self) -> list[Symbol]:
        function = self._function()
        return [] if function is None else self._all(function.parameters())

    @property
    @_guarded
    def type_parameters(self) -> list[Symbol]:
        symbol = self._symbol
        if isinstance(symbol, Type):
            return self._all(symbol.definition.own_arguments())
        return self._all(symbol.definition.arguments) if isinstance(symbol, Member) else []

    @property
    @_guarded
    def type_arguments(self) -> list[Symbol]:
        symbol = self._symbol
        if isinstance(symbol, Type):
            return self._all(shapes.tuple_elements(symbol) if symbol.special == g.TUPLE else symbol.own_arguments())
        return self._all(symbol.arguments) if isinstance(symbol, Member) else []

    @property
    def element_type(self) -> Symbol | None:
        """Of an array or a pointer."""
        symbol = self._symbol
        return (
            self._one(symbol.arguments[0]) if isinstance(symbol, Type) and symbol.tag in (g.ARRAY, g.POINTER) else None
        )

    @property
    @_guarded
    def base_type(self) -> Symbol | None:
        return self._one(hierarchy.base_of(self._symbol)) if isinstance(self._symbol, Type) else None

    @property
    @_guarded
    def interfaces(self) -> list[Symbol]:
        """Those that it lists itself. For a type parameter, the types that constrain it."""
        return self._all(hierarchy.interfaces_of(self._symbol)) if isinstance(self._symbol, Type) else []

    @property
    @_guarded
    def supertypes(self) -> list[Symbol]:
        """All its base classes and interfaces."""
        return self._all(hierarchy.supertypes(self._symbol)[1:]) if isinstance(self._symbol, Type) else []

    @property
    @_guarded
    def original_definition(self) -> Symbol:
        """Without type arguments: List<T>.Add(T) for List<int>.Add(int)."""
        symbol = self._symbol
        if isinstance(symbol, Type) and symbol.tag > g.DELEGATE:
            return Symbol(self._compilation, symbol.record) if isinstance(symbol.record, Type) else self
        return Symbol(self._compilation, symbol.original())

    @property
    @_guarded
    def overridden(self) -> Symbol | None:
        return self._one(hierarchy.overridden(self._symbol)) if isinstance(self._symbol, Member) else None

    @property
    @_guarded
    def implemented(self) -> list[Symbol]:
        """The members of its type's interfaces that it implements."""
        return self._all(search.implemented_by(self._symbol)) if isinstance(self._symbol, Member) else []

    def find_implementation(self, member: Symbol) -> Symbol | None:
        """The member of this class or struct, or of a base, that implements a member of one of its interfaces."""
        with GUARD:
            type_, wanted = self._symbol, member.original_definition
            for interface in hierarchy.supertypes(type_) if isinstance(type_, Type) else ():
                if isinstance(type_, Type) and isinstance(member._symbol, Member) and interface.tag == g.INTERFACE:
                    for each in hierarchy.own_members(interface, hierarchy.key_of(member._symbol)):
                        if member == Symbol(self._compilation, each) or (
                            member == wanted == Symbol(self._compilation, each.definition)
                        ):
                            return self._one(search.implementation_in(type_, each))
            return None

    @property
    @_guarded
    def attributes(self) -> list[Symbol]:
        """The class of each attribute on it."""
        symbol = self._symbol.original()
        if isinstance(symbol.record, tuple | MemberRecord):
            return self._all(map(symbol.assembly.core.known, attribute_names(symbol)))
        from reblend.semantics.model import attribute_classes

        return [each for node in self.declarations for each in attribute_classes(self._compilation, node)]

    # Where it is

    def _places(self) -> list[tuple[SyntaxTree, int]]:
        """Each declaration's tree, and where its name starts."""
        found = []
        with GUARD:
            for part in places.parts_of(self._symbol):
                tree = self._compilation._tree_of(part.root)
                node: Node | None = None if tree is None else part.locate(tree._green)
                if tree is not None and node is not None and (start := places.name_start(self._symbol, node)) >= 0:
                    found.append((tree, start))
        return found

    @property
    def locations(self) -> list[Location]:
        """Of its name in each declaration. There are none for what comes from an assembly or from the compiler."""
        tokens = [(tree, tree.root.find_token(start)) for tree, start in self._places()]
        return [Location(tree.path or "", token.span, *token.line_and_column) for tree, token in tokens]

    def _first_location(self) -> Location:
        return self.locations[0]

    @property
    def declarations(self) -> list[SyntaxNode]:
        found = []
        for tree, start in self._places():
            node: Any = tree.root.find_token(start).parent
            if self._symbol.tag in (g.NAMESPACE, g.ALIAS):
                node = next(
                    each for each in node.ancestors() if each.kind.endswith(("NamespaceDeclaration", "Directive"))
                )
            elif self._symbol.tag == g.CLASS and not node.kind.endswith("Declaration"):
                node = tree.root
            found.append(node)
        return found

    @property
    def doc_summary(self) -> str:
        from reblend.semantics.index.declarations import doc_summary

        return next(filter(None, map(doc_summary, self.declarations)), "") if self._symbol.offset < 0 else ""

    @property
    @_guarded
    def signature(self) -> str:
        """A line that describes it, with types in full."""
        symbol, type_ = self._symbol, type_of(self._symbol)
        if isinstance(symbol, Member | Variable):
            return " ".join(filter(None, (_passing(symbol), type_ and spelling(type_), str(self))))
        return f"{self.kind} {self}"

    @_guarded
    def __str__(self) -> str:
        symbol = self._symbol
        if isinstance(symbol, Type):
            return spelling(symbol)
        if not isinstance(symbol, Member):
            return self.qualified_name
        text = ("" if symbol.flags & g.LOCAL_FUNCTION else spelling(symbol.owner) + ".") + self.name
        text += f"<{', '.join(map(spelling, symbol.arguments))}>" if symbol.arguments else ""
        listed = ", ".join(
            f"{_passing(each)} {spelling(each.type)} {each.name}".strip() for each in symbol.parameters()
        )
        return (
            f"{text[:-1]}{listed}]"
            if symbol.tag == g.INDEXER
            else f"{text}({listed})"
            if symbol.tag >= g.METHOD
            else text
        )

    def __repr__(self) -> str:
        return f"<Symbol {self.kind} {str(self) or '(global)'}>"

    def _key(self) -> tuple[object, ...]:
        if self._identity is None:
            with GUARD:
                self._identity = _identity(self._compilation, self._symbol)
        return self._identity

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Symbol):
            return False
        mine, theirs = self._symbol, other._symbol
        return mine is theirs or (mine.name == theirs.name and self._key() == other._key())

    def __hash__(self) -> int:
        return hash(self._key())


def _passing(symbol: model.Symbol) -> str:
    return " ".join(word for word in ("ref", "out", "in", "params") if symbol.flags & _MODIFIERS[word])


def _identity(compilation: Compilation, symbol: model.Symbol) -> tuple[object, ...]:
    """What tells a symbol from all others, without the objects of any one compilation."""
    if isinstance(symbol, Namespace):
        return (symbol.full_name,)
    owner, file = symbol.container, None
    has_twins = isinstance(symbol, Member) and len(symbol.owner.parts) > 1 and not symbol.owner.flags & g.PARTIAL
    if symbol.parts and (symbol.offset >= 0 or symbol.flags & g.FILE_LOCAL or symbol.tag == g.ALIAS or has_twins):
        tree = compilation._tree_of(symbol.parts[0].root)
        file = None if tree is None else tree.path or id(symbol.parts[0].root)
    own: tuple[object, ...] = (symbol.tag, symbol.name, symbol.offset, file)
    if symbol.tag == g.TYPE_PARAMETER and owner is not None:
        return *own, symbol.ordinal, owner.assembly.name, documentation_id(owner)
    if isinstance(symbol, Type | Member):
        own += (documentation_id(symbol), *[_identity(compilation, each) for each in symbol.arguments])
    if isinstance(symbol, Type):
        is_local = isinstance(owner, Type) and owner.assembly is symbol.assembly and bool(owner.parts)
        outer = _identity(compilation, owner) if owner is not None and is_local else ()
        return *own, symbol.assembly.name, symbol.tag == g.ARRAY and symbol.ordinal, *symbol.names, outer
    return *own, symbol.ordinal * (symbol.tag == g.PARAMETER), () if owner is None else _identity(compilation, owner)
