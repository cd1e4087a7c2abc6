# compiled
"""Namespaces, types, members and variables. Each asks its `Assembly` for what it does not know yet.

Constructed types and methods are *interned*: each is made once and cached, so `is` compares them. Nothing here holds a
position in a file, so symbols stay valid while bodies are edited.
"""

from __future__ import annotations

from itertools import count
from typing import Final, final

from mypy_extensions import i32

from reblend.semantics.nodes.csharp_node import NOTHING, CSharpNode
from reblend.semantics.nodes.declaration_tree import DeclarationNode
from reblend.semantics.symbols import constants as sym

_LARGEST_TYPE: Final = 400  # In types, counting nested arguments. It stops generics that expand without end.
_SERIALS: Final = count()
NO_DECLARATIONS: Final[list[DeclarationNode]] = []
NO_SYMBOLS: Final[list[InternalSymbol]] = []
NO_TYPES: Final[list[TypeSymbol]] = []
NO_NAMES: Final[list[str]] = []
NO_VARIABLES: Final[list[VariableSymbol]] = []

# How far a type's bases, or a member's signature, have been worked out.
UNREAD: Final = 0
READING: Final = 1
READ: Final = 2
CHECKED: Final = 3  # For cycles among base classes, and none was found.
CYCLIC: Final = 4


class Assembly:
    """Where symbols come from: a DLL or a compilation's source. Its methods are given only definitions."""

    def __init__(self, name: str, core: Assembly | None) -> None:
        self.name = name
        self.core: Assembly = self if core is None else core  # It has the types that keywords stand for.
        # Higher for a newer assembly: see `_newest_assembly`.
        self.serial: int = next(_SERIALS)
        self.interned: dict[object, InternalSymbol] = {}
        self.project = ""  # The identity of the project file that builds it, which tells it from its namesakes.

    def well_known_type(self, metadata_name: str) -> TypeSymbol:
        """The base library's type with a name such as "System.Func`2", or a missing type."""
        return UNKNOWN

    def special(self, number: i32) -> TypeSymbol:
        """The special type with one of the numbers in constants.py."""
        return UNKNOWN

    def is_friend(self, name: str) -> bool:
        """Whether the assembly of this name may see its internal members."""
        return False

    def type_names(self, namespace: NamespaceSymbol) -> list[str]:
        """The names of the types that this assembly has in a namespace, without their arity."""
        return list(namespace.types_by_name)

    def types_named(self, namespace: NamespaceSymbol, name: str) -> list[TypeSymbol]:
        """This assembly's types of a name in a namespace, of any arity."""
        return namespace.types_by_name.get(name, NO_TYPES)

    def extension_classes(self, namespace: NamespaceSymbol) -> list[TypeSymbol]:
        """The static classes of a namespace that may declare extension members."""
        return NO_TYPES

    def read_bases(self, type_: TypeSymbol) -> None:
        """Sets `declared_base` and `declared_interfaces`. A type parameter's constraints all go in the second."""

    def nested_named(self, type_: TypeSymbol, name: str) -> list[TypeSymbol]:
        """The nested types of a name. It binds nothing, so it can be asked while bases are being read."""
        return NO_TYPES

    def member_names(self, type_: TypeSymbol) -> list[str]:
        """The names under which `members_named` or `nested_named` may find something in a type."""
        return NO_NAMES

    def members_named(self, type_: TypeSymbol, name: str) -> list[MemberSymbol]:
        """The members that a type declares under a look-up name. Callers use `hierarchy.own_members`, which caches."""
        return []

    def read_signature(self, member: MemberSymbol) -> None:
        """Works out a member's type and parameters, and calls its `set_signature`."""
        pass

    def constant_value(self, member: MemberSymbol) -> int | None:
        """An integer constant's value. For a method or an indexer, its `OverloadResolutionPriority`."""
        return None

    def has_attribute(self, symbol: InternalSymbol, name: str) -> bool:
        """Whether a symbol has an attribute of this name, given without its namespace and `Attribute`."""
        return False

    def builder_of(self, type_: TypeSymbol, name: str) -> tuple[TypeSymbol, CSharpNode]:
        """The type in the `typeof` of a type's attribute, and that attribute. Only source keeps such arguments."""
        return UNKNOWN, NOTHING


