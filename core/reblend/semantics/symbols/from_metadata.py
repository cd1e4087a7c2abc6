# compiled
"""Makes symbols of the records that the metadata package reads from DLLs, each when it is first asked for.

Every compilation with the same list of DLLs shares one `ReferenceSet`.
"""

from __future__ import annotations

from typing import Any, Final, final

from mypy_extensions import i32

from reblend.metadata.records import EXTENSION_MARKER, MemberRecord, Metadata, Signature, TypeRecord
from reblend.semantics.symbols import constants as sym
from reblend.semantics.symbols import type_factory
from reblend.semantics.symbols.extension_blocks import static_forms
from reblend.semantics.symbols.model import (
    NO_TYPES,
    UNKNOWN,
    Assembly,
    InternalSymbol,
    MemberSymbol,
    NamespaceSymbol,
    TypeSymbol,
    VariableSymbol,
    with_element_names,
)

# A type forwarder is a DLL's note that a type has moved to another DLL. At most this many are followed in a row.
_MOST_FORWARDERS: Final = 8
_DEEPEST_NESTING: Final = 64


def without_arity(name: str) -> str:
    return name.partition("`")[0]


def _nested_lookup_name(nested_name: str) -> str:
    """A nested type's name without its arity. Those that the compiler generated all go under NAMELESS."""
    return sym.NAMELESS if nested_name.startswith("<") else without_arity(nested_name)


def _is_instance_method(member: MemberSymbol) -> bool:
    return member.kind == sym.METHOD and not member.flags & sym.STATIC


@final
class ReferenceSet(Assembly):
    """All the DLLs of a compilation. It owns their merged namespaces, and finds the DLL that declares a type."""

    def __init__(self, metadata: list[Metadata]) -> None:
        super().__init__("", None)
        self.root = NamespaceSymbol("", None, self, [])
        self.assemblies = [MetadataAssembly(each, self) for each in metadata]
        self.by_name = {each.name: each for each in reversed(self.assemblies)}
        self._subsets: dict[frozenset[Metadata], NamespaceSymbol] = {}
        self._namespaces: dict[str, NamespaceSymbol] = {}
        self._assemblies_by_namespace: dict[str, list[MetadataAssembly]] = {}
        self._metadata_names: dict[str, dict[str, list[tuple[MetadataAssembly, str]]]] = {}
        self._known: dict[str, TypeSymbol] = {}
        self._specials: list[TypeSymbol | None] = [None] * len(sym.SPECIAL_NAMES)
        for assembly in self.assemblies:
            for name in assembly.metadata.namespaces():
                self._assemblies_by_namespace.setdefault(name, []).append(assembly)
                self.namespace(name)

    def namespace(self, full_name: str) -> NamespaceSymbol:
        """The namespace with a dotted name, which is made if there is none."""
        namespace = self._namespaces.get(full_name)
        if namespace is None:
            namespace = self.root
            for name in full_name.split(".") if full_name else []:
                namespace = namespace.declare(name)
            self._namespaces[full_name] = namespace
        return namespace

    def root_of(self, metadata: list[Metadata]) -> NamespaceSymbol:
        """A global namespace with the types of only some of the DLLs."""
        subset = frozenset(metadata)
        if len(subset) == len(self.assemblies):
            return self.root
        if subset not in self._subsets:
            self._subsets[subset] = ReferenceSubset(self, subset).root
        return self._subsets[subset]

    def _metadata_names_in(self, namespace: str) -> dict[str, list[tuple[MetadataAssembly, str]]]:
        """For each simple name in a namespace, the assemblies with such a type and its name there, such as "List`1"."""
        table = self._metadata_names.get(namespace)
        if table is None:
            table = self._metadata_names[namespace] = {}
            for assembly in self._assemblies_by_namespace.get(namespace, []):
                for name in assembly.metadata.types_in(namespace):
                    table.setdefault(without_arity(name), []).append((assembly, name))
        return table

    def type_names(self, namespace: NamespaceSymbol) -> list[str]:
        return list(self._metadata_names_in(namespace.full_name))

    def types_named(self, namespace: NamespaceSymbol, name: str) -> list[TypeSymbol]:
        entries = self._metadata_names_in(namespace.full_name).get(name)
        if entries is None:
            return NO_TYPES
        types = [assembly.outermost(namespace.full_name, metadata_name) for assembly, metadata_name in entries]
        return [each for each in types if each is not UNKNOWN]

    def extension_classes(self, namespace: NamespaceSymbol) -> list[TypeSymbol]:
        name = namespace.full_name
        assemblies = self._assemblies_by_namespace.get(name, [])
        return [
            each.outermost(name, metadata_name)
            for each in assemblies
            for metadata_name in each.metadata.extension_classes(name)
        ]

    def special(self, number: i32) -> TypeSymbol:
        """The special type with one of the numbers in constants.py."""
        type_ = self._specials[number]
        if type_ is None:
            type_ = self._specials[number] = self.well_known_type(sym.SPECIAL_NAMES[number])
        return type_

    def well_known_type(self, metadata_name: str) -> TypeSymbol:
        """The public type with a full metadata name, from any DLL, or a missing type."""
        type_ = self._known.get(metadata_name)
        if type_ is None:
            type_ = self._known[metadata_name] = self.resolve(metadata_name, None)
        return type_

    def resolve(self, metadata_name: str, expected_assembly: MetadataAssembly | None) -> TypeSymbol:
        """The type with a full metadata name, or a missing type.

        It follows type forwarders from the assembly that should have it, and then takes a public one from any assembly.
        """
        names = metadata_name.split("+")
        namespace, _, name = names[0].rpartition(".")
        type_ = UNKNOWN
        for _step in range(_MOST_FORWARDERS):
            if expected_assembly is None or (type_ := expected_assembly.outermost(namespace, name)) is not UNKNOWN:
                break
            target = expected_assembly.metadata.forwarded_to(namespace, name)
            expected_assembly = self.by_name.get(target) if target else None
        for assembly in self._assemblies_by_namespace.get(namespace, []) if type_ is UNKNOWN else []:
            other = assembly.outermost(namespace, name)
            if other is not UNKNOWN and other.access == sym.PUBLIC:
                type_ = other
                break
        for inner in names[1:]:
            owner = type_.assembly
            type_ = owner.nested(type_, inner) if isinstance(owner, MetadataAssembly) else UNKNOWN
        if type_ is UNKNOWN:
            return type_factory.missing(self, without_arity(names[-1] if len(names) > 1 else name), NO_TYPES)
        return type_


