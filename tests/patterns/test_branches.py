import itertools
import random

import pytest

import reblend
from reblend.languages.csharp.branches import all_branches


def enabled(tree):
    return {token.text for token in tree.root.descendant_tokens() if token.kind == "IdentifierToken"}


@pytest.mark.parametrize(
    ("text", "defines", "sets", "unreached"),
    [
        ("a();", [], [()], []),
        ("#if A\n#endif\n#if !A\na();\n#endif", [], [()], []),
        ("#if A\na();\n#endif\n#if B && !C\nb();\n#endif", ["C", "D"], [("C", "D"), ("A", "B", "D")], []),
        ("#if A\na();\n#elif B\nb();\n#else\nc();\n#endif", [], [(), ("A",), ("B",)], []),
        ("#if false\na();\n#endif\n#if A\n#if !A\nb();\n#endif\n#endif", [], [()], ["a();\n", "b();\n"]),
        ("#define A\n#if !A\na();\n#endif", [], [()], ["a();\n"]),
        ("#if B\n#undef A\n#else\n#define A\n#endif\n#if !A\na();\n#endif", [], [(), ("B",)], []),
        ("#if A\na();\n#else\n#else\n#endif\n#endif\n#elif\n#if (\nb();", [], [(), ("A",)], ["b();"]),
    ],
)
def test_the_sets_that_are_chosen(text, defines, sets, unreached):
    branches = all_branches(reblend.parse(text, defines=defines))
    assert [tree.defines for tree in branches.trees] == sets
    assert [text[start:end] for start, end in branches.unreached] == unreached


def test_exactly_what_some_set_enables_is_reached():
    chance, names = random.Random(3), (f"f{number}" for number in itertools.count())

    def condition(depth=0):
        if depth > 1 or chance.random() < 0.4:
            return chance.choice(["", "!"]) + chance.choice(["A", "B", "C", "true"])
        return f"({condition(depth + 1)} {chance.choice(['&&', '||', '==', '!='])} {condition(depth + 1)})"

    def block(depth=0):
        heads = [
            f"#if {condition()}",
            *[f"#elif {condition()}"] * chance.randrange(2),
            *["#else"] * chance.randrange(2),
        ]
        inner = [block(depth + 1) if depth < 2 and chance.random() < 0.4 else "" for _ in heads]
        return (
            "".join(f"{head}\n{next(names)}();\n{more}" for head, more in zip(heads, inner, strict=True)) + "#endif\n"
        )

    for _ in range(25):
        text = f"#if {condition()}\n#{chance.choice(['define', 'undef'])} A\n#endif\n{block()}{block()}"
        subsets = (subset for size in range(4) for subset in itertools.combinations("ABC", size))
        reachable = set().union(*(enabled(reblend.parse(text, defines=subset)) for subset in subsets))
        trees, unreached = all_branches(reblend.parse(text))
        assert set().union(*map(enabled, trees)) == reachable
        assert len(reachable) + len(unreached) == text.count("();")