class InternalSymbol:
    """The base class of symbols. `declarations` are the nodes of declaration trees that declare it, if it is in source.

    `ordinal` says which of a declaration's variables, parameters or type parameters it is. What a body declares has the
    enclosing member as its one declaration, and its name is at `offset` from that member's start. For any other symbol
    `offset` is -1.

    On a named type from a DLL, `ordinal` is its depth of nesting, on an array its rank, and on an alias the index of
    its `using` directive.
    """

    def __init__(self, kind: i32, name: str, container: InternalSymbol | None, assembly: Assembly) -> None:
        self.kind = kind
        self.name = name
        self.container = container
        self.assembly = assembly
        self.access: i32 = sym.PUBLIC
        self.flags: i32 = 0
        self.declarations = NO_DECLARATIONS
        self.ordinal: i32 = 0
        self.offset: i32 = -1
        # By sort of symbol: a DLL's record, or a DLL's type parameter's list of constraints; a source type's
        # MemberTable; the type parameter that this one copies; or the `var` node of an `out var x`.
        self.origin: object = None

    def original(self) -> InternalSymbol:
        """Its definition, without type arguments."""
        return self

    # These tests, and those of TypeSymbol, are the only code that relies on the order of the numbers in constants.py.

    def is_named_type(self) -> bool:
        """Whether it is a class, struct, interface, enum or delegate, as opposed to an array or a type parameter."""
        return self.kind <= sym.DELEGATE

    def is_class_or_struct(self) -> bool:
        """Whether it is a class or a struct. Records count, and enums do not."""
        return self.kind <= sym.STRUCT

    def is_class_struct_or_interface(self) -> bool:
        """Whether it is a named type other than an enum or a delegate."""
        return self.kind <= sym.INTERFACE

    def is_method_like(self) -> bool:
        """Whether it is a method, local function, constructor, operator or destructor."""
        return sym.METHOD <= self.kind <= sym.DESTRUCTOR

    def is_variable_like(self) -> bool:
        """Whether it is a local, parameter, range variable, label, alias or discard."""
        return self.kind >= sym.LOCAL

    def copy_from(self, other: InternalSymbol) -> None:
        """Takes over another symbol's accessibility, flags and place in the source."""
        self.access = other.access
        self.flags = other.flags
        self.declarations = other.declarations
        self.ordinal = other.ordinal
        self.offset = other.offset


@final
class NamespaceSymbol(InternalSymbol):
    """One assembly's namespace, or a merged one.

    A merged namespace is what a compilation sees. Its `constituents` are the namespaces of that name in the source and
    in the references, the source's first.
    """

    def __init__(
        self, name: str, outer: NamespaceSymbol | None, assembly: Assembly, constituents: list[NamespaceSymbol]
    ) -> None:
        super().__init__(sym.NAMESPACE, name, outer, assembly)
        self.full_name: str = f"{outer.full_name}.{name}" if outer is not None and outer.full_name else name
        self.constituents = constituents
        self.children: dict[str, NamespaceSymbol] = {}
        self.types_by_name: dict[str, list[TypeSymbol]] = {}
        self.cached_extension_classes: list[TypeSymbol] | None = None

    def declare(self, name: str) -> NamespaceSymbol:
        """The child namespace of a name, which is made if there is none."""
        if name not in self.children:
            self.children[name] = NamespaceSymbol(name, self, self.assembly, [])
        return self.children[name]

    def child(self, name: str) -> NamespaceSymbol | None:
        """The child namespace of a name, merged from those of the constituents, or None."""
        child = self.children.get(name)
        if child is None:
            constituents = [
                constituent.children[name] for constituent in self.constituents if name in constituent.children
            ]
            if constituents:
                child = self.children[name] = NamespaceSymbol(name, self, self.assembly, constituents)
        return child

    def types(self, name: str) -> list[TypeSymbol]:
        """The types of a name directly in it, of any arity and accessibility."""
        if not self.constituents:
            return self.assembly.types_named(self, name)
        types = self.types_by_name.get(name)
        if types is None:
            types = self.types_by_name[name] = [
                each for constituent in self.constituents for each in constituent.types(name)
            ] or NO_TYPES
        return types

    def extension_classes(self) -> list[TypeSymbol]:
        """The static classes of its constituents that may declare extension members."""
        if self.cached_extension_classes is None:
            self.cached_extension_classes = [
                each
                for constituent in self.constituents
                for each in constituent.assembly.extension_classes(constituent)
            ]
        return self.cached_extension_classes


