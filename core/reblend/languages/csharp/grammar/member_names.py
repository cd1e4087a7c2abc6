# compiled
"""The name of a member, with its explicit interface and its type parameters."""

from __future__ import annotations

from typing import final

from mypy_extensions import i32

from reblend.green.edges import with_skipped
from reblend.green.elements import Green
from reblend.green.factory import missing_token
from reblend.languages.csharp import errors
from reblend.languages.csharp.generated import kinds as k
from reblend.languages.csharp.grammar import context, lookahead, names, type_parameters
from reblend.parsing.parser import Parser, with_error


@final
class MemberName:
    def __init__(self, interface: Green | None, name: Green | None, type_parameter_list: Green | None) -> None:
        self.interface = interface
        self.name = name
        self.type_parameter_list = type_parameter_list


def _interface_part_end(p: Parser, index: i32) -> i32:
    """The index after a name and the dot that follows it, or -1 if this is the member's own name."""
    if p.kind_at(index) != k.IDENTIFIER_TOKEN:
        return -1
    index += 1
    if p.kind_at(index) == k.LESS_THAN_TOKEN:
        shape, index, _ = lookahead.scan_type_arguments(p, index)
        if shape == lookahead.NOT_A_TYPE:
            return -1
    kind = p.kind_at(index)
    return index + 1 if kind in (k.DOT_TOKEN, k.COLON_COLON_TOKEN) else index if kind == k.OPERATOR_KEYWORD else -1


def skip_interface(p: Parser, index: i32) -> i32:
    while (end := _interface_part_end(p, index)) >= 0:
        index = end
    return index


def explicit_interface(p: Parser) -> Green | None:
    name: Green | None = None
    dot: Green | None = None
    while _interface_part_end(p, p.index) >= 0:
        outer = p.add_terminators(context.INTERFACE_NAME)
        part = names.simple_name(p, lookahead.ANYWHERE)
        p.terminators = outer
        if name is None or dot is None:
            name = part
        elif dot.kind == k.COLON_COLON_TOKEN:
            name = p.node(k.ALIAS_QUALIFIED_NAME, names.as_alias(p, name), dot, part)
        else:
            name = p.node(k.QUALIFIED_NAME, name, dot, part)
        if p.kind != k.COLON_COLON_TOKEN:
            dot = p.expect(k.DOT_TOKEN)
        elif name.kind == k.IDENTIFIER_NAME and _interface_part_end(p, p.index + 1) >= 0:
            dot = p.advance()
        else:
            message = (
                errors.MISPLACED_ALIAS if _interface_part_end(p, p.index + 1) >= 0 else errors.DOT_INSTEAD_OF_ALIAS
            )
            dot = with_skipped(missing_token(k.DOT_TOKEN), [p.advance_as_error(message)], True)
        if part.width == 0:
            break
    return None if name is None else p.node(k.EXPLICIT_INTERFACE_SPECIFIER, name, dot)


def member_name(p: Parser) -> MemberName:
    if not lookahead.is_member_name(p, p.index):
        return MemberName(None, None, None)
    interface = explicit_interface(p)
    name = p.advance() if p.kind == k.THIS_KEYWORD else names.identifier(p)
    return MemberName(interface, name, type_parameters.type_parameter_list(p))


def without_type_parameters(member: MemberName) -> Green | None:
    """The name of a member that cannot be generic. Any type parameters become skipped text, with an error."""
    if member.name is None or member.type_parameter_list is None:
        return member.name
    return with_skipped(with_error(member.name, errors.GENERIC_PROPERTY), [member.type_parameter_list], True)
