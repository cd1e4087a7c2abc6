"""The arguments of the attributes on a type or property, in source or in a DLL.

Frameworks describe their markup in attributes, such as `[HtmlTargetElement("a", Attributes = "asp-page")]`. A value is
a string, a number, a boolean, or the full name of the type in a `typeof`. In source, anything else is None.
"""

from __future__ import annotations

from typing import Any, NamedTuple

from reblend.semantics.lock import BINDING_LOCK
from reblend.semantics.symbol import Symbol
from reblend.semantics.symbols.from_metadata import MetadataAssembly
from reblend.semantics.symbols.model import InternalSymbol, MemberSymbol, TypeSymbol

Value = str | int | None
_LONGEST_CHAIN = 20  # Of constants that are made of others.


class AttributeValues(NamedTuple):
    """`named` has the properties that the attribute sets."""

    arguments: tuple[Value, ...]
    named: dict[str, Value]

    def text(self, key: int | str) -> str:
        """The string at a position or with a name, or ""."""
        value = self.named.get(key) if isinstance(key, str) else next(iter(self.arguments[key:]), None)
        return value if isinstance(value, str) else ""


def attribute_values(symbol: Symbol, name: str) -> list[AttributeValues]:
    """Those of each attribute with this name, which has neither its namespace nor its suffix."""
    with BINDING_LOCK:
        definition = symbol._symbol.original()
        if not definition.assembly.has_attribute(definition, name):
            return []
        if isinstance(definition.assembly, MetadataAssembly):
            return _from_metadata(definition.assembly, definition, f".{name}Attribute")
    return [
        _from_source(symbol, attribute)
        for declaration in symbol.declarations
        for attributes in getattr(declaration, "attribute_lists", ())
        for attribute in attributes.attributes
        if _last_name(attribute.name).removesuffix("Attribute") == name
    ]


def _last_name(node: Any) -> str:
    return str(node.get_last_token(include_zero_width=True).value)


def _from_source(owner: Symbol, attribute: Any) -> AttributeValues:
    arguments = () if attribute.argument_list is None else attribute.argument_list.arguments
    values = [(each.name_equals, _constant(owner, each.expression, 0)) for each in arguments]
    return AttributeValues(
        tuple([value for name, value in values if name is None]),
        {name.name.identifier.text: value for name, value in values if name is not None},
    )


def _constant(owner: Symbol, expression: Any, depth: int) -> Value:
    kind = expression.kind
    if kind.endswith("LiteralExpression"):
        value = expression.token.value
        return value if isinstance(value, str | int) else None
    if kind == "InvocationExpression":  # Only `nameof` is constant.
        return next((_last_name(each) for each in expression.argument_list.arguments), None)
    if depth > _LONGEST_CHAIN:
        return None
    if kind == "AddExpression":
        left = _constant(owner, expression.left, depth + 1)
        right = _constant(owner, expression.right, depth + 1) if isinstance(left, str) else None
        return f"{left}{right}" if isinstance(right, str) else None
    model = owner._compilation._model_anywhere(expression.syntax_tree)
    if kind == "TypeOfExpression":
        type_ = model.get_type_info(expression.type).type
        return None if type_ is None or type_.kind == "missing type" else type_.full_metadata_name
    field = model.get_symbol_info(expression).symbol
    for declarator in field.declarations if field is not None and field.kind == "field" else ():
        if (initializer := getattr(declarator, "initializer", None)) is not None:
            return _constant(owner, initializer.value, depth + 1)
    return None


def _from_metadata(assembly: MetadataAssembly, symbol: InternalSymbol, suffix: str) -> list[AttributeValues]:
    owner = symbol.owner if isinstance(symbol, MemberSymbol) else symbol
    if not isinstance(owner, TypeSymbol):
        return []
    records = assembly.metadata.attributes(assembly._handles[owner], "" if owner is symbol else symbol.name)
    return [
        AttributeValues(tuple(each.arguments), each.named_arguments) for each in records if each.name.endswith(suffix)
    ]
