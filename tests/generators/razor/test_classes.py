import pytest

from razor_support import check, generated, open_project, symbol_at, unspelt

pytestmark = pytest.mark.usefixtures("folder")


def classes(solution):
    (project,) = solution.projects
    compilation = project.get_compilation()
    return {
        str(compilation.get_semantic_model(tree).get_declared_symbol(node))
        for tree in compilation.syntax_trees
        for node in tree.root.descendant_nodes("ClassDeclaration")
    }


def test_a_class_is_named_after_its_file_and_folders():
    files = {"My Pages/1st/X.y.razor": "", "Sub/_Imports.razor": "@namespace Other.Ns\n", "Sub/Deep/A-b.razor": ""}
    files |= {"Sub/Own.razor": "@namespace Mine\n@typeparam T\n", "Views/Home/Index.cshtml": ""}
    files |= {"Pages/_ViewImports.cshtml": "@namespace V\n", "Pages/Shop/Cart.cshtml": "@page\n"}
    assert classes(open_project(files, RootNamespace="My-App")) >= {
        *("My_App.My_Pages._1st.X_y", "Other.Ns.Deep.A_b", "Mine.Own<T>"),
        *("AspNetCoreGeneratedDocument.Views_Home_Index", "V.Shop.Pages_Shop_Cart"),
    }


def test_directives_and_code_behind():
    page = """@using System.Text«Text»
@using B = System.Text.StringBuilder«StringBuilder»
@layout Frame«Frame»
@inherits Base«Base<T>»<T«T»>
@implements IDisposable«IDisposable»
@attribute [Obsolete(nameof(Own«Page.Own»))]
@typeparam T where T«T» : IComparable«IComparable»
@inject Rune«Rune» Letter
@rendermode RenderMode.InteractiveServer«RenderMode.InteractiveServer»
@Own«Page.Own» @Behind«Page.Behind» @Inherited«Base.Inherited».CompareTo«IComparable.CompareTo»(1)
@Letter«Page.Letter».Value«Rune.Value» @(new B().Length«StringBuilder.Length»)
@code { int Own => Behind«Page.Behind»; }
@functions { public void Dispose() => StateHasChanged«ComponentBase.StateHasChanged»(); }
"""
    behind = """namespace P;
        public partial class Page<T> { int Behind => Own; }
        public class Base<T> : Microsoft.AspNetCore.Components.ComponentBase { protected T Inherited; }"""
    solution = check({"Page.razor": page, "Page.razor.cs": behind, "Frame.razor": "@inherits LayoutComponentBase\n"})
    assert {("Page", "file name", ""), ("P", "folder name", "")} <= unspelt(solution, "Page.razor")


def test_imports_apply_to_their_folder_and_the_nearest_wins():
    imports = "@using System.Text«Text»\n@inject Rune«Rune» A\n@inject Rune B\n@inherits LayoutComponentBase\n"
    files = {"Sub/_Imports.razor": imports, "Sub/Deep/_Imports.razor": "@inject string B\n", "Out.razor": "@A«?»"}
    files["Sub/Deep/Page.razor"] = "@A.Value«Rune.Value» @B.Length«string.Length» @Body«LayoutComponentBase.Body»"
    (place,) = symbol_at(check(files), "Sub/Deep/Page.razor", 1).locations
    assert (place.path.endswith("Sub/_Imports.razor"), place.line, place.column) == (True, 2, 14)


def test_code_and_markup_nest_in_each_other():
    page = """@{ var rows = new List<string>(); }
@foreach (var row in rows«List<string>») {
    <p class="a @row«string»" title=@row.Length«string.Length»>row«-» @* @row«-» *@ me@row«-».org</p>
    @:@row«string»
    <text>@(row«string» + "<b>")</text>
}
<!-- @rows«List<string>» -->
@code {
    static RenderFragment<int> Bold = n => @<b>@n«int»</b>;
    RenderFragment Plain(bool on) => __builder => { <i>@on«bool»</i> };
}
"""
    check({"Page.razor": page})


@pytest.mark.parametrize("text", ["@(a", "@{ if (a) { <p>", "@code { void M() {", "<A b='@", "@inject\n@typeparam\n@"])
def test_broken_markup_still_declares_its_class(text):
    solution = open_project({"Page.razor": text})
    assert "P.Page" in classes(solution)
    assert generated(solution, "Page.razor")[0].source.text == text


def test_a_directive_counts_inside_an_element_and_not_inside_a_comment():
    page = """@* @inject string A *@
<div>
    @inject string B
    @using (var c = new MemoryStream()) { @c«MemoryStream» }
</div>
@A«?» @B«Page.B»"""
    check({"Page.razor": page})
