"""The `razor` suite: opening a long page, and a key in its markup or its code, each with a look-up of one name.

A key costs the Razor reparse, the regenerated C#, its diff and reparse, the new compilation and the binding. The reuse
that is shown is that of the generated C#.
"""

from __future__ import annotations

import os
import statistics
import tempfile
from collections.abc import Callable, Iterator
from functools import partial

import reblend
from reblend.generators.places import generated_places
from reblend_perf.cases import BenchmarkCase, BenchmarkSpec, Measure, ReuseCounts
from reblend_perf.contenders import clock

PAGE_LINES = 5000
_PLACES = 10  # Spread over the page. At each, a key is typed and erased.
_FILES = {
    "Shop.csproj": '<Project Sdk="Microsoft.NET.Sdk.Web"><PropertyGroup><TargetFramework>net10.0</TargetFramework>'
    "<ImplicitUsings>enable</ImplicitUsings></PropertyGroup></Project>",
    "_Imports.razor": "@using Microsoft.AspNetCore.Components.Forms\n@using Microsoft.AspNetCore.Components.Web\n",
    "Order.cs": "namespace Shop;\npublic class Order { public int Id, Total; public string Name { get; set; } }\n",
    "Grid.razor": "@typeparam T\n@foreach (var item in Items) { @Row(item) }\n@code {\n"
    "    [Parameter] public IEnumerable<T> Items { get; set; }\n"
    "    [Parameter] public RenderFragment<T> Row { get; set; }\n}\n",
}
_SECTION = """    <section class="card @(selected == # ? "active" : "")">
        <h2>Orders of day #: @Sum#(10)</h2>
        <InputText @bind-Value="draft.Name" class="wide" />
        @if (orders.Count > #)
        {
            <Grid Items="orders">
                <Row><a href="/orders/@context.Id">@context.Name</a></Row>
            </Grid>
        }
        <button @onclick="() => selected = #">Select</button>
    </section>
"""
_METHOD = """
    private int Sum#(int least)
    {
        var large = orders.Where(order => order.Total > least).ToList();
        return least + large.Sum(order => order.Total) * #;
    }
"""
_FIELDS = "    private List<Order> orders = [];\n    private Order draft = new();\n    private int selected;\n"
# For each kind of key: the text that it follows, and a name on that line to look up.
KEYS = {
    "key in text": ("<h2>Orders", "Sum"),
    "key in an expression": ("(orders.Count > ", "orders"),
    "key in @code": ("order.Total) * ", "Total"),
}


def page_text(lines: int) -> str:
    """A component of about so many lines, two thirds of them markup."""
    numbers = [str(number) for number in range(max(lines // (_SECTION + _METHOD).count("\n"), 1))]
    sections, methods = ("".join(part.replace("#", number) for number in numbers) for part in (_SECTION, _METHOD))
    return f'@page "/orders"\n\n<main>\n{sections}</main>\n\n@code {{\n{_FIELDS}{methods}}}\n'


class _Shop:
    """A small project that is loaded and compiled, and the text of a page that it does not have yet."""

    def __init__(self, lines: int) -> None:
        self._folder = tempfile.TemporaryDirectory()
        for name, text in _FILES.items():
            with open(os.path.join(self._folder.name, name), "w", encoding="utf-8") as file:
                file.write(text)
        project_file = os.path.join(self._folder.name, "Shop.csproj")
        self._solution = reblend.Workspace.open(project_file, on_warning=lambda _message: None).current_solution
        self._solution.projects[0].get_compilation()
        self.path = os.path.join(self._folder.name, "Orders.razor")
        self.text = page_text(lines)

    def with_page(self) -> reblend.Solution:
        solution = self._solution.add_document(self._solution.projects[0], self.path, self.text)
        self.look_up(solution, self.text.index("Sum"))
        return solution

    def look_up(self, solution: reblend.Solution, offset: int) -> reblend.SyntaxTree:
        """Binds the name at an offset of the page, and returns the generated tree."""
        document, compilation = solution.get_document(self.path), solution.projects[0].get_compilation()
        assert document is not None
        places = generated_places(compilation.syntax_trees, document.syntax_tree, reblend.TextSpan(offset, offset + 1))
        tree, span = places[0]
        assert compilation.get_semantic_model(tree).get_symbol_at(span.start) is not None
        return tree

    def keys(self, label: str) -> Iterator[tuple[reblend.TextChange, int]]:
        """Each change, with where its name to look up is afterwards."""
        marker, name = KEYS[label]
        for number in range(_PLACES):
            first, last = self.text.index(marker), self.text.rindex(marker)
            caret = self.text.index(marker, first + (last - first) * number // _PLACES) + len(marker)
            start = self.text.index(name, caret - len(marker))
            yield reblend.TextChange(caret, caret, "1"), start + (start >= caret)
            yield reblend.TextChange(caret, caret + 1, ""), start


def _opening(lines: int) -> Measure:
    shop = _Shop(lines)

    def measure() -> float:
        started = clock()
        solution = shop.with_page()
        elapsed = clock() - started
        del solution  # Freeing it is no part of opening.
        return elapsed

    return measure


def _typing(lines: int, label: str, summary: Callable[[list[float]], float]) -> Measure:
    shop = _Shop(lines)
    solution = shop.with_page()

    def measure() -> float:
        nonlocal solution
        times = []
        for change, offset in list(shop.keys(label)):
            started = clock()
            solution = solution.with_document_changes(shop.path, [change])
            shop.look_up(solution, offset)
            times.append(clock() - started)
        return summary(times)

    return measure


def generated_reuse(lines: int, label: str) -> ReuseCounts:
    """How much of the generated C# tree a key reuses. One that leaves the C# as it was reuses all."""
    shop = _Shop(lines)
    solution, stats = shop.with_page(), []
    for change, offset in shop.keys(label):
        solution = solution.with_document_changes(shop.path, [change])
        stats.append(shop.look_up(solution, offset).stats)
    return ReuseCounts(statistics.fmean(s.reuse_ratio for s in stats), statistics.fmean(s.tokens_lexed for s in stats))


def razor(spec: BenchmarkSpec) -> Iterator[BenchmarkCase]:
    lines = spec.lines or PAGE_LINES
    summary = statistics.median if spec.median else statistics.fmean
    opening = f"open {lines:,} lines and look up"
    yield BenchmarkCase(opening, partial(_opening, lines), opening)
    for label in KEYS:
        counts = partial(generated_reuse, lines, label)
        yield BenchmarkCase(f"{label} and look up", partial(_typing, lines, label, summary), opening, counts=counts)
