"""`Compilation`: an immutable set of trees, with the assemblies and compilations that they reference.

An edit gives a new compilation, which shares as much as is safe with the old one:

- `_SharedReferences` has the symbols of a list of DLLs, for every compilation with that list.
- `_SharedDeclarations` has the symbols of the source, for every version whose edits stayed inside bodies.

Shared symbols hold no positions and no trees. Those come from the compilation that is asked, so an old compilation
keeps its own answers.
"""

from __future__ import annotations

import os
from collections import deque
from collections.abc import Iterable, Iterator, Mapping
from functools import lru_cache
from typing import TYPE_CHECKING, NamedTuple
from weakref import WeakValueDictionary

from reblend.languages import major_version
from reblend.languages.sources import parse
from reblend.metadata.records import Metadata
from reblend.metadata.references import damage_warning, distinct_assemblies, open_references
from reblend.semantics.files import file_of, new_unnamed_file
from reblend.semantics.lock import BINDING_LOCK
from reblend.semantics.nodes.declaration_tree import DeclarationNode, declare_the_same
from reblend.semantics.source.assembly import SourceAssembly
from reblend.semantics.symbols.from_metadata import ReferenceSet
from reblend.semantics.symbols.model import NamespaceSymbol
from reblend.semantics.visibility import GLOBAL, Visibility
from reblend.syntax.tree import SyntaxTree

if TYPE_CHECKING:
    from reblend.semantics.model import SemanticModel
    from reblend.semantics.symbol import Symbol

_NEWEST_VERSION = 99  # Higher than any real version of C#, so that every feature is on.
_MOST_REPLACED = 64  # More replaced trees than this are folded into a new list.


class _SharedReferences:
    """The symbols of one list of assemblies, for as long as a compilation uses them."""

    def __init__(self, metadata: tuple[Metadata, ...]) -> None:
        self.metadata = metadata
        self.library = ReferenceSet(list(metadata))


_SHARED_REFERENCES: WeakValueDictionary[tuple[Metadata, ...], _SharedReferences] = WeakValueDictionary()
_RECENT: deque[_SharedReferences] = deque(maxlen=2)  # So that short-lived compilations share them too.


def _shared_references_for(own: _Settings, referenced: list[_Settings]) -> _SharedReferences:
    """An assembly with an alias is kept beside any other of its name."""
    aliased = dict.fromkeys(each for settings in (own, *referenced) for each in settings.aliased)
    inherited = (each for settings in referenced for each in settings.assemblies if each not in settings.aliased)
    metadata = distinct_assemblies((each for each in own.assemblies if each not in own.aliased), inherited)
    metadata += tuple(each for each in aliased if each not in metadata)
    shared_references = _SHARED_REFERENCES.get(metadata) or _SHARED_REFERENCES.setdefault(
        metadata, _SharedReferences(metadata)
    )
    if shared_references not in _RECENT:
        _RECENT.append(shared_references)
    return shared_references


@lru_cache(maxsize=64)
def _declaration_tree_of_usings(usings: tuple[str, ...]) -> DeclarationNode:
    """A made-up file with a project's global usings. Raises ValueError if one of them does not parse."""
    tree = parse("".join(f"global using {using};\n" for using in usings))
    for diagnostic in tree.diagnostics:
        raise ValueError(
            f"global_usings: {usings[min(diagnostic.line, len(usings)) - 1]!r} is no namespace, type or alias"
        )
    return DeclarationNode(tree._green, None, 0)


class _Settings(NamedTuple):
    """What a compilation was given besides trees and other compilations.

    `friends` are the assemblies that may see internal members, and `version` overrides each tree's C# version.
    """

    name: str
    friends: tuple[str, ...]
    usings: tuple[str, ...]
    version: int | None
    paths: tuple[str, ...]
    assemblies: tuple[Metadata, ...]
    warnings: tuple[str, ...]
    project: str  # The identity of its project file, if it has one. Two projects may have one assembly name.
    visibility: Visibility | None = None  # Without one, it sees all references, direct or not.
    aliased: Mapping[Metadata, tuple[str, ...]] = {}  # The aliases of those `assemblies` that have any.


