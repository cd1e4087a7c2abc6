import pickle
import random
import re

import pytest

import reblend
from reblend.patterns.errors import PatternError
from reblend.patterns.pattern import Pattern
from support import all_cases

NOT_ALONE = ("GlobalStatement", "EnumMemberDeclaration")
# «» marks each match. A pattern's code is parsed as a whole file.
MATCHES = [
    (
        "$X == null",
        '_ = «a == null» || «F(«b /* c */ ==\n null»)==null» || c != null || "d == null" == ""; // e == null',
    ),
    ("$X == $X", "_ = «a.b == a . b» | a == b | «@a == \\u0061» | 1 == 1.0;"),
    ("$_ == $_", "_ = «a == b»;"),
    ("Foo($X)", "«@Foo(1)»; «F\\u006fo(out var a)»; «F\u200doo(name: 1)»; Foo(); Foo(1, 2); a.Foo(1); Foo<T>(1);"),
    ("F($$$)", "«F()»; «F(1)»; «F(1, «F()»)»;"),
    ("F($$$, 0, $$$)", "«F(0)»; «F(1, 0, 2, 0)»; F(1);"),
    ("F($$$A, $$$A)", "«F()»; «F(a, b, a, b)»; F(a, b, a); F(a, b, b, a);"),
    ("F(G($$$, $X, $$$), $X)", "«F(G(a, b, c), b)»; F(G(a, b), c);"),
    ("$X.$F()", "«a.B<T>()»; a?.C(); a?«.b.C()»;"),
    ("$X is $P", "_ = «a is B» | «a is null» | «a is B b»;"),
    ("$X => $B", "F(«a => a», «b => { }», (c) => c, «async d => d»);"),
    ("new $T { $$$, A = $X }", "_ = «new B { C = 1, A = 2, }» ?? new B() { A = 2 };"),
    ('$"{$X} costs $Y"', '_ = «$"{a} costs $Y"» + $"{a} costs 1";'),
    ('F("$X")', '«F("$X")»; F("a");'),
    ('F(@"a\nb")', '«F(@"a\r\nb")»;'),
    ("await $X", "«await a»; async void M() { «await (b)»; }"),
    ("throw new $E($$$)", "«throw new A();» _ = a ?? «throw new B(1)»;"),
    ("System.IO", "using «System.IO»; «System.IO».File a = «System.IO».File.Open();"),
    ("$X.IO", "using System.IO; _ = «a.IO»;"),
    ("List<$T>", "«List<«List<int>»>» a = new «List<B>»(typeof(List<>));"),
    ("$T[]", "«int[]» a = new int[3];"),
    ("if ($C) $S", "«if (a) «if (b) { }»» if (c) { } else { }"),
    ("if ($C) { $$$ } else $E", "«if (a) { } else «if (b) { F(); } else G();»» if (c) F(); else G();"),
    ("return $X", "«return 1;» return;"),
    ("using ($D) $S", "«using (a) { }» «using (var b = c) F();» using var d = e;"),
    ("for ($$$; $C; $$$) $S", "«for (var i = 0; a; i++) { }» «for (; b;) ;» for (;;) ;"),
    ("try { $$$ } $$$C", "«try { } catch { } catch (A) { }» try { } finally { }"),
    ("{ $S F(); }", "«{ G(); F(); }» { F(); }"),
    ("var $X = $Y; return $X;", "{ F(); «var a = 1; return a;» var b = 1; return c; } «var d = 1; return d;»"),
    ("Open($X); $$$ Close($X);", "switch (a) { case 1: «Open(a); Close(b); Close(a);» Close(a); }"),
    ("$$$; Stop();", "{ «A(); B(); Stop();» C(); }"),
    ("Stop(); $$$", "{ A(); «Stop(); B(); C();» }"),
    ("int $X;", "class A { «[B] private int a;» int b = 1; int c, d; void M() { «int e;» } }"),
    ("static public $T $X;", "class A { «public readonly static int a;» public int b; }"),
    ("$T $F($$$) { $$$ }", "class A { «async Task M(int a) { «int L() { }» }» int N() => 1; A() { } }"),
    ("void $F($T $P) $B", "class A { «void M([B] ref int a) { }» void N(int a = 1) { } void O(int a); }"),
    ("[Test] void $F() $B", "class A { «[B, Test] [C] void M() { }» [Test(1)] void N() { } void O() { } }"),
    ("$T $P { get; set; }", "class A { «int B { get; private set; }» int C { get; } int D { get; set; } = 1; }"),
    ("class $C { $$$ $C($$$) $_ $$$ }", "«class A { int a; A() { } }» class B { A() { } }"),
    ("class $C : $$$ { $$$ }", "«class A { }» «class B : C, D { }» class E<T> { }"),
    ("int $A; int $B;", "class A { «int a; int b;» long c; }"),
    ("[Obsolete($$$)]", '«[Obsolete("a")]» [A, «Obsolete()»] [Obsolete] class A { }'),
    ("[assembly: $A]", "«[assembly: A(1)]» [module: B] class C { }"),
    ("{ 1, $X }", "int[] a = «{ 1, 2 }»; _ = new B { «{ 1, 3 }» };"),
    ("class $C { $A $B $D $E }", "«class A { int a; int b; class C { } void D() { } }»"),
    ("(int a, $T b)", "«(int a, B b)» c; «(int a, var b)» = c;"),
    ("[1, $X]", "_ = «[1, 2]»;"),
    ("using System.$N;", "«global using System.IO;» using System; using static System.Math;"),
    ("namespace $N { $$$ }", "«namespace A { using B; class C { } }» «namespace D { }»"),
    ("namespace $N;", "«namespace A.B;»"),
    ("catch ($E) { }", "try { } «catch (A) { /* Nothing. */ }» catch (B b) { } catch (C) { throw; }"),
    ("case $X: return $Y;", "switch (a) { «case 1: return 2;» default: return 3; }"),
    ("out var $X", "F(«out var a», «out var _», out b);"),
    ("$X == null", "_ = == null; _ = a == $ null; _ = «b == null»"),
]


