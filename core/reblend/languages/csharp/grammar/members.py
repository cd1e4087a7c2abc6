# compiled
"""The members of types."""

from __future__ import annotations

from typing import Final

from mypy_extensions import i32

from reblend.green.edges import edge_token, with_skipped
from reblend.green.elements import HAS_PROBLEMS, IS_MISSING, LIST, Green
from reblend.green.factory import missing_token
from reblend.green.lists import items_of, make_list
from reblend.green.schema import KindSet
from reblend.languages.csharp import errors
from reblend.languages.csharp.generated import kinds as k
from reblend.languages.csharp.grammar import (
    attributes,
    bodies,
    context,
    initializers,
    lookahead,
    member_names,
    modifiers,
    names,
    namespaces,
    operator_declarations,
    parameters,
    postfix,
    type_declarations,
    type_parameters,
    types,
    variables,
    versions,
)
from reblend.languages.csharp.syntax_facts import ACCESSIBILITIES, CONTEXTUAL_WORDS, PREDEFINED_TYPES, kinds_spelt
from reblend.parsing.parser import Parser, with_error_ahead, with_error_on_edge

MEMBER_STARTS: Final = KindSet(
    k.IDENTIFIER_TOKEN,
    *PREDEFINED_TYPES.kinds,
    *ACCESSIBILITIES.kinds,
    *kinds_spelt(
        "abstract class const delegate enum event extern fixed interface new override readonly sealed static struct "
        "unsafe virtual volatile implicit explicit ref ~ [ ("
    ).kinds,
)
_AFTER_NAME_OF_NO_FIELD: Final = kinds_spelt(". :: .. < { =>")


def member(p: Parser, in_namespace: bool) -> Green | None:
    """Parses a member or a type. Returns None, with nothing consumed, if none starts here."""
    attribute_lists = attributes.attribute_lists(p)
    flags = modifiers.modifiers(p)
    if p.word() == k.EXTENSION_KEYWORD and (versions.has_keyword(p, p.word()) or p.peek(1) == k.LESS_THAN_TOKEN):
        return type_declarations.type_declaration(p, attribute_lists, flags)
    if p.kind == k.IDENTIFIER_TOKEN and p.peek(1) == k.OPEN_PAREN_TOKEN:
        return _constructor(p, attribute_lists, flags)
    if p.kind == k.TILDE_TOKEN:
        return _destructor(p, attribute_lists, flags)
    result = keyword_member(p, attribute_lists, flags)
    return typed_member(p, attribute_lists, flags, types.return_type(p), in_namespace) if result is None else result


def keyword_member(p: Parser, attribute_lists: Green | None, flags: Green | None) -> Green | None:
    """The member that a keyword announces here, if one does."""
    kind = p.kind
    if kind == k.CONST_KEYWORD or kind == k.FIXED_KEYWORD:
        flags = make_list([*items_of(flags), p.advance()])
        return _field(
            p,
            attribute_lists,
            flags,
            types.type_(p),
            variables.CONSTANT if kind == k.CONST_KEYWORD else variables.FIXED,
        )
    if kind == k.EVENT_KEYWORD:
        return _event(p, attribute_lists, flags)
    if kind == k.NAMESPACE_KEYWORD:
        return namespaces.namespace_declaration(p, attribute_lists, flags)
    if operator_declarations.at_conversion(p):
        return operator_declarations.conversion(p, attribute_lists, flags)
    if type_declarations.at_type_declaration(p):
        return type_declarations.type_declaration(p, attribute_lists, flags)
    return None


def typed_member(
    p: Parser, attribute_lists: Green | None, flags: Green | None, declared: Green, in_namespace: bool
) -> Green | None:
    """The rest of a member, after its type."""
    if modifiers.RESERVED_MODIFIERS.has(p.kind) and _is_complete(declared):
        declared = with_error_ahead(p, declared, errors.LATE_MODIFIER.about(p.token.text()))
        return p.marked_node(k.INCOMPLETE_MEMBER, context.UNFINISHED, attribute_lists, flags, declared)
    if operator_declarations.at_operator(p):
        return operator_declarations.operator(p, attribute_lists, flags, declared)
    if at_field(p, False):
        return _field(p, attribute_lists, flags, declared, 0)
    name = member_names.member_name(p)
    if (
        name.name is not None
        and p.kind == k.SEMICOLON_TOKEN
        and p.peek(1) in (k.OPEN_BRACE_TOKEN, k.EQUALS_GREATER_THAN_TOKEN)
    ):
        name.name = with_skipped(name.name, [p.advance_instead_of(k.OPEN_BRACE_TOKEN)], True)
    at_property = p.kind == k.OPEN_BRACE_TOKEN or p.kind == k.EQUALS_GREATER_THAN_TOKEN
    if name.name is None:
        if not at_property or (flags is None and not _is_plainly_a_type(declared)):
            return _incomplete(p, attribute_lists, flags, declared, in_namespace)
        name.name = p.missing(k.IDENTIFIER_TOKEN)
    slots = [attribute_lists, flags, declared, name.interface]
    if name.name.kind == k.THIS_KEYWORD:
        return _indexer(p, [*slots, member_names.without_type_parameters(name)])
    if at_property:
        return _property(p, [*slots, member_names.without_type_parameters(name)])
    return _method(p, [*slots, name.name, name.type_parameter_list], modifiers.has_async(flags))


