import pickle
import threading

import pytest

import reblend
from reblend import TextChange
from reblend.native.build import IS_COMPILED

CHAINS = {
    "sum": "x = a" + " + a" * 100_000 + ";",
    "fluent": "x = a" + ".F()" * 10_000 + ";",
    "else-if": "if (a) { }" + " else if (a) { }" * 5000,
    "conditional": "x = " + "a ? b : " * 5000 + "c;",
    "coalescing": "x = a" + " ?? a" * 5000 + ";",
    "conditional-access": "x = a" + "?.F()" * 5000 + ";",
    "pattern": "x = a is 1" + " or 1" * 5000 + ";",
    "unclosed-tags": "/// a " + "<br>" * 5000 + "\nx();",
}
NESTS = {
    "parentheses": ("x = ", "(", "a", ")", ";"),
    "calls": ("", "F(", "a", ")", ";"),
    "blocks": ("", "{", "", "}", ""),
    "lambdas": ("", "F(() => {", "", "});", ""),
    "classes": ("", "class A {", "", "}", ""),
    "namespaces": ("", "namespace A {", "", "}", ""),
    "generics": ("class A { ", "B<", "C", ">", " d; }"),
    "initializers": ("x = new A ", "{ B = ", "1", "}", ";"),
    "patterns": ("x = a is ", "{ B: ", "1", "}", ";"),
    "strings": ("x = ", '$"{', "a", '}"', ";"),
    "negations": ("x = ", "!", "a", "", ";"),
    "conditions": ("#if ", "(", "A", ")", "\n#endif"),
}


def in_thread(work):
    results = []
    thread = threading.Thread(target=lambda: results.append(work()))
    thread.start()
    thread.join()
    assert results, "the thread failed"
    return results[0]


def nested(name, depth):
    before, opening, middle, closing, after = NESTS[name]
    return before + opening * depth + middle + closing * depth + after


@pytest.mark.parametrize("name", CHAINS)
def test_a_long_chain_is_not_nesting(name):
    def work():
        tree = reblend.parse(CHAINS[name])
        place = tree.text.rindex("a")
        new = tree.with_changes([TextChange(place, place + 1, "z")])
        assert new.diagnostics == ()
        assert new.is_identical_to(reblend.parse(new.text))
        assert not new.is_identical_to(tree)
        assert new.changed_spans(tree) == [(place, place + 1)]
        assert new.root.find_token(place).full_span.start <= place
        assert pickle.loads(pickle.dumps(new)).is_identical_to(new)
        dump = new.to_json(structured_trivia=True)
        return name == "sum" or reblend.from_json(dump).is_identical_to(new)

    assert in_thread(work)


@pytest.mark.parametrize("name", NESTS)
def test_250_levels_of_anything_parse(name):
    assert in_thread(lambda: reblend.parse(nested(name, 250)).diagnostics) == ()


@pytest.mark.parametrize("name", NESTS)
def test_past_the_nesting_limit_the_text_is_kept(name):
    text = nested(name, 20_000 if IS_COMPILED else 1100)
    tree = in_thread(lambda: reblend.parse(text))
    assert [d.code for d in tree.diagnostics] == ["CS8078"]
    assert tree.root.full_text == text
    assert tree.with_text("x();").diagnostics == ()


def test_reuse_cannot_carry_a_tree_past_the_nesting_limit():
    tree = reblend.parse("{ {" + "{" * 600 + "}" * 600 + "} }")
    for _ in range(5):
        tree = tree.with_changes([TextChange(0, 0, "{ " * 99), TextChange(len(tree.text), len(tree.text), " }" * 99)])
        assert tree.is_identical_to(reblend.parse(tree.text))
    assert [d.code for d in tree.diagnostics] == ["CS8078"]


@pytest.mark.parametrize(
    ("opening", "closing"),
    [
        ("a?[", "]"),
        ("a?[0]", ""),
        ("a ? b?[", "] : c"),
        ("a ? (b?[0] + ", ")"),
        ("a is B ? [", "] : c"),
        ("a ? b () => ", ""),
        ("(a ", ")"),
        ("F(() => { int a b.c(", "); })"),
        ("F(() => { [A(", ")] b(); })"),
        ("F(() => { await a(b = ", "); })"),
        ("F(() => { using (A? b = ", ") { } })"),
        ("a is B[", "] + 1"),
        ("a is partial ", ""),
        ("F(() => { A\nb(int c = ", "); })"),
        ('$"{a?[', ']}"'),
    ],
)
def test_speculation_is_polynomial(opening, closing):
    def work(depth):
        return reblend.parse(
            "class C { object o = " + opening * depth + "z" + closing * depth + "; }"
        ).stats.nodes_created

    assert work(16) < 20 * work(8)  # Doubling at each level would make it 256 times.
