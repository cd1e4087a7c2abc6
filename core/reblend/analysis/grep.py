"""Finds the code that matches a pattern, in many files."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from functools import partial
from typing import TYPE_CHECKING, NamedTuple

from reblend.analysis.files import FileSet, SourceFile
from reblend.analysis.matches import FileMatches, Highlight
from reblend.analysis.search import SearchOptions, SearchPass, disabled_candidates, run_search
from reblend.patterns.errors import PatternError
from reblend.patterns.hits import Hit, items_in
from reblend.patterns.pattern import Pattern, Predicate
from reblend.patterns.records import json_records
from reblend.patterns.search import place_of, spans_of
from reblend.syntax.tree import SyntaxTree

if TYPE_CHECKING:
    from reblend.patterns.type_names import TypeTest

Render = Callable[[FileMatches], bytes]


class SearchedFile(NamedTuple):
    """What one file gave. `output` is its rendered matches, and `failure` is why it could not be searched.

    `disabled` has a place in code that `#if` disables where a match may be, and `unreached` is as in `Parses`.
    """

    path: str
    output: bytes = b""
    matches: int = 0
    disabled: Sequence[str] = ()
    unreached: Sequence[str] = ()
    failure: str = ""


class _PatternMatches(FileMatches):
    def __init__(self, tree: SyntaxTree, hits: list[Hit]) -> None:
        super().__init__(tree)
        self._hits = hits

    def spans(self) -> list[tuple[int, int]]:
        return spans_of(self._hits)

    def json_lines(self) -> str:
        return "".join(json_records(self.tree.path or "", self.tree.text, self._hits))

    def highlights(self) -> list[Highlight]:
        firsts = ((items_in(hit.whole)[0], hit.whole.end) for hit in self._hits)
        return [self._highlight(first.green, first.position, end) for first, end in firsts]


def _hits_in(pattern: Pattern, trees: Sequence[SyntaxTree], where: Predicate | None) -> list[Hit]:
    """The matches in `trees`, which are parses of one file. A match that several of them have is given once."""
    hits = pattern._hits(trees[0], where)
    for other in trees[1:]:
        known = set(spans_of(hits))
        hits += [hit for hit in pattern._hits(other, where) if (hit.whole.start, hit.whole.end) not in known]
        hits.sort(key=place_of)
    return hits


def _search(
    pattern: Pattern, tests: tuple[TypeTest, ...], render: Render, search: SearchPass, source: SourceFile
) -> SearchedFile:
    if not pattern.may_match(source.text):
        return SearchedFile(source.path)
    where = partial(search.accepts, tests) if tests else None
    code = search.razor_code(source) if source.is_razor else None
    trees, unreached = search.parses(source) if code is None else ([code.source], [])
    is_all_enabled = search.all_branches or "#" not in source.text or code is not None
    disabled = [] if is_all_enabled else disabled_candidates(trees, [pattern])
    try:
        if code is None:
            hits = _hits_in(pattern, trees, where)
        else:
            hits = [code.in_source(match)._hit for match in code.find_all(pattern, where)]
    except PatternError as error:
        return SearchedFile(source.path, failure=str(error))
    output = render(_PatternMatches(trees[0], hits)) if hits else b""
    return SearchedFile(source.path, output, len(hits), disabled, unreached)


def grep(
    files: FileSet, pattern: Pattern, tests: tuple[TypeTest, ...], render: Render, options: SearchOptions
) -> Iterator[SearchedFile]:
    """Yields what each file gave for a pattern, in order. `tests` are the types that its captures must have.

    `render` runs in the process that parsed the file, so that no tree need travel.
    """
    files.reach_into_razor()
    for searched in run_search(files, partial(_search, pattern, tests, render), options):
        if searched.failure:
            files.leave_out(searched.path, searched.failure)
        yield searched
