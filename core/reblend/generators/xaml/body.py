"""Walks a file's objects, and writes the uses in their members.

What a value means depends on its property's type: a method for an event, a member for an enum, a type for `Type`. A
binding's path is followed where the type of its source is declared. Any other text that a framework may look up at run
time is left as a possible use, and the rest, such as a caption or a colour, is no code.
"""

from __future__ import annotations

import re
from typing import NamedTuple

from reblend.generators.located_xml import LocatedText
from reblend.generators.xaml.dialects import TOOLING
from reblend.generators.xaml.lookup import FoundMember, XamlType
from reblend.generators.xaml.objects import XamlMember, XamlObject
from reblend.generators.xaml.paths import PathWriter
from reblend.generators.xaml.uses import BOUND_BY_NAME, ENUM_MEMBERS, UseWriter

_BINDINGS = ("Binding", "CompiledBinding", "ReflectionBinding", "TemplateBinding")
_RESOURCE_LOOKUPS = ("StaticResource", "DynamicResource", "ThemeResource")
_DATA_CONTEXTS = ("DataContext", "BindingContext")
_ELEMENT_NAMES = ("ElementName", "TargetName", "SourceName")
# Properties whose bindings are about each item of the control's `ItemsSource`, and those that hold its columns.
_FOR_EACH_ITEM = re.compile(
    r"(Item|Cell|CellEditing|RowDetails)Template|(DisplayMember|SelectedValue|ItemDisplay)Binding"
)
_COLUMNS = ("Columns", "View")
_ITEM_PATHS = ("DisplayMemberPath", "SelectedValuePath", "SortMemberPath")
# Properties whose objects get their data context from elsewhere than the element that they are written in.
_SHARED = re.compile(r"Resources|Styles?|.*Theme")
_DETACHED = re.compile(r".*(Templates?|Styles?|Selector|Binding|Descriptions|ContextMenu|ToolTip|Setters)")
# Properties whose text a library may take for the name of a member or of a type, or convert to an enum.
_REFLECTED = re.compile(
    r".*(Path|Member|Property|Field|Method|Action|Event|Command|Binding|Type|Attach|Expression)(Name)?s?"
)
_CONVERTED = re.compile(r".*(Value|Parameter|Item|Tag|Key)|To|From|Default")
_QUALIFIED = re.compile(r"(\w++):[\w+]++(\.\w++)?")
_PLAIN_WORDS = re.compile(r"[\w.]++(\s*+[,|]\s*+[\w.]++)*+")
_WITHOUT_CLASS = ("Static", "Type", "Reference", "Null", "Bind", "True", "False", "XData")  # With the prefix `x`.
_OBJECT_KINDS = ("class", "record", "struct", "record struct", "enum", "constructor")
_SETTERS = ("Setter", "Trigger", "Condition", "PropertyCondition")


class _Scope(NamedTuple):
    """The types that names are looked up in at some place. None is unknown."""

    data: XamlType | None = None  # The data context.
    compiled: XamlType | None = None  # The source of `x:Bind`.
    styled: XamlType | None = None  # What a style or a control template is for.
    element: XamlType | None = None  # What the member that is being set belongs to.
    item: XamlType | None = None  # An item of the `ItemsSource`.
    is_for_item: bool = False  # `data` is that item, so a template here need not declare its type.
    is_in_columns: bool = False


