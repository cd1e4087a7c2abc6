"""Finds the *companions* of a symbol: those whose names a framework or a generator makes of its name.

X                 XChanged, XExpression        a component's parameter, for `@bind-X`
X                 XProperty, GetX, SetX        a control's property, with the string that registers it
X                 XEvent, AddXHandler          a routed event, likewise
_x                X, OnXChanged                whatever a generator declares for a field or a method
"""

from __future__ import annotations

import re
from collections.abc import Iterator

from reblend.analysis.references.mentions import called_name
from reblend.analysis.references.reference import Reference
from reblend.analysis.renaming.attributes import attributes_on
from reblend.generators.derived_names import generated_from
from reblend.semantics.compilation import Compilation
from reblend.semantics.symbol import Symbol
from reblend_diffing import TextSpan

_BINDING_FORMS = ("{}", "{}Changed", "{}Expression")
# The first is the field that registers the property or the event.
_REGISTERED_FORMS = (
    ("{}Property", "{}", "{}PropertyKey", "Get{}", "Set{}"),
    ("{}Event", "{}", "Add{}Handler", "Remove{}Handler"),
)
_REGISTRATIONS = re.compile(r"(Dependency|Bindable|Styled|Attached|Direct|Avalonia)Property(Key)?|RoutedEvent")


def companions_of(symbol: Symbol, name: str, compilations: list[Compilation]) -> Iterator[tuple[Symbol, str]]:
    """Each with the name that it needs, if the symbol is to have this one."""
    owner = symbol.container
    if owner is not None and owner.is_type and symbol.kind in ("property", "field", "method", "event"):
        if symbol.kind == "property" and "Parameter" in attributes_on(symbol):
            for form in _BINDING_FORMS[1:]:
                bound = (
                    each for each in owner.get_members(form.format(symbol.name)) if "Parameter" in attributes_on(each)
                )
                yield from ((each, form.format(name)) for each in bound)
        for forms, stem, form in _registrations_of(symbol, owner):
            if (new_stem := _stem_of(name, form)) is not None:
                for each in forms:
                    yield from ((member, each.format(new_stem)) for member in owner.get_members(each.format(stem)))
    yield from generated_from(symbol, name, compilations)


def _stem_of(name: str, form: str) -> str | None:
    found = re.fullmatch(form.format("(.+)"), name)
    return found[1] if found else None


def _registrations_of(symbol: Symbol, owner: Symbol) -> Iterator[tuple[tuple[str, ...], str, str]]:
    """The forms of each registered property or event that has the symbol, with the stem and the symbol's form."""
    for forms in _REGISTERED_FORMS:
        for form in forms:
            stem = _stem_of(symbol.name, form)
            if stem is not None and any(map(_is_registration, owner.get_members(forms[0].format(stem)))):
                yield forms, stem, form


def _is_registration(field: Symbol) -> bool:
    return "static" in field.modifiers and field.type is not None and bool(_REGISTRATIONS.fullmatch(field.type.name))


def form_needed_by(symbol: Symbol, name: str) -> str | None:
    """The form, such as "{}Property", that a framework needs the symbol's name to have, if the new one lacks it."""
    owner = symbol.container
    forms = [form for _, _, form in _registrations_of(symbol, owner)] if owner is not None and owner.is_type else []
    return next((form for form in forms if _stem_of(name, form) is None), None)


def registered_names(field: Symbol, name: str) -> Iterator[tuple[Reference, str]]:
    """The string in a registration such as `XProperty = Register("X", ...)`, with the text that it needs."""
    for form in ("{}Property", "{}PropertyKey", "{}Event") if _is_registration(field) else ():
        stem, new_stem = _stem_of(field.name, form), _stem_of(name, form)
        for tree, start in field._places() if stem and new_stem else ():
            declared = tree.root.find_token(start).parent
            # The field may get its value in a static constructor.
            owner = declared and declared.first_ancestor_or_self("ClassDeclaration")
            for token in owner.descendant_tokens("StringLiteralToken") if owner else ():
                call = token.parent and token.parent.first_ancestor_or_self("InvocationExpression")
                if (
                    token.text == f'"{stem}"'
                    and call is not None
                    and called_name(call).startswith(("Register", "Create"))
                ):
                    span = TextSpan(token.span.start + 1, token.span.end - 1)
                    yield Reference(field._compilation._model_anywhere(tree), span, "string"), new_stem or ""