@pytest.mark.parametrize(("pattern", "marked"), MATCHES)
def test_what_a_pattern_matches(pattern, marked):
    text, spans, starts = "", [], []
    for character in marked:
        if character == "«":
            starts.append(len(text))
        elif character == "»":
            spans.append((starts.pop(), len(text)))
        else:
            text += character
    pattern = Pattern(pattern)
    matches = pattern.find_all(reblend.parse(text))
    assert [match.span for match in matches] == sorted(spans, key=lambda span: (span[0], -span[1]))
    assert all(
        match.text == text[slice(*match.span)] and match.node.span.start == match.span.start for match in matches
    )
    assert all(pattern.may_match(match.text) for match in matches)


@pytest.mark.parametrize(
    ("pattern", "message", "offset"),
    [
        ("", "no code", 0),
        ("// F()", "no code", 0),
        ("$$$", "other code", 0),
        ("$X ==", "ends too early", 5),
        ("F($X", "expected ')'", 4),
        ("F(1 2)", "expected ','", 4),
        ("if ($C) { $$$ } else )", "')'", 21),
        ("1 + $$$A", "no list", 4),
        ("F($X, $$$X)", "$$$X was $X", 6),
        ("Get$X()", "whole name", 0),
        ("F();\n#if A\nG();\n#endif", "directive", 5),
        ("x" * 6000, "longer", 0),
    ],
    ids=lambda value: str(value)[:20],
)
def test_a_bad_pattern_says_what_and_where(pattern, message, offset):
    with pytest.raises(PatternError) as raised:
        Pattern(pattern)
    assert message in raised.value.message
    assert raised.value.offset == offset


@pytest.mark.parametrize("pattern", ["} void G() {", "a; }} class D {{", "a); G(b", "(" * 2000 + ")" * 2000])
def test_a_pattern_cannot_leave_its_context_or_overflow_the_stack(pattern):
    with pytest.raises(PatternError):
        Pattern(pattern)


