# compiled
"""What stands directly in a file: a declaration or a top-level statement."""

from __future__ import annotations

from mypy_extensions import i32

from reblend.green.elements import HAS_PROBLEMS, Green
from reblend.green.factory import missing_token, slots_of
from reblend.languages.csharp.generated import kinds as k
from reblend.languages.csharp.grammar import (
    attributes,
    context,
    expressions,
    local_declarations,
    lookahead,
    member_names,
    members,
    modifiers,
    namespaces,
    operator_declarations,
    queries,
    statements,
    types,
)
from reblend.parsing.parser import Parser


def member_or_statement(p: Parser) -> Green | None:
    attribute_lists = attributes.statement_attribute_lists(p)
    start = p.index
    if _at_statement_with_modifier_keyword(p):
        return _global(p, _statement(p, attribute_lists))
    flags = modifiers.modifiers(p, True)
    after_flags = p.index
    at_call = p.kind == k.IDENTIFIER_TOKEN and p.peek(1) == k.OPEN_PAREN_TOKEN
    is_marked = attribute_lists is not None or flags is not None
    if p.kind == k.CONST_KEYWORD or (at_call and is_marked):
        local = _local(p, start, attribute_lists)
        if local is not None:
            return local
    result = members.keyword_member(p, attribute_lists, flags)
    if result is not None:
        return result
    if flags is None and statements.starts_statement(p):
        statement = _statement(p, attribute_lists)
        if statement is not None and _is_certain_statement(statement):
            return _global(p, statement)
        p.rewind(after_flags)
    declared = types.return_type(p)
    if members.at_field(p, False) or (not is_marked and _lacks_only_a_name(p, declared)):
        local = _local(p, start, attribute_lists)
    elif p.kind == k.IDENTIFIER_TOKEN and _at_method_name(p):
        local = _local(p, start, attribute_lists, context.STATEMENTS)
    else:
        local = None
    return members.typed_member(p, attribute_lists, flags, declared, True) if local is None else local


def script_member(p: Parser) -> Green | None:
    """Parses one top-level item of a script, where variables are fields and functions are methods."""
    attribute_lists = attributes.statement_attribute_lists(p)
    if _at_statement_with_modifier_keyword(p):
        return _script_statement(p, attribute_lists)
    flags = modifiers.modifiers(p, True)
    is_marked = attribute_lists is not None or flags is not None
    if is_marked and p.kind == k.IDENTIFIER_TOKEN and p.peek(1) == k.OPEN_PAREN_TOKEN:
        return members.method_without_type(p, attribute_lists, flags)
    result = members.keyword_member(p, attribute_lists, flags)
    if result is None and flags is None and statements.starts_statement(p) and not _at_script_declaration(p):
        result = _script_statement(p, attribute_lists)
    return members.typed_member(p, attribute_lists, flags, types.return_type(p), True) if result is None else result


def _at_script_declaration(p: Parser) -> bool:
    """Whether a declaration starts here. In a script, `a * b` and `a ? b : c` are expressions."""
    if p.word() == k.AWAIT_KEYWORD:
        return p.peek(1) == k.USING_KEYWORD and p.peek(2) != k.OPEN_PAREN_TOKEN
    if p.kind == k.USING_KEYWORD or (p.word() == k.FROM_KEYWORD and queries.at_query(p, True)):
        return False
    shape, end = lookahead.scan_type(p, p.index)
    if shape != lookahead.NOT_A_TYPE and p.kind_at(end) in (k.THIS_KEYWORD, k.OPERATOR_KEYWORD):
        return shape != lookahead.NULLABLE_OR_CONDITIONAL and shape != lookahead.POINTER_OR_PRODUCT
    if shape == lookahead.NULLABLE_OR_CONDITIONAL and p.speculate(_is_conditional):
        return False
    return shape != lookahead.POINTER_OR_PRODUCT and local_declarations.at_declaration(p)


def _is_conditional(p: Parser) -> bool:
    value = expressions.expression(p)
    return value.kind == k.CONDITIONAL_EXPRESSION and not value.flags & HAS_PROBLEMS