class BodyWriter:
    """`own_class` is the type that `x:Class` names, in whose method the statements stand."""

    def __init__(self, uses: UseWriter, paths: PathWriter, own_class: XamlType | None) -> None:
        self._uses = uses
        self._paths = paths
        self._class = own_class
        self._pending: list[tuple[XamlObject, _Scope]] = []
        self.uris: list[LocatedText] = []

    def write(self, root: XamlObject) -> None:
        self._pending.append((root, _Scope(compiled=self._class)))
        while self._pending:
            self._object(*self._pending.pop())

    def _object(self, own: XamlObject, scope: _Scope) -> XamlType | None:
        """Returns the type of the value that it gives. Its elements wait in `_pending`, since they nest deeply."""
        self.uris += own.uris
        if own.prefixes.get(own.name.value.rpartition(":")[0]) in TOOLING:
            self._for_tools(own, scope)
            return None
        if own.is_builtin and own.plain_name in _WITHOUT_CLASS:
            return self._builtin(own, scope)
        type_ = self._type_of(own)
        if own.plain_name in _BINDINGS and not (type_ and type_.is_source):
            return self._binding(own, type_, scope)
        scope, done = self._set_sources(own, type_, self._scope_in(own, type_, scope))
        self._members(own, type_, scope, done)
        for text in own.texts:
            self._content(text, type_)
        self._pending += [(child, scope._replace(is_for_item=False)) for child in reversed(own.children)]
        return None if own.is_extension or (type_ and "MarkupExtension" in type_.names) else type_

    def _type_of(self, own: XamlObject) -> XamlType | None:
        uses = self._uses
        arguments = own.directive("TypeArguments")
        type_ = uses.find_type(own.name, own.prefixes, "Extension") if own.is_extension else None
        type_ = type_ or uses.find_constructed(own.name, arguments, own.prefixes)
        type_ = type_ or uses.find_type(own.name, own.prefixes, "Extension")
        for name in filter(None, (own.name, own.end_name)):
            if type_ is not None:
                uses.use_type(type_, name, name is own.name and "Class" not in own.directives)
            elif not own.is_builtin and own.plain_name not in (*_BINDINGS, *_RESOURCE_LOOKUPS):
                uses.leave_unbound(name.before_and_after(":")[1], _OBJECT_KINDS)
        return type_

    # Scopes

    def _scope_in(self, own: XamlObject, type_: XamlType | None, scope: _Scope) -> _Scope:
        if own.is_extension:
            return scope
        uses, names = self._uses, type_.names if type_ else (own.plain_name,)
        if any(name.endswith("Template") for name in names):
            declared = uses.type_in(own.member("DataType"))
            inferred = scope.data if scope.is_for_item and own.member("ItemsSource", "DataType") is None else None
            scope = scope._replace(data=declared or inferred, compiled=None)
        if (selector := own.text_of("Selector")) is not None and own.plain_name == "Style":
            scope = scope._replace(styled=self._paths.selector(selector, own.prefixes, scope.styled))
        elif own.member("TargetType") or {"Style", "DataTemplate", "HierarchicalDataTemplate"} & {*names}:
            scope = scope._replace(styled=uses.type_in(own.member("TargetType")))
        if "SetterTargetType" in own.directives:
            scope = scope._replace(styled=uses.type_in(own.directives["SetterTargetType"]))
        is_setter = own.plain_name in _SETTERS
        return scope._replace(
            element=scope.styled if is_setter else type_, item=scope.item if scope.is_in_columns else None
        )

    def _set_sources(self, own: XamlObject, type_: XamlType | None, scope: _Scope) -> tuple[_Scope, list[XamlMember]]:
        """Writes the members that the others' bindings depend on. Returns the scope for those, and what was written."""
        data, items = own.member(*_DATA_CONTEXTS), own.member("ItemsSource")
        if data is not None:
            scope = scope._replace(data=self._member(own, type_, data, scope, is_needed=True))
        if "DataType" in own.directives:
            declared = self._uses.type_in(own.directives["DataType"])
            is_template = own.plain_name.endswith("Template")
            scope = scope._replace(data=declared, compiled=declared if is_template else scope.compiled)
        if items is not None:
            collection = self._member(own, type_, items, scope, is_needed=True)
            scope = scope._replace(item=self._paths.items_of(collection), is_in_columns=False)
        return scope, [each for each in (data, items) if each is not None]

    def _scope_for(self, name: str, member: XamlMember, scope: _Scope) -> _Scope:
        """That of the objects in a member, which sets the property of this name."""
        if not name.endswith("Binding") and all(each.plain_name in (*_BINDINGS, "Bind") for each in member.objects):
            return scope  # The property is itself bound, in the context of its own element.
        if _FOR_EACH_ITEM.fullmatch(name) or (name == "Binding" and scope.is_in_columns):
            return scope._replace(data=scope.item, is_for_item=True, is_in_columns=False)
        scope = scope._replace(is_for_item=False)
        if name in _COLUMNS:
            return scope._replace(data=None, is_in_columns=True)
        if name == "Transitions":
            return scope._replace(styled=scope.element)
        if _SHARED.fullmatch(name) and self._uses.dialect.inherits_data_type:
            return scope
        is_detached = _SHARED.fullmatch(name) or (_DETACHED.fullmatch(name) and name != "Binding")
        return scope._replace(data=None) if is_detached else scope

    # Members

    def _members(self, own: XamlObject, type_: XamlType | None, scope: _Scope, done: list[XamlMember]) -> None:
        """`done` are those that are written already."""
        if own.plain_name in (*_SETTERS, "EventSetter"):
            done = [*done, *self._setter(own, type_, scope)]
        for member in own.members:
            if not any(member is each for each in done):
                self._member(own, type_, member, scope)
        for name, directive in own.directives.items():
            text = directive.text
            if text is not None and name in ("DataType", "SetterTargetType", "Subclass"):
                self._uses.type(text, directive.prefixes)
            elif text is not None and name in ("Code", "FactoryMethod"):
                self._uses.leave_unbound(text)
            self._pending += [(each, scope) for each in directive.objects]

    def _setter(self, own: XamlObject, type_: XamlType | None, scope: _Scope) -> list[XamlMember]:
        """One member names a property or an event, and gives the other its type. Returns those that it wrote."""
        named, value = own.member("Property", "Event"), own.member("Value", "Handler")
        if named is None or named.text is None:
            return []
        element = own.text_of("TargetName", "SourceName")
        target = scope.styled if element is None else self._paths.named.get(element.value)
        self._name_of(type_, named)
        found = self._uses.qualified_member(_without_parentheses(named.text), named.prefixes, target, True)
        if value is None:
            return [named]
        self._name_of(type_, value)
        if value.text is not None:
            self._text(value.text, value, found, scope)
        inner = self._scope_for(named.text.value.rpartition(".")[2], value, scope._replace(element=target))
        self._pending += [(each, inner) for each in value.objects]
        return [named, value]

    def _name_of(self, owner: XamlType | None, member: XamlMember) -> FoundMember | None:
        if not member.name.value:
            return None
        if member.end_name is not None:
            self._uses.qualified_member(member.end_name, member.prefixes, owner)
        return self._uses.qualified_member(member.name, member.prefixes, owner, member.end_name is None)

    def _member(
        self, own: XamlObject, type_: XamlType | None, member: XamlMember, scope: _Scope, is_needed: bool = False
    ) -> XamlType | None:
        """If `is_needed`, returns the type of its value."""
        prefix, _, name = member.name.value.rpartition(":")
        if prefix == "xml" or (prefix and member.prefixes.get(prefix) in TOOLING):
            self._pending += [(each, scope) for each in member.objects]
            return None
        found = self._name_of(type_, member)
        if member.text is not None and name in ("Storyboard.TargetProperty", "TargetProperty"):
            animated = own.text_of("Storyboard.TargetName", "TargetName")
            self._paths.path(member.text, member.prefixes, animated and self._paths.named.get(animated.value))
        elif member.text is not None and not (name == "Selector" and own.plain_name == "Style"):
            if name:
                self._text(member.text, member, found, scope)
            else:
                self._argument(member.text, member, own)
        inner = self._scope_for(name.rpartition(".")[2], member, scope)
        if is_needed and len(member.objects) == 1 and not _has_own_sources(member.objects[0]):
            return self._object(member.objects[0], inner)
        self._pending += [(each, inner) for each in reversed(member.objects)]
        return None

    # Values

    def _text(self, text: LocatedText, member: XamlMember, found: FoundMember | None, scope: _Scope) -> None:
        """The value of a property or an event, which is `found` unless it is not known."""
        uses, text = self._uses, text.stripped()
        name = member.name.value.rpartition(".")[2].rpartition(":")[2]
        type_ = found and found.type
        kinds = type_.names if type_ else ()
        if name in _ELEMENT_NAMES:
            self._paths.element(text)
        elif name == "Name" or text.value.startswith("{}"):
            return
        elif found is not None and (_is_handler(found) or name == "Handler"):
            uses.handler(found, text, self._class)
        elif type_ is not None and type_.kind == "enum":
            uses.enum_members(type_, text)
        elif "Type" in kinds or name in ("DataType", "TargetType", "AncestorType"):
            uses.type(text, member.prefixes)
        elif any(
            each in ("RoutedEvent", "DependencyProperty", "BindableProperty", "AvaloniaProperty") for each in kinds
        ):
            uses.qualified_member(_without_parentheses(text), member.prefixes, scope.styled or scope.element)
        elif name in _ITEM_PATHS or "PropertyPath" in kinds:
            self._paths.path(text, member.prefixes, scope.item if name in _ITEM_PATHS else None)
        elif not self._qualified(text, member):
            self._loose_text(text, name, found)

    def _loose_text(self, text: LocatedText, name: str, found: FoundMember | None) -> None:
        """Text to which only a converter, or code that reads it at run time, gives a meaning."""
        type_ = found and found.type
        is_untyped = type_ is None or type_.name in ("Object", "String")
        if text.value.startswith("{") or (is_untyped and _REFLECTED.fullmatch(name)):
            self._uses.leave_unbound(text)
        elif not _PLAIN_WORDS.fullmatch(text.value):
            return
        elif type_ is None or type_.is_source:  # It may be an event that we cannot see, or have its own converter.
            self._uses.leave_unbound(text, ("method", *ENUM_MEMBERS) if type_ is None else BOUND_BY_NAME)
        elif type_.name == "Object" and _CONVERTED.fullmatch(name):
            self._uses.leave_unbound(text, ENUM_MEMBERS)

    def _qualified(self, text: LocatedText, member: XamlMember) -> bool:
        """Writes `prefix:Type` or `prefix:Type.Member`, if that is what the text is."""
        found = _QUALIFIED.fullmatch(text.value)
        if found is None or found[1] not in member.prefixes:
            return False
        if found[2]:
            self._uses.qualified_member(text, member.prefixes, None)
        else:
            self._uses.type(text, member.prefixes)
        return True

    def _argument(self, text: LocatedText, member: XamlMember, extension: XamlObject) -> None:
        """A positional argument, which means whatever its markup extension makes of it."""
        if extension.plain_name not in (*_RESOURCE_LOOKUPS, "RelativeSource") and not self._qualified(text, member):
            self._uses.leave_unbound(text)

    def _content(self, text: LocatedText, type_: XamlType | None) -> None:
        if type_ is not None and type_.kind == "enum":
            self._uses.enum_members(type_, text)
        elif type_ is None and _PLAIN_WORDS.fullmatch(text.value):
            self._uses.leave_unbound(text, ENUM_MEMBERS)

    def _for_tools(self, own: XamlObject, scope: _Scope) -> None:
        """What a designer shows, such as `{d:DesignInstance local:Shop}`. It is no proof of a data context."""
        for member in own.members:
            if member.text is not None:
                self._qualified(member.text, member)
            self._pending += [(each, scope) for each in member.objects]
        self._pending += [(child, scope) for child in own.children]

    def _builtin(self, own: XamlObject, scope: _Scope) -> XamlType | None:
        if own.plain_name == "Bind":
            return self._binding(own, None, scope)
        self._members(own, None, scope, own.members)
        member = own.member("", "Member", "TypeName", "Type", "Name")
        if member is None or member.text is None:
            self._pending += [(each, scope) for each in (member.objects if member else [])]
            return None
        if own.plain_name == "Reference":
            return self._paths.element(member.text)
        if own.plain_name == "Type":
            arguments = own.directive("TypeArguments")
            type_ = self._uses.find_constructed(member.text, arguments, member.prefixes) if arguments else None
            if type_ is None:
                self._uses.type(member.text, member.prefixes)
            else:
                self._uses.use_type(type_, member.text)
            return None
        owner = own.member("MemberType")
        self._pending += [(each, scope) for each in (owner.objects if owner else [])]
        found = self._uses.qualified_member(member.text, member.prefixes, self._uses.type_in(owner))
        return found and found.type

    # Bindings

    def _binding(self, own: XamlObject, type_: XamlType | None, scope: _Scope) -> XamlType | None:
        path, named = own.member("", "Path", "Property"), own.member("Source", "ElementName", "RelativeSource")
        declared = own.directives.get("DataType") or own.member("DataType")
        if named is not None:
            source = self._named_source(own, type_, named, scope)
        elif own.plain_name == "TemplateBinding":
            source = scope.styled
        else:
            source = None if own.member("XPath") else scope.compiled if own.is_builtin else scope.data
        source = source if declared is None else self._uses.type_in(declared)
        back = own.member("BindBack")
        rest = [each for each in (path, named, back) if each is not None]
        if own.is_builtin:  # It has no class, so only the values of its members can be code.
            self._pending += [(each, scope) for member in own.members for each in member.objects]
        else:
            self._members(own, type_, scope, rest)
        if back is not None and back.text is not None:
            self._paths.path(back.text, back.prefixes, source)
        if path is not None and not own.is_builtin:
            self._name_of(type_, path)
            self._pending += [(each, scope) for each in path.objects]
        if path is not None:
            source = path.text and self._paths.path(path.text, path.prefixes, source, scope.element)
        return None if own.member("Converter", "StringFormat") else source

    def _named_source(
        self, own: XamlObject, type_: XamlType | None, member: XamlMember, scope: _Scope
    ) -> XamlType | None:
        value = self._member(own, type_, member, scope, is_needed=True)
        if member.name.value.endswith("ElementName"):
            return member.text and self._paths.named.get(member.text.value)
        relative = next((each for each in member.objects if each.plain_name.startswith("RelativeSource")), None)
        if relative is None:
            return value
        mode = relative.text_of("", "Mode")
        by_mode = {"Self": scope.element, "TemplatedParent": scope.styled}
        return by_mode.get(mode.value if mode else "") or self._uses.type_in(relative.member("AncestorType"))


def _is_handler(member: FoundMember) -> bool:
    """Whether its value is a method. That is so for an event, and for the `AddClickHandler` of an attached one."""
    return member.kind == "event" or (member.type is not None and member.type.kind == "delegate")


def _has_own_sources(own: XamlObject) -> bool:
    """Whether writing it at once could need the same of an element inside it, and so recurse without a bound."""
    return not own.is_extension and any(each.objects for each in own.members)


def _without_parentheses(text: LocatedText) -> LocatedText:
    text = text.stripped()
    return text.cut(1, -1) if text.value.startswith("(") and text.value.endswith(")") else text
