"""Finds the uses, in other files, of the members that an edit removed or gave another signature.

Each use is looked up again in the new version of the solution, to tell whether it still binds, and to what.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Literal, NamedTuple

from reblend.analysis.references.reference import Reference
from reblend.analysis.references.scope import compilations_in
from reblend.analysis.references.search import find_references
from reblend.semantics.compilation import Compilation
from reblend.semantics.files import File, file_of
from reblend.semantics.index.changes import (
    ContainedDeclaration,
    Container,
    SymbolChange,
    classify_changes,
    differences,
    members_of,
)
from reblend.semantics.index.declarations import declared_by
from reblend.semantics.model import SemanticModel
from reblend.semantics.symbol import Symbol
from reblend.syntax.red import SyntaxNode
from reblend.syntax.tree import SyntaxTree
from reblend.workspace.model import Path, Solution


class AffectedUse(NamedTuple):
    """One use, as `reference` in the old solution, and what became of it.

    `status` is "binds" if it means the same declaration, "rebound" if another, "unbound" if nothing, and "edited" if
    its own file changed too, so that it cannot be followed. `symbol` is what it means now.
    """

    reference: Reference
    status: Literal["binds", "rebound", "unbound", "edited"]
    symbol: Symbol | None = None


class Affected(NamedTuple):
    """A changed symbol and its uses. `possible` are places with its name that are unbound or disabled by `#if`."""

    change: SymbolChange
    symbol: Symbol
    uses: list[AffectedUse]
    possible: list[Reference]


def _declarations(model: SemanticModel | None) -> dict[tuple[Container, str, str], SyntaxNode]:
    """The node of each declaration in a file, by the key that `_key` gives."""
    found = {}
    pending: list[tuple[Container, SyntaxNode]] = [] if model is None else [(Container(), model.syntax_tree.root)]
    for container, node in pending:
        for each in (declaration for member in members_of(node) for declaration in declared_by(member)):
            found[_key(ContainedDeclaration(container, each))] = each.name_token.parent or each.node
            pending += [(container.inside(each), each.node)] * each.has_members
    return found


def _key(found: ContainedDeclaration) -> tuple[Container, str, str]:
    return found.container, found.declaration.kind, found.declaration.identity


def _symbol(model: SemanticModel, node: SyntaxNode) -> Symbol | None:
    """What a node declares. For a record's parameter that is the property."""
    symbol = model.get_declared_symbol(node)
    if symbol is not None and node.kind == "Parameter" and node.parent and node.parent.parent:  # Of a record.
        record = model.get_declared_symbol(node.parent.parent)
        return next(iter(record.get_members(symbol.name)), None) if record else None
    return symbol


def affected_uses(old: Solution, new: Solution, path: Path, new_path: Path | None = None) -> list[Affected]:
    """What a change to one file, between two solutions, means for the uses in other files.

    There is an entry for each declaration that was removed or got another signature, and that other files use.
    `new_path` is where the file is now, if it has moved.
    """
    before, after = old.get_document(path), new.get_document(new_path or path)
    if before is None or before.syntax_tree.language != "csharp":
        return []
    models = before.get_semantic_model(), None if after is None else after.get_semantic_model()
    return list(_affected(*models, compilations_in(old), compilations_in(new)))


def _affected(
    old: SemanticModel, new: SemanticModel | None, olds: Sequence[Compilation], news: Sequence[Compilation]
) -> Iterator[Affected]:
    """`old` and `new` are the models of the edited file, and `olds` and `news` the two solutions' compilations."""
    before, after = _declarations(old), _declarations(new)
    places = {(_program_of(each), file_of(tree)): (each, tree) for each in news for tree in each.syntax_trees}
    own = file_of(old.syntax_tree)
    for was, now in differences(old.syntax_tree, None if new is None else new.syntax_tree):
        change = next(iter(classify_changes([(was, now)])), None)
        if was is None or change is None or change.change == "body" or change.kind == "namespace":
            continue
        symbol = _symbol(old, before[_key(was)]) if _key(was) in before else None
        if symbol is None:
            continue
        found = find_references(symbol, olds)
        uses, possible = ([r for r in side if r._place[0] != own] for side in (found.uses, found.possible))
        successor = _symbol(new, after[_key(now)]) if new and now and _key(now) in after else None
        if uses or possible:
            outcomes = _Outcomes(symbol, successor, news, places)
            yield Affected(change, symbol, [outcomes.of(use) for use in uses], possible)


def _program_of(compilation: Compilation) -> tuple[str, str]:
    """What all the versions of a project's compilation share, and no other project's has."""
    return compilation.assembly_name, compilation._declared.settings.project


class _Outcomes:
    """Tells what each old use means now.

    An implied use has no name to ask about, so this finds the uses of every new symbol with the old one's name.
    """

    def __init__(
        self,
        symbol: Symbol,
        successor: Symbol | None,
        compilations: Sequence[Compilation],
        places: dict[tuple[tuple[str, str], File], tuple[Compilation, SyntaxTree]],
    ) -> None:
        self.symbol = symbol
        self.successor = successor
        self.places = places
        declaring = [
            each
            for each in compilations
            if _program_of(each) == (symbol.assembly_name, symbol._symbol.assembly.project)
        ]
        namesakes = [other for each in declaring for other in each.find_symbols(symbol.qualified_name)]
        self.meanings = {
            use._place: other
            for other in dict.fromkeys([*namesakes, *filter(None, [successor])])
            if (other.kind == "constructor") == (symbol.kind == "constructor")
            for use in find_references(other, compilations).uses
        }

    def of(self, use: Reference) -> AffectedUse:
        assert use._model is not None
        file, position = use._code_place
        compilation, tree = self.places.get((_program_of(use._model.compilation), file), (None, None))
        if compilation is None or tree is None or tree.text != use._code_tree.text:
            return AffectedUse(use, "edited")
        meant = self.meanings.get(use._place)
        if meant is None and use.how == "name" and self.symbol.kind != "constructor":
            meant = compilation.get_semantic_model(tree).get_symbol_at(position)
        if meant is None:
            return AffectedUse(use, "unbound")
        is_same = meant == self.successor or meant.documentation_id == self.symbol.documentation_id
        return AffectedUse(use, "binds" if is_same else "rebound", meant)
