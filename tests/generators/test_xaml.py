"""Each framework is stood in for by a few classes in the project itself."""

import pytest

from generated_support import assert_well_formed, compilation_of, generated_trees, meanings, name_records, opened
from reblend.generators import located_xml
from reblend.generators.places import source_place
from reblend_diffing import TextSpan

pytestmark = pytest.mark.usefixtures("folder")

URIS = {
    "wpf": "http://schemas.microsoft.com/winfx/2006/xaml/presentation",
    "avalonia": "https://github.com/avaloniaui",
    "maui": "http://schemas.microsoft.com/dotnet/2021/maui",
}
FRAMEWORK = (
    "".join(f'[assembly: XmlnsDefinition("{uri}", "Ui")]' for uri in URIS.values())
    + """
namespace Ui;
public class DependencyProperty { } public class RoutedEvent { } public class PropertyPath { }
public class DependencyObject { }
public class StyledElement : DependencyObject { public string Name { get; set; } public object DataContext { get; set; }
    public object Resources { get; set; } public object Tag { get; set; } public string Text { get; set; } }
public class Window : StyledElement { } public class Page<T> : StyledElement { }
public class TabControl : StyledElement { public int Index { get; set; } }
public class Button : StyledElement { public event EventHandler Click; public object Template { get; set; } }
public class Grid : StyledElement { public static readonly DependencyProperty RowProperty;
    public static int GetRow(object o) => 0; public static void SetRow(object o, int row) { } }
public class ListBox : StyledElement { public object ItemsSource { get; set; } public object ItemTemplate { get; set; }
    public string DisplayMemberPath { get; set; } }
public class Storyboard { public static readonly DependencyProperty TargetProperty;
    public static void SetTargetProperty(Grid o, PropertyPath path) { }
    public static void SetTargetProperty(Button o, PropertyPath path) { } }
public class DataTemplate { public object DataType { get; set; } }
public class ControlTemplate { public Type TargetType { get; set; } }
public class Style { public Type TargetType { get; set; } public object Selector { get; set; } }
public class Setter { public DependencyProperty Property { get; set; } public object Value { get; set; } }
public class DataTrigger { public object Binding { get; set; } public object Value { get; set; } }
"""
)
APP = """namespace App;
public enum Speed { Fast, Slow }
public class Dial : Ui.StyledElement { public static readonly Ui.DependencyProperty SpeedProperty;
    public Speed Speed { get; set; } public Type Kind { get; set; } public class Scale { } }
public class Order { public string Title { get; set; } }
public class Shop { public List<Order> Orders { get; } public Order Last { get; } public Task<Order> Next { get; }
    public static Shop Shared { get; } public string Title { get; } }
public class Knob : Gone { }
public class WordExtension { public string Key { get; set; } }
"""
BEHIND = "namespace App; partial class V { Shop Model; void Go(object s, EventArgs e) { %s } void Go() { } }"


def xaml(body, attributes="", dialect="wpf", root="Window"):
    prefixes = 'xmlns:x="http://schemas.microsoft.com/winfx/2006/xaml" xmlns:a="clr-namespace:App"'
    return f'<{root} x:Class="App.V" xmlns="{URIS[dialect]}" {prefixes} {attributes}>\n{body}</{root}>'


def solution_of(text, statements="", warnings=None, **properties):
    files = {"Ui.cs": FRAMEWORK, "App.cs": APP, "V.xaml": text, "V.xaml.cs": BEHIND % statements}
    solution = opened(files, warnings=warnings, UseWPF="true", **properties)
    assert_well_formed(solution)
    return solution


def possible_uses(solution, kind=""):
    tree = generated_trees(solution)["V.xaml"]
    return [tree.source.text[start:end] for start, end in tree.code.possible_uses(kind)]


