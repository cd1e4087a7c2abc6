"""Renames that pass through generated code."""

import pytest

import reblend
from generated_support import compilation_of, opened

pytestmark = pytest.mark.usefixtures("folder")

MVVM = """using CommunityToolkit.Mvvm.ComponentModel; namespace App;
partial class Vm<T> { [ObservableProperty] int count; partial void OnCountChanged(int value) { count = value; }
    [RelayCommand] void Save() { Count = 0; _ = SaveCommand; Save(); } }
class Line { }
partial class Model : Vm<int> { [ObservableProperty] List<Line> _rows; [RelayCommand] void Add(Line added) { }
    partial void OnRowsChanging(List<Line> value) { value.Clear(); } }
"""
JSON = """using System.Text.Json.Serialization; namespace App;
record Order(int Id);
[JsonSerializable(typeof(List<Order>))] partial class Json : JsonSerializerContext {
    object All => (Default.Order, Default.ListOrder); }
"""
LOG = """static partial class Log { [LoggerMessage(Message = "Sent {Size}")]
    static partial void Sent(object logger, int size);
    static void Go() => Sent(null, size: 1); }
"""
XAML = """<Panel x:Class="App.View" xmlns="clr-namespace:App"
    xmlns:x="http://schemas.microsoft.com/winfx/2006/xaml" x:DataType="Model">
    <Panel x:Name="inner" Tag="{Binding Count}" Closed="Close"></Panel>
    <Panel Tag="{Binding SaveCommand}" /></Panel>
"""
VIEW = """namespace App; public class Panel { public object Tag { get; set; } public event Action Closed; }
partial class View { void Close() { InitializeComponent(); inner.Tag = null; } }
"""
FILES = {"Vm.cs": MVVM, "Json.cs": JSON, "Log.cs": LOG, "View.xaml": XAML, "View.cs": VIEW}


def renamed(target, name):
    solution = opened(FILES, UseWPF="true")
    owner, _, parameter = target.partition(":")
    symbol = compilation_of(solution).find_symbols(owner)[0]
    result = reblend.rename(
        next((each for each in symbol.parameters if each.name == parameter), symbol), name, solution
    )
    assert result.unsure == []
    return FILES | {new.path: new.text for _, new in result.trees}


@pytest.mark.parametrize(
    ("target", "name", "words"),
    [
        ("App.Vm.count", "total", {"count": "total", "Count": "Total"}),
        ("App.Vm.Save", "Store", {"Save": "Store"}),
        ("App.Vm", "Base", {"Vm<": "Base<"}),
        ("App.Order", "Sale", {"Order": "Sale"}),
        ("App.Line", "Row", {"Line": "Row"}),
        ("App.Json", "Context", {"class Json": "class Context"}),
        ("Log.Sent", "Went", {"Sent(": "Went("}),
        ("Log.Sent:size", "length", {"size": "length", "Size": "Length"}),
        ("App.View.inner", "body", {"inner": "body"}),
        ("App.View.Close", "Shut", {"Close(": "Shut(", '"Close"': '"Shut"'}),
        ("App.Panel", "Box", {"Panel": "Box"}),
        ("App.View", "Page", {"View": "Page"}),
        ("App", "Shop", {"App": "Shop"}),
    ],
)
def test_generated_names_follow_their_source(target, name, words):
    expected = dict(FILES)
    for old, new in words.items():
        expected = {path: text.replace(old, new) for path, text in expected.items()}
    assert renamed(target, name) == expected


@pytest.mark.parametrize(
    "target",
    ["App.Vm.Count", "App.Vm.SaveCommand", "App.Vm.OnCountChanged", "App.Json.Default", "App.View.InitializeComponent"],
)
def test_a_generated_name_cannot_be_chosen(target):
    with pytest.raises(reblend.RenameError):
        renamed(target, "OtherCommand")
