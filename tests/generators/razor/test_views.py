import pytest

from razor_support import check, possible_uses, unspelt

pytestmark = pytest.mark.usefixtures("folder")

SOURCE = """using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Razor.TagHelpers;
namespace Shop;
public class Order { public string Name; public List<Order> Parts; public int Count; }
public enum Size { Small }
public class PriceTagTagHelper : TagHelper {
    public int MaxCount { get; set; }
    public Size Size { get; set; }
    public int Computed => 1;
    [HtmlAttributeNotBound] public int Hidden { get; set; }
}
[HtmlTargetElement("li", Attributes = Name + ",[kind^=a]", ParentTag = "ul")]
public class When : TagHelper {
    const string Name = "shop-if";
    [HtmlAttributeName(Name)] public bool Condition { get; set; }
    [HtmlAttributeName(DictionaryAttributePrefix = "n-")] public Dictionary<string, int> Numbers { get; } = new();
}
public class CartViewComponent : ViewComponent { public string Invoke(int maxItems, string title) => ""; }
"""
IMPORTS = "@using Shop\n@addTagHelper *, Microsoft.AspNetCore.Mvc.TagHelpers\n@addTagHelper *, P\n"
PATH = "Views/Index.cshtml"


def view(text, imports=IMPORTS):
    return check({"A.cs": SOURCE, "Views/_ViewImports.cshtml": imports, PATH: "@model Order«Order»\n" + text})


def test_a_view_has_its_model_services_sections_and_templates():
    view("""@inject List<TModel> Others
@Model«RazorPage.Model».Name«Order.Name» @Html.DisplayFor(m => m«Order».Count) @Others[0].Count«Order.Count»
@await Component.InvokeAsync«ViewComponentHelperExtensions.InvokeAsync»("Cart")
@{ Func<Order, object> bold = @<b>@item«Order»</b>; }
@section Foot { @Twice«Views_Index.Twice»(1) }
@functions { int Twice(int n) { <p>@n«int»</p> return n; } }""")


def test_a_page_has_its_page_model():
    files = {"Pages/A.cshtml": "@page\n@model Uri\n@Model«Pages_A.Model».Host«Uri.Host» @Request«PageBase.Request»"}
    check(files | {"Pages/B.cshtml": "@page\n@Model.Own«Pages_B.Own»\n@functions { public int Own; }"})


def test_the_frameworks_tag_helpers():
    solution = view("""<input asp-for="Parts«Order.Parts»[0].Name«Order.Name»"
    class="Name«-» @Model.Count«Order.Count»" />
<label asp-for="@Model.Name«Order.Name»"></label><p asp-for="Name«-»"></p><!input asp-for="Name«-»" />
<select asp-for="Count" asp-items="Html.GetEnumSelectList<Size«Size»>()"></select>
<a asp-action="Show«-»" asp-route-id="@Model.Count«Order.Count»">@Model.Name«Order.Name»</a>""")
    assert possible_uses(solution, PATH) == ["Show", "id"]


def test_the_projects_own_tag_helpers():
    solution = view("""<price-tag max-count="Model.Count«Order.Count»" size="Small«Small»"
    computed="Model«-»" hidden="Model«-»" />
<ul><li shop-if="Model.Count«Order.Count» > 0" kind="ab" n-x="Model.Count«Order.Count»"></li></ul>
<ul><li shop-if="Model«-»" kind="b"></li></ul><ol><li shop-if="Model«-»" kind="a"></li></ol>
<vc:cart max-items="Model.Count«Order.Count»" title="Model«-»" />""")
    assert {(name, text) for name, role, text in unspelt(solution, PATH) if role == "tag helper"} >= {
        *(("PriceTagTagHelper", "price-tag"), ("MaxCount", "max-count")),
        *(("CartViewComponent", "vc:cart"), ("maxItems", "max-items")),
    }
    explicit = {name for name, role, _ in unspelt(solution, PATH) if role == "named by attribute"}
    assert explicit == {"When", "Condition", "Numbers"}


def test_directives_choose_the_tag_helpers():
    view(
        """@removeTagHelper *, Microsoft.AspNetCore.Mvc.TagHelpers
@tagHelperPrefix "th:"
<th:input asp-for="Name«-»" /><th:price-tag max-count="Model.Count«Order.Count»" /><price-tag max-count="Model«-»" />"""
    )


def test_what_a_missing_assembly_may_bind_is_a_possible_use():
    solution = view('<input gone-for="Name«-»" class="Count" data-x="Parts" />', "@using Shop\n@addTagHelper *, Gone\n")
    assert possible_uses(solution, PATH) == ["gone-for", "Name"]


def test_a_model_expression_may_start_with_an_index():
    text = '@model List<Order>\n<input asp-for="[0].Name«Order.Name»" />'
    check({"A.cs": SOURCE, "Views/_ViewImports.cshtml": IMPORTS, PATH: text})


def test_a_directive_may_name_a_tag_helper():
    solution = view("", "@using Shop\n@addTagHelper Shop.When, P\n")
    assert possible_uses(solution, "Views/_ViewImports.cshtml") == ["Shop.When"]
