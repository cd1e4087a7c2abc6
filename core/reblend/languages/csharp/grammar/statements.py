# compiled
"""Blocks, and the statements that are neither loops, switches nor declarations."""

from __future__ import annotations

from typing import Final

from reblend.green.elements import Green
from reblend.languages.csharp import errors
from reblend.languages.csharp.generated import kinds as k
from reblend.languages.csharp.grammar import (
    attributes,
    context,
    exceptions,
    expressions,
    local_declarations,
    lookahead,
    loops,
    names,
    queries,
    switches,
    tuples,
)
from reblend.languages.csharp.syntax_facts import SCHEMA, kinds_spelt
from reblend.parsing import chains
from reblend.parsing.chains import RightChain
from reblend.parsing.lists import ListRule, sequence
from reblend.parsing.parser import Parser

_STATEMENT_STARTS: Final = kinds_spelt(
    "fixed break continue try checked unchecked const do for foreach goto if else lock return switch case throw "
    "unsafe using while { ; static readonly volatile ref extern ["
)


def starts_statement(p: Parser) -> bool:
    if p.kind == k.IDENTIFIER_TOKEN:
        return lookahead.at_name(p)
    return _STATEMENT_STARTS.has(p.kind) or expressions.starts_expression(p)


class _Statements(ListRule):
    def starts(self, p: Parser) -> bool:
        return starts_statement(p)

    def item(self, p: Parser) -> Green | None:
        start = p.index
        result = statement(p, attributes.statement_attribute_lists(p))
        if result is None:
            p.rewind(start)
        return result


class _SectionStatements(_Statements):
    def ends(self, p: Parser) -> bool:
        return p.kind == k.CLOSE_BRACE_TOKEN or p.kind == k.END_OF_FILE_TOKEN or switches.starts_section(p)


_BLOCK_STATEMENTS: Final = _Statements(k.CLOSE_BRACE_TOKEN, SCHEMA.field_ids("statements", [k.BLOCK]))
_SECTION_STATEMENTS: Final = _SectionStatements(k.CLOSE_BRACE_TOKEN, SCHEMA.field_ids("statements", [k.SWITCH_SECTION]))


def block(p: Parser, attribute_lists: Green | None) -> Green:
    return block_after(p, attribute_lists, p.expect(k.OPEN_BRACE_TOKEN))


def block_after(p: Parser, attribute_lists: Green | None, opening: Green) -> Green:
    p.push(opening)
    outer = p.add_terminators(context.STATEMENTS)
    body = sequence(p, _BLOCK_STATEMENTS)
    p.terminators = outer
    return p.node(k.BLOCK, attribute_lists, p.pop(), body, p.expect(k.CLOSE_BRACE_TOKEN))


def section_statements(p: Parser) -> Green | None:
    outer = p.add_terminators(context.STATEMENTS | context.SWITCH_SECTION)
    body = sequence(p, _SECTION_STATEMENTS)
    p.terminators = outer
    return body


def statement(p: Parser, attribute_lists: Green | None) -> Green | None:
    """Parses a statement. Returns None, with nothing more consumed, if a member of a type stands here."""
    p.descend()
    result = (
        _word_statement(p, attribute_lists) if p.kind == k.IDENTIFIER_TOKEN else _keyword_statement(p, attribute_lists)
    )
    if result is None:
        if local_declarations.at_declaration(p):
            result = local_declarations.declaration_or_await(p, attribute_lists)
        else:
            result = expression_statement(p, attribute_lists)
    p.depth -= 1
    return result


def embedded_statement(p: Parser) -> Green:
    attribute_lists = attributes.statement_attribute_lists(p)
    result = statement(p, attribute_lists)
    return p.node(k.EMPTY_STATEMENT, attribute_lists, p.expect(k.SEMICOLON_TOKEN)) if result is None else result


def expression_statement(p: Parser, attribute_lists: Green | None) -> Green:
    return p.node(k.EXPRESSION_STATEMENT, attribute_lists, expressions.expression(p), p.expect(k.SEMICOLON_TOKEN))


def _word_statement(p: Parser, attribute_lists: Green | None) -> Green | None:
    """Parses a statement that a label or a contextual keyword opens. Returns None if none does."""
    following, word = p.peek(1), p.word()
    if following == k.COLON_TOKEN and lookahead.at_name(p):
        return p.node(k.LABELED_STATEMENT, attribute_lists, names.identifier(p), p.advance(), embedded_statement(p))
    if word == k.YIELD_KEYWORD and following in (k.RETURN_KEYWORD, k.BREAK_KEYWORD):
        return _yield_statement(p, attribute_lists)
    if word == k.AWAIT_KEYWORD:
        if following == k.FOR_EACH_KEYWORD:
            return loops.foreach_statement(p, attribute_lists)
        if following == k.USING_KEYWORD:
            return _using_statement(p, attribute_lists) if p.peek(2) == k.OPEN_PAREN_TOKEN else None
        if p.context & context.IN_ASYNC or p.is_script:
            return expression_statement(p, attribute_lists)
    if word == k.FROM_KEYWORD and queries.at_query(p, True):
        return expression_statement(p, attribute_lists)
    return None


