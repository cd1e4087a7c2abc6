# compiled
"""The symbols of a set of referenced assemblies. Every compilation with the same set shares them."""

from __future__ import annotations

from typing import Any, Final, final

from mypy_extensions import i32

from reblend.metadata.records import EXTENSION_MARKER, MemberRecord, Metadata, Signature, TypeRecord
from reblend.semantics.symbols import shapes
from reblend.semantics.symbols import tags as g
from reblend.semantics.symbols.blocks import static_forms
from reblend.semantics.symbols.model import (
    NO_TYPES,
    UNKNOWN,
    Assembly,
    Member,
    Namespace,
    Symbol,
    Type,
    Variable,
    with_names,
)

_MOST_FORWARDERS: Final = 8
_DEEPEST_NESTING: Final = 64


def without_arity(name: str) -> str:
    return name.partition("`")[0]


def _key_of(nested_name: str) -> str:
    return g.NAMELESS if nested_name.startswith("<") else without_arity(nested_name)


def _is_instance_method(member: Member) -> bool:
    return member.tag == g.METHOD and not member.flags & g.STATIC


@final
class Library(Assembly):
    """It has the namespaces, and hands each type to the `Imported` assembly that declares it."""

    def __init__(self, metadata: list[Metadata]) -> None:
        super().__init__("", None)
        self.root = Namespace("", None, self, [])
        self.imported = [Imported(each, self) for each in metadata]
        self.by_name = {each.name: each for each in self.imported}
        self._namespaces: dict[str, Namespace] = {}
        self._declarers: dict[str, list[Imported]] = {}
        self._spellings: dict[str, dict[str, list[tuple[Imported, str]]]] = {}
        self._known: dict[str, Type] = {}
        self._specials: list[Type | None] = [None] * len(g.SPECIAL_NAMES)
        for assembly in self.imported:
            for name in assembly.metadata.namespaces():
                self._declarers.setdefault(name, []).append(assembly)
                self.namespace(name)

    def namespace(self, full_name: str) -> Namespace:
        namespace = self._namespaces.get(full_name)
        if namespace is None:
            namespace = self.root
            for name in full_name.split(".") if full_name else []:
                namespace = namespace.declare(name)
            self._namespaces[full_name] = namespace
        return namespace

    def _spellings_in(self, namespace: str) -> dict[str, list[tuple[Imported, str]]]:
        table = self._spellings.get(namespace)
        if table is None:
            table = self._spellings[namespace] = {}
            for assembly in self._declarers.get(namespace, []):
                for name in assembly.metadata.types_in(namespace):
                    table.setdefault(without_arity(name), []).append((assembly, name))
        return table

    def type_names(self, namespace: Namespace) -> list[str]:
        return list(self._spellings_in(namespace.full_name))

    def types_named(self, namespace: Namespace, name: str) -> list[Type]:
        entries = self._spellings_in(namespace.full_name).get(name)
        if entries is None:
            return NO_TYPES
        types = [assembly.outermost(namespace.full_name, spelling) for assembly, spelling in entries]
        return [each for each in types if each is not UNKNOWN]

    def extension_classes(self, namespace: Namespace) -> list[Type]:
        name = namespace.full_name
        assemblies = self._declarers.get(name, [])
        return [
            each.outermost(name, spelling) for each in assemblies for spelling in each.metadata.extension_classes(name)
        ]

    def special(self, number: i32) -> Type:
        type_ = self._specials[number]
        if type_ is None:
            type_ = self._specials[number] = self.known(g.SPECIAL_NAMES[number])
        return type_

    def known(self, metadata_name: str) -> Type:
        type_ = self._known.get(metadata_name)
        if type_ is None:
            type_ = self._known[metadata_name] = self.resolve(metadata_name, None)
        return type_

    def resolve(self, metadata_name: str, home: Imported | None) -> Type:
        """A type that is not where it should be is taken from any assembly that has a public one of its name."""
        names = metadata_name.split("+")
        namespace, _, name = names[0].rpartition(".")
        type_ = UNKNOWN
        for _step in range(_MOST_FORWARDERS):
            if home is None or (type_ := home.outermost(namespace, name)) is not UNKNOWN:
                break
            target = home.metadata.forwarded_to(namespace, name)
            home = self.by_name.get(target) if target else None
        for assembly in self._declarers.get(namespace, []) if type_ is UNKNOWN else []:
            other = assembly.outermost(namespace, name)
            if other is not UNKNOWN and other.access == g.PUBLIC:
                type_ = other
                break
        for inner in names[1:]:
            owner = type_.assembly
            type_ = owner.nested(type_, inner) if isinstance(owner, Imported) else UNKNOWN
        if type_ is UNKNOWN:
            return shapes.missing(self, without_arity(names[-1] if len(names) > 1 else name), NO_TYPES)
        return type_


