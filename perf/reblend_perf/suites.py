"""The benchmarks. Listing a suite's cases is cheap: a case does its set-up only in the process that measures it."""

from __future__ import annotations

import itertools
import os
import statistics
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cache, partial
from typing import NamedTuple

import reblend
from reblend.green.factory import COUNTS, clear_caches
from reblend_diffing import diff_lines, diff_prefix_suffix
from reblend_perf import workloads
from reblend_perf.contenders import CONTENDERS, Contender, Reblend, TreeSitter, clock
from reblend_perf.names import names
from reblend_perf.rules import rules
from reblend_perf.typing_keys import typing

OURS = CONTENDERS[Reblend.name]
_OUR_KEYSTROKES = 2000
_LARGEST_FILES = 10
Measure = Callable[[], float]
Lazy = Callable[[], str]


class Spec(NamedTuple):
    """What the user asked for. It travels to the worker processes as JSON."""

    suites: list[str]
    paths: list[str]
    peers: list[str]
    lines: int | None
    commits: int
    median: bool


class Counts(NamedTuple):
    reuse_ratio: float
    tokens_lexed: float


@dataclass(frozen=True)
class Case:
    """`baseline` names the case that this one's speed-up is against. `size` gives the source bytes for a rate."""

    name: str
    prepare: Callable[[], Measure]
    baseline: str = ""
    size: Callable[[], int] | None = None
    counts: Callable[[], Counts] | None = None
    is_memory: bool = False


def _contenders(spec: Spec) -> list[Contender]:
    return [OURS, *(CONTENDERS[name] for name in spec.peers)]


def _texts(spec: Spec) -> list[str]:
    return [text for _, text in workloads.source_files(tuple(spec.paths))]


def _bytes(texts: Callable[[], list[str]]) -> Callable[[], int]:
    return lambda: sum(len(text.encode(errors="surrogatepass")) for text in texts())


def _mean_counts(trees: Iterator[reblend.SyntaxTree]) -> Counts:
    stats = [tree.stats for tree in trees]
    return Counts(statistics.fmean(s.reuse_ratio for s in stats), statistics.fmean(s.tokens_lexed for s in stats))


def _full_parse(
    name: str, texts: Callable[[], list[str]], who: Contender = OURS, keeps: bool = False, baseline: str = ""
) -> Case:
    return Case(name, lambda: who.parsing(texts(), keeps), baseline, _bytes(texts))