def _keyword_statement(p: Parser, attribute_lists: Green | None) -> Green | None:
    """Parses a statement that a reserved word, `{` or `;` opens. Returns None for a declaration or an expression."""
    kind = p.kind
    if kind == k.OPEN_BRACE_TOKEN:
        return block(p, attribute_lists)
    if kind == k.IF_KEYWORD or kind == k.ELSE_KEYWORD:
        return _if_statement(p, attribute_lists)
    if kind == k.RETURN_KEYWORD or kind == k.THROW_KEYWORD:
        return _exit_statement(p, attribute_lists)
    if kind == k.BREAK_KEYWORD or kind == k.CONTINUE_KEYWORD:
        keyword, label = p.advance(), names.identifier_name(p) if lookahead.at_name(p) else None
        node_kind = k.BREAK_STATEMENT if kind == k.BREAK_KEYWORD else k.CONTINUE_STATEMENT
        return p.node(node_kind, attribute_lists, keyword, label, p.expect(k.SEMICOLON_TOKEN))
    if kind == k.FOR_EACH_KEYWORD:
        return loops.foreach_statement(p, attribute_lists)
    if kind == k.FOR_KEYWORD:
        return loops.for_statement(p, attribute_lists)
    if kind == k.WHILE_KEYWORD or kind == k.LOCK_KEYWORD:
        node_kind = k.WHILE_STATEMENT if kind == k.WHILE_KEYWORD else k.LOCK_STATEMENT
        return p.wide(node_kind, [attribute_lists, p.advance(), *condition(p), embedded_statement(p)])
    if kind == k.DO_KEYWORD:
        return loops.do_statement(p, attribute_lists)
    if kind == k.SWITCH_KEYWORD or kind == k.CASE_KEYWORD:
        return switches.switch_statement(p, attribute_lists)
    if kind in (k.TRY_KEYWORD, k.CATCH_KEYWORD, k.FINALLY_KEYWORD):
        return exceptions.try_statement(p, attribute_lists)
    if kind == k.USING_KEYWORD and p.peek(1) == k.OPEN_PAREN_TOKEN:
        return _using_statement(p, attribute_lists)
    if kind == k.SEMICOLON_TOKEN:
        return p.node(k.EMPTY_STATEMENT, attribute_lists, p.advance())
    if kind == k.GOTO_KEYWORD:
        return _goto_statement(p, attribute_lists)
    if kind == k.FIXED_KEYWORD:
        return _fixed_statement(p, attribute_lists)
    if kind == k.UNSAFE_KEYWORD and p.peek(1) == k.OPEN_BRACE_TOKEN:
        return p.node(k.UNSAFE_STATEMENT, attribute_lists, p.advance(), block(p, None))
    if (kind == k.CHECKED_KEYWORD or kind == k.UNCHECKED_KEYWORD) and p.peek(1) != k.OPEN_PAREN_TOKEN:
        node_kind = k.CHECKED_STATEMENT if kind == k.CHECKED_KEYWORD else k.UNCHECKED_STATEMENT
        return p.node(node_kind, attribute_lists, p.advance(), block(p, None))
    return None


def condition(p: Parser) -> list[Green | None]:
    return [p.expect(k.OPEN_PAREN_TOKEN), tuples.enclosed_expression(p), p.expect(k.CLOSE_PAREN_TOKEN)]


def _if_statement(p: Parser, attribute_lists: Green | None) -> Green:
    """Parses an `if` statement. The branches of an `else if` ladder are read in a loop, and nested afterwards."""
    base = p.top
    long_chain: RightChain | None = None
    result: Green | None = None
    while result is None:
        if p.kind == k.IF_KEYWORD:
            slots = [attribute_lists, p.advance(), *condition(p), embedded_statement(p)]
        else:
            keyword = p.missing_because(k.IF_KEYWORD, errors.LONE_ELSE)
            slots = [attribute_lists, keyword, *condition(p), expression_statement(p, None)]
        otherwise = p.eat(k.ELSE_KEYWORD)
        if otherwise is None or p.kind != k.IF_KEYWORD:
            slots[0] = attribute_lists if p.top == base else None
            slots.append(None if otherwise is None else p.node(k.ELSE_CLAUSE, otherwise, embedded_statement(p)))
            result = p.wide(k.IF_STATEMENT, slots)
            break
        for part in [*slots[1:], otherwise]:
            assert part is not None
            p.push(part)
        if p.top - base >= 6 * chains.LONG_CHAIN:  # Each link pushes six elements.
            long_chain = long_chain or RightChain(p, context.ELSE_IF_CHAIN, is_wrapped=True)
            result = long_chain.reuse_rest()
    result = result if long_chain is None else long_chain.with_old_links(result)
    while p.top > base:
        rest = p.node(k.ELSE_CLAUSE, p.pop(), result)
        body, closing, tested, opening, first = p.pop(), p.pop(), p.pop(), p.pop(), p.pop()
        own_attributes = attribute_lists if p.top == base else None
        result = p.wide(k.IF_STATEMENT, [own_attributes, first, opening, tested, closing, body, rest])
        result = result if long_chain is None else long_chain.folded(result)
    return result


