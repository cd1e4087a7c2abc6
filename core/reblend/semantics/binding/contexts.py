# compiled
"""The namespaces and types that enclose a piece of code, as a chain in which names are looked up from the inside out.

What a body declares is not here, but in scopes.py.
"""

from __future__ import annotations

from typing import final

from mypy_extensions import i32

from reblend.semantics.nodes.declaration_tree import DeclarationNode
from reblend.semantics.symbols import constants as sym
from reblend.semantics.symbols.model import UNREAD, Assembly, InternalSymbol, MemberSymbol, NamespaceSymbol, TypeSymbol


class SourceAssemblyBase(Assembly):
    """What the binder needs of the assembly whose source it binds. source/assembly.py has the rest."""

    def __init__(self, name: str, core: Assembly) -> None:
        super().__init__(name, core)
        self.global_namespace = NamespaceSymbol("", None, self, [])  # Merged with those of the references.
        self.global_usings: list[Usings] = []
        # How many base lists, using directives and constants are being bound. Look-ups meanwhile are not cached.
        self.resolution_depth: i32 = 0


@final
class AliasSymbol(InternalSymbol):
    """The name that `using Name = Target;` declares. Its target is bound on first use."""

    def __init__(self, name: str, usings: Usings) -> None:
        super().__init__(sym.ALIAS, name, None, usings.context.assembly)
        self.usings = usings
        self.state: i32 = UNREAD
        self.target: InternalSymbol | None = None


@final
class Usings:
    """The using directives of one file or namespace: either its global ones, or its others.

    They are bound in `context`, which does not see them.
    """

    def __init__(self, declaration: DeclarationNode, context: LookupContext, is_global: bool) -> None:
        self.declaration = declaration
        self.context = context
        self.is_global = is_global
        self.state: i32 = UNREAD
        self.aliases: dict[str, AliasSymbol] = {}
        self.namespaces: list[NamespaceSymbol] = []
        self.types: list[TypeSymbol] = []


@final
class LookupContext:
    """One link of the chain: a namespace's body, a type's body, or a type's header.

    A header sees the type's type parameters, but not its members. `root` is the file's declaration tree, and `version`
    its C# version.
    """

    def __init__(
        self, assembly: SourceAssemblyBase, outer: LookupContext | None, root: DeclarationNode, version: i32
    ) -> None:
        self.assembly = assembly
        self.outer = outer
        self.root = root
        self.version = version
        self.namespace: NamespaceSymbol | None = None
        self.usings: list[Usings] = []
        self.type: TypeSymbol | None = None
        self.has_members = False
        self.lookup_cache: list[dict[str, list[InternalSymbol]]] = [{}, {}, {}]  # For each kind of look-up.
        # The cache of `extensions.by_scope`.
        self.extensions: dict[str, list[list[MemberSymbol]]] = {}

    def in_namespace(self, namespace: NamespaceSymbol) -> LookupContext:
        """A new link inside this one, for a namespace's body."""
        context = LookupContext(self.assembly, self, self.root, self.version)
        context.namespace = namespace
        return context

    def in_type(self, type_: TypeSymbol, has_members: bool) -> LookupContext:
        """A new link inside this one: for a type's body if `has_members`, and otherwise for its header."""
        context = LookupContext(self.assembly, self, self.root, self.version)
        context.type = type_
        context.has_members = has_members
        return context
