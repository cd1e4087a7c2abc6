"""Runs the generators of one project, and gives the compilation with their trees.

There are up to three compilations, each made only if it is needed: of the written C#, of that with what the generators
*declare*, and of that with their *complete* code. All work is taken over from the project's version before, where its
inputs are the same. New code is diffed against the old, by prefix and suffix and then by the lines between those, and
parsed incrementally.
"""

from __future__ import annotations

from collections.abc import Callable, Mapping
from functools import cache
from typing import TYPE_CHECKING, NamedTuple

from reblend.cancellation import raise_if_cancelled
from reblend.generators import registry
from reblend.generators.code import Code
from reblend.generators.context import Answers, GeneratorContext, GeneratorInputs, ProjectFacts, QueryCache
from reblend.generators.places import GeneratedTree
from reblend.generators.registry import Generator, PassName
from reblend.syntax.tree import Origin, SyntaxTree, parse_with

if TYPE_CHECKING:
    from reblend.semantics.compilation import Compilation

Trees = Mapping[str, SyntaxTree]
Compile = Callable[[str, Trees], "Compilation"]
_Job = tuple[Generator, str]  # With the path of its source.


class _PassResult(NamedTuple):
    answers: Answers
    trees: dict[_Job, GeneratedTree]


class Generation(NamedTuple):
    """What the generators made of one version of a project. `trees` go by a key that is no file's path."""

    trees: dict[str, GeneratedTree]
    warnings: list[str]
    offered: dict[str, tuple[SyntaxTree, tuple[Generator, ...]]]  # Each source, with the generators that want it.
    passes: dict[PassName, _PassResult]


NO_GENERATION = Generation({}, [], {}, {})


def generate(
    project: ProjectFacts, sources: Trees, origin: Origin, compile_: Compile, earlier: Generation = NO_GENERATION
) -> Generation:
    """`origin` has the options to parse with. `compile_` compiles the written C# with more trees, for a named pass."""
    offered = _offered(sources, earlier)
    jobs = [(generator, path) for path, (_, generators) in offered.items() for generator in generators]
    trees: dict[_Job, GeneratedTree] = {}
    passes: dict[PassName, _PassResult] = {}
    warnings: list[str] = []
    names: tuple[PassName, ...] = ("declare", "complete")
    for name in names:
        old = earlier.passes.get(name) or _PassResult({}, {})
        compilation = cache(lambda name=name, before=trees: compile_(name, _by_key(before)))
        queries = QueryCache(GeneratorInputs(project, sources, compilation), old.answers)
        able = {generator for generator in {generator for generator, _ in jobs} if generator.function(name)}
        made = {}
        for job in (job for job in jobs if job[0] in able):
            raise_if_cancelled()
            if (code := queries.answer((_run, (*job, name)))) is not None:
                made[job] = _tree_of(code, job[0], sources[job[1]], origin, old.trees.get(job))
        passes[name] = _PassResult(queries.answers, made)
        trees = trees | made
        warnings += queries.warnings()
    return Generation(_by_key(trees), warnings, offered, passes)


def _offered(sources: Trees, earlier: Generation) -> dict[str, tuple[SyntaxTree, tuple[Generator, ...]]]:
    offered = {}
    for path, source in sources.items():
        known = earlier.offered.get(path)
        if known is None or known[0] is not source:
            known = source, tuple([each for each in registry.GENERATORS if each.is_for(path, source)])
        offered[path] = known
    return offered


def _run(context: GeneratorContext, generator: Generator, path: str, name: PassName) -> Code | None:
    source, function = context.source_at(path), generator.function(name)
    return None if source is None or function is None else function(source, context)


def _by_key(trees: dict[_Job, GeneratedTree]) -> dict[str, GeneratedTree]:
    return {_generated_path(path, generator): tree for (generator, path), tree in trees.items()}


def _generated_path(source_path: str, generator: Generator) -> str:
    return f"{source_path}.{generator.name}.g.cs"


def _tree_of(
    code: Code, generator: Generator, source: SyntaxTree, origin: Origin, old: GeneratedTree | None
) -> GeneratedTree:
    origin = origin._replace(path=_generated_path(source.path or "", generator))
    if old is None or old._origin != origin:
        return GeneratedTree(parse_with(origin, code.text), generator.name, source, code)
    if old.code is code and old.source is source:
        return old
    return GeneratedTree(old.with_text(code.text), generator.name, source, code)
