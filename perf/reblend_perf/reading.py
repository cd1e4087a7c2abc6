"""The jobs of the `read` suite: each parses files and reads something from every tree. Garbage collection is timed."""

from __future__ import annotations

import gc
from collections.abc import Callable
from typing import Any

import reblend
from reblend import csharp
from reblend.green.factory import clear_caches
from reblend_perf.contenders import TreeSitter, clock, memory_held_by

Job = Callable[[Any], object]  # Reads one tree.


def method_names(tree: reblend.SyntaxTree) -> list[str]:
    return [method.identifier.text for method in tree.root.descendant_nodes(csharp.MethodDeclarationSyntax)]


def every_kind(tree: reblend.SyntaxTree) -> int:
    count = 0
    for element in tree.root.descendant_nodes_and_tokens():
        if element.kind:
            count += 1
    return count


class _LockVisitor(csharp.CSharpSyntaxVisitor):
    """A hard case: a `lock` may be in a lambda in any expression, so the walk can skip no part of a body."""

    locks = 0

    def visit_lock_statement(self, node: csharp.LockStatementSyntax) -> None:
        self.locks += 1


class _LockRewriter(csharp.CSharpSyntaxRewriter):
    def leave_lock_statement(self, original: Any, updated: csharp.LockStatementSyntax) -> csharp.LockStatementSyntax:
        return updated.with_changes(expression=csharp.factory.identifier_name("_gate"))


def _queried_method_names() -> Job:
    import tree_sitter

    language = TreeSitter.parser().language
    cursor = tree_sitter.QueryCursor(tree_sitter.Query(language, "(method_declaration name: (identifier) @name)"))
    return lambda tree: [(name.text or b"").decode() for name in cursor.captures(tree.root_node).get("name", ())]


def _every_type(tree: Any) -> int:
    """`every_kind` for tree-sitter, which calls a kind a type."""
    count, cursor = 0, tree.walk()
    while True:
        if cursor.node.type:
            count += 1
        if not cursor.goto_first_child():
            while not cursor.goto_next_sibling():
                if not cursor.goto_parent():
                    return count


OUR_JOBS: dict[str, Job] = {
    "parse alone": lambda tree: None,
    "method names": method_names,
    "every kind": every_kind,
    "visitor with one hook": lambda tree: _LockVisitor().visit(tree.root),
    "rewriter with one hook": lambda tree: _LockRewriter().visit(tree.root),
}
TREE_SITTER_JOBS: dict[str, Callable[[], Job]] = {
    "method names": _queried_method_names,
    "every kind": lambda: _every_type,
}


def _timed(parse: Callable[[Any], object], job: Job, sources: list[Any]) -> Callable[[], float]:
    def measure() -> float:
        clear_caches()
        gc.collect()
        started = clock()
        for source in sources:
            job(parse(source))
        gc.collect()
        clear_caches()
        return clock() - started

    return measure


def measure_reblend(job: str, texts: list[str]) -> Callable[[], float]:
    return _timed(reblend.parse, OUR_JOBS[job], texts)


def measure_tree_sitter(job: str, texts: list[str]) -> Callable[[], float]:
    return _timed(TreeSitter.parser().parse, TREE_SITTER_JOBS[job](), [text.encode() for text in texts])


def memory_after_search(texts: list[str]) -> float:
    """Bytes that kept trees hold once their methods have been listed."""
    method_names(reblend.parse(""))
    sources = [text.encode(errors="surrogatepass") for text in texts]

    def searched() -> object:
        trees = [reblend.parse(source.decode(errors="surrogatepass")) for source in sources]
        for tree in trees:
            method_names(tree)
        return trees

    return memory_held_by(searched)
