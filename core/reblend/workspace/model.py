"""Solutions, projects and documents: immutable snapshots that share whatever did not change.

A *stored* project or document is shared by solutions, so it cannot point to one. Users get a *view*: a copy that also
points to one solution's *context*, which has that solution's compilations and options. See context.py.
"""

from __future__ import annotations

import os
from collections.abc import Callable, Iterable, Mapping
from typing import TYPE_CHECKING

from reblend.generators.registry import is_markup
from reblend.languages import DEFAULT_LANGUAGE, is_script_path, language_of_path
from reblend.languages.sources import parse
from reblend.projects.compilation_options import CompilationOptions
from reblend.projects.generator_sources import additional_language
from reblend.projects.msbuild.written_references import PackageReference
from reblend.syntax.tree import SyntaxTree
from reblend.text.identity import file_identity
from reblend_diffing import TextChange

if TYPE_CHECKING:
    from reblend.semantics.compilation import Compilation
    from reblend.semantics.model import SemanticModel
    from reblend.syntax.red import SyntaxNode
    from reblend.workspace.context import SolutionContext

Path = str | os.PathLike[str]
_OWN_LANGUAGES = ("csharp", "json", "json-strict")  # No code is generated from their documents alone.


class Document:
    """One version of a file, in one solution. Documents of two solutions are equal if the file did not change."""

    __slots__ = (
        "__weakref__",
        "_context",
        "_identity",
        "_is_additional",
        "_is_named",
        "_path",
        "_project_path",
        "_stored",
        "_tree",
    )

    def __init__(
        self, path: str, tree: SyntaxTree, *, _identity: str = "", _is_named: bool = True, _is_additional: bool = False
    ) -> None:
        self._path = path
        self._tree = tree
        self._identity = _identity or file_identity(path)
        self._is_named = _is_named  # False if it is only here because its project compiles a file that was named.
        self._is_additional = _is_additional  # It is only here for C# to be generated from it, and is not listed.
        self._context: SolutionContext | None = None
        self._stored: Document | None = None  # In a view: what it is a view of. See context.py.
        self._project_path = ""

    @property
    def path(self) -> str:
        """Relative or absolute, as the path that was opened is."""
        return self._path

    @property
    def syntax_tree(self) -> SyntaxTree:
        """The file's tree, parsed with its project's defines and version of C#."""
        return self._tree

    @property
    def text(self) -> str:
        """The file's decoded text."""
        return self._tree.text

    def get_semantic_model(self) -> SemanticModel:
        """What the names mean, in the compilation of the document's project. Raises ValueError unless it is C#."""
        return self._compilation().get_semantic_model(self._tree)

    def _compilation(self) -> Compilation:
        return _required(self._context).compilation(self._project_path)

    def _with_tree(self, tree: SyntaxTree) -> Document:
        return Document(
            self._path, tree, _identity=self._identity, _is_named=self._is_named, _is_additional=self._is_additional
        )

    def _view(self, context: SolutionContext, project_path: str) -> Document:
        view = self._with_tree(self._tree)
        view._context, view._stored, view._project_path = context, self, project_path
        return view

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Document) and self._tree is other._tree and self._path == other._path

    def __hash__(self) -> int:
        return hash((self._path, self._tree))

    def __repr__(self) -> str:
        return f"<Document {self._path!r}>"


