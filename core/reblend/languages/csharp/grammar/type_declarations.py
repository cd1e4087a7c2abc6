# compiled
"""Classes, structs, interfaces, records, unions, extension blocks, enums and delegates."""

from __future__ import annotations

from typing import Final

from mypy_extensions import i32

from reblend.green.edges import with_skipped
from reblend.green.elements import Green
from reblend.green.factory import missing_token
from reblend.green.schema import KindTable
from reblend.languages.csharp import errors
from reblend.languages.csharp.generated import kinds as k
from reblend.languages.csharp.grammar import (
    attributes,
    context,
    expressions,
    lookahead,
    member_names,
    members,
    names,
    namespaces,
    parameters,
    postfix,
    type_parameters,
    types,
    versions,
)
from reblend.languages.csharp.syntax_facts import MEMBER_FIELD_IDS, SCHEMA
from reblend.parsing.lists import ListRule, SeparatedRule, separated, sequence
from reblend.parsing.parser import Parser, with_error

_DECLARATION_KINDS: Final = KindTable(
    {
        k.CLASS_KEYWORD: k.CLASS_DECLARATION,
        k.STRUCT_KEYWORD: k.STRUCT_DECLARATION,
        k.INTERFACE_KEYWORD: k.INTERFACE_DECLARATION,
        k.RECORD_KEYWORD: k.RECORD_DECLARATION,
        k.UNION_KEYWORD: k.UNION_DECLARATION,
        k.EXTENSION_KEYWORD: k.EXTENSION_BLOCK_DECLARATION,
    }
)


def at_type_declaration(p: Parser) -> bool:
    if p.kind == k.IDENTIFIER_TOKEN:
        return versions.opens_type(p, p.word())
    if p.kind == k.DELEGATE_KEYWORD:
        return p.peek(1) != k.ASTERISK_TOKEN
    return p.kind == k.ENUM_KEYWORD or _DECLARATION_KINDS.get(p.kind) != 0


class _Members(ListRule):
    def starts(self, p: Parser) -> bool:
        return members.MEMBER_STARTS.has(p.kind)

    def item(self, p: Parser) -> Green | None:
        if namespaces.at_directive(p, False):
            p.key_dependencies += 1  # A namespace would not take it for a member.
        outer = p.add_terminators(context.TYPE_BODY)
        result = members.member(p, False)
        p.terminators = outer
        return result

    def recover(self, p: Parser) -> bool:
        """Skips to the next member. Braces opened on the way are skipped with their closing ones."""
        if not self.starts(p) and p.at_terminator():
            return False
        skipped: list[Green] = [p.advance_as_error(errors.NOT_A_MEMBER.about(p.token.text()))]
        open_braces: i32 = 0
        while p.kind != k.END_OF_FILE_TOKEN and (p.kind != k.CLOSE_BRACE_TOKEN or open_braces > 0):
            is_value = p.kind == k.DELEGATE_KEYWORD and p.peek(1) in (k.OPEN_BRACE_TOKEN, k.OPEN_PAREN_TOKEN)
            if self.starts(p) and not is_value:
                break
            open_braces += 1 if p.kind == k.OPEN_BRACE_TOKEN else -1 if p.kind == k.CLOSE_BRACE_TOKEN else 0
            skipped.append(p.advance())
        p.skip_onto_last(skipped)
        return True


class _BaseTypes(SeparatedRule):
    def starts(self, p: Parser) -> bool:
        return types.starts_type(p)

    def ends(self, p: Parser) -> bool:
        return (
            p.kind == k.OPEN_BRACE_TOKEN
            or p.kind == k.SEMICOLON_TOKEN
            or lookahead.starts_constraint_clause(p, p.index)
        )

    def item(self, p: Parser) -> Green:
        is_first = p.stack[p.top - 1].kind == k.COLON_TOKEN
        base_type = types.type_(p)
        if is_first and p.kind == k.OPEN_PAREN_TOKEN:
            return p.node(k.PRIMARY_CONSTRUCTOR_BASE_TYPE, base_type, postfix.argument_list(p))
        return p.wrap(k.SIMPLE_BASE_TYPE, base_type)


class _EnumMembers(SeparatedRule):
    def starts(self, p: Parser) -> bool:
        return p.kind == k.OPEN_BRACKET_TOKEN or lookahead.at_name(p)

    def resumes(self, p: Parser) -> bool:
        return p.kind == k.COMMA_TOKEN or p.kind == k.SEMICOLON_TOKEN or self.starts(p)

    def item(self, p: Parser) -> Green:
        attribute_lists, name = attributes.attribute_lists(p), names.identifier(p)
        value: Green | None = None
        if p.kind == k.EQUALS_TOKEN:
            equals = p.advance()
            is_empty = p.kind == k.COMMA_TOKEN or p.kind == k.CLOSE_BRACE_TOKEN
            constant = names.missing_name(p, errors.CONSTANT_EXPECTED) if is_empty else expressions.expression(p)
            value = p.node(k.EQUALS_VALUE_CLAUSE, equals, constant)
        return p.node(k.ENUM_MEMBER_DECLARATION, attribute_lists, None, name, value)


_MEMBERS: Final = _Members(k.CLOSE_BRACE_TOKEN, MEMBER_FIELD_IDS)
_BASE_TYPES: Final = _BaseTypes(k.COMMA_TOKEN, k.OPEN_BRACE_TOKEN, k.IDENTIFIER_TOKEN, needs_one=True)
_ENUM_MEMBERS: Final = _EnumMembers(
    k.COMMA_TOKEN,
    k.CLOSE_BRACE_TOKEN,
    k.IDENTIFIER_TOKEN,
    SCHEMA.field_ids("members", [k.ENUM_DECLARATION]),
    allows_trailing=True,
    mistaken_separator=k.SEMICOLON_TOKEN,
)


