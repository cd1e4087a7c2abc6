import pytest

from razor_support import check, names, possible_uses, unspelt

pytestmark = pytest.mark.usefixtures("folder")


def component(*parameters, head=""):
    return head + "@code {\n" + "".join(f"[Parameter] public {each} {{ get; set; }}\n" for each in parameters) + "}\n"


LIBRARY = {
    "Dial.razor": component(
        *(
            "int Level",
            "EventCallback<int> LevelChanged",
            "System.Linq.Expressions.Expression<Func<int>> LevelExpression",
        ),
        *("Action<int> Moved", "string Label", "object Tag", "EventCallback Done", "RenderFragment ChildContent"),
    ),
    "Grid.razor": component(
        *("IEnumerable<TItem> Items", "EventCallback<TItem> Picked", "RenderFragment ChildContent"),
        *("RenderFragment<TItem> Row", "RenderFragment<(TItem Item, int Index)> Footer"),
        head="@typeparam TItem\n@attribute [CascadingTypeParameter(nameof(TItem))]\n",
    ),
    "Column.razor": component(
        *("Func<TItem, TValue> Of", "RenderFragment<TValue> ChildContent"), head="@typeparam TItem\n@typeparam TValue\n"
    ),
}
MEMBERS = "\n@code { int n; string s; string[] names; object any; void Go() {} void Go(int i) {} void Set(int v) {} }"


def page(text, **options):
    return check(LIBRARY | {"Page.razor": text + MEMBERS}, **options)


def test_an_attribute_is_csharp_unless_its_parameter_is_a_string():
    page("""<Dial«Dial» Level«Dial.Level»="n«Page.n» + 1" Label«Dial.Label»="n«-»" Tag="n«Page.n»" other«-»="n«-»" />
<P.Dial«Dial» level«Dial.Level»=@n«Page.n»
    Label="@s«Page.s»" title="a @s«Page.s»" Moved="v => n = v«int»"></P.Dial«Dial»>
<dial«-» Level«-»="n«-»" />""")


def test_callbacks_give_lambdas_their_types_and_choose_overloads():
    solution = page("""<Dial LevelChanged="v => n = v«int»" Done="() => Set«Page.Set»(1)" /><Dial Moved="Go" />""")
    uses = [str(symbol) for place, symbol in names(solution, "Page.razor") if place.name == "Go"]
    assert uses[0] == "P.Page.Go(System.Int32 i)"


def test_which_classes_are_components():
    source = """using Microsoft.AspNetCore.Components;
        public class icon : ComponentBase {} class Hidden : ComponentBase {} public class Plain {}
        public class Outer { public class Inner : ComponentBase {} }"""
    files = {"A.cs": source, "Far/Away.razor": "", "Near/By.razor": "", "Near/Page2.razor": "<By«By» /><icon«icon» />"}
    files["Page.razor"] = (
        "@using static Outer\n@using P.Near\n<Inner«Inner»/><Hidden«-»/><Plain«-»/><By«By»/><Away«-»/>"
    )
    check(files)


def test_type_arguments_are_spelt_inferred_or_cascaded():
    page("""<Grid TItem«TItem»="Uri«Uri»" Picked="u => s = u«Uri».Host">
    <Row«Grid.Row»>@context«Uri»</Row«Grid.Row»></Grid>
<Grid Items«Grid.Items»="names«Page.names»" Context="c">
    <Row>@c«string»</Row><Footer Context="f">@f.Item.Length«string.Length»</Footer></Grid>
<Grid Items="names">
    @if (n > 0) { <div><Column Of="x => x«string».Length">@context«int»</Column></div> }
    <Grid Items="new[] { true }"><Column Of="y => y«bool»" /></Grid>
    <Column TValue="object" Of="z => z«string»" Context="o">@o«object»</Column>
</Grid>
<Column Of«Column.Of»="w => w.Length«?»" />""")


def test_components_of_the_framework():
    page("""<EditForm«EditForm» Model="any«Page.any»" OnValidSubmit="c => c«EditContext».Validate()">
    <InputNumber @bind-Value«InputBase.Value»="n«Page.n»" /> @context«EditContext»
    <CascadingValue Value="s«Page.s»"><InputText @bind-Value="s" DisplayName="s«-»" /></CascadingValue>
</EditForm>""")


