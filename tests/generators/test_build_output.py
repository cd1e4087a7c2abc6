"""Generators that reblend does not have: what a build left of them, and what is said if it left nothing."""

import pytest

from generated_support import assert_well_formed, compilation_of, generated_trees, meanings, name_records, opened
from reblend.generators.derived_names import why_name_is_generated
from support import ROOT, project, write

pytestmark = pytest.mark.usefixtures("folder")

BUILT = "obj/Debug/net8.0"
USE = {"A.cs": "partial class C { int F() => Count; }"}
MEMBER = "partial class C { public int Count => F(); }"
OWN_GENERATOR = '<ProjectReference Include="../G/G.csproj" OutputItemType="Analyzer" ReferenceOutputAssembly="false" />'


def unseen(warnings):
    return [each for each in warnings if "generated code" in each]


@pytest.mark.parametrize(
    "path",
    [f"{BUILT}/generated/Gen/Gen.Main/C.g.cs", f"{BUILT}/Protos/C.cs", "obj/Release/net8.0/generated/Gen/M/C.g.cs"],
)
def test_what_a_build_left_is_bound_and_located_but_not_listed(path):
    solution = opened({**USE, path: MEMBER})
    (use,) = name_records(solution, "A.cs")
    assert (use["id"], use["declarations"]) == ("P:C.Count", [{"path": path, "start": MEMBER.index("Count")}])
    assert name_records(solution, path) == []
    assert [document.path for document in solution.documents] == ["A.cs"]
    assert path in why_name_is_generated(compilation_of(solution).find_symbols("C.Count")[0])


def test_nothing_is_declared_twice():
    ours = ("generated/CommunityToolkit.Mvvm.SourceGenerators/X/C.g.cs", "P.AssemblyInfo.cs", "V.g.i.cs")
    files = dict.fromkeys([f"{BUILT}/{path}" for path in ours], MEMBER)
    files[f"{BUILT}/V.g.cs"] = '#pragma checksum "../V.xaml" "{0}" "0"\n' + MEMBER
    files |= {f"{BUILT}/{runtime}generated/Gen/M/C.g.cs": MEMBER for runtime in ("", "linux-x64/")}
    files["obj/Debug/net9.0/generated/Gen/M/C.g.cs"] = MEMBER
    assert list(generated_trees(opened(USE | files))) == [f"{BUILT}/generated/Gen/M/C.g.cs"]


@pytest.mark.parametrize(
    ("source", "built", "names"),
    [
        ("class G : IIncrementalGenerator { }", {}, ("G",)),
        ("class G : IIncrementalGenerator { }", {f"{BUILT}/generated/G/G/C.g.cs": MEMBER}, ()),
        ("class G : DiagnosticAnalyzer { }", {}, ()),
    ],
)
def test_a_generator_with_no_output_is_told_of_once(source, built, names, folder, monkeypatch):
    project("G/G.csproj")
    write("G/G.cs", source)
    (folder / "P").mkdir()
    monkeypatch.chdir("P")
    warnings = []
    solution = opened(USE | built, OWN_GENERATOR, warnings)
    compilation_of(solution.with_document_text("A.cs", ""))
    compilation_of(solution)
    assert (solution.projects[0]._unseen_generators, len(unseen(warnings))) == (names, len(names))


@pytest.mark.parametrize(("replaced", "names"), [(b"DebuggableAttribute", ("Gen",)), (b"WrapNonExceptionThrows", ())])
def test_an_analyzer_is_a_generator_if_it_refers_to_the_interface(replaced, names):
    """It is not one for merely having the interface's name somewhere."""
    data = (ROOT / "tests/metadata/assemblies/Sample.dll").read_bytes()
    write("Gen.dll", data.replace(replaced, b"ISourceGenerator".ljust(len(replaced), b"\0")))
    assert opened(USE, '<Analyzer Include="Gen.dll" />').projects[0]._unseen_generators == names


PROTO = """syntax = "proto3"; // message Comment { }
option csharp_namespace = "Shop.Grpc"; package shop;
import "google/protobuf/wrappers.proto";
service Basket { rpc Get (Item) returns (Cart) {} rpc Follow (Item) returns (stream Cart); }
message Cart { repeated Item items = 1 [deprecated = true]; map<string, Item.Size> by_name2x = 2; reserved 3;
    oneof owner { string user_id = 4; google.protobuf.Int32Value guest = 5; } }
message Item { enum Size { SIZE_EXTRA_LARGE = 0; } optional Size size = 1; int64 item = 2;
    repeated string types = 3; }
"""


def test_a_proto_file_that_was_not_built_gives_an_outline():
    source = """using Shop.Model; namespace Shop.Model { class Item { } } namespace Shop.Grpc {
        class Service : Basket.BasketBase { object Go(Cart c, Item i) => (c.Items, c.ByName2X, c.OwnerCase,
        c.Guest.Value, i.HasSize, i.Item_, i.Types_, Item.Types.Size.ExtraLarge, new Basket.BasketClient(null)); } }"""
    warnings = []
    solution = opened(
        {"A.cs": source, "b.proto": PROTO}, '<Protobuf Include="b.proto" GrpcServices="Server" />', warnings
    )
    assert_well_formed(solution)
    found = meanings(solution, "A.cs")
    assert {id_ for text, id_ in found if text == "Item"} == {"T:Shop.Grpc.Item"}
    assert {record["text"] for record in name_records(solution, "A.cs") if not record["kind"]} == {"BasketClient"}
    assert len(unseen(warnings)) == 1


def test_a_proto_file_that_was_built_gives_way_to_the_output():
    warnings = []
    files = {**USE, "my_basket.proto": PROTO, f"{BUILT}/MyBasket.cs": MEMBER}
    solution = opened(files, '<Protobuf Include="my_basket.proto" />', warnings)
    assert (list(generated_trees(solution)), unseen(warnings)) == ([f"{BUILT}/MyBasket.cs"], [])
