"""In a case, `§` stands where the name must change, and the first of them is the target."""

import pytest

import reblend


def renamed(marked, old, new, **options):
    texts = marked.split("---")
    trees = [reblend.parse(text.replace("§", old), path=f"{n}.cs") for n, text in enumerate(texts)]
    model = reblend.Compilation(trees).get_semantic_model(trees[0])
    result = reblend.rename(model.get_symbol_at(texts[0].index("§")), new, **options)
    return "---".join(dict(result.trees).get(tree, tree).text for tree in trees), result


CASES = {
    "a partial type": """partial class § { public §() { } ~§() { } static § Make() => new §(); } ---
        using Alias = §; /// <see cref="§"/> <see cref="§.§()"/> Old
        partial class § { §(int n) : this() { var a = new Alias(); string s = "Old" + nameof(§); } }""",
    "by its constructor": "class A { object o = new §(); } class § { public §() { } }",
    "overrides and implementations": """
        class A { public virtual void §() { } public void Old(int n) { } } interface I { void §(); }
        class B : A, I { } class C : A { public override void §() { base.§(); Old(1); } }
        class D : I { void I.§() { } void Old() { } void G(I i) { i.§(); Old(); } }""",
    "through a generic interface": """
        class A : I<int> { public int § { get; set; } A a = new A { § = 1 }; bool b = new A() is { §: 2 }; }
        interface I<T> { T § { get; } } class B : I<string> { public string § => ""; }""",
    "a parameter": """partial class A { partial void F(int §); /// <param name="§"/> <paramref name="§"/>
        partial void F(int §) { F(§: §); } void G(int Old) => F(§: Old); }""",
    "a record's parameter": "record R(int §) { int Twice => 2 * §; R Next() => this with { § = 1 }; R r = new(§: 1); }",
    "a local beside one of the new name": "class A { void F() { { int § = 1; §++; } { int New = 2; } } }",
    "a lambda's parameter may shadow": "class A { void F(int New) { System.Func<int, int> f = § => § + 1; } }",
    "an overload of the new name": "class A { void §(int n) { } void New(string s) { §(1); New(s); } }",
    "a type parameter": '/// <typeparam name="§"/>\nclass A<§> where § : B { § a; void F<Old>(Old b) { } }',
    "a label": "class A { void F(int New) { §: goto §; } }",
    "an alias": "using § = System.String; class A { § a; }",
    "a namespace": "namespace X.§ { class A { } } --- using X.§; namespace X.§.Z { class B : §.A { } }",
    "an enum member": "enum E { §, B = § } class A { E e = E.§; }",
    "in an interpolated string": 'class A { string F(int §) => $"Old {§:Old}"; }',
    "a range variable": "using System.Linq; class A { object o = from § in new[] { 1 } where § > 0 select § + 1; }",
    "the parameters of overrides": """class A : I { public virtual void F(int §, int b) => F(§: 1, b: §); }
        class B : A { public override void F(int §, int Old2) { } } interface I { void F(int §, int b); }
        class C : A { public override void F(int a, int Old) { } }""",
    "a record's inherited property": "record A(int §); record B(int §) : A(§) { int G => §; } record C(string Old);",
    "a record's written property": "record A(int §) { public int § { get; } = §; A B => this with { }; }",
    "a positional pattern": "record A(int §, int B) { bool F => this is (§: 1, B: 2); }",
    "anonymous types of one shape": """class A { void F() { var a = new { § = 1 }; a = new { § = a.§ };
        _ = new { Old = 1, B = 2 }; } }""",
    "a string that the compiler reads": """using System.Runtime.CompilerServices;
        class A { void F(int §, [CallerArgumentExpression("§")] string s = "Old") { } }""",
    "what can mean nothing else": "class A { void §(int n) { } void G(Missing m) { §(m.X, m.Y); m.Old(); } }",
}


@pytest.mark.parametrize("name", CASES)
def test_every_spelling_changes_and_nothing_else(name):
    marked = CASES[name].replace("\n", "\r\n")
    assert renamed(marked, "Old", "New")[0] == marked.replace("§", "New")


