# compiled
"""Makes the symbols of type and member declarations, from their syntax alone, and merges partial types."""

from __future__ import annotations

from typing import Final, final

from mypy_extensions import i32

from reblend.green.elements import Token
from reblend.green.schema import KindTable
from reblend.languages.csharp.generated import kinds as k
from reblend.languages.csharp.values import token_value
from reblend.semantics.binding.functions import attributes_named, new_type_parameters
from reblend.semantics.binding.operators import METHOD_NAMES
from reblend.semantics.nodes import fields as f
from reblend.semantics.nodes.csharp_node import CSharpNode, field_of
from reblend.semantics.nodes.declaration_tree import NAMESPACES, DeclarationNode
from reblend.semantics.symbols import constants as sym
from reblend.semantics.symbols.model import (
    NO_TYPES,
    Assembly,
    InternalSymbol,
    MemberSymbol,
    NamespaceSymbol,
    TypeSymbol,
)

TYPE_SYMBOL_KINDS: Final = KindTable(
    {
        k.CLASS_DECLARATION: sym.CLASS,
        k.RECORD_DECLARATION: sym.CLASS,
        k.EXTENSION_BLOCK_DECLARATION: sym.CLASS,
        k.STRUCT_DECLARATION: sym.STRUCT,
        k.RECORD_STRUCT_DECLARATION: sym.STRUCT,
        k.UNION_DECLARATION: sym.STRUCT,
        k.INTERFACE_DECLARATION: sym.INTERFACE,
        k.ENUM_DECLARATION: sym.ENUM,
        k.DELEGATE_DECLARATION: sym.DELEGATE,
    }
)
MEMBER_SYMBOL_KINDS: Final = KindTable(
    {
        k.FIELD_DECLARATION: sym.FIELD,
        k.ENUM_MEMBER_DECLARATION: sym.FIELD,
        k.PROPERTY_DECLARATION: sym.PROPERTY,
        k.EVENT_DECLARATION: sym.EVENT,
        k.EVENT_FIELD_DECLARATION: sym.EVENT,
        k.INDEXER_DECLARATION: sym.INDEXER,
        k.METHOD_DECLARATION: sym.METHOD,
        k.CONSTRUCTOR_DECLARATION: sym.CONSTRUCTOR,
        k.OPERATOR_DECLARATION: sym.OPERATOR,
        k.CONVERSION_OPERATOR_DECLARATION: sym.OPERATOR,
        k.DESTRUCTOR_DECLARATION: sym.DESTRUCTOR,
    }
)


@final
class MemberTable:
    """The members and nested types of all a type's declarations, by the name that look-up finds them under."""

    def __init__(self) -> None:
        self.members: dict[str, list[MemberSymbol]] = {}
        self.nested: dict[str, list[TypeSymbol]] = {}


def _access(flags: i32, default: i32) -> i32:
    if flags & sym.PUBLIC_MODIFIER:
        return sym.PUBLIC
    if flags & sym.PROTECTED_MODIFIER:
        if flags & sym.INTERNAL_MODIFIER:
            return sym.PROTECTED_INTERNAL
        return sym.PRIVATE_PROTECTED if flags & sym.PRIVATE_MODIFIER else sym.PROTECTED
    return sym.INTERNAL if flags & sym.INTERNAL_MODIFIER else sym.PRIVATE if flags & sym.PRIVATE_MODIFIER else default


def _default_access(container: InternalSymbol) -> i32:
    if container.kind == sym.NAMESPACE:
        return sym.INTERNAL
    return sym.PUBLIC if container.kind == sym.INTERFACE or container.kind == sym.ENUM else sym.PRIVATE


def dotted_names(name: CSharpNode) -> list[CSharpNode]:
    """The simple names in `A.B.C`, from left to right."""
    names = []
    while name.kind == k.QUALIFIED_NAME:
        names.append(name.child(f.RIGHT))
        name = name.child(f.LEFT)
    names.append(name.child(f.NAME) if name.kind == k.ALIAS_QUALIFIED_NAME else name)
    return names[::-1]


