import gc
import json
import re
import weakref
from pathlib import Path

import pytest

import reblend
from reblend import TextChange
from reblend.fuzzing.edits import EditCase, fuzz, shrunk
from reblend.green.factory import clear_caches
from reblend.syntax.explanation import Explanation
from reblend_diffing import apply_changes
from reblend_perf.workloads import class_text, initializer_text, keystrokes
from support import all_cases, assert_balanced, assert_exact

CASES = Path(__file__).with_name("cases")
MARKUP = re.compile(r"<<(\w+)<(.*?)\|\|\|(.*?)>>>|<(/?)REUSE ([\w ]+)>", re.DOTALL)
MARKED = [
    pytest.param(block, name, id=name)
    for block in (CASES / "reuse.txt").read_text().split("=====\n")[1:]
    for name in dict.fromkeys(found[0] for found in MARKUP.findall(block) if found[0])
]
PAIRS = {pair["name"]: pair for pair in json.loads((CASES / "pairs.json").read_text())}


def unmarked(block, name):
    """The old text, the case's changes, and its regions as an old start, an old end and a shift."""
    text, changes, regions, shift = "", [], [], 0
    parts = MARKUP.split(block)
    for at in range(0, len(parts) - 1, 6):
        plain, edit, before, after, closes, names = parts[at : at + 6]
        text += plain
        if edit == name:
            changes.append(TextChange(len(text), len(text) + len(before), after))
            shift += len(after) - len(before)
        elif edit is None and name in names.split():
            regions += [(regions.pop(), len(text), shift)] if closes else [len(text)]
        text += before or ""
    return text + parts[-1], changes, regions


@pytest.mark.parametrize(("block", "name"), MARKED)
def test_marked_regions_are_the_same_objects(block, name):
    text, changes, regions = unmarked(block, name)
    old = reblend.parse(text)
    clear_caches()  # So that only reuse can make two nodes one object.
    new = old.with_changes(changes)
    assert_exact(new)
    in_new = {(node.span.start, id(node._green)) for node in new.root.descendant_nodes()}
    assert regions
    for start, end, shift in regions:
        items = [
            node
            for node in old.root.descendant_nodes()
            if node._index >= 0 and start <= node.span.start < node.span.end <= end
        ]
        assert items
        assert [node for node in items if (node.span.start + shift, id(node._green)) not in in_new] == []


@pytest.mark.parametrize("name", PAIRS)
@pytest.mark.parametrize("diff", ["lines", "prefix-suffix"])
def test_edits_that_broke_other_parsers(name, diff):
    before, after = PAIRS[name]["before"], PAIRS[name]["after"]
    earlier = [PAIRS[name.replace("step2", "step1")]["before"]] * name.endswith("step2")
    for versions in ([*earlier, before, after], [after, before, *earlier]):
        tree = reblend.parse(versions[0])
        for text in versions[1:]:
            tree = tree.with_text(text, diff=diff)
            assert tree.text == text
            assert_exact(tree)


@pytest.mark.parametrize(
    ("before", "after"),
    [
        ("#define A\nif (a) b();\n#if A\nelse\n#endif\nc();", "#define B\nif (a) b();\n#if A\nelse\n#endif\nc();"),
        ("{ if (a) b(); else\\u004 c(); }", "{ if (a) b(); else\\u0041 c(); }"),
        ("a();\nb ======= c;\n", "a();\n======= c;\n"),
        ("a();\n====== c;\n", "a();\n======= c;\n"),
        ("a(); b();\n#define A\nc();", "\n#define A\nc();"),
        ("a(); class B { } c(); d();", "a(); class B { } d();"),
        ("a(); b(); c();", "class A { } b(); c();"),
        ("x = new A { 1, 2, B = 3 };", "x = new A { 1, 2, 3 };"),
        ('F($"{a + b} c");', 'F("{a + b} c");'),
        ("{ a(); //// b\nc(); }", "{ a(); /// b\nc(); }"),
        ("namespace N { class A { } }", "namespace N { class A { } int b; }"),
    ],
)
def test_edits_that_reach_far(before, after):
    assert_exact(reblend.parse(before).with_text(after))
    assert_exact(reblend.parse(after).with_text(before))


def test_fuzzed_edits_are_exact():
    sources = [case.source for case in all_cases() if case.file.stem in ("syntax", "csharp-15")]
    for seed, source in enumerate([*sources, class_text(60)]):
        assert fuzz(reblend.parse(source.replace("; ", ";\n")), seed, 24) is None


def test_the_fuzzer_finds_and_shrinks_a_fault(monkeypatch):
    monkeypatch.setattr("reblend.fuzzing.edits.is_exact", lambda tree: "#" not in tree.text)
    case = fuzz(reblend.parse(class_text(30)), 1, 500)
    assert len(case.steps) == 1
    assert len(case.text) < 10


def test_shrinking_keeps_the_steps_that_the_failure_needs():
    case = EditCase("abcdef", [[TextChange(1, 1, "X")], [TextChange(5, 6, "Y")]])
    assert shrunk(case, lambda smaller: len(smaller.steps) == 2) == EditCase("e", [[(0, 0, "X")], [(1, 2, "Y")]])


