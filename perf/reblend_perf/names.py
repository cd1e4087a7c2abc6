"""The `names` suite: binding every name of a compilation, and asking for one symbol after an edit in a method."""

from __future__ import annotations

import itertools
import statistics
from collections.abc import Callable, Iterator
from functools import partial

import reblend
from reblend_perf import workloads
from reblend_perf.cases import BenchmarkCase, BenchmarkSpec, utf8_size
from reblend_perf.contenders import clock

FILE_COUNTS = (1, 2000)
_EDITS = 200
# What the generated classes use and do not declare.
_SUPPORTING_TEXT = """global using System.Linq; global using System.Threading; global using System.Threading.Tasks;
global using static Shop.Services;
namespace Shop;
class Entry { public int Id, Size, Total, Weight; public string Name; public int[] Scores; public Entry[] Items; }
partial class Services { public static Services _store; public static System.IO.TextWriter _log; }
partial class Services { public const int limit = 9; }
"""


def supporting_text() -> str:
    """C# that declares what `workloads.class_text` uses, so that its names can be bound."""
    method = "public Task<{1}> {0}{1}Async(int id, int n, CancellationToken token) => null;\n"
    members = [method.format(*pair) for pair in itertools.product(workloads._VERBS, workloads._NOUNS)]
    members += [f"public static {noun} {noun.lower()};\n" for noun in workloads._NOUNS]
    classes = "".join(f"class {noun} : Entry;\n" for noun in workloads._NOUNS)
    return f"{_SUPPORTING_TEXT}{classes}partial class Services {{\n{''.join(members)}}}\n"


def _texts(spec: BenchmarkSpec) -> list[str]:
    return [text for _, text in workloads.source_files(tuple(spec.paths))] + [supporting_text()] * (not spec.paths)


def every_name(texts: Callable[[], list[str]]) -> Callable[[], float]:
    """Measures parsing, binding against our index of the base library, and writing the records of `reblend names`."""
    from reblend.semantics.records import Records

    sources = texts()

    def measure() -> float:
        started = clock()
        compilation = reblend.Compilation([reblend.parse(text, lang_version=12) for text in sources])
        records = Records(compilation)
        for tree in compilation.syntax_trees:
            records.of(tree)
        return clock() - started

    return measure


def every_name_in_roslyn(texts: Callable[[], list[str]]) -> Callable[[], float]:
    """Measures parsing and asking for each name's symbol, after one whole run that warms its JIT compiler up."""
    from reblend_perf.roslyn.process import RoslynProcess, base_library

    ask = partial(RoslynProcess().ask, "time_names", texts=texts(), defines=[], assemblies=base_library())
    ask()
    return lambda: float(ask())


def edit_and_look_up(files: int, summary: Callable[[list[float]], float] = statistics.fmean) -> Callable[[], float]:
    """Measures a reparse, the new compilation, and the symbol of a name in the edited body."""
    tree = reblend.parse(workloads.class_text(200))
    others = [reblend.parse(workloads.class_text(20, seed)) for seed in range(1, files)]
    compilation = reblend.Compilation([tree, *others, reblend.parse(supporting_text())])
    start = tree.text.index("return total", len(tree.text) // 2) + len("return ")
    edits = [reblend.TextChange(start, start, "id + "), reblend.TextChange(start, start + len("id + "), "")]
    compilation.get_semantic_model(tree).get_symbol_at(start)

    def measure() -> float:
        nonlocal tree, compilation
        times = []
        for edit in edits * (_EDITS // 2):
            started = clock()
            old, tree = tree, tree.with_changes([edit])
            compilation = compilation.replace_syntax_tree(old, tree)
            symbol = compilation.get_semantic_model(tree).get_symbol_at(start)
            times.append(clock() - started)
            assert symbol is not None
        return summary(times)

    return measure


def names(spec: BenchmarkSpec) -> Iterator[BenchmarkCase]:
    texts, ours = partial(_texts, spec), "every name: reblend"
    yield BenchmarkCase(ours, partial(every_name, texts), ours, utf8_size(texts))
    if "Roslyn" in spec.peers:
        yield BenchmarkCase("every name: Roslyn", partial(every_name_in_roslyn, texts), ours, utf8_size(texts))
    summary = statistics.median if spec.median else statistics.fmean
    labels = [f"edit and look-up among {count:,} file{'s' * (count > 1)}" for count in FILE_COUNTS]
    for count, label in zip(FILE_COUNTS, labels, strict=True):
        yield BenchmarkCase(label, partial(edit_and_look_up, count, summary), labels[0])
