"""The generators for C# with attributes, for .resx files and for the SDK's own additions."""

import pytest

from generated_support import assert_well_formed, compilation_of, generated_trees, meanings, name_records, opened
from reblend.generators.derived_names import generated_from, why_name_is_generated

pytestmark = pytest.mark.usefixtures("folder")

MVVM = "using CommunityToolkit.Mvvm.ComponentModel;\n"


def members(solution, type_name):
    assert_well_formed(solution)
    return {each.name: each for each in compilation_of(solution).find_symbols(type_name)[0].members}


def followers(solution, target, name):
    compilation = compilation_of(solution)
    found = generated_from(compilation.find_symbols(target)[0], name, [compilation])
    return {symbol.name: new_name for symbol, new_name in found}


def test_an_observable_field_gives_a_property_and_hooks():
    source = """namespace A { using L = List<int>; partial class Outer<T> { partial class Vm {
        [ObservableProperty] L _items, m_others; [X.ObservablePropertyAttribute] T value;
        partial void OnItemsChanged(L oldValue, L newValue) { Others.Clear(); _ = Value; } } } }"""
    solution = opened({"A.cs": MVVM + source})
    assert {("Others", "P:A.Outer`1.Vm.Others"), ("Value", "P:A.Outer`1.Vm.Value")} < meanings(solution, "A.cs")
    (location,) = members(solution, "A.Outer.Vm")["Items"].locations
    assert (location.path, (MVVM + source)[slice(*location.span)]) == ("A.cs", "_items")
    vm = compilation_of(solution).find_symbols("A.Outer.Vm")[0]
    assert [len(each.declarations) for each in vm.get_members("OnItemsChanged")] == [2, 1]
    assert len(vm.locations) == 1
    assert followers(solution, "A.Outer.Vm._items", "_rows") == {
        "Items": "Rows",
        "OnItemsChanging": "OnRowsChanging",
        "OnItemsChanged": "OnRowsChanged",
    }
    assert why_name_is_generated(vm.get_members("Items")[0]) == "the name Items is made of _items, so rename that"
    assert why_name_is_generated(vm.get_members("_items")[0]) == why_name_is_generated(vm) == ""


def test_an_observable_partial_property_stays_one_property():
    solution = opened(
        {"A.cs": MVVM + "partial class Vm { [ObservableProperty] public partial int Age { get; private set; } }"}
    )
    assert [each.name for each in compilation_of(solution).find_symbols("Vm")[0].members].count("Age") == 1
    assert followers(solution, "Vm.Age", "Years")["OnAgeChanged"] == "OnYearsChanged"


@pytest.mark.parametrize(
    ("method", "commands"),
    [
        ("[RelayCommand] void Save()", {"SaveCommand": "IRelayCommand"}),
        ("[RelayCommand] void OnOpen(string path)", {"OpenCommand": "IRelayCommand`1"}),
        ("[RelayCommand] void OnlineAsync()", {"OnlineAsyncCommand": "IRelayCommand"}),
        (
            "[RelayCommand] Task<int> LoadAsync(int id, CancellationToken token)",
            {"LoadCommand": "IAsyncRelayCommand`1"},
        ),
        (
            "[RelayCommand(IncludeCancelCommand = true)] Task Run(CancellationToken token)",
            {"RunCommand": "IAsyncRelayCommand", "RunCancelCommand": "ICommand"},
        ),
    ],
)
def test_a_method_gives_a_command(method, commands):
    interfaces = "".join(f"interface I{kind}RelayCommand{of} {{ }}" for kind in ("", "Async") for of in ("", "<T>"))
    files = {
        "A.cs": f"partial class Vm {{ {method} {{ }} }}",
        "B.cs": f"namespace CommunityToolkit.Mvvm.Input {{ {interfaces} }}",
    }
    found = members(opened(files), "Vm")
    assert {name: each.type.metadata_name for name, each in found.items() if each.kind == "property"} == commands


def test_a_class_attribute_gives_the_notifications():
    source = "[ObservableObject] partial class Vm { int n; void Go() { SetProperty(ref n, 1); OnPropertyChanged(); } }"
    found = meanings(opened({"A.cs": MVVM + source}), "A.cs")
    assert ("SetProperty", "M:Vm.SetProperty``1(``0@,``0,System.String)") in found
    assert ("OnPropertyChanged", "M:Vm.OnPropertyChanged(System.String)") in found


def test_an_attribute_of_the_same_name_from_elsewhere_gives_nothing():
    assert generated_trees(opened({"A.cs": "partial class Vm { [ObservableProperty] int _count; }"})) == {}


