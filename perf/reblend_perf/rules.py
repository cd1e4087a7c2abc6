"""The `rules` suite: a keystroke and the check of twenty lint rules after it, in files of several sizes."""

from __future__ import annotations

import itertools
import statistics
from collections.abc import Callable, Iterator
from functools import partial

import reblend
from reblend_perf import workloads
from reblend_perf.cases import BenchmarkCase, BenchmarkSpec
from reblend_perf.contenders import clock

SIZES = (1_000, 10_000, 100_000)
_KEYSTROKES = 1000
# Each pattern, with any further TOML of its rule. About half match the generated class: one finding in three lines.
_RULES = {
    "$X == null": "fix = '$X is null'",
    "$X is null || $Y": "",
    "$X.ConfigureAwait(false)": "inside = 'class $_ { $$$ }'",
    "$X.Result": "inside = 'async $_ $_($$$) { $$$ }'",
    "Thread.Sleep($$$)": "severity = 'error'",
    "throw new ArgumentException($$$)": "not_inside = 'CatchClause'",
    "$X.Where($P)": "inside = 'ForEachStatement'",
    "$X.Count() > 0": "fix = '$X.Any()'",
    "$X ?? string.Empty": "",
    "_log.Write($M);": "not_inside = 'if ($_) $_'",
    "$X = $X * $A + $B": "",
    "(int)$X": "not_inside = 'checked($_)'",
    "new $T { $$$, Name = $N, $$$ }": "",
    "var $X = $Y; return $X;": "fix = 'return $Y;'",
    "foreach (var $X in $Y) $X += $Z;": "",
    "catch ($E) { }": "",
    "lock (this) $S": "",
    "async void $F($$$) { $$$ }": "",
    "[Obsolete]": "",
    "using System;": "",
}
TWENTY_RULES = "".join(
    f"[[rule]]\nid = 'rule-{number}'\npattern = '{pattern}'\nmessage = 'Rule {number} matches'\n{more}\n"
    for number, (pattern, more) in enumerate(_RULES.items(), 1)
)


def edits_and_findings(lines: int, summary: Callable[[list[float]], float] = statistics.fmean) -> Callable[[], float]:
    """Measures a reparse, the check of the rules, and listing the findings near the edit."""
    from reblend.patterns.checker import RuleChecker
    from reblend.patterns.rules import Rules

    text, checker, seeds = workloads.class_text(lines), RuleChecker(Rules(TWENTY_RULES)), itertools.count()
    tree = reblend.parse(text)
    checker.check(tree).all()

    def measure() -> float:
        nonlocal tree
        times = []
        for edit in workloads.keystrokes(text, _KEYSTROKES, next(seeds)):
            started = clock()
            tree = tree.with_changes([edit])
            checker.check(tree).around_the_edit()
            times.append(clock() - started)
        return summary(times)

    return measure


def rules(spec: BenchmarkSpec) -> Iterator[BenchmarkCase]:
    names = {lines: f"20 rules, {lines:,} lines" for lines in SIZES}
    for lines, name in names.items():
        prepare = partial(edits_and_findings, lines, statistics.median if spec.median else statistics.fmean)
        yield BenchmarkCase(name, prepare, names[SIZES[0]] if lines != SIZES[0] else "")
