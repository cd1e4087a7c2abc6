from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest

import reblend
from reblend import Compilation, parse
from reblend.fuzzing import names as fuzzing

CASES = Path(__file__).parent / "cases"
LIBRARY = """namespace Shop;
public interface IPriced { int Price(int count); }
/// <summary>A thing.</summary>
[System.Serializable] public class Item : IPriced
{
    public const int Most = 3;
    public virtual int Price(int count) { var unit = 2; return unit * count; }
    internal string Secret => "";
}
public class Gift : Item { public override int Price(int count) => 0; }
"""
USER = """using Shop;
class User
{
    void Fit(byte b) { } void Fit(long l) { }
    int Total(Item item) { Fit(Item.Most); _ = item.Secret; return item.Price(1); }
}
"""


def symbol_at(compilation, tree, text):
    return compilation.get_semantic_model(tree).get_symbol_at(tree.text.rindex(text))


def bound_at(compilation, tree, text):
    symbol_at(compilation, tree, text)
    return compilation.get_semantic_model(tree)._bound_at(tree.text.rindex(text))[0]


def edited(compilation, tree, old, new):
    changed = tree.with_text(tree.text.replace(old, new))
    return compilation.replace_syntax_tree(tree, changed), changed


@pytest.fixture
def library():
    return parse(LIBRARY, path="library.cs")


@pytest.fixture
def user():
    return parse(USER, path="user.cs")


def test_symbols_lead_to_each_other(library):
    compilation = Compilation([library], assembly_name="Shop")
    (price,) = compilation.find_symbols("Shop.Item.Price")
    item, (override,) = price.container, compilation.find_symbols("M:Shop.Gift.Price(System.Int32)")
    assert (price.kind, price.qualified_name, price.modifiers) == ("method", "Shop.Item.Price", {"virtual"})
    assert (override.overridden, override.container.base_type, item.container.kind) == (price, item, "namespace")
    assert price.implemented == item.interfaces[0].members
    assert override.container.find_implementation(price.implemented[0]) == price
    assert [(each.name, str(each.type), each.container) for each in price.parameters] == [
        ("count", "System.Int32", price)
    ]
    assert (item.doc_summary, [each.name for each in item.attributes]) == ("A thing.", ["SerializableAttribute"])
    assert [(each.path, each.line, each.column) for each in price.locations] == [("library.cs", 7, 24)]
    assert compilation.get_semantic_model(library).get_declared_symbol(price.declarations[0]) == price
    assert [(each.kind, each.is_implicit) for each in item.get_members("Item")] == [("constructor", True)]


def test_constructed_symbols_have_original_definitions():
    tree = parse("new System.Collections.Generic.List<int[]>().ConvertAll(a => a.Length);")
    compilation = Compilation([tree])
    method = symbol_at(compilation, tree, "ConvertAll")
    assert [str(each) for each in (*method.type_arguments, *method.type_parameters)] == ["System.Int32", "TOutput"]
    assert method.container.type_arguments[0].element_type.name == "Int32"
    assert [method.original_definition] == compilation.find_symbols(method.documentation_id) != [method]
    assert method.container.original_definition == compilation.get_type_by_metadata_name(
        "System.Collections.Generic.List`1"
    )


def test_types_before_and_after_conversion_aliases_and_implied_members():
    tree = parse(
        "using L = System.Collections.Generic.List<long>;"
        "using var e = new L { 1 }.GetEnumerator(); foreach (var x in new L()) { }"
    )
    model = Compilation([tree]).get_semantic_model(tree)

    def first(kind):
        return next(tree.root.descendant_nodes(kind))

    assert [each.name for each in model.get_type_info(first("NumericLiteralExpression"))] == ["Int32", "Int64"]
    alias = model.get_alias_info(first("ObjectCreationExpression").type)
    assert (alias, alias.type.name) == (model.get_declared_symbol(first("UsingDirective")), "List")
    kinds = ("NumericLiteralExpression", "LocalDeclarationStatement", "ForEachStatement")
    implied = [[each.name for each in model.get_implied_symbols(first(kind))] for kind in kinds]
    assert implied == [["Add"], ["Dispose"], ["GetEnumerator", "MoveNext", "Current", "Dispose"]]
    assert model.get_enclosing_symbol(len(tree.text) - 1).name == "<Main>$"


