"""`reblend bench`."""

import contextlib
import io
import os
import sys
from typing import TYPE_CHECKING, Annotated, Any

import typer

from reblend import InputError
from reblend.analysis import environment
from reblend_cli.rendering.terminal import complain, duration, fail, percent, progress, safe

if TYPE_CHECKING:
    from reblend_perf.cases import BenchmarkCase, BenchmarkSpec

SETTINGS = {"ignore_unknown_options": True}  # They are pyperf's.
_NAMES = (
    "parse",
    "read",
    "keystroke",
    "typing",
    "scaling",
    "diff",
    "regenerate",
    "replay",
    "memory",
    "json",
    "rules",
    "names",
    "razor",
)
_DEFAULT_SUITES = ["parse", "keystroke"]
_FAST = ["--processes", "1", "--values", "3"]


def _split(words: list[str]) -> tuple[list[str], list[str], list[str]]:
    """The suites, the paths, and pyperf's arguments."""
    first_option = next((index for index, word in enumerate(words) if word.startswith("-")), len(words))
    named = [name for word in words[:first_option] for name in (_NAMES if word == "all" else [word]) if name in _NAMES]
    paths = [word for word in words[:first_option] if word not in (*_NAMES, "all")]
    return list(dict.fromkeys(named)) or _DEFAULT_SUITES, paths, words[first_option:]


def _check_inputs(spec: "BenchmarkSpec") -> None:
    from reblend_perf import workloads

    try:
        for path in spec.paths:
            if not os.path.exists(path):
                fail(f"{path}: no such file, folder or benchmark (choose from {', '.join(_NAMES)}, all)")
            if "replay" in spec.suites and not workloads.history(path, spec.commits):
                fail(f"{path}: no commit in its git history changes a C# file")
        if spec.suites != ["replay"] and not workloads.source_files(tuple(spec.paths)):
            fail(f"no C# files in {', '.join(spec.paths)}")
    except InputError as error:
        fail(str(error))


def _row(case: "BenchmarkCase", benchmarks: dict[str, Any]) -> list[str]:
    """One case's cells: name, mean, spread, rate, reuse, tokens lexed and speed-up.

    Those that do not apply are empty.
    """
    benchmark = benchmarks[case.name]
    mean, spread = benchmark.mean(), benchmark.stdev() if benchmark.get_nvalue() > 1 else 0.0
    amount = f"{mean / 1e6:.1f} MB" if case.is_memory else duration(mean * 1e6)
    size = case.size() if case.size else 0
    rate = "" if not size else f"{mean / size:.1f} B/B" if case.is_memory else f"{size / mean / 1e6:,.1f} MB/s"
    counts = case.counts() if case.counts else None
    reuse = [percent(counts.reuse_ratio), f"{counts.tokens_lexed:,.1f}"] if counts else ["", ""]
    ratio = benchmarks[case.baseline].mean() / mean if case.baseline not in ("", case.name) else 0
    speed_up = "" if not ratio else f"{ratio:,.2f}x" if ratio >= 0.5 else f"1/{1 / ratio:,.1f}"
    return [case.name, amount, f"± {spread / mean:.0%}", rate, *reuse, speed_up]


def _print_table(suite: str, cases: list["BenchmarkCase"], benchmarks: dict[str, Any]) -> None:
    from rich import box
    from rich.console import Console
    from rich.table import Table
    from rich.text import Text

    table = Table(box=box.SIMPLE_HEAD, pad_edge=False)
    rows = [_row(case, benchmarks) for case in cases]
    titles = (suite, "mean", "spread", "rate", "reuse", "tokens lexed", "speed-up")
    filled = [number for number in range(len(titles)) if not sys.stdout.isatty() or any(row[number] for row in rows)]
    for number in filled:
        table.add_column(titles[number], justify="right" if number else "left", no_wrap=number > 0)
    for row in rows:
        table.add_row(*(Text(safe(row[number])) for number in filled))
    Console(width=None if sys.stdout.isatty() else 160).print(table)


def command(
    words: Annotated[
        list[str] | None,
        typer.Argument(
            metavar="[NAME...] [PATH...] [PYPERF OPTIONS]",
            help=f"Benchmarks ({', '.join(_NAMES)}, all), then your own files or folders, if not generated ones.",
        ),
    ] = None,
    peers: Annotated[bool, typer.Option("--peers", help="Also run tree-sitter and Roslyn, where installed.")] = False,
    fast: Annotated[bool, typer.Option("--fast", help="Fewer samples.")] = False,
    median: Annotated[
        bool, typer.Option("--median", help="A sample of keystrokes is their median, not their mean.")
    ] = False,
    lines: Annotated[
        int | None, typer.Option("--lines", min=10, metavar="N", help="The size of the generated class or page.")
    ] = None,
    commits: Annotated[
        int, typer.Option("--commits", min=1, metavar="N", help="How much history `replay` takes.")
    ] = 200,
    output: Annotated[
        str | None, typer.Option("-o", "--output", metavar="FILE", help="Write pyperf's JSON here.")
    ] = None,
) -> None:
    """Measure with pyperf. With no name: a full parse and a one-character edit."""
    from reblend_perf import runner, suites
    from reblend_perf.cases import BenchmarkSpec
    from reblend_perf.contenders import available_peers

    names, paths, pyperf_arguments = _split(words or [])
    peer_names, notes = available_peers() if peers else ([], [])
    for note in notes + ["this build is interpreted, and several times slower than a compiled one"] * (
        not environment.IS_COMPILED
    ):
        complain(note)
    if output is not None and os.path.lexists(output):
        fail(f"{output}: exists already, and results are never overwritten")
    if output is not None and not os.path.isdir(os.path.dirname(output) or os.curdir):
        fail(f"{output}: its folder does not exist")
    spec = BenchmarkSpec(
        names,
        [os.path.abspath(path) if os.path.exists(path) else path for path in paths],
        peer_names,
        lines,
        commits,
        median,
    )
    _check_inputs(spec)
    arguments = ["--quiet", "--copy-env", *_FAST * fast, *(["--output", output] if output else []), *pyperf_arguments]
    with progress("Measuring") as advance, contextlib.redirect_stdout(io.StringIO()):
        results = runner.run(spec, arguments, advance)
    benchmarks = {case.name: benchmark for _, case, benchmark in results}
    for name in names:
        _print_table(name, [case for suite, case, _ in results if suite == name], benchmarks)
    if "parse" in names:
        print("Cache hits in one pass: {:.1%} of tokens, {:.1%} of small nodes.".format(*suites.cache_hit_rates(spec)))
    print("A speed-up is against the full parse, or in `scaling` the smallest size. A peer's is against reblend.")