class _SharedDeclarations:
    """What all the versions of a compilation share, while their edits stay inside bodies.

    `roots` has each file's declaration tree, and `versions` its C# version. `direct` are the compilations that it
    references itself, and `references` adds those that they reference.
    """

    def __init__(
        self,
        settings: _Settings,
        roots: list[DeclarationNode],
        versions: list[int],
        references: list[_SharedDeclarations],
    ) -> None:
        self.settings = settings
        self.roots = roots
        self.numbers = {root: number for number, root in enumerate(roots)}
        self.versions = versions
        self.direct = references
        self.references: list[_SharedDeclarations] = list(
            dict.fromkeys(each for one in references for each in (one, *one.references))
        )
        with BINDING_LOCK:
            self.shared_references = _shared_references_for(settings, [each.settings for each in self.references])
        self._sources: dict[_SharedReferences, SourceAssembly] = {}

    def source(self, shared_references: _SharedReferences) -> SourceAssembly:
        """Its symbols, as bound against some DLLs: its own, or those of a compilation that references it."""
        if shared_references not in self._sources:
            settings, versions = self.settings, dict(zip(self.roots, self.versions, strict=True))
            if settings.usings:
                versions[_declaration_tree_of_usings(settings.usings)] = settings.version or _NEWEST_VERSION
            by_depth = sorted(self.references, key=lambda each: len(each.references))  # So that none recurses.
            made = {each: each.source(shared_references) for each in by_depth}
            roots = self._visible_roots(shared_references, made)
            self._sources[shared_references] = SourceAssembly(
                settings.name, versions, shared_references.library, roots, [*settings.friends]
            )
            self._sources[shared_references].project = settings.project
        return self._sources[shared_references]

    def _visible_roots(
        self, shared_references: _SharedReferences, sources: dict[_SharedDeclarations, SourceAssembly]
    ) -> dict[str, list[NamespaceSymbol]]:
        """The global namespaces of its references, under `global` and under each extern alias."""
        visibility, aliased, library = self.settings.visibility, self.settings.aliased, shared_references.library
        if visibility is None:
            return {GLOBAL: [*(sources[each].own_global_namespace for each in self.references), library.root]}
        roots: dict[str, list[NamespaceSymbol]] = {GLOBAL: []}
        for each in self.references:
            for alias in visibility.aliases_of(each.settings.project) * (each.settings.project in visibility.projects):
                roots.setdefault(alias, []).append(sources[each].own_global_namespace)
        # Among another compilation's DLLs, those of a newer framework may stand for its own under other names.
        is_own = shared_references is self.shared_references
        if not is_own and not aliased:
            return roots | {GLOBAL: [*roots[GLOBAL], library.root]}
        names = {each.name.lower() for each in self.settings.assemblies if each not in aliased}
        seen: dict[str, list[Metadata]] = {GLOBAL: []}
        for assembly in shared_references.metadata:
            is_seen = not is_own or assembly.name.lower() in names or "Object" in assembly.types_in("System")
            for alias in aliased.get(assembly, (GLOBAL,) * is_seen):
                seen.setdefault(alias, []).append(assembly)
        for alias, assemblies in seen.items():
            roots.setdefault(alias, []).append(library.root_of(assemblies))
        return roots


