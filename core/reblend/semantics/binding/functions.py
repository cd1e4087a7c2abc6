# compiled
"""Signatures, constraints, attributes and bodies, of members and of local functions alike (C# standard 15.6, 22.3)."""

from __future__ import annotations

from typing import Final

from mypy_extensions import i32

from reblend.languages.csharp.generated import kinds as k
from reblend.semantics.binding import (
    calls,
    collections,
    creation,
    expressions,
    implied_calls,
    lambdas,
    reasons,
    statements,
    types,
    usings,
)
from reblend.semantics.binding.contexts import AliasSymbol
from reblend.semantics.binding.scopes import BLOCK, NESTED_FUNCTION
from reblend.semantics.binding.state import RECORD_ALL, RECORD_NOTHING, Binder, FunctionBody, value_of_type
from reblend.semantics.nodes import fields as f
from reblend.semantics.nodes.csharp_node import NOTHING, CSharpNode
from reblend.semantics.symbols import constants as sym
from reblend.semantics.symbols.hierarchy import base_of, may_have_unseen_members, supertypes
from reblend.semantics.symbols.model import (
    NO_TYPES,
    READ,
    UNKNOWN,
    InternalSymbol,
    MemberSymbol,
    TypeSymbol,
    VariableSymbol,
)

_NO_ATTRIBUTE: Final = 0
_MAYBE_ATTRIBUTE: Final = 1  # It derives from a missing class, whose name does not tell.
_ATTRIBUTE: Final = 2


def parameter_flags(node: CSharpNode) -> i32:
    """The flags of a parameter, from its modifiers and default value. `ref readonly` gives IN and READ_ONLY."""
    flags = node.modifiers() & (sym.BY_REFERENCE | sym.PARAMS | sym.EXTENSION | sym.READ_ONLY)
    if flags & sym.READ_ONLY:
        flags = flags & ~sym.REF | sym.IN
    return flags | (
        sym.OPTIONAL
        if node.has(f.DEFAULT) or (node.has(f.ATTRIBUTE_LISTS) and has_attribute_named(node, "Optional"))
        else 0
    )


def attributes_named(node: CSharpNode, name: str) -> list[CSharpNode]:
    """A node's attributes with a name, judged by spelling alone, so that nothing has to be bound."""
    found = []
    for attributes in node.items(f.ATTRIBUTE_LISTS):
        for attribute in attributes.items(f.ATTRIBUTES):
            if types.last_name(attribute.child(f.NAME)).name().removesuffix("Attribute") == name:
                found.append(attribute)
    return found


def has_attribute_named(node: CSharpNode, name: str) -> bool:
    return bool(attributes_named(node, name))


def new_type_parameters(node: CSharpNode, owner: InternalSymbol, clauses: list[CSharpNode]) -> list[TypeSymbol]:
    """Makes a declaration's type parameters. Constraints that are keywords become flags, and types are bound later."""
    parameters: list[TypeSymbol] = []
    inherits = owner.flags & (sym.OVERRIDE | sym.EXPLICIT_IMPLEMENTATION) != 0
    for declaration in node.type_parameters():
        parameter = TypeSymbol(sym.TYPE_PARAMETER, declaration.name(), owner, owner.assembly)
        parameter.declarations = owner.declarations
        parameter.ordinal = len(parameters)
        variance = declaration.kind_of(f.VARIANCE_KEYWORD)
        flags = sym.OUT if variance == k.OUT_KEYWORD else sym.IN if variance == k.IN_KEYWORD else 0
        constraints = constraints_of(clauses, parameter.name)
        for constraint in constraints:
            flags |= _constraint_flag(constraint)
        parameter.flags = flags | (sym.INHERITS_CONSTRAINTS if inherits and not constraints else 0)
        parameters.append(parameter)
    return parameters or NO_TYPES


