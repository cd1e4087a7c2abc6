"""The class of a XAML file: its head, the fields of its named elements, and `InitializeComponent`."""

from __future__ import annotations

import os
from collections.abc import Iterator
from typing import NamedTuple

from reblend.generators.code import Code
from reblend.generators.located_xml import LocatedText
from reblend.generators.spelling import as_identifier
from reblend.generators.xaml import lookup
from reblend.generators.xaml.dialects import AVALONIA, WINUI, WPF, Dialect
from reblend.generators.xaml.lookup import XamlType
from reblend.generators.xaml.objects import XamlObject
from reblend.generators.xaml.uses import UseWriter, write_name

_MODIFIERS = {"notpublic": "internal", **{word: word for word in ("public", "private", "protected", "internal")}}
_BINDINGS_FIELD = """private interface __IBindings { void Initialize(); void Update(); void StopTracking(); }
private __IBindings Bindings;
"""
_MAIN = "public static void Main() { }\n"


class NamedElement(NamedTuple):
    """One in a template or a style is made anew for each use of that, and so is no field."""

    name: LocatedText
    element: XamlObject
    is_field: bool


def named_elements(root: XamlObject, dialect: Dialect) -> Iterator[NamedElement]:
    pending = [(root, True)]
    while pending:
        own, is_field = pending.pop()
        is_shared = own.plain_name.endswith("Template") or own.plain_name in ("Style", "ControlTheme")
        is_field = is_field and (dialect.has_fields_in_resources or not is_shared)
        name = own.directive("Name") or (own.text_of("Name") if dialect.has_name_property else None)
        if name is not None and name.value.isidentifier():
            yield NamedElement(name, own, is_field)
        is_field = is_field and not is_shared
        inner = [(child, is_field) for child in own.children]
        for member in own.members:
            has_fields = is_field and (dialect.has_fields_in_resources or not member.name.value.endswith(".Resources"))
            inner += [(child, has_fields) for child in member.objects if not child.is_extension]
        pending += reversed(inner)


class XamlClass:
    """Looks up what the class needs. `named` has the type of each named element, or None if two differ."""

    def __init__(self, root: XamlObject, path: str, uses: UseWriter) -> None:
        self._root = root
        self._path = path
        self._uses = UseWriter(uses.context, uses.dialect)  # What it writes is dropped: the body has those uses.
        self._dialect = uses.dialect
        written = root.directive("Class")
        parts = written.split(".") if written else []
        self._name = parts if all(part.value.isidentifier() for part in parts) else []
        full_name = ".".join(part.value for part in self._name)
        self.type = uses.context.ask(lookup.find_type, ("",), full_name) if full_name else None
        self.named: dict[str, XamlType | None] = {}
        self.fields: dict[str, tuple[NamedElement, str]] = {}  # With the C# of its type.
        for each in named_elements(root, self._dialect):
            type_ = self.type if each.element is root and self._name else self._type_of(each.element)
            self.named[each.name.value] = type_ if self.named.get(each.name.value, type_) == type_ else None
            if self._name and each.is_field and _can_be_named(each.element, type_, self._dialect):
                own = f"global::{full_name}" if each.element is root else self._spelling_of(each.element)
                self.fields.setdefault(each.name.value, (each, own))

    def _type_of(self, own: XamlObject) -> XamlType | None:
        return self._uses.find_constructed(own.name, own.directive("TypeArguments"), own.prefixes)

    def _spelling_of(self, own: XamlObject) -> str:
        """A type that is not found yet may be one that another file declares, or else it binds as a missing type."""
        type_ = self._type_of(own)
        if type_ is not None:
            return type_.spelling
        uri = own.prefixes.get(own.name.value.rpartition(":")[0], "")
        namespace = next(iter(self._uses.namespaces_of(uri)), "Xaml")
        return "global::" + ".".join(map(as_identifier, filter(None, [*namespace.split("."), own.plain_name])))

    def code(self, usings: Code, body: Code) -> Code:
        """The whole document, with `body` in a method. A file that names no class has a method in a shared one."""
        code = Code().include(usings)
        if not self._name:
            code.write(f"partial class __Xaml {{\nvoid {as_identifier(self._path)}() {{\n")
            return code.include(body).write("}\n}\n")
        *namespace, name = self._name
        for index, part in enumerate(namespace):
            write_name(code.write("." if index else "namespace "), part.value, part)
        code.write(" {\n" if namespace else "")
        write_name(code.write(f"{self._class_access()}partial class "), name.value, name)
        code.write(f" : {self._spelling_of(self._root)} {{\n" if self._dialect.declares_base else " {\n")
        self._write_members(code, name)
        return code.write(" {\n").include(body).write("}\n}\n}\n" if namespace else "}\n}\n")

    def _write_members(self, code: Code, class_name: LocatedText) -> None:
        """It ends with the head of `InitializeComponent`."""
        for each, type_ in self.fields.values():
            access = self._access(each.element, "FieldModifier") or self._dialect.field_access
            write_name(code.write(f"{access} {type_} "), each.name.value, each.name)
            code.write(";\n")
        members = [_BINDINGS_FIELD] * (self._dialect is WINUI) + [_MAIN] * self._is_application()
        for member in (*members, self._initializer()):
            code.tie(member, class_name.start, class_name.end)

    def _is_application(self) -> bool:
        if self._dialect is not WPF:
            return False
        items = self._uses.context.items("ApplicationDefinition")
        return any(os.path.normpath(item.replace("\\", "/")) == self._path for item, *_ in items)

    def _access(self, own: XamlObject, directive: str) -> str:
        written = own.directive(directive)
        return _MODIFIERS.get(written.value.lower(), "") if written else ""

    def _class_access(self) -> str:
        access = self._access(self._root, "ClassModifier") or "public" * (self._dialect is WPF)
        return access and access + " "

    def _initializer(self) -> str:
        if self._dialect is not AVALONIA:
            return self._dialect.initializer
        root = self._type_of(self._root)
        if root is not None and not root.may_derive_from("StyledElement"):  # An application loads its XAML itself.
            return "private void __InitializeComponent()"
        has_tools = self._uses.context.refers_to("Avalonia.Diagnostics") and (root is None or "Window" in root.names)
        return self._dialect.initializer.replace(")", ", bool attachDevTools = true)" if has_tools else ")")


def _can_be_named(own: XamlObject, type_: XamlType | None, dialect: Dialect) -> bool:
    """The `Name` of an object that is no control, such as a view model's, is just a property."""
    if dialect is AVALONIA:
        return type_ is None or type_.may_derive_from("StyledElement")
    return type_ is None or "Name" in own.directives or type_.may_derive_from("DependencyObject")