def test_captures_are_the_nodes_of_the_tree():
    tree = reblend.parse("class A { void M() { F(a.b, out c, 1); typeof(D<,>); } }")
    (method,) = Pattern("void $F() { $$$BODY }").find_all(tree)
    assert method["F"] is method.node.identifier
    assert method["$$$BODY"] == list(method.node.body.statements)
    (call,) = Pattern("F($A, $B, $$$REST)").find_all(method.node)
    assert [call["A"].kind, call["B"].kind] == ["SimpleMemberAccessExpression", "Argument"]
    assert [node.text for node in call.captures["REST"]] == ["1"]
    assert call.text == "F(a.b, out c, 1)"
    assert [node.kind for node in Pattern("D<$$$T>").find_all(tree)[0]["T"]] == ["OmittedTypeArgument"] * 2


def test_one_node_and_a_predicate():
    pattern = pickle.loads(pickle.dumps(Pattern("$X + 1")))
    assert pattern.variables == ("X",)
    assert pattern.match(reblend.parse_expression("a + 1"))["X"].text == "a"
    assert pattern.match(reblend.parse_expression("F(a + 1)")) is None
    tree = reblend.parse("F(a + 1, 2 + 1);")

    def is_name(match):
        return match["X"].kind == "IdentifierName"

    assert [match.text for match in pattern.find_all(tree, where=is_name)] == ["a + 1"]
    assert pattern.rewrite(tree, "++$X", where=is_name).tree.text == "F(++a, 2 + 1);"
    with pytest.raises(ValueError, match="C#"):
        pattern.find_all(reblend.parse("1", "json"))
    with pytest.raises(TypeError):
        pattern.find_all("a + 1")


def test_many_ways_to_lay_a_pattern_over_a_list_are_not_all_tried():
    """Each of these has more ways than the matcher's bound on steps, which would raise."""
    ones = ", ".join(["1"] * 60)
    gaps = ", ".join(["$$$, 1"] * 12)
    assert Pattern(f"F({gaps}, $$$, 2, $$$)").find_all(reblend.parse(f"F({ones});")) == []
    lists, source = ", ".join(["G($$$, $_, $$$)"] * 12), ", ".join([f"G({ones})"] * 12)
    assert Pattern(f"F({lists}, 2)").find_all(reblend.parse(f"F({source}, 1);")) == []
    assert Pattern(f"F($X, {gaps}, $$$, $X, $$$)").find_all(reblend.parse(f"F(2, {ones});")) == []


def test_a_long_chain_needs_no_stack():
    tree = reblend.parse("_ = (" + " + ".join(["a"] * 3000) + ") == (" + " + ".join(["a"] * 3000) + ");")
    assert len(Pattern("$X == $X").find_all(tree)) == 1


def test_words_rule_out_a_text():
    pattern = Pattern("$X.Count() == 0")
    assert not pattern.may_match("a.Count == 0; Count();")
    assert not pattern.may_match('a.Length() == 0; "\\u0041 é"')
    assert pattern.may_match("a. // Why.\n @Count\n#if A\n#endif\n () ==\u00a00")


def test_any_code_matches_itself_and_is_not_ruled_out():
    chance = random.Random(1)
    trees = [tree for tree in (reblend.parse(case.source) for case in all_cases()) if not tree.diagnostics]
    wanted = (
        reblend.csharp.StatementSyntax,
        reblend.csharp.MemberDeclarationSyntax,
        reblend.csharp.UsingDirectiveSyntax,
    )
    nodes = [node for tree in trees for node in tree.root.descendant_nodes() if isinstance(node, wanted)]
    nodes = [
        node
        for node in nodes
        if len(node.text) < 200 and not re.search("#|await", node.text) and node.kind not in NOT_ALONE
    ]
    for node in chance.sample(nodes, 40):
        pattern = Pattern(node.text)
        assert node.span in [match.span for match in pattern.find_all(node.syntax_tree)], node.text
        assert pattern.may_match(node.text)
