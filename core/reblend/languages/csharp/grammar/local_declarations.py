# compiled
"""Local variables and local functions."""

from __future__ import annotations

from typing import Final

from mypy_extensions import i32

from reblend.green.elements import HAS_PROBLEMS, Green, Token
from reblend.green.lists import items_of, make_list
from reblend.green.schema import KindSet
from reblend.languages.csharp import errors
from reblend.languages.csharp.generated import kinds as k
from reblend.languages.csharp.grammar import (
    bodies,
    context,
    lookahead,
    modifiers,
    names,
    parameters,
    statements,
    type_parameters,
    types,
    variables,
)
from reblend.languages.csharp.syntax_facts import ACCESSIBILITIES, PREDEFINED_TYPES, SCHEMA, kinds_spelt
from reblend.parsing.parser import Parser, ends_line, with_error

_VARIABLE_MODIFIERS: Final = kinds_spelt("const static readonly volatile")
_FUNCTION_MODIFIERS: Final = KindSet(*kinds_spelt("async unsafe extern").kinds, *ACCESSIBILITIES.kinds)
_CONTINUES_TYPE: Final = kinds_spelt(". * ? [ < ::")
_AFTER_DECLARED_NAME: Final = kinds_spelt("; = , ( <")


def at_declaration(p: Parser) -> bool:
    kind = p.kind
    if kind == k.IDENTIFIER_TOKEN:
        word = p.word()
        if word == k.AWAIT_KEYWORD and p.peek(1) == k.USING_KEYWORD:
            return True
        if word == k.SCOPED_KEYWORD and lookahead.is_scoped_modifier(p, p.index):
            return True
        if word in (k.ASYNC_KEYWORD, k.SAFE_KEYWORD) and modifiers.is_used_as_modifier(p, True):
            return True
        following = p.peek(1)
        if following == k.IDENTIFIER_TOKEN:
            return lookahead.at_name(p) and lookahead.is_name(p, p.index + 1)
        if not _CONTINUES_TYPE.has(following) or (following == k.DOT_TOKEN and _is_unfinished_access(p)):
            return False
    elif kind == k.UNSAFE_KEYWORD and p.peek(1) == k.OPEN_PAREN_TOKEN:
        shape, end = lookahead.scan_type(p, p.index + 1)
        return shape != lookahead.NOT_A_TYPE and p.kind_at(end) == k.IDENTIFIER_TOKEN
    elif (
        kind in (k.REF_KEYWORD, k.USING_KEYWORD)
        or _VARIABLE_MODIFIERS.has(kind)
        or _FUNCTION_MODIFIERS.has(kind)
        or (PREDEFINED_TYPES.has(kind) and p.peek(1) not in (k.DOT_TOKEN, k.OPEN_PAREN_TOKEN))
    ):
        return True
    shape, end = lookahead.scan_type(p, p.index)
    following = p.kind_at(end)
    if shape == lookahead.ONLY_A_TYPE and following not in (k.DOT_TOKEN, k.OPEN_PAREN_TOKEN):
        return True
    return shape != lookahead.NOT_A_TYPE and following == k.IDENTIFIER_TOKEN


def _is_unfinished_access(p: Parser) -> bool:
    """Whether this is `a.` at the end of a line, before two names that declare no variable of type `a.b`."""
    if not ends_line(p.token_at(p.index + 1)) or p.peek(2) != k.IDENTIFIER_TOKEN or p.peek(3) != k.IDENTIFIER_TOKEN:
        return False
    return not _AFTER_DECLARED_NAME.has(p.peek(4))


def declaration_or_await(p: Parser, attribute_lists: Green | None) -> Green | None:
    """Parses a declaration, or an `await` expression that starts like one.

    Outside async code `await x;` declares a variable, but `await x.y();` can only be an expression.
    """
    outer = p.context
    if p.word() == k.AWAIT_KEYWORD and not outer & context.IN_ASYNC and p.speculate(_is_faulty_declaration):
        p.context |= context.IN_ASYNC
        result = statements.expression_statement(p, attribute_lists)
        p.context = outer
        return result
    return declaration(p, attribute_lists)


def _is_faulty_declaration(p: Parser) -> bool:
    if p.peek(1) == k.USING_KEYWORD:
        return False
    result = declaration(p, None)
    return result is not None and result.flags & HAS_PROBLEMS != 0


def _modifiers(p: Parser) -> list[Green]:
    found: list[Green] = []
    while True:
        if p.kind == k.READ_ONLY_KEYWORD or p.kind == k.VOLATILE_KEYWORD or ACCESSIBILITIES.has(p.kind):
            found.append(p.advance_as_error(errors.INVALID_MODIFIER.about(p.token.text())))
        elif _VARIABLE_MODIFIERS.has(p.kind) or _FUNCTION_MODIFIERS.has(p.kind):
            found.append(p.advance())
        elif p.word() in (k.ASYNC_KEYWORD, k.SAFE_KEYWORD) and modifiers.is_used_as_modifier(p, True):
            found.append(p.keyword())
        else:
            return found


