"""The work that keys cost in broken files, open tokens and chains. Each is compared between two sizes."""

import gc
import sys

import pytest

import reblend
from reblend import TextChange
from reblend.fuzzing.edits import fuzz, is_exact
from reblend.fuzzing.keys import erased, typed
from reblend.parsing.old_trees import MOST_RETAINED, RETENTION_EDITS
from reblend_perf.typing_keys import HARD_METHOD, class_of
from reblend_perf.workloads import json_text

METHOD = "public int F{0}(int a)\n{{\n    var b = G(a, {0});\n#if A\n    b++;\n#endif\n    return a + b;\n}}\n"


def methods(count, spoil=lambda text: text):
    """A class, and a place between two members near its start."""
    return class_of([METHOD.format(n) if n < 3 else spoil(METHOD.format(n)) for n in range(count)], 2)


def work(tree):
    return tree.stats.tokens_lexed + tree.stats.nodes_created


def works(text, keys, language="csharp"):
    tree, found = reblend.parse(text, language), []
    for key in keys:
        tree = tree.with_changes([key])
        found.append(work(tree))
    assert is_exact(tree)
    return found


@pytest.mark.parametrize(
    ("sound", "broken"),
    [
        (";", ""),
        ("G(a,", "G(a"),
        ("G(a,", "G(a ` ,"),
        ("public", "` public"),
        ("public", "int\npublic"),
        ("int a)", "int a"),
    ],
)
def test_errors_elsewhere_cost_a_key_nothing(sound, broken):
    def cost(count):
        text, place = methods(count, lambda method: method.replace(sound, broken))
        assert len(reblend.parse(text).diagnostics) >= count - 3
        return max(works(text, typed("int x;", place, True)))

    assert cost(200) <= cost(25) + 10


@pytest.mark.parametrize("stray", ["} else { b++; }", "} } case 1: b++;", "}\r\n catch { }", "} // Done.\n else b++;"])
def test_items_that_start_with_a_missing_token_are_reused(stray):
    def cost(count):
        text, place = methods(count, lambda method: method.replace("return a + b;", stray))
        return max(works(text, typed("int x;", place, True)))

    assert cost(200) <= cost(25) + 10


@pytest.mark.parametrize("ending", ["", " ", "\n", "\r\n", "  // A long remark.\n", " // Another.\n"])
def test_the_error_at_the_start_of_an_item_follows_the_gap_before_it(ending):
    for old_ending in (" ", "\n", "  // One.\n"):
        old = reblend.parse(f"a();{old_ending}" + "                    else b();\n" * 3)
        assert is_exact(old.with_changes([TextChange(4, 4 + len(old_ending), ending)]))


def test_a_faulty_first_member_is_reused():
    old = reblend.parse("namespace N { class A { int a } class B { } }\nclass C { int b; }")
    new = old.with_text(old.text.replace("int b", "int c"))
    assert new.root.members[0]._green is old.root.members[0]._green


@pytest.mark.parametrize("separator", ["", " :,"])
def test_errors_between_the_items_of_a_list_cost_a_key_nothing(separator):
    def cost(count):
        return max(works(json_text(count).replace(",", separator), typed("new", 5, True), "json"))

    assert cost(800) <= cost(100) + 10


@pytest.mark.parametrize(
    "opener", ["/*", "#if B\n", 'string s = @"', 'string s = $"{', "void M() {", "}", "} }", "[A(", "#if !B\n"]
)
def test_what_a_key_displaced_comes_back_without_a_parse(opener):
    def costs(count):
        text, place = methods(count)
        inside = place + len(opener)
        keys = [TextChange(place, place, opener), *typed("abc", inside, False), *erased(inside, inside + 3, True)]
        return works(text, [*keys, TextChange(place, inside, "")])

    small, large = costs(40), costs(240)
    assert max(large[2:6]) <= max(small[2:6]) + 20
    assert large[-1] <= small[-1] + 20


def test_typing_a_method_costs_the_same_in_any_class():
    def costs(count):
        text, place = methods(count)
        return works(text, typed(HARD_METHOD, place, True))

    assert max(costs(240)) <= max(costs(30)) + 20


