"""What an assembly tells of its types, in one form for real assemblies and for the packaged index.

A signature spells a type as JSON data:

    "System.Int32", "A.Outer+Inner,Assembly"   a named type, with the assembly that should have it
    "dynamic"
    0, 1, ...  and  -1, -2, ...                a type parameter of the type, or of the method
    ["<", name, argument, ...]                 a constructed type; a nested one takes its outer types' arguments first
    ["(", constructed, names]                  a tuple with element names
    ["[", element, rank]   ["*", element]   ["fn", parameter, ..., result]
"""

from __future__ import annotations

from typing import Any, Final, NamedTuple

Signature = Any

# Accessibility, numbered as ECMA-335 numbers it for members.
PRIVATE: Final = 1
PRIVATE_PROTECTED: Final = 2
INTERNAL: Final = 3
PROTECTED: Final = 4
PROTECTED_INTERNAL: Final = 5
PUBLIC: Final = 6

# Forms of named types.
CLASS: Final = 1
STRUCT: Final = 2
INTERFACE: Final = 3
ENUM: Final = 4
DELEGATE: Final = 5

# Kinds of members.
FIELD: Final = 10
PROPERTY: Final = 11
EVENT: Final = 12
INDEXER: Final = 13
METHOD: Final = 14
CONSTRUCTOR: Final = 15
OPERATOR: Final = 16

# Flags of types and members.
STATIC: Final = 1
ABSTRACT: Final = 1 << 1
VIRTUAL: Final = 1 << 2
OVERRIDE: Final = 1 << 3
SEALED: Final = 1 << 4
CONST: Final = 1 << 5
READ_ONLY: Final = 1 << 6
EXTENSION: Final = 1 << 7
# Flags of parameters and results. A ref struct has REF, and a variant type parameter has IN or OUT.
REF: Final = 1 << 8
OUT: Final = 1 << 9
IN: Final = 1 << 10
BY_REFERENCE: Final = REF | OUT | IN
PARAMS: Final = 1 << 11
OPTIONAL: Final = 1 << 12
# Constraints of type parameters.
NEEDS_CLASS: Final = 1 << 13  # `where T : class`
NEEDS_STRUCT: Final = 1 << 14
NEEDS_NEW: Final = 1 << 15

INDEXER_NAME: Final = "this[]"
CONSTRUCTOR_NAME: Final = ".ctor"
EXTENSION_MARKER: Final = "<Extension>$"  # The method whose parameter is an extension block's receiver.
# A method with variable arguments gets a last parameter of this name and type.
ARGUMENT_LIST: Final = "__arglist"
ARGUMENT_HANDLE: Final = "System.RuntimeArgumentHandle"


class TypeRecord(NamedTuple):
    """What an assembly says of one type.

    `form` is CLASS, STRUCT and so on. A type parameter is [name, flags, constraints].

    An enum's `base` is its underlying type. `nested` has the handle of each nested type, by name.
    """

    form: int
    access: int
    flags: int
    type_parameters: list[Any]
    base: Signature
    interfaces: list[Signature]
    nested: dict[str, int]
    attributes: list[str]


class MemberRecord(NamedTuple):
    """What an assembly says of one member.

    A parameter is [name, type, flags]. `number` is an integer constant's value, or a priority among overloads.
    """

    kind: int
    name: str
    access: int
    flags: int
    type: Signature
    parameters: list[Any]
    type_parameters: list[Any]
    number: int | None
    attributes: list[str]


class AttributeRecord(NamedTuple):
    """An attribute, by the full name of its class. An enum's value is a number, and a `typeof` is the type's name."""

    name: str
    arguments: list[Any]
    named_arguments: dict[str, Any]


class Metadata:
    """An assembly's declarations. A type is known by a *handle*, a number that only its assembly can interpret.

    A generic type's name ends in its number of type parameters, as in List`1.
    """

    name = ""
    path = ""
    damage = ""  # The first fault that was met in it. What cannot be read is left out.

    def namespaces(self) -> list[str]:
        """The full name of each namespace that has types directly in it."""
        raise NotImplementedError

    def types_in(self, namespace: str) -> dict[str, int]:
        """The handle of each type directly in a namespace, by name."""
        raise NotImplementedError

    def extension_classes(self, namespace: str) -> list[str]:
        """The names of a namespace's classes that declare extension members."""
        raise NotImplementedError

    def type(self, handle: int) -> TypeRecord | None:
        """The record of a type, or None if it cannot be read."""
        raise NotImplementedError

    def member_names(self, handle: int) -> list[str]:
        """The names under which `members` may find something in a type."""
        raise NotImplementedError

    def members(self, handle: int, name: str) -> list[MemberRecord]:
        """A type's members of a name that are not private. Indexers go by INDEXER_NAME."""
        raise NotImplementedError

    def attributes(self, handle: int, member: str = "") -> list[AttributeRecord]:
        """The attributes of a type, or of its first member of a name, with their arguments."""
        raise NotImplementedError

    def forwarded_to(self, namespace: str, name: str) -> str:
        """The assembly that a type has moved to, or an empty string."""
        return ""

    @property
    def xml_namespaces(self) -> list[tuple[str, str]]:
        """Each URI and namespace that an `XmlnsDefinition` attribute pairs, for XAML."""
        return []

    def friends(self) -> list[str]:
        """The assemblies that `InternalsVisibleTo` names."""
        return []