@pytest.mark.parametrize(
    ("cref", "expected"),
    [
        ("C{U}", "T:C`1"),
        ("M(int)", "M:C`1.M(System.Int32)"),
        ("C{U}.M{V}(U, ref V[])", "M:C`1.M``1(`0,``0[]@)"),
        ("C{U}.C(int)", "M:C`1.#ctor(System.Int32)"),
        ("this[int]", "P:C`1.Item(System.Int32)"),
        ("operator +", "M:C`1.op_Addition(C{`0},System.Int32)"),
        ("implicit operator int", "M:C`1.op_Implicit(C{`0})~System.Int32"),
        ("string.Length", "P:System.String.Length"),
        ("System.Collections.Generic.List{T}.Add(T)", "M:System.Collections.Generic.List`1.Add(`0)"),
        ("System.Linq", "N:System.Linq"),
        ("M", None),
        ("M(long)", None),
    ],
)
def test_crefs(cref, expected):
    tree = parse(
        f'/// <see cref="{cref}"/>\n'
        "class C<T> { C(int i) { } void M(int i) { } void M() { } void M<X>(T t, ref X[] x) { }"
        "int this[int i] => 0; public static int operator +(C<T> c, int i) => 0;"
        "public static implicit operator int(C<T> c) => 0; }"
    )
    node = next(tree.root.members[0].doc_comment.descendant_nodes("XmlCrefAttribute")).cref
    symbol = Compilation([tree]).get_semantic_model(tree).get_symbol_info(node).symbol
    assert (symbol and symbol.documentation_id) == expected


def test_names_of_parameters_in_comments():
    tree = parse(
        'class C<T> {\n/// <param name="a"/><typeparam name="U"/><typeparamref name="T"/>\nvoid M<U>(int a) { } }'
    )
    found = [symbol_at(Compilation([tree]), tree, f'{name}"/>') for name in "aUT"]
    assert [(each.kind, each.container.name) for each in found] == [
        ("parameter", "M"),
        ("type parameter", "M"),
        ("type parameter", "C"),
    ]


def test_an_edit_in_a_body_keeps_every_symbol_and_every_other_body(library, user):
    before = Compilation([library, user])
    bodies = bound_at(before, user, "Price"), bound_at(before, library, "0;")
    after, changed = edited(before, library, "var unit = 2;", "\n// Dearer.\nvar unit = 2L;")
    assert after._source is before._source
    assert (bound_at(after, user, "Price"), bound_at(after, changed, "0;")) == bodies
    assert [str(symbol_at(*each, "unit").type) for each in ((before, library), (after, changed))] == [
        "System.Int32",
        "System.Int64",
    ]
    assert [each.find_symbols("Shop.Gift")[0].locations[0].line for each in (before, after)] == [10, 12]
    assert (before.syntax_trees, after.syntax_trees) == ((library, user), (changed, user))


def test_an_edit_to_a_declaration_keeps_other_declaration_trees_and_all_metadata(library, user):
    before = Compilation([library, user])
    assert str(symbol_at(before, user, "Fit")) == "User.Fit(System.Byte b)"
    after, _ = edited(before, library, "Most = 3", "Most = 300")
    assert str(symbol_at(after, user, "Fit")) == "User.Fit(System.Int64 l)"
    assert after._declaration_tree_of(user) is before._declaration_tree_of(user)
    assert after._source.library is before._source.library
    assert symbol_at(after, user, "Price") == symbol_at(before, user, "Price")


def test_more_top_level_statements_are_an_edit_in_a_body():
    tree = parse("C.M();\nclass C { public static void M() { } }")
    before = Compilation([tree])
    after, changed = edited(before, tree, "C.M();", "var i = 0;\nC.M();")
    assert after._source is before._source
    assert symbol_at(after, changed, "M();").locations[0].line == 3


def test_edits_to_many_files_in_turn():
    trees = [parse(f"class C{n} {{ int M() => 0; }}") for n in range(100)]
    first = compilation = Compilation(trees)
    for number, tree in enumerate(trees):
        compilation, trees[number] = edited(compilation, tree, "=> 0", "=> M()")
    assert (compilation.syntax_trees, compilation._source) == (tuple(trees), first._source)
    assert str(symbol_at(compilation, trees[70], "M")) == "C70.M()"


