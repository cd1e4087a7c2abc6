"""The assemblies are built by tools/build_test_assemblies.py."""

import os
import random
import shutil
import struct
import tracemalloc
from pathlib import Path

import pytest

import reblend
from reblend.metadata.packaged import PATH
from support import write

FOLDER = Path(__file__).parent / "assemblies"
SAMPLE = (FOLDER / "Sample.dll").read_bytes()


def meanings(code, references=(FOLDER,), **options):
    """What the last name of each statement means."""
    tree = reblend.parse(
        f"using Shop; using System.Collections.Generic; class U : Cart<string> {{ void M() {{ {code} }} }}"
    )
    model = reblend.Compilation([tree], references, **options).get_semantic_model(tree)
    statements = tree.root.descendant_nodes("ExpressionStatement")
    found = [model.get_symbol_info(each.expression).symbol for each in statements]
    return [symbol and symbol.signature.replace("System.", "") for symbol in found]


@pytest.fixture(scope="module")
def cart():
    return reblend.Compilation([], [FOLDER]).get_type_by_metadata_name("Shop.Cart`1")


def test_a_type_leads_to_its_bases_constraints_and_attributes(cart):
    assert (cart.kind, cart.assembly_name, cart.accessibility, cart.locations) == ("class", "Sample", "public", [])
    assert [str(each) for each in cart.supertypes] == ["Shop.Base", "System.Object", "Shop.IShelf<T>"]
    assert [str(each) for each in cart.type_parameters[0].interfaces] == ["System.IComparable<T>"]
    assert "System.ObsoleteAttribute" in map(str, cart.attributes)
    assert not cart.get_members("hidden")


@pytest.mark.parametrize(
    ("name", "documentation_id", "type_"),
    [
        ("Late", "F:Shop.Cart`1.Late", "dynamic"),
        ("Grid", "F:Shop.Cart`1.Grid", "System.Int32[][,]"),
        ("Callback", "F:Shop.Cart`1.Callback", "delegate*<System.Int32, System.String>"),
        ("Added", "E:Shop.Cart`1.Added", "System.EventHandler<T>"),
        ("Total", "P:Shop.Cart`1.Total", "Shop.Money"),
        ("this[]", "P:Shop.Cart`1.Entry(System.Int32,System.String)", "T"),
        ("Pass", "M:Shop.Cart`1.Pass(System.Int32@,System.Int32@,System.Int32@,System.Int32@)", "System.Void"),
        ("Convert", "M:Shop.Cart`1.Convert``1(Shop.Rule{`0,``0},System.Int32*)", "U"),
        ("op_Implicit", "M:Shop.Cart`1.op_Implicit(Shop.Cart{`0})~System.Int32", "System.Int32"),
    ],
)
def test_signatures(cart, name, documentation_id, type_):
    (member,) = cart.get_members(name)
    assert (member.documentation_id, str(member.type)) == (documentation_id, type_)


def test_modifiers_and_overrides(cart):
    passing = [sorted(each.modifiers) for each in cart.get_members("Pass")[0].parameters]
    assert passing == [["ref"], ["out"], ["in"], ["in", "readonly"]]
    assert cart.get_members("Clear")[0].modifiers == {"override", "sealed"}
    assert str(cart.get_members("Copy")[0].overridden) == "Shop.Base.Copy()"
    assert [str(each) for each in cart.get_members("First")[0].implemented] == ["Shop.IShelf<T>.First"]


def test_the_attributes_that_affect_binding():
    assert meanings(
        'Lines[0].Label.Name; Lines[0].Label.Tag; Wide.H; Add("", "", ""); this[1]; 1.Twice(); Fit(Limit); Fit(-Limit);'
        "new Line<int>().Pair.Value; Log(1);"
    ) == [
        "String ValueTuple<String, dynamic>.Name",
        "dynamic ValueTuple<String, dynamic>.Tag",
        "Int64 ValueTuple<Int32, Int32, Int32, Int32, Int32, Int32, Int32, ValueTuple<Int64>>.H",
        "Void Shop.Cart<String>.Add(String item, params String[] more)",
        "String Shop.Cart<String>.this[Int32 row, String column]",
        "Int32 Shop.Extensions.Twice(Int32 i)",
        "Void Shop.Cart<String>.Fit(Byte size)",
        "Void Shop.Cart<String>.Fit(Object anything)",
        "Int32 Collections.Generic.KeyValuePair<String, Int32>.Value",
        "Void Shop.Base.Log(Int32 i)",
    ]


