"""The uses of members that spell no name: `new()`, indexers, operators, and what statements call by convention."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import NamedTuple

from reblend.languages.csharp.generated import kinds as k
from reblend.semantics.lock import BINDING_LOCK
from reblend.semantics.model import SemanticModel
from reblend.semantics.nodes.csharp_node import unpack_key
from reblend.semantics.symbols import constants as sym
from reblend.semantics.symbols import model as internal
from reblend_diffing import TextSpan

_QUERY = "Select SelectMany Where Join GroupJoin GroupBy OrderBy OrderByDescending ThenBy ThenByDescending Cast"
# For members of these names, a pattern that the text of any such use holds.
_PREFILTERS = {
    name: re.compile(pattern)
    for names, pattern in (
        ("GetEnumerator GetAsyncEnumerator MoveNext MoveNextAsync Current", r"foreach\b|\.\."),
        ("GetAwaiter GetResult IsCompleted", r"await\b"),
        ("Dispose DisposeAsync", r"using\b|foreach\b"),
        ("Add", r"new\b|\["),
        ("Deconstruct", r"\("),
        ("GetPinnableReference", r"fixed\b"),
        ("Length Count Slice", r"\^|\.\.|\b(?:is|case|switch)\b"),
        (_QUERY, r"from\b"),
    )
    for name in names.split()
}
_CONSTRUCTOR = re.compile(r"(?:new|base|this)\s*[(/]")
_INDEXER = re.compile(r"\[|\bthis\b")
_OPERATOR = re.compile(r"[-+*/%&|^!~<>=(]")
_NAMED_CALLS = (
    *(k.INVOCATION_EXPRESSION, k.OBJECT_CREATION_EXPRESSION, k.ATTRIBUTE, k.PRIMARY_CONSTRUCTOR_BASE_TYPE),
    *(k.QUALIFIED_CREF, k.NAME_MEMBER_CREF),
)


class ImpliedUse(NamedTuple):
    span: TextSpan
    members: list[internal.MemberSymbol]
    is_decided: bool


def prefilter_for(kind: int, name: str) -> re.Pattern[str] | None:
    """A pattern that the text of any implied use of such a member holds, or None if it is only ever used by name."""
    if kind in (sym.METHOD, sym.PROPERTY):
        return _PREFILTERS.get(name)
    return {sym.CONSTRUCTOR: _CONSTRUCTOR, sym.INDEXER: _INDEXER, sym.OPERATOR: _OPERATOR}.get(kind)


def implied_uses(model: SemanticModel, prefilter: re.Pattern[str], name: str) -> Iterator[ImpliedUse]:
    """The implied uses of members with this name. Only the declarations whose text matches the prefilter are bound."""
    tree, seen = model.syntax_tree, set()
    for found in prefilter.finditer(tree.text):
        with BINDING_LOCK:
            bound, base = model._bound_at(found.start())
        if bound in seen:
            continue
        seen.add(bound)
        for table in (bound.callees, bound.implied):
            for key, members in table.items():
                kind, start, width = unpack_key(key)
                is_named = table is bound.callees and kind in _NAMED_CALLS
                if not is_named and any(each.name == name for each in members):
                    is_decided = table is bound.implied or key not in bound.undecided
                    yield ImpliedUse(_first_word(model, base + start, width), members, is_decided)


def _first_word(model: SemanticModel, start: int, width: int) -> TextSpan:
    """A node's own first token, such as its operator, or else the first of all."""
    root = model.syntax_tree.root
    trivia = root.find_trivia(start + width - 1) if width else None
    comment = trivia.get_structure() if trivia is not None and "Documentation" in trivia.kind else None
    node = (comment or root).find_node((start, start + width), innermost=True)
    tokens = [token for token in node.child_tokens() if token.text not in ("", ":")]
    lists = [child for child in node.child_nodes() if child.kind == "BracketedArgumentList"]
    token = tokens[0] if tokens else (lists[0] if lists else node).get_first_token()
    return node.span if token is None else token.span
