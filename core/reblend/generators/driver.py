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
    """What the generators made of one version of a project."""

    trees: Trees  # All the C# to compile. Generated trees go by a key that is no file's path.
    warnings: list[str]
    sources: Trees
    written: dict[str, SyntaxTree]  # The sources that are C#.
    wanted: dict[str, list[Generator]]  # The sources that any generators want, with those.
    passes: dict[PassName, _PassResult]


NO_GENERATION = Generation({}, [], {}, {}, {}, {})


def generate(
    project: ProjectFacts, sources: Trees, origin: Origin, compile_: Compile, earlier: Generation = NO_GENERATION
) -> Generation:
    """`origin` has the options to parse with. `compile_` gives the compilation of some trees, for a named pass."""
    written, wanted = _sorted_out(sources, earlier)
    jobs = [(generator, path) for path, generators in wanted.items() for generator in generators]
    trees: dict[_Job, GeneratedTree] = {}
    passes: dict[PassName, _PassResult] = {}
    warnings: list[str] = []
    names: tuple[PassName, ...] = ("declare", "complete")
    for name in names:
        old = earlier.passes.get(name) or _PassResult({}, {})
        compilation = cache(lambda name=name, before=trees: compile_(name, _joined(written, before)))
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
    return Generation(_joined(written, trees), warnings, sources, written, wanted, passes)


def _sorted_out(sources: Trees, earlier: Generation) -> tuple[dict[str, SyntaxTree], dict[str, list[Generator]]]:
    """A `Generation`'s `written` and `wanted`. Only the sources that have changed are looked at."""
    olds, written, wanted = earlier.sources, dict(earlier.written), dict(earlier.wanted)
    changed = [path for path, source in sources.items() if olds.get(path) is not source]
    has_lost_any = len(olds) + sum(path not in olds for path in changed) != len(sources)
    for path in olds.keys() - sources.keys() if has_lost_any else ():
        written.pop(path, None)
        wanted.pop(path, None)
    for path in changed:
        source = written[path] = sources[path]
        wanted[path] = [each for each in registry.GENERATORS if each.is_for(path, source)]
        if source.language != "csharp":
            del written[path]
        if not wanted[path]:
            del wanted[path]
    return written, wanted


def _run(context: GeneratorContext, generator: Generator, path: str, name: PassName) -> Code | None:
    source, function = context.source_at(path), generator.function(name)
    return None if source is None or function is None else function(source, context)


def _joined(written: dict[str, SyntaxTree], generated: dict[_Job, GeneratedTree]) -> Trees:
    by_key = {_generated_path(path, generator): tree for (generator, path), tree in generated.items()}
    return {**written, **by_key} if by_key else written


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
