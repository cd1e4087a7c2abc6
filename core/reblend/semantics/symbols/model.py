# compiled
"""Namespaces, types, members and variables. Each asks its assembly for what it does not know yet.

Constructed types and methods are interned, so `is` compares them. Nothing here holds a position in a file.
"""

from __future__ import annotations

from itertools import count
from typing import Final, final

from mypy_extensions import i32

from reblend.semantics.nodes.parts import Part
from reblend.semantics.symbols import tags as g

_LARGEST_TYPE: Final = 400  # In parts. Generics that expand without end become unknown here.
_SERIALS: Final = count()
NO_PARTS: Final[list[Part]] = []
NO_TYPES: Final[list[Type]] = []
NO_NAMES: Final[list[str]] = []
NO_VARIABLES: Final[list[Variable]] = []

# How far a type's bases, or a member's signature, have been worked out.
UNREAD: Final = 0
READING: Final = 1
READ: Final = 2
CHECKED: Final = 3
CYCLIC: Final = 4


class Assembly:
    """Where symbols come from. The methods see only definitions."""

    def __init__(self, name: str, core: Assembly | None) -> None:
        self.name = name
        self.core: Assembly = self if core is None else core  # It has the types that keywords stand for.
        # A constructed type is kept by the youngest assembly among its parts, so it keeps no younger one alive.
        self.serial: int = next(_SERIALS)
        self.interned: dict[object, Symbol] = {}

    def known(self, metadata_name: str) -> Type:
        return UNKNOWN

    def special(self, number: i32) -> Type:
        return UNKNOWN

    def is_friend(self, name: str) -> bool:
        return False

    def type_names(self, namespace: Namespace) -> list[str]:
        return list(namespace.table)

    def types_named(self, namespace: Namespace, name: str) -> list[Type]:
        return namespace.table.get(name, NO_TYPES)

    def extension_classes(self, namespace: Namespace) -> list[Type]:
        return NO_TYPES

    def read_bases(self, type_: Type) -> None:
        """Sets `written_base` and `written_interfaces`. A type parameter's constraints all go in the second."""

    def nested_named(self, type_: Type, name: str) -> list[Type]:
        """It binds nothing, so it can be asked while bases are being read."""
        return NO_TYPES

    def member_names(self, type_: Type) -> list[str]:
        return NO_NAMES

    def members_named(self, type_: Type, name: str) -> list[Member]:
        return []

    def read_signature(self, member: Member) -> None:
        pass

    def number_of(self, member: Member) -> int | None:
        """An integer constant's value, or a priority among overloads."""
        return None

    def has_attribute(self, symbol: Symbol, name: str) -> bool:
        """`name` has neither its namespace nor its suffix."""
        return False


class Symbol:
    """What a body declares has an `offset` from the start of its one part, which is the member that holds it.

    Any other symbol is declared by its `parts`, and `ordinal` says which variable or parameter of them it is.
    """

    def __init__(self, tag: i32, name: str, container: Symbol | None, assembly: Assembly) -> None:
        self.tag = tag
        self.name = name
        self.container = container
        self.assembly = assembly
        self.access: i32 = g.PUBLIC
        self.flags: i32 = 0
        self.parts = NO_PARTS
        self.ordinal: i32 = 0
        self.offset: i32 = -1
        self.record: object = None  # For its assembly's use.

    def original(self) -> Symbol:
        return self

    def copy_from(self, other: Symbol) -> None:
        self.access = other.access
        self.flags = other.flags
        self.parts = other.parts
        self.ordinal = other.ordinal
        self.offset = other.offset


