"""What may mean a target is listed and blocks a rename, and what is plainly something else does neither.

In a case the first `§` is the target's declaration, `¿` is a possible use, and `Old` is none.
"""

import pytest

import reblend
from reblend.analysis import find_targets
from reblend.analysis.renaming.policy import plan_rename
from support import project, run, write

ORDER = "class Order { public int § { get; set; } }"
NAMES = {
    "other receivers": f"""{ORDER}
        class U : Gone {{ int F(Lost l, string s) => l.Old + s.Old + Old + new Lost {{ Old = 1 }}; }}""",
    "an unknown receiver that an Order can reach": f"""{ORDER} class Db {{ public DbSet<Order> Orders; }}
        class U {{ object F(Db db) => db.Orders.Where(o => o.¿ > 1 && o is {{ ¿: 2 }} && o?.¿ > 0 && o.Old(3)); }}""",
    "an unknown receiver that none can": f"{ORDER} class U {{ object F(Lost l) => l.Items.Where(o => o.Old > 1); }}",
    "one that an extension brings": f"""{ORDER} static class X {{ public static Order Load(this Lost l) => null; }}
        class U {{ object F(Lost l) => l.Next.Load().¿; }}""",
    "dynamic": f"{ORDER} class U {{ object F(dynamic d) => d.¿; }}",
    "arguments": "class A { public void §(int n) { } void F(Lost<A> l) { l.X.¿(1); l.X.Old(1, 2); l.X.Old.Y(); } }",
    "a static member": "class A { public static int §; int F(Lost<A> l) => l.X.Old; }",
    "a local": "class A { int F(Lost l) { int § = 1; return l.X.Old; } }",
    "a named argument": "class A { void F(int §) { Lost.X.F(¿: 1); Lost.G(Old: 1); } }",
    "attributes": """[DebuggerDisplay("{¿} is Old")] class A { [JsonPropertyName("Old")] public int § { get; }
        [MemberData("¿")] [Obsolete("Old")] void F() { } } class B { [MemberData("Old")] void F() { } }""",
    "reflection": """class A { public void §() { typeof(A).GetMethod("¿");
        typeof(string).GetMethod("Old"); Log("Old"); } }""",
    "a notification": """class A { public int § { set => OnPropertyChanged("¿"); }
        bool F(E e) => e.PropertyName == "¿"; } class B { void F() => OnPropertyChanged("Old"); }""",
    "a documentation id": """namespace N { class A { void §() { } } }
        [SuppressMessage("", "", Target = "~M:N.A.¿")] class B { }""",
    "a type's name": """namespace N; class § { object o = Make("N.¿, App"),
        p = Make("Old"), q = Type.GetType("¿"); }""",
}


def in_order(marked):
    text = marked.replace("§", "Old").replace("¿", "Old")
    parts = marked.replace("§", "Old").split("¿")
    return text, [len("Old".join(parts[: count + 1])) for count in range(len(parts) - 1)]


@pytest.mark.parametrize("name", NAMES)
def test_possible_uses_in_code(name):
    text, expected = in_order(NAMES[name])
    tree = reblend.parse(text)
    symbol = (
        reblend.Compilation([tree])
        .get_semantic_model(tree)
        .get_symbol_at(len(in_order(NAMES[name].partition("§")[0])[0]))
    )
    assert [each.span.start for each in reblend.find_references(symbol).possible] == expected


def blockers(source, old="Old"):
    tree = reblend.parse(source.replace("§", old), path="A.cs")
    symbol = reblend.Compilation([tree]).get_semantic_model(tree).get_symbol_at(source.index("§"))
    return " | ".join(each.reason for each in plan_rename(symbol, "New", None).blockers)


@pytest.mark.parametrize(
    ("source", "old", "reason"),
    [
        ("class A : IHandler<int> { public void §() { } }", "Old", "implement a member of IHandler"),
        ("class A { public void §() { } } class B : A, IGone { }", "Old", "implement a member of IGone"),
        ("class A : Gone { public void §() { } }", "Old", "found by its name by Gone"),
        ("partial class A { [AutoNotify] int §; }", "Old", "a generator may"),
        ("partial class A { partial void §() { } }", "OnXChanged", "a generator declares"),
        ("class A : Controller { public int §() => 1; }", "Old", "is an action"),
        ('class A : Controller { [HttpGet("a")] public object §() => View(); }', "Old", "is an action"),
        ('[Route("[controller]")] class § : ControllerBase { }', "OldController", "is a controller"),
        ('class A : ControllerBase { [HttpGet("a/{id}")] public int F(int §) => 1; }', "id", "in a string"),
        ('class A : ControllerBase { [HttpGet("a")] public int F(int? §) => 1; }', "page", "route or the query"),
        ('app.MapGet("/a", (string §) => 1);', "page", "route or the query"),
        ('class A { void F(App a) => a.MapGet("/a", G); int G(int §) => 1; }', "page", "route or the query"),
        ("class A : PageModel { public void §() { } }", "OnPostSave", "is an action"),
        ("class A { static void §() { } }", "Main", "the program starts at"),
        ("class A : Hub { public void §() { } }", "Old", "clients of the hub"),
        ("class A { public void §(HttpContext c) { } }", "InvokeAsync", "ASP.NET Core calls"),
        ("class A : MonoBehaviour { void §() { } }", "Update", "Unity sends"),
        ("class A : MonoBehaviour { [SerializeField] int §; }", "speed", "FormerlySerializedAs"),
        ("class A { public int § { get; } bool ShouldSerializeOld() => true; }", "Old", "serializers pair"),
        ("class A { static DependencyProperty §; }", "OldProperty", "the form XProperty"),
    ],
)
def test_what_finds_a_member_by_its_name_blocks_a_rename(source, old, reason):
    assert reason in blockers(source, old)


