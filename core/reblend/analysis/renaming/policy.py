"""What a rename must satisfy before a front end may apply it to a user's files."""

from __future__ import annotations

from reblend.analysis.references.search import place_of
from reblend.analysis.references.selection import named_files
from reblend.analysis.renaming.rebinding import RenameError
from reblend.analysis.renaming.rename import RenameResult, rename
from reblend.semantics.files import file_of
from reblend.semantics.symbol import Symbol
from reblend.workspace.model import Solution


def plan_rename(symbol: Symbol, name: str, solution: Solution | None, *, all_branches: bool = False) -> RenameResult:
    """Raises RenameError unless the result is safe to write. Without a solution, in the symbol's own compilation."""
    if solution is not None and solution._unreadable:
        raise RenameError(f"{next(iter(solution._unreadable))} could not be read, and it may use the name")
    result = rename(symbol, name, solution, all_branches=all_branches)
    if solution is not None:
        named = named_files(solution)
        for each in (each for each in result.renamed if file_of(each.syntax_tree) not in named):
            place = place_of(each.syntax_tree, each.span.start)
            raise RenameError(f"{place}: it is also spelt here, outside the files that were given: name its project")
    return result