class Project:
    """The documents of a .csproj or of a folder. Projects of two solutions are equal if no document changed."""

    __slots__ = (
        "__weakref__",
        "_context",
        "_defines",
        "_documents",
        "_keys",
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
        self._documents = documents  # By absolute path, with the additional ones.
        self._context: SolutionContext | None = None
        self._stored: Project | None = None  # In a view: what it is a view of. See context.py.
        self._trees: dict[str, SyntaxTree] | None = None
        self._keys: dict[str, str] | None = None  # From each document's identity to its absolute path.

    @property
    def name(self) -> str:
        """That of the project file without its suffix, or of the folder."""
        return self._name

    @property
    def path(self) -> str:
        """That of the project file or the folder."""
        return self._path

    @property
    def defines(self) -> tuple[str, ...]:
        """The preprocessor symbols that its documents are parsed with."""
        return self._defines

    @property
    def lang_version(self) -> int | None:
        """The major version of C#, or None for the newest."""
        return self._lang_version

    @property
    def assembly_name(self) -> str:
        """The name of the assembly that it builds. A folder's is empty."""
        return self._options.assembly_name

    @property
    def project_references(self) -> tuple[str, ...]:
        """The paths of the projects that it refers to directly, whether or not they are in the solution."""
        referred = map(_required(self._context).resolver.project, self._options.projects)
        return tuple([each.path for each in referred if each is not None])

    @property
    def package_references(self) -> tuple[PackageReference, ...]:
        """The NuGet packages that it refers to directly, each with a `name` and a `version`."""
        return self._options.packages

    @property
    def assembly_references(self) -> tuple[str, ...]:
        """The paths of the assemblies that its names are bound against, from packages and frameworks too."""
        return self._options.assemblies

    @property
    def missing_references(self) -> tuple[str, ...]:
        """The packages, assemblies and projects that it refers to, and that were not found."""
        return self._options.missing

    @property
    def _unseen_generators(self) -> tuple[str, ...]:
        """The names of its generators that reblend does not have, and whose output is not on disk."""
        return self._options.unseen_generators

    @property
    def _options(self) -> CompilationOptions:
        return _required(self._context).options(self._path)

    @property
    def documents(self) -> tuple[Document, ...]:
        """In the order in which the project or folder lists them."""
        listed = (document for document in self._documents.values() if not document._is_additional)
        return tuple([_view_of(self._context, self, document) for document in listed])

    @property
    def _additional(self) -> dict[str, Document]:
        """The Razor, XAML and other documents that C# is generated from, by absolute path."""
        found = ((key, each) for key, each in self._documents.items() if each._tree.language not in _OWN_LANGUAGES)
        return {key: _view_of(self._context, self, document) for key, document in found}

    def get_document(self, path: Path) -> Document | None:
        """The document of a file, by any path that leads to it. That may be a Razor or XAML file of the project."""
        key = self._key_of(os.path.abspath(path), file_identity(path))
        return None if key is None else _view_of(self._context, self, self._documents[key])

    def get_compilation(self) -> Compilation:
        """The project's compilation, with its references, usings and assembly name.

        It is made on first use, from an earlier one if possible.
        """
        return _required(self._context).compilation(self._path)

    def _key_of(self, absolute: str, identity: str) -> str | None:
        """The key in `_documents` of the file with this path or identity."""
        if absolute in self._documents:
            return absolute
        stored = self._stored or self
        if stored._keys is None:
            stored._keys = {document._identity: key for key, document in self._documents.items()}
        return stored._keys.get(identity)

    def _source_trees(self) -> dict[str, SyntaxTree]:
        if self._trees is None:
            self._trees = {key: each._tree for key, each in self._documents.items()}
        return self._trees

    def _view(self, context: SolutionContext, _project_path: str) -> Project:
        view = Project(self._name, self._path, self._defines, self._documents, self._lang_version)
        view._context, view._stored = context, self
        return view

    def _with(self, updates: Mapping[str, Document | None]) -> Project:
        """A copy with these documents added or replaced, by absolute path. None removes a document."""
        documents = dict(self._documents)
        for key, document in updates.items():
            if document is None:
                documents.pop(key, None)
            else:
                documents[key] = document
        project = Project(self._name, self._path, self._defines, documents, self._lang_version)
        if self._keys is not None and all(new and self._keys.get(new._identity) == key for key, new in updates.items()):
            project._keys = self._keys
        return project

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Project) and (self._stored or self) is (other._stored or other)

    def __hash__(self) -> int:
        return id(self._stored or self)

    def __repr__(self) -> str:
        return f"<Project {self._name!r}, {len(self.documents)} documents>"


def _view_of(context: SolutionContext | None, project: Project, document: Document) -> Document:
    return document if context is None else context.view_of(document, project._path)


def _required(context: SolutionContext | None) -> SolutionContext:
    if context is None:
        raise ValueError("only the projects and documents of a workspace's solution have a compilation")
    return context