def test_closing_an_if_brings_back_the_nodes_from_before_it_was_opened():
    text, place = methods(60)
    first = tree = reblend.parse(text)
    for key in typed("#if !B\nint b;\n#endif\n", place, False):
        tree = tree.with_changes([key])
    before, after = (each.root.members[0].members[0].members[-1]._green for each in (first, tree))
    assert after is before
    assert is_exact(tree)


def test_displaced_trees_are_few_and_are_dropped_in_time():
    text, place = methods(30)
    tree, sizes = reblend.parse(text), []
    for opener in ("/*", "*/ void M() {", "try {", "} } } } }", "class B {", "[A(", "F(() => {", "/*"):
        tree, place = tree.with_changes([TextChange(place, place, opener)]), place + len(opener)
        sizes.append(len(tree._outcome.retained))
    assert 0 < max(sizes) <= MOST_RETAINED
    tree = reblend.parse("// a\n/*\n" + text).with_text("// a\n" + text)
    root = tree._green
    tree = tree.with_text("// a\n/*\n" + text)
    gc.collect()
    held = sys.getrefcount(root)
    for _ in range(RETENTION_EDITS + 1):
        tree = tree.with_changes([TextChange(3, 4, "b")])
    released = held - sys.getrefcount(root)
    assert (tree._outcome.retained, released > 0) == ([], True)


CHAINS = {
    "sum": ("x = a", " + a", ";"),
    "fluent": ("x = a", ".F(a)", ";"),
    "ladder": ("if (a) { }", " else if (a) { }", ""),
    "conditional": ("x = a", " ? b : a", ";"),
    "coalescing": ("x = a", " ?? a", ";"),
    "conditional-access": ("x = a", "?.F(a)", ";"),
    "bound-access": ("x = a?.b", ".F(a)", ";"),
    "pattern": ("x = b is a", " or a", ";"),
}


def chain(name, links):
    first, link, last = CHAINS[name]
    return "{ " + first + link * links + last + " }"


@pytest.mark.parametrize("name", CHAINS)
def test_an_edit_in_a_chain_parses_few_of_its_links(name):
    old = reblend.parse(chain(name, 500))
    for place in (old.text.index("a"), old.text.index("a", len(old.text) // 2), old.text.rindex("a")):
        new = old.with_changes([TextChange(place, place + 1, "z")])
        assert is_exact(new)
        assert new._outcome.tokens_peeked < old._outcome.tokens_peeked // 10 + 50
        assert new.stats.nodes_created < old.stats.nodes_created * 0.6
    assert fuzz(reblend.parse(chain(name, 24)), name, 24) is None


@pytest.mark.parametrize(("name", "key"), [("sum", "z"), ("fluent", "z"), ("fluent", " +"), ("pattern", ";")])
def test_an_edit_at_the_head_of_a_chain_does_not_seek_down_all_of_it(name, key):
    text = chain(name, 2000)
    place = text.index("a") + 1
    new = reblend.parse(text).with_changes([TextChange(place, place, key)])
    assert new.stats.nodes_visited < 1200
    assert is_exact(new)


@pytest.mark.parametrize("name", ["sum", "fluent", "bound-access", "pattern"])
def test_an_edit_in_the_last_operand_reuses_the_rest_whole(name):
    def cost(links):
        text = chain(name, links)
        stats = reblend.parse(text).with_changes([TextChange(text.rindex("a"), text.rindex("a") + 1, "z")]).stats
        return stats.nodes_created, stats.nodes_visited

    assert cost(1200) == cost(500)


def test_an_edit_in_the_last_of_many_member_accesses_reuses_the_rest():
    text = "{ x = a" + ".b" * 2000 + "; }"
    new = reblend.parse(text).with_changes([TextChange(len(text) - 3, len(text) - 3, "z")])
    assert work(new) < 50 and is_exact(new)
    assert not reblend.parse("x = a" + ".b" * 255 + " (int c) => d;").diagnostics
