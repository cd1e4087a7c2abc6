"""What System.Text.Json declares in a class with `[JsonSerializable(typeof(T))]` attributes.

That is `Default`, two constructors, and a property for each T and for each type that serializing it reaches. A property
is named after its type: `Order`, `ListOrder`, `OrderArray`, `NullableInt32`.
"""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial

from reblend.generators.attributes import attribute_values
from reblend.generators.code import Code
from reblend.generators.context import GeneratorContext
from reblend.generators.partials import PartialTypes, attributes_named, name_of, named_argument, partial_types
from reblend.generators.spelling import escaped, spelled_type
from reblend.languages.csharp.generated.nodes import AttributeSyntax, TypeDeclarationSyntax, TypeOfExpressionSyntax
from reblend.semantics.model import SemanticModel
from reblend.semantics.symbol import Symbol
from reblend.syntax.tree import SyntaxTree

_OPTIONS = "global::System.Text.Json.JsonSerializerOptions"
_TYPE_INFO = "global::System.Text.Json.Serialization.Metadata.JsonTypeInfo"
_MOST_TYPES = 2000
_LONGEST_NAME = 200  # A generic type can reach ever longer ones: `Node<T>` may have a `Node<List<T>>`.


def declare(source: SyntaxTree, context: GeneratorContext) -> Code | None:
    parts = PartialTypes(source.root)
    for type_ in partial_types(source.root):
        if attributes := list(attributes_named(type_.attribute_lists, "JsonSerializable")):
            code = _common_members(type_)
            _write_type_infos(code, attributes, context.compilation.get_semantic_model(source))
            parts.add(type_, code)
    return parts.code


def _common_members(type_: TypeDeclarationSyntax) -> Code:
    name, span = name_of(type_).text, name_of(type_).span
    code = Code(f"public static {name} ").tie("Default", *span).write(" { get; }\npublic ").copy(name, span.start)
    code.write("() : base(null) { }\npublic ").copy(name, span.start).write(f"({_OPTIONS} ").tie("options", *span)
    code.write(f") : base(options) {{ }}\nprotected override {_OPTIONS} ").tie("GeneratedSerializerOptions", *span)
    code.write(f" {{ get; }}\npublic override {_TYPE_INFO} ").tie("GetTypeInfo", *span)
    return code.write("(global::System.Type ").tie("type", *span).write(") => null;\n")


def _write_type_infos(code: Code, attributes: list[AttributeSyntax], model: SemanticModel) -> None:
    pending: list[tuple[Symbol, AttributeSyntax, str]] = []  # With the name that the attribute gives, if any.
    for attribute in attributes:
        written = next(iter(attribute.descendant_nodes("TypeOfExpression")), None)
        type_ = model.get_type_info(written.type).type if isinstance(written, TypeOfExpressionSyntax) else None
        given = named_argument(attribute, "TypeInfoPropertyName")
        if type_ is not None:
            pending.append((type_, attribute, given.text.strip('"') if given else ""))
    types: set[str] = set()
    names: set[str] = set()
    for type_, attribute, given_name in pending:  # It grows as types are reached.
        name, spelling = given_name or _property_name(type_), spelled_type(type_)
        if spelling in types or len(name) > _LONGEST_NAME or len(types) == _MOST_TYPES:
            continue
        types.add(spelling)
        pending += [(each, attribute, "") for each in _reached_from(type_)]
        if name.isidentifier() and name not in names:
            names.add(name)
            code.write(f"public {_TYPE_INFO}<{spelling}> ")
            for part in () if given_name else _source_types_in(type_):
                code.name_after(part.documentation_id or "", partial(_renamed, _parts_of(type_), part.name))
            code.tie(escaped(name), *attribute.span).write(" { get; }\n")


def _parts_of(type_: Symbol) -> tuple[str, ...]:
    """The names that its property's name is joined from."""
    if type_.element_type is not None:
        return (*_parts_of(type_.element_type), "Array")
    return (type_.name, *(part for each in type_.type_arguments for part in _parts_of(each)))


def _property_name(type_: Symbol) -> str:
    return "".join(_parts_of(type_))


def _renamed(parts: tuple[str, ...], old: str, new: str) -> str:
    return "".join(new if part == old else part for part in parts)


def _source_types_in(type_: Symbol) -> Iterator[Symbol]:
    if type_._symbol.declarations:
        yield type_.original_definition
    for each in filter(None, [type_.element_type, *type_.type_arguments]):
        yield from _source_types_in(each)


def _reached_from(type_: Symbol) -> Iterator[Symbol]:
    """A library's type leads only to its type arguments, since most of those are collections or have a converter."""
    if not type_._symbol.declarations or type_.kind == "enum":
        yield from filter(None, [type_.element_type, *type_.type_arguments])
        return
    for derived in attribute_values(type_, "JsonDerivedType"):
        yield from filter(None, [type_._compilation.get_type_by_metadata_name(derived.text(0))])
    for owner in (type_, *(each for each in type_.supertypes if each.kind != "interface")):
        if not owner._symbol.declarations:
            yield from owner.type_arguments
            continue
        for member in owner.members:
            is_serialized = member.accessibility == "public" and "static" not in member.modifiers
            if is_serialized and member.kind in ("property", "field") and member.type is not None:
                yield member.type