def _is_plainly_a_type(declared: Green) -> bool:
    """Whether this has no errors, and is not a lone word such as `get` or `_`, which is seldom meant as a type."""
    token = edge_token(declared, False) if declared.kind == k.IDENTIFIER_NAME else None
    return not declared.flags & HAS_PROBLEMS and (token is None or token.text() not in CONTEXTUAL_WORDS)


def _is_complete(declared: Green) -> bool:
    first, last = edge_token(declared, False), edge_token(declared, True)
    return first is not None and last is not None and not (first.flags | last.flags) & IS_MISSING


def _incomplete(
    p: Parser, attribute_lists: Green | None, flags: Green | None, declared: Green, in_namespace: bool
) -> Green | None:
    if attribute_lists is None and flags is None and declared.width == 0:
        return None
    p.key_dependencies += 1  # The error depends on what the member is in.
    result = p.marked_node(
        k.INCOMPLETE_MEMBER, context.UNFINISHED, attribute_lists, flags, declared if declared.width else None
    )
    if result.flags & HAS_PROBLEMS:
        return result
    if in_namespace and not p.is_script:
        return with_error_on_edge(result, True, errors.MEMBER_IN_NAMESPACE)
    return with_error_ahead(p, result, errors.NOT_A_MEMBER.about(p.token.text()))


def at_field(p: Parser, is_event: bool) -> bool:
    """Whether the name after a type is that of a field, or with `is_event` of an event without accessors."""
    if p.kind != k.IDENTIFIER_TOKEN or lookahead.starts_global_using(p, p.index):
        return False
    following = p.peek(1)
    if following == k.SEMICOLON_TOKEN and not is_event:
        return p.peek(2) != k.OPEN_BRACE_TOKEN and p.peek(2) != k.EQUALS_GREATER_THAN_TOKEN
    return is_event if following == k.OPEN_PAREN_TOKEN else not _AFTER_NAME_OF_NO_FIELD.has(following)


def _declarators(p: Parser, declared: Green, options: i32) -> Green:
    outer = p.add_terminators(context.FIELD)
    result = variables.declaration(p, declared, options)
    p.terminators = outer
    return result


def _field(p: Parser, attribute_lists: Green | None, flags: Green | None, declared: Green, options: i32) -> Green:
    listed = items_of(flags) if flags is not None and flags.kind in (LIST, k.SCOPED_KEYWORD) else []
    if listed and listed[-1].kind == k.SCOPED_KEYWORD:
        declared, flags = p.node(k.SCOPED_TYPE, listed[-1], declared), make_list(listed[:-1])
    slots = [attribute_lists, flags, _declarators(p, declared, options), p.expect(k.SEMICOLON_TOKEN)]
    return p.wide(k.FIELD_DECLARATION, slots, context.NOT_FOR_NAMESPACES)


def _method(p: Parser, slots: list[Green | None], is_async: bool) -> Green:
    outer = p.add_terminators(context.SIGNATURE)
    parameter_list = parameters.parameter_list(p)
    if p.kind == k.COLON_TOKEN:
        misplaced = with_error_on_edge(_constructor_initializer(p), False, errors.UNEXPECTED_TOKEN.about(":"))
        parameter_list = with_skipped(parameter_list, [misplaced], True)
    slots += [parameter_list, type_parameters.constraint_clauses(p)]
    p.terminators = outer
    outer = context.enter_function(p, is_async)
    slots += bodies.function_body(p)
    p.context = outer
    return p.wide(k.METHOD_DECLARATION, slots, context.NOT_FOR_NAMESPACES)


def method_without_type(p: Parser, attribute_lists: Green | None, flags: Green | None) -> Green:
    """Parses what looks like a constructor outside any type, as a method that lacks its return type."""
    returned = p.wrap(k.PREDEFINED_TYPE, p.missing_because(k.VOID_KEYWORD, errors.RETURN_TYPE_EXPECTED))
    return _method(p, [attribute_lists, flags, returned, None, p.advance(), None], modifiers.has_async(flags))