@final
class TypeSymbol(InternalSymbol):
    """Any type. `type_arguments` are those of the enclosing types, and then `arity` of its own.

    A definition's type arguments are its type parameters. The one type argument of an array or a pointer is its element
    type, and an array's `ordinal` is its rank.
    """

    def __init__(self, kind: i32, name: str, container: InternalSymbol | None, assembly: Assembly) -> None:
        super().__init__(kind, name, container, assembly)
        self.definition: TypeSymbol = self
        self.erased: TypeSymbol = self  # Without tuple names and `dynamic`: what an identity conversion compares.
        # The newest assembly that it or its type arguments come from. It caches the types that are made of this one.
        self.interning_assembly = assembly
        self.type_arguments = NO_TYPES
        self.arity: i32 = 0
        self.element_names = NO_NAMES  # Of a tuple's elements or an anonymous type's properties.
        self.special: i32 = 0  # One of the special types in constants.py, or 0.
        self.contains: i32 = sym.CONTAINS_TYPE_PARAMETER if kind == sym.TYPE_PARAMETER else 0
        self.size: i32 = 1  # How many types it is made of.
        self.state: i32 = UNREAD
        self.declared_base: TypeSymbol | None = None
        self.declared_interfaces = NO_TYPES
        self.underlying: TypeSymbol | None = None  # An enum's.
        # For an extension block, a stand-in whose one parameter is the receiver.
        self.primary_constructor: MemberSymbol | None = None
        # What symbols/hierarchy.py and display.py have worked out.
        self.supertypes: list[TypeSymbol] | None = None
        self.own_members_cache: dict[str, list[MemberSymbol]] | None = None
        self.all_members_cache: dict[str, list[InternalSymbol]] | None = None
        self.display_name_cache = ""

    def original(self) -> InternalSymbol:
        """Its definition: `List<T>` for `List<int>`."""
        return self.definition

    def is_predefined(self) -> bool:
        """Whether a keyword stands for it: `object`, `string`, or one of the primitive types."""
        return sym.OBJECT <= self.special <= sym.DECIMAL

    def is_primitive(self) -> bool:
        """Whether it is `void`, `bool` or a numeric type."""
        return sym.VOID <= self.special <= sym.DECIMAL

    def is_numeric(self) -> bool:
        """Whether it is `char`, an integer type, `float`, `double` or `decimal`."""
        return sym.CHAR <= self.special <= sym.DECIMAL

    def is_integer(self) -> bool:
        """Whether it is one of the integer types. `char` does not count."""
        return sym.SBYTE <= self.special <= sym.ULONG

    def can_underlie_enum(self) -> bool:
        """Whether a DLL's enum may be stored as this type: an integer type, or, unlike in C#, `bool` or `char`."""
        return sym.BOOL <= self.special <= sym.ULONG

    def is_array_interface(self) -> bool:
        """Whether it is one of the generic interfaces that `T[]` implements, such as `IList<T>`."""
        return sym.ENUMERABLE_OF <= self.special <= sym.READ_ONLY_LIST_OF

    def is_checked_for_cycles(self) -> bool:
        """Whether it is known by now if its base classes lead back to itself."""
        return self.state >= CHECKED

    def set_type_arguments(self, arguments: list[TypeSymbol]) -> None:
        """Sets `type_arguments`, and adds them to `contains` and `size`. Call it once."""
        self.type_arguments = arguments
        for argument in arguments:
            self.contains |= argument.contains
            self.size += argument.size

    def outer(self) -> TypeSymbol | None:
        """The type that it is nested in, with that type's share of the type arguments."""
        outer = self.container
        if not isinstance(outer, TypeSymbol) or not self.is_named_type():
            return None
        return construct(outer, self.type_arguments[: len(outer.type_arguments)])

    def own_type_arguments(self) -> list[TypeSymbol]:
        """Its type arguments, without those of the types that it is nested in."""
        return self.type_arguments[len(self.type_arguments) - self.arity :]

    def substitute_into(self, type_: TypeSymbol) -> TypeSymbol:
        """Puts this type's arguments into a type from its definition: `List<int>` turns `T[]` into `int[]`."""
        return (
            type_ if self.definition is self else substitute(type_, self.definition.type_arguments, self.type_arguments)
        )