def _exit_statement(p: Parser, attribute_lists: Green | None) -> Green:
    keyword = p.advance()
    returns = keyword.kind == k.RETURN_KEYWORD
    value: Green | None = None
    if p.kind != k.SEMICOLON_TOKEN:
        value = expressions.possibly_ref_expression(p) if returns else expressions.expression(p)
    kind = k.RETURN_STATEMENT if returns else k.THROW_STATEMENT
    return p.node(kind, attribute_lists, keyword, value, p.expect(k.SEMICOLON_TOKEN))


def _yield_statement(p: Parser, attribute_lists: Green | None) -> Green:
    first = p.keyword()
    if p.kind == k.BREAK_KEYWORD:
        return p.node(k.YIELD_BREAK_STATEMENT, attribute_lists, first, p.advance(), None, p.expect(k.SEMICOLON_TOKEN))
    is_empty = p.peek(1) == k.SEMICOLON_TOKEN
    second = p.advance_as_error(errors.YIELD_VALUE_EXPECTED) if is_empty else p.advance()
    value = None if is_empty else expressions.expression(p)
    return p.node(k.YIELD_RETURN_STATEMENT, attribute_lists, first, second, value, p.expect(k.SEMICOLON_TOKEN))


def _goto_statement(p: Parser, attribute_lists: Green | None) -> Green:
    keyword = p.advance()
    if p.kind == k.DEFAULT_KEYWORD:
        return p.node(
            k.GOTO_DEFAULT_STATEMENT, attribute_lists, keyword, p.advance(), None, p.expect(k.SEMICOLON_TOKEN)
        )
    case = p.eat(k.CASE_KEYWORD)
    target = names.identifier_name(p) if case is None else expressions.expression(p)
    kind = k.GOTO_STATEMENT if case is None else k.GOTO_CASE_STATEMENT
    return p.node(kind, attribute_lists, keyword, case, target, p.expect(k.SEMICOLON_TOKEN))


def _fixed_statement(p: Parser, attribute_lists: Green | None) -> Green:
    slots = [attribute_lists, p.advance(), p.expect(k.OPEN_PAREN_TOKEN)]
    outer = p.add_terminators(context.STATEMENT_HEADER)
    slots.append(local_declarations.header_declaration(p, 0))
    p.terminators = outer
    return p.wide(k.FIXED_STATEMENT, [*slots, p.expect(k.CLOSE_PAREN_TOKEN), embedded_statement(p)])


def _using_statement(p: Parser, attribute_lists: Green | None) -> Green:
    slots = [attribute_lists, p.eat_word(k.AWAIT_KEYWORD), p.advance(), p.advance()]
    if _at_resource_declaration(p):
        slots += [local_declarations.header_declaration(p, 0), None]
    else:
        slots += [None, tuples.enclosed_expression(p)]
    return p.wide(k.USING_STATEMENT, [*slots, p.expect(k.CLOSE_PAREN_TOKEN), embedded_statement(p)])


def _at_resource_declaration(p: Parser) -> bool:
    if lookahead.is_scoped_modifier(p, p.index):
        return True
    if expressions.at_await_operator(p) or (p.word() == k.FROM_KEYWORD and queries.at_query(p, True)):
        return False
    shape, end = lookahead.scan_type(p, p.index)
    if shape == lookahead.NULLABLE_OR_CONDITIONAL:
        if p.kind_at(end) != k.IDENTIFIER_TOKEN:
            return False
        following = p.kind_at(end + 1)
        return (
            p.speculate(_is_whole_declaration)
            if following == k.EQUALS_TOKEN
            else following in (k.COMMA_TOKEN, k.CLOSE_PAREN_TOKEN)
        )
    if shape == lookahead.ONLY_A_TYPE and p.kind_at(end) != k.DOT_TOKEN:
        return True
    return shape != lookahead.NOT_A_TYPE and p.kind_at(end) == k.IDENTIFIER_TOKEN


def _is_whole_declaration(p: Parser) -> bool:
    """Whether `a ? b = c` is a declaration, and does not go on as a conditional. For `Parser.speculate`."""
    local_declarations.header_declaration(p, 0)
    return p.kind != k.COLON_TOKEN
