"""The compilations of one solution's projects, which refer to each other.

Each is made on first use. If an earlier solution compiled the project with the same options, the new compilation is
derived from that one by replacing trees, and so keeps the symbols and bound bodies that the edits left alone.
Its trees are the project's C#, and those that the generators make of that and of its additional files.
"""

from __future__ import annotations

import os
from collections.abc import Callable
from typing import TYPE_CHECKING, NamedTuple

from reblend.generators.driver import NO_GENERATION, Generation, generate
from reblend.projects.compilation_options import CompilationOptions, OptionsResolver, Trees
from reblend.projects.generator_sources import GeneratorProject
from reblend.semantics.visibility import Visibility

if TYPE_CHECKING:
    from reblend.semantics.compilation import Compilation

_FINAL = "final"
_MOST_REPLACED = 64  # With more changed trees than this, a new compilation is cheaper than a derived one.


class _Made(NamedTuple):
    """A compilation, with what it was made from."""

    options: CompilationOptions
    trees: Trees
    compilation: Compilation


class _Version(NamedTuple):
    """One version of a project. `stages` has its compilation, and those that generators asked for, by their pass."""

    sources: Trees
    project: GeneratorProject
    referenced: list[object]  # What the referenced projects declare. See `Compilation._declared`.
    generation: Generation
    stages: dict[str, _Made]


class Compilations:
    """Makes and keeps the compilation of each project.

    Projects go by their identity. `trees_of` gives None for one that is only referred to, and is read from disk.
    """

    def __init__(
        self, resolver: OptionsResolver, trees_of: Callable[[str], Trees | None], earlier: Compilations | None = None
    ) -> None:
        self.resolver = resolver
        self._trees_of = trees_of
        self._made: dict[str, _Version] = {}
        # Only the newest of each project is handed on, so that no chain of versions stays alive.
        self._earlier: dict[str, _Version] = {} if earlier is None else earlier._earlier | earlier._made

    def of(self, path: str) -> Compilation:
        """The compilation of the project with this identity. Those that it refers to are made first."""
        with self.resolver.lock:
            return self._of(path, ())

    def _of(self, path: str, referrers: tuple[str, ...]) -> Compilation:
        if path not in self._made:
            options, chain = self.resolver.of(path), (*referrers, path)
            for other in (each for each in options.projects if each in chain):
                names = " > ".join(map(os.path.basename, (*chain[chain.index(other) :], other)))
                self.resolver.finder.warn(f"project references form a cycle, whose last is passed over: {names}")
            projects = [self._of(each, chain) for each in options.projects if each not in chain]
            trees = self._trees_of(path)
            trees = self.resolver.trees_on_disk(path) if trees is None else trees
            version = self._made[path] = self._version_of(path, trees, projects)
            self._earlier.pop(path, None)
            for warning in (*version.stages[_FINAL].compilation.warnings, *version.generation.warnings):
                self.resolver.finder.warn(warning)
        return self._made[path].stages[_FINAL].compilation

    def _version_of(self, path: str, sources: Trees, projects: list[Compilation]) -> _Version:
        options, project, old = self.resolver.of(path), self.resolver.for_generators(path), self._earlier.get(path)
        identity = path if self.resolver.project(path) else ""  # Loose files are no project.
        referenced: list[object] = [each._declared for each in projects]
        stages = {} if old is None else dict(old.stages)

        def compile_(stage: str, trees: Trees) -> Compilation:
            stages[stage] = _Made(options, trees, _compiled(identity, options, trees, projects, stages.get(stage)))
            return stages[stage].compilation

        if old is not None and old.sources is sources and old.project is project and old.referenced == referenced:
            last = stages[_FINAL]
            stages[_FINAL] = last._replace(compilation=_compiled(identity, options, last.trees, projects, last))
            return old._replace(stages=stages)
        earlier = NO_GENERATION if old is None else old.generation
        all_sources = {**sources, **project.own_source} if project.own_source else sources
        generation = generate(project, all_sources, project.origin, compile_, earlier)
        compile_(_FINAL, generation.trees)
        return _Version(sources, project, referenced, generation, stages)


def _compiled(
    identity: str, options: CompilationOptions, trees: Trees, projects: list[Compilation], earlier: _Made | None
) -> Compilation:
    from reblend.semantics.compilation import Compilation

    references: list[str | Compilation] = [*options.assemblies, *projects]
    if earlier is not None and earlier.options == options and (derived := _derived(earlier, trees)) is not None:
        return derived.with_references(references)
    return Compilation(
        trees.values(),
        references,
        assembly_name=options.assembly_name,
        internals_visible_to=options.internals_visible_to,
        global_usings=options.global_usings,
        _project=identity,
        _visibility=None if options.visible_projects is None else Visibility(options.visible_projects, options.aliases),
    )


def _derived(earlier: _Made, trees: Trees) -> Compilation | None:
    """The earlier compilation with these trees instead, or None if so much differs that a new one is cheaper."""
    compilation, olds = earlier.compilation, earlier.trees
    if trees is olds:
        return compilation
    replaced = [(olds[key], tree) for key, tree in trees.items() if olds.get(key, tree) is not tree]
    if len(replaced) > _MOST_REPLACED:
        return None
    for old, new in replaced:
        compilation = compilation.replace_syntax_tree(old, new)
    if olds.keys() == trees.keys():
        return compilation
    if gone := [tree for key, tree in olds.items() if key not in trees]:
        compilation = compilation.remove_syntax_trees(*gone)
    if added := [tree for key, tree in trees.items() if key not in olds]:
        compilation = compilation.add_syntax_trees(*added)
    return compilation
