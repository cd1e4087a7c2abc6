"""Lists what every name in a solution's files means, a file at a time, in one process or several."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterator
from typing import NamedTuple

from reblend.analysis.files import worker_count
from reblend.analysis.listener import Listener
from reblend.cancellation import raise_if_cancelled
from reblend.generators.places import GeneratedTree, csharp_trees_of
from reblend.generators.span_map import Relation
from reblend.semantics.records import Records
from reblend.workspace.model import Solution

_FILES_PER_TASK = 8


class FileNames(NamedTuple):
    """A file's lines, encoded, with the number of its names and of those that are bound."""

    lines: bytes
    names: int
    bound: int


class _SpelledNames:
    """Of a generated tree's names, those that its source spells. Where a word gives several, its very copy counts."""

    def __init__(self, tree: GeneratedTree) -> None:
        self._tree = tree
        self._copied = {each.source_start for each in tree.span_map.mappings if each.relation is Relation.COPIED}
        self._listed: set[int] = set()

    def place_of(self, start: int, end: int) -> tuple[int, str] | None:
        mapping = self._tree.span_map.around(start, end)
        if mapping is None or mapping.source is not None or mapping.relation is Relation.TIED:
            return None
        span = mapping.to_source(start, end)
        if span.start in self._listed or (mapping.relation is Relation.DERIVED and span.start in self._copied):
            return None
        self._listed.add(span.start)
        return span.start, self._tree.source.text[span.start : span.end]


class NameLister:
    """Lists the named C#, Razor and XAML files.

    Lines are JSON, or with `escape`, which makes text safe to show, lines for people.
    """

    def __init__(self, solution: Solution, escape: Callable[[str], str] | None, encoding: str) -> None:
        self._escape = escape
        self._encoding = encoding
        self._files = [
            (compilation, tree, project.path)
            for project in solution.projects
            if (sources := [each.syntax_tree for each in project._documents.values() if each._is_named])
            for compilation in [project.get_compilation()]
            for tree in csharp_trees_of(sources, compilation.syntax_trees)
        ]
        self._records: Records | None = None

    @property
    def file_count(self) -> int:
        """How many files `each_file` will give."""
        return len(self._files)

    def each_file(self, jobs: int, listener: Listener) -> Iterator[FileNames]:
        """Binds the files in up to `jobs` processes, and yields the lines of each, in order.

        Damage in an assembly may only show once it is used, and then the listener is warned.
        """
        said = {warning for compilation in {each for each, _, _ in self._files} for warning in compilation.warnings}
        for listed, warnings in self._in_processes(jobs, listener):
            raise_if_cancelled()
            for warning in (each for each in warnings if each not in said):
                said.add(warning)
                listener.warning(warning)
            yield listed

    def _list(self, number: int) -> tuple[FileNames, tuple[str, ...]]:
        compilation, tree, project = self._files[number]
        if self._records is None or self._records.compilation is not compilation:
            self._records = Records(compilation, self._escape, project)
        if isinstance(tree, GeneratedTree):
            text, names, bound = self._records.of_generated(tree, tree.source, _SpelledNames(tree).place_of)
        else:
            text, names, bound = self._records.of(tree)
        return FileNames(text.encode(self._encoding, "backslashreplace"), names, bound), compilation.warnings

    def _in_processes(self, jobs: int, listener: Listener) -> Iterator[tuple[FileNames, tuple[str, ...]]]:
        numbers = range(len(self._files))
        jobs = min(worker_count(jobs), len(numbers))
        if jobs > 1 and not hasattr(os, "fork"):
            listener.note("note: --jobs needs a system that can fork, so one process does the binding")
        if jobs <= 1 or not hasattr(os, "fork"):
            yield from map(self._list, numbers)
            return
        import multiprocessing
        import signal
        from concurrent.futures import ProcessPoolExecutor

        _inherited[:] = [self]
        ignore_interrupts = signal.signal, (signal.SIGINT, signal.SIG_IGN)
        pool = ProcessPoolExecutor(jobs, multiprocessing.get_context("fork"), *ignore_interrupts)
        try:
            yield from pool.map(_list_in_worker, numbers, chunksize=max(min(_FILES_PER_TASK, len(numbers) // jobs), 1))
        finally:
            pool.shutdown(cancel_futures=True)


_inherited: list[NameLister] = []  # A forked process inherits it, with all the trees.


def _list_in_worker(number: int) -> tuple[FileNames, tuple[str, ...]]:
    return _inherited[0]._list(number)