def test_bind_uses_the_parameters_companions():
    solution = page("""<Dial @bind-Level«Dial.Level»="n«Page.n»" @bind-Level«Dial.Level»:after="Go«Page.Go»" />""")
    assert {("LevelChanged", "bind", "Level"), ("LevelExpression", "bind", "Level")} <= unspelt(solution, "Page.razor")


def test_bind_with_get_set_and_event():
    solution = page("""<Dial @bind-Level«Dial.Level»:get="n«Page.n»" @bind-Level«Dial.Level»:set="Set«Page.Set»"
    @bind-Level«Dial.Level»:event="Moved«Dial.Moved»" />""")
    assert "LevelChanged" not in {name for name, _, _ in unspelt(solution, "Page.razor")}
    page("""<Dial @bind-Level:get="n" @bind-Level:set="v => Set(v«int»)" />""")


def test_directive_attributes_of_elements():
    page("""<input @bind="n«Page.n»" @bind:event="s«-»" @bind:format="s«-»"
    @bind:after="Go«Page.Go»" @key="s«Page.s»" />
<input @bind:get="n«Page.n»" @bind:set="v => n = v«int»" @attributes="null" @ref="any«Page.any»" />
<a @onclick="e => e«MouseEventArgs».ToString()" @onclick:preventDefault="n«Page.n» > 0"
    onclick="n«-»" @onnothing="n«-»" />
<Dial @ref="any«Page.any»" @onkeyup="e => e«KeyboardEventArgs».ToString()" />""")


def test_events_come_from_the_namespaces_in_scope():
    source = """using Microsoft.AspNetCore.Components; namespace P;
        [EventHandler(Names.On + "paste", typeof(Uri))] public static class EventHandlers {}
        static class Names { public const string On = "on"; }"""
    text = '<a @onpaste="u => u«Uri».ToString()" @onclick="Go«-»" />' + MEMBERS
    check({"_Imports.razor": "", "A.cs": source, "Page.razor": text})


def test_a_variable_that_an_attribute_declares_outlives_its_tag():
    page("""<Dial Tag="@(int.TryParse(s, out var parsed))">@parsed«int»</Dial><Dial Level="parsed«int»" />""")


def test_what_the_markup_implies_is_tied_to_it():
    text = '@page "/{Id:int}/{name}/{other}"\n<Dial>a</Dial><Grid Items="new int[0]"><Row>b</Row></Grid><Dial> </Dial>'
    solution = check(
        LIBRARY | {"Page.razor": text.replace("Id", "Id«Page.Id»") + "\n" + component("int Id", "int Name")}
    )
    assert unspelt(solution, "Page.razor") - {("Page", "file name", ""), ("P", "folder name", "")} == {
        *(("ChildContent", "child content", "Dial"), ("context", "context", "Row"), ("Name", "route", "name")),
    }
    assert possible_uses(solution, "Page.razor") == ["other"]


def test_an_unknown_component_gives_no_name_a_meaning_that_it_may_not_have():
    solution = page("""<Gone«-» Size«-»="n«-»" Of="@(x => x.Length«?» + n«Page.n»)" @bind-Value="s«Page.s»">
<Part Context="names">@names.Length«?» @context.Length«?»</Part></Gone><p title="n">n</p>""")
    assert possible_uses(solution, "Page.razor") == [
        "Gone",
        "Size",
        "n",
        "Of",
        "Value",
        "Part",
        "Context",
        "Part",
        "Gone",
    ]


def test_context_under_an_unknown_component_is_not_taken_for_a_field():
    solution = check({"Page.razor": "@context«Page.context»<Gone>@context«-»</Gone>\n@code { int context; }"})
    assert "@context" in possible_uses(solution, "Page.razor")


def test_a_component_with_a_missing_base_may_have_more_parameters():
    files = {"Half.razor": component("int Size", head="@inherits Gone\n")}
    files["Page.razor"] = '<Half«Half» Size«Half.Size»="n«Page.n»" More="n«-»" />' + MEMBERS
    assert possible_uses(check(files), "Page.razor") == ["More", "n"]


def test_without_the_framework_the_projects_own_components_are_still_known():
    page(
        """<Dial«Dial» Level«Dial.Level»="n«Page.n»" @onclick="e => e.X«?» + n«Page.n»">@s«Page.s»</Dial>""",
        sdk="Microsoft.NET.Sdk.Razor",
    )