@final
class MemberSymbol(InternalSymbol):
    """A field, property, event, indexer, method, constructor, operator or destructor of the type `owner`.

    For `List<int>.ConvertAll<string>`, `constructed_from` is `List<int>.ConvertAll<TOutput>`, and `definition` is
    `List<T>.ConvertAll<TOutput>`.
    """

    def __init__(self, kind: i32, name: str, owner: TypeSymbol) -> None:
        super().__init__(kind, name, owner, owner.assembly)
        self.owner = owner
        self.definition: MemberSymbol = self
        self.constructed_from: MemberSymbol = self
        self.type_arguments = NO_TYPES  # Its type parameters, unless it is a constructed method.
        self.state: i32 = UNREAD
        self.resolved_type = UNKNOWN
        self.resolved_parameters = NO_VARIABLES
        self.explicit_interface: TypeSymbol | None = None  # The `IList` in `void IList.Clear()`.
        self.overridden: MemberSymbol | None = None
        # A member of an extension block can also be called as a static method of the class around the block.
        # On that static method, this is the block's member.
        self.block_member: MemberSymbol | None = None

    def original(self) -> InternalSymbol:
        """The member as it is declared, with neither its own type arguments nor its type's."""
        return self.definition

    def type(self) -> TypeSymbol:
        """Its type, or what it returns."""
        if self.state == UNREAD:
            self._read()
        return self.resolved_type

    def parameters(self) -> list[VariableSymbol]:
        """Its parameters, which are worked out on first use."""
        if self.state == UNREAD:
            self._read()
        return self.resolved_parameters

    def set_signature(self, type_: TypeSymbol, parameters: list[VariableSymbol]) -> None:
        """Sets its type and parameters, and marks them as read."""
        self.state = READ
        self.resolved_type = type_
        self.resolved_parameters = parameters

    def _read(self) -> None:
        definition = self.definition
        if definition is self:
            self.state = READING
            self.assembly.read_signature(self)
            self.state = READ
        else:
            old, new = (
                definition.owner.type_arguments + definition.type_arguments,
                self.owner.type_arguments + self.type_arguments,
            )
            parameters = [each.copy(self, substitute(each.type, old, new)) for each in definition.parameters()]
            self.set_signature(substitute(definition.type(), old, new), parameters)

    def copy(self, owner: TypeSymbol) -> MemberSymbol:
        """The same member in a constructed type. Its signature is substituted when it is first read."""
        member = MemberSymbol(self.kind, self.name, owner)
        member.copy_from(self)
        member.container = self.container if self.flags & sym.LOCAL_FUNCTION else owner
        member.definition = self.definition
        member.block_member = self.block_member
        return member

    def construct(self, arguments: list[TypeSymbol]) -> MemberSymbol:
        """This generic method with type arguments."""
        if arguments == self.type_arguments:
            return self
        is_local = self.flags & sym.LOCAL_FUNCTION != 0  # It dies with its body, so no assembly may keep it.
        interned = {} if is_local else _newest_assembly(self.owner.interning_assembly, arguments).interned
        key = (self, *arguments)
        member = interned.get(key)
        if not isinstance(member, MemberSymbol):
            member = interned[key] = self.copy(self.owner)
            member.constructed_from = self
            member.type_arguments = arguments
        return member


@final
class VariableSymbol(InternalSymbol):
    """A local, parameter, range variable, label or discard."""

    def __init__(self, kind: i32, name: str, container: InternalSymbol, type_: TypeSymbol) -> None:
        super().__init__(kind, name, container, container.assembly)
        self.type = type_
        self.constant: int | None = None
        self.definition: VariableSymbol | None = None

    def original(self) -> InternalSymbol:
        """The parameter as it is declared, if this is its copy in a constructed member. Otherwise itself."""
        return self if self.definition is None else self.definition

    def copy(self, container: InternalSymbol, type_: TypeSymbol) -> VariableSymbol:
        """The same parameter in a constructed member, where it has the type `type_`."""
        variable = VariableSymbol(self.kind, self.name, container, type_)
        variable.copy_from(self)
        variable.definition = self.definition or self
        return variable