def constraints_of(clauses: list[CSharpNode], name: str) -> list[CSharpNode]:
    """The constraints that `where` clauses give the type parameter of this name."""
    return [each for clause in clauses if clause.child(f.NAME).name() == name for each in clause.items(f.CONSTRAINTS)]


def _constraint_flag(constraint: CSharpNode) -> i32:
    kind = constraint.kind
    if kind == k.STRUCT_CONSTRAINT or constraint.child(f.TYPE).name() == "unmanaged":
        return sym.NEEDS_STRUCT
    if kind == k.ALLOWS_CONSTRAINT_CLAUSE:  # `allows ref struct`
        return sym.REF
    return sym.NEEDS_CLASS if kind == k.CLASS_CONSTRAINT else sym.NEEDS_NEW if kind == k.CONSTRUCTOR_CONSTRAINT else 0


def bind_constraints(b: Binder, constraints: list[CSharpNode]) -> list[TypeSymbol]:
    """Binds the constraints that are types, and returns those. `unmanaged` and `notnull` only look like types."""
    found = [types.bind_type(b, each.child(f.TYPE)) for each in constraints if each.kind == k.TYPE_CONSTRAINT]
    return [each for each in found if each.kind != sym.MISSING or each.name not in ("unmanaged", "notnull")]


def bind_constraint_clauses(b: Binder, node: CSharpNode) -> None:
    for clause in node.items(f.CONSTRAINT_CLAUSES):
        types.bind_type(b, clause.child(f.NAME))
        bind_constraints(b, clause.items(f.CONSTRAINTS))
    for parameter in node.type_parameters():
        bind_attributes(b, parameter)


def add_type_parameters(b: Binder, node: CSharpNode, member: MemberSymbol) -> None:
    """Brings a method's type parameters into scope, under the names that this declaration of it gives them."""
    if member.type_arguments:
        for index, declaration in enumerate(node.type_parameters()[: len(member.type_arguments)]):
            b.add_to_scope(declaration.name(), member.type_arguments[index], declaration)


def add_parameters(b: Binder, nodes: list[CSharpNode], member: MemberSymbol) -> None:
    parameters = member.parameters()
    for index in range(min(len(nodes), len(parameters))):
        b.add_to_scope(nodes[index].name(), parameters[index], nodes[index])


def declared_type_syntax(node: CSharpNode) -> CSharpNode:
    """The syntax of a member's type or return type."""
    if node.has(f.DECLARATION):
        return node.child(f.DECLARATION).child(f.TYPE)
    return node.child(f.RETURN_TYPE if node.has(f.RETURN_TYPE) else f.TYPE)


def read_signature(b: Binder, node: CSharpNode, member: MemberSymbol) -> None:
    """Binds a member's parameters and result, and sets its signature. `b` must record nothing, and have a new scope."""
    b.is_in_signature = True
    add_type_parameters(b, node, member)
    parameters: list[VariableSymbol] = []
    for declaration in node.parameters():
        name = declaration.name()
        is_variable = declaration.kind_of(f.IDENTIFIER) == k.ARG_LIST_KEYWORD
        type_ = (
            b.core.well_known_type(sym.ARGUMENT_HANDLE)
            if is_variable
            else types.bind_type(b, declaration.child(f.TYPE))
        )
        parameter = VariableSymbol(sym.PARAMETER, name, member, type_)
        parameter.flags = parameter_flags(declaration)
        parameter.declarations = member.declarations
        parameter.ordinal = len(parameters)
        parameters.append(parameter)
    result = declared_type_syntax(node)
    member.set_signature(types.bind_type(b, result) if result.kind else b.special(sym.VOID), parameters)
    b.is_in_signature = False