def declaration(p: Parser, attribute_lists: Green | None) -> Green | None:
    """Parses a local variable or function.

    Returns None, with nothing consumed, for a variable with an accessibility such as `public`: that is a field.
    """
    start = p.index
    awaits = p.keyword() if p.word() == k.AWAIT_KEYWORD and p.peek(1) == k.USING_KEYWORD else None
    using = p.eat(k.USING_KEYWORD)
    flags = _modifiers(p)
    scoped = p.keyword() if lookahead.is_scoped_modifier(p, p.index) else None
    is_void = p.kind == k.VOID_KEYWORD and p.peek(1) != k.ASTERISK_TOKEN
    declared = types.return_type(p)
    if using is None and _at_function(p, declared, bool(flags)):
        return _function(p, attribute_lists, make_list(flags if scoped is None else [*flags, scoped]), declared)
    if flags and using is None and attribute_lists is None and ACCESSIBILITIES.has(flags[0].kind):
        p.rewind(start)
        return None
    options: i32 = 0
    for index, flag in enumerate(flags):
        if flag.kind == k.CONST_KEYWORD:
            options |= variables.CONSTANT
        elif not flag.flags & HAS_PROBLEMS:
            flags[index] = with_error(flag, errors.INVALID_MODIFIER.about(SCHEMA.fixed_texts[flag.kind]))
    if is_void:
        declared = with_error(declared, errors.MISPLACED_VOID)
    if scoped is not None:
        declared = p.node(k.SCOPED_TYPE, scoped, declared)
    declarators = _declaration_of(p, declared, options)
    return p.wide(
        k.LOCAL_DECLARATION_STATEMENT,
        [attribute_lists, awaits, using, make_list(flags), declarators, p.expect(k.SEMICOLON_TOKEN)],
    )


def _declaration_of(p: Parser, declared: Green, options: i32) -> Green:
    outer = p.add_terminators(context.LOCAL_DECLARATION)
    result = variables.declaration(p, declared, options)
    p.terminators = outer
    return result


def header_declaration(p: Parser, options: i32) -> Green:
    """The variables in the parentheses of `for`, `using` or `fixed`."""
    is_scoped = lookahead.is_scoped_modifier(p, p.index)
    declared = p.node(k.SCOPED_TYPE, p.keyword(), types.type_(p)) if is_scoped else types.type_(p)
    return _declaration_of(p, declared, options | variables.IN_PARENTHESES)


def _at_function(p: Parser, declared: Green, has_modifiers: bool) -> bool:
    """Whether a local function, and not a variable, follows the type that was just parsed."""
    following = p.peek(1) if p.kind == k.IDENTIFIER_TOKEN else p.kind
    if following != k.OPEN_PAREN_TOKEN and following != k.LESS_THAN_TOKEN:
        return False
    if variables.at_next_statement(p, declared):
        return False
    name = declared.slot(0)
    if has_modifiers or not isinstance(name, Token) or name.word() != k.AWAIT_KEYWORD:
        return True
    return p.speculate(_is_more_than_a_call)


def _is_more_than_a_call(p: Parser) -> bool:
    """Whether `await F(x)` declares a function, which takes a true parameter or a body."""
    names.identifier(p)
    type_parameters.type_parameter_list(p)
    listed = items_of(parameters.parameter_list(p).slot(1))
    return _at_body(p) or any(item.kind == k.PARAMETER and not item.flags & HAS_PROBLEMS for item in listed)


def _at_body(p: Parser) -> bool:
    return p.kind == k.OPEN_BRACE_TOKEN or p.kind == k.EQUALS_GREATER_THAN_TOKEN or p.word() == k.WHERE_KEYWORD


def has_function_signature(p: Parser) -> bool:
    """Whether the current name is followed by the signature of a function. For `Parser.speculate`."""
    p.advance()
    type_parameters.type_parameter_list(p)
    return parameters.parameter_list(p).width > 0 and _at_body(p)


def _function(p: Parser, attribute_lists: Green | None, flags: Green | None, returned: Green) -> Green:
    slots = [attribute_lists, flags, returned, names.identifier(p)]
    outer = context.enter_function(p, modifiers.has_async(flags))
    slots += [
        type_parameters.type_parameter_list(p),
        parameters.parameter_list(p),
        type_parameters.constraint_clauses(p),
    ]
    slots += bodies.function_body(p, False)
    p.context = outer
    return p.wide(k.LOCAL_FUNCTION_STATEMENT, slots)