def test_projects_share_what_they_reference(library, user):
    shop = Compilation([library], assembly_name="Shop", internals_visible_to=["Tests"])
    app, tests = (Compilation([user], [shop], assembly_name=name) for name in ("App", "Tests"))
    assert symbol_at(app, user, "Price")._symbol is shop.find_symbols("Shop.Item.Price")[0]._symbol
    assert [bool(symbol_at(each, user, "Secret")) for each in (app, tests)] == [False, True]
    assert app.with_references([shop]) is app
    moved = app.with_references([edited(shop, library, "{ var unit", "{\nvar unit")[0]])
    assert moved._source is app._source
    assert symbol_at(moved, user, "Secret") is None
    assert moved.find_symbols("Shop.Gift")[0].locations[0].line == 11
    assert symbol_at(app.with_references([edited(shop, library, "Price", "Cost")[0]]), user, "Price") is None


def test_a_project_with_other_assemblies_sees_the_same_symbols(library, user):
    shop = Compilation([library], assembly_name="Shop")
    app = Compilation([user], [Compilation([], [shop]), CASES.parent.parent / "metadata" / "assemblies"])
    price = symbol_at(app, user, "Price")
    assert [price] == shop.find_symbols("Shop.Item.Price")
    assert price.container.attributes == shop.find_symbols("System.SerializableAttribute")


def test_global_usings_file_local_types_and_adding_and_removing():
    one, two = (
        parse(f"file class L {{ }} class {name} {{ L l; List<int> a; Two b; }}", path=name) for name in ("One", "Two")
    )
    compilation = Compilation([one], global_usings=["System.Collections.Generic"])
    both = compilation.add_syntax_trees(two)
    assert (
        symbol_at(compilation, one, "List") and symbol_at(both, one, "Two") and not symbol_at(compilation, one, "Two")
    )
    assert [symbol_at(both, tree, "L l").locations[0].path for tree in (one, two)] == ["One", "Two"]
    assert symbol_at(both, one, "L l") != symbol_at(both, two, "L l")
    assert both.remove_syntax_trees(one).syntax_trees == (two,)


def test_a_class_that_two_files_declare_alike_means_its_own_members_in_each():
    trees = [parse("class Program { int n; int F() => F() + n; }", path=path) for path in "ab"]
    compilation = Compilation(trees)
    assert [symbol_at(compilation, tree, name).locations[0].path for tree in trees for name in "Fn"] == list("aabb")


def test_a_scripts_variables_are_fields_with_inferred_types():
    tree = parse('var text = ""; int Size() => text.Length; Size();', script=True)
    compilation = Compilation([tree])
    assert [symbol_at(compilation, tree, name).kind for name in ("text", "Length", "Size")] == [
        "field",
        "property",
        "method",
    ]
    assert symbol_at(*edited(compilation, tree, '""', "1"), "Length") is None


def test_the_language_version_decides():
    tree = parse(
        "class C { void F(System.ReadOnlySpan<int> s) { } void F(System.Collections.IList l) => F(new int[0]); }"
    )
    assert [bool(symbol_at(Compilation([tree], lang_version=n), tree, "F")) for n in (13, 14, None)] == [
        False,
        True,
        True,
    ]


def test_mistakes_are_named(library, user):
    compilation = Compilation([library])
    with pytest.raises(ValueError, match="not in this compilation"):
        compilation.get_semantic_model(user)
    with pytest.raises(ValueError, match="not in the model's tree"):
        compilation.get_semantic_model(library).get_symbol_info(user.root)
    with pytest.raises(ValueError, match="no namespace, type or alias"):
        Compilation([], global_usings=["System", "1 +"])
    with pytest.raises(TypeError, match="not one path"):
        Compilation([], "a.dll")
    with pytest.raises(TypeError, match="syntax trees"):
        Compilation([LIBRARY])


def test_threads_get_the_same_answers():
    trees = [reblend.parse_file(CASES / name) for name in ("queries.cs", "lambdas.cs")]
    shared = Compilation(trees)

    def ask(compilation, tree):
        model = compilation.get_semantic_model(tree)
        return [str(model.get_symbol_info(name)) for name in tree.root.descendant_nodes("IdentifierName")]

    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(ask, [shared] * 4, trees * 2)) == [ask(Compilation(trees), tree) for tree in trees] * 2


def test_fuzzed_edits_give_what_a_fresh_compilation_gives(library, user):
    assert fuzzing.fuzz_names([library, user, reblend.parse_file(CASES / "supplied.cs")], 1, 150) is None


def test_the_fuzzer_finds_a_stale_symbol(library, user, monkeypatch):
    monkeypatch.setattr("reblend.semantics.compilation.declare_the_same", lambda old, new: True)
    start = LIBRARY.index("3;")
    assert fuzzing.first_failure([library, user], [(0, [reblend.TextChange(start, start, "30")])]) == 0
