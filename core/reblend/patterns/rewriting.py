"""Rewrites all the matches in a file, which may be parsed under several sets of preprocessor symbols.

Matches are taken from the last to the first, and inner ones before outer, each in the tree that the one before left. So
a match still starts where it did, its captures hold what was rewritten inside them, and new code is never matched.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING, NamedTuple

from reblend.green.edges import problems_in
from reblend.patterns.errors import CannotRewrite
from reblend.patterns.replacing import MatchReplacement, replace
from reblend.patterns.search import matcher_at
from reblend.patterns.template import Template
from reblend.syntax.tree import SyntaxTree
from reblend_diffing import TextChange

if TYPE_CHECKING:
    from reblend.patterns.pattern import PatternMatch


class RewriteResult(NamedTuple):
    """What `Pattern.rewrite` returns. `tree` is the new tree.

    `rewritten` and `skipped` hold matches in the old tree, in order. A skipped one comes with the reason.
    """

    tree: SyntaxTree
    rewritten: list[PatternMatch]
    skipped: list[tuple[PatternMatch, str]]


class RewriteJob(NamedTuple):
    match: PatternMatch
    template: Template
    branch: int  # The index of the tree that it is in.


class _AppliedRewrite(NamedTuple):
    """A finished rewrite: its span in the original text, the growth of the text, and any parentheses that it added."""

    start: int
    end: int
    growth: int
    brackets: tuple[int, int] | None


def rewrite(template: Template, trees: Sequence[SyntaxTree], matches: Sequence[list[PatternMatch]]) -> RewriteResult:
    """Puts the template in the place of each match.

    `trees` are parses of one text, and `matches` has a list for each. The result's tree follows the first.
    """
    return run_jobs(
        trees, [RewriteJob(match, template, branch) for branch, found in enumerate(matches) for match in found]
    )


def run_jobs(trees: Sequence[SyntaxTree], jobs: list[RewriteJob]) -> RewriteResult:
    """Like `rewrite`, but each match has a template of its own."""
    unique: dict[tuple[object, ...], RewriteJob] = {}
    for job in jobs:
        unique.setdefault((job.match.span, job.template), job)
    ordered = sorted(unique.values(), key=lambda job: (job.match.span.start, -job.match.span.end))
    ordered, skipped = _without_overlaps(ordered)
    run = _FileRewriter(list(trees))
    rewritten = []
    for job in reversed(ordered):
        try:
            if run.take(job):
                rewritten.append(job.match)
        except CannotRewrite as refusal:
            skipped.append((job.match, refusal.args[0]))
    tree = trees[0].with_text(run.trees[0].text) if rewritten else trees[0]
    return RewriteResult(tree, rewritten[::-1], sorted(skipped, key=lambda each: each[0].span.start))


def _without_overlaps(jobs: list[RewriteJob]) -> tuple[list[RewriteJob], list[tuple[PatternMatch, str]]]:
    """The jobs to run, and the matches to skip.

    A match that overlaps an earlier one must lie within one of its captures.
    """
    kept: list[RewriteJob] = []
    skipped: list[tuple[PatternMatch, str]] = []
    outer: list[RewriteJob] = []
    for job in jobs:
        start, end = job.match.span
        while outer and outer[-1].match.span.end <= start:
            outer.pop()
        if outer and outer[-1].branch == job.branch and not _is_in_variable(outer[-1], start, end):
            skipped.append((job.match, "it overlaps another match"))
        else:
            kept.append(job)
            outer.append(job)
    return kept, skipped


def _is_in_variable(outer: RewriteJob, start: int, end: int) -> bool:
    match = outer.match
    matcher = matcher_at(match._hit.program, match._scope._green, *match.span)
    assert matcher is not None
    return matcher.leaves_open(start, end)


class _FileRewriter:
    """Applies rewrites one after another, and keeps all the parses of the file up to date."""

    def __init__(self, trees: list[SyntaxTree]) -> None:
        self.trees = trees
        self.original = trees[0]
        self.done: list[_AppliedRewrite] = []

    def take(self, job: RewriteJob) -> bool:
        """Rewrites one match, and returns whether the text changed. Raises CannotRewrite."""
        start, old_end = job.match.span
        end, added = old_end, []
        seen: list[_AppliedRewrite] = []
        for inner in reversed(self.done):
            if inner.start >= old_end:
                break
            if inner.brackets is not None:  # What was rewritten before it, and not around it, has moved it.
                moved = sum(other.growth for other in seen if other.end <= inner.start)
                added.append((inner.brackets[0] + moved, inner.brackets[1] + moved))
            end += inner.growth * (inner.end <= old_end)
            seen.append(inner)
        program, tree = job.match._hit.program, self.trees[job.branch]
        if program not in job.template.plans:
            raise CannotRewrite("the template cannot stand in its place")
        matcher = matcher_at(program, tree._green, start, end)
        if matcher is None:
            raise CannotRewrite("it no longer matches once the matches inside it are rewritten")
        replacement = replace(job.template.plans[program], tree, matcher, self.original, added)
        self._apply(job.branch, replacement)
        growth = replacement.tree._source.length - tree._source.length
        self.done.append(_AppliedRewrite(start, old_end, growth, replacement.brackets))
        return bool(replacement.changes)

    def _apply(self, branch: int, replacement: MatchReplacement) -> None:
        self.trees = [
            replacement.tree if index == branch else _changed(tree, replacement.changes)
            for index, tree in enumerate(self.trees)
        ]


def _changed(tree: SyntaxTree, changes: list[TextChange]) -> SyntaxTree:
    new = tree.with_changes(changes)
    if len(problems_in(new._green)) > len(problems_in(tree._green)):
        symbols = f"with {', '.join(tree.defines)}" if tree.defines else "with no symbols"
        raise CannotRewrite(f"the result would have a syntax error {symbols} defined")
    return new
