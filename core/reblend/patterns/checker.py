"""Checks the versions of one file against rules. After an edit, only the changed part is matched again."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Sequence
from typing import TYPE_CHECKING, NamedTuple

from reblend.patterns.hits import Hit
from reblend.patterns.match_cache import CachedNode, MatchCache
from reblend.patterns.pattern import PatternMatch
from reblend.patterns.rules import Rule, Rules
from reblend.patterns.search import matcher_at
from reblend.syntax.tree import Diagnostic, SyntaxTree
from reblend_diffing import TextChange

if TYPE_CHECKING:
    from reblend.patterns.rewriting import RewriteResult

RulePredicate = Callable[[Rule, PatternMatch], bool]
_VARIABLE = re.compile(r"\$(?:\$\$)?([A-Za-z_][A-Za-z0-9_]*)")
_LONGEST_QUOTE = 60
_GAVE_UP = "a rule's pattern can be laid over this code in too many ways, so it was not checked here"


class Finding(NamedTuple):
    """A match of a rule. The diagnostic's code is the rule's id.

    `rule` is None for the warning that matching took too many steps at this place.
    """

    diagnostic: Diagnostic
    rule: Rule | None
    tree: SyntaxTree
    hit: Hit  # Its offsets count from some node around it, and not from the start of the file.

    @property
    def match(self) -> PatternMatch:
        """The match with its captures. It is found again on each use."""
        matcher = matcher_at(self.hit.program, self.tree._green, self.diagnostic.start, self.diagnostic.end)
        assert matcher is not None
        return PatternMatch(self.tree, matcher.hit())

    def fix(self) -> TextChange | None:
        """The change that fixes this finding alone. None if the rule has no fix, or it cannot be made here."""
        from reblend.patterns.errors import CannotRewrite
        from reblend.patterns.replacing import replace

        if self.rule is None or self.rule.fix is None:
            return None
        plan = self.rule.pattern._template(self.rule.fix).plans.get(self.hit.program)
        matcher = matcher_at(self.hit.program, self.tree._green, self.diagnostic.start, self.diagnostic.end)
        try:
            return None if plan is None or matcher is None else replace(plan, self.tree, matcher, self.tree).whole
        except CannotRewrite:
            return None


class Findings:
    """What the rules find in one tree. `count` and `errors` are known at once, while `all` builds each finding.

    A rule with `types` needs the binder, which the caller supplies as `where`. Its matches are in neither count, and
    `needs_types` says whether there are any.
    """

    def __init__(self, checker: RuleChecker, tree: SyntaxTree, old: SyntaxTree | None, root: CachedNode | None) -> None:
        self.tree = tree
        self.count = 0 if root is None else root.count - root.typed
        self.needs_types = root is not None and root.typed > 0
        self.errors = 0 if root is None else root.errors
        self._rules = checker._rules
        self._root = root
        self._old = old
        self._made, self._dropped = checker._cache.made, checker._cache.dropped

    def all(self, where: RulePredicate | None = None) -> list[Finding]:
        """The findings in the order of the text. Without `where`, rules with types are left out.

        `where` is asked anew each time, so it may depend on more than the syntax.
        """
        return self._findings(self.tree, [] if self._root is None else self._root.all_hits(False), where)

    def typed(self, where: RulePredicate) -> list[Finding]:
        """The findings of the rules with types that `where` accepts."""
        hits = [] if self._root is None else self._root.all_hits(True)
        return self._findings(self.tree, [each for each in hits if self._has_types(each[0])], where)

    def _has_types(self, hit: Hit) -> bool:
        return hit.program in self._rules and bool(self._rules[hit.program].types)

    def around_the_edit(self) -> tuple[list[Finding], list[Finding]]:
        """The findings in the part that was matched again: those of the previous tree, and those of this one.

        All other findings are in both trees.
        """
        before = [] if self._old is None else self._findings(self._old, self._dropped, None)
        return before, self._findings(self.tree, self._made, None)

    def _findings(self, tree: SyntaxTree, hits: list[tuple[Hit, int]], where: RulePredicate | None) -> list[Finding]:
        hits = hits if where else [each for each in hits if not self._has_types(each[0])]
        found = [_finding(tree, self._rules.get(hit.program), hit, position) for hit, position in hits]
        found.sort(key=lambda each: (each.diagnostic.start, -each.diagnostic.end, each.diagnostic.code))
        return found if where is None else [each for each in found if not each.rule or where(each.rule, each.match)]


def _finding(tree: SyntaxTree, rule: Rule | None, hit: Hit, position: int) -> Finding:
    def quote(variable: re.Match[str]) -> str:
        code = hit.captures.get(variable[1])
        if code is None:
            return variable[0]
        end = min(code.end, code.start + 4 * _LONGEST_QUOTE)
        text = " ".join(tree._source.slice(position + code.start, position + end).split())
        return text if len(text) <= _LONGEST_QUOTE and end == code.end else text[: _LONGEST_QUOTE - 3] + "..."

    start, end = position + hit.whole.start, position + hit.whole.end
    if rule is None:
        diagnostic = Diagnostic("unchecked", "warning", _GAVE_UP, start, end, *tree.line_and_column(start))
    else:
        message = _VARIABLE.sub(quote, rule.message) if "$" in rule.message else rule.message
        diagnostic = Diagnostic(rule.id, rule.severity, message, start, end, *tree.line_and_column(start))
    return Finding(diagnostic, rule, tree, hit)


class RuleChecker:
    """Finds the rules' matches in the versions of one file.

    Keep one for each file, and give it each new tree. It is for one thread at a time.
    """

    def __init__(self, rules: Rules) -> None:
        self._rules = {program: rule for rule in rules.rules for program in rule.pattern._programs}
        self._cache = MatchCache([rule.compiled for rule in rules.rules])
        self._tree: SyntaxTree | None = None

    def check(self, tree: SyntaxTree) -> Findings:
        """The findings in a tree. What it shares with the last tree is not matched again. Only C# has findings."""
        if tree.language != "csharp":
            return Findings(self, tree, None, None)
        old, self._tree = self._tree, tree
        return Findings(self, tree, old, self._cache.update(tree._green))

    @property
    def nodes_searched(self) -> int:
        """How many nodes the last check looked at."""
        return self._cache.nodes_searched


def fix_all(trees: Sequence[SyntaxTree], findings: Iterable[Finding]) -> RewriteResult:
    """Applies the fixes of the findings. `trees` are parses of one text, under different preprocessor symbols."""
    from reblend.patterns.rewriting import RewriteJob, run_jobs

    jobs = [
        RewriteJob(each.match, each.rule.pattern._template(each.rule.fix), trees.index(each.tree))
        for each in findings
        if each.rule is not None and each.rule.fix is not None
    ]
    return run_jobs(trees, jobs)
