import pickle

import pytest

import reblend
from reblend import SymbolIndex
from reblend.semantics.index import changes as declaration_changes
from reblend_perf.workloads import class_text
from support import ROOT

FIRST = """\
namespace A.B
{
    /// <summary>A list of
    /// <typeparamref name="T"/> &amp; <c>more</c>.</summary>
    public partial class List<T> : IList<T>
    {
        struct Node { }
        protected internal const int Size = 1, Limit = 2;
        public List(int size) : this() { }
        static List() { }
        [Pure] public (int, T) Find<K>([A] ref K key, int start = 0) where K : T => default;
        public T this[int index] { get => default; private set { } }
        public static List<T> operator +(List<T> a, T b) => a;
        void IList<T>.Clear() { }
        partial void Hook();
    }
    interface IShape { event Action Moved; }
    enum Colour { Red }
    file record Point(int X);
}
"""
SECOND = """\
namespace A.B;
partial class List<T> { partial void Hook() { } }
delegate void List();
file class Point { }
static class More { extension(string s) { public bool IsBlank => true; } }
"""


@pytest.fixture
def index():
    return SymbolIndex([reblend.parse(FIRST, path="1.cs"), reblend.parse(SECOND, path="2.cs")])


def test_what_is_declared(index):
    assert [
        (s.kind, s.full_metadata_name, s.accessibility, s.signature) for s in index.global_namespace.descendants()
    ] == [
        ("namespace", "A", "public", "namespace A"),
        ("namespace", "A.B", "public", "namespace A.B"),
        ("class", "A.B.List`1", "public", "public partial class List<T> : IList<T>"),
        ("struct", "A.B.List`1+Node", "private", "struct Node"),
        ("field", "A.B.List`1.Size", "protected internal", "protected internal const int Size"),
        ("field", "A.B.List`1.Limit", "protected internal", "protected internal const int Limit"),
        ("constructor", "A.B.List`1..ctor", "public", "public List(int size)"),
        ("constructor", "A.B.List`1..cctor", "private", "static List()"),
        ("method", "A.B.List`1.Find", "public", "public (int, T) Find<K>(ref K key, int start = 0) where K : T"),
        ("indexer", "A.B.List`1.this[]", "public", "public T this[int index] { get; private set; }"),
        ("operator", "A.B.List`1.operator +", "public", "public static List<T> operator +(List<T> a, T b)"),
        ("method", "A.B.List`1.IList<T>.Clear", "private", "void IList<T>.Clear()"),
        ("method", "A.B.List`1.Hook", "private", "partial void Hook()"),
        ("interface", "A.B.IShape", "internal", "interface IShape"),
        ("event", "A.B.IShape.Moved", "public", "event Action Moved"),
        ("enum", "A.B.Colour", "internal", "enum Colour"),
        ("enum member", "A.B.Colour.Red", "public", "Red"),
        ("record", "A.B.Point", "file", "file record Point(int X)"),
        ("property", "A.B.Point.X", "public", "int X"),
        ("delegate", "A.B.List", "internal", "delegate void List()"),
        ("class", "A.B.Point", "file", "file class Point"),
        ("class", "A.B.More", "internal", "static class More"),
        ("property", "A.B.More.IsBlank", "public", "public bool IsBlank"),
    ]


def test_look_ups(index):
    merged = index.get_type_by_metadata_name("A.B.List`1")
    assert [(place.path, place.line, place.column) for place in merged.locations] == [("1.cs", 5, 26), ("2.cs", 2, 15)]
    assert merged.doc_summary == "A list of T & more."
    assert index.get_type_by_metadata_name("A.B.List`1+Node").container == merged
    assert index.get_type_by_metadata_name("A.B") is index.get_type_by_metadata_name("A.B.List`2") is None
    for symbol in index.global_namespace.descendants():
        assert symbol.name == "A" or all(index.get_declared_symbol(node) == symbol for node in symbol.declarations)
    assert index.get_declared_symbol(merged.declarations[0].base_list) is None
    assert [symbol.name for symbol in index.search("LI*t")] == ["List", "Limit", "List", "List", "List"]


def test_its_symbols_are_views_of_a_compilations(index):
    trees = [reblend.parse(FIRST, path="1.cs"), reblend.parse(SECOND, path="2.cs")]
    model_symbols = set(reblend.Compilation(trees).find_symbols("A")[0].descendants())
    listed = list(index.global_namespace.descendants())
    assert all(isinstance(symbol, reblend.Symbol) for symbol in listed)
    assert [symbol.name for symbol in listed if symbol not in model_symbols] == ["A"]
    find, x = next(index.search("Find")), next(index.search("*Point.X"))
    assert (find.documentation_id, str(find.type)) == (
        "M:A.B.List`1.Find``1(``0@,System.Int32)",
        "System.ValueTuple<System.Int32, T>",
    )
    assert (x.documentation_id, find.container.interfaces, find.container.base_type.name) == (
        "P:A.B.Point.X",
        [],
        "IList",
    )