def test_extension_blocks():
    assert meanings('"".Only; List<int>.Of(1);') == [
        "Char Shop.Extensions.extension<Char>.Only",
        "Collections.Generic.IEnumerable<Int32> Shop.Extensions.extension<Int32>.Of(Int32 item)",
    ]


def test_internals_are_visible_to_a_friend_alone():
    code = "Inside; Secret.Code; Inherited;"
    assert [bool(each) for each in meanings(code)] == [False, False, True]
    assert all(meanings(code, assembly_name="friend"))


def test_a_forwarder_is_followed_and_a_missing_assembly_affects_only_its_types():
    code = "Total.Amount; Rate.Factor; Total;"
    assert meanings(code) == [
        "Decimal Shop.Money.Amount",
        "Double Shop.Money.Rate.Factor",
        "Shop.Money Shop.Cart<String>.Total",
    ]
    assert meanings(code, [FOLDER / "Sample.dll"]) == [None, None, "Money Shop.Cart<String>.Total"]


def test_what_cannot_be_used_is_said_once(folder):
    native = bytearray(SAMPLE)
    struct.pack_into("<II", native, struct.unpack_from("<I", native, 60)[0] + 24 + 96 + 14 * 8, 0, 0)
    write("lib/Native.dll", bytes(native))
    write("lib/Cut.dll", SAMPLE[:1000])
    write("lib/Text.dll", "text")
    shutil.copy(FOLDER / "Sample.dll", "lib")
    os.mkdir("empty")
    compilation = reblend.Compilation([], ["lib", "lib", "empty", "gone.dll", "lib/Native.dll"])
    assert [each.replace(os.sep, "/") for each in compilation.warnings] == [
        "lib/Cut.dll: not a sound assembly: it is cut short",
        "lib/Text.dll: not a sound assembly: it is not a PE file",
        "empty: no DLL in this folder",
        "gone.dll: No such file or directory",
        "lib/Native.dll: a native library, which declares nothing for C#",
    ]
    assert compilation.find_symbols("Shop.Cart")


def read_everything(compilation):
    for namespace in compilation.find_symbols("Shop"):
        for symbol in namespace.descendants():
            repr((symbol.signature, symbol.documentation_id, symbol.supertypes, symbol.attributes, symbol.overridden))


def test_damaged_assemblies_raise_nothing_and_take_little_memory(folder):
    chance, start, warned = random.Random(1), SAMPLE.index(b"BSJB"), 0
    read_everything(reblend.Compilation([], [FOLDER]))
    for number in range(60):
        image = bytearray(SAMPLE)
        for _ in range(chance.choice((1, 4, 30))):
            image[chance.randrange(start if number % 5 else 0, len(image) - 1024)] = chance.choice(
                (0, 1, 255, chance.randrange(256))
            )
        if number % 10 == 0:
            tracemalloc.start()
        compilation = reblend.Compilation([], [write(f"{number}.dll", bytes(image))])
        read_everything(compilation)
        assert tracemalloc.get_traced_memory()[1] < 20_000_000
        tracemalloc.stop()
        assert len(compilation.warnings) <= 1
        warned += len(compilation.warnings)
    assert 10 < warned < 60


def test_the_packaged_index_is_small_and_credits_its_source():
    with open(PATH, "rb") as file:
        assert b".NET Foundation" in file.readline()
    assert os.path.getsize(PATH) <= 6_000_000
    assert "Permission is hereby granted" in Path(PATH).with_suffix(".txt").read_text()
