"""The findings of rules in one file that keeps changing, as `watch` and the language server follow them."""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING

from reblend.languages import RAZOR_LANGUAGES
from reblend.patterns.checker import Finding, Findings, RuleChecker, fix_all
from reblend.syntax.tree import Diagnostic

if TYPE_CHECKING:
    from reblend.analysis.razor_search import RazorCode
    from reblend.patterns.rules import Rules
    from reblend.semantics.model import SemanticModel
    from reblend.workspace.model import Document, Solution

__all__ = ["Finding", "Findings", "RuleChecker", "fix_all", "razor_findings", "typed_findings"]


def typed_findings(found: Findings, get_model: Callable[[], SemanticModel]) -> tuple[list[Finding], list[Diagnostic]]:
    """The findings of the rules with types, and a warning for each match whose type could not be worked out.

    The model is asked for only if such a rule's pattern matches.
    """
    if not found.needs_types:
        return [], []
    from reblend.analysis.type_tests import rule_filter

    undecided: list[Diagnostic] = []
    return found.typed(rule_filter(get_model, undecided)), undecided


def razor_findings(
    rules: Rules, document: Document, solution: Solution | None = None
) -> tuple[RazorCode, list[Finding], list[Diagnostic]] | None:
    """A Razor file's code, all its findings, and the warnings as in `typed_findings`. None if it can have none."""
    if document.syntax_tree.language not in RAZOR_LANGUAGES or not rules.may_match(document.text):
        return None
    from reblend.analysis.razor_search import RazorCode
    from reblend.analysis.type_tests import rule_filter

    code = RazorCode.of(document, solution)
    if code is None:
        return None
    undecided: list[Diagnostic] = []
    findings = code.findings(rules, rule_filter(lambda: code.model, undecided))
    return code, findings, [code.placed(each) for each in undecided]
