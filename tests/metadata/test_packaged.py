"""The indexes that ship with the package, and the arguments of attributes."""

import pytest

import reblend
from assembly_writer import STATIC, AssemblyWriter, assembly
from reblend.metadata.attributes import decode_attribute
from reblend.metadata.packaged import BASE_LIBRARY, index_path, packaged_index
from support import write

WEB = "Microsoft.AspNetCore.App"


def owners(name, *references):
    return [each.assembly_name for each in reblend.Compilation([], references).find_symbols(name)]


@pytest.mark.parametrize(
    ("framework", "name", "versions"),
    [
        (BASE_LIBRARY, "System.Threading.Lock", ["9.0", "10.0"]),
        (BASE_LIBRARY, "System.Linq.Enumerable.Shuffle", ["10.0"]),
        (WEB, "Microsoft.AspNetCore.Components.RendererInfo", ["9.0", "10.0"]),
        (WEB, "Microsoft.AspNetCore.Http.HttpContext", ["8.0", "9.0", "10.0"]),
    ],
)
def test_each_version_has_its_own_api(framework, name, versions):
    assert [each for each in ("8.0", "9.0", "10.0") if owners(name, index_path(framework, each))] == versions


def test_loose_files_get_the_newest():
    assert owners("System.String") == [".NET 10.0"]


def test_classes_of_one_name_in_two_assemblies_keep_all_their_methods():
    owner = "Microsoft.Extensions.DependencyInjection.SignalRDependencyInjectionExtensions"
    assert all(owners(f"{owner}.{name}", index_path(WEB, "8.0")) for name in ("AddSignalR", "AddSignalRCore"))


def test_an_assembly_replaces_the_types_that_it_has_too(folder):
    memory = write("Backport.dll", assembly("Backport", "4.0", "System.MemoryExtensions"))
    assert (owners("System.MemoryExtensions", memory), owners("System.Uri", memory)) == (["Backport"], [".NET 10.0"])


def test_a_namesake_of_a_class_of_asp_net_core_replaces_it_only_from_one_of_its_assemblies(folder):
    name = "Microsoft.Extensions.Logging.LoggerExtensions"
    for owner, count in (("Other", 2), ("Microsoft.Extensions.Logging.Abstractions", 1)):
        path = write(f"{owner}.dll", AssemblyWriter(owner).classes(name, flags=STATIC).image())
        assert len(owners(name, path, index_path(WEB, "8.0"))) == count


def test_the_first_base_library_counts(folder):
    core, index = write("mscorlib.dll", assembly("mscorlib", "4.0", "System.Object")), index_path(BASE_LIBRARY, "8.0")
    assert (owners("System.Object", core, index), owners("System.Object", index, core)) == (["mscorlib"], [".NET 8.0"])


def test_the_attributes_that_razor_reads_keep_their_arguments():
    index = packaged_index(WEB, "8.0")
    anchor = index.types_in("Microsoft.AspNetCore.Mvc.TagHelpers")["AnchorTagHelper"]
    assert index.attributes(anchor, "RouteValues")[0][1:] == (
        ["asp-all-route-data"],
        {"DictionaryAttributePrefix": "asp-route-"},
    )


def test_arguments_of_attributes_are_decoded_or_all_left_out():
    parameters = ["System.String", "System.Type,mscorlib", ["[", "System.Int16", 1], "System.Object"]
    blob = b"\1\0" + b"\xff" + b"\x06A.B, C" + b"\2\0\0\0\1\0\2\0" + b"\2\1" + b"\1\0\x54\x55\1E\4Kind\7\0\0\0"
    assert decode_attribute("X", parameters, blob) == ("X", [None, "A.B", [1, 2], True], {"Kind": 7})
    assert decode_attribute("X", parameters, blob[:-2]) == ("X", [], {})
