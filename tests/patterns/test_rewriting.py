import random
import re
from collections import Counter

import pytest

import reblend
from reblend.languages.csharp.branches import all_branches
from reblend.patterns.errors import PatternError
from reblend.patterns.pattern import Pattern
from reblend.patterns.rewriting import rewrite

FORMS = [
    *("{} + {}", "{} * {}", "{} == {}", "{} ?? {}", "{} && {}", "{} < {}", "{} ? {} : {}", "- {}", "! {}", "( T ) {}"),
    *("{} . P", "{} [ {} ]", "G ( {} , {} )", "x => {}", "{} is T", "{} as T", "await {}", "a = {}", "{} switch {{ }}"),
]
TRIVIA = [" "] * 14 + [
    "\n    ",
    " /* c{} */ ",
    " // c{}\n    ",
    "\n    // c{}\n    ",
    "\n#pragma warning disable c{}\n",
]
TRIVIA += ["\n#if NEVER\n  c{}\n#endif\n"]


def shape(node):
    """The tree without parentheses."""
    if node.kind == "ParenthesizedExpression":
        return shape(node.expression)
    return (
        (node.kind, *map(shape, node.child_nodes_and_tokens())) if isinstance(node, reblend.SyntaxNode) else node.text
    )


def remarks(text):
    return Counter(re.findall(r"\bc\d+", text))


def test_a_rewrite_means_what_the_template_does_and_loses_nothing():
    """The expected code has parentheses everywhere. The result has its shape, and no pair that could be left out."""
    chance, numbers, patterns = random.Random(7), iter(range(10**6)), Pattern("F($A, $B)")

    def form(parts):
        chosen = chance.choice(FORMS)
        return chosen.format(*(parts() for _ in range(chosen.count("{}"))))

    def spread(code):
        return "".join(word + chance.choice(TRIVIA).format(next(numbers)) for word in code.split())

    rewritten = 0
    for _ in range(150):
        first, second = (form(lambda: chance.choice("abc")) for _ in "AB")
        names = iter([*chance.sample(["$A", "$B"], 2), "$A"])
        template = form(lambda: next(names))  # noqa: B023
        places = iter(chance.sample("@de", 3))
        context = form(lambda: next(places))  # noqa: B023
        context = context if "@" in context else "@"
        eol = chance.choice(["\n", "\r\n"])
        call = spread(f"F ( {first} , {second} )")
        tree = reblend.parse(f"async void M() {{\n    _ = {context.replace('@', call)};\n}}".replace("\n", eol))
        meant = template.replace("$A", f"({first})").replace("$B", f"({second})")
        expected = reblend.parse(f"async void M() {{ _ = {context.replace('@', f'({meant})')}; }}")
        if tree.diagnostics or expected.diagnostics:
            continue
        result = patterns.rewrite(tree, template)
        text = result.tree.text
        assert remarks(text) == remarks(tree.text)
        assert set(re.findall("\r?\n", text)) == {eol}
        if result.skipped:
            assert text == tree.text
            assert remarks(call), result.skipped
            continue
        rewritten += 1
        fresh = reblend.parse(text)
        assert (shape(fresh.root), fresh.diagnostics) == (shape(expected.root), ()), (template, tree.text, text)
        for node in fresh.root.descendant_nodes("ParenthesizedExpression"):
            start, end = node.span
            without = reblend.parse(text[:start] + text[start + 1 : end - 1] + text[end:])
            assert without.diagnostics or shape(without.root) != shape(fresh.root), (template, tree.text, text)
    assert rewritten > 50


def test_the_result_tells_what_changed():
    tree = reblend.parse("a.F(1);\nb.F(2);\n", path="a.cs")
    result = Pattern("$A.F($B)").rewrite(tree, "$A.G($B)")
    assert [match.text for match in result.rewritten] == ["a.F(1)", "b.F(2)"]
    assert result.tree.path == "a.cs"
    assert result.tree.is_identical_to(reblend.parse("a.G(1);\nb.G(2);\n"))
    assert Pattern("$A.F($B)").rewrite(tree, "$A . F( $B )") == (tree, [], [])


def test_each_match_in_any_branch_is_rewritten_once():
    text = "F(1);\nF(() => {\n#if A\nF(2);\n#elif B\nF(3);\n#else\nF(4);\n#endif\n});\n"
    pattern, trees = Pattern("F($X)"), all_branches(reblend.parse(text)).trees
    result = rewrite(pattern._template("F($X, 0)"), trees, [pattern.find_all(tree) for tree in trees])
    assert result.tree.text == text.replace(");", ", 0);")
    assert (len(result.rewritten), result.skipped) == (5, [])


def test_a_rewrite_that_would_break_another_branch_is_left_alone():
    pattern, trees = Pattern("F($X)"), all_branches(reblend.parse("#if A\nnew\n#endif\nF(x);")).trees
    result = rewrite(pattern._template("-$X"), trees, [pattern.find_all(tree) for tree in trees])
    assert [reason for _, reason in result.skipped] == ["the result would have a syntax error with A defined"]


@pytest.mark.parametrize(
    ("template", "message", "offset"),
    [
        ("G($Y)", "not in the pattern", 2),
        ("G($R)", r"is \$\$\$R in the pattern", 2),
        ("G($X, $$$)", "captures nothing", 6),
        ("G($X);", "must be too", 0),
        ("", "cannot be deleted", 0),
    ],
)
def test_a_bad_template(template, message, offset):
    with pytest.raises(PatternError, match=message) as raised:
        Pattern("F($X, $$$R)").rewrite(reblend.parse(""), template)
    assert raised.value.offset == offset
