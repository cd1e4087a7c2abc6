"""Each program has a symbol marked §. Given the new name, the compiler reports the code, or with None accepts it."""

import pytest

import reblend
from reblend.semantics.conflicts import members
from reblend.semantics.conflicts.local_scopes import LocalScopes
from reblend.semantics.lock import BINDING_LOCK


def body(text):
    return f"using System; using System.Linq; class C {{ int f; bool B(out int n) => (n = 0) > 0; void M<T>(int p) {{ {text} }} }}"  # noqa: E501


def block(text, head="(Row row)"):
    return f"class Row {{ }} static class More {{ extension{head} {{ {text} }} }}"


LOCALS = [
    (body("int a, §;"), "a", "CS0128"),
    (body("void a() { } int §;"), "a", "CS0136"),
    (body("int §; void a() { }"), "a", "CS0128"),
    (body("{ int §; } int a;"), "a", "CS0136"),
    (body("int §;"), "p", "CS0136"),
    (body("int §;"), "T", "CS0412"),
    (body("{ int a; } { int §; }"), "a", None),
    (body("if (B(out var a)) { } int §;"), "a", "CS0128"),
    (body("while (B(out var a)) { } { int §; }"), "a", None),
    (body("if (p > 0) { } else if (B(out var a)) { } { int §; }"), "a", None),
    (body("foreach (var § in new[] { f }) { }"), "f", None),
    (body("try { } catch (Exception §) { int a; }"), "a", "CS0136"),
    (body("switch (p) { case 1: int §; break; case 2: int a; break; }"), "a", "CS0128"),
    (body("switch ((object)p) { case int §: break; case long a: break; }"), "a", None),
    (body("switch ((object)p) { case int §: break; default: int a; break; }"), "a", "CS0136"),
    (body("Action<int> x = § => { };"), "p", None),
    (body("Action<int> x = § => { int a; };"), "a", "CS0136"),
    (body("Action<int, int> x = (a, §) => { };"), "a", "CS0100"),
    (body("void L(int §) { }"), "p", None),
    (body("void L<A, §>() { }"), "A", "CS0692"),
    (body("a: ; §: ;"), "a", "CS0140"),
    (body("{ §: ; } a: ;"), "a", "CS0158"),
    (body("int a; §: ;"), "a", None),
    (body('_ = from § in "" select 1;'), "p", "CS1931"),
    (body('_ = from § in "" select 1;'), "T", "CS1948"),
    (body('_ = from a in "" let § = 1 select 1;'), "a", "CS1930"),
    (body('_ = from a in "" select a into § select 1;'), "a", None),
    (body('_ = from a in "" join § in "" on 1 equals 1 into g select 1;'), "a", "CS1930"),
    (body("f++; int §;"), "f", "CS0844"),
    (body("{ Console.Beep(); } int §;"), "Console", "CS0841"),
    (body("this.f++; int §;"), "f", None),
    ("class C { int P { set { int §; } } }", "value", "CS0136"),
    ("class C { int P { get { int § = 1; return 1; } } }", "value", None),
    ("class C { int P { get { int § = 1; return 1; } } }", "field", "CS9273"),
    ("class C { int this[int §] { set { } } }", "value", "CS0316"),
    ("int § = 1;", "args", "CS0136"),
    ("int § = 1; class C { int a = D.N; } class D { public const int N = 1; }", "D", "CS8801"),
    ("int § = 1; class C { static int a; int b = a; }", "a", None),
    ("class C(int a, int §);", "a", "CS0100"),
    ("class C(int a) { void M(int §) { } }", "a", None),
    (block("public void M(int §) { }"), "row", "CS9290"),
    (block("public void M(int a) { }", "(Row §)"), "a", "CS9290"),
    (block("public void M() { System.Action<int> a = § => { }; }"), "row", None),
    (block("public void M() { int §; }", "<T>(T row)"), "T", "CS9288"),
    (block("public void M<§>() { }", "<T>(T row)"), "T", "CS9289"),
    (block("public void M<§>() { }"), "row", "CS9292"),
    (block("public int P { set { } }", "(Row §)"), "value", "CS9291"),
    (block("", "<T>(T §)"), "T", "CS9287"),
]
MEMBERS = [
    ("class § { } class A { }", "A", "CS0101"),
    ("class § { } namespace A { class B { } }", "A", "CS0101"),
    ("class § { } class A<T> { }", "A", None),
    ("class C { int §, a; }", "a", "CS0102"),
    ("class C { int §; class A<T> { } }", "A", "CS0102"),
    ("class C { class § { } class A<T> { } }", "A", None),
    ("class C<T> { int §; }", "T", "CS0102"),
    ("class C<§> { int a; }", "a", "CS0102"),
    ("class C<§> { }", "C", "CS0694"),
    ("class C { void §<T>() { } }", "T", None),
    ("class C { void §(int a) { } void M(int b) { } }", "M", "CS0111"),
    ("class C { void §(int a) { } void M(long b) { } }", "M", None),
    ("class C { int §; }", "C", "CS0542"),
    ("class § { int a; }", "a", "CS0542"),
    ("interface I { void §(); }", "I", None),
    ("enum E { § }", "E", None),
    ("enum E { § }", "value__", "CS0076"),
    ("class C { int P => 1; int §() => 1; }", "get_P", "CS0082"),
    ("class C { int P => 1; int §(int n) => 1; }", "get_P", None),
    ("class C { int § => 1; void set_P(int n) { } }", "P", "CS0082"),
    ("class C { event System.Action E; int §; }", "add_E", "CS0102"),
    ("class C { int this[int i] => 1; int §; }", "Item", "CS0102"),
    ("class C { public static C operator -(C c) => c; static C §(C c) => c; }", "op_UnaryNegation", "CS0111"),
    ("record R { void §() { } }", "Clone", "CS8859"),
    ("using § = int; using A = long;", "A", "CS1537"),
    ("using § = int; class A { A a; }", "A", "CS0576"),
    ("namespace N { using A = int; class § { § a; } }", "A", "CS0576"),
    ("using A = int; namespace N { class § { § a; } }", "A", None),
    (block("public void §() { }"), "More", "CS0542"),
    (block("public void §() { }"), "Row", "CS9326"),
    (block("public void §() { }"), "row", None),
    (block("public int § => 1; } extension(Row other) { public void M() { }"), "M", "CS0102"),
    (block("public int § => 1; } extension(int other) { public int P => 1;"), "P", None),
    (block("public static void §() { } } extension(int) { public static void M() { }"), "M", "CS0111"),
    (block("public void §() { } } static void M(Row r) { } extension(int) {"), "M", "CS0111"),
]
# These would clash with a declaration elsewhere, or take the place of one that the compiler adds.
OTHERS = [
    ("record R(int §);", "Equals"),
    ("class § { } static class More { extension(§ row) { public void M() { } } }", "M"),
    ("record R(int A) { int §; }", "A"),
    ("class B { public void §() { } } class D : B { public void N() { } }", "N"),
    ("class B { public void §(int n) { } } class M : B { } class D : M { int N; }", "N"),
    ("class B<T> { public void §(T t) { } } class D : B<int> { public void N(int n) { } }", "N"),
    ("record B { public int §; } record D(int N) : B;", "N"),
    ("interface B { void §(); } interface D : B { void N(); }", "N"),
    ("class B { protected int N; } class D : B { void §() { } }", "N"),
]