class Compilation:
    """C# trees that are bound together. It is immutable, safe for threads, and does no work until it is asked.

    `references` are DLLs, folders of DLLs, and other compilations. The packaged index of the base library is used
    unless one of them defines System.Object. `global_usings` are what would follow `global using`.
    """

    __slots__ = ("__weakref__", "_declared", "_numbers", "_references", "_replaced", "_trees")

    def __init__(
        self,
        trees: Iterable[SyntaxTree] = (),
        references: Iterable[str | os.PathLike[str] | Compilation] = (),
        *,
        assembly_name: str = "",
        internals_visible_to: Iterable[str] = (),
        global_usings: Iterable[str] = (),
        lang_version: int | str | None = None,
        _project: str = "",
        _visibility: Visibility | None = None,
    ) -> None:
        for name, value in (("internals_visible_to", internals_visible_to), ("global_usings", global_usings)):
            if isinstance(value, str):
                raise TypeError(f"{name} is a list, not one string")
        usings = tuple(global_usings)
        _declaration_tree_of_usings(usings)
        version = None if lang_version is None else major_version(lang_version) or _NEWEST_VERSION
        paths, compilations = _split_references(references)
        settings = _Settings(
            assembly_name, tuple(internals_visible_to), usings, version, (), (), (), _project, _visibility
        )
        self._start(_with_paths(settings, paths), _csharp_trees(trees), {}, compilations)

    def _start(
        self,
        settings: _Settings,
        trees: list[SyntaxTree],
        declaration_trees: dict[SyntaxTree, DeclarationNode],
        references: tuple[Compilation, ...],
    ) -> Compilation:
        """Sets up a compilation with new symbols, and returns it. `declaration_trees` are those that can be kept."""
        roots = _roots_for(trees, declaration_trees)
        versions = [settings.version or tree.lang_version or _NEWEST_VERSION for tree in trees]
        self._declared: _SharedDeclarations = _SharedDeclarations(
            settings, roots, versions, [each._declared for each in references]
        )
        self._references = references
        self._set_trees(trees)
        return self

    def _set_trees(self, trees: list[SyntaxTree]) -> None:
        """Sets the list of trees. Later edits go in `_replaced`, by index, so that they need not copy the list."""
        self._trees = trees
        self._numbers = {tree: number for number, tree in enumerate(trees)}
        self._replaced: dict[int, SyntaxTree] = {}

    def _copy(self) -> Compilation:
        copy = object.__new__(Compilation)
        copy._declared, copy._references = self._declared, self._references
        copy._trees, copy._numbers, copy._replaced = self._trees, self._numbers, self._replaced
        return copy

    def _redeclared(
        self,
        trees: list[SyntaxTree],
        settings: _Settings | None = None,
        references: tuple[Compilation, ...] | None = None,
        new_roots: dict[SyntaxTree, DeclarationNode] | None = None,
    ) -> Compilation:
        """A compilation with new symbols. The trees that stay keep their declaration trees."""
        declaration_trees = dict(zip(self.syntax_trees, self._declared.roots, strict=True)) | (new_roots or {})
        return object.__new__(Compilation)._start(
            settings or self._declared.settings,
            trees,
            declaration_trees,
            self._references if references is None else references,
        )

    @property
    def assembly_name(self) -> str:
        """The name of the assembly that its source builds. It may be empty."""
        return self._declared.settings.name

    @property
    def syntax_trees(self) -> tuple[SyntaxTree, ...]:
        """Its own C# trees, in order, without those of referenced compilations."""
        return tuple([self._replaced.get(number, tree) for number, tree in enumerate(self._trees)])

    @property
    def warnings(self) -> tuple[str, ...]:
        """One for each reference that is missing or damaged. Damage shows only once that part of a DLL is read."""
        damaged = [
            damage_warning(each.path, each.damage) for each in self._declared.shared_references.metadata if each.damage
        ]
        return (*self._declared.settings.warnings, *damaged)

    def _number_of(self, tree: SyntaxTree) -> int:
        for number, replaced in self._replaced.items():
            if replaced is tree:
                return number
        number = self._numbers.get(tree, -1)
        if number < 0 or number in self._replaced:
            raise ValueError(f"{tree!r} is not in this compilation")
        return number

    def replace_syntax_tree(self, old: SyntaxTree, new: SyntaxTree) -> Compilation:
        """A new compilation with `new` in the place of `old`.

        If only bodies and trivia differ, it keeps every symbol and every other bound body.
        """
        number = self._number_of(old)
        if new is old:
            return self
        if not _csharp_trees([new]) or self._holds(new):
            raise ValueError(f"{new!r} is not C#, or is in this compilation already")
        if (old.path, old.lang_version) != (new.path, new.lang_version) or not declare_the_same(old._green, new._green):
            root = DeclarationNode(new._green, None, 0)
            root.file = self._declared.roots[number].file
            trees = [new if tree is old else tree for tree in self.syntax_trees]
            return self._redeclared(trees, new_roots={new: root} if old.path == new.path else None)
        copy = self._copy()
        copy._replaced = {**self._replaced, number: new}
        if len(copy._replaced) > _MOST_REPLACED:
            copy._set_trees(list(copy.syntax_trees))
        return copy

    def _holds(self, tree: SyntaxTree) -> bool:
        return tree in self._replaced.values() or (tree in self._numbers and self._numbers[tree] not in self._replaced)

    def add_syntax_trees(self, *trees: SyntaxTree) -> Compilation:
        """A new compilation with these trees too. Those that it has already, or that are not C#, are left out."""
        return self._redeclared(_csharp_trees([*self.syntax_trees, *trees]))

    def remove_syntax_trees(self, *trees: SyntaxTree) -> Compilation:
        """A new compilation without these trees. Raises ValueError for one that is not in this compilation."""
        removed = {self._number_of(tree) for tree in trees}
        return self._redeclared([tree for number, tree in enumerate(self.syntax_trees) if number not in removed])

    def with_references(self, references: Iterable[str | os.PathLike[str] | Compilation]) -> Compilation:
        """A new compilation with these references instead.

        If only the bodies of referenced compilations differ, it keeps every symbol and bound body.
        """
        paths, compilations = _split_references(references)
        settings = self._declared.settings
        if paths != settings.paths:
            return self._redeclared(list(self.syntax_trees), _with_paths(settings, paths), compilations)
        if compilations == self._references:
            return self
        if [each._declared for each in compilations] != self._declared.direct:
            return self._redeclared(list(self.syntax_trees), settings, compilations)
        copy = self._copy()
        copy._references = compilations
        return copy

    def get_semantic_model(self, tree: SyntaxTree) -> SemanticModel:
        """The model that answers for one of its trees. Raises ValueError for any other tree."""
        from reblend.semantics.model import SemanticModel

        return SemanticModel(self, tree)

    @property
    def global_namespace(self) -> Symbol:
        """The root of all namespaces, with the types of the source and of every reference."""
        from reblend.semantics.symbol import Symbol

        with BINDING_LOCK:
            return Symbol(self, self._source.global_namespace)

    def get_type_by_metadata_name(self, name: str) -> Symbol | None:
        """The type with a name such as "System.Collections.Generic.List`1" or "Outer+Inner", or None."""
        found = self.find_symbols("T:" + name.replace("+", "."))
        return found[0] if found else None

    def find_symbols(self, name: str) -> list[Symbol]:
        """The symbols with a documentation id, or a qualified name such as "Shop.Cart.Add", in source or references."""
        from reblend.semantics.symbol import Symbol
        from reblend.semantics.symbols.search import find

        with BINDING_LOCK:
            return [Symbol(self, each) for each in find(self._source.global_namespace, name)]

    @property
    def _source(self) -> SourceAssembly:
        """The source's symbols. They are filled in lazily, so use them only under BINDING_LOCK."""
        return self._declared.source(self._declared.shared_references)

    def _declaration_tree_of(self, tree: SyntaxTree) -> DeclarationNode:
        return self._declared.roots[self._number_of(tree)]

    def _tree_of(self, root: DeclarationNode) -> SyntaxTree | None:
        """The current syntax tree for the root of a declaration tree, here or in a referenced compilation."""
        for compilation in self._with_references():
            number = compilation._declared.numbers.get(root)
            if number is not None:
                return compilation._replaced.get(number) or compilation._trees[number]
        return None

    def _model_anywhere(self, tree: SyntaxTree) -> SemanticModel:
        """The model of a tree that is here or in a referenced compilation."""
        return next(each for each in self._with_references() if each._holds(tree)).get_semantic_model(tree)

    def _with_references(self) -> Iterator[Compilation]:
        """This compilation, and each that it references directly or not, nearest first."""
        pending, seen = [self], {self}
        for compilation in pending:
            yield compilation
            pending += [each for each in compilation._references if each not in seen]
            seen.update(compilation._references)

    def __repr__(self) -> str:
        return f"<Compilation {self.assembly_name!r}, {len(self._trees)} trees>"


