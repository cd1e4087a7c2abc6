"""Every member that syntax calls without naming it is a use. The table is in implied_uses.txt."""

import re
from pathlib import Path

import pytest

import reblend
from reblend.analysis.references.implied import implied_uses, is_found_by_name, prefilter_for

USINGS = "System System.Collections System.Collections.Generic System.Runtime.CompilerServices System.Threading.Tasks"
_, *PARTS = re.split(r"^== (.*)\n", Path(__file__).with_name("implied_uses.txt").read_text(), flags=re.MULTILINE)
CASES = {
    name: re.sub(r"\n> (.*)", r"\nclass U { async Task F(T t) { \1 } }", text.strip())
    for name, text in zip(PARTS[::2], PARTS[1::2], strict=True)
}


def model_of(text):
    tree = reblend.parse(text, lang_version=14)
    return reblend.Compilation([tree], global_usings=USINGS.split()).get_semantic_model(tree)


def uses_of(model, symbol):
    own = symbol._symbol
    return list(implied_uses(model, prefilter_for(own, own.name), own.name))


@pytest.mark.parametrize("name", CASES)
def test_the_last_line_uses_the_marked_members(name):
    model = model_of(re.sub("[§¬]", "", CASES[name]))
    last_line = model.syntax_tree.text.rindex("\n")
    for number, mark in enumerate(re.finditer("[§¬]", CASES[name])):
        symbol = model.get_symbol_at(mark.start() - number)
        found = [
            use.is_decided
            for use in uses_of(model, symbol)
            if use.span.start > last_line and symbol in [model._wrap(each).original_definition for each in use.members]
        ]
        assert set(found) == ({True} if mark[0] == "§" else set()), symbol


@pytest.mark.parametrize(("argument", "expected"), [("Names.Builder", True), ("nameof(Make)", False)])
def test_a_builder_that_nameof_names_can_change_its_name(argument, expected):
    model = model_of(
        f"[CollectionBuilder(typeof(T), {argument})] class T {{ public static T Make(ReadOnlySpan<int> s) => null; }}"
    )
    assert is_found_by_name(model.compilation.find_symbols("T.Make")[0]._symbol) == expected


def test_the_string_that_names_a_builder_follows_it():
    text = CASES["collection builder"].replace("§", "").replace("¬", "")
    result = reblend.rename(model_of(text).compilation.find_symbols("B.Make")[0], "Build")
    assert result.trees[0][1].text == text.replace("Make", "Build", 2)
    assert set(result.unsure) <= set(result.renamed)


def test_a_value_of_an_unknown_type_may_have_the_member():
    model = model_of("class T { void Deconstruct(out int a, out int b) { var (x, y) = Gone(); } }")
    (use,) = uses_of(model, model.compilation.find_symbols("T.Deconstruct")[0])
    assert (use.members, use.is_decided) == ([], False)


def test_overloads_that_an_unknown_argument_leaves_open_are_candidates():
    model = model_of("class T : List<int> { public void Add(string s) { } public void Add(Uri u) { } T t = [Gone]; }")
    (use,) = uses_of(model, model.compilation.find_symbols("T.Add")[0])
    assert (len(use.members), use.is_decided) == (3, False)


@pytest.mark.parametrize("name", CASES)
def test_a_member_that_is_called_unnamed_cannot_be_renamed(name):
    model = model_of(re.sub("[§¬]", "", CASES[name]))
    for number, mark in enumerate(re.finditer("[§¬]", CASES[name])):
        symbol = model.get_symbol_at(mark.start() - number)
        if mark[0] == "§":
            assert "implied" in [use.how for use in reblend.find_references(symbol).uses], symbol
        follows_in_attribute = f', "{symbol.name}")]' in CASES[name]
        if mark[0] == "§" and symbol.kind != "constructor" and not follows_in_attribute:
            with pytest.raises(reblend.RenameError):
                reblend.rename(symbol, "Other")


@pytest.mark.parametrize("name", ["Runtime.CompilerServices.IsExternalInit", "Index.GetOffset", "Threading.Lock.Scope"])
def test_a_library_type_that_the_source_supplies_keeps_its_names(name):
    model = model_of(
        "namespace System { struct Index { public int GetOffset(int length) => 0; }"
        "namespace Runtime.CompilerServices { class IsExternalInit { } }"
        "namespace Threading { class Lock { public ref struct Scope { } } } }"
    )
    with pytest.raises(reblend.RenameError, match="the compiler finds"):
        reblend.rename(model.compilation.find_symbols(f"System.{name}")[0], "Other")