def string_argument(attribute: CSharpNode) -> str:
    """The first string literal among an attribute's arguments, or an empty string."""
    for argument in attribute.child(f.ARGUMENT_LIST).items(f.ARGUMENTS):
        token = field_of(argument.child(f.EXPRESSION).green, f.TOKEN)
        if isinstance(token, Token) and isinstance(text := token_value(token), str):
            return text
    return ""


def declare_type(
    declaration: DeclarationNode, container: InternalSymbol, assembly: Assembly, table: dict[str, list[TypeSymbol]]
) -> TypeSymbol:
    """The type that a declaration declares: a new one, which is added to `table`, or one there that it is a part of."""
    node = declaration.node()
    name, kind, flags = node.name(), TYPE_SYMBOL_KINDS.get(declaration.kind), node.modifiers()
    parameters = node.type_parameters()
    clauses = node.items(f.CONSTRAINT_CLAUSES)
    namesakes = table.setdefault(name or sym.NAMELESS, [])
    type_: TypeSymbol | None = None
    for each in namesakes if name and kind != sym.ENUM and kind != sym.DELEGATE else NO_TYPES:
        is_same_file = each.declarations[0].root is declaration.root
        if (
            each.kind == kind
            and each.arity == len(parameters)
            and (is_same_file or not (flags | each.flags) & sym.FILE_LOCAL)
        ):
            type_ = each
    if type_ is None:
        type_ = TypeSymbol(kind, name, container, assembly)
        type_.declarations = []
        type_.arity = len(parameters)
        inherited = container.type_arguments if isinstance(container, TypeSymbol) else NO_TYPES
        type_.set_type_arguments(inherited + new_type_parameters(node, type_, clauses))
        if isinstance(container, NamespaceSymbol) and container.full_name.startswith("System"):
            type_.special = sym.SPECIALS.get(
                f"{container.full_name}.{name}" + (f"`{type_.arity}" if parameters else ""), 0
            )
        namesakes.append(type_)
    else:
        for index, parameter in enumerate(new_type_parameters(node, type_, clauses)):
            type_.own_type_arguments()[index].flags |= parameter.flags
    type_.declarations.append(declaration)
    type_.flags |= flags | (sym.SEALED if kind != sym.CLASS and kind != sym.INTERFACE else 0)
    if declaration.kind == k.RECORD_DECLARATION or declaration.kind == k.RECORD_STRUCT_DECLARATION:
        type_.flags |= sym.RECORD
    elif declaration.kind == k.EXTENSION_BLOCK_DECLARATION:
        type_.flags |= sym.EXTENSION_BLOCK | sym.PUBLIC_MODIFIER
    type_.access = sym.INTERNAL if type_.flags & sym.FILE_LOCAL else _access(type_.flags, _default_access(container))
    if (
        node.has(f.PARAMETER_LIST)
        and type_.primary_constructor is None
        and kind != sym.DELEGATE
        and declaration.kind != k.UNION_DECLARATION
    ):
        primary = type_.primary_constructor = MemberSymbol(sym.CONSTRUCTOR, sym.CONSTRUCTOR_NAME, type_)
        primary.declarations = [declaration]
    return type_


def declare_members(owner: TypeSymbol, declared: dict[DeclarationNode, list[InternalSymbol]]) -> MemberTable:
    """Makes a type's members and nested types, and enters them in `declared` under their declarations."""
    table = MemberTable()
    primary = owner.primary_constructor
    if primary is not None and not owner.flags & sym.EXTENSION_BLOCK:
        table.members[sym.CONSTRUCTOR_NAME] = [primary]
    for outer in owner.declarations:
        is_type = outer.parent is not None and not NAMESPACES.has(outer.kind)
        for declaration in outer.children():
            if MEMBER_SYMBOL_KINDS.get(declaration.kind):
                declared[declaration] = _members_of(declaration, owner, table)
            elif TYPE_SYMBOL_KINDS.get(declaration.kind) and is_type:
                declared[declaration] = [declare_type(declaration, owner, owner.assembly, table.nested)]
    return table


