"""Inputs that make a careless binder recurse without end, or take exponential time."""

import pytest

import reblend

LONG = 10_000


def last_meaning(text, name):
    tree = reblend.parse(text)
    assert not tree.diagnostics
    model = reblend.Compilation([tree]).get_semantic_model(tree)
    return model.get_symbol_at(text.rindex(name))


def in_method(body, members=""):
    return f"using System; class C {{ C Next() => this; C Own; int x; {members} void M() {{ {body} }} }}"


@pytest.mark.parametrize(
    "body",
    [
        "this" + ".Next()" * LONG + ".x++;",
        "_ = " + "1 + " * LONG + "x;",
        "if (true) { }" + " else if (true) { }" * (LONG // 2) + " else x++;",
        "_ = 1 is 0" + " or 1" * LONG + " || x > 0;",
        "System" + ".A" * LONG + " a; x++;",
        "(" * 240 + "x" + ")" * 240 + ".ToString();",
        "{" * 240 + "x++;" + "}" * 240,
        "_ = this" + "?.Own" * LONG + "?.x;",
        "_ = " + "true ? 1 : " * LONG + "x;",
        "_ = " + "Own ?? " * LONG + "(object)x;",
        "_ = from a in new int[0]" + " where true" * 1000 + " select x;",
    ],
    ids=lambda body: body[:16],
)
def test_chains_and_nesting(body):
    assert str(last_meaning(in_method(body), "x")) == "C.x"


@pytest.mark.parametrize(
    "declarations",
    [
        "class A : B { } class B : A { }",
        "class A : A.B { public class B : A.C { } }",
        "interface I : J { } interface J : I { } class A : I { }",
        "interface I<T> : I<I<T>>, I<T[]> { } class A : I<int> { }",
        "class G<T> : G<G<T>> { } class A : G<int> { }",
        "interface N<in T> { } class G<T> : N<N<G<G<T>>>> { } class A : G<int> { void F(N<G<int>> n) => F(this); }",
        "class A { void F<T, U>(T t) where T : U where U : T => t.Absent(); }",
        "class A { const int P = Q, Q = P; enum E { X = Y, Y } void F(byte b) { F(P); F((int)E.Y); } }",
        "class A { delegate D D(D d); delegate E E(E e); void F(D d) { } void F(E e) { F(d => d); F(null); } }",
        "using A = B; using B = A;",
        "namespace N { using static A.B; class Z : B { } } class A : N.Z { }",
    ],
)
def test_cycles(declarations):
    text = declarations + " class C { int x; object M(A a) => a.Absent ?? (IDisposable)a ?? (object)x; }"
    tree = reblend.parse(text)
    model = reblend.Compilation([tree]).get_semantic_model(tree)
    names = [model.get_symbol_info(name).symbol for name in tree.root.descendant_nodes("IdentifierName")]
    assert str(names[-1]) == "C.x"


def test_declarations_that_depend_on_a_long_line_of_others():
    constants = "".join(f"const int K{n} = K{n + 1}; " for n in range(2000)) + "const int K2000 = 1;"
    assert str(last_meaning(in_method("_ = K0 + x;", constants), "x")) == "C.x"
    classes = "".join(f"class B{n} : B{n + 1} {{ }} " for n in range(2000)) + "class B2000 { public int y; }"
    assert str(last_meaning(classes + "class C { int M(B0 b) => b.y; }", "y")) == "B2000.y"


@pytest.mark.parametrize(("steps", "is_known"), [(5, True), (500, False)])
def test_a_type_that_grows_at_each_step_becomes_unknown(steps, is_known):
    text = in_method("_ = new G<int>()" + ".Twice" * steps + ";", "class G<T> { public G<(T, T)> Twice; }")
    spelt = str(last_meaning(text, "Twice").type)
    assert ("?" not in spelt, len(spelt) < 20_000) == (is_known, True)


OVERLOADS = "int F(Func<int, int> f) => 0; int F(Func<string, string> f) => 0; int F(Func<C, long> f) => 0;"


def test_nested_overloaded_lambdas_are_decided():
    body = "".join(f"F(a{n} => a{n} + " for n in range(30)) + "x" + ")" * 30 + ";"
    members = "int F(Func<int, int> f) => 0; int F(Func<string, int> f) => 0; int F(Func<C, bool> f) => 0;"
    assert str(last_meaning(in_method(body, members), "a29").type) == "System.Int32"
    assert (
        str(last_meaning(in_method(body, members), "F(a0").parameters[0].type)
        == "System.Func<System.Int32, System.Int32>"
    )


def test_nested_lambdas_that_all_matter_are_left_undecided():
    body = "".join(f"F(a{n} => " for n in range(30)) + "".join(f"a{n} + " for n in range(30)) + "x" + ")" * 30 + ";"
    assert str(last_meaning(in_method(body, OVERLOADS), "x")) == "C.x"
