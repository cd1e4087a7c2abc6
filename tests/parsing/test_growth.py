"""Work grows in proportion to the text, however it repeats itself."""

import pickle
import random

import pytest

import reblend
from reblend.fuzzing.vocabulary import CSHARP_FRAGMENTS
from reblend.green.factory import COUNTS

SETTINGS = (
    "",
    "namespace N { ",
    "class C { ",
    "class C { void M() { ",
    "class C { int a = F(",
    "x = new A { ",
    "x = a is ",
)
PIECES = (*CSHARP_FRAGMENTS, "a", "a ", "a<", "b,", "A.", "int a ", "[A]", "(a", "a?")


def work(text):
    """Looks at tokens, nodes made, and trivia copied."""
    joined = COUNTS.trivia_joined
    outcome = reblend.parse(text)._outcome
    return len(text) + outcome.tokens_peeked + outcome.nodes_created + COUNTS.trivia_joined - joined


def assert_linear(setting, fragment, count):
    assert work(setting + fragment * 3 * count) < 4.5 * work(setting + fragment * count), (setting, fragment)


@pytest.mark.parametrize("setting", SETTINGS)
@pytest.mark.parametrize("fragment", ["}", "a<b,", "` ", "a::", "::", "using A;", "a<(b,", ") int ", "async "])
def test_fragments_that_were_quadratic(setting, fragment):
    assert_linear(setting, fragment, 60)


@pytest.mark.parametrize("setting", SETTINGS)
@pytest.mark.parametrize("fragment", ["a?[", "a?[b ", "?[int a ", "x is A?[", "(a b", "[a, "])
def test_guesses_inside_guesses(setting, fragment):
    assert_linear(setting, fragment, 20)


def test_random_fragments():
    chance = random.Random(0)
    for _ in range(50):
        assert_linear(chance.choice(SETTINGS), "".join(chance.choices(PIECES, k=chance.randint(1, 3))), 20)


@pytest.mark.parametrize("line", ["#define A{}\n", "#if A{}\n", "#if !A{}\n", "#region {}\n"])
def test_directives_share_their_states(line):
    def tree(count):
        return reblend.parse("".join(line.format(number) for number in range(count)))

    directives = [trivia for trivia in tree(300)._green.slot(4).leading() if trivia.before is not None]
    for trivia in directives:
        grown = trivia.after.define_changes or trivia.after.blocks
        assert grown[-1] is (trivia.before.define_changes or trivia.before.blocks)
    assert len(directives) == 300
    assert len(pickle.dumps(tree(600))) < 3.3 * len(pickle.dumps(tree(200)))
