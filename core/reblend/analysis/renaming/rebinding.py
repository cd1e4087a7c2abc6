"""Binds the result of a rename, and compares what names meant with what they mean."""

from __future__ import annotations

import re
from bisect import bisect_left
from itertools import accumulate
from typing import Any

from reblend.analysis import hierarchy
from reblend.analysis.references.implied import implied_uses, prefilter_for
from reblend.analysis.references.mentions import Mention, meaning_of
from reblend.analysis.references.reference import Reference, place_of
from reblend.analysis.references.scope import CompilationRewriter
from reblend.analysis.references.spellings import ATTRIBUTE, Targets
from reblend.analysis.renaming.inferred import is_anonymous_member, is_tuple_element
from reblend.cancellation import raise_if_cancelled
from reblend.semantics.compilation import Compilation
from reblend.semantics.files import File, file_of
from reblend.semantics.model import SemanticModel
from reblend.semantics.symbol import Symbol
from reblend.semantics.symbols import constants as sym
from reblend.semantics.symbols import model as internal
from reblend.syntax.elements import SyntaxToken
from reblend.syntax.tree import SyntaxTree
from reblend_diffing import TextChange, TextSpan


class RenameError(ValueError):
    """A rename is refused. The message names the cause, and the place if there is one."""


class Edits:
    """The changes to each file, and the compilations that they lead to."""

    def __init__(self, changes: dict[File, list[TextChange]], compilations: list[Compilation]) -> None:
        self.changes = {file: sorted(each) for file, each in changes.items()}
        self.compilations = compilations
        self.new_names: dict[Symbol, str] = {}
        self.after = CompilationRewriter(self.new_tree)
        self._trees: dict[SyntaxTree, SyntaxTree] = {}
        self._old_files: dict[SyntaxTree, File] = {}
        self._shifts = {
            file: [0, *accumulate(len(change.new_text) - (change.end - change.start) for change in each)]
            for file, each in self.changes.items()
        }

    def new_tree(self, old: SyntaxTree) -> SyntaxTree:
        if old not in self._trees:
            changes = self.changes.get(file_of(old))
            self._trees[old] = old.with_changes(changes) if changes else old
            self._old_files[self._trees[old]] = file_of(old)
        return self._trees[old]

    def moved(self, old: SyntaxTree, position: int) -> int:
        """Where a token starts after the edits. One that was replaced is the last word of its new text."""
        file = file_of(old)
        if file not in self.changes:
            return position
        count = bisect_left(self.changes[file], (position + 1,))
        last = self.changes[file][count - 1] if count else None
        if last is not None and position < last.end:
            return last.end + self._shifts[file][count] - len(re.split(r"[.\s]", last.new_text)[-1])
        return position + self._shifts[file][count]

    def unmoved(self, old: SyntaxTree, position: int) -> int:
        """Where the token that starts at a position after the edits started before them."""
        for change in self.changes.get(file_of(old), ()):
            if change.start < position:
                position = max(position - len(change.new_text) + change.end - change.start, change.start)
        return position

    def is_replaced(self, old: SyntaxTree, span: TextSpan) -> bool:
        """Whether a token is gone, since a change covers more than it."""
        return any(each.start <= span.start and span.end < each.end for each in self.changes.get(file_of(old), ()))

    def _new_name(self, symbol: Symbol) -> str:
        """The qualified name that a namespace, or a member of an anonymous type or a tuple, has after the edits."""
        outer = symbol.container
        name = self.new_names.get(symbol, symbol.name)
        is_full = "." in name or outer is None or outer.kind != "namespace" or not outer.name
        return name if is_full or outer is None else f"{self._new_name(outer)}.{name}"

    def key(self, symbol: Symbol | None, is_after: bool) -> Any:
        """What a symbol before the edits has in common with itself after them: its place, since ids may change."""
        if symbol is None:
            return None
        symbol = symbol.original_definition
        places = symbol._places()
        if symbol.kind == "namespace" or is_anonymous_member(symbol) or is_tuple_element(symbol):
            return symbol.kind, (
                symbol.qualified_name if symbol.kind == "namespace" else symbol.name
            ) if is_after else self._new_name(symbol)
        if places:
            tree, start = places[0]
            place = (
                (self._old_files.get(tree, file_of(tree)), start)
                if is_after
                else (file_of(tree), self.moved(tree, start))
            )
            return symbol.kind, place
        outer = symbol.container
        if symbol.is_implicit and outer is not None:
            is_named = symbol.kind != "constructor"
            return (
                symbol.kind,
                is_named and symbol.name,
                len(symbol.parameters),
                outer._places() and self.key(outer, is_after),
            )
        return symbol.kind, symbol.documentation_id or symbol.name