class Solution:
    """All the projects of a workspace at one moment.

    Its `with_` methods return a new solution, with a document changed in every project that has it. They raise KeyError
    if none does.
    """

    __slots__ = ("__weakref__", "_context", "_projects", "_version")

    def __init__(self, projects: Iterable[Project], version: object, context: SolutionContext | None = None) -> None:
        self._projects = tuple(projects)
        self._version = version  # Stands for the workspace's solution that this one derives from.
        self._context = context

    def _view_of(self, project: Project) -> Project:
        return project if self._context is None else self._context.view_of(project, project._path)

    @property
    def projects(self) -> tuple[Project, ...]:
        """In the order of the paths that were opened."""
        return tuple(map(self._view_of, self._projects))

    @property
    def documents(self) -> tuple[Document, ...]:
        """Those of all projects. A file that two projects compile is a document in each."""
        return tuple(document for project in self.projects for document in project.documents)

    def get_project(self, name: str) -> Project | None:
        """The first project with this name."""
        return next((self._view_of(project) for project in self._projects if project.name == name), None)

    def get_document(self, path: Path) -> Document | None:
        """The document of a file in the first project that has it, by any path that leads to it."""
        return next(iter(self._documents_of(path)), None)

    def _documents_of(self, path: Path) -> list[Document]:
        return [_view_of(self._context, project, project._documents[key]) for project, key in self._holders_of(path)]

    def _holders_of(self, path: Path) -> list[tuple[Project, str]]:
        """Each stored project that has the file, with the file's key in it."""
        absolute, identity = os.path.abspath(path), file_identity(path)
        return [(project, key) for project in self._projects if (key := project._key_of(absolute, identity))]

    def _view_of_document(self, document: Document | None) -> Document | None:
        """A stored document of this solution, as users get it."""
        if document is None:
            return None
        key = os.path.abspath(document.path)
        holder = next((project for project in self._projects if project._documents.get(key) is document), None)
        return document if holder is None else _view_of(self._context, holder, document)

    @property
    def _unreadable(self) -> Mapping[str, str]:
        """The files that belong in it and could not be read, with the causes."""
        return {} if self._context is None else self._context.unreadable

    def _with(self, replacements: Mapping[Project, Project]) -> Solution:
        projects = [replacements.get(project, project) for project in self._projects]
        return Solution(projects, self._version, self._context and self._context.followed_by(projects))

    def _changed(self, path: Path, change: Callable[[SyntaxTree], SyntaxTree | None]) -> Solution:
        """A solution with `change` applied to a file's tree in each project that has it.

        A result of None removes it.
        """
        holders = self._holders_of(path)
        if not holders:
            raise KeyError(f"no project has the document {os.fspath(path)!r}")
        replacements = {}
        for project, key in holders:
            old = project._documents[key]
            tree = change(old.syntax_tree)
            if tree is not old.syntax_tree:
                replacements[project] = project._with({key: None if tree is None else old._with_tree(tree)})
        return self._with(replacements)

    def with_document_text(self, path: Path, text: str) -> Solution:
        """With a new text for a file. It is diffed against the old one and reparsed incrementally."""
        return self._changed(path, lambda tree: tree if tree.text == text else tree.with_text(text))

    def with_document_changes(self, path: Path, changes: Iterable[TextChange]) -> Solution:
        """With changes made to a file's text. Their offsets are those of the old text."""
        listed = list(changes)
        return self._changed(path, lambda tree: tree.with_changes(listed))

    def with_document_root(self, path: Path, root: SyntaxNode) -> Solution:
        """The edited root's text is reparsed, so the document is as it would be if read from a file."""
        return self.with_document_text(path, root.full_text)

    def remove_document(self, path: Path) -> Solution:
        """Without the file."""
        return self._changed(path, lambda _tree: None)

    def add_document(self, project: Project, path: Path, text: str) -> Solution:
        """With a new file in one project. Raises ValueError if that has it already."""
        own = next((other for other in self._projects if other.path == project.path), None)
        if own is None or own.get_document(path) is not None:
            raise ValueError(f"{project.name} is not in this solution, or already has {os.fspath(path)!r}")
        is_additional = is_markup(os.fspath(path))
        language = additional_language(os.fspath(path)) if is_additional else language_of_path(path) or DEFAULT_LANGUAGE
        tree = parse(text, language, own.defines, path=path, lang_version=own.lang_version, script=is_script_path(path))
        document = Document(os.fspath(path), tree, _is_additional=is_additional)
        return self._with({own: own._with({os.path.abspath(path): document})})

    def __repr__(self) -> str:
        return f"<Solution of {', '.join(project.name for project in self._projects) or 'no projects'}>"