def type_declaration(p: Parser, attribute_lists: Green | None, flags: Green | None) -> Green:
    if p.kind == k.ENUM_KEYWORD:
        return _enum(p, attribute_lists, flags)
    if p.kind == k.DELEGATE_KEYWORD:
        return _delegate(p, attribute_lists, flags)
    p.descend()
    slots = [attribute_lists, flags]
    kind = _keywords(p, slots)
    outer = p.add_terminators(context.SIGNATURE | context.TYPE_HEADER)
    is_extension = kind == k.EXTENSION_BLOCK_DECLARATION
    name = None if is_extension else names.identifier(p)
    if name is not None:
        slots.append(name)
    slots.append(type_parameters.type_parameter_list(p))
    if is_extension or (kind == k.UNION_DECLARATION and p.kind == k.OPEN_PAREN_TOKEN):
        slots.append(parameters.receiver_parameter_list(p))
    else:
        slots.append(parameters.parameter_list(p) if p.kind == k.OPEN_PAREN_TOKEN else None)
    if not is_extension:
        slots.append(_base_list(p))
    p.terminators = outer | context.SIGNATURE
    slots.append(type_parameters.constraint_clauses(p))
    p.terminators = outer
    if p.kind == k.SEMICOLON_TOKEN:
        slots += [None, None, None, p.advance()]
    else:
        opening = p.expect(k.OPEN_BRACE_TOKEN)
        p.push(opening)
        body = sequence(p, _MEMBERS) if opening.width else None
        slots += [p.pop(), body, p.expect(k.CLOSE_BRACE_TOKEN) if opening.width else p.missing(k.CLOSE_BRACE_TOKEN)]
        slots.append(p.eat(k.SEMICOLON_TOKEN))
    p.depth -= 1
    return p.wide(kind, slots, context.TYPE_OR_NAMESPACE)


def _keywords(p: Parser, slots: list[Green | None]) -> i32:
    """Adds the keywords to `slots`, and returns the kind of declaration that they open."""
    if (
        p.kind != k.INTERFACE_KEYWORD
        and p.peek_word(1) == k.RECORD_KEYWORD
        and p.peek(2) == k.IDENTIFIER_TOKEN
        and not p.word()
    ):
        early = p.advance()
        record = with_error(p.keyword(), errors.RECORD_KEYWORD_ORDER)
        slots += [with_skipped(record, [early], False), missing_token(early.kind)]
        return k.RECORD_STRUCT_DECLARATION if early.kind == k.STRUCT_KEYWORD else k.RECORD_DECLARATION
    keyword: Green = p.keyword() if p.kind == k.IDENTIFIER_TOKEN else p.advance()
    kind = _DECLARATION_KINDS.get(keyword.kind)
    if kind == k.EXTENSION_BLOCK_DECLARATION and p.kind == k.IDENTIFIER_TOKEN:
        keyword = with_skipped(keyword, [p.advance_as_error(errors.NAMED_EXTENSION)], True)
    slots.append(keyword)
    if kind == k.RECORD_DECLARATION:
        kind = k.RECORD_STRUCT_DECLARATION if p.kind == k.STRUCT_KEYWORD else kind
        slots.append(p.eat(k.CLASS_KEYWORD) or p.eat(k.STRUCT_KEYWORD))
    return kind


def _base_list(p: Parser) -> Green | None:
    if p.kind != k.COLON_TOKEN:
        return None
    p.push(p.advance())
    base_types = separated(p, _BASE_TYPES)
    return p.node(k.BASE_LIST, p.pop(), base_types)


def _enum(p: Parser, attribute_lists: Green | None, flags: Green | None) -> Green:
    keyword = p.advance()
    name = member_names.MemberName(None, names.identifier(p), type_parameters.type_parameter_list(p))
    slots = [attribute_lists, flags, keyword, member_names.without_type_parameters(name)]
    has_base = p.kind == k.COLON_TOKEN
    slots.append(p.node(k.BASE_LIST, p.advance(), p.wrap(k.SIMPLE_BASE_TYPE, types.type_(p))) if has_base else None)
    if p.kind == k.SEMICOLON_TOKEN:
        slots += [None, None, None]
    else:
        opening = p.expect(k.OPEN_BRACE_TOKEN)
        p.push(opening)
        body = separated(p, _ENUM_MEMBERS) if opening.width else None
        slots += [p.pop(), body, p.expect(k.CLOSE_BRACE_TOKEN)]
    return p.wide(k.ENUM_DECLARATION, [*slots, p.eat(k.SEMICOLON_TOKEN)], context.TYPE_OR_NAMESPACE)


def _delegate(p: Parser, attribute_lists: Green | None, flags: Green | None) -> Green:
    slots = [attribute_lists, flags, p.advance(), types.return_type(p)]
    outer = p.add_terminators(context.SIGNATURE)
    slots += [names.identifier(p), type_parameters.type_parameter_list(p), parameters.parameter_list(p)]
    slots.append(type_parameters.constraint_clauses(p))
    p.terminators = outer
    return p.wide(k.DELEGATE_DECLARATION, [*slots, p.expect(k.SEMICOLON_TOKEN)], context.TYPE_OR_NAMESPACE)
