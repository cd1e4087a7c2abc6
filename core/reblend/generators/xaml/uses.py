"""Writes a statement for each use of a type or a member in XAML, with the name mapped to where XAML has it."""

from __future__ import annotations

import re

from reblend.generators.code import Code
from reblend.generators.context import GeneratorContext
from reblend.generators.located_xml import LocatedText
from reblend.generators.spelling import escaped
from reblend.generators.xaml import lookup
from reblend.generators.xaml.dialects import LANGUAGE, PRESENTATION, Dialect
from reblend.generators.xaml.lookup import FoundMember, XamlType
from reblend.generators.xaml.objects import Prefixes, XamlMember

# The kinds of symbol that a word can name at run time, where that is fewer than all.
BOUND_BY_NAME = ("property", "field", "method", "event", "enum member")
ENUM_MEMBERS = ("enum member",)
_CLR_NAMESPACE = re.compile(r"(?:clr-namespace|using):\s*([^;]*)")
_TYPE_NAME = re.compile(r"(?:[\w.-]+[:|])?(\w+(?:\+\w+)*)")
_WORD = re.compile(r"[^\W\d]\w*")
_DEEPEST_GENERIC = 8
# How the members that stand behind one name are spelled: `Grid.Row` is `GetRow`, `SetRow` and `RowProperty`.
_BACKING_MEMBERS = ("{}Property", "{}Event")
_ACCESSORS = ("Get{}", "Set{}", "Add{}Handler")


def write_name(code: Code, name: str, written: LocatedText) -> None:
    """A C# name that stands for what is written in XAML, and may differ from it by an affix or by case."""
    if escaped(name) == written.value:
        code.copy(name, written.start)
    else:
        code.derive(escaped(name), written.start, written.end)