def test_the_view_follows_updates_and_pickles(index):
    before = next(index.search("Find"))
    assert before.parameters[1].type.name == "Int32"
    tree = before.declarations[0].syntax_tree
    index.update(tree := tree.with_text(FIRST.replace("=> default;", "=> new();")))
    assert next(index.search("Find"))._symbol is before._symbol
    index.update(tree.with_text(FIRST.replace("int start", "long start")))
    after = pickle.loads(pickle.dumps(next(index.search("Find"))))
    assert [each.parameters[1].type.name for each in (before, after)] == ["Int32", "Int64"]
    assert next(SymbolIndex([reblend.parse("return;")]).search()).documentation_id == "T:Program"


@pytest.mark.parametrize(
    ("old", "new", "changes"),
    [
        ("Size = 1", "Size = 3", [("body", "A.B.List`1.Size")]),
        ("where K : T => default", "where K : T => new()", [("body", "A.B.List`1.Find")]),
        ("int start = 0", "long start = 0", [("signature", "A.B.List`1.Find")]),
        ("[Pure] ", "", [("signature", "A.B.List`1.Find")]),
        ("private set", "set", [("signature", "A.B.List`1.this[]")]),
        (" : IList<T>\n", "\n", [("signature", "A.B.List`1")]),
        ("{ Red }", "{ Red, Blue }", [("added", "A.B.Colour.Blue")]),
        ("interface IShape { event Action Moved; }", "", [("removed", "A.B.IShape"), ("removed", "A.B.IShape.Moved")]),
        ("struct Node { }", "// A note.\nstruct  Node { }", []),
    ],
)
def test_an_update_says_what_changed(index, old, new, changes):
    tree = index.get_type_by_metadata_name("A.B.Colour").declarations[0].syntax_tree.with_text(FIRST.replace(old, new))
    assert [(change.change, change.name) for change in index.update(tree)] == changes
    fresh = SymbolIndex([tree, reblend.parse(SECOND, path="2.cs")])
    listings = ([(s.signature, s.locations) for s in each.global_namespace.descendants()] for each in (index, fresh))
    assert next(listings) == next(listings)


def test_an_update_reads_only_the_changed_members(monkeypatch):
    old = reblend.parse(class_text(5000), path="a.cs")
    index, read = SymbolIndex([old]), []
    declared_by = declaration_changes.declared_by
    monkeypatch.setattr(declaration_changes, "declared_by", lambda node: read.append(node.kind) or declared_by(node))
    assert [
        change.change for change in index.update(old.with_text(old.text.replace("total = 250;", "total = 0;")))
    ] == ["body"]
    assert read.count("MethodDeclaration") == 2
    assert len(index.remove("a.cs")) == 502
    assert index.global_namespace.members == []


def test_pickles_of_the_first_release_open():
    index, symbols = pickle.loads((ROOT / "tests/released/index-1.pickle").read_bytes())
    assert [each.name for each in symbols] == ["N", "M", "R", "X", "F", "F"]
    assert symbols == list(index.search())
    assert symbols[-1].documentation_id == "M:N.M.R.F(System.Int32)"


def test_what_the_compiler_would_not_merge_or_would_hide_is_listed_as_written():
    texts = [
        "enum E { A } record B(int X); record D(int X) : B(X);",
        "enum E { B } void F() { }",
        "return; partial class Program { }",
    ]
    index = SymbolIndex([reblend.parse(text) for text in texts])
    assert [(each.qualified_name, len(each.locations)) for each in index.search()] == [
        *[("E", 2), ("E.A", 1), ("E.B", 1), ("B", 1), ("B.X", 1), ("D", 1), ("D.X", 1), ("Program", 3)]
    ]
    assert [str(each.type) for each in index.search("X")] == ["System.Int32"] * 2


def test_one_tree_under_two_paths_is_two_files():
    index, tree = SymbolIndex(), reblend.parse("file class C { }")
    for path in "ab":
        index.add(tree, path)
    first, second = index.search()
    assert (first.locations[0].path, second.locations[0].path, first == second) == ("a", "b", False)


def test_listing_binds_no_body(index):
    symbols = list(index.search())
    assert len(symbols) == 23 and not symbols[0]._compilation._source.bindings