@pytest.mark.parametrize(
    "source",
    [
        "class A : IHandler<int> { void §() { } }",
        "class A : IValueConverter { public int § { get; } }",
        "class A : Window { public void §() { } }",
        "class A { [Gone] int §; }",
        '[Route("a")] class A : ControllerBase { [HttpGet] public int §() => 1; }',
        'class A : ControllerBase { [HttpGet("a")] public int F([FromQuery(Name = "p")] int §) => 1; }',
        'class A : ControllerBase { [HttpGet("a")] public int F(A §) => 1; }',
        'class A : MonoBehaviour { [SerializeField, FormerlySerializedAs("Old")] int §; }',
        "class A { void §() { }\n#if X\nvoid G(B b) => b.Old();\n#endif\n} class B { public void Old() { } }",
    ],
)
def test_nothing_else_does(source):
    assert blockers(source) == ""


@pytest.mark.parametrize(
    ("more", "is_warned"),
    [("", False), ("void F(List<A> a) => JsonSerializer.Serialize(a);", True), ("DbSet<A> All;", True)],
)
def test_serialization_is_a_warning_where_the_code_shows_it(more, is_warned):
    tree = reblend.parse(
        f"using System.Collections.Generic; class A {{ public int N {{ get; }} }} class U {{ {more} }}"
    )
    plan = plan_rename(*reblend.Compilation([tree]).find_symbols("A.N"), "M", None)
    assert (plan.blockers, ["is serialized" in each for each in plan.warnings]) == ([], [True] * is_warned)


def found(target, *paths):
    solution = reblend.Workspace.open(*paths or ".", find_projects=True, on_warning=len).current_solution
    result = reblend.find_references(find_targets(target, solution)[0], solution)
    return [(each.path, each.how) for each in (*result.uses, *result.possible)]


def test_files_that_are_not_bound(folder):
    project("P.csproj", '<Compile Update="Shop.Cart.cs" />', StartupObject="Shop.Cart", Title="Shop.Cart", Pay="1")
    write("Cart.cs", "namespace Shop; public class Cart { public void Pay() { } void Own() { } }")
    write("Page.aspx", "<% cart.Pay(); Own(); %><!-- Pay -->")
    write("Door.prefab", "m_MethodName: Pay\nPayment: 1")
    assert found("Cart.Pay") == [("Door.prefab", "text"), ("Page.aspx", "text")]
    assert (found("Cart"), found("Cart.Own")) == ([("P.csproj", "text")], [])


def test_every_framework_is_searched_and_renamed(folder):
    only_old = """<Compile Remove="Old.cs" Condition="'$(TargetFramework)' == 'net8.0'" />"""
    project("P.csproj", only_old, TargetFrameworks="net8.0;netstandard2.0", ImplicitUsings="disable")
    write(
        "A.cs",
        "class A { public void Go() { }\n#if NETSTANDARD\nvoid Legacy() => Go(); void F() => Legacy();\n#endif\n}",
    )
    write("Old.cs", "class Old { void F(A a) => a.Go(); }")
    assert found("A.Go", "P.csproj") == [("A.cs", "name"), ("Old.cs", "name")]
    assert found("A.Legacy", "P.csproj") == found("A.cs:3:6", "P.csproj") == [("A.cs", "name")]
    assert run("rename", "A.Go", "Run", "P.csproj", "--write").returncode == 0
    assert "Go" not in (folder / "A.cs").read_text() + (folder / "Old.cs").read_text()


def test_a_target_may_be_disabled_or_missing(folder):
    write("A.cs", "class A(ILogger log) {\n#if OLD\nvoid Legacy() { } void F() => Legacy();\n#endif\n}")
    assert found("A.Legacy") == found("ILogger") == [("A.cs", "name")]


def test_projects_that_cannot_see_the_target(folder):
    for name in ("Core", "Editor", "Other"):
        project(f"{name}/{name}.csproj", AssemblyName="Same")
    write("Core/H.cs", "public class Hero { public void Hit() { } }")
    write("Editor/E.cs", "class E { void F(Hero h) => h.Hit(); }")
    write("Other/H.cs", "public class Hero { public void Hit() => new Hero().Hit(); }")
    assert found("Core/H.cs:1:33") == [("Editor/E.cs", "unbound")]


def test_a_project_that_was_not_given_blocks_a_rename(folder):
    (folder / ".git").mkdir()
    project("lib/Lib.csproj")
    project("app/App.csproj", '<ProjectReference Include="../lib/Lib.csproj" />')
    write("lib/Cart.cs", "public class Cart { public int Unused; }")
    write("app/A.cs", "class A { Cart cart; }")
    done = run("rename", "Cart", "Bag", "lib", "--write")
    assert done.returncode == 2 and "app/A.cs:1:11" in done.err and "give the whole solution" in done.err
    assert run("rename", "Cart.Unused", "Spare", "lib", "--write").returncode == 0
