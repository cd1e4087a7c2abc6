"""What a rename must satisfy before a front end may apply it to a user's files.

`rename` refuses what would surely break the program. A *blocker* is a place where it may: a use that could not be
bound, or a declaration that something unseen finds by its name. While there is one, the command and the language
server apply the rename only if the user insists.
"""

from __future__ import annotations

import os
from typing import NamedTuple

from reblend.analysis.own_sources import is_package_file
from reblend.analysis.references.reference import Reference, in_order
from reblend.analysis.references.search import compilations_for, find_references
from reblend.analysis.references.selection import is_named
from reblend.analysis.renaming.file_moves import FileMove, mentions_of_files, moves_for
from reblend.analysis.renaming.other_projects import mentions_in_other_projects
from reblend.analysis.renaming.rebinding import RenameError
from reblend.analysis.renaming.rename import NAMED_AFTER_FILE, rename, renamed_with
from reblend.semantics.files import file_of
from reblend.semantics.symbol import Symbol
from reblend.syntax.tree import SyntaxTree
from reblend.workspace.model import Solution
from reblend_diffing import TextChange

_OUTSIDE = "outside the files that were given"


class RenamePlan(NamedTuple):
    """`trees` are to be written, and then the files of `moves` renamed. `blockers` are left as they are.

    `assumed` are renamed though they are not bound, since they can mean nothing else. `remedies` say what would
    settle the blockers, and `unmoved` has the files with the type's old name, where moving them was not asked for.
    """

    trees: list[tuple[SyntaxTree, SyntaxTree]]
    moves: list[FileMove]
    renamed: list[Reference]
    assumed: list[Reference]
    blockers: list[Reference]
    remedies: list[str]
    warnings: list[str]
    unmoved: list[str]

    @property
    def needs_moves(self) -> bool:
        """Whether a blocker is there only because a file gives the type its name, as a Razor component's does."""
        return any(each.reason.endswith(NAMED_AFTER_FILE) for each in self.blockers)


def plan_rename(
    symbol: Symbol, name: str, solution: Solution | None, *, all_branches: bool = False, moves_files: bool = False
) -> RenamePlan:
    """Raises RenameError for what no insisting can mend. Without a solution, in the symbol's own compilation."""
    if solution is not None and solution._unreadable:
        raise RenameError(f"{next(iter(solution._unreadable))} could not be read, and it may use the name")
    result = rename(symbol, name, solution, all_branches=all_branches)
    symbol, renamed = renamed_with(symbol), set(result.renamed)
    blockers = _without_other_meanings([each for each in result.unsure if each not in renamed], symbol, solution)
    moves = moves_for(symbol, name.lstrip("@")) if result.trees or blockers else []
    plan = RenamePlan(
        list(result.trees),
        moves if moves_files else [],
        list(result.renamed),
        [each for each in result.unsure if each in renamed and each.how != "string"],
        blockers,
        [],
        [each for each in result.warnings if not any(each.endswith(blocker.reason) for blocker in blockers)],
        [] if moves_files else [each.old for each in moves],
    )
    if solution is not None and (result.trees or blockers):
        _keep_to_named_files(plan, solution)
        plan.blockers.extend(mentions_in_other_projects(symbol, solution))
    if plan.moves:
        _add_moves(plan, solution)
    return plan._replace(blockers=in_order(plan.blockers), remedies=_remedies(plan, solution))


def _without_other_meanings(places: list[Reference], symbol: Symbol, solution: Solution | None) -> list[Reference]:
    """Leaves out the disabled places that mean something else under the defines that enable them."""
    if not any(each.how == "disabled" for each in places):
        return places
    compilations = compilations_for(symbol, solution, True)
    found = find_references(symbol, compilations, related=True)
    may_mean_it = {each._place for side in found[1:] for each in side}
    trees = (tree for each in compilations for tree in each.syntax_trees if "#" in tree.text)
    broken = {file_of(tree) for tree in trees if any(each.code != "CS1029" for each in tree.diagnostics)}

    def is_settled(place: Reference) -> bool:
        """The search leaves out the parameters of overrides, and the symbols that have other names."""
        is_searched = symbol.kind != "parameter" and place.text == symbol.name and place._place[0] not in broken
        return place.how == "disabled" and is_searched and place._place not in may_mean_it

    return [each for each in places if not is_settled(each)]


def _keep_to_named_files(plan: RenamePlan, solution: Solution) -> None:
    for tree, _ in plan.trees:
        if is_package_file(solution, tree.path or ""):
            raise RenameError(f"{tree.path} belongs to a package, and it has the name too")
    outside = {tree.path for tree, _ in plan.trees if not is_named(solution, tree.path)}
    for each in (each for each in plan.renamed if each.path in outside):
        if each.how == "declaration":
            raise RenameError("{}:{}:{}: it is declared ".format(each.path, *each.line_and_column) + _OUTSIDE)
        plan.blockers.append(Reference(each.syntax_tree, each.span, "text", reason=_OUTSIDE))
    plan.trees[:] = [pair for pair in plan.trees if pair[0].path not in outside]
    plan.renamed[:] = [each for each in plan.renamed if each.path not in outside]


def _add_moves(plan: RenamePlan, solution: Solution | None) -> None:
    """Settles the blockers that a move settles, and carries the files' new names into the files that spell them."""
    for move in plan.moves:
        if os.path.lexists(move.new) and not (move.old.lower() == move.new.lower() and os.path.samefile(*move)):
            raise RenameError(f"{move.old} cannot become {move.new}, which exists")
    moved = {each.old for each in plan.moves}
    plan.blockers[:] = [
        each for each in plan.blockers if not (each.path in moved and each.reason.endswith(NAMED_AFTER_FILE))
    ]
    pairs = {file_of(old): (old, list(new.changes)) for old, new in plan.trees}
    for reference, move, is_sure in mentions_of_files(plan.moves, solution) if solution is not None else ():
        file, start = reference._place
        plan.blockers[:] = [each for each in plan.blockers if each._place != (file, start)]
        if not is_sure or (solution is not None and not is_named(solution, reference.path)):
            plan.blockers.append(reference)
            continue
        old, changes = pairs.setdefault(file, (reference.syntax_tree, []))
        if old.text != reference.syntax_tree.text:  # It is open in an editor, with unsaved edits.
            plan.blockers.append(reference)
        elif not any(change.start == start for change in changes):
            changes.append(TextChange(*reference.span, os.path.basename(move.new)))
            plan.renamed.append(reference)
    plan.trees[:] = [(old, old.with_changes(sorted(changes))) for old, changes in pairs.values() if changes]


def _remedies(plan: RenamePlan, solution: Solution | None) -> list[str]:
    reasons = [(each.how, each.reason) for each in plan.blockers]
    is_unrestored = solution is not None and any(project.missing_references for project in solution.projects)
    remedies = {
        "`reblend restore` gets the missing packages": is_unrestored
        and any(
            how in ("unbound", "ambiguous") or reason.endswith(("missing", "not bound")) for how, reason in reasons
        ),
        "--all-branches binds the code that #if disables": any(how == "disabled" for how, _ in reasons),
        "--rename-file renames the file": plan.needs_moves,
        "give the whole solution": any(reason.endswith("given") for _, reason in reasons),
    }
    return [remedy for remedy, applies in remedies.items() if applies]