def _constructor(p: Parser, attribute_lists: Green | None, flags: Green | None) -> Green:
    name = names.identifier(p)
    outer = p.add_terminators(context.SIGNATURE)
    slots = [attribute_lists, flags, name, parameters.parameter_list(p)]
    slots.append(_constructor_initializer(p) if p.kind == k.COLON_TOKEN else None)
    slots += bodies.function_body(p)
    p.terminators = outer
    return p.wide(k.CONSTRUCTOR_DECLARATION, slots, context.NOT_FOR_NAMESPACES)


def _constructor_initializer(p: Parser) -> Green:
    colon = p.advance()
    kind = k.BASE_CONSTRUCTOR_INITIALIZER if p.kind == k.BASE_KEYWORD else k.THIS_CONSTRUCTOR_INITIALIZER
    keyword = (
        p.eat(k.BASE_KEYWORD)
        or p.eat(k.THIS_KEYWORD)
        or p.missing_because(k.THIS_KEYWORD, errors.THIS_OR_BASE_EXPECTED)
    )
    if p.kind == k.OPEN_PAREN_TOKEN:
        return p.node(kind, colon, keyword, postfix.argument_list(p))
    arguments = p.node(k.ARGUMENT_LIST, p.missing(k.OPEN_PAREN_TOKEN), None, p.expect(k.CLOSE_PAREN_TOKEN))
    return p.node(kind, colon, keyword, arguments)


def _destructor(p: Parser, attribute_lists: Green | None, flags: Green | None) -> Green:
    slots = [attribute_lists, flags, p.advance(), names.identifier(p)]
    slots.append(p.node(k.PARAMETER_LIST, p.expect(k.OPEN_PAREN_TOKEN), None, p.expect(k.CLOSE_PAREN_TOKEN)))
    return p.wide(k.DESTRUCTOR_DECLARATION, slots + bodies.function_body(p), context.NOT_FOR_NAMESPACES)


def _property(p: Parser, slots: list[Green | None]) -> Green:
    outer = p.context
    if versions.has_keyword(p, k.FIELD_KEYWORD):
        p.context |= context.IN_PROPERTY
    accessors = bodies.accessor_list(p, False) if p.kind == k.OPEN_BRACE_TOKEN else None
    arrow = bodies.arrow_clause(p)
    p.context = outer
    initializer: Green | None = None
    if arrow is None and p.kind == k.EQUALS_TOKEN:
        initializer = p.node(k.EQUALS_VALUE_CLAUSE, p.advance(), initializers.variable_initializer(p))
    semicolon = bodies.stray_semicolon(p) if arrow is None and initializer is None else p.expect(k.SEMICOLON_TOKEN)
    slots += [accessors, arrow, initializer, semicolon]
    return p.wide(k.PROPERTY_DECLARATION, slots, context.NOT_FOR_NAMESPACES)


def _indexer(p: Parser, slots: list[Green | None]) -> Green:
    slots.append(parameters.bracketed_parameter_list(p))
    slots.append(None if p.kind == k.EQUALS_GREATER_THAN_TOKEN else bodies.accessor_list(p, False))
    arrow = bodies.arrow_clause(p)
    slots += [arrow, bodies.stray_semicolon(p) if arrow is None else p.expect(k.SEMICOLON_TOKEN)]
    return p.wide(k.INDEXER_DECLARATION, slots, context.NOT_FOR_NAMESPACES)


def _event(p: Parser, attribute_lists: Green | None, flags: Green | None) -> Green:
    slots = [attribute_lists, flags, p.advance()]
    declared = types.type_(p)
    if at_field(p, True):
        slots += [_declarators(p, declared, 0), p.expect(k.SEMICOLON_TOKEN)]
        return p.wide(k.EVENT_FIELD_DECLARATION, slots, context.NOT_FOR_NAMESPACES)
    name = member_names.member_name(p)
    if name.name is None or name.name.kind != k.IDENTIFIER_TOKEN:
        missing = missing_token(k.IDENTIFIER_TOKEN) if declared.width == 0 else p.missing(k.IDENTIFIER_TOKEN)
        name.name = with_skipped(missing, items_of(name.name), True)
    interface = name.interface
    if interface is not None and p.kind == k.SEMICOLON_TOKEN:
        ending: list[Green | None] = [None, p.advance()]
    elif interface is not None and p.kind != k.OPEN_BRACE_TOKEN:
        interface = with_error_on_edge(interface, True, errors.EXPLICIT_EVENT_NEEDS_ACCESSORS)
        ending = [p.node(k.ACCESSOR_LIST, missing_token(k.OPEN_BRACE_TOKEN), None, missing_token(k.CLOSE_BRACE_TOKEN))]
    else:
        accessors = bodies.accessor_list(p, True)
        ending = [with_skipped(accessors, items_of(bodies.stray_semicolon(p)), True)]
    slots += [declared, interface, member_names.without_type_parameters(name), *ending]
    return p.wide(k.EVENT_DECLARATION, slots, context.NOT_FOR_NAMESPACES)
