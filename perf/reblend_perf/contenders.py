"""reblend and its peers, tree-sitter and Roslyn, behind one interface, so that a case can measure any of them."""

from __future__ import annotations

import gc
import time
from collections.abc import Callable
from importlib.util import find_spec
from typing import Any

import reblend
from reblend.green.factory import clear_caches
from reblend_diffing import TextChange, apply_changes, diff_lines
from reblend_perf import workloads

clock = time.perf_counter
_WARM_UP_SECONDS = 2.0


def memory_held_by(build: Callable[[], object]) -> float:
    """By how many bytes the process's resident set grows while the result of `build` is kept."""
    import psutil

    gc.collect()
    before = psutil.Process().memory_info().rss
    kept = build()
    gc.collect()
    grown: int = psutil.Process().memory_info().rss - before
    del kept
    return max(grown, 1)


def _parse_pass(parse: Callable[[Any], object], sources: list[Any], keeps: bool) -> None:
    kept = []
    for source in sources:
        tree = parse(source)
        if keeps:
            kept.append(tree)


class Contender:
    """A parser to measure. Except for `memory`, a method does its set-up and returns a function that takes a sample."""

    name = ""

    def parsing(self, texts: list[str], keeps: bool) -> Callable[[], float]:
        """Seconds to parse all the texts and free their trees: each at once, or with `keeps` all at the end."""
        raise NotImplementedError

    def editing(self, text: str, language: str) -> Callable[[list[TextChange]], list[float]]:
        """Seconds to reparse after each of the edits given. Together the edits must leave the text as it was."""
        raise NotImplementedError

    def updating(self, versions: list[tuple[str, str]]) -> Callable[[], float]:
        """Seconds to get from each old text's tree to the new text's."""
        raise NotImplementedError

    def memory(self, texts: list[str]) -> float:
        """Bytes that the trees of the texts hold."""
        raise NotImplementedError


class Reblend(Contender):
    name = "reblend"

    def parsing(self, texts: list[str], keeps: bool) -> Callable[[], float]:
        def measure() -> float:
            clear_caches()
            started = clock()
            _parse_pass(reblend.parse, texts, keeps)
            clear_caches()  # They hold the last nodes, and freeing those counts too.
            return clock() - started

        return measure

    def editing(self, text: str, language: str) -> Callable[[list[TextChange]], list[float]]:
        tree = reblend.parse(text, language)

        def measure(edits: list[TextChange]) -> list[float]:
            nonlocal tree
            seconds = []
            for edit in edits:
                started = clock()
                tree = tree.with_changes([edit])
                seconds.append(clock() - started)
            return seconds

        return measure

    def updating(self, versions: list[tuple[str, str]]) -> Callable[[], float]:
        trees = [(reblend.parse(old), new) for old, new in versions]

        def measure() -> float:
            clear_caches()
            started = clock()
            for tree, new in trees:
                tree.with_text(new)
            return clock() - started

        return measure

    def memory(self, texts: list[str]) -> float:
        """Each text is copied inside the measurement, since a tree holds its text and that must count."""
        reblend.parse("")
        sources = [text.encode(errors="surrogatepass") for text in texts]
        return memory_held_by(lambda: [reblend.parse(source.decode(errors="surrogatepass")) for source in sources])


