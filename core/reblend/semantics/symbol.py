"""`Symbol`: the public view of an internal symbol, from one compilation.

Internal symbols are shared between the versions of a compilation and hold no positions. A `Symbol` pairs one with a
compilation, whose trees give the positions, and takes the binding lock for whatever is computed lazily.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from functools import wraps
from typing import TYPE_CHECKING, Any, NamedTuple, TypeVar

from reblend.metadata.records import MemberRecord
from reblend.semantics.binding import usings
from reblend.semantics.binding.contexts import AliasSymbol
from reblend.semantics.binding.operators import METHOD_NAMES
from reblend.semantics.lock import BINDING_LOCK
from reblend.semantics.nodes.csharp_node import CSharpNode
from reblend.semantics.source import locations
from reblend.semantics.source.listing import kind_of, type_of
from reblend.semantics.symbols import constants as sym
from reblend.semantics.symbols import hierarchy, model, search, type_factory
from reblend.semantics.symbols.display import display_name, documentation_id
from reblend.semantics.symbols.from_metadata import attribute_names
from reblend.semantics.symbols.model import MemberSymbol, NamespaceSymbol, TypeSymbol, VariableSymbol
from reblend_diffing import TextSpan

if TYPE_CHECKING:
    from reblend.semantics.compilation import Compilation
    from reblend.syntax.red import SyntaxNode
    from reblend.syntax.tree import SyntaxTree

Result = TypeVar("Result")
_ACCESS = ("", "private", "private protected", "internal", "protected", "protected internal", "public")
_MODIFIERS = {
    **{
        "static": sym.STATIC,
        "abstract": sym.ABSTRACT,
        "virtual": sym.VIRTUAL,
        "override": sym.OVERRIDE,
        "sealed": sym.SEALED,
    },
    **{"const": sym.CONST, "readonly": sym.READ_ONLY, "async": sym.ASYNC, "partial": sym.PARTIAL},
    **{"ref": sym.REF, "out": sym.OUT, "in": sym.IN, "params": sym.PARAMS},
}
_OPERATOR_SIGNS = {name: text[:-1] for text, name in reversed(METHOD_NAMES.items())}


class Location(NamedTuple):
    """Where a name is declared. `line` and `column` count from 1."""

    path: str
    span: TextSpan
    line: int
    column: int


def _locked(read: Callable[[Symbol], Result]) -> Callable[[Symbol], Result]:
    @wraps(read)
    def guarded(self: Symbol) -> Result:
        with BINDING_LOCK:
            return read(self)

    return guarded


class Symbol:
    """A namespace, type, member, variable or label. What does not apply to its kind is None or empty.

    Symbols are equal if they mean the same thing, even in two compilations or two versions of one. Those that two
    projects declare always differ.
    """

    __slots__ = ("_compilation", "_identity", "_symbol")

    def __init__(self, compilation: Compilation, symbol: model.InternalSymbol) -> None:
        if isinstance(symbol, NamespaceSymbol) and not symbol.constituents:
            view = compilation._source.global_namespace
            for name in symbol.full_name.split(".") if symbol.full_name else ():
                view = view.child(name) or view
            symbol = view
        self._compilation = compilation
        self._symbol = symbol
        self._identity: tuple[object, ...] | None = None

    def _one(self, symbol: model.InternalSymbol | None) -> Symbol | None:
        return (
            None if symbol is None or symbol.kind in (sym.UNKNOWN, sym.TYPELESS) else Symbol(self._compilation, symbol)
        )

    def _all(self, symbols: Iterable[model.InternalSymbol]) -> list[Symbol]:
        return [Symbol(self._compilation, each) for each in symbols if each.kind != sym.TYPELESS]

    # Names

    @property
    def kind(self) -> str:
        """Such as "class", "method" or "local"."""
        return kind_of(self._symbol)

    @property
    @_locked
    def name(self) -> str:
        """As C# spells it: a constructor has its type's name, and others are like "this[]" or "operator +"."""
        symbol = self._symbol
        if not isinstance(symbol, MemberSymbol):
            return symbol.name
        if symbol.kind in (sym.CONSTRUCTOR, sym.DESTRUCTOR):
            return symbol.owner.name
        if symbol.kind != sym.OPERATOR:
            return sym.INDEXER_NAME if symbol.kind == sym.INDEXER else symbol.name
        name, checked = symbol.name.replace("Checked", ""), "checked " * ("Checked" in symbol.name)
        if name in ("op_Implicit", "op_Explicit"):
            return f"{name[3:].lower()} operator {checked}{display_name(symbol.type())}"
        return f"operator {checked}{_OPERATOR_SIGNS.get(name, name)}"

    @property
    def metadata_name(self) -> str:
        """As a DLL spells it: "List`1", ".ctor", "op_Addition". The number counts a type's type parameters."""
        symbol = self._symbol
        return f"{symbol.name}`{symbol.arity}" if isinstance(symbol, TypeSymbol) and symbol.arity else symbol.name

    @property
    def full_metadata_name(self) -> str:
        """Such as "System.Collections.Generic.List`1+Enumerator"."""
        outer = self.container
        prefix = "" if outer is None else outer.full_metadata_name
        link = "+" if outer is not None and outer.is_type and self._symbol.is_named_type() else "."
        return f"{prefix}{link}{self.metadata_name}" if prefix else self.metadata_name

    @property
    def qualified_name(self) -> str:
        """Such as "Shop.Cart.Add", with no type arguments. A local or a parameter has only its own name."""
        names, symbol = [self.name], self
        is_member = (
            self._symbol.is_named_type() or self._symbol.kind == sym.NAMESPACE or isinstance(self._symbol, MemberSymbol)
        )
        while is_member and not self._symbol.flags & sym.LOCAL_FUNCTION and (outer := symbol.container) is not None:
            names.append(outer.name)
            symbol = outer
        return ".".join(filter(None, reversed(names)))

    @property
    @_locked
    def documentation_id(self) -> str | None:
        """The compiler's unique string for its original definition, such as "M:Shop.Cart.Add(Shop.Item)", or None."""
        return documentation_id(self._symbol) or None

    @property
    def assembly_name(self) -> str | None:
        """Of the assembly that declares it. None for a namespace, and for an undeclared type such as an array."""
        symbol = self._symbol
        return (
            None
            if symbol.kind == sym.NAMESPACE
            or (self.is_type and not symbol.is_named_type() and symbol.kind != sym.TYPE_PARAMETER)
            else symbol.assembly.name
        )

    # Traits

    @property
    def is_type(self) -> bool:
        """Whether it is a type of any sort, such as a class, an array or a type parameter."""
        return isinstance(self._symbol, TypeSymbol)

    @property
    def accessibility(self) -> str:
        """Such as "public", "private protected" or "file"."""
        return "file" if self._symbol.flags & sym.FILE_LOCAL else _ACCESS[self._symbol.access]

    @property
    def modifiers(self) -> frozenset[str]:
        """Those in effect, written or not: a constant is static, and an interface's method is abstract."""
        return frozenset(word for word, flag in _MODIFIERS.items() if self._symbol.flags & flag)

    @property
    def is_extension(self) -> bool:
        """Whether it is an extension method or a member of an extension block."""
        symbol = self._symbol
        return isinstance(symbol, MemberSymbol) and bool(
            symbol.flags & sym.EXTENSION or symbol.owner.flags & sym.EXTENSION_BLOCK
        )

    @property
    def is_optional(self) -> bool:
        """Whether it is a parameter that a call may leave out."""
        return bool(self._symbol.flags & sym.OPTIONAL)

    @property
    def is_implicit(self) -> bool:
        """Whether the compiler adds it without source, like a default constructor."""
        return bool(self._symbol.flags & sym.SYNTHESIZED)

    # Related symbols

    @property
    @_locked
    def container(self) -> Symbol | None:
        """The namespace, type or member that declares it."""
        symbol = self._symbol
        return self._one((symbol.outer() if isinstance(symbol, TypeSymbol) else None) or symbol.container)

    @property
    @_locked
    def members(self) -> list[Symbol]:
        """What a namespace or type declares itself, without what it inherits."""
        return self._all(search.members_of(self._symbol))

    def get_members(self, name: str) -> list[Symbol]:
        """Its own members that have this name or metadata name."""
        with BINDING_LOCK:
            keys = {name.partition("`")[0], *([sym.CONSTRUCTOR_NAME] if name == self.name else [])}
            found = self._all(each for key in keys for each in search.members_named(self._symbol, key))
            return [each for each in found or self.members if name in (each.name, each.metadata_name)]

    def descendants(self) -> Iterator[Symbol]:
        """Its members, their members and so on, depth first."""
        pending = self.members[::-1]
        while pending:
            yield (symbol := pending.pop())
            pending += symbol.members[::-1]

    @property
    @_locked
    def type(self) -> Symbol | None:
        """A variable's or member's type, what a method or delegate returns, or what an alias stands for."""
        symbol = self._symbol
        return self._one(
            usings.target_of(symbol) if isinstance(symbol, AliasSymbol) else type_of(self._function() or symbol)
        )

    def _function(self) -> MemberSymbol | None:
        """The member whose signature it has: itself, or a delegate's `Invoke`. Otherwise None."""
        symbol = self._symbol
        if isinstance(symbol, TypeSymbol):
            return hierarchy.invoke_of(symbol) if symbol.kind == sym.DELEGATE else None
        return symbol if isinstance(symbol, MemberSymbol) else None

    @property
    @_locked
    def parameters(self) -> list[Symbol]:
        """The parameters of a method, constructor, operator, indexer or delegate."""
        function = self._function()
        return [] if function is None else self._all(function.parameters())

    @property
    @_locked
    def type_parameters(self) -> list[Symbol]:
        """The type parameters that a generic type or method declares: T for List<int>."""
        symbol = self._symbol
        if isinstance(symbol, TypeSymbol):
            return self._all(symbol.definition.own_type_arguments())
        return self._all(symbol.definition.type_arguments) if isinstance(symbol, MemberSymbol) else []

    @property
    @_locked
    def type_arguments(self) -> list[Symbol]:
        """What stands for its own type parameters: int for List<int>. For a tuple, the types of its elements."""
        symbol = self._symbol
        if isinstance(symbol, TypeSymbol):
            return self._all(
                type_factory.tuple_elements(symbol) if symbol.special == sym.TUPLE else symbol.own_type_arguments()
            )
        return self._all(symbol.type_arguments) if isinstance(symbol, MemberSymbol) else []

    @property
    def element_type(self) -> Symbol | None:
        """The type of an array's elements, or the one that a pointer points to."""
        symbol = self._symbol
        return (
            self._one(symbol.type_arguments[0])
            if isinstance(symbol, TypeSymbol) and symbol.kind in (sym.ARRAY, sym.POINTER)
            else None
        )

    @property
    @_locked
    def base_type(self) -> Symbol | None:
        """A type's direct base class, or None if it has none or that is unknown."""
        return self._one(hierarchy.base_of(self._symbol)) if isinstance(self._symbol, TypeSymbol) else None

    @property
    @_locked
    def interfaces(self) -> list[Symbol]:
        """The interfaces that a type lists itself. For a type parameter, the types that constrain it."""
        return self._all(hierarchy.interfaces_of(self._symbol)) if isinstance(self._symbol, TypeSymbol) else []

    @property
    @_locked
    def supertypes(self) -> list[Symbol]:
        """All its base classes and interfaces."""
        return self._all(hierarchy.supertypes(self._symbol)[1:]) if isinstance(self._symbol, TypeSymbol) else []

    @property
    @_locked
    def original_definition(self) -> Symbol:
        """Without type arguments: List<T>.Add(T) for List<int>.Add(int)."""
        symbol = self._symbol
        if isinstance(symbol, TypeSymbol) and not symbol.is_named_type():
            return Symbol(self._compilation, symbol.origin) if isinstance(symbol.origin, TypeSymbol) else self
        return Symbol(self._compilation, symbol.original())

    @property
    @_locked
    def overridden(self) -> Symbol | None:
        """The member of a base class that it overrides directly."""
        return self._one(hierarchy.overridden(self._symbol)) if isinstance(self._symbol, MemberSymbol) else None

    @property
    @_locked
    def implemented(self) -> list[Symbol]:
        """The members of its type's interfaces that it implements."""
        return self._all(search.implemented_by(self._symbol)) if isinstance(self._symbol, MemberSymbol) else []

    def find_implementation(self, member: Symbol) -> Symbol | None:
        """The member of this class or struct, or of a base, that implements a member of one of its interfaces."""
        with BINDING_LOCK:
            type_, wanted = self._symbol, member.original_definition
            for interface in hierarchy.supertypes(type_) if isinstance(type_, TypeSymbol) else ():
                if (
                    isinstance(type_, TypeSymbol)
                    and isinstance(member._symbol, MemberSymbol)
                    and interface.kind == sym.INTERFACE
                ):
                    for each in hierarchy.own_members(interface, hierarchy.lookup_name(member._symbol)):
                        if member == Symbol(self._compilation, each) or (
                            member == wanted == Symbol(self._compilation, each.definition)
                        ):
                            return self._one(search.implementation_in(type_, each))
            return None

    @property
    @_locked
    def attributes(self) -> list[Symbol]:
        """The class of each attribute on it."""
        symbol = self._symbol.original()
        if isinstance(symbol.origin, tuple | MemberRecord):
            return self._all(map(symbol.assembly.core.well_known_type, attribute_names(symbol)))
        from reblend.semantics.model import attribute_classes

        return [each for node in self.declarations for each in attribute_classes(self._compilation, node)]

    # Declarations

    def _places(self) -> list[tuple[SyntaxTree, int]]:
        """Each declaration's tree, and where its name starts."""
        found = []
        with BINDING_LOCK:
            for declaration in locations.declarations_of(self._symbol):
                tree = self._compilation._tree_of(declaration.root)
                node: CSharpNode | None = None if tree is None else declaration.locate(tree._green)
                if tree is not None and node is not None and (start := locations.name_start(self._symbol, node)) >= 0:
                    found.append((tree, start))
        return found

    @property
    def locations(self) -> list[Location]:
        """Where its name is in each declaration. There are none for what comes from a DLL or from the compiler."""
        shown = dict.fromkeys(tree._shown_at(tree.root.find_token(start).span) for tree, start in self._places())
        return [Location(tree.path or "", span, *tree.line_and_column(span.start)) for tree, span in shown]

    def _first_location(self) -> Location:
        return self.locations[0]

    @property
    def declarations(self) -> list[SyntaxNode]:
        """The syntax nodes that declare it: one for each part of a partial type or member."""
        found = []
        for tree, start in self._places():
            node: Any = tree.root.find_token(start).parent
            if self._symbol.kind in (sym.NAMESPACE, sym.ALIAS):
                node = next(
                    each for each in node.ancestors() if each.kind.endswith(("NamespaceDeclaration", "Directive"))
                )
            elif self._symbol.kind == sym.CLASS and not node.kind.endswith("Declaration"):
                node = tree.root
            found.append(node)
        return found

    @property
    def doc_summary(self) -> str:
        """The text of the `<summary>` in its documentation comment, or an empty string."""
        from reblend.semantics.index.declarations import doc_summary

        return next(filter(None, map(doc_summary, self.declarations)), "") if self._symbol.offset < 0 else ""

    @property
    @_locked
    def signature(self) -> str:
        """A line that describes it, with types in full."""
        symbol, type_ = self._symbol, type_of(self._symbol)
        if isinstance(symbol, MemberSymbol | VariableSymbol):
            return " ".join(filter(None, (_passing_modifiers(symbol), type_ and display_name(type_), str(self))))
        return f"{self.kind} {self}"

    @_locked
    def __str__(self) -> str:
        symbol = self._symbol
        if isinstance(symbol, TypeSymbol):
            return display_name(symbol)
        if not isinstance(symbol, MemberSymbol):
            return self.qualified_name
        text = ("" if symbol.flags & sym.LOCAL_FUNCTION else display_name(symbol.owner) + ".") + self.name
        text += f"<{', '.join(map(display_name, symbol.type_arguments))}>" if symbol.type_arguments else ""
        listed = ", ".join(
            f"{_passing_modifiers(each)} {display_name(each.type)} {each.name}".strip() for each in symbol.parameters()
        )
        return (
            f"{text[:-1]}{listed}]"
            if symbol.kind == sym.INDEXER
            else f"{text}({listed})"
            if symbol.is_method_like()
            else text
        )

    def __repr__(self) -> str:
        return f"<Symbol {self.kind} {str(self) or '(global)'}>"

    def _key(self) -> tuple[object, ...]:
        if self._identity is None:
            with BINDING_LOCK:
                self._identity = _identity(self._symbol)
        return self._identity

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Symbol):
            return False
        mine, theirs = self._symbol, other._symbol
        return mine is theirs or (mine.name == theirs.name and self._key() == other._key())

    def __hash__(self) -> int:
        return hash(self._key())


