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
    from reblend.syntax.red import SyntaxNode

Path = str | os.PathLike[str]


class Document:
    """One version of a file."""

    __slots__ = ("__weakref__", "_path", "_tree")

    def __init__(self, path: str, tree: SyntaxTree) -> None:
        self._path = path
        self._tree = tree

    @property
    def path(self) -> str:
        return self._path

    @property
    def syntax_tree(self) -> SyntaxTree:
        return self._tree

    @property
    def text(self) -> str:
        return self._tree.text

    def __repr__(self) -> str:
        return f"<Document {self._path!r}>"


class Project:
    """The documents that are parsed with one set of symbols: those of a folder or of a .csproj."""

    __slots__ = ("_defines", "_documents", "_lang_version", "_name", "_path")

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
        return tuple(self._documents.values())

    def get_document(self, path: Path) -> Document | None:
        return self._documents.get(os.path.abspath(path))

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


class Solution:
    """Its `with_` methods change a document in every project that has it. They raise KeyError if none does."""

    __slots__ = ("_projects", "_version")

    def __init__(self, projects: Iterable[Project], version: object) -> None:
        self._projects = tuple(projects)
        self._version = version  # Stands for the workspace's solution that this one derives from.

    @property
    def projects(self) -> tuple[Project, ...]:
        return self._projects

    @property
    def documents(self) -> tuple[Document, ...]:
        return tuple(document for project in self._projects for document in project.documents)

    def get_project(self, name: str) -> Project | None:
        return next((project for project in self._projects if project.name == name), None)

    def get_document(self, path: Path) -> Document | None:
        return next(filter(None, (project.get_document(path) for project in self._projects)), None)

    def _changed(self, path: Path, change: Callable[[SyntaxTree], SyntaxTree | None]) -> Solution:
        if self.get_document(path) is None:
            raise KeyError(f"no project has the document {os.fspath(path)!r}")
        projects = []
        for project in self._projects:
            old = project.get_document(path)
            tree = None if old is None else change(old.syntax_tree)
            if old is not None and tree is not old.syntax_tree:
                project = project._with({os.path.abspath(path): None if tree is None else Document(old.path, tree)})
            projects.append(project)
        return Solution(projects, self._version)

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
        return Solution([added if other is own else other for other in self._projects], self._version)

    def __repr__(self) -> str:
        return f"<Solution of {', '.join(project.name for project in self._projects) or 'no projects'}>"
