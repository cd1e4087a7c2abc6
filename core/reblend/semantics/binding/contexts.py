# compiled
"""The namespace and type bodies that enclose a piece of code. They remember what names mean in them."""

from __future__ import annotations

from typing import final

from mypy_extensions import i32

from reblend.semantics.nodes.declaration_tree import DeclarationNode
from reblend.semantics.symbols import constants as sym
from reblend.semantics.symbols.model import UNREAD, Assembly, InternalSymbol, MemberSymbol, NamespaceSymbol, TypeSymbol


class SourceAssemblyBase(Assembly):
    """The assembly whose source is being bound."""

    def __init__(self, name: str, core: Assembly) -> None:
        super().__init__(name, core)
        self.global_namespace = NamespaceSymbol(
            "", None, self, []
        )  # The global namespace, with all that is referenced.
        self.global_usings: list[Usings] = []
        # How many base lists, using directives and constants are half read. Look-ups meanwhile are not remembered.
        self.resolution_depth: i32 = 0


@final
class AliasSymbol(InternalSymbol):
    def __init__(self, name: str, usings: Usings) -> None:
        super().__init__(sym.ALIAS, name, None, usings.context.assembly)
        self.usings = usings
        self.state: i32 = UNREAD
        self.target: InternalSymbol | None = None


@final
class Usings:
    """A part's global using directives, or its others. `bare` is the context that they are bound in."""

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
    """A namespace's body, a type's body, or a type's header, which has its type parameters but not its members."""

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
        self.extensions: dict[str, list[list[MemberSymbol]]] = {}

    def in_namespace(self, namespace: NamespaceSymbol) -> LookupContext:
        context = LookupContext(self.assembly, self, self.root, self.version)
        context.namespace = namespace
        return context

    def in_type(self, type_: TypeSymbol, has_members: bool) -> LookupContext:
        context = LookupContext(self.assembly, self, self.root, self.version)
        context.type = type_
        context.has_members = has_members
        return context
