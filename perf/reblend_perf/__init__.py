"""The benchmarks behind `reblend bench`. docs/performance.md has their method and results.

A *suite* is a named group of *cases*, and a case is one measurement, such as a keystroke in 10,000 lines. A *workload*
is the texts and edits that it runs on. A *contender* is a parser that is measured: reblend, or one of its *peers*,
tree-sitter and Roslyn. Start at `suites.SUITES`. `runner` measures the cases with pyperf.
"""
