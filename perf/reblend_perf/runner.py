"""Runs cases under pyperf. Its worker processes start this module again."""

from __future__ import annotations

import json
import sys
from collections.abc import Callable
from functools import cache
from typing import Any

import pyperf

from reblend.native.build import IS_COMPILED
from reblend_perf.cases import BenchmarkCase, BenchmarkSpec
from reblend_perf.suites import SUITES


def run(
    spec: BenchmarkSpec | None, arguments: list[str], on_case: Callable[[int, int], None]
) -> list[tuple[str, BenchmarkCase, Any]]:
    """Measures every case, and returns for each its suite's name, the case and pyperf's result.

    `arguments` are pyperf's own. In a worker process `spec` is None, and is read from them.
    `on_case` is told how many cases are done, and how many there are.
    """

    def pass_spec(command: list[str], options: Any) -> None:
        command += ["--spec", options.spec]

    runner = pyperf.Runner(
        processes=4,
        values=4,
        warmups=1,
        loops=1,
        program_args=("-m", "reblend_perf.runner"),
        add_cmdline_args=pass_spec,
        metadata={"reblend_build": "compiled" if IS_COMPILED else "interpreted"},
    )
    runner.argparser.prog = "reblend bench"
    runner.argparser.add_argument("--spec", default=json.dumps(spec))
    options = runner.parse_args(arguments)
    spec = BenchmarkSpec(*json.loads(options.spec))
    cases = [(suite, case) for suite in spec.suites for case in SUITES[suite](spec)]
    results = []
    for number, (suite, case) in enumerate(cases):
        on_case(number, len(cases))
        results.append((suite, case, _benchmark(runner, case)))
    return results


def _benchmark(runner: Any, case: BenchmarkCase) -> Any:
    prepared = cache(case.prepare)

    def total(loops: int) -> float:
        return sum(prepared()() for _ in range(loops))

    return runner.bench_time_func(case.name, total, metadata={"unit": "byte"} if case.is_memory else None)


if __name__ == "__main__":
    run(None, sys.argv[1:], lambda _done, _total: None)
