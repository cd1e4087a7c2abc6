"""What the MVVM Toolkit (CommunityToolkit.Mvvm) declares.

[ObservableProperty] int _count;    the property Count, and the hooks OnCountChanging and OnCountChanged
[RelayCommand] void Save()          the property SaveCommand
[ObservableObject] on a class       the events and methods that the base class of that name has
"""

from __future__ import annotations

from collections.abc import Callable
from functools import partial

from reblend.generators.code import Code
from reblend.generators.context import GeneratorContext
from reblend.generators.partials import (
    PartialTypes,
    attributes_named,
    is_partial,
    last_name,
    named_argument,
    partial_types,
    text_of,
)
from reblend.generators.spelling import escaped
from reblend.languages.csharp.generated.nodes import (
    AttributeSyntax,
    FieldDeclarationSyntax,
    MethodDeclarationSyntax,
    PropertyDeclarationSyntax,
)
from reblend.syntax.elements import SyntaxToken
from reblend.syntax.tree import SyntaxTree

_PACKAGE = "CommunityToolkit.Mvvm"
_MODEL = "global::System.ComponentModel."
_NAME = "[global::System.Runtime.CompilerServices.CallerMemberName] string propertyName = null"
_COMPARER = "global::System.Collections.Generic.IEqualityComparer<T> comparer"


def _notification(event: str) -> str:
    return f"""public event {_MODEL}{event}EventHandler {event};
protected virtual void On{event}({_MODEL}{event}EventArgs e) {{ }}
protected void On{event}({_NAME}) {{ }}
"""


_SETTERS = "".join(
    f"protected bool SetProperty<{generic}>({parameters}, {_NAME}) => false;\n"
    for comparer in ("", f", {_COMPARER}")
    for generic, parameters in (
        ("T", f"ref T field, T newValue{comparer}"),
        ("T", f"T oldValue, T newValue{comparer}, global::System.Action<T> callback"),
        ("TModel, T", f"T oldValue, T newValue{comparer}, TModel model, global::System.Action<TModel, T> callback"),
    )
)
_RECIPIENT = f"""protected global::{_PACKAGE}.Messaging.IMessenger Messenger {{ get; }}
public bool IsActive {{ get; set; }}
protected virtual void OnActivated() {{ }}
protected virtual void OnDeactivated() {{ }}
protected virtual void Broadcast<T>(T oldValue, T newValue, string propertyName) {{ }}
protected bool SetProperty<T>(ref T field, T newValue, bool broadcast, {_NAME}) => false;
"""
# For each attribute of a class: the interfaces and the members that it adds.
_CLASS_PARTS = {
    "INotifyPropertyChanged": (f"{_MODEL}INotifyPropertyChanged", _notification("PropertyChanged") + _SETTERS),
    "ObservableObject": (
        f"{_MODEL}INotifyPropertyChanged, {_MODEL}INotifyPropertyChanging",
        _notification("PropertyChanged") + _notification("PropertyChanging") + _SETTERS,
    ),
    "ObservableRecipient": ("", _RECIPIENT),
}


def declare(source: SyntaxTree, context: GeneratorContext) -> Code | None:
    parts = PartialTypes(source.root)
    for type_ in partial_types(source.root):
        for name, (interfaces, members) in _CLASS_PARTS.items():
            for attribute in attributes_named(type_.attribute_lists, name):
                parts.add(type_, Code().tie(members, *attribute.span), interfaces)
        code = Code()
        for member in type_.members:
            if isinstance(member, MethodDeclarationSyntax):
                for attribute in attributes_named(member.attribute_lists, "RelayCommand"):
                    _write_command(code, member, attribute)
            elif any(attributes_named(member.attribute_lists, "ObservableProperty")):
                if isinstance(member, FieldDeclarationSyntax):
                    _write_properties(code, member)
                elif isinstance(member, PropertyDeclarationSyntax) and is_partial(member):
                    _write_implementation(code, member)
        parts.add(type_, code)
    return parts.code if parts.code is not None and _is_used(source, context) else None


def _is_used(source: SyntaxTree, context: GeneratorContext) -> bool:
    """Without a restore, a package that comes through another project shows only in a `using` directive."""
    return context.refers_to(_PACKAGE) or _PACKAGE in source.text or context.ask(_is_imported_globally)


def _is_imported_globally(context: GeneratorContext) -> bool:
    compilation = context.compilation
    texts = (*compilation._declared.settings.usings, *(tree.text for tree in compilation.syntax_trees))
    return any(f"{_PACKAGE}." in text for text in texts)


def _property_name(field: str, form: str = "{}") -> str:
    stem = field[2:] if field.startswith("m_") else field.lstrip("_")
    return form.format(stem[:1].upper() + stem[1:])


def _command_name(method: str, is_async: bool, suffix: str) -> str:
    stem = method[2:] if method.startswith("On") and method[2:3] and not method[2].islower() else method
    return (stem.removesuffix("Async") if is_async else stem) + suffix


def _derive(code: Code, source: SyntaxToken, rule: Callable[[str], str]) -> Code:
    return code.derive(escaped(rule(source.value_text)), *source.span, rule)


def _write_properties(code: Code, field: FieldDeclarationSyntax) -> None:
    type_ = text_of(field.declaration.type)
    for name in (each.identifier for each in field.declaration.variables):
        if _property_name(name.value_text).isidentifier() and _property_name(name.value_text) != name.value_text:
            _derive(code.write(f"public {type_} "), name, _property_name).write(" { get; set; }\n")
            _write_hooks(code, name, type_, lambda form: partial(_property_name, form=form))


def _write_implementation(code: Code, declared: PropertyDeclarationSyntax) -> None:
    name, type_ = declared.identifier, text_of(declared.type)
    accessors = declared.accessor_list.accessors if declared.accessor_list else ()
    bodies = "".join(
        f"{' '.join(t.text for t in (*each.modifiers, each.keyword))} => throw null; " for each in accessors
    )
    code.write(f"{' '.join(each.text for each in declared.modifiers)} {type_} ").copy(name.text, name.span.start)
    code.write(f" {{ {bodies}}}\n")
    _write_hooks(code, name, type_, lambda form: form.format)


def _write_hooks(code: Code, name: SyntaxToken, type_: str, rule_of: Callable[[str], Callable[[str], str]]) -> None:
    for form in ("On{}Changing", "On{}Changed"):
        for parameters in (["value"], ["oldValue", "newValue"]):
            _derive(code.write("partial void "), name, rule_of(form))
            for index, parameter in enumerate(parameters):
                code.write(f"{', ' if index else '('}{type_} ").tie(parameter, *name.span)
            code.write(");\n")


def _write_command(code: Code, method: MethodDeclarationSyntax, attribute: AttributeSyntax) -> None:
    is_async = last_name(method.return_type) == "Task"
    types = [each.type for each in method.parameter_list.parameters]
    if is_async and types and last_name(types[-1]) == "CancellationToken":
        types.pop()
    argument = f"<{text_of(types[0])}>" if types else ""
    commands = {"Command": f"global::{_PACKAGE}.Input.I{'Async' * is_async}RelayCommand{argument}"}
    if text_of(named_argument(attribute, "IncludeCancelCommand")) == "true":
        commands["CancelCommand"] = "global::System.Windows.Input.ICommand"
    for suffix, type_ in commands.items():
        rule = partial(_command_name, is_async=is_async, suffix=suffix)
        _derive(code.write(f"public {type_} "), method.identifier, rule).write(" { get; }\n")
