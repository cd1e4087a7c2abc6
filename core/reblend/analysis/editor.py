"""The solution as an editor has it: what is on disk, with the open files' unsaved texts in the place of theirs.

An open file goes by a *key* that the front end chooses, such as its URI, since a new file has no path yet.
"""

from __future__ import annotations

import os
from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import TYPE_CHECKING, NamedTuple

from reblend.cancellation import CancellationToken
from reblend.generators.registry import is_markup
from reblend.languages import DEFAULT_LANGUAGE, is_script_path, language_of_path
from reblend.languages.sources import parse
from reblend.projects.generator_sources import additional_language
from reblend.projects.owners import OwnerFinder
from reblend.projects.read_options import ParseOptions, ReadOptions
from reblend.projects.source_sets import SourceFinder, describe_error
from reblend.syntax.tree import SyntaxTree, parse_with
from reblend.text.identity import file_identity
from reblend.workspace.model import Solution
from reblend.workspace.overlay import overlaid
from reblend.workspace.workspace import Workspace

if TYPE_CHECKING:
    from reblend.semantics.model import SemanticModel
    from reblend.workspace.watcher import Watcher


class OpenFileParser:
    """Parses an open file as its project does, without loading the solution. It evaluates only that project."""

    def __init__(self, options: ReadOptions, folders: Iterable[str], warn: Callable[[str], None]) -> None:
        self.folders = list(folders)
        self._options = options
        finder = SourceFinder(options, lambda path, error: warn(f"{path}: {describe_error(error)}"), warn)
        self._owners = OwnerFinder(finder)

    def is_stale(self) -> bool:
        """Whether project files have changed, so that a new parser is needed."""
        return self._owners.is_stale()

    def project_path(self, path: str | None) -> str | None:
        """The absolute path of the project that compiles a file, or None."""
        owner = self._owners.owner_of(path, self.folders) if path else None
        return None if owner is None else owner.absolute

    def _options_for(self, path: str | None) -> ParseOptions:
        owner = self._owners.owner_of(path, self.folders) if path else None
        return ParseOptions.of(self._options) if owner is None else owner.parse_options

    def parse(self, text: str, path: str | None, name: str, language: str | None) -> SyntaxTree:
        """Parses an open file's text with its project's defines and version of C#.

        `language` is what the editor takes the file for. Without one, the suffix of `name` decides.
        """
        language = self._options.language or language or language_of_path(name) or DEFAULT_LANGUAGE
        language = additional_language(name) if is_markup(name) else language
        defines, version, _ = self._options_for(path)
        return parse(text, language, defines, path=path, lang_version=version, script=is_script_path(name))

    def reparsed(self, tree: SyntaxTree) -> SyntaxTree:
        """The same tree, unless its project now has other defines or another version of C#."""
        defines, version, _ = self._options_for(tree.path)
        if tree.language != "csharp" or (tree.defines, tree.lang_version) == (defines, version):
            return tree
        return parse_with(tree._origin._replace(defines=defines, lang_version=version), tree.text)


class OpenFiles(NamedTuple):
    """What an editor had open at one moment. `trees` go by key, and `projects` are the paths of their projects."""

    trees: Mapping[str, SyntaxTree]
    folders: tuple[str, ...]
    projects: frozenset[str]


class EditorSnapshot:
    """What one request is answered from."""

    def __init__(self, opened: OpenFiles, solution: Solution) -> None:
        self.opened = opened
        self.solution = solution
        self._keys = {_identity_of(tree): key for key, tree in opened.trees.items()}
        self._models: dict[str, tuple[SemanticModel, Solution | None]] = {}

    def model_of(self, key: str) -> tuple[SemanticModel, Solution | None]:
        """An open file's model, and the solution if the file is in it. One that is not is compiled alone."""
        if key not in self._models:
            tree = self.opened.trees[key]
            if documents := self.solution._documents_of(tree.path) if tree.path else []:
                document = next((each for each in documents if each.syntax_tree is tree), documents[0])
                self._models[key] = document.get_semantic_model(), self.solution
            else:
                from reblend.semantics.compilation import Compilation

                self._models[key] = Compilation([tree]).get_semantic_model(tree), None
        return self._models[key]

    def key_of(self, tree: SyntaxTree) -> str | None:
        """The key under which a tree's file is open, whatever path the editor opened it by."""
        return self._keys.get(_identity_of(tree))

    def all_trees(self) -> dict[str, SyntaxTree]:
        """A tree for each file that is in the solution or open, by its identity, or by its key if it has no path."""
        stored = [each for project in self.solution._projects for each in project._documents.values()]
        trees = {each._identity: each.syntax_tree for each in reversed(stored) if not each._is_additional}
        return trees | {file_identity(tree.path) if tree.path else key: tree for key, tree in self.opened.trees.items()}


