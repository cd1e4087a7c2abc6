"""What `watch` keeps up with: the workspace, the declarations that a save changed, and the findings of rules."""

from __future__ import annotations

import os
from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING, NamedTuple

from reblend.analysis.files import StoreSettings
from reblend.analysis.listener import Listener
from reblend.fuzzing.edits import is_exact as is_exact
from reblend.languages import RAZOR_LANGUAGES, language_of_path
from reblend.projects.read_options import ReadOptions
from reblend.semantics.index.changes import declaration_changes as declaration_changes
from reblend.syntax.tree import Diagnostic
from reblend.workspace.changes import WorkspaceChange
from reblend.workspace.model import Document, Solution
from reblend.workspace.workspace import Workspace

if TYPE_CHECKING:
    from reblend.patterns.checker import Findings, RuleChecker
    from reblend.patterns.rules import Rules


def open_workspace(
    paths: Sequence[str], options: ReadOptions, store: StoreSettings | None, references: Sequence[str], told: Listener
) -> Workspace:
    """Loads the paths, with each file in its project. If they are all single files, the store is not used."""
    if all(language_of_path(path) and os.path.isfile(path) for path in paths):
        store = None
    with told.progress("Reading") as advance:
        workspace = Workspace.open(
            *paths,
            **options._asdict(),
            references=references,
            find_projects=True,
            cache_dir=None if store is None else store.folder,
            cache_size=None if store is None else store.size_limit,
            on_progress=advance,
            on_warning=told.warning,
        )
    workspace._tells_of_additional = True
    return workspace


def named_documents(solution: Solution) -> list[Document]:
    """The documents that the user's paths stand for. The others are only there for these to be bound."""
    return [document for document in solution.documents if document._is_named]


def is_named(change: WorkspaceChange) -> bool:
    """Whether the change is to a file that the user's paths stand for, or is an error."""
    documents = [each for each in (change.old_document, change.new_document) if each is not None]
    return change.kind == "error" or any(each._is_named and not each._is_additional for each in documents)


class FindingsChange(NamedTuple):
    """Findings of one file from before a change and from after it. Those in neither list are as they were."""

    before: list[Diagnostic]
    after: list[Diagnostic]


class _TrackedFile:
    """One document's findings. `typed` are those that an edit to any file may change.

    They are the findings of rules with types, and all of those in a Razor file.
    """

    def __init__(self, rules: Rules, checker: RuleChecker, findings: Findings, project_path: str) -> None:
        self.rules = rules
        self.project_path = project_path
        self.checker = checker
        self.findings = findings
        self.typed: list[Diagnostic] = []
        self._undecided: set[str] = set()

    @property
    def count(self) -> int:
        return self.findings.count + len(self.typed)

    def diagnostics(self) -> list[Diagnostic]:
        return sorted([*(each.diagnostic for each in self.findings.all()), *self.typed], key=lambda each: each.start)

    def bind(self, document: Document, listener: Listener) -> None:
        """Renews `typed`. A match that cannot be decided is noted when it first comes up."""
        from reblend.analysis.findings import razor_findings, typed_findings

        if (in_razor := razor_findings(self.rules, document)) is not None:
            code, typed, undecided = in_razor
            self.typed = [code.placed(each.diagnostic) for each in typed]
        else:
            typed, undecided = typed_findings(self.findings, document.get_semantic_model)
            self.typed = [each.diagnostic for each in typed]
        for why in (each for each in undecided if each.message not in self._undecided):
            from reblend.analysis.typed_search import undecided_note

            listener.note(undecided_note(document.path, why))
        self._undecided = {each.message for each in undecided}


class FindingsTracker:
    """Keeps the findings of rules current in every named document. `count` is their total."""

    def __init__(self, rules: Rules | None, solution: Solution, listener: Listener) -> None:
        self.rules = rules
        self.count = 0
        self._listener = listener
        self._files: dict[tuple[str, str], _TrackedFile] = {}  # By project name and path.
        for project in solution.projects if rules else ():
            for document in (each for each in project.documents if each._is_named):
                self.follow(project.name, None, document)
        if rules is not None and any(each.findings.needs_types for each in self._files.values()):
            from reblend.analysis.typed_search import note_unknown_types

            found = {each.code for file in self._files.values() for each in file.typed}
            unmatched = (test for rule in rules.rules if rule.id not in found for test in rule.types)
            note_unknown_types(unmatched, [project.get_compilation() for project in solution.projects], listener)

    def follow(self, project: str, old: Document | None, new: Document | None) -> FindingsChange:
        """Takes in a document's new version. None stands for a document that was created or deleted."""
        if self.rules is None:
            return FindingsChange([], [])
        from reblend.patterns.checker import RuleChecker

        file = self._files.pop((project, old.path if old else ""), None)
        if file is not None:
            self.count -= file.count
        if new is None or (file is None and not self.rules.may_match(new.text)):
            return FindingsChange(file.diagnostics() if file else [], [])
        if file is None:
            checker = RuleChecker(self.rules)
            file = _TrackedFile(self.rules, checker, checker.check(new.syntax_tree), new._project_path)
        else:
            file.findings = file.checker.check(new.syntax_tree)
        self._files[project, new.path] = file
        before, after = ([each.diagnostic for each in side] for side in file.findings.around_the_edit())
        before += file.typed
        file.bind(new, self._listener)
        self.count += file.count
        return FindingsChange(before, after + file.typed)

    def rebind(self, solution: Solution) -> Iterator[tuple[str, str, FindingsChange]]:
        """Tests the rules' types again, since an edit to one file can change them in another.

        Yields the project's name, the path and the change for each file whose findings now differ.
        """
        projects = {project.path: project for project in solution.projects}
        for (name, path), file in self._files.items():
            can_change = file.findings.needs_types or file.findings.tree.language in RAZOR_LANGUAGES
            project = projects.get(file.project_path) if can_change else None
            document = project.get_document(path) if project else None
            if document is not None and document.syntax_tree is file.findings.tree:
                old = file.typed
                file.bind(document, self._listener)
                self.count += len(file.typed) - len(old)
                if old != file.typed:
                    same = set(old) & set(file.typed)
                    yield name, path, FindingsChange(*([d for d in ds if d not in same] for ds in (old, file.typed)))

    def findings_in(self, project: str, path: str) -> list[Diagnostic]:
        """The current findings in one file of the project with this name, in the order of the text."""
        return self._files[project, path].diagnostics() if (project, path) in self._files else []