def declare_local_function(b: Binder, node: CSharpNode) -> None:
    """Makes a local function's symbol, with its signature, and adds it to the scope. Its body is bound later."""
    function = MemberSymbol(sym.METHOD, node.name(), b.context.type or UNKNOWN)
    function.container = b.owner
    function.assembly = b.context.assembly
    function.flags = node.modifiers() & (sym.STATIC | sym.ASYNC) | sym.LOCAL_FUNCTION
    b.declare_at(function, node)
    clauses = node.items(f.CONSTRAINT_CLAUSES)
    function.type_arguments = new_type_parameters(node, function, clauses)
    b.add_to_scope(function.name, function, node)
    b.scope.add(f"{node.position}", function)  # Its own statement finds it by this, even if another has its name.
    recording, outer = b.recording, b.push_scope()
    b.recording = RECORD_NOTHING
    for parameter in function.type_arguments:
        parameter.state = READ
    read_signature(b, node, function)
    for parameter in function.type_arguments:
        parameter.declared_interfaces = bind_constraints(b, constraints_of(clauses, parameter.name))
    b.recording, b.scope = recording, outer
    for index, declaration in enumerate(node.type_parameters()):
        b.declare_at(function.type_arguments[index], declaration)
    for index, declaration in enumerate(node.parameters()[: len(function.parameters())]):
        b.declare_at(function.parameters()[index], declaration)


def bind_parameter(b: Binder, node: CSharpNode) -> TypeSymbol:
    """Binds a parameter's attributes, type and default value, and returns its type. It declares nothing."""
    bind_attributes(b, node)
    type_ = types.bind_type(b, node.child(f.TYPE))
    if node.has(f.DEFAULT):
        expressions.convert(b, node.child(f.DEFAULT).child(f.VALUE), type_)
    if b.recording == RECORD_ALL and node.modifiers() & sym.PARAMS:  # The declaration already needs a way to make it.
        implied_calls.record_collection(b, node, type_, [value_of_type(collections.element_of(b, type_) or UNKNOWN)])
    return type_


def bind_function(b: Binder, node: CSharpNode, member: MemberSymbol) -> None:
    """Binds the attributes, signature and bodies of a member or local function, though not an initial value.

    It serves all that has a signature: a method, constructor, operator, property, event or delegate.
    """
    outer, owner = b.push_scope(NESTED_FUNCTION if member.flags & sym.LOCAL_FUNCTION else BLOCK), b.owner
    b.owner = member
    add_type_parameters(b, node, member)
    parameters = node.parameters()
    add_parameters(b, parameters, member)
    bind_attributes(b, node)
    types.bind_type(b, declared_type_syntax(node))
    types.bind_type(b, node.child(f.EXPLICIT_INTERFACE_SPECIFIER).child(f.NAME))
    for parameter in parameters:
        bind_parameter(b, parameter)
    bind_constraint_clauses(b, node)
    if node.kind == k.CONSTRUCTOR_DECLARATION and node.has(f.INITIALIZER):
        initializer = node.child(f.INITIALIZER)
        is_base = initializer.kind == k.BASE_CONSTRUCTOR_INITIALIZER
        arguments = calls.bind_arguments(b, initializer.child(f.ARGUMENT_LIST))
        creation.construct(
            b, initializer, (base_of(member.owner) or UNKNOWN) if is_base else member.owner, arguments, None
        )
    elif node.kind == k.CONSTRUCTOR_DECLARATION and not member.flags & sym.STATIC:
        implied_calls.record_base_constructor(b, node, member.owner)
    _bind_body(b, node, member.type(), member.flags & sym.ASYNC != 0 or node.modifiers() & sym.ASYNC != 0)
    for accessor in node.child(f.ACCESSOR_LIST).items(f.ACCESSORS):
        scope, is_getter = b.push_scope(), accessor.kind == k.GET_ACCESSOR_DECLARATION
        if not is_getter:
            value = VariableSymbol(sym.PARAMETER, "value", member, member.type())
            value.flags = sym.SYNTHESIZED
            b.add_to_scope(value.name, value, NOTHING)
        bind_attributes(b, accessor)
        _bind_body(b, accessor, member.type() if is_getter else b.special(sym.VOID), False)
        b.scope = scope
    b.scope, b.owner = outer, owner