class UseWriter:
    """Its methods look a name up, write its use to `code` if it is found, and else note a possible use."""

    def __init__(self, context: GeneratorContext, dialect: Dialect) -> None:
        self.context = context
        self.dialect = dialect
        self.code = Code()

    def leave_unbound(self, text: LocatedText, kinds: tuple[str, ...] = ()) -> None:
        for word in _WORD.finditer(text.value):
            self.code.leave_unbound(text.start + word.start(), text.start + word.end(), kinds)

    # Namespaces and types

    def namespaces_of(self, uri: str) -> tuple[str, ...]:
        if named := _CLR_NAMESPACE.match(uri):
            return (named[1].strip(),)
        if uri in LANGUAGE:
            return ("System",)
        defined = self.context.ask(lookup.xml_namespaces).get(uri, ())
        return (*self.dialect.namespaces, *defined) if uri == PRESENTATION else defined

    def namespace(self, uri: LocatedText, number: int, usings: Code) -> None:
        """A namespace can be named alone only in a directive, so this goes to `usings`."""
        named = _CLR_NAMESPACE.match(uri.value)
        name = uri.cut(*named.span(1)).stripped() if named else None
        if name is not None and name.value and self.context.ask(lookup.has_namespace, name.value):
            usings.write(f"using __Namespace{number} = global::")
            for index, part in enumerate(name.split(".")):
                write_name(usings.write("." * bool(index)), part.value, part)
            usings.write(";\n")
        elif name is not None:
            self.leave_unbound(name, ("namespace",))

    def find_type(self, name: LocatedText, prefixes: Prefixes, suffix: str = "") -> XamlType | None:
        """For `prefix:Name`, or a selector's `prefix|Name`. `suffix` is added to the name, and nothing is written."""
        found = _TYPE_NAME.fullmatch(name.value)
        if found is None:
            return None
        uri = prefixes.get(name.value[: max(found.start(1) - 1, 0)], "")
        return self.context.ask(lookup.find_type, self.namespaces_of(uri), found[1] + suffix)

    def write_type(self, type_: XamlType, name: LocatedText) -> None:
        """Only the type, as part of a statement. `name` is one that `find_type` found it by."""
        namespace, _, nested = type_.route[0].partition("`")[0].rpartition(".")
        self.code.write(f"global::{escaped(namespace)}." if namespace else "global::")
        parts = name.cut(max(name.value.rfind(":"), name.value.rfind("|")) + 1).split("+")
        for index, (own, written) in enumerate(zip(nested.split("+"), parts, strict=True)):
            write_name(self.code.write("." * bool(index)), own, written)
        if "`" in type_.route[0]:
            self.code.write(type_.spelling[type_.spelling.index("<") :])

    def use_type(self, type_: XamlType, name: LocatedText, is_created: bool = False) -> None:
        is_created = is_created and type_.is_constructible
        self.code.write("_ = new " if is_created else "_ = typeof(")
        self.write_type(type_, name)
        self.code.write("();\n" if is_created else ");\n")

    def type(self, name: LocatedText, prefixes: Prefixes, depth: int = 0) -> XamlType | None:
        """A type's name, which may have type arguments in parentheses: `col:List(local:Item)`."""
        name, arguments = _with_arguments(name.stripped())
        type_ = self.find_constructed(name, arguments, prefixes, depth)
        if type_ is None:
            self.leave_unbound(name.before_and_after(":")[1])
        else:
            self.use_type(type_, name)
        return type_

    def find_constructed(
        self, name: LocatedText, arguments: LocatedText | None, prefixes: Prefixes, depth: int = 0
    ) -> XamlType | None:
        """Writes the uses of the type arguments, and not that of the type. Its members are those of its definition."""
        if arguments is None:
            return self.find_type(name, prefixes)
        if depth > _DEEPEST_GENERIC:
            self.leave_unbound(arguments)
            return None
        types = [self.type(each, prefixes, depth + 1) for each in _split_arguments(arguments)]
        found = self.find_type(name, prefixes, f"`{len(types)}")
        listed = ", ".join(each.spelling if each else "global::Unknown" for each in types)
        return found and found._replace(spelling=f"{found.spelling.partition('<')[0]}<{listed}>")

    def type_in(self, member: XamlMember | None) -> XamlType | None:
        """The type that a member's value names, as text or by `{x:Type}`. Nothing is written."""
        if member is not None and member.text is None:
            named = next((each for each in member.objects if each.is_builtin and each.plain_name == "Type"), None)
            member = None if named is None else named.member("", "TypeName", "Type")
        return (
            None if member is None or member.text is None else self.find_type(member.text.stripped(), member.prefixes)
        )

    # Members

    def find_member(self, owner: XamlType | None, name: str) -> FoundMember | None:
        return self.context.ask(lookup.find_member, owner.route, name) if owner and name.isidentifier() else None

    def find_indexer(self, owner: XamlType | None) -> FoundMember | None:
        return owner and self.context.ask(lookup.find_member, owner.route, "this[]")

    def use_member(self, member: FoundMember, written: LocatedText, is_set: bool = False) -> None:
        """A use that needs no particular object."""
        if member.kind == "event" or (member.kind == "method" and not member.is_static):
            before, after = f"_ = nameof({member.owner}", ")"
        elif member.kind == "method":
            before, after = member.owner, f"({', '.join(f'default({each})' for each in member.parameters)})"
        else:
            receiver = member.owner if member.is_static else f"default({member.owner})"
            before, after = (receiver, " = default") if is_set else (f"_ = {receiver}", "")
        write_name(self.code.write(before + "."), member.name, written)
        self.code.write(after + ";\n")

    def member(self, owner: XamlType | None, name: LocatedText, is_set: bool = False) -> FoundMember | None:
        """A property or an event, with the static members that a framework finds by its name. The first is returned.

        A library's backing members are left out, where it has the property itself.
        """
        own = self.find_member(owner, name.value)
        if own is not None and own.is_static and self.find_member(owner, f"Set{name.value}") is not None:
            own = None  # `Storyboard.TargetProperty` is an attached property, and not the field of `Target`.
        forms = (*_ACCESSORS, *_BACKING_MEMBERS) if own is None else _BACKING_MEMBERS * own.is_source
        others = (self.find_member(owner, form.format(name.value)) for form in forms)
        found = [*([own] if own else []), *(each for each in others if each is not None and each.is_static)]
        for each in found:
            self.use_member(each, name, is_set and each is own and not own.is_static)
        if not found:
            self.leave_unbound(name, BOUND_BY_NAME)
        return next(iter(found), None)

    def qualified_member(
        self, text: LocatedText, prefixes: Prefixes, default_owner: XamlType | None, is_set: bool = False
    ) -> FoundMember | None:
        """`Member` of the default owner, or `prefix:Type.Member`."""
        owner_name, name = text.stripped().before_and_after(".")
        if not owner_name.value:
            return self.member(default_owner, name.before_and_after(":")[1], is_set)
        is_generic = default_owner is not None and "`" in default_owner.route[0]
        if default_owner is not None and is_generic and owner_name.value.rpartition(":")[2] == default_owner.name:
            self.use_type(default_owner, owner_name)
            return self.member(default_owner, name, is_set)
        return self.member(self.type(owner_name, prefixes), name, is_set)

    def handler(self, event: FoundMember, name: LocatedText, own_class: XamlType | None) -> None:
        """A method of the file's class. The event's delegate chooses among its overloads."""
        if own_class is None or not name.value.isidentifier():
            self.leave_unbound(name, ("method",))
            return
        is_typed = event.type is not None and event.type.kind == "delegate"
        self.code.write(f"_ = ({event.type.spelling})" if event.type and is_typed else "_ = nameof(")
        write_name(self.code, name.value, name)
        self.code.write(";\n" if is_typed else ");\n")

    def enum_members(self, enum: XamlType, text: LocatedText) -> None:
        for word in (text.cut(*each.span()) for each in _WORD.finditer(text.value)):
            if (name := self.context.ask(lookup.find_enum_member, enum.route, word.value)) is not None:
                write_name(self.code.write(f"_ = {enum.spelling}."), name, word)
                self.code.write(";\n")


def _with_arguments(text: LocatedText) -> tuple[LocatedText, LocatedText | None]:
    at = text.value.find("(")
    return (text.cut(0, at).stripped(), text.cut(at + 1, -1)) if at > 0 and text.value[-1] == ")" else (text, None)


def _split_arguments(text: LocatedText) -> list[LocatedText]:
    """At the commas that are outside parentheses."""
    pieces, start, depth = [], 0, 0
    for found in re.finditer(r"[(),]", text.value):
        depth += (found[0] == "(") - (found[0] == ")")
        if found[0] == "," and depth == 0:
            pieces.append(text.cut(start, found.start()))
            start = found.end()
    return [*pieces, text.cut(start)]
