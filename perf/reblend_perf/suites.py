"""The suites of `reblend bench`. Each is a function, named as on the command line, that yields its cases.

Every worker process lists all the cases, so texts are passed around as functions that make them. A case does its set-up
only in the process that measures it.
"""

from __future__ import annotations

import itertools
import os
import statistics
from collections.abc import Callable, Iterator
from functools import cache, partial

import reblend
from reblend.green.factory import COUNTS, clear_caches
from reblend_diffing import diff_lines, diff_prefix_suffix
from reblend_perf import workloads
from reblend_perf.cases import BenchmarkCase, BenchmarkSpec, Measure, ReuseCounts, utf8_size
from reblend_perf.contenders import CONTENDERS, Contender, Reblend, TreeSitter, clock
from reblend_perf.names import names
from reblend_perf.razor import razor
from reblend_perf.rules import rules
from reblend_perf.typing_keys import typing

OURS = CONTENDERS[Reblend.name]
_OUR_KEYSTROKES = 2000
_LARGEST_FILES = 10
LazyText = Callable[[], str]


def _contenders(spec: BenchmarkSpec) -> list[Contender]:
    return [OURS, *(CONTENDERS[name] for name in spec.peers)]


def _texts(spec: BenchmarkSpec) -> list[str]:
    return [text for _, text in workloads.source_files(tuple(spec.paths))]


def _mean_counts(trees: Iterator[reblend.SyntaxTree]) -> ReuseCounts:
    stats = [tree.stats for tree in trees]
    return ReuseCounts(statistics.fmean(s.reuse_ratio for s in stats), statistics.fmean(s.tokens_lexed for s in stats))


def _full_parse(
    name: str, texts: Callable[[], list[str]], contender: Contender = OURS, keeps: bool = False, baseline: str = ""
) -> BenchmarkCase:
    return BenchmarkCase(name, lambda: contender.parsing(texts(), keeps), baseline, utf8_size(texts))


