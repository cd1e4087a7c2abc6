# compiled
"""The namespace and type bodies that enclose a piece of code. They remember what names mean in them."""

from __future__ import annotations

from typing import final

from mypy_extensions import i32

from reblend.semantics.nodes.parts import Part
from reblend.semantics.symbols import tags as g
from reblend.semantics.symbols.model import UNREAD, Assembly, Member, Namespace, Symbol, Type


class Home(Assembly):
    """The assembly whose source is being bound."""

    def __init__(self, name: str, core: Assembly) -> None:
        super().__init__(name, core)
        self.view = Namespace("", None, self, [])  # The global namespace, with all that is referenced.
        self.global_usings: list[Usings] = []
        # How many base lists, using directives and constants are half read. Look-ups meanwhile are not remembered.
        self.unfinished: i32 = 0


@final
class Alias(Symbol):
    def __init__(self, name: str, usings: Usings) -> None:
        super().__init__(g.ALIAS, name, None, usings.bare.home)
        self.usings = usings
        self.state: i32 = UNREAD
        self.target: Symbol | None = None


@final
class Usings:
    """A part's global using directives, or its others. `bare` is the context that they are bound in."""

    def __init__(self, part: Part, bare: Context, is_global: bool) -> None:
        self.part = part
        self.bare = bare
        self.is_global = is_global
        self.state: i32 = UNREAD
        self.aliases: dict[str, Alias] = {}
        self.namespaces: list[Namespace] = []
        self.types: list[Type] = []


@final
class Context:
    """A namespace's body, a type's body, or a type's header, which has its type parameters but not its members."""

    def __init__(self, home: Home, outer: Context | None, root: Part, version: i32) -> None:
        self.home = home
        self.outer = outer
        self.root = root
        self.version = version
        self.namespace: Namespace | None = None
        self.usings: list[Usings] = []
        self.type: Type | None = None
        self.has_members = False
        self.found: list[dict[str, list[Symbol]]] = [{}, {}, {}]  # For each kind of look-up.
        self.extensions: dict[str, list[list[Member]]] = {}

    def in_namespace(self, namespace: Namespace) -> Context:
        context = Context(self.home, self, self.root, self.version)
        context.namespace = namespace
        return context

    def in_type(self, type_: Type, has_members: bool) -> Context:
        context = Context(self.home, self, self.root, self.version)
        context.type = type_
        context.has_members = has_members
        return context
