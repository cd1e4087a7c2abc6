"""What `watch` keeps up with besides syntax: the findings of rules, and the uses that a changed declaration affects."""

from __future__ import annotations

import queue
import threading
from collections.abc import Callable, Iterator
from typing import TYPE_CHECKING, Any

from reblend.syntax.tree import Diagnostic
from reblend.workspace.changes import WorkspaceChange
from reblend.workspace.model import Document, Solution
from reblend_cli.rendering.terminal import complain, counted, safe, safe_path, styled
from reblend_cli.searching import note_unknown_type

if TYPE_CHECKING:
    from reblend.patterns.checker import Findings, RuleChecker
    from reblend.patterns.rules import Rules
    from reblend.semantics.affected import Affected, AffectedUse
    from reblend.semantics.model import SemanticModel

Sides = tuple[list[Diagnostic], list[Diagnostic]]  # The findings that may have gone, and those that may have come.
_MOST_USES = 8
_STATUSES = ("unbound", "rebound", "edited", "binds")  # In the order of their weight.


class _Checked:
    """One document's findings. `typed` are those of rules with types, which any declaration may change."""

    def __init__(self, checker: RuleChecker, findings: Findings) -> None:
        self.checker = checker
        self.findings = findings
        self.typed: list[Diagnostic] = []
        self.doubts: set[str] = set()

    def diagnostics(self) -> list[Diagnostic]:
        return sorted([*(each.diagnostic for each in self.findings.all()), *self.typed], key=lambda each: each.start)

    def bind(self, document: Document) -> None:
        """A doubt is said when it first comes up."""
        if not self.findings.needs_types:
            self.typed = []
            return
        from reblend.semantics.typed_patterns import rule_filter

        doubts: list[Diagnostic] = []
        self.typed = [each.diagnostic for each in self.findings.typed(rule_filter(document.get_semantic_model, doubts))]
        for doubt in doubts:
            if doubt.message not in self.doubts:
                complain(f"{document.path}:{doubt.line}:{doubt.column}: note: {doubt.message}")
        self.doubts = {doubt.message for doubt in doubts}


class Checkers:
    """A checker of the rules for each document, and what it found last."""

    def __init__(self, rules: Rules | None, solution: Solution) -> None:
        self.rules = rules
        self.known: dict[tuple[str, str], _Checked] = {}
        self.count = 0
        for project in solution.projects if rules else ():
            for document in project.documents:
                self.follow(project.name, None, document)
        if rules is not None and any(each.findings.needs_types for each in self.known.values()):
            self._note_unknown_types(rules, solution)

    def _note_unknown_types(self, rules: Rules, solution: Solution) -> None:
        from reblend.semantics.typed_patterns import unknown_names

        found = {each.code for checked in self.known.values() for each in checked.typed}
        for test in (test for rule in rules.rules if rule.id not in found for test in rule.types):
            for name in unknown_names((project.get_compilation() for project in solution.projects), test.name):
                note_unknown_type(name)

    def follow(self, project: str, old: Document | None, new: Document | None) -> Sides:
        if self.rules is None:
            return [], []
        from reblend.patterns.checker import RuleChecker

        checked = self.known.pop((project, old.path if old else ""), None)
        if checked is not None:
            self.count -= checked.findings.count + len(checked.typed)
        if new is None or (checked is None and not self.rules.may_match(new.text)):
            return checked.diagnostics() if checked else [], []
        if checked is None:
            checker = RuleChecker(self.rules)
            checked = _Checked(checker, checker.check(new.syntax_tree))
        else:
            checked.findings = checked.checker.check(new.syntax_tree)
        self.known[project, new.path] = checked
        before, after = ([each.diagnostic for each in side] for side in checked.findings.around_the_edit())
        before += checked.typed
        checked.bind(new)
        self.count += checked.findings.count + len(checked.typed)
        return before, after + checked.typed

    def rebind(self, solution: Solution) -> Iterator[tuple[str, str, Sides]]:
        """Gives each project and path whose findings another file has changed, with those that went and came."""
        for (name, path), checked in self.known.items():
            project = solution.get_project(name) if checked.findings.needs_types else None
            document = project.get_document(path) if project else None
            if document is not None and document.syntax_tree is checked.findings.tree:
                old = checked.typed
                checked.bind(document)
                self.count += len(checked.typed) - len(old)
                if old != checked.typed:
                    gone, come = set(old) - set(checked.typed), set(checked.typed) - set(old)
                    yield name, path, ([d for d in old if d in gone], [d for d in checked.typed if d in come])

    def findings_in(self, project: str, path: str) -> list[Diagnostic]:
        return self.known[project, path].diagnostics() if (project, path) in self.known else []


