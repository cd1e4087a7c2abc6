# compiled
"""Makes the symbols that parts declare, from their syntax alone."""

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
from reblend.semantics.nodes.cursor import Node, field_of
from reblend.semantics.nodes.parts import NAMESPACES, Part
from reblend.semantics.symbols import tags as g
from reblend.semantics.symbols.model import NO_TYPES, Assembly, Member, Namespace, Symbol, Type

TYPE_TAGS: Final = KindTable(
    {
        k.CLASS_DECLARATION: g.CLASS,
        k.RECORD_DECLARATION: g.CLASS,
        k.EXTENSION_BLOCK_DECLARATION: g.CLASS,
        k.STRUCT_DECLARATION: g.STRUCT,
        k.RECORD_STRUCT_DECLARATION: g.STRUCT,
        k.UNION_DECLARATION: g.STRUCT,
        k.INTERFACE_DECLARATION: g.INTERFACE,
        k.ENUM_DECLARATION: g.ENUM,
        k.DELEGATE_DECLARATION: g.DELEGATE,
    }
)
MEMBER_TAGS: Final = KindTable(
    {
        k.FIELD_DECLARATION: g.FIELD,
        k.ENUM_MEMBER_DECLARATION: g.FIELD,
        k.PROPERTY_DECLARATION: g.PROPERTY,
        k.EVENT_DECLARATION: g.EVENT,
        k.EVENT_FIELD_DECLARATION: g.EVENT,
        k.INDEXER_DECLARATION: g.INDEXER,
        k.METHOD_DECLARATION: g.METHOD,
        k.CONSTRUCTOR_DECLARATION: g.CONSTRUCTOR,
        k.OPERATOR_DECLARATION: g.OPERATOR,
        k.CONVERSION_OPERATOR_DECLARATION: g.OPERATOR,
        k.DESTRUCTOR_DECLARATION: g.DESTRUCTOR,
    }
)


@final
class Table:
    """What a type's parts declare, by the name that look-up finds it under."""

    def __init__(self) -> None:
        self.members: dict[str, list[Member]] = {}
        self.nested: dict[str, list[Type]] = {}


def _access(flags: i32, default: i32) -> i32:
    if flags & g.SAYS_PUBLIC:
        return g.PUBLIC
    if flags & g.SAYS_PROTECTED:
        if flags & g.SAYS_INTERNAL:
            return g.PROTECTED_INTERNAL
        return g.PRIVATE_PROTECTED if flags & g.SAYS_PRIVATE else g.PROTECTED
    return g.INTERNAL if flags & g.SAYS_INTERNAL else g.PRIVATE if flags & g.SAYS_PRIVATE else default


def _default_access(container: Symbol) -> i32:
    if container.tag == g.NAMESPACE:
        return g.INTERNAL
    return g.PUBLIC if container.tag == g.INTERFACE or container.tag == g.ENUM else g.PRIVATE


def dotted_names(name: Node) -> list[Node]:
    names = []
    while name.kind == k.QUALIFIED_NAME:
        names.append(name.child(f.RIGHT))
        name = name.child(f.LEFT)
    names.append(name.child(f.NAME) if name.kind == k.ALIAS_QUALIFIED_NAME else name)
    return names[::-1]


def string_argument(attribute: Node) -> str:
    for argument in attribute.child(f.ARGUMENT_LIST).items(f.ARGUMENTS):
        token = field_of(argument.child(f.EXPRESSION).green, f.TOKEN)
        if isinstance(token, Token) and isinstance(text := token_value(token), str):
            return text
    return ""


def declare_type(part: Part, container: Symbol, assembly: Assembly, table: dict[str, list[Type]]) -> Type:
    """A new type, or the one that this is a further part of."""
    node = part.node()
    name, tag, flags = node.name(), TYPE_TAGS.get(part.kind), node.modifiers()
    parameters = node.type_parameters()
    clauses = node.items(f.CONSTRAINT_CLAUSES)
    namesakes = table.setdefault(name or g.NAMELESS, [])
    type_: Type | None = None
    for each in namesakes if name and tag <= g.INTERFACE else NO_TYPES:
        is_same_file = each.parts[0].root is part.root
        if (
            each.tag == tag
            and each.arity == len(parameters)
            and (is_same_file or not (flags | each.flags) & g.FILE_LOCAL)
        ):
            type_ = each
    if type_ is None:
        type_ = Type(tag, name, container, assembly)
        type_.parts = []
        type_.arity = len(parameters)
        inherited = container.arguments if isinstance(container, Type) else NO_TYPES
        type_.set_arguments(inherited + new_type_parameters(node, type_, clauses))
        if isinstance(container, Namespace) and container.full_name.startswith("System"):
            type_.special = g.SPECIALS.get(
                f"{container.full_name}.{name}" + (f"`{type_.arity}" if parameters else ""), 0
            )
        namesakes.append(type_)
    else:
        for index, parameter in enumerate(new_type_parameters(node, type_, clauses)):
            type_.own_arguments()[index].flags |= parameter.flags
    type_.parts.append(part)
    type_.flags |= flags | (g.SEALED if tag != g.CLASS and tag != g.INTERFACE else 0)
    if part.kind == k.RECORD_DECLARATION or part.kind == k.RECORD_STRUCT_DECLARATION:
        type_.flags |= g.RECORD
    elif part.kind == k.EXTENSION_BLOCK_DECLARATION:
        type_.flags |= g.BLOCK | g.SAYS_PUBLIC
    type_.access = g.INTERNAL if type_.flags & g.FILE_LOCAL else _access(type_.flags, _default_access(container))
    if node.has(f.PARAMETER_LIST) and type_.primary is None and tag != g.DELEGATE and part.kind != k.UNION_DECLARATION:
        primary = type_.primary = Member(g.CONSTRUCTOR, g.CONSTRUCTOR_NAME, type_)
        primary.parts = [part]
    return type_