def test_the_class_has_its_base_its_fields_and_an_initializer():
    solution = solution_of(
        xaml('<TabControl x:Name="TabControl" />'), "InitializeComponent(); TabControl.Index = 1; _ = Tag;"
    )
    assert meanings(solution, "V.xaml.cs") >= {
        ("InitializeComponent", "M:App.V.InitializeComponent"),
        ("TabControl", "F:App.V.TabControl"),
        ("Index", "P:Ui.TabControl.Index"),
        ("Tag", "P:Ui.StyledElement.Tag"),
    }
    (location,) = compilation_of(solution).find_symbols("App.V.TabControl")[0].locations
    assert (location.path, location.line, location.column) == ("V.xaml", 2, 21)
    (field,) = (each for each in name_records(solution, "V.xaml.cs") if each["text"] == "TabControl")
    assert field["declarations"] == [{"path": "V.xaml", "start": location.span.start}]


def test_a_field_of_an_unknown_type_still_hides_a_type_of_its_name():
    solution = solution_of(xaml('<b:Knob xmlns:b="urn:other" x:Name="Shop" />'), "_ = Shop.Shared;")
    assert meanings(solution, "V.xaml.cs") >= {("Shop", "F:App.V.Shop"), ("Shared", None)}


@pytest.mark.parametrize(
    ("dialect", "fields", "initializer"),
    [
        ("wpf", {"a", "b", "event"}, "M:App.V.InitializeComponent"),
        ("avalonia", {"a", "b", "event", "shared"}, "M:App.V.InitializeComponent(System.Boolean)"),
        ("maui", {"a", "event", "shared"}, "M:App.V.InitializeComponent"),
    ],
)
def test_which_names_are_fields(dialect, fields, initializer):
    body = """<Window.Resources><Button x:Name="shared" /></Window.Resources>
        <Button x:Name="a" /><Button Name="b" /><Button x:Name="event" /><a:Order Name="plain" />
        <a:Knob x:Name="c" />
        <DataTemplate><Button x:Name="repeated" /></DataTemplate>"""
    members = compilation_of(solution_of(xaml(body, dialect=dialect))).find_symbols("App.V")[0].members
    assert {each.name for each in members if each.kind == "field"} == {"Model", "c", *fields}
    assert initializer in {each.documentation_id for each in members}


def test_the_application_has_the_entry_point():
    solution = opened({"App.xaml": xaml("", root="Application"), "A.cs": ""}, UseWPF="true", OutputType="WinExe")
    assert "static" in compilation_of(solution).find_symbols("App.V.Main")[0].modifiers


def test_a_generic_base_takes_its_type_arguments():
    solution = solution_of(xaml("<Page.Tag>1</Page.Tag>", 'x:TypeArguments="a:Shop"', root="Page"))
    assert str(compilation_of(solution).find_symbols("App.V")[0].base_type) == "Ui.Page<App.Shop>"
    assert meanings(solution, "V.xaml") >= {("Page", "T:Ui.Page`1"), ("Shop", "T:App.Shop"), ("App", "N:App")}
    assert possible_uses(solution) == []


def test_every_tag_is_a_use_in_the_order_of_the_file():
    records = name_records(solution_of(xaml("<a:Dial><a:Dial.Speed>Slow</a:Dial.Speed></a:Dial>")), "V.xaml")
    assert [each["text"] for each in records if each["line"] == 2] == [
        *("Dial", "Dial", "Speed", "Slow", "Dial", "Speed", "Dial", "Window")
    ]


SHOP = 'x:DataType="a:Shop"'
TITLE = "P:App.Order.Title"


