"""Work grows in proportion to the text, however it repeats itself."""

import pickle
import random

import pytest

import reblend
from reblend.fuzzing.edits import FRAGMENTS
from reblend.green.factory import COUNTS
from reblend.parsing.records import recorded_nesting

SETTINGS = (
    "",
    "namespace N { ",
    "class C { ",
    "class C { void M() { ",
    "class C { int a = F(",
    "x = new A { ",
    "x = a is ",
)
PIECES = (*FRAGMENTS, "a", "a ", "a<", "b,", "A.", "int a ", "[A]", "(a", "a?")


def work(text):
    """Looks at tokens, nodes made, and trivia copied; and whether it nests, which the limit on nesting bounds."""
    joined = COUNTS.trivia_joined
    outcome = reblend.parse(text)._outcome
    members = outcome.root.slot(3)
    nests = not outcome.is_parsed or (members is not None and recorded_nesting(members.flags) > 50)
    return len(text) + outcome.looks + outcome.nodes_created + COUNTS.trivia_joined - joined, nests


def assert_linear(setting, fragment, count):
    (small, _), (large, nests) = work(setting + fragment * count), work(setting + fragment * 3 * count)
    assert nests or large < 4.5 * small, (setting, fragment)


@pytest.mark.parametrize("setting", SETTINGS)
@pytest.mark.parametrize("fragment", ["}", "a<b,", "` ", "a::", "::", "using A;", "a<(b,", ") int ", "async "])
def test_fragments_that_were_quadratic(setting, fragment):
    assert_linear(setting, fragment, 60)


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
        grown = trivia.after.symbols or trivia.after.blocks
        assert grown[-1] is (trivia.before.symbols or trivia.before.blocks)
    assert len(directives) == 300
    assert len(pickle.dumps(tree(600))) < 3.3 * len(pickle.dumps(tree(200)))