def _script_statement(p: Parser, attribute_lists: Green | None) -> Green | None:
    """Parses a statement of a script. The last expression is the script's value, and needs no semicolon."""
    outer = p.add_terminators(context.STATEMENTS)
    shape = lookahead.scan_type(p, p.index)[0]
    is_expression = shape == lookahead.POINTER_OR_PRODUCT or shape == lookahead.NULLABLE_OR_CONDITIONAL
    result = (
        statements.expression_statement(p, attribute_lists)
        if is_expression
        else statements.statement(p, attribute_lists)
    )
    p.terminators = outer
    if result is not None and result.kind == k.EXPRESSION_STATEMENT and p.kind == k.END_OF_FILE_TOKEN:
        _, value, semicolon = slots_of(result)
        if semicolon is not None and semicolon.width == 0:
            result = p.node(k.EXPRESSION_STATEMENT, attribute_lists, value, missing_token(k.SEMICOLON_TOKEN))
    return _global(p, result)


def _lacks_only_a_name(p: Parser, declared: Green) -> bool:
    """Whether a type was just parsed that no name follows, and that is best read as the start of a local."""
    if declared.width == 0 or declared.kind == k.REF_TYPE or lookahead.is_member_name(p, p.index):
        return False
    if modifiers.RESERVED_MODIFIERS.has(p.kind) or operator_declarations.at_operator(p):
        return False
    return not (
        lookahead.starts_global_using(p, p.index)
        or (p.kind == k.USING_KEYWORD and not namespaces.at_using_statement(p))
    )


def _at_statement_with_modifier_keyword(p: Parser) -> bool:
    """Whether the current `unsafe`, `fixed`, `delegate` or `new` opens a statement, and not a member."""
    kind, following = p.kind, p.peek(1)
    if kind == k.UNSAFE_KEYWORD:
        return following == k.OPEN_BRACE_TOKEN or not local_declarations.at_declaration(p)
    if kind == k.FIXED_KEYWORD:
        return following == k.OPEN_PAREN_TOKEN
    if kind == k.DELEGATE_KEYWORD and following == k.OPEN_PAREN_TOKEN:
        shape, end = lookahead.scan_type(p, p.index + 1)
        return shape == lookahead.NOT_A_TYPE or p.kind_at(end) != k.IDENTIFIER_TOKEN
    if kind == k.DELEGATE_KEYWORD:
        return following == k.OPEN_BRACE_TOKEN
    if kind != k.NEW_KEYWORD:
        return False
    if following == k.OPEN_BRACE_TOKEN or following == k.OPEN_BRACKET_TOKEN:
        return True
    if modifiers.is_modifier(p, p.index + 1) or modifiers.TYPE_DECLARATION_WORDS.has(following):
        return False
    shape, end = lookahead.scan_type(p, p.index + 1)
    return shape == lookahead.NOT_A_TYPE or not lookahead.is_member_name(p, end)


def _is_certain_statement(statement: Green) -> bool:
    """Whether this could not be a member instead, as a declaration with errors or a lone name could."""
    if statement.kind == k.LOCAL_FUNCTION_STATEMENT:
        return not statement.flags & HAS_PROBLEMS
    if statement.kind == k.LOCAL_DECLARATION_STATEMENT:
        return not statement.flags & HAS_PROBLEMS or statement.slot(2) is not None  # Slot 2 is its `using`.
    value, semicolon = statement.slot(1), statement.slot(2)
    if statement.kind != k.EXPRESSION_STATEMENT or value is None or semicolon is None:
        return True
    return value.kind != k.IDENTIFIER_NAME or semicolon.width > 0


def _statement(p: Parser, attribute_lists: Green | None) -> Green | None:
    outer_context, outer = context.enter_function(p, True), p.add_terminators(context.STATEMENTS)
    result = statements.statement(p, attribute_lists)
    p.context, p.terminators = outer_context, outer
    return result


def _global(p: Parser, statement: Green | None) -> Green | None:
    return (
        None
        if statement is None
        else p.marked_node(k.GLOBAL_STATEMENT, context.NOT_FOR_NAMESPACES, None, None, statement)
    )


def _at_method_name(p: Parser) -> bool:
    name = member_names.skip_interface(p, p.index)
    is_named = p.kind_at(name) == k.IDENTIFIER_TOKEN
    return is_named and p.kind_at(name + 1) not in (k.OPEN_BRACE_TOKEN, k.EQUALS_GREATER_THAN_TOKEN)


def _local(p: Parser, start: i32, attribute_lists: Green | None, terminators: i32 = 0) -> Green | None:
    """Parses again from `start`, as a local declaration. If it is none, the parser stays where it was."""
    resume = p.position
    p.rewind(start)
    outer_context, outer = context.enter_function(p, True), p.add_terminators(terminators)
    result = local_declarations.declaration(p, attribute_lists)
    p.context, p.terminators = outer_context, outer
    if result is not None and p.position >= resume:
        return _global(p, result)
    p.rewind(start)
    while p.position < resume:
        p.advance()
    return None