def _bind_body(b: Binder, node: CSharpNode, result: TypeSymbol, is_async: bool) -> None:
    outer = b.function
    b.function = FunctionBody(lambdas.returned_type(b, is_async, result))
    b.function.yielded = result.type_arguments[0] if result.type_arguments else b.special(sym.OBJECT)
    if is_async:
        implied_calls.record_async_builder(b, node, result)
    if node.has(f.BODY):
        statements.bind(b, node.child(f.BODY))
    if node.has(f.EXPRESSION_BODY):
        scope = b.push_scope()
        statements.bind_return(b, expressions.bind(b, node.child(f.EXPRESSION_BODY).child(f.EXPRESSION)))
        b.scope = scope
    b.function = outer


def bind_attributes(b: Binder, node: CSharpNode) -> None:
    if node.has(f.ATTRIBUTE_LISTS):
        for attributes in node.items(f.ATTRIBUTE_LISTS):
            for attribute in attributes.items(f.ATTRIBUTES):
                _bind_attribute(b, attribute)


def _attribute_class(found: list[InternalSymbol]) -> i32:
    """How sure it is that look-up found an attribute class: one of the three answers above."""
    symbol = found[0] if len(found) == 1 else UNKNOWN
    type_ = usings.target_of(symbol) if isinstance(symbol, AliasSymbol) else symbol
    if not isinstance(type_, TypeSymbol) or type_.kind != sym.CLASS:
        return _NO_ATTRIBUTE
    for each in supertypes(type_):
        if each.kind != sym.INTERFACE and each.name.endswith("Attribute"):
            if each.kind == sym.MISSING or each is type_.assembly.core.well_known_type("System.Attribute"):
                return _ATTRIBUTE
    if not may_have_unseen_members(type_):
        return _NO_ATTRIBUTE
    return _ATTRIBUTE if type_.name.endswith("Attribute") else _MAYBE_ATTRIBUTE


def _bind_attribute_name(b: Binder, node: CSharpNode) -> InternalSymbol:
    """`[X]` means the class `X` or `XAttribute`, whichever is an attribute (C# standard 22.3)."""
    left, name = types.qualifier(b, node), types.last_name(node)
    arity = len(name.child(f.TYPE_ARGUMENT_LIST).items(f.ARGUMENTS))
    as_written = types.lookup_in(b, left, name.name(), arity)
    certainty = _ATTRIBUTE if name.token_text(f.IDENTIFIER).startswith("@") else _attribute_class(as_written)
    symbol = types.simple_name(b, left, name, "" if certainty == _ATTRIBUTE else "Attribute")
    if certainty == _MAYBE_ATTRIBUTE and symbol.kind == sym.MISSING:  # Either of the two may be the attribute.
        b.record_unbound(name.name_start(), reasons.AMBIGUOUS, None, as_written)
    return symbol


def _bind_attribute(b: Binder, node: CSharpNode) -> None:
    """Binds an attribute. Its name is recorded as the constructor, or as the class if no constructor can be chosen."""
    symbol, name = _bind_attribute_name(b, node.child(f.NAME)), types.last_name(node.child(f.NAME))
    type_ = symbol if isinstance(symbol, TypeSymbol) else UNKNOWN
    b.record_type(node, type_)
    arguments = []
    for argument in node.child(f.ARGUMENT_LIST).items(f.ARGUMENTS):
        if argument.has(f.NAME_EQUALS):
            target = creation.member_type(b, type_, argument.child(f.NAME_EQUALS).child(f.NAME))
            expressions.convert(b, argument.child(f.EXPRESSION), target)
        else:
            arguments.append(calls.bind_argument(b, argument))
    constructor = creation.construct(b, node, type_, arguments, type_)
    if constructor is not None:
        b.record_name(name.name_start(), constructor)