@final
class Namespace(Symbol):
    """One assembly's, or with `layers` the view of those that a compilation sees, its own first."""

    def __init__(self, name: str, outer: Namespace | None, assembly: Assembly, layers: list[Namespace]) -> None:
        super().__init__(g.NAMESPACE, name, outer, assembly)
        self.full_name: str = f"{outer.full_name}.{name}" if outer is not None and outer.full_name else name
        self.layers = layers
        self.children: dict[str, Namespace] = {}
        self.table: dict[str, list[Type]] = {}
        self.extenders: list[Type] | None = None

    def declare(self, name: str) -> Namespace:
        if name not in self.children:
            self.children[name] = Namespace(name, self, self.assembly, [])
        return self.children[name]

    def child(self, name: str) -> Namespace | None:
        child = self.children.get(name)
        if child is None:
            layers = [layer.children[name] for layer in self.layers if name in layer.children]
            if layers:
                child = self.children[name] = Namespace(name, self, self.assembly, layers)
        return child

    def types(self, name: str) -> list[Type]:
        if not self.layers:
            return self.assembly.types_named(self, name)
        types = self.table.get(name)
        if types is None:
            types = self.table[name] = [each for layer in self.layers for each in layer.types(name)] or NO_TYPES
        return types

    def extension_classes(self) -> list[Type]:
        if self.extenders is None:
            self.extenders = [each for layer in self.layers for each in layer.assembly.extension_classes(layer)]
        return self.extenders


@final
class Type(Symbol):
    """`arguments` are those of the outer types and then its own `arity`. A definition's are its type parameters.

    An array's or pointer's argument is its element, and an array's `ordinal` is its rank.
    """

    def __init__(self, tag: i32, name: str, container: Symbol | None, assembly: Assembly) -> None:
        super().__init__(tag, name, container, assembly)
        self.definition: Type = self
        self.plain: Type = self  # Without tuple names and `dynamic`: what an identity conversion compares.
        self.keeper = assembly
        self.arguments = NO_TYPES
        self.arity: i32 = 0
        self.names = NO_NAMES  # Of a tuple's elements or an anonymous type's properties.
        self.special: i32 = 0
        self.holds: i32 = g.HOLDS_PARAMETER if tag == g.TYPE_PARAMETER else 0
        self.size: i32 = 1
        self.state: i32 = UNREAD
        self.written_base: Type | None = None
        self.written_interfaces = NO_TYPES
        self.underlying: Type | None = None  # An enum's.
        self.primary: Member | None = None  # The primary constructor, or what holds an extension block's receiver.
        # What symbols/hierarchy.py and spelling.py have worked out.
        self.supertypes: list[Type] | None = None
        self.own: dict[str, list[Member]] | None = None
        self.inherited: dict[str, list[Symbol]] | None = None
        self.spelt = ""

    def original(self) -> Symbol:
        return self.definition

    def set_arguments(self, arguments: list[Type]) -> None:
        self.arguments = arguments
        for argument in arguments:
            self.holds |= argument.holds
            self.size += argument.size

    def outer(self) -> Type | None:
        outer = self.container
        if not isinstance(outer, Type) or self.tag > g.DELEGATE:
            return None
        return construct(outer, self.arguments[: len(outer.arguments)])

    def own_arguments(self) -> list[Type]:
        return self.arguments[len(self.arguments) - self.arity :]

    def inside(self, type_: Type) -> Type:
        """A type that is written in this one's definition, as it is here."""
        return type_ if self.definition is self else substitute(type_, self.definition.arguments, self.arguments)


@final
class Member(Symbol):
    """`generic` is the member without method type arguments, and `definition` the one without any."""

    def __init__(self, tag: i32, name: str, owner: Type) -> None:
        super().__init__(tag, name, owner, owner.assembly)
        self.owner = owner
        self.definition: Member = self
        self.generic: Member = self
        self.arguments = NO_TYPES  # If it is its own `generic`, its type parameters.
        self.state: i32 = UNREAD
        self.written_type = UNKNOWN
        self.written_parameters = NO_VARIABLES
        self.interface: Type | None = None  # The one that it names, if it is EXPLICIT.
        self.overridden: Member | None = None
        self.stands_for: Member | None = None  # The member of an extension block that it is the static form of.

    def original(self) -> Symbol:
        return self.definition

    def type(self) -> Type:
        if self.state == UNREAD:
            self._read()
        return self.written_type

    def parameters(self) -> list[Variable]:
        if self.state == UNREAD:
            self._read()
        return self.written_parameters

    def set_signature(self, type_: Type, parameters: list[Variable]) -> None:
        self.state = READ
        self.written_type = type_
        self.written_parameters = parameters

    def _read(self) -> None:
        definition = self.definition
        if definition is self:
            self.state = READING
            self.assembly.read_signature(self)
            self.state = READ
        else:
            old, new = definition.owner.arguments + definition.arguments, self.owner.arguments + self.arguments
            parameters = [each.copy(self, substitute(each.type, old, new)) for each in definition.parameters()]
            self.set_signature(substitute(definition.type(), old, new), parameters)

    def copy(self, owner: Type) -> Member:
        member = Member(self.tag, self.name, owner)
        member.copy_from(self)
        member.container = self.container if self.flags & g.LOCAL_FUNCTION else owner
        member.definition = self.definition
        member.stands_for = self.stands_for
        return member

    def construct(self, arguments: list[Type]) -> Member:
        if arguments == self.arguments:
            return self
        is_local = self.flags & g.LOCAL_FUNCTION != 0  # It dies with its body, so no assembly may keep it.
        interned = {} if is_local else _keeper(self.owner.keeper, arguments).interned
        key = (self, *arguments)
        member = interned.get(key)
        if not isinstance(member, Member):
            member = interned[key] = self.copy(self.owner)
            member.generic = self
            member.arguments = arguments
        return member


