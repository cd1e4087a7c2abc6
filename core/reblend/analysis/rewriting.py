"""Rewrites the code that matches a pattern, in many files. The result is an edit for each, and nothing is written."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from functools import partial
from typing import TYPE_CHECKING, NamedTuple

from reblend.analysis.files import FileSet, SourceFile
from reblend.analysis.own_sources import IN_A_PACKAGE
from reblend.analysis.search import SearchOptions, SearchPass, disabled_candidates, left_alone, run_search
from reblend.editing.writing import FileEdit
from reblend.languages.csharp.branches import all_branches
from reblend.patterns import rewriting
from reblend.patterns.errors import PatternError
from reblend.patterns.pattern import Pattern, Predicate
from reblend.patterns.records import json_records
from reblend.patterns.rewriting import RewriteJob, RewriteResult
from reblend.syntax.json_writer import dumps
from reblend.syntax.tree import SyntaxTree

if TYPE_CHECKING:
    from reblend.patterns.type_names import TypeTest


class FileRewrite(NamedTuple):
    """What a front end renders: a file's tree as it was, what became of its matches, and the edit if there is one."""

    tree: SyntaxTree
    result: RewriteResult
    edit: FileEdit | None

    def json_lines(self) -> str:
        """A record for each match, with the reason if it was left alone."""
        outcomes = [*((match, None) for match in self.result.rewritten), *self.result.skipped]
        outcomes.sort(key=lambda each: each[0].span)
        hits = [match._hit for match, _ in outcomes]
        records = json_records(self.tree.path or "", self.tree.text, hits, ',"left_alone":')
        return "".join(f"{start}{dumps(why)}}}\n" for start, (_, why) in zip(records, outcomes, strict=True))


class RewrittenFile(NamedTuple):
    """What one file gave. `disabled` counts the matches that only other defines would enable.

    `unreached` is as in `Parses`, and `failure` is why the file could not be searched.
    """

    path: str
    output: bytes = b""
    edit: FileEdit | None = None
    matches: int = 0
    left_alone: Sequence[str] = ()
    disabled: int = 0
    unreached: Sequence[str] = ()
    failure: str = ""


Render = Callable[[FileRewrite], bytes]


def check_template(pattern: Pattern, template: str) -> None:
    """Raises PatternError if the template does not suit the pattern."""
    pattern._template(template)


def _rewritten(pattern: Pattern, template: str, trees: Sequence[SyntaxTree], where: Predicate | None) -> RewriteResult:
    """Rewrites the matches in `trees`, which are parses of one file.

    One text serves them all, so `where` must accept a match in each parse that has it.
    """
    matches = [pattern.find_all(each, where=where) for each in trees]
    refused = set()
    for each, accepted in zip(trees, matches, strict=True) if where and len(trees) > 1 else ():
        refused |= {match.span for match in pattern.find_all(each)} - {match.span for match in accepted}
    disputed = {match.span: match for found in matches for match in found if match.span in refused}
    agreed = [[match for match in found if match.span not in refused] for found in matches]
    result = rewriting.rewrite(pattern._template(template), trees, agreed)
    result.skipped.extend((match, "it has the type only under some symbols") for match in disputed.values())
    return result


def _count_disabled_matches(pattern: Pattern, trees: Sequence[SyntaxTree]) -> int:
    if not disabled_candidates(trees, [pattern]):
        return 0
    searched, others = (
        {match.span for tree in group for match in pattern.find_all(tree)}
        for group in (trees, all_branches(trees[0]).trees[1:])
    )
    return len(others - searched)


def _rewrite(
    pattern: Pattern,
    template: str,
    tests: tuple[TypeTest, ...],
    render: Render,
    search: SearchPass,
    source: SourceFile,
) -> RewrittenFile:
    if not pattern.may_match(source.text):
        return RewrittenFile(source.path)
    where = partial(search.accepts, tests) if tests else None
    code = search.razor_code(source) if source.is_razor else None
    trees, unreached = search.parses(source) if code is None else ([code.source], [])
    try:
        disabled = 0 if search.all_branches or code is not None else _count_disabled_matches(pattern, trees)
        if code is None:
            result = _rewritten(pattern, template, trees, where)
        else:
            result = code.rewrite(
                RewriteJob(each, pattern._template(template), 0) for each in code.find_all(pattern, where)
            )
    except PatternError as error:
        return RewrittenFile(source.path, failure=str(error))
    edit = FileEdit.of(trees[0], result.tree)
    output, skipped = render(FileRewrite(trees[0], result, edit)), left_alone(trees[0], result)
    return RewrittenFile(source.path, output, edit, len(result.rewritten), skipped, disabled, unreached)


def rewrite(
    files: FileSet, pattern: Pattern, template: str, tests: tuple[TypeTest, ...], render: Render, options: SearchOptions
) -> Iterator[RewrittenFile]:
    """Yields what each file gave when a pattern's matches are replaced by the template, in order.

    `render` runs in the process that parsed the file, so that no tree need travel.
    """
    files.reach_into_razor()
    for rewritten in run_search(files, partial(_rewrite, pattern, template, tests, render), options):
        if rewritten.failure:
            files.leave_out(rewritten.path, rewritten.failure)
        if rewritten.edit is not None and files.is_package_file(rewritten.path):
            rewritten = RewrittenFile(rewritten.path, left_alone=[f"{rewritten.path}: {IN_A_PACKAGE}"])
        yield rewritten