class Consequences:
    """Looks for affected uses on a thread of its own, so that no save's report waits for binding."""

    def __init__(self, report: Callable[[WorkspaceChange, Affected], None]) -> None:
        self._report = report
        self._waiting: queue.SimpleQueue[tuple[WorkspaceChange, Solution, Solution]] = queue.SimpleQueue()
        self._thread: threading.Thread | None = None

    def look_for(self, change: WorkspaceChange, old: Solution, new: Solution) -> None:
        self._waiting.put((change, old, new))
        if self._thread is None or not self._thread.is_alive():
            self._thread = threading.Thread(target=self._work, daemon=True)
            self._thread.start()

    def _work(self) -> None:
        while True:
            self._look(*self._waiting.get())

    def _look(self, change: WorkspaceChange, old: Solution, new: Solution) -> None:
        from reblend.semantics.affected import affected_uses

        assert change.old_document is not None
        before, after = _model(old, change.project, change.old_document.path), _model(new, change.project, change.path)
        olds, news = (
            [each._context.compilation(p.path) for p in each._projects if each._context] for each in (old, new)
        )
        for affected in affected_uses(before, after, olds, news) if before else ():
            self._report(change, affected)


def _model(solution: Solution, name: str, path: str) -> SemanticModel | None:
    """It goes around the solution's views, which the other thread may be handing out."""
    for project in solution._projects:
        document = project.get_document(path) if project.name == name else None
        if document is not None and solution._context is not None and document.syntax_tree.language == "csharp":
            return solution._context.compilation(project.path).get_semantic_model(document.syntax_tree)
    return None


def affected_record(change: WorkspaceChange, affected: Affected) -> dict[str, Any]:
    def place(reference: Any) -> dict[str, Any]:
        line, column = reference.line_and_column
        return {"path": reference.path, **reference.span._asdict(), "line": line, "column": column}

    def record(use: AffectedUse) -> dict[str, Any]:
        container = use.reference.container
        ids = {"container": container and container.documentation_id, "id": use.symbol and use.symbol.documentation_id}
        return {**place(use.reference), "status": use.status, **ids}

    return {
        **{"event": "affected", "path": change.path, "project": change.project},
        **{"declaration": affected.change._asdict(), "id": affected.symbol.documentation_id},
        **{"uses": [record(use) for use in affected.uses], "possible": [place(each) for each in affected.possible]},
    }


def affected_lines(affected: Affected, path_of: Callable[[str], str]) -> list[str]:
    uses = sorted(affected.uses, key=lambda use: _STATUSES.index(use.status))
    name = ".".join(affected.symbol.qualified_name.split(".")[-2:])
    summary = f"  {safe(name)} had {counted(len(uses), 'use')} in other files"
    if broken := sum(use.status == "unbound" for use in uses):
        summary += ", " + styled(f"{broken:,} no longer bound", "bold", "red")
    summary += f", and {len(affected.possible):,} possible" * bool(affected.possible)
    lines = [summary]
    for use in uses[:_MOST_USES]:
        words = {"unbound": "no longer binds", "binds": "still binds", "edited": "its file changed too"}
        place = "{}:{}:{}".format(safe_path(path_of(use.reference.path or "")), *use.reference.line_and_column)
        lines.append(f"    {place}: {words.get(use.status) or safe(f'now means {use.symbol}')}")
    return lines + [f"    and {len(uses) - _MOST_USES:,} more"] * (len(uses) > _MOST_USES)
