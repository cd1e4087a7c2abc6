"""Renames of names that Razor matches before there is any C#."""

import pytest

import reblend
from razor_support import open_project, symbol_at

pytestmark = pytest.mark.usefixtures("folder")

FILES = {
    "_Imports.razor": "@inject System.TimeProvider Clock\n",
    "Grid.razor": """@typeparam TRow
@attribute [CascadingTypeParameter(nameof(TRow))]
@code { [Parameter] public TRow[] Rows { get; set; } [Parameter] public RenderFragment ChildContent { get; set; }
    [Parameter] public RenderFragment<TRow> Cell { get; set; } }""",
    "Column.razor": "@typeparam TRow\n@Clock @code { [Parameter] public Func<TRow, int> Of { get; set; } }",
    "Apart.razor": "@typeparam TRow\n<Unknown />",
    "Page.razor": """<Grid TRow="string" title="a"><Column Of="row => row.Length" /></Grid> @Clock
<Grid Rows="new int[0]"><Cell>@context</Cell></Grid>""",
    "Pager.cs": """using Microsoft.AspNetCore.Razor.TagHelpers;
[HtmlTargetElement("pager")] public class Paging : TagHelper {
    public int PageCount { get; set; } [HtmlAttributeName("at")] public int Position { get; set; } }""",
    "View.cshtml": '@addTagHelper *, P\n<pager page-count="2" at="1"></pager> @Html.Raw("")',
}


def rename_at(path, word, name):
    solution = open_project(FILES)
    return reblend.rename(symbol_at(solution, path, FILES[path].index(word)), name, solution)


def changed(result):
    assert result.unsure == []
    return {new.path: new.text for _, new in result.trees}


def replaced(old, new, *paths):
    return {path: FILES[path].replace(old, new) for path in paths}


@pytest.mark.parametrize("path", ["Grid.razor", "Column.razor", "Page.razor"])
def test_type_parameters_that_a_cascade_joins_keep_one_name(path):
    expected = replaced("TRow", "TLine", "Grid.razor", "Column.razor", "Page.razor")
    assert changed(rename_at(path, "TRow", "TLine")) == expected


@pytest.mark.parametrize("path", ["_Imports.razor", "Page.razor"])
def test_an_imported_injection_is_renamed_in_every_page(path):
    expected = replaced("Clock", "Time", "_Imports.razor", "Column.razor", "Page.razor")
    assert changed(rename_at(path, "Clock", "Time")) == expected


@pytest.mark.parametrize(("path", "word"), [("Page.razor", "context"), ("View.cshtml", "Html")])
def test_a_name_that_razor_gives_is_refused(path, word):
    with pytest.raises(reblend.RenameError, match="a build would bring its name back"):
        rename_at(path, word, "Other")


@pytest.mark.parametrize(
    ("target", "name", "in_view"),
    [
        ("Paging.PageCount", "LastSheet", replaced("page-count", "last-sheet", "View.cshtml")),
        ("Paging.Position", "Index", {}),
        ("Paging", "Sheets", {}),
    ],
)
def test_a_view_follows_its_tag_helper(target, name, in_view):
    solution = open_project(FILES)
    result = reblend.rename(solution.projects[0].get_compilation().find_symbols(target)[0], name, solution)
    assert changed(result) == replaced(target.split(".")[-1], name, "Pager.cs") | in_view


def test_markup_that_has_the_new_name_already_is_unsure():
    assert [(each.path, each.text) for each in rename_at("Grid.razor", "Rows", "Title").unsure] == [
        ("Page.razor", "title")
    ]
    assert ("Apart.razor", "Unknown") in [
        (each.path, each.text) for each in rename_at("Page.razor", "Column", "Unknown").unsure
    ]
