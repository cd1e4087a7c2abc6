"""Incremental Razor parses equal full ones, cost little, and are limited in depth."""

import pickle
import random

import pytest

import reblend
from reblend import TextChange
from reblend.fuzzing.edits import EditCase, fails, fuzz, is_exact
from reblend.fuzzing.vocabulary import RAZOR_VOCABULARY
from support import run, write

PAGE = """@page "/a"
@using A.B
@inject C<D> e
<div class="a @b" c='@(d ? "e" : "f")' @onclick="() => G()">
  <ul><li>a@b.c<li><b>@c.d(1)[2]</b></ul> <!-- @e --> @* f *@
  @if (a) { <p>b</p> } else if (c) { @:d @e
  } else { <text>f</text> }
  @switch (a) { case 1: <br> break; }
  <script>if (a<b) { @c }</script>
</div>
@section S { <p>{{ a }}</p> }
@functions {
    string s = $"{a}" + @"b
c"; /* d
    */ RenderFragment F(int a) => G(a, new[] { 1,
        2 }, @<i>@a</i>, a switch { <B => 1 });
}
"""


@pytest.mark.parametrize("language", ["razor", "cshtml"])
def test_fuzzed_edits_equal_a_full_parse(language):
    assert fuzz(reblend.parse(PAGE, language), 0, 100) is None


def test_any_text_round_trips():
    rng = random.Random(0)
    for _ in range(300):
        text = "".join(rng.choices(RAZOR_VOCABULARY.fragments, k=rng.randint(0, 25)))
        assert reblend.parse(text, rng.choice(["razor", "cshtml"])).root.full_text == text


@pytest.mark.parametrize(
    ("before", "line", "after"),
    [
        ("<main>", '<p class="a">b @c</p>\n', "</main>"),
        ("<main>", "<li>a\n", "</main>"),
        ("@if (a) {", "<p>b</p>\n", "}"),
        ("@section A {", "<p>{ b }</p>\n", "}"),
        ("@functions {", "int F(int a) { return a; }\n", "}"),
        ("@functions { void F() {", "a.b(c);\n", "} }"),
        ("@functions { int[] a = {", "b, c,\n", "}; }"),
        ("@functions { int[] a = [", "b, c,\n", "]; }"),
        ("@{ F(() => {", "a(b);\n", "}); }"),
        ("@{ a = b switch {", "<c => d,\n", "}; }"),
        ("@{ /*", "a b\n", "*/ }"),
        ("@*", "a <b>\n", "*@"),
        ("<!--", "a <b>\n", "-->"),
        ("<script>", "a<b;\n", "</script>"),
        ("<a", ' b="c"\n', "/>"),
        ('<a b="', "c d\n", '"/>'),
    ],
)
def test_a_key_in_a_long_construct_parses_little(before, line, after):
    tree = reblend.parse(before + line * 400 + after, "cshtml")
    caret = len(before) + 200 * len(line) + next(index for index, each in enumerate(line) if each in "abc")
    edited = tree.with_changes([TextChange(caret + 1, caret + 1, "x")])
    assert not tree.diagnostics and is_exact(edited)
    assert edited.stats.tokens_lexed < 120 and edited.stats.nodes_created < 60


@pytest.mark.parametrize(
    ("language", "text", "old", "new"),
    [
        ("razor", "<a>x <b><c>y</c></a> z</b> more text", "<a>", "<d>"),  # Which element an end tag closes.
        ("cshtml", "<a>x <b><c>y</d></c> z</b> more text", "<a>", "<d>"),
        ("cshtml", "<ul>x <b>y</b><li>z</li> more text</ul>", "<ul>", "<li>"),
        ("razor", "<p>x <b><c <d/></c></b> more text</p>", "<p>", "@{<p>"),
        ("razor", "x\n   @code { } more text", "\n", " "),
        ("razor", "<!-- a > <p>b</p> and some more text, past the lexer's reach --!", "--!", "-->"),
        ("razor", "@if (a) { }\n/* a comment that is longer than the lexer looks */ elsa { }", "elsa", "else"),
        ("razor", "<Link>a and some more text, past the lexer's reach </Lin>", "</Lin>", "</Link>"),
        ("razor", '<a b="c\nd \' e\nf" g="h" />', '="c', "='c"),
    ],
)
def test_an_edit_changes_how_distant_text_parses(language, text, old, new):
    start = text.index(old)
    edited = reblend.parse(text, language).with_changes([TextChange(start, start + len(old), new)])
    assert is_exact(edited) and is_exact(edited.with_changes([TextChange(start, start + len(new), old)]))


def test_a_stored_value_remembers_its_quotes():
    assert not fails(reblend.parse("", "razor"), EditCase('< r="t"', [[], [TextChange(4, 5, "")]]))


@pytest.mark.parametrize("opening", ["<a>", "@if (a) {", "@{ {", "@F(\n", "@if (a) ", "@{<a>", '@($"{', "@{@:"])
def test_deep_nesting_is_refused(opening):
    text = opening * 3000 if opening != '@($"{' else "@(" + '$"{' * 3000
    tree = reblend.parse(text, "razor")
    assert [each.code for each in tree.diagnostics] == ["RAZOR001"] and tree.root.full_text == text


def test_nesting_up_to_the_limit_parses():
    assert not reblend.parse("<a>" * 1000 + "</a>" * 1000, "razor").diagnostics


@pytest.mark.parametrize(
    "piece", ["<!-- a>", "@if (a) { } /* ", "@attribute [\n", "@using A<", "<a b=c/>", "@a(b) ", "$"]
)
def test_lookahead_grows_with_the_text(piece):
    small, large = (reblend.parse(piece * count, "razor")._outcome.tokens_peeked for count in (200, 800))
    assert large <= 4.2 * small


@pytest.mark.parametrize("language", ["razor", "cshtml"])
def test_dumps_and_pickles_keep_the_tree(language):
    tree = reblend.parse(PAGE + "<p @", language)
    for copy in (reblend.from_json(tree.to_json()), pickle.loads(pickle.dumps(tree))):
        assert copy.language == language and copy.is_identical_to(tree) and copy.diagnostics == tree.diagnostics


def test_a_folder_has_razor_only_if_that_is_the_language(folder):
    write("src/A.razor", "<p>")
    write("src/B.cshtml", "<p>@")
    write("src/C.cs", "class C {")
    assert "RZ" not in run("check", "src").out
    checked = run("check", "src", "--language", "razor").out
    assert (checked.count("RZ9980"), checked.count("RZ1004"), checked.count("CS1513")) == (1, 1, 0)
    assert "RZ1004" in run("check", "src/B.cshtml").out