def test_a_json_context_has_a_property_for_each_type_that_it_reaches():
    source = """using System.Text.Json.Serialization;
        record Order(int? Id, Line[] Lines) { static Guid Hidden { get; } }
        [JsonDerivedType(typeof(Gift))] class Line { public string Text; } class Gift : Line { }
        class Node<T> { public Node<List<T>> Next { get; } }
        [JsonSerializable(typeof(List<Order>))] [JsonSerializable(typeof(Uri), TypeInfoPropertyName = "Link")]
        partial class Json : JsonSerializerContext { }
        [JsonSerializable(typeof(Node<int>))] partial class Endless : JsonSerializerContext { }
        class Use { object Go() => Json.Default.ListOrder.Options; }"""
    solution = opened({"A.cs": source})
    found = members(solution, "Json")
    assert {name for name, each in found.items() if each.type and each.type.metadata_name == "JsonTypeInfo`1"} == {
        *("ListOrder", "Link", "Order", "NullableInt32", "Int32", "LineArray", "Line", "Gift", "String")
    }
    assert all(record["kind"] for record in name_records(solution, "A.cs"))
    assert followers(solution, "Order", "Sale") == {"Order": "Sale", "ListOrder": "ListSale"}
    assert "generated from A.cs" in why_name_is_generated(found["Default"])


def test_partial_members_get_their_other_half():
    source = """using System.Text.RegularExpressions;
        static partial class C { [GeneratedRegex("a")] private static partial Regex Word();
        [GeneratedRegex("b")] private static partial Regex Line { get; }
        [LibraryImport("c")] private static partial int abs(ref int n);
        [LoggerMessage(Message = "{{n}} {Count:x}")]
        static partial void Log<T>(this T logger, int count = 0) where T : class; }"""
    solution = opened({"A.cs": source})
    found = members(solution, "C")
    assert {name: (len(each.declarations), len(each.locations)) for name, each in found.items()} == dict.fromkeys(
        ("Word", "Line", "abs", "Log"), (2, 1)
    )
    tree = generated_trees(solution)["A.cs"]
    (use,) = tree.span_map.around_source(source.index("Count"), source.index("Count") + 5)
    assert compilation_of(solution).get_semantic_model(tree).get_symbol_at(use.start) == found["Log"].parameters[1]


RESX = """<root><data name="Hello there"><value>Hi {1}</value></data><data name="$this.Text"><value /></data>
<data name="class" type="System.Int32, mscorlib"><value>1</value></data>
<data name="Logo" type="System.Resources.ResXFileRef, System.Windows.Forms">
<value>a.bin;System.Byte[], mscorlib</value></data></root>"""


@pytest.mark.parametrize(
    ("metadata", "name", "more"),
    [
        ('Generator="PublicResXFileCodeGenerator"', "P.Sub.Strings", {}),
        ('Generator="ResXFileCodeGenerator" CustomToolNamespace="Own"', "Own.Strings", {}),
        ('Generator="MSBuild:Compile" StronglyTypedLanguage="CSharp"', "P_Sub_Strings", {}),
        ('StronglyTypedLanguage="CSharp" StronglyTypedNamespace="N" StronglyTypedClassName="SR"', "N.SR", {}),
        ('GenerateSource="true" EmitFormatMethods="true"', "P.Sub.Strings", {"FormatHello_there": "System.String"}),
    ],
)
def test_a_resource_file_gives_a_class(metadata, name, more):
    solution = opened(
        {"Sub/Strings.resx": RESX, "A.cs": ""}, f'<EmbeddedResource Update="Sub/Strings.resx" {metadata} />'
    )
    found = members(solution, name)
    assert {key: str(each.type) for key, each in found.items() if each.kind != "constructor"} == {
        "ResourceManager": "System.Resources.ResourceManager",
        "Culture": "System.Globalization.CultureInfo",
        **{"Hello_there": "System.String", "_class": "System.Int32", "Logo": "System.Byte[]", **more},
    }
    assert found["Logo"].locations[0][::2] == ("Sub/Strings.resx", 3)


@pytest.mark.parametrize("items", ["", '<EmbeddedResource Update="S.resx" Generator="ResXFileCodeGenerator" />'])
def test_a_resource_file_with_no_generator_or_with_its_designer_file_gives_none(items):
    assert generated_trees(opened({"S.resx": RESX, "S.Designer.cs": "class S { }"}, items)) == {}


@pytest.mark.parametrize(
    ("framework", "sdk", "more", "access"),
    [
        ("net10.0", "Microsoft.NET.Sdk.Web", "", "public"),
        ("net10.0", "Microsoft.NET.Sdk.Web", "internal partial class Program { }", "internal"),
        ("net9.0", "Microsoft.NET.Sdk.Web", "", "internal"),
        ("net10.0", "Microsoft.NET.Sdk", "", "internal"),
    ],
)
def test_the_program_class_is_public_in_a_new_web_project(framework, sdk, more, access):
    solution = opened({"Main.cs": "Console.WriteLine();", "More.cs": more}, sdk=sdk, TargetFramework=framework)
    assert [each.accessibility for each in compilation_of(solution).find_symbols("Program")] == [access]


def test_assembly_attribute_items_are_compiled():
    item = (
        '<AssemblyAttribute Include="A.Tag" _Parameter1="a &quot;b" _Parameter2="1 + 2" _Parameter2_IsLiteral="true" />'
    )
    (tree,) = generated_trees(opened({"A.cs": ""}, item)).values()
    assert tree.text == '[assembly: A.Tag("a \\"b", 1 + 2)]\n'
