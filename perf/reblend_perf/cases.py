"""What a suite is given, and what it yields."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

Measure = Callable[[], float]  # Takes one sample, in seconds or in bytes.


class BenchmarkSpec(NamedTuple):
    """The options of `reblend bench`. They are sent to pyperf's worker processes as JSON."""

    suites: list[str]
    paths: list[str]
    peers: list[str]
    lines: int | None
    commits: int
    median: bool


class ReuseCounts(NamedTuple):
    """The means of two of a reparse's `ParseStats`."""

    reuse_ratio: float
    tokens_lexed: float


@dataclass(frozen=True)
class BenchmarkCase:
    """One row of a suite's table. `prepare` does the set-up, which is not timed.

    `baseline` names the case that the speed-up is relative to. `size` gives the bytes of source, for a rate in MB/s.
    """

    name: str
    prepare: Callable[[], Measure]
    baseline: str = ""
    size: Callable[[], int] | None = None
    counts: Callable[[], ReuseCounts] | None = None
    is_memory: bool = False


def utf8_size(texts: Callable[[], list[str]]) -> Callable[[], int]:
    """The `size` of a case that works on these texts."""
    return lambda: sum(len(text.encode(errors="surrogatepass")) for text in texts())
