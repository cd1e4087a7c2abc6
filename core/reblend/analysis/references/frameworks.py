"""The other target frameworks of a solution's projects, as far as they differ for a search.

A project is compiled for one framework. Another may have more files, and other defines that enable more code. If one of
those holds a word that is sought, the project's compilation is made again with that framework's files and defines. It
keeps the first framework's references, so a name that only the other's can bind is a possible use.
"""

from __future__ import annotations

from collections.abc import Iterator

from reblend.analysis.references.branches import has_disabled_mention, with_defines
from reblend.analysis.references.mentions import word_spans
from reblend.analysis.references.scope import project_file_of
from reblend.projects.read_options import ParseOptions
from reblend.projects.source_sets import ProjectSources
from reblend.semantics.compilation import Compilation
from reblend.semantics.files import file_of
from reblend.syntax.tree import SyntaxTree, parse_with
from reblend.text.decoding import InputError, read_bytes
from reblend.text.identity import file_identity
from reblend.workspace.model import Solution


def other_frameworks(solution: Solution, words: list[str]) -> Iterator[Compilation]:
    for project in solution.projects:
        sources = project_file_of(project)
        if sources is None or len(sources.project.frameworks) < 2:
            continue
        compilation = project.get_compilation()
        is_disabled = has_disabled_mention(compilation, words)
        for name in (each for each in sources.project.frameworks if each != sources.project.framework_name):
            try:
                other = sources.project.for_framework(name)
                options, files = ParseOptions.of(sources.finder.options, other), set(other.files)
            except InputError as error:
                sources.finder.warn(
                    f"{sources.path}: it cannot be evaluated for {name}, which is not searched: {error}"
                )
                continue
            added = _read(sources, sorted(files - set(sources.project.files)), options)
            if is_disabled or any(word_spans(tree.text, word) for tree in added for word in words):
                changed = with_defines(compilation, set(project.defines), set(options.defines))
                gone = set(map(file_identity, set(sources.project.files) - files))
                yield changed._redeclared(
                    [*(each for each in changed.syntax_trees if file_of(each) not in gone), *added]
                )


def _read(sources: ProjectSources, paths: list[str], options: ParseOptions) -> list[SyntaxTree]:
    trees = []
    for path in paths:
        try:
            data = read_bytes(path, sources.finder.options.max_size)
            trees.append(parse_with(*options.decode(data, sources.shown(path), "csharp")))
        except (OSError, InputError) as error:
            sources.finder.on_error(sources.shown(path), error)
    return trees