@final
class ReferenceSubset(Assembly):
    """The namespaces of some of a set's DLLs, such as those with one extern alias. The types are the set's own."""

    def __init__(self, library: ReferenceSet, metadata: frozenset[Metadata]) -> None:
        super().__init__("", library)
        self.root = NamespaceSymbol("", None, self, [])
        self._library = library
        self._assemblies: set[Assembly] = {each for each in library.assemblies if each.metadata in metadata}
        for full_name in sorted({name for each in metadata for name in each.namespaces() if name}):
            namespace = self.root
            for name in full_name.split("."):
                namespace = namespace.declare(name)

    def type_names(self, namespace: NamespaceSymbol) -> list[str]:
        return [name for name in self._library.type_names(namespace) if self.types_named(namespace, name)]

    def types_named(self, namespace: NamespaceSymbol, name: str) -> list[TypeSymbol]:
        return [each for each in self._library.types_named(namespace, name) if each.assembly in self._assemblies]

    def extension_classes(self, namespace: NamespaceSymbol) -> list[TypeSymbol]:
        return [each for each in self._library.extension_classes(namespace) if each.assembly in self._assemblies]


@final
class MetadataAssembly(Assembly):
    """The symbols of one DLL."""

    def __init__(self, metadata: Metadata, library: ReferenceSet) -> None:
        super().__init__(metadata.name, library)
        self.metadata = metadata
        self.library = library
        self._types: dict[int, TypeSymbol] = {}
        self._handles: dict[TypeSymbol, int] = {}
        self._resolved: dict[str, TypeSymbol] = {}
        self._friends: list[str] | None = None

    def is_friend(self, name: str) -> bool:
        """Whether its `InternalsVisibleTo` attributes name this assembly."""
        if self._friends is None:
            self._friends = [each.lower() for each in self.metadata.friends()]
        return name.lower() in self._friends

    def outermost(self, namespace: str, name: str) -> TypeSymbol:
        """The type of a metadata name that is not nested, or UNKNOWN."""
        handle = self.metadata.types_in(namespace).get(name)
        if handle is None:
            return UNKNOWN
        return self._types.get(handle) or self._new_type(handle, name, self.library.namespace(namespace))

    def nested(self, outer: TypeSymbol, name: str) -> TypeSymbol:
        """The type of a metadata name that is nested directly in `outer`, or UNKNOWN."""
        handle = _record_of(outer).nested.get(name)
        if handle is None:
            return UNKNOWN
        type_ = self._types.get(handle) or self._new_type(handle, name, outer)
        return type_ if type_.container is outer else UNKNOWN

    def _new_type(self, handle: int, name: str, container: InternalSymbol) -> TypeSymbol:
        record = self.metadata.type(handle)
        if record is None or (isinstance(container, TypeSymbol) and container.ordinal > _DEEPEST_NESTING):
            return UNKNOWN
        type_ = self._types[handle] = TypeSymbol(record.form, without_arity(name), container, self)
        self._handles[type_] = handle
        type_.access = record.access
        type_.flags = record.flags
        type_.origin = record
        inherited = container.type_arguments if isinstance(container, TypeSymbol) else NO_TYPES
        own = self._type_parameters(record.type_parameters[len(inherited) :], type_)
        type_.arity = len(own)
        type_.set_type_arguments(inherited + own)
        if isinstance(container, NamespaceSymbol):
            is_as_named = name == (f"{type_.name}`{len(own)}" if own else type_.name)
            type_.special = sym.SPECIALS.get(f"{container.full_name}.{name}", 0) if is_as_named else 0
        else:
            type_.ordinal = container.ordinal + 1  # For a DLL's nested type, this is how deeply it is nested.
        return type_

    def _type_parameters(self, records: list[Any], owner: InternalSymbol) -> list[TypeSymbol]:
        parameters: list[TypeSymbol] = []
        for name, flags, constraints in records:
            parameter = TypeSymbol(sym.TYPE_PARAMETER, name, owner, self)
            parameter.flags = flags
            parameter.ordinal = len(parameters)
            parameter.origin = constraints
            parameters.append(parameter)
        return parameters

    def _decode(self, signature: Signature, owner: InternalSymbol) -> TypeSymbol:
        """The type for a signature (see metadata/records.py). `owner` gives the type parameters that it refers to."""
        core = self.library
        if isinstance(signature, str):
            return self._resolved.get(signature) or self._resolve(signature)
        if isinstance(signature, int):
            if isinstance(owner, MemberSymbol):
                parameters = owner.type_arguments if signature < 0 else owner.owner.type_arguments
            else:
                parameters = owner.type_arguments if isinstance(owner, TypeSymbol) and signature >= 0 else NO_TYPES
            index = ~signature if signature < 0 else signature
            return parameters[index] if index < len(parameters) else UNKNOWN
        form: str = signature[0]
        if form == "fn":
            return type_factory.function_pointer(core, [self._decode(each, owner) for each in signature[1:]])
        first = self._decode(signature[1], owner)
        if form == "<":
            return type_factory.construct_checked(first, [self._decode(each, owner) for each in signature[2:]])
        if form == "[":
            return type_factory.array_of(core, first, signature[2])
        if form == "(":
            return with_element_names(first, signature[2])
        return type_factory.pointer_to(core, first) if form == "*" else first

    def _resolve(self, signature: str) -> TypeSymbol:
        name, _, assembly = signature.partition(",")
        if signature == "dynamic":
            type_ = type_factory.dynamic(self.library)
        elif name in sym.SPECIALS:
            type_ = self.library.well_known_type(name)
        else:
            type_ = self.library.resolve(name, self.library.by_name.get(assembly) if assembly else self)
        self._resolved[signature] = type_
        return type_

    def read_bases(self, type_: TypeSymbol) -> None:
        """Sets a type's base and interfaces, or a type parameter's constraints, from the DLL's record."""
        constraints = type_.origin  # A list for a type parameter, and a TypeRecord for any other type.
        if isinstance(constraints, list):
            type_.declared_interfaces = [self._decode(each, type_.container or type_) for each in constraints]
            return
        record = _record_of(type_)
        base = None if record.base is None else self._decode(record.base, type_)
        if type_.kind == sym.ENUM:
            type_.underlying = base if base is not None and base.can_underlie_enum() else None
            base = self.library.special(sym.SYSTEM_ENUM)
        type_.declared_base = base if base is None or base.kind == sym.CLASS or base.kind == sym.MISSING else UNKNOWN
        type_.declared_interfaces = [self._decode(each, type_) for each in record.interfaces]

    def nested_named(self, type_: TypeSymbol, name: str) -> list[TypeSymbol]:
        """The nested types of a name, of any arity. NAMELESS gives the extension blocks."""
        nested = _record_of(type_).nested
        if not nested:
            return NO_TYPES
        types = [self.nested(type_, each) for each in nested if _nested_lookup_name(each) == name]
        return [each for each in types if each is not UNKNOWN and (name != sym.NAMELESS or self._is_block(each))]

    def _is_block(self, type_: TypeSymbol) -> bool:
        """Whether a generated nested type is an extension block, in which case it is marked as one.

        The compiler gives such a type a nested marker type, with a method whose parameter is the block's receiver.
        """
        for name in _record_of(type_).nested if type_.primary_constructor is None else {}:
            marker = self.nested(type_, name)
            for method in [] if marker is UNKNOWN else self.members_named(marker, EXTENSION_MARKER):
                type_.name = ""
                type_.flags |= sym.EXTENSION_BLOCK
                type_.primary_constructor = method
        return type_.primary_constructor is not None

    def member_names(self, type_: TypeSymbol) -> list[str]:
        """The look-up names of a type's members and nested types."""
        nested = [_nested_lookup_name(each) for each in _record_of(type_).nested]
        return list(dict.fromkeys(self.metadata.member_names(self._handles[type_]) + nested))

    def members_named(self, type_: TypeSymbol, name: str) -> list[MemberSymbol]:
        """New symbols for a type's members of a look-up name. `hierarchy.own_members` caches them."""
        if name.startswith(sym.STATIC_FORM_PREFIX):
            # An instance method is there already, as an ordinary extension method.
            return [each for each in static_forms(type_, name) if not _is_instance_method(each.block_member or each)]
        members = []
        for record in self.metadata.members(self._handles[type_], name):
            member = MemberSymbol(record.kind, record.name, type_)
            member.access = record.access
            member.flags = record.flags
            member.origin = record
            member.type_arguments = self._type_parameters(record.type_parameters, member)
            members.append(member)
        return members

    def read_signature(self, member: MemberSymbol) -> None:
        """Sets a member's type and parameters from the DLL's record."""
        record: Any = member.origin
        parameters: list[VariableSymbol] = []
        for name, signature, flags in record.parameters:
            parameter = VariableSymbol(sym.PARAMETER, name, member, self._decode(signature, member))
            parameter.flags = flags
            parameter.ordinal = len(parameters)
            parameters.append(parameter)
        member.set_signature(self._decode(record.type, member), parameters)

    def constant_value(self, member: MemberSymbol) -> int | None:
        """An integer constant's value, or a method's or indexer's `OverloadResolutionPriority`, or None."""
        record = member.origin
        return record.number if isinstance(record, MemberRecord) else None

    def has_attribute(self, symbol: InternalSymbol, name: str) -> bool:
        """Whether a symbol has an attribute of this name, given without its namespace and `Attribute`."""
        suffix = f".{name}Attribute"
        for each in attribute_names(symbol):
            if each.endswith(suffix):
                return True
        return False


def _record_of(type_: TypeSymbol) -> TypeRecord:
    record: Any = type_.origin
    return record  # type: ignore[no-any-return]


def attribute_names(symbol: InternalSymbol) -> list[str]:
    """The full class name of each attribute on a DLL's type or member. Other symbols give none."""
    record: Any = symbol.origin
    return record.attributes if isinstance(record, tuple) else []  # type: ignore[attr-defined]