def marked_symbol(text, name):
    tree = reblend.parse(text.replace("§", name), lang_version=14)
    model = reblend.Compilation([tree]).get_semantic_model(tree)
    return model, model.get_symbol_at(text.index("§"))


@pytest.mark.parametrize(("text", "name", "code"), LOCALS)
def test_the_scopes_give_the_compilers_code(text, name, code):
    model, _ = marked_symbol(text, name)
    with BINDING_LOCK:
        scopes = [LocalScopes(model.compilation._source, each, node.green) for each, node in model._declarations()]
        found = {conflict.code for each in scopes for conflict in each.conflicts(scopes[0].top_level_variables())}
    assert found == {code} - {None}


@pytest.mark.parametrize(("text", "name", "code"), MEMBERS)
def test_members_give_the_compilers_code(text, name, code):
    model, symbol = marked_symbol(text, "Old")
    source, own = model.compilation._source, symbol._symbol
    with BINDING_LOCK:
        found = [*members.in_type(own, name), *members.in_namespace(own, name, source.global_namespace)]
        found += members.with_aliases(own, name, source)
    assert {each.code for each in found} == {code} - {None}


@pytest.mark.parametrize(("text", "name", "code"), [*LOCALS, *MEMBERS, *((*each, "some") for each in OTHERS)])
def test_a_rename_is_refused_exactly_if_there_would_be_a_conflict(text, name, code):
    _, symbol = marked_symbol(text, "Old")
    if code is None:
        assert [new.text for _, new in reblend.rename(symbol, name).trees] == [text.replace("§", name)]
    else:
        with pytest.raises(reblend.RenameError):
            reblend.rename(symbol, name)


def test_a_conflict_that_was_there_before_does_not_stop_a_rename():
    _, symbol = marked_symbol(body("{ int a, a; } { int §; }"), "Old")
    assert len(reblend.rename(symbol, "a").renamed) == 1
