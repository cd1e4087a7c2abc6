# compiled
"""The flags that the grammar keeps in the parser, the tags of its chains, and the marks that it puts on nodes.

`parsing/__init__.py` defines the context and terminators, and `parsing/chains.py` the tags. A *mark* is a flag that
classifies a list item. A list inherits its items' marks, so "does it hold a statement?" takes no walk.
"""

from __future__ import annotations

from typing import Final

from mypy_extensions import i32

from reblend.green.elements import CONTEXT_SHIFT, MARK_A, MARK_B
from reblend.parsing.parser import Parser
from reblend.parsing.records import FIRST_CHAIN_TAG

# `Parser.context`: what some tokens mean here.
IN_ASYNC: Final = 1 << CONTEXT_SHIFT
IN_QUERY: Final = 2 << CONTEXT_SHIFT
IN_PROPERTY: Final = 4 << CONTEXT_SHIFT  # `field` is a keyword.
PREFERS_CONDITIONAL_ACCESS: Final = 8 << CONTEXT_SHIFT  # `?[` never starts a conditional expression.

# `Parser.terminators`: the open constructs. recovery.py says where each can go on.
NAMESPACE_BODY: Final = 1
TYPE_BODY: Final = 1 << 1
STATEMENTS: Final = 1 << 2
SWITCH_SECTION: Final = 1 << 3
TYPE_HEADER: Final = 1 << 4
TYPE_PARAMETERS: Final = 1 << 5
ATTRIBUTES: Final = 1 << 6
RETURN_TYPE: Final = 1 << 7
PARAMETERS: Final = 1 << 8
SIGNATURE: Final = 1 << 9
FIELD: Final = 1 << 10
DECLARATOR: Final = 1 << 11
ARGUMENTS: Final = 1 << 12
STATEMENT_HEADER: Final = 1 << 13
DO_CONDITION: Final = 1 << 14
TRY_BLOCK: Final = 1 << 15
CATCH_HEADER: Final = 1 << 16
LOCAL_DECLARATION: Final = 1 << 17
INTERFACE_NAME: Final = 1 << 18

# The tags of the loops that parse chains. A loop with parameters has a range of tags, one for each variant.
ELSE_IF_CHAIN: Final = FIRST_CHAIN_TAG
CONDITIONALS: Final = ELSE_IF_CHAIN + 1
COALESCINGS: Final = ELSE_IF_CHAIN + 2
DISJUNCTIONS: Final = ELSE_IF_CHAIN + 3
CONJUNCTIONS: Final = DISJUNCTIONS + 80  # 80 leaves room for every `_variant` in patterns.py.
OPERATORS: Final = CONJUNCTIONS + 80
CONDITIONAL_ACCESSES: Final = OPERATORS + 40  # 40 leaves room for the sum of any two precedences.
ACCESSES: Final = CONDITIONAL_ACCESSES + 1
ACCESSES_AFTER_BINDING: Final = ACCESSES + 2

# Marks. Each list holds only one family of them.
TYPE_OR_NAMESPACE: Final = MARK_A
NOT_FOR_NAMESPACES: Final = MARK_B  # In a file, a statement. Elsewhere, a member that only a type can hold.
UNFINISHED: Final = MARK_A | MARK_B  # An incomplete member.
MEMBER_INITIALIZER: Final = MARK_A  # `A = 1` or `[0] = 1`, which makes its list an object initializer.


def enter_function(p: Parser, is_async: bool) -> i32:
    """Starts a body of its own, and returns the context that the caller must restore."""
    outer = p.context
    p.context = (outer & ~(IN_ASYNC | PREFERS_CONDITIONAL_ACCESS)) | (IN_ASYNC if is_async else 0)
    return outer
