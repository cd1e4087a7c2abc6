"""Finds where a file spells a word, and what it means there. Only the members that hold the word are bound."""

from __future__ import annotations

import re
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from reblend.generators.partials import last_name
from reblend.patterns.prefilter import plain_spelling
from reblend.semantics.lock import BINDING_LOCK
from reblend.semantics.model import SemanticModel
from reblend.semantics.symbol import Symbol
from reblend.semantics.symbols import constants as sym
from reblend.semantics.symbols import model as internal
from reblend.syntax.elements import SyntaxToken
from reblend.syntax.red import SyntaxNode
from reblend.syntax.tree import SyntaxTree
from reblend_diffing import TextSpan

_NAMES = ("IdentifierName", "GenericName")
_MEMBER_ACCESSES = ("SimpleMemberAccessExpression", "PointerMemberAccessExpression", "MemberBindingExpression")
_UNREAD = ("DisabledTextTrivia", "SkippedTokensTrivia")
_ODD_CHARACTER = r"(?:[^\x00-\x7f\s]|\\u[0-9a-fA-F]{4}|\\U[0-9a-fA-F]{8})"
_ODD_WORD = re.compile(rf"(?<!\w)\w*{_ODD_CHARACTER}(?:\w|{_ODD_CHARACTER})*")
_HIDES_LETTERS = re.compile("[\xad\u0600-\u0605\u061c\u06dd\u070f\u180e\u200b-\u200f\u202a-\u202e\u2060-\u206f\ufeff]")


class Mention(NamedTuple):
    """A word in code or in a documentation comment. `token` is None where the parser did not read it."""

    span: TextSpan
    token: SyntaxToken | None
    is_disabled: bool = False


class Meaning(NamedTuple):
    """What a token means. `symbol` is None if it is not bound, and `is_declaration` is true where it is declared."""

    symbol: internal.InternalSymbol | None
    candidates: list[internal.InternalSymbol]
    alias: internal.InternalSymbol | None
    is_declaration: bool


@lru_cache(maxsize=256)
def _word_pattern(word: str) -> re.Pattern[str]:
    return re.compile(rf"{re.escape(word)}(?<!\w{re.escape(word)})(?!\w)")  # A plain start makes the search fast.


def word_spans(text: str, word: str) -> list[tuple[int, int]]:
    """Also where the word is spelt with escapes or formatting characters."""
    spans = [found.span() for found in _word_pattern(word).finditer(text)] if word in text else []
    if "\\u" in text or "\\U" in text or (not text.isascii() and _HIDES_LETTERS.search(text)):
        odd = (found for found in _ODD_WORD.finditer(text) if found[0] != word and plain_spelling(found[0]) == word)
        spans = sorted([*spans, *(found.span() for found in odd)])
    return spans


def mentions_in(tree: SyntaxTree, word: str, within: TextSpan | None = None) -> Iterator[Mention]:
    """Ordinary comments and strings hold none."""
    for start, end in word_spans(tree.text, word):
        if within is not None and not within.start <= start < within.end:
            continue
        token = tree.root.find_token(start)
        if not token.span.start <= start < token.span.end:
            trivia = tree.root.find_trivia(start)
            assert trivia is not None
            if trivia.kind in _UNREAD:
                yield Mention(TextSpan(start, end), None, trivia.kind == "DisabledTextTrivia")
            if "Documentation" not in trivia.kind:
                continue
            token = tree.root.find_token(start, into_trivia=True)
            if token.parent is None or token.parent.kind not in (*_NAMES, "PredefinedType"):
                continue
        is_name = token.kind == "IdentifierToken" and token.value_text == word
        if is_name or (token.parent is not None and token.parent.kind == "PredefinedType"):
            yield Mention(token.span, token)


def meaning_of(model: SemanticModel, token: SyntaxToken) -> Meaning:
    start, holder = token.span.start, token.parent
    assert holder is not None
    with BINDING_LOCK:
        if holder.kind == "PredefinedType":
            found = model.get_symbol_info(holder).symbol
            return Meaning(None if found is None else found._symbol, [], None, False)
        if holder.kind not in _NAMES:
            return Meaning(model._declared_at(start), [], None, True)
        bound, base = model._bound_at(start)
        symbol = bound.names.get(start - base)
        if symbol is not None and symbol.kind in (sym.UNKNOWN, sym.TYPELESS):
            symbol = None
        unbound = bound.unbound.get(start - base)
        is_alias = symbol is not None and symbol.kind == sym.ALIAS
        return Meaning(symbol, [] if unbound is None else unbound.candidates, bound.aliases.get(start - base), is_alias)


def missing_type_at(model: SemanticModel, token: SyntaxToken) -> Symbol | None:
    """The missing type that a name spells. To the binder such a name has no meaning, but it has this type."""
    type_ = model.get_type_info(token.parent).type if token.parent is not None else None
    return type_ if type_ is not None and type_.kind == "missing type" and type_.name == token.value_text else None


def role_of(token: SyntaxToken) -> str:
    """The kinds of the two nodes above a name, such as "NameColon Argument"."""
    outer = token.parent and token.parent.parent
    return "" if outer is None or outer.parent is None else f"{outer.kind} {outer.parent.kind}"


def field_name(node: SyntaxNode) -> str:
    """The field of its parent that a node fills, such as "left"."""
    return "" if node.parent is None else node.parent._fields[node._slot].name


def whole_expression(name: SyntaxNode) -> SyntaxNode:
    """The member access that a name ends, as `a.b` for `b`, or else the name itself."""
    is_member = name.parent is not None and name.parent.kind in _MEMBER_ACCESSES and field_name(name) == "name"
    return name.parent if is_member and name.parent is not None else name


def called_name(call: SyntaxNode) -> str:
    """The name of the method that an invocation calls, or of the type after `new`, or of an attribute."""
    name = last_name(next(iter(call.child_nodes()), None))
    return name.removesuffix("Attribute") if call.kind == "Attribute" else name