@final
class Variable(Symbol):
    """A local, parameter, range variable, label or discard."""

    def __init__(self, tag: i32, name: str, container: Symbol, type_: Type) -> None:
        super().__init__(tag, name, container, container.assembly)
        self.type = type_
        self.number: int | None = None
        self.definition: Variable | None = None

    def original(self) -> Symbol:
        return self if self.definition is None else self.definition

    def copy(self, container: Symbol, type_: Type) -> Variable:
        variable = Variable(self.tag, self.name, container, type_)
        variable.copy_from(self)
        variable.definition = self.definition or self
        return variable


def _keeper(keeper: Assembly, parts: list[Type]) -> Assembly:
    for part in parts:
        if part.keeper.serial > keeper.serial:
            keeper = part.keeper
    return keeper


def construct(definition: Type, arguments: list[Type]) -> Type:
    """`definition` may also be a shape, which stands for all arrays of a rank, say."""
    if definition.tag == g.UNKNOWN or (definition.tag <= g.DELEGATE and arguments == definition.arguments):
        return definition
    keeper = _keeper(definition.keeper, arguments)
    key = (definition, *arguments)
    known = keeper.interned.get(key)
    if isinstance(known, Type):
        return known
    type_ = _like(definition, arguments, keeper)
    if type_.size > _LARGEST_TYPE:
        return UNKNOWN
    keeper.interned[key] = type_
    plain = [argument.plain for argument in arguments]
    if plain != arguments:
        type_.plain = construct(definition, plain)
    return type_


def _like(definition: Type, arguments: list[Type], keeper: Assembly) -> Type:
    type_ = Type(definition.tag, definition.name, definition.container, definition.assembly)
    type_.copy_from(definition)
    type_.definition = definition
    type_.keeper = keeper
    type_.arity = definition.arity
    type_.names = definition.names
    type_.special = definition.special
    type_.holds = definition.holds & g.HOLDS_DOUBT
    type_.set_arguments(arguments)
    return type_


def with_names(tuple_: Type, names: list[str]) -> Type:
    if tuple_.special != g.TUPLE or not any(names):
        return tuple_
    key = (tuple_, *names)
    named = tuple_.keeper.interned.get(key)
    if not isinstance(named, Type):
        named = tuple_.keeper.interned[key] = _like(tuple_.definition, tuple_.arguments, tuple_.keeper)
        named.names = names
        named.plain = tuple_.plain
    return named


def substitute(type_: Type, parameters: list[Type], arguments: list[Type]) -> Type:
    if not type_.holds & g.HOLDS_PARAMETER:
        return type_
    if type_.tag == g.TYPE_PARAMETER:
        for index in range(len(parameters)):
            if parameters[index] is type_:
                return arguments[index]
        return type_
    result = construct(type_.definition, [substitute(each, parameters, arguments) for each in type_.arguments])
    return with_names(result, type_.names) if type_.special == g.TUPLE else result


_NOWHERE: Final = Assembly("", None)
UNKNOWN: Final = Type(g.UNKNOWN, "?", None, _NOWHERE)
UNKNOWN.holds = g.HOLDS_UNKNOWN
TYPELESS: Final = Type(g.TYPELESS, "", None, _NOWHERE)
