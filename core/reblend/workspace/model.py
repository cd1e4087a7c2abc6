"""Solutions, projects and documents: immutable snapshots that share whatever did not change."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterable, Mapping
from typing import TYPE_CHECKING

from reblend.languages import DEFAULT_LANGUAGE, is_script_path, language_of_path
from reblend.languages.sources import parse
from reblend.syntax.tree import SyntaxTree
from reblend_diffing import TextChange

if TYPE_CHECKING:
    from reblend.semantics.compilation import Compilation
    from reblend.semantics.model import SemanticModel
    from reblend.syntax.red import SyntaxNode
    from reblend.workspace.context import SolutionContext

Path = str | os.PathLike[str]


class Document:
    """One version of a file."""

    __slots__ = ("__weakref__", "_context", "_path", "_project_path", "_stored", "_tree")

    def __init__(self, path: str, tree: SyntaxTree) -> None:
        self._path = path
        self._tree = tree
        self._context: SolutionContext | None = None
        self._stored: Document | None = None
        self._project_path = ""

    @property
    def path(self) -> str:
        return self._path

    @property
    def syntax_tree(self) -> SyntaxTree:
        return self._tree

    @property
    def text(self) -> str:
        return self._tree.text

    def get_semantic_model(self) -> SemanticModel:
        """In the compilation of the document's project. Raises ValueError unless it is C#."""
        return _compilation(self._context, self._project_path).get_semantic_model(self._tree)

    def _view(self) -> Document:
        return Document(self._path, self._tree)

    def __repr__(self) -> str:
        return f"<Document {self._path!r}>"


class Project:
    """The documents that are parsed with one set of symbols: those of a folder or of a .csproj."""

    __slots__ = (
        "__weakref__",
        "_context",
        "_defines",
        "_documents",
        "_lang_version",
        "_name",
        "_path",
        "_stored",
        "_trees",
    )

    def __init__(
        self,
        name: str,
        path: str,
        defines: tuple[str, ...],
        documents: Mapping[str, Document],
        lang_version: int | None = None,
    ) -> None:
        self._name = name
        self._path = path
        self._defines = defines
        self._lang_version = lang_version
        self._documents = documents  # By absolute path.
        self._context: SolutionContext | None = None
        self._stored: Project | None = None
        self._trees: dict[str, SyntaxTree] | None = None

    @property
    def name(self) -> str:
        return self._name

    @property
    def path(self) -> str:
        return self._path

    @property
    def defines(self) -> tuple[str, ...]:
        return self._defines

    @property
    def lang_version(self) -> int | None:
        """The major version of C#, or None for the newest."""
        return self._lang_version

    @property
    def documents(self) -> tuple[Document, ...]:
        return tuple([_handed_out(self._context, self, document) for document in self._documents.values()])

    def get_document(self, path: Path) -> Document | None:
        document = self._documents.get(os.path.abspath(path))
        return document and _handed_out(self._context, self, document)

    def get_compilation(self) -> Compilation:
        """With its references, usings and assembly name. It is made on first use, from an earlier one if possible."""
        return _compilation(self._context, self._path)

    def _csharp_trees(self) -> dict[str, SyntaxTree]:
        if self._trees is None:
            self._trees = {key: each._tree for key, each in self._documents.items() if each._tree.language == "csharp"}
        return self._trees

    def _view(self) -> Project:
        return Project(self._name, self._path, self._defines, self._documents, self._lang_version)

    def _with(self, updates: Mapping[str, Document | None]) -> Project:
        documents = dict(self._documents)
        for key, document in updates.items():
            if document is None:
                documents.pop(key, None)
            else:
                documents[key] = document
        return Project(self._name, self._path, self._defines, documents, self._lang_version)

    def __repr__(self) -> str:
        return f"<Project {self._name!r}, {len(self._documents)} documents>"


def _handed_out(context: SolutionContext | None, project: Project, document: Document) -> Document:
    if context is None:
        return document
    view = context.view_of(document)
    view._project_path = project._path
    return view


def _compilation(context: SolutionContext | None, project_path: str) -> Compilation:
    if context is None:
        raise ValueError("only the projects and documents of a workspace's solution have a compilation")
    return context.compilation(project_path)


class Solution:
    """Its `with_` methods change a document in every project that has it. They raise KeyError if none does."""

    __slots__ = ("__weakref__", "_context", "_projects", "_version")

    def __init__(self, projects: Iterable[Project], version: object, context: SolutionContext | None = None) -> None:
        self._projects = tuple(projects)
        self._version = version  # Stands for the workspace's solution that this one derives from.
        self._context = context

    def _shown(self, project: Project) -> Project:
        return project if self._context is None else self._context.view_of(project)

    @property
    def projects(self) -> tuple[Project, ...]:
        return tuple(map(self._shown, self._projects))

    @property
    def documents(self) -> tuple[Document, ...]:
        return tuple(document for project in self.projects for document in project.documents)

    def get_project(self, name: str) -> Project | None:
        return next((self._shown(project) for project in self._projects if project.name == name), None)

    def get_document(self, path: Path) -> Document | None:
        key = os.path.abspath(path)
        holder = next((project for project in self._projects if key in project._documents), None)
        return None if holder is None else _handed_out(self._context, holder, holder._documents[key])

    def _own(self, document: Document | None) -> Document | None:
        """A stored document of this solution, as users get it."""
        if document is None:
            return None
        key = os.path.abspath(document.path)
        holder = next((project for project in self._projects if project._documents.get(key) is document), None)
        return document if holder is None else _handed_out(self._context, holder, document)

    def _with(self, projects: list[Project]) -> Solution:
        return Solution(projects, self._version, self._context and self._context.followed_by(projects))

    def _changed(self, path: Path, change: Callable[[SyntaxTree], SyntaxTree | None]) -> Solution:
        key = os.path.abspath(path)
        if not any(key in project._documents for project in self._projects):
            raise KeyError(f"no project has the document {os.fspath(path)!r}")
        projects = []
        for project in self._projects:
            old = project._documents.get(key)
            tree = None if old is None else change(old.syntax_tree)
            if old is not None and tree is not old.syntax_tree:
                project = project._with({key: None if tree is None else Document(old.path, tree)})
            projects.append(project)
        return self._with(projects)

    def with_document_text(self, path: Path, text: str) -> Solution:
        return self._changed(path, lambda tree: tree if tree.text == text else tree.with_text(text))

    def with_document_changes(self, path: Path, changes: Iterable[TextChange]) -> Solution:
        listed = list(changes)
        return self._changed(path, lambda tree: tree.with_changes(listed))

    def with_document_root(self, path: Path, root: SyntaxNode) -> Solution:
        """The edited root's text is reparsed, so the document is as it would be if read from a file."""
        return self.with_document_text(path, root.full_text)

    def remove_document(self, path: Path) -> Solution:
        return self._changed(path, lambda _tree: None)

    def add_document(self, project: Project, path: Path, text: str) -> Solution:
        own = next((other for other in self._projects if other.path == project.path), None)
        if own is None or own.get_document(path) is not None:
            raise ValueError(f"{project.name} is not in this solution, or already has {os.fspath(path)!r}")
        language = language_of_path(path) or DEFAULT_LANGUAGE
        tree = parse(text, language, own.defines, path=path, lang_version=own.lang_version, script=is_script_path(path))
        added = own._with({os.path.abspath(path): Document(os.fspath(path), tree)})
        return self._with([added if other is own else other for other in self._projects])

    def __repr__(self) -> str:
        return f"<Solution of {', '.join(project.name for project in self._projects) or 'no projects'}>"