def test_an_attribute_keeps_its_short_form_and_a_keyword_gets_its_mark():
    text = "class § : System.Attribute { } [Old] class A { } [§] class B { }"
    assert renamed(text, "OldAttribute", "NewAttribute")[0] == text.replace("§", "NewAttribute").replace("Old", "New")
    assert renamed(text, "OldAttribute", "New")[0] == text.replace("§", "New").replace("Old", "New")
    assert renamed("class A { int F(int §) => §; }", "n", "class")[0] == "class A { int F(int @class) => @class; }"


def test_disabled_places_are_reported_or_renamed():
    text = "class A { void §() { }\n#if X\nvoid G() => §();\n#elif Y\nvoid G(B b) => b.Old();\n#endif\n}"
    text += "--- class B { public void Old() { } }"
    _, result = renamed(text, "Old", "New")
    assert [(each.how, each.line_and_column[0]) for each in result.unsure] == [("disabled", 3), ("disabled", 5)]
    after, result = renamed(text, "Old", "New", all_branches=True)
    assert (after, result.unsure) == (text.replace("§", "New"), [])


@pytest.mark.parametrize(
    ("text", "name", "cause"),
    [
        (
            "class A { int §; int F(int n) => n + §; }",
            "n",
            r"1:40: Old means the field A.Old, and would mean the param",
        ),
        ("class A { int n; int F(int §) => n + §; }", "n", "n means the field A.n, and would mean the parameter"),
        ("class A { void §(int n) { } void G(long n) { } void H() => G(1); }", "G", "would mean the method A.G"),
        ("class A { void §(int n) { } void G(int m) { } }", "G", "already the name of the method A.G"),
        ("class A { int §; }", "A", "already the name of the class A"),
        ("class § { int B; }", "B", "already the name of the field"),
        ("class § { } --- class B { }", "B", "1.cs:1:8: B is already the name"),
        ("class A<T> { int §; }", "T", "type parameter"),
        ("class A { void F() { int § = 1; { int b = 2; } } }", "b", "already the name of the local b"),
        ("class A { void F(int a, int §) { } }", "a", "already the name of the parameter a"),
        ("class A { void F(int n) { switch (n) { case 1: int §; break; case 2: int b; break; } } }", "b", "local b"),
        ("class A : B { public void §() { } } class B { public void G() { } }", "G", "would hide the inherited method"),
        ("class A { public void §() { } } interface I { void G() { } } class B : A, I { }", "G", "implement I.G"),
        ("class A { public override string §() => null; }", "Text", "ToString.*comes from the assembly"),
        ("class A : System.IDisposable { public void §() { } }", "Close", "IDisposable.Dispose.*comes from"),
        ("class A { int §; int P => §; }", "field", "field would be read as other syntax"),
        ("class A { int P { set { _ = §; } } }", "b", "the compiler supplies it"),
        ('class A { [DllImport("c")] static extern int §(); }', "b", "native function"),
        (
            "class A { public void §(out int a, out int b) { a = b = 0; var (x, y) = this; } }",
            "b",
            "without spelling it",
        ),
        (
            "class A { void G() { } void F() { G(); int § = 1; } }",
            "G",
            "0.cs:1:35: G would mean the local that is declared",
        ),
        ("class A { int §; void F() { §++; int b; } }", "b", "declared later"),
        ("class A { void §(int a, int b) { } string s = nameof(A); }", "nameof", "nameof could not be bound"),
        ("class A : Missing { protected override void §() { } }", "b", "missing type"),
        ("namespace § { } namespace B { }", "B", "already the name of the namespace"),
        ("class § { }", "a b", "'a b' is not a name"),
        ("class § { }", "record", "no type be named record"),
    ],
)
def test_a_rename_that_would_change_the_program_is_refused(text, name, cause):
    spellings = {"override string": "ToString", "IDisposable": "Dispose", "set {": "value"}
    old = next((word for clue, word in (spellings | {"out int": "Deconstruct"}).items() if clue in text), "Old")
    with pytest.raises(reblend.RenameError, match=cause):
        renamed(text, old, name)


