"""What the word at a cursor means, and where that is declared."""

from __future__ import annotations

from collections.abc import Iterable
from typing import NamedTuple

from reblend.semantics.model import SemanticModel
from reblend.semantics.symbol import Symbol
from reblend.syntax.elements import SyntaxToken
from reblend.syntax.tree import SyntaxTree
from reblend_diffing import TextSpan

_NAME_NODES = ("IdentifierName", "GenericName", "QualifiedName", "AliasQualifiedName")
_CALLING_KEYWORDS = ("new", "this", "base")


class WordAtCursor(NamedTuple):
    """A word and what it means. `symbols` has the word's one meaning if it `is_bound`, and otherwise its candidates."""

    model: SemanticModel
    token: SyntaxToken
    symbols: list[Symbol]
    is_bound: bool

    def called_or_meant(self) -> list[Symbol]:
        """`symbols`, except that a type's name after `new` gives the constructor, unless the compiler supplies that."""
        above = self.token.parent.ancestors() if self.token.parent else iter(())
        outer = next((node for node in above if node.kind not in _NAME_NODES), None)
        if outer is not None and outer.kind == "ObjectCreationExpression" and self.symbols[0].is_type:
            called = self.model.get_symbol_info(outer).symbol
            if called is not None and not called.is_implicit:
                return [called]
        return self.symbols


def word_at(model: SemanticModel, offset: int) -> WordAtCursor | None:
    """The word at the cursor, or the one that ends there. None if it has no meaning and no candidates."""
    for at in (offset, offset - 1)[: 1 + bool(offset)]:
        token: SyntaxToken = model.syntax_tree.root.find_token(at, into_trivia=True)
        is_word = token.text.lstrip("@").replace("\\", "").isidentifier()
        if not token.span.start <= at < token.span.end or token.parent is None or not is_word:
            continue
        symbol = model.get_symbol_at(at) if token.kind == "IdentifierToken" else None
        candidates: Iterable[Symbol] = ()
        if symbol is None and (
            token.parent.kind in (*_NAME_NODES, "PredefinedType") or token.text in _CALLING_KEYWORDS
        ):
            symbol, candidates = model.get_symbol_info(token.parent)
        if symbol is not None and symbol.kind == "missing type":
            return None
        if symbol or candidates:
            return WordAtCursor(model, token, [symbol] if symbol else list(candidates), symbol is not None)
    return None


def declaring_names(symbols: Iterable[Symbol]) -> list[tuple[SyntaxTree, TextSpan]]:
    """Where the symbols' declarations name them. For one that the compiler supplies, where its container is named."""
    shown = (each.container if each.is_implicit and not each.locations and each.container else each for each in symbols)
    places = dict.fromkeys(place for each in shown for place in each.original_definition._places())
    return [(tree, tree.root.find_token(start).span) for tree, start in places]