class TreeSitter(Contender):
    """Takes UTF-8, and edits as byte offsets with rows and columns. Converting to those is not timed."""

    name = "tree-sitter"

    @staticmethod
    def parser() -> Any:
        import tree_sitter
        import tree_sitter_c_sharp

        return tree_sitter.Parser(tree_sitter.Language(tree_sitter_c_sharp.language()))

    @staticmethod
    def _native_edit(text: str, change: TextChange) -> tuple[tuple[Any, ...], bytes]:
        """The arguments of tree-sitter's `Tree.edit` for a change, and the changed text."""

        def point(before: bytes) -> tuple[int, int]:
            return before.count(b"\n"), len(before) - before.rfind(b"\n") - 1

        start, old_end = text[: change.start].encode(), text[: change.end].encode()
        new_end = start + change.new_text.encode()
        edit = (len(start), len(old_end), len(new_end), point(start), point(old_end), point(new_end))
        return edit, new_end + text[change.end :].encode()

    def parsing(self, texts: list[str], keeps: bool) -> Callable[[], float]:
        parser, sources = self.parser(), [text.encode() for text in texts]

        def measure() -> float:
            started = clock()
            _parse_pass(parser.parse, sources, keeps)
            return clock() - started

        return measure

    def editing(self, text: str, language: str) -> Callable[[list[TextChange]], list[float]]:
        parser = self.parser()
        tree = parser.parse(text.encode())

        def measure(edits: list[TextChange]) -> list[float]:
            nonlocal tree
            seconds, current = [], text
            for change in edits:
                edit, source = self._native_edit(current, change)
                current = apply_changes(current, [change])
                started = clock()
                tree.edit(*edit)
                new = parser.parse(source, tree)
                seconds.append(clock() - started)
                tree = new
            return seconds

        return measure

    def updating(self, versions: list[tuple[str, str]]) -> Callable[[], float]:
        parser = self.parser()
        steps = []
        for old, new in versions:
            # From the last change to the first, so that each one's offsets still hold.
            edits = [self._native_edit(old, change)[0] for change in reversed(diff_lines(old, new))]
            steps.append((parser.parse(old.encode()), edits, new.encode()))

        def measure() -> float:
            copies = [tree.copy() for tree, _, _ in steps]
            started = clock()
            for tree, (_, edits, source) in zip(copies, steps, strict=True):
                for edit in edits:
                    tree.edit(*edit)
                parser.parse(source, tree)
            return clock() - started

        return measure

    def memory(self, texts: list[str]) -> float:
        parser, sources = self.parser(), [text.encode() for text in texts]
        return memory_held_by(lambda: [parser.parse(source) for source in sources])


def _utf16_edit(text: str, change: TextChange) -> list[object]:
    """A change with its offsets in UTF-16 units, as .NET counts."""
    start, end = (len(text[:offset].encode("utf-16-le", "surrogatepass")) // 2 for offset in change[:2])
    return [start, end, change.new_text]


class Roslyn(Contender):
    """Runs in a process of its own, which does the timing once its JIT compiler has had time to warm up."""

    name = "Roslyn"

    def _process(self, texts: list[str], warm_up: Callable[[Any], object]) -> Any:
        """A new process that has repeated `warm_up` on small texts for a while, and then loaded `texts`."""
        from reblend_perf.roslyn.process import RoslynProcess

        process = RoslynProcess()
        process.ask("load", texts=[workloads.class_text(1000), *[text for text in texts[:300] if len(text) < 20_000]])
        deadline = clock() + _WARM_UP_SECONDS
        while clock() < deadline:
            warm_up(process)
        process.ask("load", texts=texts)
        return process

    def parsing(self, texts: list[str], keeps: bool) -> Callable[[], float]:
        process = self._process(texts, lambda warming: warming.ask("time_parse", keep=keeps))
        return lambda: float(process.ask("time_parse", keep=keeps))

    def _editing_process(self, texts: list[str]) -> Any:
        edits = workloads.keystrokes(workloads.class_text(1000), 200)
        return self._process(texts, lambda warming: warming.ask("time_edits", edits=edits))

    def editing(self, text: str, language: str) -> Callable[[list[TextChange]], list[float]]:
        process = self._editing_process([text])

        def measure(edits: list[TextChange]) -> list[float]:
            native = [[*edit] if text.isascii() else _utf16_edit(text, edit) for edit in edits]
            return list(process.ask("time_edits", edits=native))

        return measure

    def updating(self, versions: list[tuple[str, str]]) -> Callable[[], float]:
        process = self._editing_process([old for old, _ in versions])
        changes = [[_utf16_edit(old, change) for change in diff_lines(old, new)] for old, new in versions]
        return lambda: float(process.ask("time_updates", changes=changes))

    def memory(self, texts: list[str]) -> float:
        return float(self._process(texts, lambda warming: warming.ask("time_parse", keep=False)).ask("memory"))


CONTENDERS = {contender.name: contender for contender in (Reblend(), TreeSitter(), Roslyn())}


def available_peers() -> tuple[list[str], list[str]]:
    """The names of the peers that can run here, and for each other one a line that says how to get it."""
    from reblend_perf.roslyn.sdk import find_sdk

    has_tree_sitter = find_spec("tree_sitter") is not None and find_spec("tree_sitter_c_sharp") is not None
    status = [
        (TreeSitter.name, has_tree_sitter, "install reblend with its 'peers' extra"),
        (Roslyn.name, find_sdk() is not None, "put a .NET SDK on the PATH, or run `make conformance` once"),
    ]
    return [name for name, is_here, _ in status if is_here], [
        f"{name} is left out: {how}" for name, is_here, how in status if not is_here
    ]
