"""Reads a DLL's types and members from its tables, as they are asked for (ECMA-335 II.22).

The numbers that index a row are its columns, in the standard's order. Shifts and masks such as `index >> 2` and `index
& 3` split a coded index into its row and its table (see tables.py).
"""

from __future__ import annotations

import struct
from bisect import bisect_right
from collections.abc import Callable
from functools import cached_property, wraps
from typing import Any, Final, TypeVar, cast

from reblend.metadata import modifiers as m
from reblend.metadata import records as r
from reblend.metadata import tables as t
from reblend.metadata.attributes import decode_attribute
from reblend.metadata.blobs import Blob, strings_in, with_dynamic, with_tuple_names
from reblend.metadata.records import AttributeRecord, MemberRecord, Metadata, Signature, TypeRecord
from reblend.metadata.tables import DamagedError, Tables

FAULTS: Final = (ValueError, IndexError, struct.error)
_EXTENSION: Final = m.SERVICES + "ExtensionAttribute"
_DEFAULT_MEMBER: Final = "System.Reflection.DefaultMemberAttribute"
_OWNER_TAGS: Final = {table: tag for tag, table in enumerate(t.ATTRIBUTE_OWNERS)}
_FORMS: Final = {"System.Enum": r.ENUM, "System.ValueType": r.STRUCT, "System.MulticastDelegate": r.DELEGATE}
# The `struct` format of a constant, by the code of its type: from 3 for `char` to 11 for `ulong`.
_INTEGER_FORMATS: Final = dict(enumerate(("<H", "<b", "<B", "<h", "<H", "<i", "<I", "<q", "<Q"), 3))
_DEEPEST_NESTING: Final = 64
_VARIABLE_ARGUMENTS: Final = 5  # A calling convention.

Reader = TypeVar("Reader", bound=Callable[..., Any])


def _or_else(nothing: Callable[[], object]) -> Callable[[Reader], Reader]:
    """Makes a method that meets damaged data note that in `damage`, and return `nothing()` instead of raising."""

    def guard(read: Reader) -> Reader:
        @wraps(read)
        def guarded(self: AssemblyFile, *arguments: Any) -> Any:
            try:
                return read(self, *arguments)
            except FAULTS as error:
                self.damage = self.damage or describe_fault(error)
                return nothing()

        return cast(Reader, guarded)

    return guard


def describe_fault(error: Exception) -> str:
    """Says in a few words what is wrong with a DLL, given one of the FAULTS that reading it raised."""
    return str(error) if isinstance(error, DamagedError) else "it refers to data that it lacks"


