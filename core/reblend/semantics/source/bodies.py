# compiled
"""Binds one declaration: its attributes, signature and bodies, but not the declarations nested in it."""

from __future__ import annotations

from mypy_extensions import i32

from reblend.green.elements import Green
from reblend.languages.csharp.generated import kinds as k
from reblend.semantics.binding import (
    calls,
    creation,
    expressions,
    functions,
    implied_calls,
    statements,
    types,
    usings,
    variables,
)
from reblend.semantics.binding.scopes import ScopeLog
from reblend.semantics.binding.state import RECORD_ALL, Binder, BoundDeclaration, FunctionBody
from reblend.semantics.nodes import fields as f
from reblend.semantics.nodes.csharp_node import NOTHING, CSharpNode
from reblend.semantics.nodes.declaration_tree import NAMESPACES, DeclarationNode
from reblend.semantics.source.assembly import SourceAssembly
from reblend.semantics.source.declarations import dotted_names
from reblend.semantics.symbols import constants as sym
from reblend.semantics.symbols.hierarchy import invoke_of, underlying_of
from reblend.semantics.symbols.model import UNKNOWN, InternalSymbol, MemberSymbol, TypeSymbol


def cached_binding(source: SourceAssembly, declaration: DeclarationNode, green: Green) -> BoundDeclaration:
    """The full binding of this version of a declaration. It is bound again only if its green node has changed."""
    bound = source.bindings.get(declaration)
    if bound is None or bound.green is not green:
        bound = source.bindings[declaration] = bind_declaration(source, declaration, green, RECORD_ALL)
    return bound


def bind_declaration(
    source: SourceAssembly, declaration: DeclarationNode, green: Green, recording: i32, log: ScopeLog | None = None
) -> BoundDeclaration:
    """Binds `green`, the declaration's current syntax. `recording` says how much of the result to keep."""
    node, parent, declared = CSharpNode(green, 0), declaration.parent, source.declared_by(declaration)
    owner = declared[0] if declared else source.global_namespace
    is_member = parent is not None and not NAMESPACES.has(declaration.kind) and not isinstance(owner, TypeSymbol)
    context = source.member_context(parent or declaration) if is_member else source.context_inside(declaration)
    b = Binder(context, owner, BoundDeclaration(green), recording)
    b.declarations = [declaration]
    if log is not None:
        b.scope_log, log.context = log, context
    if isinstance(owner, TypeSymbol):
        _bind_type_header(b, source, declaration, node, owner)
    elif isinstance(owner, MemberSymbol):
        _bind_member(b, node, owner, declared)
    elif is_member:  # One that declares nothing, such as an incomplete member or a misplaced statement.
        functions.bind_attributes(b, node)
        types.bind_type(b, functions.declared_type_syntax(node))
        statements.bind_all(b, node.items(f.STATEMENT))
    else:
        _bind_namespace(b, source, declaration, node)
    return b.bound


def _bind_namespace(b: Binder, source: SourceAssembly, declaration: DeclarationNode, node: CSharpNode) -> None:
    """Binds a file or a namespace: its name, using directives, attributes and top-level statements."""
    context = b.context
    namespace: InternalSymbol | None = context.namespace
    for name in reversed(dotted_names(node.child(f.NAME))):
        if namespace is not None:
            b.record_name(name.name_start(), namespace)
            namespace = namespace.container
    b.context = context.usings[0].context  # Using directives do not see each other.
    for directive in node.items(f.USINGS):
        types.bind_name(b, directive.child(f.NAMESPACE_OR_TYPE))
        name = directive.child(f.ALIAS).child(f.NAME)
        if name.kind and (alias := usings.alias_named(context, name.name())) is not None:
            b.record_name(name.name_start(), alias)
    b.context = context
    functions.bind_attributes(b, node)
    body = [each.child(f.STATEMENT) for each in top_level_statements(declaration, node)]
    if body:
        main = source.entry_point(declaration)
        b.context, b.owner, b.function = source.member_context(declaration), main, FunctionBody(b.special(sym.INT))
        b.add_to_scope("args", main.parameters()[0], NOTHING)
        statements.bind_all(b, body)


def top_level_statements(declaration: DeclarationNode, node: CSharpNode) -> list[CSharpNode]:
    return (
        [each for each in node.items(f.MEMBERS) if each.kind == k.GLOBAL_STATEMENT]
        if declaration.parent is None
        else []
    )


def _bind_type_header(
    b: Binder, source: SourceAssembly, declaration: DeclarationNode, node: CSharpNode, type_: TypeSymbol
) -> None:
    invoke, primary = invoke_of(type_), type_.primary_constructor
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
    header = b.context = source.header_context(declaration, type_)
    functions.bind_constraint_clauses(b, node)
    for entry in node.child(f.BASE_LIST).items(f.TYPES):
        b.context = header
        base = types.bind_type(b, entry.child(f.TYPE))
        b.context = inside
        if entry.has(f.ARGUMENT_LIST):
            creation.construct(b, entry, base, calls.bind_arguments(b, entry.child(f.ARGUMENT_LIST)), None)
    implied_calls.record_synthesized_calls(b, node, type_)


def _bind_member(b: Binder, node: CSharpNode, member: MemberSymbol, declared: list[InternalSymbol]) -> None:
    b.is_static = member.flags & sym.STATIC != 0
    if node.kind == k.ENUM_MEMBER_DECLARATION:
        functions.bind_attributes(b, node)
        _bind_initializer(b, node.child(f.EQUALS_VALUE), member, underlying_of(member.owner))
    elif node.has(f.DECLARATION):
        functions.bind_attributes(b, node)
        var_keyword_node = types.var_keyword(b, functions.declared_type_syntax(node))
        type_ = types.bind_type(b, functions.declared_type_syntax(node)) if var_keyword_node is None else member.type()
        if var_keyword_node is not None:
            types.record_var(b, var_keyword_node, type_)
        for index, declarator in enumerate(node.child(f.DECLARATION).items(f.VARIABLES)):
            b.owner = declared[index]
            variables.bind_buffer_sizes(b, declarator)
            _bind_initializer(b, declarator.child(f.INITIALIZER), member, type_)
    else:
        functions.bind_function(b, node, member)
        if member.kind == sym.PROPERTY:
            _bind_initializer(b, node.child(f.INITIALIZER), member, member.type())


def _bind_initializer(b: Binder, clause: CSharpNode, member: MemberSymbol, type_: TypeSymbol) -> None:
    """Binds an initial value. In one, a primary constructor's parameters hide the members with their names."""
    if clause.kind:
        outer, primary = b.push_scope(), member.owner.primary_constructor
        if primary is not None and not member.flags & sym.STATIC:
            for parameter in primary.parameters():
                b.add_to_scope(parameter.name, parameter, NOTHING)
        b.function = FunctionBody(UNKNOWN)
        expressions.convert(b, clause.child(f.VALUE), type_)
        b.scope = outer