def _newest_assembly(interning_assembly: Assembly, arguments: list[TypeSymbol]) -> Assembly:
    """The assembly that interns a type with these arguments, so that no older assembly keeps a newer one alive."""
    for part in arguments:
        if part.interning_assembly.serial > interning_assembly.serial:
            interning_assembly = part.interning_assembly
    return interning_assembly


def construct(definition: TypeSymbol, arguments: list[TypeSymbol]) -> TypeSymbol:
    """The interned type for a definition and its type arguments, or UNKNOWN if that would be too large."""
    if definition.kind == sym.UNKNOWN or (definition.is_named_type() and arguments == definition.type_arguments):
        return definition
    interning_assembly = _newest_assembly(definition.interning_assembly, arguments)
    key = (definition, *arguments)
    known = interning_assembly.interned.get(key)
    if isinstance(known, TypeSymbol):
        return known
    type_ = _instantiate(definition, arguments, interning_assembly)
    if type_.size > _LARGEST_TYPE:
        return UNKNOWN
    interning_assembly.interned[key] = type_
    plain = [argument.erased for argument in arguments]
    if plain != arguments:
        type_.erased = construct(definition, plain)
    return type_


def _instantiate(definition: TypeSymbol, arguments: list[TypeSymbol], interning_assembly: Assembly) -> TypeSymbol:
    type_ = TypeSymbol(definition.kind, definition.name, definition.container, definition.assembly)
    type_.copy_from(definition)
    type_.definition = definition
    type_.interning_assembly = interning_assembly
    type_.arity = definition.arity
    type_.element_names = definition.element_names
    type_.special = definition.special
    type_.contains = definition.contains & sym.CONTAINS_UNRESOLVED
    type_.set_type_arguments(arguments)
    return type_


def with_element_names(tuple_: TypeSymbol, names: list[str]) -> TypeSymbol:
    """The tuple type with these names for its elements. An empty string leaves an element unnamed."""
    if tuple_.special != sym.TUPLE or not any(names):
        return tuple_
    key = (tuple_, *names)
    named = tuple_.interning_assembly.interned.get(key)
    if not isinstance(named, TypeSymbol):
        named = tuple_.interning_assembly.interned[key] = _instantiate(
            tuple_.definition, tuple_.type_arguments, tuple_.interning_assembly
        )
        named.element_names = names
        named.erased = tuple_.erased
    return named


def private_copy(type_: TypeSymbol, interning_assembly: Assembly, number: int) -> TypeSymbol:
    """A tuple or anonymous type that converts by identity to `type_`, and has members of its own, for each `number`.

    So each expression that names the elements can have members that point back to it.
    The copy and all that is constructed from it last only as long as `interning_assembly`, which must be the newest.
    """
    key = (type_, number)
    copy = interning_assembly.interned.get(key)
    if not isinstance(copy, TypeSymbol):
        copy = interning_assembly.interned[key] = _instantiate(
            type_.definition, type_.type_arguments, interning_assembly
        )
        copy.element_names = type_.element_names
        copy.erased = type_.erased
    return copy


def substitute(type_: TypeSymbol, parameters: list[TypeSymbol], arguments: list[TypeSymbol]) -> TypeSymbol:
    """The type with each of `parameters` replaced by the argument in its place."""
    if not type_.contains & sym.CONTAINS_TYPE_PARAMETER:
        return type_
    if type_.kind == sym.TYPE_PARAMETER:
        for index in range(len(parameters)):
            if parameters[index] is type_:
                return arguments[index]
        return type_
    result = construct(type_.definition, [substitute(each, parameters, arguments) for each in type_.type_arguments])
    return with_element_names(result, type_.element_names) if type_.special == sym.TUPLE else result


_NO_ASSEMBLY: Final = Assembly("", None)
UNKNOWN: Final = TypeSymbol(sym.UNKNOWN, "?", None, _NO_ASSEMBLY)
UNKNOWN.contains = sym.CONTAINS_UNKNOWN
TYPELESS: Final = TypeSymbol(sym.TYPELESS, "", None, _NO_ASSEMBLY)  # The type of what has none, such as `null`.
