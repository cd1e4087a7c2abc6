"""Runs a pattern or rules over files: what `grep`, `rewrite` and `check` share.

A file may have several *parses*: one for each project that compiles it with other defines, and with `all_branches`
one for each set of defines that enables more of its `#if` branches.

A search has two passes. The first binds nothing, so it is fast and runs in any process. If a match depends on a type,
the work on that file is given up, and is done again in the second pass, which loads the projects of just those files.
A Razor file that may have a match always waits for that pass, since its project decides what in it is C#.
"""

from __future__ import annotations

import os
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import partial
from typing import TYPE_CHECKING, NamedTuple, TypeVar

from reblend.analysis.files import FileSet, InputFile, SourceFile
from reblend.syntax.tree import Origin, SyntaxTree, parse_with

if TYPE_CHECKING:
    from reblend.analysis.razor_search import RazorCode
    from reblend.patterns.pattern import Pattern, PatternMatch
    from reblend.patterns.rewriting import RewriteResult
    from reblend.patterns.type_names import TypeTest

Result = TypeVar("Result")
TypeTests = tuple["TypeTest", ...]


class SearchOptions(NamedTuple):
    """How a search runs. `references` are assemblies for the second pass to bind against."""

    all_branches: bool = False
    jobs: int = 1
    references: Sequence[str] = ()
    shows_progress: bool = True


class Parses(NamedTuple):
    """One file's trees. `unreached` has the places, as `path:line`, that no set of defines was found to enable."""

    trees: list[SyntaxTree]
    unreached: list[str]


class _NeedsTypes(Exception):
    """The file with this path has a match that only binding can decide on."""


class SearchPass:
    """Gives the work on a file its parses, and decides on types. This is the first pass, which can be pickled."""

    def __init__(self, all_branches: bool) -> None:
        self.all_branches = all_branches
        self.other_origins: dict[str, list[Origin]] = {}  # How all but the first of a file's projects parse it.

    def merge_repeats(self, files: FileSet) -> list[InputFile]:
        """Each file once, however many projects or links lead to it. `parses` then gives every project's tree."""
        first: dict[str, InputFile] = {}
        for file in files.files:
            known = first.setdefault(files.finder.identities.of(os.path.abspath(file.path)), file)
            if known.parse_options != file.parse_options:
                origin = file._replace(data=b"").read(files.options).origin
                self.other_origins.setdefault(known.path, []).append(origin._replace(path=known.path))
        return list(first.values())

    def parses(self, source: SourceFile) -> Parses:
        """A file's trees: its own first, then those for other `#if` branches and other projects."""
        tree = source.tree()
        if "#" not in source.text:
            return Parses([tree], [])
        trees = [parse_with(origin, source.text) for origin in self.other_origins.get(source.path, [])]
        if not self.all_branches:
            return Parses([tree, *trees], [])
        from reblend.languages.csharp.branches import all_branches

        branches = all_branches(tree)
        return Parses(branches.trees + trees, [path_and_line(tree, span.start) for span in branches.unreached])

    def edited(self, tree: SyntaxTree, text: str) -> SyntaxTree:
        """One of the parses with a new text, such that `accepts` can decide on its matches too."""
        return tree.with_text(text)

    def razor_code(self, source: SourceFile, text: str | None = None) -> RazorCode:
        """The C# of a Razor file, or of a new text for it, such that `accepts` can decide on its matches."""
        raise _NeedsTypes

    def accepts(self, tests: TypeTests, match: PatternMatch) -> bool:
        """Whether what the match captured has the types.

        This pass cannot tell, so if there are tests it raises _NeedsTypes, which leaves the file to the second pass.
        """
        if tests:
            raise _NeedsTypes
        return True


Work = Callable[[SearchPass, SourceFile], Result]


def _attempt(work: Work[Result], first_pass: SearchPass, source: SourceFile) -> Result | _NeedsTypes:
    try:
        return work(first_pass, source)
    except _NeedsTypes:
        return _NeedsTypes(source.path)


def run_search(
    files: FileSet, work: Work[Result], options: SearchOptions, chosen: list[InputFile] | None = None
) -> Iterator[Result]:
    """The result for each file, in order. By default a file that several projects compile is worked on once."""
    first_pass = SearchPass(options.all_branches)
    chosen = first_pass.merge_repeats(files) if chosen is None else chosen
    attempt = partial(_attempt, work, first_pass)
    results = files.map(attempt, options.jobs, shows_progress=options.shows_progress, files=chosen)
    for result in results:
        if isinstance(result, _NeedsTypes):
            break
        yield result
    else:
        return
    from reblend.analysis.typed_search import BindingPass

    rest = [result, *results]
    waiting = [each.args[0] for each in rest if isinstance(each, _NeedsTypes)]
    second_pass = BindingPass(files.load_solution(options.references, waiting), options.all_branches, files)
    for each in rest:
        done = second_pass.run(work, each.args[0]) if isinstance(each, _NeedsTypes) else each
        if done is not None:
            yield done
    second_pass.note_unknown_types()


def type_tests(pattern: Pattern, variable: str, type_name: str) -> TypeTests:
    """The test that one of the pattern's variables has a type. Raises PatternError."""
    from reblend.patterns.type_names import type_tests

    return type_tests(pattern, {variable: type_name})


def path_and_line(tree: SyntaxTree, offset: int) -> str:
    return f"{tree.path}:{tree.line_and_column(offset)[0]}"


def disabled_candidates(trees: Sequence[SyntaxTree], patterns: Iterable[Pattern]) -> list[str]:
    """The first place, if any, that `#if` disables in all the trees, and that has the words of one of the patterns."""
    from reblend.patterns.prefilter import disabled_spans

    for start, end in sorted(set.intersection(*(set(disabled_spans(tree._green)) for tree in trees))):
        if any(pattern._prefilter.may_take_part(trees[0].text[start:end]) for pattern in patterns):
            return [path_and_line(trees[0], start)]
    return []


def left_alone(tree: SyntaxTree, result: RewriteResult) -> list[str]:
    """A line for each match that was not rewritten, with its place and the reason."""
    places = [(tree.line_and_column(match.span.start), reason) for match, reason in result.skipped]
    return [f"{tree.path}:{line}:{column}: left alone: {reason}" for (line, column), reason in places]
