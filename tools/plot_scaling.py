"""Draws docs/keystroke.svg from the pyperf file that `reblend bench scaling --peers --median -o FILE` writes."""

import argparse
import math
import re
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path

import pyperf

TARGET = Path(__file__).resolve().parent.parent / "docs" / "keystroke.svg"
COLOURS = {"reblend": "#0072b2", "Roslyn": "#882e72", "tree-sitter": "#d55e00"}
TIMES = ("10 µs", "100 µs", "1 ms", "10 ms", "100 ms", "1 s")
Series = dict[str, list[tuple[int, float]]]


def read_series(path: str) -> Series:
    series: Series = defaultdict(list)
    for benchmark in pyperf.BenchmarkSuite.load(path):
        if found := re.fullmatch(r"keystroke in a class of ([\d,]+) lines: (.+)", benchmark.get_name()):
            series[found[2]].append((int(found[1].replace(",", "")), benchmark.mean()))
    return series


def x_of(lines: int) -> int:
    return round(90 + 150 * (math.log10(lines) - 3))


def y_of(seconds: float) -> int:
    return round(310 - 48 * (math.log10(seconds) + 5))


def elements(series: Series) -> Iterator[str]:
    yield '<svg xmlns="http://www.w3.org/2000/svg" width="660" height="365" font-family="sans-serif" font-size="13">'
    yield '<rect width="660" height="365" fill="white"/>'
    yield '<text x="20" y="26" font-size="15" font-weight="bold">Median time to reparse after a keystroke</text>'
    for power, label in enumerate(TIMES, -5):
        y = y_of(10.0**power)
        yield f'<path d="M80 {y}H550" stroke="#ddd"/><text x="72" y="{y + 4}" text-anchor="end">{label}</text>'
    for lines, _ in series["reblend"]:
        yield f'<text x="{x_of(lines)}" y="330" text-anchor="middle">{lines:,}</text>'
    yield '<text x="315" y="353" text-anchor="middle">Lines in the class (both axes are logarithmic)</text>'
    for name, points in series.items():
        places, colour = [(x_of(lines), y_of(seconds)) for lines, seconds in points], COLOURS[name]
        path = " ".join(f"{x},{y}" for x, y in places)
        yield f'<polyline points="{path}" fill="none" stroke="{colour}" stroke-width="2.5"/>'
        yield from (f'<circle cx="{x}" cy="{y}" r="4" fill="{colour}"/>' for x, y in places)
        yield f'<text x="{places[-1][0] + 14}" y="{places[-1][1] + 4}" fill="{colour}" font-weight="bold">{name}</text>'
    yield "</svg>\n"


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("results")
    TARGET.write_text("\n".join(elements(read_series(parser.parse_args().results))), encoding="utf-8")