@pytest.mark.parametrize(
    ("body", "word", "meaning"),
    [
        ('<a:Dial Speed="fast" />', "fast", "F:App.Speed.Fast"),
        ('<a:Dial Kind="a:Dial+Scale" />', "Scale", "T:App.Dial.Scale"),
        ('<a:Dial Kind="{x:Type a:Order}" />', "Order", "T:App.Order"),
        ('<a:Dial Grid.Row="1" />', "Row", "M:Ui.Grid.GetRow(System.Object)"),
        ('<Button Click="Go" />', "Go", "M:App.V.Go(System.Object,System.EventArgs)"),
        ('<Grid Button.Click="Go" />', "Click", "E:Ui.Button.Click"),
        ('<Grid Tag="{x:Static a:Shop.Shared}" />', "Shared", "P:App.Shop.Shared"),
        ('<x:Static Member="a:Speed.Slow" />', "Slow", "F:App.Speed.Slow"),
        ("<a:Speed>Slow</a:Speed>", "Slow", "F:App.Speed.Slow"),
        ("""<Grid Tag="{a:Word Key='a, b'}" />""", "Word", "T:App.WordExtension"),
        ('<b:Dial xmlns:b="using:App" />', "Dial", "T:App.Dial"),
        ('<Style TargetType="a:Dial"><Setter Property="Speed" Value="Slow" /></Style>', "Slow", "F:App.Speed.Slow"),
        ('<Style Selector="Grid.wide > a|Dial:focus"><Setter Property="Kind" /></Style>', "Kind", "P:App.Dial.Kind"),
        ('<Style Selector="a|Dial[Speed=Fast]" />', "Fast", "F:App.Speed.Fast"),
        (
            '<ControlTemplate TargetType="a:Dial"><Grid Tag="{TemplateBinding Kind}" /></ControlTemplate>',
            "Kind",
            "P:App.Dial.Kind",
        ),
        (f'<Grid {SHOP} Tag="{{Binding Last.Title, Mode=OneWay}}" />', "Title", TITLE),
        (f'<Grid {SHOP} Tag="{{Binding Orders[0].Title}}" />', "Title", TITLE),
        (f'<Grid {SHOP} Tag="{{Binding !Next^.Title}}" />', "Title", TITLE),
        (f'<Grid {SHOP}><Grid.Tag><Binding Path="Last.Title" /></Grid.Tag></Grid>', "Title", TITLE),
        (f'<Grid {SHOP}><Grid DataContext="{{Binding Last}}" Tag="{{Binding Title}}" /></Grid>', "Title", TITLE),
        (f'<ListBox {SHOP} ItemsSource="{{Binding Orders}}" DisplayMemberPath="Title" />', "Title", TITLE),
        (
            f'<ListBox {SHOP} ItemsSource="{{Binding Orders}}"><ListBox.ItemTemplate><DataTemplate>'
            '<Grid Tag="{Binding Title}" /></DataTemplate></ListBox.ItemTemplate></ListBox>',
            "Title",
            TITLE,
        ),
        ('<DataTemplate DataType="{x:Type a:Order}"><Grid Tag="{Binding Title}" /></DataTemplate>', "Title", TITLE),
        ('<Grid Tag="{Binding Title}"><Grid.DataContext><a:Order /></Grid.DataContext></Grid>', "Title", TITLE),
        ('<Grid Tag="{Binding Last.Title, Source={x:Static a:Shop.Shared}}" />', "Title", TITLE),
        ('<Grid Tag="{Binding $parent[Grid].((a:Order)DataContext).Title}" />', "Title", TITLE),
        ('<a:Dial x:Name="d" /><Grid Tag="{Binding Kind, ElementName=d}" />', "Kind", "P:App.Dial.Kind"),
        ('<a:Dial x:Name="d" /><Grid Tag="{Binding #d.Kind}" />', "d", "F:App.V.d"),
        ('<a:Dial Tag="{Binding Kind, RelativeSource={RelativeSource Self}}" />', "Kind", "P:App.Dial.Kind"),
        (
            '<a:Dial x:Name="d" /><Grid Storyboard.TargetName="d" Storyboard.TargetProperty="Kind" />',
            "Kind",
            "P:App.Dial.Kind",
        ),
        (
            '<Grid Storyboard.TargetProperty="Kind" />',
            "TargetProperty",
            "M:Ui.Storyboard.SetTargetProperty(Ui.Grid,Ui.PropertyPath)",
        ),
        (
            f'<ListBox {SHOP} ItemsSource="{{Binding Orders}}" ItemTemplate="{{Binding Title}}" />',
            "Title",
            "P:App.Shop.Title",
        ),
        ('<Grid Tag="{x:Bind Model.Last.Title, Mode=OneWay}" />', "Title", TITLE),
        ('<Grid Tag="{x:Bind a:Shop.Shared.Last.Title}" />', "Title", TITLE),
        ('<DataTemplate x:DataType="a:Order"><Grid Tag="{x:Bind Title}" /></DataTemplate>', "Title", TITLE),
    ],
)
def test_what_a_word_means(body, word, meaning):
    solution = solution_of(xaml(body))
    assert {id_ for text, id_ in meanings(solution, "V.xaml") if text == word} == {meaning}
    assert word not in possible_uses(solution)


