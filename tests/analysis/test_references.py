"""In a case, `^` stands before the target, `<<use>>` around each use and `[[place]]` around each possible one."""

import re

import pytest

import reblend
from reblend.analysis.hierarchy import find_implementations
from reblend.analysis.references.search import references_in
from reblend.analysis.targets import TargetError, find_targets

MARK = re.compile(r"<<(?!<)|>>|\[\[(?!\[)|\]\]|\^")


def compiled(marked, **options):
    trees = [reblend.parse(MARK.sub("", text), path=f"{n}.cs") for n, text in enumerate(marked.split("---"))]
    return reblend.Compilation(trees, **options)


def target_of(marked, compilation):
    number, text = next(each for each in enumerate(marked.split("---")) if "^" in each[1])
    model = compilation.get_semantic_model(compilation.syntax_trees[number])
    return model.get_symbol_at(len(MARK.sub("", text.partition("^")[0])))


def marked_again(compilation, found):
    texts = {tree.path: tree.text for tree in compilation.syntax_trees}
    places = [(each, "<<{}>>") for each in found.uses] + [(each, "[[{}]]") for each in found.possible]
    for each, form in sorted(places, key=lambda place: -place[0].span.start):
        text = texts[each.path]
        texts[each.path] = text[: each.span.start] + form.format(each.text) + text[each.span.end :]
    return "---".join(texts.values())


CASES = {
    "overloads, groups, nameof and crefs": """
        class A { public void ^F(int n) { } public void F(string s) { } void G(System.Action<int> a) { G(<<F>>); } }
        --- /// <see cref="A.<<F>>(int)"/> and F in prose
        class B { void F() { var a = new A(); a.<<F>>(1); a?.<<@F>>(2); a.F("F"); F(); /* F */ a.<<\\u0046>>(3); } }""",
    "a private member": """
        partial class A { int ^p; } --- partial class A { class N { int F(dynamic d) => d.[[p]]; } } ---
        /// <see cref="A.<<p>>"/>
        class B { int F(dynamic d) => d.p; }""",
    "a primary constructor's parameter": "partial class A(int ^n); --- partial class A { int F() => <<n>>; }",
    "nameof": "class A { int ^P { get; } string s = nameof(<<P>>) + nameof(A.<<P>>); }",
    "a type through aliases, var, constructors and attributes": """
        namespace N { class ^MarkAttribute : System.Attribute { MarkAttribute(int n) { } public MarkAttribute() { } } }
        --- using M2 = N.<<MarkAttribute>>; using N;
        [<<Mark>>, <<MarkAttribute>>] class B { void F() { <<var>> m = new <<M2>>(); var n = 1; } }""",
    "a constructor": """
        class A { public ^A(int n) { } public A() : <<this>>(1) { } A a = new <<A>>(1), b = <<new>>(2), c = new A(); }
        class B() : <<A>>(3); class C : A { C() : <<base>>(4) { } }""",
    "generic members": """
        class Box<T> { public T ^Get<U>(U u) => default; }
        class B { object o = new Box<int>().<<Get>>("") + new Box<string>().<<Get>><long>(1); }""",
    "an extension method, both ways": """
        static class E { public static int ^Twice(this int n) => 2 * n;
        static int x = 1.<<Twice>>() + <<Twice>>(2); }""",
    "a parameter": """
        class A { /// <param name="<<n>>"/>
        public int F(int ^n) => <<n>>; int G(int n) => F(<<n>>: n) + G(n: 1) + (n: 1, 2).n; }""",
    "a local, and not its namesakes": """
        class A { void F() { { int ^x = 1; <<x>>++; } { int x = 2; x++; } } void G() { u.x(); } }""",
    "a record's parameter and property": """
        record R(int ^X) { int y = <<X>>; int Z => <<X>>; static R r = new(<<X>>: 1) { <<X>> = 2 }; }""",
    "a partial type's parameter": "partial class A<^T> { <<T>> a; } --- partial class A<T> where <<T>> : B { }",
    "an alias": "using ^L = System.String; class A { <<L>> a; string b; }",
    "a namespace": "namespace X.<<^Y>> { class A { } } --- using X.<<Y>>; class B : X.<<Y>>.A { }",
    "what foreach calls": """
        class A { public System.Collections.IEnumerator ^GetEnumerator() => null;
        void F() { <<foreach>> (var x in this) { } foreach (var c in "") { } } }""",
    "an indexer": "class A { int ^this[int n] => 1; int F(int[] a) => this<<[>>1] + a[1]; }",
    "an operator": "class A { public static A operator ^+(A a, A b) => a; A F() => this <<+>> this; int n = 1 + 2; }",
    "what is unknown, ambiguous or disabled": """
        class A { void ^F(int n) { } void F(long n) { } void G(Missing m, dynamic d) { m.F(1); d.[[F]](1);
        [[F]](m.N); var o = new { F = 1 };
#if OFF
        [[F]](1);
#endif
        } }""",
    "from an assembly": 'class A { bool b = "".<<^Contains>>("a") && "".Contains(\'a\') && "".<<Contains>>(""); }',
    "broken code": "class A { void ^F() { } void G() { <<F>>(; if (<<F>>() } void H() { <<F>>() }",
}


