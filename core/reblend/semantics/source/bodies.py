# compiled
"""Binds one part of a file: all of its node but the parts inside it."""

from __future__ import annotations

from mypy_extensions import i32

from reblend.green.elements import Green
from reblend.languages.csharp.generated import kinds as k
from reblend.semantics.binding import calls, creation, expressions, functions, statements, types, usings, variables
from reblend.semantics.binding.state import ALL_KEPT, Binder, Bound, Function
from reblend.semantics.nodes import fields as f
from reblend.semantics.nodes.cursor import Node
from reblend.semantics.nodes.parts import NAMESPACES, Part
from reblend.semantics.source.assembly import Source
from reblend.semantics.source.declarations import dotted_names
from reblend.semantics.symbols import tags as g
from reblend.semantics.symbols.hierarchy import invoke_of, underlying_of
from reblend.semantics.symbols.model import UNKNOWN, Member, Symbol, Type


def bound_part(source: Source, part: Part, green: Green) -> Bound:
    """Everything about this version of a part. It is bound again only if its green node is another."""
    bound = source.bound.get(part)
    if bound is None or bound.green is not green:
        bound = source.bound[part] = bind_part(source, part, green, ALL_KEPT)
    return bound


def bind_part(source: Source, part: Part, green: Green, kept: i32) -> Bound:
    node, parent, declared = Node(green, 0), part.parent, source.declared_by(part)
    owner = declared[0] if declared else source.view
    is_member = parent is not None and not NAMESPACES.has(part.kind) and not isinstance(owner, Type)
    context = source.member_context(parent or part) if is_member else source.context_inside(part)
    b = Binder(context, owner, Bound(green), kept)
    b.parts = [part]
    if isinstance(owner, Type):
        _bind_type_header(b, source, part, node, owner)
    elif isinstance(owner, Member):
        _bind_member(b, node, owner, declared)
    elif is_member:
        functions.bind_attributes(b, node)
        types.bind_type(b, functions.result_of(node))
        statements.bind_all(b, node.items(f.STATEMENT))
    else:
        _bind_namespace(b, source, part, node)
    return b.bound


def _bind_namespace(b: Binder, source: Source, part: Part, node: Node) -> None:
    context = b.context
    namespace: Symbol | None = context.namespace
    for name in reversed(dotted_names(node.child(f.NAME))):
        if namespace is not None:
            b.note(name.name_start(), namespace)
            namespace = namespace.container
    b.context = context.usings[0].bare
    for directive in node.items(f.USINGS):
        types.bind_name(b, directive.child(f.NAMESPACE_OR_TYPE))
        name = directive.child(f.ALIAS).child(f.NAME)
        if name.kind and (alias := usings.alias_named(context, name.name())) is not None:
            b.note(name.name_start(), alias)
    b.context = context
    functions.bind_attributes(b, node)
    body = [each.child(f.STATEMENT) for each in top_level_statements(part, node)]
    if body:
        main = source.entry_point(part)
        b.context, b.owner, b.function = source.member_context(part), main, Function(b.special(g.INT))
        b.scope.add("args", main.parameters()[0])
        statements.bind_all(b, body)


def top_level_statements(part: Part, node: Node) -> list[Node]:
    return [each for each in node.items(f.MEMBERS) if each.kind == k.GLOBAL_STATEMENT] if part.parent is None else []


def _bind_type_header(b: Binder, source: Source, part: Part, node: Node, type_: Type) -> None:
    invoke, primary = invoke_of(type_), type_.primary
    if invoke is not None:
        functions.bind_function(b, node, invoke)
        return
    functions.bind_attributes(b, node)
    parameters = node.parameters()
    for parameter in parameters:
        functions.bind_parameter(b, parameter)
    if primary is not None:
        functions.add_parameters(b, parameters, primary)
    inside = b.context
    header = b.context = source.header_context(part, type_)
    functions.bind_constraint_clauses(b, node)
    for entry in node.child(f.BASE_LIST).items(f.TYPES):
        b.context = header
        base = types.bind_type(b, entry.child(f.TYPE))
        b.context = inside
        if entry.has(f.ARGUMENT_LIST):
            creation.construct(b, entry, base, calls.bind_arguments(b, entry.child(f.ARGUMENT_LIST)), None)


def _bind_member(b: Binder, node: Node, member: Member, declared: list[Symbol]) -> None:
    b.is_static = member.flags & g.STATIC != 0
    if node.kind == k.ENUM_MEMBER_DECLARATION:
        functions.bind_attributes(b, node)
        _bind_initializer(b, node.child(f.EQUALS_VALUE), member, underlying_of(member.owner))
    elif node.has(f.DECLARATION):
        functions.bind_attributes(b, node)
        word = types.var_in(b, functions.result_of(node))
        type_ = types.bind_type(b, functions.result_of(node)) if word is None else member.type()
        if word is not None:
            types.note_var(b, word, type_)
        for index, declarator in enumerate(node.child(f.DECLARATION).items(f.VARIABLES)):
            b.owner = declared[index]
            variables.sizes(b, declarator)
            _bind_initializer(b, declarator.child(f.INITIALIZER), member, type_)
    else:
        functions.bind_function(b, node, member)
        if member.tag == g.PROPERTY:
            _bind_initializer(b, node.child(f.INITIALIZER), member, member.type())


def _bind_initializer(b: Binder, clause: Node, member: Member, type_: Type) -> None:
    """Here a primary constructor's parameters come before the members of their names."""
    if clause.kind:
        outer, primary = b.enter(), member.owner.primary
        if primary is not None and not member.flags & g.STATIC:
            for parameter in primary.parameters():
                b.scope.add(parameter.name, parameter)
        b.function = Function(UNKNOWN)
        expressions.convert(b, clause.child(f.VALUE), type_)
        b.scope = outer
