"""The `typing` suite: whole methods are typed key by key into a large class, so the code is broken most of the time.

In the "closing" cases the editor adds each closing bracket with its opening one, and in the "plain" cases it does not.
"""

from __future__ import annotations

import itertools
import random
import statistics
from collections.abc import Callable, Iterator
from functools import cache, partial

from reblend.fuzzing.keys import typed
from reblend_diffing import TextChange
from reblend_perf import workloads
from reblend_perf.cases import BenchmarkCase, BenchmarkSpec
from reblend_perf.contenders import CONTENDERS, Reblend

# It has each construct that swallows or reshapes the rest of the file while it is open.
HARD_METHOD = """\
    /// <summary>Finds one order.</summary>
    [Obsolete("Use the index.")]
    public string Describe(int id, Order order)
    {
        /* The old path stays. */
#if !X
        Log($"id {id} of {order.Name}");
#endif
        if (order.Items.Count > id)
        {
            return Path.Combine(@"C:\\orders", order.Name);
        }
        return null;
    }
"""
_LINES = 10_000
_REAL_METHODS = 2
_LONGEST_TYPED = 600
_SUMMARIES: dict[str, Callable[[list[float]], float]] = {
    "median": statistics.median,
    "mean": statistics.fmean,
    "99th percentile": lambda seconds: sorted(seconds)[len(seconds) * 99 // 100],
    "worst": max,
}


@cache
def _methods(paths: tuple[str, ...], lines: int) -> list[str]:
    found = workloads.methods_of([text for _, text in workloads.source_files(paths)], lines)
    return found or workloads.methods_of([workloads.class_text(lines)], lines)


def class_of(methods: list[str], before: int = 0) -> tuple[str, int]:
    """The text of a class with these methods, and the offset in it after the first `before` of them."""
    head = "using System;\n\nnamespace Typed\n{\npublic class Service\n{\n" + "".join(methods[:before])
    return head + "".join(methods[before:]) + "}\n}\n", len(head)


def _prepare(spec: BenchmarkSpec, contender: str, closes_brackets: bool, summary: str) -> Callable[[], float]:
    methods = _methods(tuple(spec.paths), spec.lines or _LINES)
    text = class_of(methods)[0]
    short = [method for method in methods if len(method) <= _LONGEST_TYPED]
    editing = cache(lambda: CONTENDERS[contender].editing(text, "csharp"))
    seeds = itertools.count()

    def measure() -> float:
        if contender == Reblend.name:
            editing.cache_clear()  # A new tree, which has retained nothing from the last sample's edits.
        rng = random.Random(next(seeds))
        place = class_of(methods, len(methods) // 2)[1]
        whole = HARD_METHOD + "".join(rng.sample(short, min(_REAL_METHODS, len(short))))
        keys = [*typed(whole, place, closes_brackets), TextChange(place, place + len(whole), "")]
        return _SUMMARIES[summary](editing()(keys)[:-1])

    return measure


def typing(spec: BenchmarkSpec) -> Iterator[BenchmarkCase]:
    def full_parse() -> Callable[[], float]:
        text = class_of(_methods(tuple(spec.paths), spec.lines or _LINES))[0]
        return CONTENDERS[Reblend.name].parsing([text], False)

    whole = f"typing in {spec.lines or _LINES:,} lines: full parse"
    yield BenchmarkCase(whole, full_parse)
    for (closes_brackets, mode), summary in itertools.product(((True, "closing"), (False, "plain")), _SUMMARIES):
        for contender in (Reblend.name, *spec.peers):
            baseline = whole if contender == Reblend.name else f"{mode}, {summary} key: {Reblend.name}"
            yield BenchmarkCase(
                f"{mode}, {summary} key: {contender}",
                partial(_prepare, spec, contender, closes_brackets, summary),
                baseline,
            )
