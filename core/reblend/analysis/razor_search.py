"""Patterns and rules in a Razor file. They are matched in its generated C#, and shown and rewritten in the file itself.

A match counts only if the file has its text. A statement or a member may also have markup between its braces, and is
then found but not rewritten.
"""

from __future__ import annotations

from collections.abc import Iterable
from functools import partial
from typing import TYPE_CHECKING, NamedTuple

from reblend.generators.places import GeneratedTree, csharp_trees_of
from reblend.generators.span_map import Relation, SpanMapping
from reblend.green.elements import BAD_TOKEN
from reblend.green.factory import new_token
from reblend.green.positioned import PositionedNode
from reblend.patterns.checker import Finding, RuleChecker, RulePredicate
from reblend.patterns.hits import Hit
from reblend.patterns.pattern import Pattern, PatternMatch, Predicate
from reblend.patterns.rewriting import RewriteJob, RewriteResult, run_jobs
from reblend.syntax.tree import Diagnostic
from reblend_diffing import TextChange, TextSpan, apply_changes, diff_prefix_suffix

if TYPE_CHECKING:
    from reblend.patterns.rules import Rules
    from reblend.semantics.model import SemanticModel
    from reblend.workspace.model import Document, Solution

_HAS_MARKUP = "it has markup in it"
_NOT_CODE = "Razor would not read the result as the same piece of code"


class _Replacement(NamedTuple):
    """The new text of one whole run of code in the file, and the matches that it comes from."""

    change: TextChange
    matches: list[PatternMatch]
    margins: tuple[int, int] = (0, 0)  # The lengths of the `@(` and `)` that were put around the code.


