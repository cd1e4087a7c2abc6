"""Looks up *tag helpers*: classes that handle the elements of a view which match their rules, and whose properties are
those elements' attributes. A view component is one too, with the tag `vc:name`.
"""

from __future__ import annotations

import re
from collections.abc import Iterator
from enum import Enum, auto
from typing import NamedTuple

from reblend.generators.attributes import attribute_values
from reblend.generators.context import GeneratorContext
from reblend.generators.razor.components import class_and_bases
from reblend.generators.razor.type_names import qualifier_of, spell
from reblend.generators.spelling import escaped, kebab_case
from reblend.metadata.packaged import PackagedIndex
from reblend.semantics.lock import BINDING_LOCK
from reblend.semantics.source.assembly import SourceAssembly
from reblend.semantics.symbol import Symbol
from reblend.semantics.symbols import constants as sym
from reblend.semantics.symbols import hierarchy, search
from reblend.semantics.symbols.model import MemberSymbol, NamespaceSymbol, TypeSymbol

# One of the attributes that a rule asks for: `name`, `prefix-*`, `[name]`, or `[name=value]` with `=`, `^=` or `$=`.
_REQUIREMENT = re.compile(r"""\[\s*([^\s\]=^$]+)\s*(?:([$^]?=)\s*(?:'([^']*)'|"([^"]*)"|([^\]\s]*))\s*)?\]|([^\s,]+)""")


class ValueKind(Enum):
    TEXT = auto()
    CODE = auto()
    ENUM = auto()  # A member's name alone will do.
    MODEL_EXPRESSION = auto()  # A member of the model, as in `asp-for`.


class BoundAttribute(NamedTuple):
    """`name` is in lower case. If `is_prefix`, it starts the keys of a dictionary, as `asp-route-` does.

    `member` is a property, or a view component's parameter, and `type` is that of the attribute's value.
    """

    name: str
    is_prefix: bool
    member: str
    kind: ValueKind
    type: str
    has_explicit_name: bool = False  # An attribute gives it, so it does not depend on the member's.


class TargetRule(NamedTuple):
    """`tag` may be "*", and `parent` empty. `attributes` is as `HtmlTargetElement` has it."""

    tag: str
    attributes: str = ""
    parent: str = ""

    def matches(self, parent: str, attributes: dict[str, str]) -> bool:
        """For an element with its tag. Names are in lower case."""
        requirements = _REQUIREMENT.finditer(self.attributes)
        return self.parent in ("", parent) and all(_is_met(each, attributes) for each in requirements)


def _is_met(requirement: re.Match[str], attributes: dict[str, str]) -> bool:
    name, operator = (requirement[1] or requirement[6]).lower(), requirement[2]
    if name.endswith("*"):
        return any(each.startswith(name[:-1]) and each != name[:-1] for each in attributes)
    if name not in attributes or not operator:
        return name in attributes
    value, wanted = attributes[name], requirement[3] or requirement[4] or requirement[5] or ""
    return (
        value.startswith(wanted)
        if operator == "^="
        else value.endswith(wanted)
        if operator == "$="
        else value == wanted
    )


class TagHelper(NamedTuple):
    """`method` is a view component's `Invoke` or `InvokeAsync`, and is empty for any other."""

    full_name: str
    qualifier: str
    name: str
    rules: tuple[TargetRule, ...]
    attributes: tuple[BoundAttribute, ...]
    has_explicit_name: bool
    method: str = ""


class TagHelpersInScope(NamedTuple):
    """`by_tag` has those for any tag under "*". `is_complete` is false if an assembly or a base class is missing."""

    by_tag: dict[str, list[TagHelper]]
    is_complete: bool


def tag_helpers_in_scope(context: GeneratorContext, directives: tuple[tuple[bool, str], ...]) -> TagHelpersInScope:
    """A query. Each directive is whether it adds or removes, and its text, such as `Shop.Tags.*, Shop`."""
    chosen: dict[tuple[str, str], TagHelper] = {}
    is_complete = True
    for adds, text in directives:
        pattern, _, assembly = (each.strip() for each in text.strip('"').partition(","))
        helpers, all_are_known = context.ask(_tag_helpers_of, assembly)
        is_complete = is_complete and (all_are_known or not adds)
        for helper in helpers:
            if helper.full_name == pattern or (pattern.endswith("*") and helper.full_name.startswith(pattern[:-1])):
                chosen.pop((assembly, helper.full_name), None)
                chosen.update({(assembly, helper.full_name): helper} if adds else {})
    by_tag: dict[str, list[TagHelper]] = {}
    for helper in chosen.values():
        for tag in {rule.tag for rule in helper.rules}:
            by_tag.setdefault(tag, []).append(helper)
    return TagHelpersInScope(by_tag, is_complete)


def _tag_helpers_of(context: GeneratorContext, assembly: str) -> tuple[tuple[TagHelper, ...], bool]:
    """Those of an assembly, and whether they are all that it has."""
    with BINDING_LOCK:
        types = _types_of(context.compilation._source, assembly)
        classes = [
            each
            for each in types or ()
            if each.kind == sym.CLASS and each.access == sym.PUBLIC and not each.flags & sym.ABSTRACT and not each.arity
        ]
        found = [_tag_helper(context, each) or _view_component(context, each) for each in classes]
        are_known = all(
            not each.name.endswith("TagHelper") or not hierarchy.has_unresolved_base(each) for each in classes
        )
    return tuple([each for each in found if each is not None]), types is not None and are_known