def _keystroke(
    spec: BenchmarkSpec,
    name: str,
    text: LazyText,
    contender: Contender,
    baseline: str,
    language: str = "csharp",
    earlier_edits: int = 0,
) -> BenchmarkCase:
    """Measures keystrokes all over a text, after `earlier_edits` that are not timed."""

    def prepare() -> Measure:
        source = text()
        edit = contender.editing(source, language)
        edit(workloads.keystrokes(source, earlier_edits, -1))
        # A peer's keystroke may take a second, so it gets only the first few of the same edits.
        count = _OUR_KEYSTROKES if contender is OURS else max(min(20_000_000 // (len(source) + 1), 200), 4)
        seeds = itertools.count()
        summary = statistics.median if spec.median else statistics.fmean
        return lambda: summary(edit(workloads.keystrokes(source, count, next(seeds))))

    def counts() -> ReuseCounts:
        first = reblend.parse(text(), language)
        trees = itertools.accumulate(
            workloads.keystrokes(text(), 200), lambda tree, edit: tree.with_changes([edit]), initial=first
        )
        return _mean_counts(itertools.islice(trees, 1, None))

    return BenchmarkCase(name, prepare, baseline, counts=counts if contender is OURS else None)


def _side_by_side(spec: BenchmarkSpec, label: str, text: LazyText, baseline: str) -> Iterator[BenchmarkCase]:
    """The keystroke cases of reblend and of each peer, on one text."""
    yield _keystroke(spec, f"{label}: reblend", text, OURS, baseline)
    yield from (
        _keystroke(spec, f"{label}: {peer.name}", text, peer, f"{label}: reblend") for peer in _contenders(spec)[1:]
    )


def _updates(
    spec: BenchmarkSpec, label: str, versions: Callable[[], list[tuple[str, str]]], with_peers: bool = True
) -> Iterator[BenchmarkCase]:
    """The cases for pairs of an old and a new text: a full parse of the new, and each contender's reparse."""

    def counts() -> ReuseCounts:
        return _mean_counts(reblend.parse(old).with_text(new) for old, new in versions())

    yield _full_parse(f"{label}: full parse", lambda: [new for _, new in versions()])
    yield BenchmarkCase(f"{label}: reblend", lambda: OURS.updating(versions()), f"{label}: full parse", counts=counts)
    for peer in _contenders(spec)[1:] if with_peers else ():
        yield BenchmarkCase(
            f"{label}: {peer.name}",
            partial(lambda contender: contender.updating(versions()), peer),
            f"{label}: reblend",
        )


def _text_to_edit(spec: BenchmarkSpec, lines: int) -> LazyText:
    """The user's largest file, or a generated class."""
    return cache(lambda: max(_texts(spec), key=len) if spec.paths else workloads.class_text(spec.lines or lines))


def _timed(work: Callable[[], object]) -> float:
    started = clock()
    work()
    return clock() - started


def parse(spec: BenchmarkSpec) -> Iterator[BenchmarkCase]:
    """Full parses of all the files, dropping each tree at once or keeping them all."""
    for keeps, label in ((False, "parse"), (True, "parse and keep")):
        for contender in _contenders(spec):
            yield _full_parse(
                f"{label}: {contender.name}",
                partial(_texts, spec),
                contender,
                keeps,
                f"{label}: reblend" * (contender is not OURS),
            )


def read(spec: BenchmarkSpec) -> Iterator[BenchmarkCase]:
    """Parsing each file and reading something from its tree."""
    from reblend_perf import reading

    texts = partial(_texts, spec)
    for job in reading.OUR_JOBS:
        name = f"{job}: reblend"
        yield BenchmarkCase(
            name,
            partial(lambda job: reading.measure_reblend(job, texts()), job),
            "parse alone: reblend",
            utf8_size(texts),
        )
        if job in reading.TREE_SITTER_JOBS and TreeSitter.name in spec.peers:
            prepare = partial(lambda job: reading.measure_tree_sitter(job, texts()), job)
            yield BenchmarkCase(f"{job}: {TreeSitter.name}", prepare, name, utf8_size(texts))

    def searched() -> Measure:
        held = reading.memory_after_search(texts())
        return lambda: held

    yield BenchmarkCase("kept trees", partial(_memory, OURS, texts), size=utf8_size(texts), is_memory=True)
    yield BenchmarkCase("kept trees, searched for methods", searched, "kept trees", utf8_size(texts), is_memory=True)


def keystroke(spec: BenchmarkSpec) -> Iterator[BenchmarkCase]:
    """A keystroke against a full parse, in a generated class or in the user's largest files."""
    subjects: list[tuple[str, LazyText]] = [
        (f"keystroke in {spec.lines or 10_000:,} lines", _text_to_edit(spec, 10_000))
    ]
    if spec.paths:
        largest = sorted(workloads.source_files(tuple(spec.paths)), key=lambda file: -len(file[1]))[:_LARGEST_FILES]
        subjects = [
            (f"keystroke {n} in {ascii(os.path.basename(path))[1:-1]}", partial(str, text))
            for n, (path, text) in enumerate(largest, 1)
        ]
    for label, text in subjects:
        yield _full_parse(f"{label}: full parse", partial(lambda lazy: [lazy()], text))
        yield from _side_by_side(spec, label, text, f"{label}: full parse")


def scaling(spec: BenchmarkSpec) -> Iterator[BenchmarkCase]:
    """Keystrokes in texts of growing size. A speed-up of 1 over the smallest means that the cost does not grow."""
    sizes = [size for size in (1000, 10_000, 100_000, 1_000_000) if size <= max(spec.lines or 1_000_000, 1000)]
    first = "keystroke in a class of 1,000 lines: reblend"
    for size in sizes:
        text = cache(partial(workloads.class_text, size))
        yield from _side_by_side(spec, f"keystroke in a class of {size:,} lines", text, first)
        if size == 100_000:
            yield _keystroke(spec, "the same after 10,000 edits: reblend", text, OURS, first, earlier_edits=10_000)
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
        yield BenchmarkCase(
            f"memory of {size:,} lines", partial(_memory, OURS, texts), size=utf8_size(texts), is_memory=True
        )


def _with_small_changes(text: str, places: list[float]) -> str:
    """The text with a letter added to a name near each place. A place is a share of the text's length."""
    for share in sorted(places, reverse=True):
        place = workloads.name_end_after(text, int(len(text) * share))
        text = f"{text[:place]}X{text[place:]}"
    return text


def diff(spec: BenchmarkSpec) -> Iterator[BenchmarkCase]:
    """The diff algorithms alone, and reparses after changes that are far apart or large."""
    old = _text_to_edit(spec, 10_000)

    def diffing(method: Callable[[str, str], object], places: list[float]) -> Measure:
        new = _with_small_changes(old(), places)
        return lambda: _timed(lambda: method(old(), new))

    size = utf8_size(lambda: [old()])
    yield BenchmarkCase("diff of one change: prefix-suffix", partial(diffing, diff_prefix_suffix, [0.5]), size=size)
    yield BenchmarkCase("diff of two changes: lines", partial(diffing, diff_lines, [0.0, 0.99]), size=size)
    new_texts: dict[str, LazyText] = {
        "a change at each end": lambda: _with_small_changes(old(), [0.0, 0.99]),
        "everything replaced": lambda: workloads.class_text(old().count("\n"), 1).replace("    ", "\t"),
        "/* at the top": lambda: "/*" + old(),
    }
    for label, new in new_texts.items():
        yield from _updates(spec, label, partial(lambda lazy: [(old(), lazy())], new), with_peers=False)


def regenerate(spec: BenchmarkSpec) -> Iterator[BenchmarkCase]:
    """A large file that is written anew with one small change, as a code generator does."""
    old = _text_to_edit(spec, 100_000)
    yield from _updates(spec, "regenerate", lambda: [(old(), _with_small_changes(old(), [0.5]))])


def replay(spec: BenchmarkSpec) -> Iterator[BenchmarkCase]:
    """Reparsing each version of each file in a git history from the version before."""

    def versions() -> list[tuple[str, str]]:
        real = [pair for path in spec.paths for pair in workloads.history(path, spec.commits)]
        return real if spec.paths else workloads.generated_history()

    yield from _updates(spec, "replay", versions)


def _memory(contender: Contender, texts: Callable[[], list[str]]) -> Measure:
    held = contender.memory(texts())  # Once a process: a second pass would reuse the memory that this one frees.
    return lambda: held


def memory(spec: BenchmarkSpec) -> Iterator[BenchmarkCase]:
    """The memory that the trees of all the files hold."""
    texts = partial(_texts, spec)
    for contender in _contenders(spec):
        yield BenchmarkCase(
            f"memory: {contender.name}",
            partial(_memory, contender, texts),
            "memory: reblend",
            utf8_size(texts),
            is_memory=True,
        )


def json(spec: BenchmarkSpec) -> Iterator[BenchmarkCase]:
    """Writing trees as JSON, against parsing them."""

    def writing() -> Measure:
        trees = [reblend.parse(text) for text in _texts(spec)]
        return lambda: sum(_timed(tree.to_json) for tree in trees)

    yield _full_parse("json: full parse", partial(_texts, spec))
    yield BenchmarkCase("json: write", writing, "json: full parse", utf8_size(partial(_texts, spec)))


SUITES = {
    suite.__name__: suite
    for suite in (parse, read, keystroke, typing, scaling, diff, regenerate, replay, memory, json, rules, names, razor)
}


def cache_hit_rates(spec: BenchmarkSpec) -> tuple[float, float]:
    """The shares of tokens, and of nodes with up to three children, that one cold pass takes from the caches."""

    def totals() -> list[int]:
        return [COUNTS.tokens_shared, COUNTS.tokens_asked, COUNTS.nodes_shared, COUNTS.nodes_asked]

    clear_caches()
    before = totals()
    for text in _texts(spec):
        reblend.parse(text)
    grown = [after - earlier for after, earlier in zip(totals(), before, strict=True)]
    return grown[0] / max(grown[1], 1), grown[2] / max(grown[3], 1)
