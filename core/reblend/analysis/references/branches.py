"""Makes compilations with other preprocessor symbols, in which the mentions of a word that `#if` disabled are code."""

from __future__ import annotations

from reblend.analysis.references.mentions import mentions_in
from reblend.analysis.references.scope import CompilationRewriter
from reblend.generators.places import GeneratedTree
from reblend.languages.csharp.branches import all_branches
from reblend.semantics.compilation import Compilation
from reblend.semantics.files import parse_with_defines
from reblend.syntax.tree import SyntaxTree


def _disabled(tree: SyntaxTree, words: list[str]) -> set[int]:
    return {each.span.start for word in words for each in mentions_in(tree, word) if each.is_disabled}


def has_disabled_mention(compilation: Compilation, words: list[str]) -> bool:
    return any(_disabled(tree, words) for tree in compilation.syntax_trees if "#" in tree.text)


def with_defines(compilation: Compilation, old: set[str], new: set[str]) -> Compilation:
    """The compilation with the preprocessor symbols `old` changed to `new`, in every file, references too."""

    def parsed_again(tree: SyntaxTree) -> SyntaxTree:
        if isinstance(tree, GeneratedTree) or not any(symbol in tree.text for symbol in old ^ new):
            return tree
        return parse_with_defines(tree, set(tree.defines) - (old - new) | (new - old))

    return CompilationRewriter(parsed_again)(compilation)


def with_other_branches(compilations: list[Compilation], words: list[str]) -> list[Compilation]:
    """The compilations, and for each as many more as it takes to enable all the mentions of the words."""
    found = list(compilations)
    for compilation in compilations:
        versions: list[tuple[SyntaxTree, ...]] = []
        for number, tree in enumerate(compilation.syntax_trees):
            waiting = _disabled(tree, words) if "#" in tree.text else set()
            for trees in versions if waiting else ():
                waiting &= _disabled(trees[number], words)
            for branch in all_branches(tree).trees[1:] if waiting else ():
                if waiting - (still := _disabled(branch, words)):
                    found.append(with_defines(compilation, set(tree.defines), set(branch.defines)))
                    versions.append(found[-1].syntax_trees)
                    waiting &= still
    return found
