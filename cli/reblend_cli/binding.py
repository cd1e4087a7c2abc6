"""Gives `grep`, `rewrite` and `check` the meaning of the files in which a match depends on a type."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterable
from typing import TypeVar

from reblend.languages.csharp.branches import all_branches
from reblend.patterns.pattern import PatternMatch
from reblend.patterns.type_names import TypeTest
from reblend.semantics.compilation import Compilation
from reblend.semantics.model import SemanticModel
from reblend.semantics.queries.branches import with_symbols
from reblend.semantics.typed_patterns import judge, unknown_names
from reblend.syntax.tree import Diagnostic, SyntaxTree
from reblend_cli.inputs import Inputs, Source
from reblend_cli.rendering.terminal import complain
from reblend_cli.searching import Parses, Reader, note_unknown_type, place_of

Result = TypeVar("Result")


class BindingReader(Reader):
    """Its trees are those of compilations, each of which is made when one of its files is first asked for."""

    def __init__(self, inputs: Inputs, is_all: bool, references: Iterable[str] | None) -> None:
        super().__init__(is_all)
        self._homes: dict[str, list[Callable[[], Compilation]]] = {}
        for lazy in inputs.compilations(references):
            for path in lazy.paths:
                self._homes.setdefault(os.path.abspath(path), []).append(lazy.get)
        self._numbers: dict[Compilation, dict[str, int]] = {}
        self._versions: dict[tuple[Compilation, frozenset[str], frozenset[str]], Compilation] = {}
        self._models: dict[SyntaxTree, SemanticModel] = {}
        self._unreached: list[str] = []
        self._doubts: dict[tuple[int, int], Diagnostic] = {}
        self._accepted: set[tuple[int, int]] = set()
        self._passed: dict[TypeTest, bool] = {}

    def run(self, work: Callable[[Reader, Source], Result], path: str) -> Result | None:
        """None if the file can no longer be read."""
        self._models, self._unreached, self._doubts, self._accepted = {}, [], {}, set()
        key = os.path.abspath(path)
        for compilation in (get() for get in self._homes.get(key, ())):
            if compilation not in self._numbers:
                trees = enumerate(compilation.syntax_trees)
                self._numbers[compilation] = {os.path.abspath(tree.path or ""): number for number, tree in trees}
            if (number := self._numbers[compilation].get(key)) is not None:
                self._add(compilation, number)
        if not self._models:
            return None
        tree = next(iter(self._models))
        result = work(self, Source(tree._origin, tree.text, None))
        for span, doubt in sorted(self._doubts.items()):
            if span not in self._accepted:
                complain(f"{path}:{doubt.line}:{doubt.column}: note: {doubt.message}")
        return result

    def _add(self, compilation: Compilation, number: int) -> None:
        tree = compilation.syntax_trees[number]
        versions = [compilation]
        if self.is_all and "#" in tree.text:
            branches, old = all_branches(tree), frozenset(tree.defines)
            self._unreached += [place_of(tree, span.start) for span in branches.unreached]
            for new in (frozenset(branch.defines) for branch in branches.trees[1:]):
                key = compilation, old - new, new - old
                if key not in self._versions:
                    self._versions[key] = with_symbols(compilation, set(old), set(new))
                versions.append(self._versions[key])
        for version in versions:
            self._models[version.syntax_trees[number]] = version.get_semantic_model(version.syntax_trees[number])

    def parses(self, source: Source) -> Parses:
        return Parses(list(self._models), self._unreached)

    def edited(self, tree: SyntaxTree, text: str) -> SyntaxTree:
        new = tree.with_text(text)
        self._models[new] = self._models[tree].compilation.replace_syntax_tree(tree, new).get_semantic_model(new)
        self._doubts, self._accepted = {}, set()
        return new

    def accepts(self, tests: tuple[TypeTest, ...], match: PatternMatch) -> bool:
        if not tests:
            return True
        assert isinstance(match._scope, SyntaxTree)
        is_match, doubt = judge(self._models[match._scope], tests, match)
        if doubt is not None:
            self._doubts.setdefault(match.span, doubt)
        if is_match:
            self._accepted.add(match.span)
        for test in tests:
            self._passed[test] = is_match or self._passed.get(test, False)
        return is_match

    def note_unknown_types(self) -> None:
        """A type that nothing had may be mistyped."""
        for test in (test for test, has_passed in self._passed.items() if not has_passed):
            for name in unknown_names(self._numbers, test.name):
                note_unknown_type(name)
