"""The second pass of a search (see search.py), in which a match that depends on a type is decided by binding."""

from __future__ import annotations

from collections.abc import Iterable

from reblend.analysis.files import FileSet, SourceFile
from reblend.analysis.listener import Listener
from reblend.analysis.razor_search import RazorCode
from reblend.analysis.references.branches import with_defines
from reblend.analysis.search import Parses, Result, SearchPass, Work, path_and_line
from reblend.analysis.type_tests import judge, unknown_names
from reblend.languages.csharp.branches import all_branches
from reblend.patterns.pattern import PatternMatch
from reblend.patterns.type_names import TypeTest
from reblend.semantics.compilation import Compilation
from reblend.semantics.model import SemanticModel
from reblend.syntax.tree import Diagnostic, SyntaxTree
from reblend.workspace.model import Solution


class BindingPass(SearchPass):
    """The second pass, which decides on types. Its parses of a file are the file's trees in the solution."""

    def __init__(self, solution: Solution, all_branches: bool, files: FileSet) -> None:
        super().__init__(all_branches)
        self._solution = solution
        self._files = files
        self._listener = files.listener
        self._used: dict[Compilation, None] = {}
        self._with_other_defines: dict[tuple[Compilation, frozenset[str], frozenset[str]], Compilation] = {}
        self._has_matched: dict[TypeTest, bool] = {}
        # Of the file that is being worked on:
        self._models: dict[SyntaxTree, SemanticModel] = {}
        self._razor: RazorCode | None = None
        self._unreached: list[str] = []
        self._undecided: dict[tuple[int, int], Diagnostic] = {}
        self._accepted: set[tuple[int, int]] = set()

    def run(self, work: Work[Result], path: str) -> Result | None:
        """Does the work on one file, and returns its result, or None if the file could no longer be read."""
        self._models, self._unreached, self._undecided, self._accepted = {}, [], {}, set()
        documents = sorted(self._solution._documents_of(path), key=lambda each: not each._is_named)
        if not documents:
            return None
        tree = documents[0].syntax_tree
        self._razor = None if tree.language == "csharp" else RazorCode.of(documents[0], self._solution)
        if tree.language != "csharp" and self._razor is None:
            self._files.leave_out(path, "only the C# of a .razor or .cshtml file can be searched")
            return None
        for document in documents if self._razor is None else ():
            self._add(document.get_semantic_model())
        result = work(self, SourceFile(tree._origin, tree.text))
        for span, why in sorted(self._undecided.items()):
            if span not in self._accepted:
                self._listener.note(undecided_note(path, why if self._razor is None else self._razor.placed(why)))
        return result

    def _add(self, model: SemanticModel) -> None:
        compilation, tree = model.compilation, model.syntax_tree
        self._used[compilation] = None
        self._models[tree] = model
        if self.all_branches and "#" in tree.text:
            branches, old = all_branches(tree), frozenset(tree.defines)
            self._unreached += [path_and_line(tree, span.start) for span in branches.unreached]
            for new in (frozenset(branch.defines) for branch in branches.trees[1:]):
                key = compilation, old - new, new - old
                if key not in self._with_other_defines:
                    self._with_other_defines[key] = with_defines(compilation, set(old), set(new))
                other = self._with_other_defines[key]
                reparsed = other.syntax_trees[compilation.syntax_trees.index(tree)]
                self._models[reparsed] = other.get_semantic_model(reparsed)

    def parses(self, source: SourceFile) -> Parses:
        """The trees of the file that `run` is working on, each of which has a semantic model."""
        return Parses(list(self._models), self._unreached)

    def edited(self, tree: SyntaxTree, text: str) -> SyntaxTree:
        """One of the parses with a new text, in a compilation of its own, so that its matches can be bound."""
        new = tree.with_text(text)
        self._models[new] = self._models[tree].compilation.replace_syntax_tree(tree, new).get_semantic_model(new)
        self._undecided, self._accepted = {}, set()
        return new

    def razor_code(self, source: SourceFile, text: str | None = None) -> RazorCode:
        assert self._razor is not None
        if text is not None:
            self._razor, self._undecided, self._accepted = self._razor.with_text(text), {}, set()
        self._used[self._razor.model.compilation] = None
        self._models[self._razor.tree] = self._razor.model
        return self._razor

    def accepts(self, tests: tuple[TypeTest, ...], match: PatternMatch) -> bool:
        """Whether what the match captured has the types. An open answer is a no, and is noted later."""
        if not tests:
            return True
        assert isinstance(match._scope, SyntaxTree)
        is_match, why_undecided = judge(self._models[match._scope], tests, match)
        if why_undecided is not None:
            self._undecided.setdefault(match.span, why_undecided)
        if is_match:
            self._accepted.add(match.span)
        for test in tests:
            self._has_matched[test] = is_match or self._has_matched.get(test, False)
        return is_match

    def note_unknown_types(self) -> None:
        """Warns of each tested type that nothing matched and that no compilation knows."""
        tests = (test for test, has_matched in self._has_matched.items() if not has_matched)
        note_unknown_types(tests, list(self._used), self._listener)


def undecided_note(path: str, why: Diagnostic) -> str:
    return f"{path}:{why.line}:{why.column}: note: {why.message}"


def note_unknown_types(unmatched: Iterable[TypeTest], compilations: list[Compilation], listener: Listener) -> None:
    """Warns of each type in the tests that no compilation knows, since it may be mistyped."""
    for test in unmatched:
        for name in unknown_names(compilations, test.name):
            listener.note(f"warning: no type named {name} is known: check its spelling, or give --reference")