def test_a_declaration_outside_the_scope_is_refused():
    library = reblend.Compilation([reblend.parse("public class A { }", path="a.cs")], assembly_name="Library")
    user = reblend.Compilation([reblend.parse("class B : A { }", path="b.cs")], [library])
    (symbol,) = user.find_symbols("A")
    with pytest.raises(reblend.RenameError, match=r"a\.cs:1:14: A is declared outside"):
        reblend.rename(symbol, "C")
    assert [new.text for _, new in reblend.rename(symbol, "C", [library, user]).trees] == [
        "public class C { }",
        "class B : C { }",
    ]


@pytest.mark.parametrize(
    ("before", "after"),
    [
        ("int F(int §) => new { § }.Old;", "int F(int New) => new { Old = New }.Old;"),
        ("int §; object F(A a) => new { a.§, B = § };", "int New; object F(A a) => new { Old = a.New, B = New };"),
        ("int §; object F(A a) => new { a?.§ };", "int New; object F(A a) => new { Old = a?.New };"),
        ("int F(int §) => (§, 1).Old;", "int F(int New) => (Old: New, 1).Old;"),
        ("void F(int §, int b) => (§, b) = (b, §);", "void F(int New, int b) => (New, b) = (b, New);"),
        ("int F(int Old) => new { Old }.§;", "int F(int Old) => new { New = Old }.New;"),
        ("int F(int Old) => (Old, 1).§;", "int F(int Old) => (New: Old, 1).New;"),
    ],
)
def test_an_inferred_member_gets_an_explicit_name(before, after):
    assert renamed(f"class A {{ {before} }}", "Old", "New")[0] == f"class A {{ {after} }}"


@pytest.mark.parametrize(
    ("before", "name", "after"),
    [
        ("namespace § { class A { } } --- using §; class B : §.A { }", "X.Y", None),
        (
            "namespace P.§.Z; class A { } --- class B : global::P.§.Z.A { }",
            "X.Y",
            "namespace X.Y.Z; class A { } --- class B : global::X.Y.Z.A { }",
        ),
        (
            "namespace P { namespace § { class A { } } class B : §.A { } }",
            "P.X.Y",
            "namespace P { namespace X.Y { class A { } } class B : P.X.Y.A { } }",
        ),
    ],
)
def test_a_namespace_gets_a_full_name(before, name, after):
    assert renamed(before, "Old", name)[0] == (after or before.replace("§", name))


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (
            "namespace P.§ { class A : B { } } namespace P { class B { } }",
            "B means the class P.B, and would mean nothing",
        ),
        ("namespace P { namespace § { } }", "lies inside the namespace P"),
        ("namespace § { } class X { }", "X is already the name of the class"),
    ],
)
def test_a_namespace_does_not_move_if_that_changes_a_meaning(text, cause):
    with pytest.raises(reblend.RenameError, match=cause):
        renamed(text, "Old", "X.Y")


def test_a_registered_property_is_renamed_with_its_companions():
    text = """class A { public int § { get; } static DependencyProperty §Property = DependencyProperty.Register("§");
        static int Get§(A a) => a.Read(§Property); static void Set§() { } string s = "Old"; }"""
    assert renamed(text, "Old", "New")[0] == text.replace("§", "New")


def test_a_missing_interface_makes_it_unsure():
    _, result = renamed("class A : IMissing { public int § { get; } }", "Old", "New")
    assert result.warnings == ["0.cs:1:33: Old may implement a member of IMissing, which is missing"]
    assert [(each.how, each.text) for each in result.unsure] == [("convention", "Old")]


def test_what_a_project_names_in_a_global_using_is_refused():
    compilation = reblend.Compilation([reblend.parse("namespace N; class A { }")], global_usings=["static N.A"])
    with pytest.raises(reblend.RenameError, match=r"global using static N\.A"):
        reblend.rename(*compilation.find_symbols("N.A"), "B")