class AssemblyFile(Metadata):
    """The metadata of one DLL. A type's handle is its row in the TypeDef table."""

    def __init__(self, path: str, data: bytes) -> None:
        self.path = path
        self._tables = tables = Tables(data)
        has_manifest = tables.counts[t.ASSEMBLY] > 0
        # The name comes from the Assembly table, or if that is empty from table 0, Module.
        self.name = tables.string(tables.row(t.ASSEMBLY, 1)[7] if has_manifest else tables.row(0, 1)[1])
        self.version = tables.row(t.ASSEMBLY, 1)[1:5] if has_manifest else ()
        self._namespaces: dict[str, list[int]] = {}  # Where the heap has the name of each.
        for index in dict.fromkeys(tables.column(t.TYPE_DEF, 2)):
            self._namespaces.setdefault(tables.string(index), []).append(index)
        self._types: dict[str, dict[str, int]] = {}
        self._names: dict[int, str] = {}
        self._attribute_names: dict[int, str] = {}
        self._member_rows: dict[int, dict[str, list[tuple[int, int]]]] = {}
        # Each project with other references asks for these again.
        self._extension_classes: dict[str, list[str]] = {}
        self._type_records: dict[int, TypeRecord] = {}
        self._member_records: dict[tuple[int, str], list[MemberRecord]] = {}

    def namespaces(self) -> list[str]:
        """The full name of each namespace that has types directly in it."""
        return list(self._namespaces)

    @cached_property
    def _outermost(self) -> dict[int, list[int]]:
        """The rows of the types that are not nested, by their namespace's index. The first row is the module's."""
        found: dict[int, list[int]] = {}
        flags, namespaces = self._tables.column(t.TYPE_DEF, 0), self._tables.column(t.TYPE_DEF, 2)
        for row in [row for row, bits in enumerate(flags[1:], 2) if bits & 7 < 2]:
            found.setdefault(namespaces[row - 1], []).append(row)
        return found

    @_or_else(dict)
    def types_in(self, namespace: str) -> dict[str, int]:
        """The handle of each type directly in a namespace, by name."""
        if namespace not in self._types:
            string, names = self._tables.string, self._tables.column(t.TYPE_DEF, 1)
            rows = (row for index in self._namespaces.get(namespace, ()) for row in self._outermost.get(index, ()))
            self._types[namespace] = {string(names[row - 1]): row for row in rows}
        return self._types[namespace]

    @_or_else(list)
    def extension_classes(self, namespace: str) -> list[str]:
        """They need not be static: a Visual Basic module is only sealed, and a type of F# not even that."""
        if namespace not in self._extension_classes:
            named = (each for each in self.types_in(namespace).items() if not each[0].startswith("<"))
            self._extension_classes[namespace] = [name for name, row in named if row in self._with_extension_attribute]
        return self._extension_classes[namespace]

    @cached_property
    def _with_extension_attribute(self) -> set[int]:
        owners, constructors = (self._tables.column(t.CUSTOM_ATTRIBUTE, column) for column in (0, 1))
        tag = _OWNER_TAGS[t.TYPE_DEF]
        on_types = [each for each in zip(owners, constructors, strict=True) if each[0] & 31 == tag]
        wanted = {
            each for each in {constructor for _, constructor in on_types} if self._attribute_name(each) == _EXTENSION
        }
        return {owner >> 5 for owner, constructor in on_types if constructor in wanted}

    @_or_else(str)
    def forwarded_to(self, namespace: str, name: str) -> str:
        """The assembly that a type has moved to, or an empty string."""
        target = self._forwarders.get((namespace, name), 0)
        # The tag 1 means AssemblyRef, whose column 6 is the name.
        return self._tables.string(self._tables.row(t.ASSEMBLY_REF, target >> 2)[6]) if target & 3 == 1 else ""

    @cached_property
    def _forwarders(self) -> dict[tuple[str, str], int]:
        string = self._tables.string
        return {(string(row[3]), string(row[2])): row[4] for row in self._tables.rows(t.EXPORTED_TYPE)}

    @_or_else(list)
    def friends(self) -> list[str]:
        """The assemblies that `InternalsVisibleTo` names."""
        return [
            strings_in(self._tables.blob(value), 2, 1)[0].partition(",")[0].strip()
            for name, value in self._attribute_rows(t.ASSEMBLY, 1)
            if name == m.SERVICES + "InternalsVisibleToAttribute"
        ]

    @_or_else(str)
    def file_version(self) -> str:
        value = self._attributes(t.ASSEMBLY, 1).get("System.Reflection.AssemblyFileVersionAttribute")
        return "" if value is None else strings_in(self._tables.blob(value), 2, 1)[0]

    @cached_property
    @_or_else(list)
    def xml_namespaces(self) -> list[tuple[str, str]]:
        blobs = (
            value for name, value in self._attribute_rows(t.ASSEMBLY, 1) if name.endswith(".XmlnsDefinitionAttribute")
        )
        return [(uri, namespace) for uri, namespace in (strings_in(self._tables.blob(each), 2, 2) for each in blobs)]

    # Names

    @cached_property
    def _enclosing(self) -> dict[int, int]:
        return dict(zip(self._tables.column(t.NESTED_CLASS, 0), self._tables.column(t.NESTED_CLASS, 1), strict=True))

    @cached_property
    def _nested(self) -> dict[int, list[int]]:
        nested: dict[int, list[int]] = {}
        for inner, outer in self._enclosing.items():
            nested.setdefault(outer, []).append(inner)
        return nested

    def _name_of(self, index: int) -> str:
        """The full name of the type that a coded index into TypeDef or TypeRef points to."""
        if index not in self._names:
            if index & 3 > 1:
                raise DamagedError("a signature names a type by another signature")
            self._names[index] = self._full_name(t.TYPE_REF if index & 3 else t.TYPE_DEF, index >> 2)
        return self._names[index]

    def _full_name(self, table: int, number: int) -> str:
        """A type's name as "Namespace.Outer+Inner", followed by ",Assembly" if another assembly has it."""
        tables, inner = self._tables, ""
        for _ in range(_DEEPEST_NESTING):
            scope, name, namespace = tables.row(table, number)[:3]
            # A TypeRef's scope has the tag 3 for the TypeRef that it is nested in, and 2 for another assembly.
            outer = self._enclosing.get(number, 0) if table == t.TYPE_DEF else scope >> 2 if scope & 3 == 3 else 0
            if not outer:
                is_foreign = table == t.TYPE_REF and scope & 3 == 2
                assembly = "," + tables.string(tables.row(t.ASSEMBLY_REF, scope >> 2)[6]) if is_foreign else ""
                return f"{tables.string(namespace)}.{tables.string(name)}{inner}{assembly}".removeprefix(".")
            number, inner = outer, f"+{tables.string(name)}{inner}"
        raise DamagedError("a type is nested in itself")

    def _blob(self, index: int, start: int = 0) -> Blob:
        return Blob(self._tables.blob(index), self._name_of, start)

    def _signature(self, index: int) -> Signature:
        """The type that a coded index into TypeDef (tag 0), TypeRef (1) or TypeSpec (2) points to."""
        return self._blob(self._tables.row(t.TYPE_SPEC, index >> 2)[0]).type() if index & 2 else self._name_of(index)

    # Attributes

    @_or_else(list)
    def attributes(self, handle: int, member: str = "") -> list[AttributeRecord]:
        tables, found = self._tables, []
        owners = self._rows_of(handle).get(member, []) if member else [(t.TYPE_DEF, handle)]
        for table, number in owners[:1]:
            for row in tables.where(t.CUSTOM_ATTRIBUTE, 0, number << 5 | _OWNER_TAGS[table]):
                _, constructor, value = tables.row(t.CUSTOM_ATTRIBUTE, row)
                constructors, column = (t.METHOD_DEF, 4) if constructor & 7 == 2 else (t.MEMBER_REF, 2)
                parameters = self._blob(tables.row(constructors, constructor >> 3)[column]).method()[1:]
                found.append(decode_attribute(self._attribute_name(constructor), parameters, tables.blob(value)))
        return found

    def _attribute_rows(self, table: int, number: int) -> list[tuple[str, int]]:
        """The class name, and the index of the blob of arguments, of each attribute on a row."""
        tables = self._tables
        rows = tables.where(t.CUSTOM_ATTRIBUTE, 0, number << 5 | _OWNER_TAGS[table])
        if not rows:
            return []
        known, found = self._attribute_names, tables.rows(t.CUSTOM_ATTRIBUTE, rows)
        return [(known.get(constructor) or self._attribute_name(constructor), value) for _, constructor, value in found]

    def _attributes(self, table: int, number: int) -> dict[str, int]:
        """The blob of each attribute's arguments, by its class."""
        return dict(self._attribute_rows(table, number))

    def _attribute_name(self, constructor: int) -> str:
        """The full name of the class that declares an attribute's constructor, given as a coded index."""
        if constructor not in self._attribute_names:
            if constructor & 7 == 2:  # A MethodDef: its type is the last whose methods start at or before it.
                owner = self._name_of(bisect_right(self._tables.column(t.TYPE_DEF, 5), constructor >> 3) << 2)
            else:
                parent = self._tables.row(t.MEMBER_REF, constructor >> 3)[0]
                # The parent's tag has three bits. It is recoded with the two that `_signature` takes.
                owner = _head(self._signature(parent >> 3 << 2 | min(parent & 7, 2)))
            self._attribute_names[constructor] = owner.partition(",")[0]
        return self._attribute_names[constructor]

    def _annotated(self, signature: Signature, attributes: dict[str, int]) -> tuple[Signature, bool]:
        """The type with the `dynamic` and tuple names that attributes add to it, and whether it is by reference."""
        if (value := attributes.get(m.SERVICES + "DynamicAttribute")) is not None:
            marks = self._tables.blob(value)[6:-2]  # After a 2-byte prolog and a 4-byte count, and before a 2-byte end.
            signature = with_dynamic(signature, iter(marks or b"\1"))
        if (value := attributes.get(m.SERVICES + "TupleElementNamesAttribute")) is not None:
            data = self._tables.blob(value)
            signature = with_tuple_names(signature, iter(strings_in(data, 6, struct.unpack_from("<i", data, 2)[0])))
        is_by_reference = isinstance(signature, list) and signature[0] == "&"
        return signature[1] if is_by_reference else signature, is_by_reference

    # Types

    @_or_else(lambda: None)
    def type(self, handle: int) -> TypeRecord | None:
        """The record of a type, or None if it is damaged."""
        if handle not in self._type_records:
            self._type_records[handle] = self._type(handle)
        return self._type_records[handle]

    def _type(self, handle: int) -> TypeRecord:
        tables = self._tables
        bits, _, _, extends, _, _ = tables.row(t.TYPE_DEF, handle)
        attributes = self._attributes(t.TYPE_DEF, handle)
        base = self._annotated(self._signature(extends), attributes)[0] if extends >> 2 else None
        form = r.INTERFACE if bits & m.IS_INTERFACE else _FORMS.get(_head(base).partition(",")[0], r.CLASS)
        if form == r.STRUCT and self._name_of(handle << 2) == "System.Enum":
            form = r.CLASS
        if form == r.ENUM:
            fields = (tables.row(t.FIELD, row) for row in tables.run(t.TYPE_DEF, handle, 4, t.FIELD))
            base = next((self._blob(row[2], 1).type() for row in fields if not row[0] & m.IS_STATIC), "System.Int32")
        interfaces = [
            self._annotated(
                self._signature(tables.row(t.INTERFACE_IMPL, row)[1]), self._attributes(t.INTERFACE_IMPL, row)
            )[0]
            for row in tables.where(t.INTERFACE_IMPL, 0, handle)
        ]
        inner = [(row, tables.row(t.TYPE_DEF, row)) for row in self._nested.get(handle, ())]
        nested = {tables.string(row[1]): number for number, row in inner if m.TYPE_ACCESS[row[0] & 7] != r.PRIVATE}
        parameters = self._type_parameters(handle << 1)
        flags = m.type_flags(bits, attributes)
        return TypeRecord(form, m.TYPE_ACCESS[bits & 7], flags, parameters, base, interfaces, nested, list(attributes))

    def _type_parameters(self, owner: int) -> list[Any]:
        """The records of type parameters. `owner` is twice a type's row, or twice a method's row plus 1."""
        tables, parameters = self._tables, []
        for row in tables.where(t.GENERIC_PARAM, 2, owner):
            _, bits, _, name = tables.row(t.GENERIC_PARAM, row)
            rows = tables.where(t.GENERIC_PARAM_CONSTRAINT, 0, row)
            constraints = [self._signature(tables.row(t.GENERIC_PARAM_CONSTRAINT, each)[1]) for each in rows]
            parameters.append([tables.string(name), m.type_parameter_flags(bits), constraints])
        return parameters

    # Members

    @cached_property
    def _maps(self) -> dict[int, dict[int, int]]:
        """For the PropertyMap and EventMap tables: each type's row in that table, by its handle."""
        column = self._tables.column
        return {
            table: {owner: row for row, owner in enumerate(column(table, 0), 1)}
            for table in (t.PROPERTY_MAP, t.EVENT_MAP)
        }

    def _rows_of(self, handle: int) -> dict[str, list[tuple[int, int]]]:
        """The table and row of a type's members, by name."""
        if handle in self._member_rows:
            return self._member_rows[handle]
        tables = self._tables
        found = self._member_rows[handle] = {}
        fields, methods = tables.run(t.TYPE_DEF, handle, 4, t.FIELD), tables.run(t.TYPE_DEF, handle, 5, t.METHOD_DEF)
        for row, (bits, name, _) in enumerate(tables.rows(t.FIELD, fields), fields.start):
            if bits & m.ACCESS > r.PRIVATE and not bits & m.IS_RUNTIME_FIELD:
                found.setdefault(tables.string(name), []).append((t.FIELD, row))
        for row, (_, _, bits, name, _, _) in enumerate(tables.rows(t.METHOD_DEF, methods), methods.start):
            if bits & m.ACCESS > r.PRIVATE:
                text = tables.string(name)
                if (
                    not bits & m.IS_SPECIAL
                    or text in (r.CONSTRUCTOR_NAME, r.EXTENSION_MARKER)
                    or text.startswith("op_")
                ):
                    found.setdefault(text, []).append((t.METHOD_DEF, row))
        for owners, table in ((t.PROPERTY_MAP, t.PROPERTY), (t.EVENT_MAP, t.EVENT)):
            entry = self._maps[owners].get(handle)
            for row in tables.run(owners, entry, 1, table) if entry else ():
                _, name, signature = tables.row(table, row)
                if table == t.EVENT or not tables.blob(signature)[1]:
                    found.setdefault(tables.string(name), []).append((table, row))
                elif tables.string(name) == self._default_member(handle):
                    found.setdefault(r.INDEXER_NAME, []).append((table, row))
                else:  # C# calls any other property with parameters, as Visual Basic has them, by its accessors.
                    for _, method, _ in self._accessors(table, row):
                        _, _, bits, name, _, _ = tables.row(t.METHOD_DEF, method)
                        if bits & m.ACCESS > r.PRIVATE:
                            found.setdefault(tables.string(name), []).append((t.METHOD_DEF, method))
        return found

    def _default_member(self, handle: int) -> str:
        value = self._attributes(t.TYPE_DEF, handle).get(_DEFAULT_MEMBER)
        return "" if value is None else strings_in(self._tables.blob(value), 2, 1)[0]

    def _accessors(self, table: int, row: int) -> list[tuple[int, ...]]:
        """The rows of MethodSemantics that link a property or an event to its methods."""
        links = self._tables.where(t.METHOD_SEMANTICS, 2, row << 1 | (table == t.PROPERTY))
        return [self._tables.row(t.METHOD_SEMANTICS, link) for link in links]

    @_or_else(list)
    def member_names(self, handle: int) -> list[str]:
        """The names of a type's members, except private fields and methods. Indexers go by INDEXER_NAME."""
        return list(self._rows_of(handle))

    def members(self, handle: int, name: str) -> list[MemberRecord]:
        """The records of a type's members of a name that are not private."""
        rows = self._member_rows.get(handle)
        if rows is not None and name not in rows:  # Nearly every class of extension methods is asked in vain.
            return []
        if (handle, name) not in self._member_records:
            self._member_records[handle, name] = self._members(handle, name)
        return self._member_records[handle, name]

    @_or_else(list)
    def _members(self, handle: int, name: str) -> list[MemberRecord]:
        found = []
        for table, row in self._rows_of(handle).get(name, ()):
            if table == t.FIELD:
                found.append(self._field(row))
            elif table == t.METHOD_DEF:
                found.append(self._method(handle, row))
            else:
                found += self._property_or_event(handle, table, row)
        return found

    def _field(self, row: int) -> MemberRecord:
        tables = self._tables
        bits, name, signature = tables.row(t.FIELD, row)
        attributes = self._attributes(t.FIELD, row)
        type_, is_by_reference = self._annotated(self._blob(signature, 1).type(), attributes)
        is_const = bool(bits & m.IS_LITERAL) or m.SERVICES + "DecimalConstantAttribute" in attributes
        flags = r.STATIC * bool(bits & m.IS_STATIC) | r.REF * is_by_reference
        flags |= r.CONST if is_const else r.READ_ONLY * bool(bits & m.IS_INIT_ONLY)
        value = None
        for constant in tables.where(t.CONSTANT, 1, row << 2) if is_const else ():
            code, _, data = tables.row(t.CONSTANT, constant)
            if code in _INTEGER_FORMATS:
                (value,) = struct.unpack(_INTEGER_FORMATS[code], tables.blob(data))
        return MemberRecord(
            r.FIELD, tables.string(name), bits & m.ACCESS, flags, type_, [], [], value, list(attributes)
        )

    def _method(self, handle: int, row: int) -> MemberRecord:
        tables = self._tables
        _, _, bits, name_index, signature, _ = tables.row(t.METHOD_DEF, row)
        name, attributes = tables.string(name_index), self._attributes(t.METHOD_DEF, row)
        # A [name, type, flags] for the result, and then for each parameter. Param rows are numbered the same way.
        slots: list[Any] = [["", type_, 0] for type_ in self._blob(signature).method()]
        described = {
            each[1]: (n, each) for n in tables.run(t.METHOD_DEF, row, 5, t.PARAM) for each in [tables.row(t.PARAM, n)]
        }
        for position, slot in enumerate(slots):
            number, (own_bits, _, own_name) = described.get(position, (0, (0, 0, 0)))
            own = self._attributes(t.PARAM, number) if number else {}
            type_, is_by_reference = self._annotated(slot[1], own)
            slot[:] = tables.string(own_name), type_, m.parameter_flags(own_bits, is_by_reference, own)
        if tables.blob(signature)[0] & 15 == _VARIABLE_ARGUMENTS:
            slots.append([r.ARGUMENT_LIST, r.ARGUMENT_HANDLE, 0])
        is_operator = bits & m.IS_SPECIAL and name.startswith(("op_", r.EXTENSION_MARKER))
        kind = r.CONSTRUCTOR if name == r.CONSTRUCTOR_NAME else r.OPERATOR if is_operator else r.METHOD
        has_base = tables.row(t.TYPE_DEF, handle)[3] >= 4
        flags = m.method_flags(bits, attributes, has_base) | slots[0][2] & r.BY_REFERENCE
        flags |= r.EXTENSION * (_EXTENSION in attributes and len(slots) > 1)
        generic, priority = self._type_parameters(row << 1 | 1), self._priority(attributes)
        return MemberRecord(
            kind, name, bits & m.ACCESS, flags, slots[0][1], slots[1:], generic, priority, [*attributes]
        )

    def _priority(self, attributes: dict[str, int]) -> int | None:
        value = attributes.get(m.SERVICES + "OverloadResolutionPriorityAttribute")
        return None if value is None else int(struct.unpack_from("<i", self._tables.blob(value), 2)[0])

    def _property_or_event(self, handle: int, table: int, row: int) -> list[MemberRecord]:
        """Its record, or none if it is private. Its accessibility, modifiers and parameters come from its accessors."""
        tables, is_property = self._tables, table == t.PROPERTY
        links = self._accessors(table, row)
        access = max([tables.row(t.METHOD_DEF, link[1])[2] & m.ACCESS for link in links], default=0)
        if access <= r.PRIVATE:
            return []
        _, name, signature = tables.row(table, row)
        accessor, attributes = self._method(handle, links[0][1]), self._attributes(table, row)
        types = self._blob(signature).method() if is_property else [self._signature(signature)]
        kind = r.EVENT if not is_property else r.INDEXER if len(types) > 1 else r.PROPERTY
        has_setter = any(link[0] & 1 for link in links)  # Bit 0 of a link's flags marks a setter.
        flags = accessor.flags & ~r.EXTENSION | r.READ_ONLY * (is_property and not has_setter)
        type_, parameters = self._annotated(types[0], attributes)[0], accessor.parameters[: len(types) - 1]
        priority = self._priority(attributes)
        return [MemberRecord(kind, tables.string(name), access, flags, type_, parameters, [], priority, [*attributes])]


def _head(signature: Signature) -> str:
    """The name of a named or constructed type."""
    name = signature[1] if isinstance(signature, list) else signature
    return name if isinstance(name, str) else ""