@pytest.mark.parametrize("generate", [class_text, initializer_text])
def test_a_keystroke_does_the_same_work_in_any_file(generate):
    def most(size):
        tree, stats = reblend.parse(generate(size)), []
        for edit in keystrokes(tree.text, 200):
            tree = tree.with_changes([edit])
            stats.append(tree.stats)
        assert tree._source._whole is None, "the text was copied"
        assert_exact(tree)
        return min(s.reuse_ratio for s in stats), *(max(s[n] for s in stats) for n in (1, 2, 3))

    (_, _, small_created, small_visited), (reuse, lexed, created, visited) = most(500), most(10_000)
    assert reuse >= 0.999
    assert lexed <= 20
    assert created <= small_created + 5
    assert visited <= small_visited + 20


def test_lists_stay_balanced_as_they_grow_and_shrink():
    tree = reblend.parse("{\n}")
    for step in range(900):
        place = 2 + 5 * (step * 7 % (len(tree.root.members[0].statement.statements) or 1))
        tree = tree.with_changes(
            [TextChange(place, place, "a();\n") if step < 500 else TextChange(place, place + 5, "")]
        )
        assert_balanced(tree.root.members[0].statement.statements._green)
    assert_exact(tree)


def test_edits_at_both_ends_reuse_the_middle():
    old = reblend.parse(class_text(10_000))
    text = "using A;\n" + old.text.replace("var total = 999;", "var sum = 0;")
    assert old.with_text(text).stats.reuse_ratio > 0.999
    assert old.with_text(text, diff="prefix-suffix").stats.reuse_ratio < 0.01


def test_a_cache_hit_is_not_reuse():
    assert reblend.parse("a();").with_changes([TextChange(0, 4, "a();")]).stats.reuse_ratio == 0


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        ([(2, 1, "")], "ends before"),
        ([(-1, 1, "")], "out of range"),
        ([(0, 5, "")], "out of range"),
        ([(2, 4, ""), (0, 3, "")], "overlap"),
    ],
)
def test_bad_changes_are_rejected(changes, cause):
    with pytest.raises(ValueError, match=cause):
        reblend.parse("a();").with_changes([TextChange(*change) for change in changes])


def test_changes_may_come_in_any_order():
    changes = [TextChange(3, 3, "b"), TextChange(0, 1, "F"), TextChange(3, 3, "c")]
    assert reblend.parse("a( );").with_changes(changes).text == "F( bc);"


def test_old_trees_stay_valid_and_are_not_kept_alive():
    old = reblend.parse(class_text(100))
    dump, edit = old.to_json(), keystrokes(old.text, 2)[0]
    new = old.with_changes([edit])
    assert (old.to_json(), new.text) == (dump, apply_changes(old.text, [edit]))
    reference = weakref.ref(old)
    del old
    assert reference() is None


def test_parsing_leaves_the_collector_alone(monkeypatch):
    for name in ("enable", "disable", "freeze", "set_threshold"):
        monkeypatch.setattr(gc, name, lambda *_: pytest.fail("the collector's settings were touched"))
    assert reblend.parse("a();").with_text("b();").text == "b();"


@pytest.mark.parametrize(
    ("before", "after", "changed"),
    [
        ("{ a(); b(1); c(); }", "{ a(); b(22); c(); }", ["22"]),
        ("{ a(); c(); }", "{ a(); b(); c(); }", ["b(); "]),
        ("{ a(); b(); c(); }", "{ a(); c(); }", [""]),
        ("{ a(); // x\n}", "{ a(); // y\n}", ["y"]),
        ("class A { void M() { await (a); } }", "class A { async void M() { await (a); } }", ["async ", "await (a)"]),
        ("a();", "a();", []),
    ],
)
def test_changed_spans(before, after, changed):
    old = reblend.parse(before)
    for new in (old.with_text(after), reblend.parse(after)):
        assert [after[start:end] for start, end in new.changed_spans(old)] == changed


@pytest.mark.parametrize(
    ("text", "change", "kind", "reason"),
    [
        ("{ a(); b(); }", (7, 8, "c"), "Block", "edited"),
        ("{ if (a) { }\nels(); }", (16, 16, "e "), "IfStatement", "lookahead"),
        ("x = (a +) + b + c;", (16, 17, "d"), "ParenthesizedExpression", "error"),
        ("{ { a(b\n); F(c `); } }", (2, 2, "try "), "ExpressionStatement", "terminators"),
        ("aaa();\n#define A\nb();", (0, 1, "c"), "GlobalStatement", "place"),
        ("class A { void M() { return; } }", (10, 10, "async "), "ReturnStatement", "context"),
        (
            "{ a();\n b();\n#pragma warning disable\nreturn; c(); }",
            (0, 0, "#if true\n"),
            "ReturnStatement",
            "lexer-state",
        ),
        ("{ return; }", (0, 1, ""), "ReturnStatement", "not-asked-for"),
        ("x = a.b + 1;", (10, 11, "2"), "SimpleMemberAccessExpression", "not-a-list-item"),
    ],
)
def test_each_refusal_has_a_named_reason(text, change, kind, reason):
    old = reblend.parse(text)
    clear_caches()
    explanation = Explanation(old, [TextChange(*change)])
    assert (kind, reason) in [
        (explanation.schema.names[placed.green.kind], why) for placed, why in explanation.refused_nodes()
    ]