def _keystroke(
    spec: Spec, name: str, text: Lazy, who: Contender, baseline: str, language: str = "csharp", earlier: int = 0
) -> Case:
    def prepare() -> Measure:
        source = text()
        edit = who.editing(source, language)
        edit(workloads.keystrokes(source, earlier, -1))
        # A peer's keystroke may take a second, so it gets fewer: the first of the same ones.
        count = _OUR_KEYSTROKES if who is OURS else max(min(20_000_000 // (len(source) + 1), 200), 4)
        seeds = itertools.count()
        summary = statistics.median if spec.median else statistics.fmean
        return lambda: summary(edit(workloads.keystrokes(source, count, next(seeds))))

    def counts() -> Counts:
        first = reblend.parse(text(), language)
        trees = itertools.accumulate(
            workloads.keystrokes(text(), 200), lambda tree, edit: tree.with_changes([edit]), initial=first
        )
        return _mean_counts(itertools.islice(trees, 1, None))

    return Case(name, prepare, baseline, counts=counts if who is OURS else None)


def _side_by_side(spec: Spec, label: str, text: Lazy, baseline: str) -> Iterator[Case]:
    yield _keystroke(spec, f"{label}: reblend", text, OURS, baseline)
    yield from (
        _keystroke(spec, f"{label}: {peer.name}", text, peer, f"{label}: reblend") for peer in _contenders(spec)[1:]
    )


def _updates(
    spec: Spec, label: str, versions: Callable[[], list[tuple[str, str]]], with_peers: bool = True
) -> Iterator[Case]:
    def counts() -> Counts:
        return _mean_counts(reblend.parse(old).with_text(new) for old, new in versions())

    yield _full_parse(f"{label}: full parse", lambda: [new for _, new in versions()])
    yield Case(f"{label}: reblend", lambda: OURS.updating(versions()), f"{label}: full parse", counts=counts)
    for peer in _contenders(spec)[1:] if with_peers else ():
        yield Case(f"{label}: {peer.name}", partial(lambda who: who.updating(versions()), peer), f"{label}: reblend")


def _subject(spec: Spec, lines: int) -> Lazy:
    """The user's largest file, or a generated class."""
    return cache(lambda: max(_texts(spec), key=len) if spec.paths else workloads.class_text(spec.lines or lines))


def _timed(work: Callable[[], object]) -> float:
    started = clock()
    work()
    return clock() - started


def parse(spec: Spec) -> Iterator[Case]:
    for keeps, label in ((False, "parse"), (True, "parse and keep")):
        for who in _contenders(spec):
            yield _full_parse(
                f"{label}: {who.name}", partial(_texts, spec), who, keeps, f"{label}: reblend" * (who is not OURS)
            )


def read(spec: Spec) -> Iterator[Case]:
    from reblend_perf import reading

    texts = partial(_texts, spec)
    for job in reading.OUR_JOBS:
        name = f"{job}: reblend"
        yield Case(name, partial(lambda job: reading.ours(job, texts()), job), "parse alone: reblend", _bytes(texts))
        if job in reading.TREE_SITTER_JOBS and TreeSitter.name in spec.peers:
            prepare = partial(lambda job: reading.tree_sitters(job, texts()), job)
            yield Case(f"{job}: {TreeSitter.name}", prepare, name, _bytes(texts))

    def searched() -> Measure:
        held = reading.memory_after_search(texts())
        return lambda: held

    yield Case("kept trees", partial(_memory, OURS, texts), size=_bytes(texts), is_memory=True)
    yield Case("kept trees, searched for methods", searched, "kept trees", _bytes(texts), is_memory=True)


def keystroke(spec: Spec) -> Iterator[Case]:
    subjects: list[tuple[str, Lazy]] = [(f"keystroke in {spec.lines or 10_000:,} lines", _subject(spec, 10_000))]
    if spec.paths:
        largest = sorted(workloads.source_files(tuple(spec.paths)), key=lambda file: -len(file[1]))[:_LARGEST_FILES]
        subjects = [
            (f"keystroke {n} in {ascii(os.path.basename(path))[1:-1]}", partial(str, text))
            for n, (path, text) in enumerate(largest, 1)
        ]
    for label, text in subjects:
        yield _full_parse(f"{label}: full parse", partial(lambda lazy: [lazy()], text))
        yield from _side_by_side(spec, label, text, f"{label}: full parse")


def scaling(spec: Spec) -> Iterator[Case]:
    """Each size is compared with the smallest, so a speed-up of 1 is a cost that does not grow."""
    sizes = [size for size in (1000, 10_000, 100_000, 1_000_000) if size <= max(spec.lines or 1_000_000, 1000)]
    first = "keystroke in a class of 1,000 lines: reblend"
    for size in sizes:
        text = cache(partial(workloads.class_text, size))
        yield from _side_by_side(spec, f"keystroke in a class of {size:,} lines", text, first)
        if size == 100_000:
            yield _keystroke(spec, "the same after 10,000 edits: reblend", text, OURS, first, earlier=10_000)
    for size in sizes[:3:2]:
        label = f"keystroke in an initializer of {size:,}"
        yield from _side_by_side(
            spec, label, partial(workloads.initializer_text, size), "keystroke in an initializer of 1,000: reblend"
        )
    for size in sizes[::3]:
        label, baseline = (f"keystroke in a JSON array of {count:,}: reblend" for count in (size, 1000))
        yield _keystroke(spec, label, cache(partial(workloads.json_text, size)), OURS, baseline, "json")
    for size in sizes[1:3]:
        texts = partial(lambda lines: [workloads.class_text(lines)], size)
        yield _full_parse(f"full parse of {size:,} lines", texts)
        yield Case(f"memory of {size:,} lines", partial(_memory, OURS, texts), size=_bytes(texts), is_memory=True)


def _with_small_changes(text: str, places: list[float]) -> str:
    for share in sorted(places, reverse=True):
        place = workloads.name_end_after(text, int(len(text) * share))
        text = f"{text[:place]}X{text[place:]}"
    return text


def diff(spec: Spec) -> Iterator[Case]:
    old = _subject(spec, 10_000)

    def diffing(method: Callable[[str, str], object], places: list[float]) -> Measure:
        new = _with_small_changes(old(), places)
        return lambda: _timed(lambda: method(old(), new))

    size = _bytes(lambda: [old()])
    yield Case("diff of one change: prefix-suffix", partial(diffing, diff_prefix_suffix, [0.5]), size=size)
    yield Case("diff of two changes: lines", partial(diffing, diff_lines, [0.0, 0.99]), size=size)
    news: dict[str, Lazy] = {
        "a change at each end": lambda: _with_small_changes(old(), [0.0, 0.99]),
        "everything replaced": lambda: workloads.class_text(old().count("\n"), 1).replace("    ", "\t"),
        "/* at the top": lambda: "/*" + old(),
    }
    for label, new in news.items():
        yield from _updates(spec, label, partial(lambda lazy: [(old(), lazy())], new), with_peers=False)


def regenerate(spec: Spec) -> Iterator[Case]:
    old = _subject(spec, 100_000)
    yield from _updates(spec, "regenerate", lambda: [(old(), _with_small_changes(old(), [0.5]))])


def replay(spec: Spec) -> Iterator[Case]:
    def versions() -> list[tuple[str, str]]:
        real = [pair for path in spec.paths for pair in workloads.history(path, spec.commits)]
        return real if spec.paths else workloads.generated_history()

    yield from _updates(spec, "replay", versions)


def _memory(who: Contender, texts: Callable[[], list[str]]) -> Measure:
    held = who.memory(texts())  # Only a fresh process can tell, so it is measured once in each.
    return lambda: held


def memory(spec: Spec) -> Iterator[Case]:
    texts = partial(_texts, spec)
    for who in _contenders(spec):
        yield Case(
            f"memory: {who.name}", partial(_memory, who, texts), "memory: reblend", _bytes(texts), is_memory=True
        )


def json(spec: Spec) -> Iterator[Case]:
    def writing() -> Measure:
        trees = [reblend.parse(text) for text in _texts(spec)]
        return lambda: sum(_timed(tree.to_json) for tree in trees)

    yield _full_parse("json: full parse", partial(_texts, spec))
    yield Case("json: write", writing, "json: full parse", _bytes(partial(_texts, spec)))


SUITES = {
    suite.__name__: suite
    for suite in (parse, read, keystroke, typing, scaling, diff, regenerate, replay, memory, json, rules, names)
}


def cache_hit_rates(spec: Spec) -> tuple[float, float]:
    """The shares of tokens, and of nodes with up to three children, that one cold pass takes from the caches."""

    def totals() -> list[int]:
        return [COUNTS.tokens_shared, COUNTS.tokens_asked, COUNTS.nodes_shared, COUNTS.nodes_asked]

    clear_caches()
    before = totals()
    for text in _texts(spec):
        reblend.parse(text)
    grown = [after - earlier for after, earlier in zip(totals(), before, strict=True)]
    return grown[0] / max(grown[1], 1), grown[2] / max(grown[3], 1)