def _types_of(source: SourceAssembly, assembly: str) -> list[TypeSymbol] | None:
    """The outermost types of an assembly or a project. None if there is none of this name."""
    for root in source.global_namespace.constituents:
        if isinstance(root.assembly, SourceAssembly) and root.assembly.name == assembly:
            return list(_types_under(root))
    for library in source.library.assemblies:
        metadata = library.metadata
        if library.name == assembly:
            namespaces = metadata.namespaces()
        elif isinstance(metadata, PackagedIndex) and assembly.lower() in metadata.assemblies:
            # An index does not say which assembly has a type, but a framework's are named after their namespaces.
            namespaces = [each for each in metadata.namespaces() if f"{each}.".startswith(f"{assembly}.")]
        else:
            continue
        return [library.outermost(each, name) for each in namespaces for name in metadata.types_in(each)]
    return None


def _types_under(root: NamespaceSymbol) -> Iterator[TypeSymbol]:
    pending = [root]
    for namespace in pending:
        pending += namespace.children.values()
        for types in namespace.types_by_name.values():
            yield from types


def _tag_helper(context: GeneratorContext, type_: TypeSymbol) -> TagHelper | None:
    if not any(each.name in ("ITagHelper", "TagHelper") for each in hierarchy.supertypes(type_)[1:]):
        return None
    symbol = Symbol(context.compilation, type_)
    rules = [
        TargetRule((each.text(0) or "*").lower(), each.text("Attributes"), each.text("ParentTag").lower())
        for each in attribute_values(symbol, "HtmlTargetElement")
    ]
    properties: dict[str, MemberSymbol] = {}
    for owner in class_and_bases(type_):
        for member in search.members_of(owner):
            if isinstance(member, MemberSymbol) and member.kind == sym.PROPERTY and member.access == sym.PUBLIC:
                properties.setdefault(member.name, member)
    return TagHelper(
        symbol.qualified_name,
        qualifier_of(type_),
        escaped(type_.name),
        tuple(rules or [TargetRule(kebab_case(type_.name.removesuffix("TagHelper")))]),
        tuple([each for member in properties.values() for each in _attributes_for(context, member)]),
        bool(rules),
    )


def _attributes_for(context: GeneratorContext, member: MemberSymbol) -> Iterator[BoundAttribute]:
    if member.flags & sym.STATIC or member.assembly.has_attribute(member.definition, "HtmlAttributeNotBound"):
        return
    names = attribute_values(Symbol(context.compilation, member), "HtmlAttributeName")
    explicit = names[0].text(0).lower() if names else ""
    name = explicit or kebab_case(member.name)
    if _has_setter(context, member):
        yield _bound_attribute(name, False, member.name, member.type())._replace(has_explicit_name=bool(explicit))
    prefix = names[0].named.get("DictionaryAttributePrefix", f"{name}-") if names else f"{name}-"
    for each in hierarchy.supertypes(member.type()):
        if each.name == "IDictionary" and each.arity == 2 and isinstance(prefix, str):
            if each.type_arguments[0].special == sym.STRING:
                bound = _bound_attribute(prefix.lower(), True, member.name, each.type_arguments[1])
                yield bound._replace(has_explicit_name=bool(explicit) or prefix != f"{name}-")


def _has_setter(context: GeneratorContext, member: MemberSymbol) -> bool:
    if not member.declarations:
        return not member.flags & sym.READ_ONLY
    declarations = Symbol(context.compilation, member).declarations
    return any(
        any(each.descendant_nodes(("SetAccessorDeclaration", "InitAccessorDeclaration"))) for each in declarations
    )


def _bound_attribute(name: str, is_prefix: bool, member: str, type_: TypeSymbol) -> BoundAttribute:
    if type_.special == sym.STRING:
        kind = ValueKind.TEXT
    elif type_.name == "ModelExpression":
        kind = ValueKind.MODEL_EXPRESSION
    else:
        kind = ValueKind.ENUM if type_.kind == sym.ENUM else ValueKind.CODE
    return BoundAttribute(name, is_prefix, escaped(member), kind, spell(type_))


def _view_component(context: GeneratorContext, type_: TypeSymbol) -> TagHelper | None:
    def is_marked(name: str) -> bool:
        return any(each.assembly.has_attribute(each.definition, name) for each in class_and_bases(type_))

    methods = [each for name in ("InvokeAsync", "Invoke") for each in hierarchy.members_with_inherited(type_, name)]
    method = methods[0] if len(methods) == 1 else None
    if not isinstance(method, MemberSymbol) or is_marked("NonViewComponent"):
        return None
    if not any(each.name.endswith("ViewComponent") for each in class_and_bases(type_)) and not is_marked(
        "ViewComponent"
    ):
        return None
    symbol = Symbol(context.compilation, type_)
    names = [each.text("Name") for each in attribute_values(symbol, "ViewComponent")]
    name = "".join(names[:1]).rpartition(".")[2] or type_.name.removesuffix("ViewComponent")
    return TagHelper(
        symbol.qualified_name,
        qualifier_of(type_),
        escaped(type_.name),
        (TargetRule(f"vc:{kebab_case(name)}"),),
        tuple([_bound_attribute(kebab_case(each.name), False, each.name, each.type) for each in method.parameters()]),
        any(names),
        method.name,
    )