def check_meanings(edits: Edits, symbols: list[Symbol], name: str, renamed: list[Reference]) -> None:
    """Only where the old or the new name is spelt can a look-up end elsewhere, and all else follows from look-ups."""
    targets = Targets(symbols)
    words = dict.fromkeys(
        [*targets.names, *name.split("."), *[name.removesuffix(ATTRIBUTE) or name] * symbols[0].is_type]
    )
    unsure = {each._code_place for each in renamed if each._is_only_choice}
    # Code in a namespace that moves has other namespaces around it, so any of its names may change its meaning.
    moving = {file_of(tree) for tree, _ in symbols[0]._places()} if "." in name else set()
    for before in filter(targets.are_seen_by, edits.compilations):
        after = edits.after(before)
        for tree in before.syntax_trees:
            raise_if_cancelled()
            old, new = before.get_semantic_model(tree), after.get_semantic_model(edits.new_tree(tree))
            mentions = [each for word in words for each in targets.mentions_to_bind(tree, word)]
            if file_of(tree) in moving:
                mentions = [Mention(token.span, token) for token in tree.root.descendant_tokens("IdentifierToken")]
            for mention in (each for each in mentions if not (moving and edits.is_replaced(tree, each.span))):
                _check_mention(edits, old, new, mention, (file_of(tree), mention.span.start) in unsure, bool(moving))
            _check_implied_uses(edits, old, new, symbols[0], name)
    _check_edges(edits, symbols[0], name)


def _shape(token: SyntaxToken) -> list[str]:
    return [token.kind, *(node.kind for node in (token.parent.ancestors_and_self() if token.parent else ()))]


def _check_mention(
    edits: Edits, old: SemanticModel, new: SemanticModel, mention: Mention, is_unsure: bool, is_reshaped: bool
) -> None:
    if mention.token is None:
        return
    place = place_of(old.syntax_tree, mention.span.start)
    token = new.syntax_tree.root.find_token(edits.moved(old.syntax_tree, mention.span.start), into_trivia=True)
    if not is_reshaped and _shape(token) != _shape(mention.token):
        raise RenameError(f"{place}: {token.text} would be read as other syntax here")
    meanings = meaning_of(old, mention.token), meaning_of(new, token)
    was, now = old._wrap(meanings[0].alias or meanings[0].symbol), new._wrap(meanings[1].alias or meanings[1].symbol)
    if was is None and now is None and meanings[1].candidates and not meanings[0].candidates:
        now = new._wrap(meanings[1].candidates[0])
    if was is None and (now is None or is_unsure or _has_candidate(edits, old, meanings[0].candidates, now)):
        return
    if edits.key(was, False) != edits.key(now, True):
        before = "could not be bound" if was is None else f"means the {was.kind} {was}"
        after = "would be ambiguous" if meanings[1].candidates else "would mean nothing"
        raise RenameError(f"{place}: {mention.token.text} {before}, and {after if now is None else _meant(now)}")


def _meant(symbol: Symbol) -> str:
    where = "".join(f" of line {place.line}" for place in symbol.locations[:1] if symbol.documentation_id is None)
    return (
        "would mean nothing" if symbol._symbol.kind == sym.MISSING else f"would mean the {symbol.kind} {symbol}{where}"
    )


def _has_candidate(edits: Edits, old: SemanticModel, candidates: list[internal.InternalSymbol], now: Symbol) -> bool:
    """A group of methods may shrink to one."""
    return any(edits.key(old._wrap(each), False) == edits.key(now, True) for each in candidates)


def _check_implied_uses(edits: Edits, old: SemanticModel, new: SemanticModel, symbol: Symbol, name: str) -> None:
    prefilter = prefilter_for(symbol._symbol, name)
    if prefilter is None:
        return
    after = {use.span.start: use.members for use in implied_uses(new, prefilter, name)}
    for use in implied_uses(old, prefilter, name):
        members = after.get(edits.moved(old.syntax_tree, use.span.start), [])
        keys = [edits.key(old._wrap(each), False) for each in use.members]
        if use.is_decided and keys != [edits.key(new._wrap(each), True) for each in members]:
            raise RenameError(f"{place_of(old.syntax_tree, use.span.start)}: this would call another {name}")


def _check_edges(edits: Edits, symbol: Symbol, name: str) -> None:
    """No member may come to override or implement another."""
    if symbol.kind not in ("method", "property", "event"):
        return
    before = [edge for word in (symbol.name, name) for edge in hierarchy.edges_named(edits.compilations, word)]
    known = {repr([edits.key(each, False) for each in edge]) for edge in before}
    for member, other in hierarchy.edges_named(map(edits.after, edits.compilations), name):
        if repr([edits.key(member, True), edits.key(other, True)]) not in known:
            place = "".join(f"{place_of(*where)}: " for where in member._places()[:1])
            raise RenameError(f"{place}{member} would come to override or implement {other}")