def _members_of(declaration: DeclarationNode, owner: TypeSymbol, table: MemberTable) -> list[InternalSymbol]:
    node, kind = declaration.node(), MEMBER_SYMBOL_KINDS.get(declaration.kind)
    flags = node.modifiers() | (sym.CONST | sym.STATIC if declaration.kind == k.ENUM_MEMBER_DECLARATION else 0)
    if node.has(f.EXPLICIT_INTERFACE_SPECIFIER):
        flags |= sym.EXPLICIT_IMPLEMENTATION
    elif (
        owner.kind == sym.INTERFACE
        and kind != sym.FIELD
        and not flags & (sym.STATIC | sym.SEALED | sym.PRIVATE_MODIFIER)
    ):
        flags |= sym.VIRTUAL if _has_body(node) else sym.ABSTRACT
    if kind == sym.METHOD and flags & sym.STATIC:
        for parameter in node.parameters()[:1]:
            flags |= parameter.modifiers() & sym.EXTENSION
    if node.has(f.DECLARATION):
        names = [each.name() for each in node.child(f.DECLARATION).items(f.VARIABLES)]
    else:
        names = [_special_name(node, kind, flags) if _has_special_name(kind) else node.name()]
    members: list[InternalSymbol] = []
    declarations = [declaration]
    for name in names:
        member = MemberSymbol(kind, name, owner)
        member.flags = flags
        member.access = _access(
            flags,
            sym.PRIVATE
            if flags & sym.EXPLICIT_IMPLEMENTATION
            else sym.PROTECTED
            if kind == sym.DESTRUCTOR
            else _default_access(owner),
        )
        member.declarations = declarations
        member.ordinal = len(members)
        if node.has(f.TYPE_PARAMETER_LIST):
            member.type_arguments = new_type_parameters(node, member, node.items(f.CONSTRAINT_CLAUSES))
        table.members.setdefault(table_key(member), []).append(member)
        members.append(member)
    return members


def table_key(member: MemberSymbol) -> str:
    """The name that a member is found under. An explicit implementation's has a dot in front, which hides it."""
    name = sym.INDEXER_NAME if member.kind == sym.INDEXER else member.name or sym.NAMELESS
    return "." + name if member.flags & sym.EXPLICIT_IMPLEMENTATION else name


def _has_body(node: CSharpNode) -> bool:
    for each in [node, *node.child(f.ACCESSOR_LIST).items(f.ACCESSORS)]:
        if each.has(f.BODY) or each.has(f.EXPRESSION_BODY):
            return True
    return False


def _has_special_name(kind: i32) -> bool:
    return kind in (sym.INDEXER, sym.CONSTRUCTOR, sym.OPERATOR, sym.DESTRUCTOR)


def _special_name(node: CSharpNode, kind: i32, flags: i32) -> str:
    if kind == sym.CONSTRUCTOR:
        return ".cctor" if flags & sym.STATIC else sym.CONSTRUCTOR_NAME
    if kind == sym.INDEXER:
        renamed = [string_argument(each) for each in attributes_named(node, "IndexerName")]
        return renamed[0] if renamed and renamed[0] else "Item"
    return "Finalize" if kind == sym.DESTRUCTOR else operator_name(node, len(node.parameters()))


def operator_name(node: CSharpNode, count: int) -> str:
    """The metadata name, such as "op_Addition", of an operator's declaration or cref with `count` parameters."""
    if node.has(f.IMPLICIT_OR_EXPLICIT_KEYWORD):
        name = "op_" + node.token_text(f.IMPLICIT_OR_EXPLICIT_KEYWORD).capitalize()
    else:
        name = METHOD_NAMES.get(f"{node.token_text(f.OPERATOR_TOKEN)}{count}", "op_")
    return "op_Checked" + name[3:] if node.has(f.CHECKED_KEYWORD) else name