def declare_members(owner: Type, declared: dict[Part, list[Symbol]]) -> Table:
    """Fills `declared` for each part in the type's."""
    table = Table()
    primary = owner.primary
    if primary is not None and not owner.flags & g.BLOCK:
        table.members[g.CONSTRUCTOR_NAME] = [primary]
    for outer in owner.parts:
        is_type = outer.parent is not None and not NAMESPACES.has(outer.kind)
        for part in outer.children():
            if MEMBER_TAGS.get(part.kind):
                declared[part] = _members_of(part, owner, table)
            elif TYPE_TAGS.get(part.kind) and is_type:
                declared[part] = [declare_type(part, owner, owner.assembly, table.nested)]
    return table


def _members_of(part: Part, owner: Type, table: Table) -> list[Symbol]:
    node, tag = part.node(), MEMBER_TAGS.get(part.kind)
    flags = node.modifiers() | (g.CONST | g.STATIC if part.kind == k.ENUM_MEMBER_DECLARATION else 0)
    if node.has(f.EXPLICIT_INTERFACE_SPECIFIER):
        flags |= g.EXPLICIT
    elif owner.tag == g.INTERFACE and tag != g.FIELD and not flags & (g.STATIC | g.SEALED | g.SAYS_PRIVATE):
        flags |= g.VIRTUAL if _has_body(node) else g.ABSTRACT
    if tag == g.METHOD and flags & g.STATIC:
        for parameter in node.parameters()[:1]:
            flags |= parameter.modifiers() & g.EXTENSION
    if node.has(f.DECLARATION):
        names = [each.name() for each in node.child(f.DECLARATION).items(f.VARIABLES)]
    else:
        names = [node.name() if tag < g.INDEXER or tag == g.METHOD else _special_name(node, tag, flags)]
    members: list[Symbol] = []
    parts = [part]
    for name in names:
        member = Member(tag, name, owner)
        member.flags = flags
        member.access = _access(
            flags, g.PRIVATE if flags & g.EXPLICIT else g.PROTECTED if tag == g.DESTRUCTOR else _default_access(owner)
        )
        member.parts = parts
        member.ordinal = len(members)
        if node.has(f.TYPE_PARAMETER_LIST):
            member.arguments = new_type_parameters(node, member, node.items(f.CONSTRAINT_CLAUSES))
        table.members.setdefault(table_key(member), []).append(member)
        members.append(member)
    return members


def table_key(member: Member) -> str:
    name = g.INDEXER_NAME if member.tag == g.INDEXER else member.name or g.NAMELESS
    return "." + name if member.flags & g.EXPLICIT else name


def _has_body(node: Node) -> bool:
    for each in [node, *node.child(f.ACCESSOR_LIST).items(f.ACCESSORS)]:
        if each.has(f.BODY) or each.has(f.EXPRESSION_BODY):
            return True
    return False


def _special_name(node: Node, tag: i32, flags: i32) -> str:
    if tag == g.CONSTRUCTOR:
        return ".cctor" if flags & g.STATIC else g.CONSTRUCTOR_NAME
    if tag == g.INDEXER:
        renamed = [string_argument(each) for each in attributes_named(node, "IndexerName")]
        return renamed[0] if renamed and renamed[0] else "Item"
    return "Finalize" if tag == g.DESTRUCTOR else operator_name(node, len(node.parameters()))


def operator_name(node: Node, count: int) -> str:
    """For a declaration or a cref."""
    if node.has(f.IMPLICIT_OR_EXPLICIT_KEYWORD):
        name = "op_" + node.token_text(f.IMPLICIT_OR_EXPLICIT_KEYWORD).capitalize()
    else:
        name = METHOD_NAMES.get(f"{node.token_text(f.OPERATOR_TOKEN)}{count}", "op_")
    return "op_Checked" + name[3:] if node.has(f.CHECKED_KEYWORD) else name