@final
class Imported(Assembly):
    def __init__(self, metadata: Metadata, library: Library) -> None:
        super().__init__(metadata.name, library)
        self.metadata = metadata
        self.library = library
        self._types: dict[int, Type] = {}
        self._handles: dict[Type, int] = {}
        self._resolved: dict[str, Type] = {}
        self._friends: list[str] | None = None

    def is_friend(self, name: str) -> bool:
        if self._friends is None:
            self._friends = [each.lower() for each in self.metadata.friends()]
        return name.lower() in self._friends

    def outermost(self, namespace: str, name: str) -> Type:
        handle = self.metadata.types_in(namespace).get(name)
        if handle is None:
            return UNKNOWN
        return self._types.get(handle) or self._new_type(handle, name, self.library.namespace(namespace))

    def nested(self, outer: Type, name: str) -> Type:
        handle = _record_of(outer).nested.get(name)
        if handle is None:
            return UNKNOWN
        type_ = self._types.get(handle) or self._new_type(handle, name, outer)
        return type_ if type_.container is outer else UNKNOWN

    def _new_type(self, handle: int, name: str, container: Symbol) -> Type:
        record = self.metadata.type(handle)
        if record is None or (isinstance(container, Type) and container.ordinal > _DEEPEST_NESTING):
            return UNKNOWN
        type_ = self._types[handle] = Type(record.form, without_arity(name), container, self)
        self._handles[type_] = handle
        type_.access = record.access
        type_.flags = record.flags
        type_.record = record
        inherited = container.arguments if isinstance(container, Type) else NO_TYPES
        own = self._type_parameters(record.type_parameters[len(inherited) :], type_)
        type_.arity = len(own)
        type_.set_arguments(inherited + own)
        if isinstance(container, Namespace):
            is_as_named = name == (f"{type_.name}`{len(own)}" if own else type_.name)
            type_.special = g.SPECIALS.get(f"{container.full_name}.{name}", 0) if is_as_named else 0
        else:
            type_.ordinal = container.ordinal + 1
        return type_

    def _type_parameters(self, records: list[Any], owner: Symbol) -> list[Type]:
        parameters: list[Type] = []
        for name, flags, constraints in records:
            parameter = Type(g.TYPE_PARAMETER, name, owner, self)
            parameter.flags = flags
            parameter.ordinal = len(parameters)
            parameter.record = constraints
            parameters.append(parameter)
        return parameters

    def _decode(self, signature: Signature, owner: Symbol) -> Type:
        core = self.library
        if isinstance(signature, str):
            return self._resolved.get(signature) or self._resolve(signature)
        if isinstance(signature, int):
            if isinstance(owner, Member):
                parameters = owner.arguments if signature < 0 else owner.owner.arguments
            else:
                parameters = owner.arguments if isinstance(owner, Type) and signature >= 0 else NO_TYPES
            index = ~signature if signature < 0 else signature
            return parameters[index] if index < len(parameters) else UNKNOWN
        form: str = signature[0]
        if form == "fn":
            return shapes.function_pointer(core, [self._decode(each, owner) for each in signature[1:]])
        first = self._decode(signature[1], owner)
        if form == "<":
            return shapes.instance(first, [self._decode(each, owner) for each in signature[2:]])
        if form == "[":
            return shapes.array_of(core, first, signature[2])
        if form == "(":
            return with_names(first, signature[2])
        return shapes.pointer_to(core, first) if form == "*" else first

    def _resolve(self, signature: str) -> Type:
        name, _, home = signature.partition(",")
        if signature == "dynamic":
            type_ = shapes.dynamic(self.library)
        elif name in g.SPECIALS:
            type_ = self.library.known(name)
        else:
            type_ = self.library.resolve(name, self.library.by_name.get(home) if home else self)
        self._resolved[signature] = type_
        return type_

    def read_bases(self, type_: Type) -> None:
        constraints = type_.record
        if isinstance(constraints, list):
            type_.written_interfaces = [self._decode(each, type_.container or type_) for each in constraints]
            return
        record = _record_of(type_)
        base = None if record.base is None else self._decode(record.base, type_)
        if type_.tag == g.ENUM:
            type_.underlying = base if base is not None and g.BOOL <= base.special <= g.ULONG else None
            base = self.library.special(g.ANY_ENUM)
        type_.written_base = base if base is None or base.tag == g.CLASS or base.tag == g.MISSING else UNKNOWN
        type_.written_interfaces = [self._decode(each, type_) for each in record.interfaces]

    def nested_named(self, type_: Type, name: str) -> list[Type]:
        nested = _record_of(type_).nested
        if not nested:
            return NO_TYPES
        types = [self.nested(type_, each) for each in nested if _key_of(each) == name]
        return [each for each in types if each is not UNKNOWN and (name != g.NAMELESS or self._is_block(each))]

    def _is_block(self, type_: Type) -> bool:
        """An extension block is a type with no speakable name, whose marker type has a method with the receiver."""
        for name in _record_of(type_).nested if type_.primary is None else {}:
            marker = self.nested(type_, name)
            for method in [] if marker is UNKNOWN else self.members_named(marker, EXTENSION_MARKER):
                type_.name = ""
                type_.flags |= g.BLOCK
                type_.primary = method
        return type_.primary is not None

    def member_names(self, type_: Type) -> list[str]:
        nested = [_key_of(each) for each in _record_of(type_).nested]
        return list(dict.fromkeys(self.metadata.member_names(self._handles[type_]) + nested))

    def members_named(self, type_: Type, name: str) -> list[Member]:
        if name.startswith(g.EXTENDING):  # An instance method is there already, as an ordinary extension method.
            return [each for each in static_forms(type_, name) if not _is_instance_method(each.stands_for or each)]
        members = []
        for record in self.metadata.members(self._handles[type_], name):
            member = Member(record.kind, record.name, type_)
            member.access = record.access
            member.flags = record.flags
            member.record = record
            member.arguments = self._type_parameters(record.type_parameters, member)
            members.append(member)
        return members

    def read_signature(self, member: Member) -> None:
        record: Any = member.record
        parameters: list[Variable] = []
        for name, signature, flags in record.parameters:
            parameter = Variable(g.PARAMETER, name, member, self._decode(signature, member))
            parameter.flags = flags
            parameter.ordinal = len(parameters)
            parameters.append(parameter)
        member.set_signature(self._decode(record.type, member), parameters)

    def number_of(self, member: Member) -> int | None:
        record = member.record
        return record.number if isinstance(record, MemberRecord) else None

    def has_attribute(self, symbol: Symbol, name: str) -> bool:
        suffix = f".{name}Attribute"
        for each in attribute_names(symbol):
            if each.endswith(suffix):
                return True
        return False


def _record_of(type_: Type) -> TypeRecord:
    record: Any = type_.record
    return record  # type: ignore[no-any-return]


def attribute_names(symbol: Symbol) -> list[str]:
    record: Any = symbol.record
    return record.attributes if isinstance(record, tuple) else []  # type: ignore[attr-defined]