@pytest.mark.parametrize(
    ("body", "kind", "words"),
    [
        ('<Grid Text="Title" Tag="{StaticResource Title}"><!-- Title -->Title</Grid>', "", []),
        ('<Grid Tag="{Binding Last.Title}" />', "property", ["Last", "Title"]),
        ('<Grid Tag="{Binding Last.Title}" />', "class", []),
        (f'<Grid {SHOP} Tag="{{Binding Last.Colour.Title}}" />', "property", ["Colour", "Title"]),
        (f'<Grid {SHOP}><DataTemplate><Grid Tag="{{Binding Title}}" /></DataTemplate></Grid>', "property", ["Title"]),
        (
            f'<Grid {SHOP}><Grid DataContext="{{StaticResource k}}" Tag="{{Binding Title}}" /></Grid>',
            "property",
            ["Title"],
        ),
        (
            f'<Grid {SHOP}><Grid.Resources><Grid Tag="{{Binding Title}}" /></Grid.Resources></Grid>',
            "property",
            ["Title"],
        ),
        ('<DataTrigger Value="Fast" />', "enum member", ["Fast"]),
        ('<DataTrigger Value="Fast" />', "property", []),
        ('<x:XData><Order Title="Fast" /></x:XData>', "", []),
        ('<Grid Unknown="Go" />', "method", ["Unknown", "Go"]),
        ('<Grid Tag="{Binding Title" />', "property", ["Binding", "Title"]),
    ],
)
def test_possible_uses(body, kind, words):
    assert possible_uses(solution_of(xaml(body)), kind) == words


def test_an_attached_property_is_respelled_from_each_of_its_members():
    tree = generated_trees(solution_of(xaml('<Button Grid.Row="1" />')))["V.xaml"]
    for name, new_name in (("GetRow", "GetLine"), ("SetRow", "SetLine"), ("RowProperty", "LineProperty")):
        start = tree.text.index(name)
        assert source_place(tree, TextSpan(start, start + len(name))).respelled(new_name) == "Line"


def test_a_malformed_file_is_warned_of_and_keeps_its_fields():
    warnings = []
    solution = solution_of(xaml('<Button x:Name="ok" />\n<Grid Tag="a'), "_ = ok;", warnings)
    assert ("ok", "F:App.V.ok") in meanings(solution, "V.xaml.cs")
    assert [each for each in warnings if "V.xaml" in each] == [
        "V.xaml:3: not well-formed XML: not well-formed (invalid token)"
    ]
    assert generated_trees(solution)["V.xaml"].source.text in possible_uses(solution, "class")


@pytest.mark.parametrize(
    ("body", "cause"), [("<Grid>" * 501, "nested more than 500 deep"), ("<Grid />" * 2001, "more than 2,000 elements")]
)
def test_a_file_past_a_limit_is_refused(body, cause, monkeypatch):
    monkeypatch.setattr(located_xml, "MAX_NAMES", 2000)
    warnings = []
    solution = solution_of(xaml(body), warnings=warnings)
    assert sum(cause in each for each in warnings) == 1
    assert possible_uses(solution) == [xaml(body)]


@pytest.mark.parametrize(
    "body",
    [
        "<Grid>" * 490 + "</Grid>" * 490,
        "<Grid><Grid.DataContext>" * 240 + "</Grid.DataContext></Grid>" * 240,
        '<Grid Tag="' + "{Binding Source=" * 2000 + "}" * 2000 + '" />',
        '<a:Dial Kind="' + "a:Dial(" * 2000 + ")" * 2000 + '" />',
    ],
    ids=range(4),
)
def test_depth_below_the_limit_needs_no_recursion(body):
    assert ("Window", "T:Ui.Window") in meanings(solution_of(xaml(body)), "V.xaml")
