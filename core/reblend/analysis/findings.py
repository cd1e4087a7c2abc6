"""The findings of rules in one file that keeps changing, as `watch` and the language server follow them."""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING

from reblend.patterns.checker import Finding, Findings, RuleChecker, fix_all
from reblend.syntax.tree import Diagnostic

if TYPE_CHECKING:
    from reblend.semantics.model import SemanticModel

__all__ = ["Finding", "Findings", "RuleChecker", "fix_all", "typed_findings"]


def typed_findings(found: Findings, get_model: Callable[[], SemanticModel]) -> tuple[list[Finding], list[Diagnostic]]:
    """The findings of the rules with types, and a warning for each match whose type could not be worked out.

    The model is asked for only if such a rule's pattern matches.
    """
    if not found.needs_types:
        return [], []
    from reblend.analysis.type_tests import rule_filter

    undecided: list[Diagnostic] = []
    return found.typed(rule_filter(get_model, undecided)), undecided