def _passing_modifiers(symbol: model.InternalSymbol) -> str:
    return " ".join(word for word in ("ref", "out", "in", "params") if symbol.flags & _MODIFIERS[word])


def _identity(symbol: model.InternalSymbol) -> tuple[object, ...]:
    """The key that equality and hashing both use. It holds no object of any one compilation.

    The file is part of it only where names do not tell symbols apart: for what a body declares, for file-local types
    and aliases, and for the members of a class that several files declare without `partial`.
    """
    if isinstance(symbol, NamespaceSymbol):
        return (symbol.full_name,)
    owner, file = symbol.container, None
    if owner is not None and owner.kind == sym.ANONYMOUS:  # Objects with the same elements have one type.
        return symbol.kind, symbol.name, _identity(owner)
    may_be_duplicated = (
        isinstance(symbol, MemberSymbol) and len(symbol.owner.declarations) > 1 and not symbol.owner.flags & sym.PARTIAL
    )
    if symbol.declarations and (
        symbol.offset >= 0 or symbol.flags & sym.FILE_LOCAL or symbol.kind == sym.ALIAS or may_be_duplicated
    ):
        file = symbol.declarations[0].root.file
    own: tuple[object, ...] = (symbol.kind, symbol.name, symbol.offset, file)
    if symbol.kind == sym.TYPE_PARAMETER and owner is not None:
        return *own, symbol.ordinal, owner.assembly.name, owner.assembly.project, documentation_id(owner)
    if isinstance(symbol, TypeSymbol | MemberSymbol):
        own += (documentation_id(symbol), *[_identity(each) for each in symbol.type_arguments])
    if isinstance(symbol, TypeSymbol):
        is_local = isinstance(owner, TypeSymbol) and owner.assembly is symbol.assembly and bool(owner.declarations)
        outer = _identity(owner) if owner is not None and is_local else ()
        assembly = symbol.assembly.name, symbol.assembly.project
        return *own, *assembly, symbol.kind == sym.ARRAY and symbol.ordinal, *symbol.element_names, outer
    return *own, symbol.ordinal * (symbol.kind == sym.PARAMETER), () if owner is None else _identity(owner)