def _roots_for(trees: list[SyntaxTree], earlier: dict[SyntaxTree, DeclarationNode]) -> list[DeclarationNode]:
    """A declaration tree for each tree, taken out of `earlier` if it is there. No two of them share a file."""
    kept = [earlier.pop(tree, None) for tree in trees]
    taken = {root.file for root in kept if root is not None}
    roots = []
    for tree, root in zip(trees, kept, strict=True):
        if root is None:
            root, file = DeclarationNode(tree._green, None, 0), file_of(tree)
            root.file = new_unnamed_file() if file in taken else file
            taken.add(root.file)
        roots.append(root)
    return roots


def _csharp_trees(trees: Iterable[SyntaxTree]) -> list[SyntaxTree]:
    unique = list(dict.fromkeys(trees))
    for tree in unique:
        if not isinstance(tree, SyntaxTree):
            raise TypeError(f"expected syntax trees, not {type(tree).__name__}")
    return [tree for tree in unique if tree.language == "csharp"]


def _split_references(
    references: Iterable[str | os.PathLike[str] | Compilation],
) -> tuple[tuple[str, ...], tuple[Compilation, ...]]:
    if isinstance(references, str | os.PathLike):
        raise TypeError("references is a list of paths, not one path")
    listed = list(references)
    paths = tuple(os.fspath(each) for each in listed if not isinstance(each, Compilation))
    return paths, tuple(each for each in listed if isinstance(each, Compilation))


def _with_paths(settings: _Settings, paths: tuple[str, ...]) -> _Settings:
    warnings: list[str] = []
    with BINDING_LOCK:
        assemblies = tuple(open_references(paths, warnings))
        listed = settings.visibility.aliases if settings.visibility else ()
        aliased = {each: names for path, names in listed if path in paths for each in open_references([path], [])}
    return settings._replace(paths=paths, assemblies=assemblies, warnings=tuple(warnings), aliased=aliased)