def _identity_of(tree: SyntaxTree) -> str | SyntaxTree:
    return file_identity(tree.path) if tree.path else tree


class EditorWorkspace:
    """Loads the editor's folders on first use, and follows the disk. It is for one thread.

    Another thread may set `must_rescan`. `disk_changes` counts the times that the disk was found changed.
    """

    def __init__(
        self,
        options: Callable[[], ReadOptions],
        references: Sequence[str],
        warn: Callable[[str], None],
        on_first_load: Callable[[], None] = lambda: None,
    ) -> None:
        self.must_rescan = False
        self.disk_changes = 0
        self._options = options  # An editor may add to them after this is made.
        self._references = references
        self._warn = warn
        self._on_first_load = on_first_load
        self._folders: tuple[str, ...] = ()
        self._outside: set[str] = set()  # The projects of open files that the folders did not bring in.
        self._workspace: Workspace | None = None
        self._watcher: Watcher | None = None
        self._on_disk: Solution | None = None  # What the last snapshot was laid over.
        self._snapshot: EditorSnapshot | None = None

    @property
    def is_loaded(self) -> bool:
        """Whether the solution has been loaded, so that a snapshot will not have to wait for that."""
        return self._snapshot is not None

    def snapshot(self, opened: OpenFiles) -> EditorSnapshot:
        """The solution on disk with the open files laid over it. It is the same object while nothing changes."""
        workspace = self._current_workspace(opened)
        on_disk, last = workspace.current_solution, self._snapshot
        if last is None or on_disk is not self._on_disk or last.opened != opened:
            trees = [tree for tree in opened.trees.values() if not tree.language.startswith("json")]
            solution = overlaid(workspace, trees, last.solution if last and self._on_disk else None)
            self._on_disk, last = on_disk, EditorSnapshot(opened, solution)
            self._snapshot = last
        return last

    def _current_workspace(self, opened: OpenFiles) -> Workspace:
        must_rescan, self.must_rescan = self.must_rescan, False
        if self._workspace is None or self._folders != opened.folders:
            self._folders, self._outside = opened.folders, self._projects_outside(opened)
            return self._load()
        changes = self._workspace.refresh() if must_rescan else []
        while self._watcher is not None and (change := self._watcher.next_change(0)) is not None:
            changes.append(change)
        for change in changes:
            if change.kind == "error":
                self._warn(f"{change.path}: {change.message}")
        self.disk_changes += bool(changes)
        loaded = {each.identity for each in self._workspace._loader.source_sets}
        # A project stays after its file is closed, so that closing a file does not load everything again.
        kept = set(filter(os.path.isfile, self._outside))
        wanted = kept | {path for path in opened.projects if file_identity(path) not in loaded and os.path.isfile(path)}
        if wanted != self._outside:
            self._outside = wanted
            return self._load()
        return self._workspace

    def _projects_outside(self, opened: OpenFiles) -> set[str]:
        folders = tuple(os.path.join(file_identity(folder), "") for folder in opened.folders)
        return {path for path in opened.projects if not file_identity(path).startswith(folders)}

    def _load(self) -> Workspace:
        if self._watcher is not None:
            self._watcher.close()
        paths = [path for path in (*sorted(self._outside), *self._folders) if os.path.exists(path)]
        options = self._options()._replace(language="csharp")._asdict()
        # Under a token of its own: the next request needs the solution too, if this one is cancelled.
        workspace = CancellationToken().run(
            Workspace.open, *paths, **options, references=self._references, find_projects=True, on_warning=self._warn
        )
        workspace._tells_of_additional = True
        for path, message in workspace.errors.items():
            self._warn(f"{path}: {message}")
        self._watcher = workspace.watch() if paths else None
        if self._workspace is None:
            self._on_first_load()
        self._workspace, self._on_disk = workspace, None
        self.disk_changes += bool(paths)
        return workspace