class RazorCode:
    """One version of a Razor file, `source`, and its C#, `tree`. Only an edit needs the `solution`."""

    def __init__(self, tree: GeneratedTree, model: SemanticModel, solution: Solution | None) -> None:
        self.tree = tree
        self.source = tree.source
        self.model = model
        self._solution = solution

    @staticmethod
    def of(document: Document, solution: Solution | None = None) -> RazorCode | None:
        """None if no C# is generated from it."""
        compilation = document._compilation()
        for tree in csharp_trees_of([document.syntax_tree], compilation.syntax_trees):
            if isinstance(tree, GeneratedTree):
                return RazorCode(tree, compilation.get_semantic_model(tree), solution)
        return None

    def with_text(self, text: str) -> RazorCode:
        assert self._solution is not None
        path = self.source.path or ""
        solution = self._solution.with_document_text(path, text)
        return RazorCode.of(max(solution._documents_of(path), key=lambda each: each._is_named), solution) or self

    # Places

    def _copy_around(self, start: int, end: int) -> SpanMapping | None:
        mapping = self.tree.span_map.around(start, end)
        return mapping if mapping and mapping.relation is Relation.COPIED and mapping.source is None else None

    def _span_between_ends(self, start: int, end: int) -> TextSpan | None:
        first, last = self._copy_around(start, min(start + 1, end)), self._copy_around(max(end - 1, start), end)
        if first is None or last is None:
            return None
        span = TextSpan(first.to_source(start, start).start, last.to_source(end, end).end)
        return span if span.start <= span.end else None

    def span_of(self, start: int, end: int) -> TextSpan | None:
        """Where the file has a match, or None if the generator wrote it."""
        is_whole = self._copy_around(start, end) is not None or self.tree.text[end - 1 : end] == "}"
        return self._span_between_ends(start, end) if is_whole else None

    def in_source(self, match: PatternMatch) -> PatternMatch:
        """The match with the file's offsets, for output. A capture that starts or ends in markup is shown as empty."""

        def as_token(span: TextSpan) -> PositionedNode:
            return PositionedNode(new_token(BAD_TOKEN, 0, 0, self.source.text[span.start : span.end], 0, 0), span.start)

        whole = self.span_of(*match.span)
        assert whole is not None
        captures = {
            name: as_token(self._span_between_ends(each.start, each.end) or TextSpan(whole.start, whole.start))
            for name, each in match._hit.captures.items()
        }
        return PatternMatch(self.source, Hit(match._hit.program, as_token(whole), captures))

    def placed(self, diagnostic: Diagnostic) -> Diagnostic:
        """One about a match, with the file's offsets."""
        start, end = self._span_between_ends(diagnostic.start, diagnostic.end) or (0, 0)
        line, column = self.source.line_and_column(start)
        return diagnostic._replace(start=start, end=end, line=line, column=column)

    # Searches

    def find_all(self, pattern: Pattern, where: Predicate | None) -> list[PatternMatch]:
        """Matches in `tree`, in the order of the file. Code that the generator copied twice matches once."""
        found: dict[TextSpan, PatternMatch] = {}
        for match in pattern.find_all(self.tree):
            span = self.span_of(*match.span)
            if span is not None and span not in found and (where is None or where(match)):
                found[span] = match
        return [found[span] for span in sorted(found, key=lambda each: (each.start, -each.end))]

    def findings(self, rules: Rules, where: RulePredicate) -> list[Finding]:
        """Likewise. Their diagnostics have the offsets of `tree`."""
        checked = RuleChecker(rules).check(self.tree)
        typed = checked.typed(lambda rule, match: self.span_of(*match.span) is not None and where(rule, match))
        own = (each for each in (*checked.all(), *typed) if self.span_of(*each.diagnostic.span) is not None)
        return list({self.placed(each.diagnostic): each for each in own}.values())

    # Edits

    def rewrite(self, jobs: Iterable[RewriteJob]) -> RewriteResult:
        """The result's tree and matches are those of the file."""
        skipped: list[tuple[PatternMatch, str]] = []
        by_run: dict[SpanMapping, list[RewriteJob]] = {}
        for job in jobs:
            if (mapping := self._copy_around(*job.match.span)) is None:
                skipped.append((job.match, _HAS_MARKUP))
            else:
                by_run.setdefault(mapping, []).append(job)
        replacements = [each for run in by_run.items() for each in self._replacement(*run, skipped)]
        kept, refused = self._read_as_code(sorted(replacements, key=lambda each: each.change))
        skipped += [(match, _NOT_CODE) for each in refused for match in each.matches]
        return RewriteResult(
            self.source.with_changes(each.change for each in kept),
            [self.in_source(match) for each in kept for match in each.matches],
            sorted(((self.in_source(match), why) for match, why in skipped), key=lambda each: each[0].span),
        )

    def fix_all(self, findings: Iterable[Finding]) -> RewriteResult:
        fixable = ((each.match, each.rule.pattern, each.rule.fix) for each in findings if each.rule is not None)
        return self.rewrite(
            RewriteJob(match, pattern._template(fix), 0) for match, pattern, fix in fixable if fix is not None
        )

    def fix(self, finding: Finding) -> TextChange | None:
        """The change to the file that fixes one finding, and covers it."""
        new, (start, end) = self.fix_all([finding]).tree.text, self.placed(finding.diagnostic).span
        for change in diff_prefix_suffix(self.source.text, new):
            start, end = min(start, change.start), max(end, change.end)
            return TextChange(start, end, new[start : end + len(new) - len(self.source.text)])
        return None

    def _replacement(
        self, mapping: SpanMapping, jobs: list[RewriteJob], skipped: list[tuple[PatternMatch, str]]
    ) -> list[_Replacement]:
        """One, or none if nothing is rewritten. Adds the matches that are not to `skipped`."""
        result = run_jobs([self.tree], jobs)
        skipped += result.skipped
        old, new = self.tree.text, result.tree.text
        before, after = old[: mapping.start].rstrip(), old[mapping.end :].lstrip()
        if not (new.startswith(before) and new.endswith(after) and len(new) >= len(before) + len(after)):
            skipped += [(match, _NOT_CODE) for match in result.rewritten]
            return []
        # The white space around the run is the generator's, and a deletion may have taken some of it.
        text = new[len(before) : len(new) - len(after)]
        text = text.removeprefix(old[len(before) : mapping.start]).removesuffix(
            old[mapping.end : len(old) - len(after)]
        )
        change = TextChange(mapping.source_start, mapping.source_end, text)
        return [_Replacement(change, result.rewritten)] * bool(result.rewritten)

    def _read_as_code(self, replacements: list[_Replacement]) -> tuple[list[_Replacement], list[_Replacement]]:
        """Those that can be made, and those that cannot. `@a + b` is `a` and then text, so `@(a + b)` is tried too."""
        if misread := self._misread(replacements):
            replacements = [self._made_explicit(each) if each in misread else each for each in replacements]
            misread = self._misread(replacements)
        kept = [each for each in replacements if each not in misread]
        return ([], replacements) if misread and self._misread(kept) else (kept, misread)

    def _made_explicit(self, replacement: _Replacement) -> _Replacement:
        start, end, text = replacement.change
        opening = "(" if self.source.text[start - 1 : start] == "@" else "@("
        return _Replacement(TextChange(start, end, f"{opening}{text})"), replacement.matches, (len(opening), 1))

    def _misread(self, replacements: list[_Replacement]) -> list[_Replacement]:
        """Those whose text, once all are made, is not exactly one run of code again."""
        if not replacements:
            return []
        new = self.with_text(apply_changes(self.source.text, [each.change for each in replacements]))
        trimmed = partial(_trimmed, new.source.text)
        copies = (each for each in new.tree.span_map.mappings if each.relation is Relation.COPIED and not each.source)
        runs = {trimmed(each.source_start, each.source_end) for each in copies}
        misread, growth = [], 0
        for each in replacements:
            start, end, text = each.change
            span = trimmed(start + growth + each.margins[0], start + growth + len(text) - each.margins[1])
            if span not in runs and (span.length or self.source.text[start - 1 : start] == "@" or any(each.margins)):
                misread.append(each)
            growth += len(text) - (end - start)
        return misread


def _trimmed(text: str, start: int, end: int) -> TextSpan:
    kept = text[start:end].lstrip()
    return TextSpan(end - len(kept), end - len(kept) + len(kept.rstrip()))
