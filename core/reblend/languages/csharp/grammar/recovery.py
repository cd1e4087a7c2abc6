# compiled
"""Where the open constructs can go on after an error. Skipping stops there."""

from __future__ import annotations

from typing import Final

from reblend.languages.csharp.generated import kinds as k
from reblend.languages.csharp.grammar import context, lookahead, members, namespaces, statements, switches
from reblend.languages.csharp.syntax_facts import kinds_spelt
from reblend.parsing.parser import Parser

_CLOSERS: Final = [
    (context.ATTRIBUTES, kinds_spelt("[ ]")),
    (context.TYPE_HEADER, kinds_spelt(": {")),
    (context.TYPE_PARAMETERS, kinds_spelt("( : {")),
    (context.RETURN_TYPE, kinds_spelt("( { ;")),
    (context.PARAMETERS, kinds_spelt(") ] ;")),
    (context.SIGNATURE, kinds_spelt("; {")),
    (context.FIELD | context.STATEMENTS, kinds_spelt(";")),
    (context.DECLARATOR, kinds_spelt(", ;")),
    (context.ARGUMENTS, kinds_spelt(") ]")),
    (context.STATEMENT_HEADER, kinds_spelt("; ) {")),
    (context.DO_CONDITION, kinds_spelt(") ;")),
    (context.TRY_BLOCK, kinds_spelt("} catch finally")),
    (context.CATCH_HEADER, kinds_spelt(") { } catch finally")),
    (context.LOCAL_DECLARATION, kinds_spelt("; :")),
    (context.INTERFACE_NAME, kinds_spelt(". ::")),
    (context.NAMESPACE_BODY | context.TYPE_BODY, kinds_spelt("}")),
]


def at_terminator(p: Parser) -> bool:
    kind, open_constructs = p.kind, p.terminators
    if kind == k.END_OF_FILE_TOKEN:
        return True
    for constructs, closers in _CLOSERS:
        if open_constructs & constructs and closers.has(kind):
            return True
    if open_constructs & context.TYPE_BODY and members.MEMBER_STARTS.has(kind):
        return True
    if open_constructs & context.NAMESPACE_BODY and namespaces.starts_namespace_member(p):
        return True
    if open_constructs & context.STATEMENTS and statements.starts_statement(p):
        return True
    if open_constructs & context.SWITCH_SECTION and switches.starts_section(p):
        return True
    has_constraints = open_constructs & (context.TYPE_HEADER | context.TYPE_PARAMETERS) != 0
    return has_constraints and lookahead.starts_constraint_clause(p, p.index)