@pytest.mark.parametrize("name", CASES)
@pytest.mark.parametrize("line_end", ["\n", "\r\n"])
def test_uses_are_found(name, line_end):
    marked = CASES[name].replace("\n", line_end)
    compilation = compiled(marked)
    found = reblend.find_references(target_of(marked, compilation))
    assert marked_again(compilation, found) == marked.replace("^", "")


HIERARCHY = """
    interface I { void F(); } class A { public virtual void F() { } } class B : A, I { }
    class C : A { public override void F() { } } class D : A { public override void F() { } }
    class U { void G(I i, A a, C c, D d) { i.F(); a.F(); c.F(); d.F(); } }"""


@pytest.mark.parametrize(("target", "receivers"), [("I.F", "iacd"), ("A.F", "iacd"), ("C.F", "iac")])
def test_related_members_are_those_above_and_below(target, receivers):
    (symbol,) = compiled(HIERARCHY).find_symbols(target)
    assert len(reblend.find_references(symbol).uses) == 1
    assert (
        "".join(HIERARCHY[use.span.start - 2] for use in reblend.find_references(symbol, related=True).uses)
        == receivers
    )


def test_implementations():
    compilation = compiled(HIERARCHY)
    found = {name: find_implementations(*compilation.find_symbols(name)) for name in ("I", "A", "I.F", "C.F")}
    assert {name: sorted(each.qualified_name for each in symbols) for name, symbols in found.items()} == {
        "I": ["B"],
        "A": ["B", "C", "D"],
        "I.F": ["A.F", "C.F", "D.F"],
        "C.F": [],
    }


def test_all_branches_binds_disabled_code():
    marked = "class A { void ^F() { }\n#if X\nvoid G() => <<F>>();\n#elif Y\nvoid G(B b) => b.F();\n#endif\n"
    marked += "#if false\n[[F]]\n#endif\n} --- #if Y\nclass B { public void F() { } }\n#endif\n"
    compilation = compiled(marked)
    found = reblend.find_references(target_of(marked, compilation), all_branches=True)
    assert marked_again(compilation, found) == marked.replace("^", "")


def test_a_use_knows_its_member_and_other_compilations_are_searched():
    library = compiled("public class A { public static int F<T>() => 1; }", assembly_name="Library")
    user = reblend.Compilation([reblend.parse("class B { int a, b = A.F<long>(); }", path="u.cs")], [library])
    stranger = reblend.Compilation([reblend.parse("class C { int c = A.F(); }", path="s.cs")], assembly_name="Other")
    found = reblend.find_references(*library.find_symbols("A.F"), [library, user, stranger])
    (use,) = found.uses
    assert (use.path, use.container.name, str(use.symbol)) == ("u.cs", "b", "A.F<System.Int64>()")
    assert [(each.path, each.how) for each in found.possible] == [("s.cs", "unbound")]
    assert [each.line_and_column for each in found.declarations] == [(1, 36)]
    assert [each.span for each in references_in(user.get_semantic_model(use.syntax_tree), use.symbol).uses] == [
        use.span
    ]


def test_only_the_bodies_that_spell_the_name_are_bound():
    compilation = compiled(
        "class A { void F() { } void G() => F(); " + "".join(f"void M{n}() => G(); " for n in range(30)) + "}"
    )
    assert len(reblend.find_references(*compilation.find_symbols("A.F")).uses) == 1
    assert len(compilation._source.bindings) == 1


@pytest.mark.parametrize(
    ("target", "ids"),
    [
        ("N.Cart.Add", ["M:N.Cart`1.Add(System.Int32)", "M:N.Cart`1.Add(`0)"]),
        ("Cart<T>.Add", ["M:N.Cart`1.Add(System.Int32)", "M:N.Cart`1.Add(`0)"]),
        ("M:N.Cart`1.Add(`0)", ["M:N.Cart`1.Add(`0)"]),
        ("Cart", ["T:N.Cart`1"]),
        ("Cart.Cart", ["M:N.Cart`1.#ctor"]),
        ("Size", ["P:N.Line.Size"]),
        ("0.cs:2:6", ["M:N.Cart`1.Add(System.Int32)"]),
        ("System.String.Empty", ["F:System.String.Empty"]),
    ],
)
def test_targets(target, ids):
    compilation = compiled(
        "namespace N; record Line(int Size); class Cart<T> { Cart() { }\nvoid Add(int n) { } void Add(T t) { } }"
    )
    assert [symbol.documentation_id for symbol in find_targets(target, [compilation])] == ids


@pytest.mark.parametrize(
    ("target", "cause"),
    [("B", "no symbol is named B"), ("1.cs:1:1", "not among"), ("0.cs:9:1", "no character"), ("0.cs:1:9", "no name")],
)
def test_a_bad_target_names_the_cause(target, cause):
    with pytest.raises(TargetError, match=cause):
        find_targets(target, [compiled("class A { }")])


def test_the_global_namespace_is_no_target():
    with pytest.raises(TargetError, match="the global namespace"):
        find_targets("0.cs:1:12", [compiled("class A : global::System.Exception { }")])
