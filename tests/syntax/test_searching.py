import gc
import itertools
import random

import pytest

import reblend
from reblend import SyntaxNode, SyntaxToken, csharp
from reblend.syntax.containment import can_hold
from reblend_perf.workloads import class_text
from support import all_cases


def plain_walk(element, into_trivia=False):
    """Everything below an element and itself, by its children alone."""
    if isinstance(element, SyntaxNode):
        return [element, *(e for child in element.child_nodes_and_tokens() for e in plain_walk(child, into_trivia))]
    before, after = (
        [e for trivia in side if into_trivia and trivia.has_structure for e in plain_walk(trivia.get_structure(), True)]
        for side in (element.leading_trivia, element.trailing_trivia)
    )
    return [*before, element, *after]


def red_nodes_alive():
    gc.collect()
    return sum(isinstance(each, SyntaxNode) for each in gc.get_objects())


@pytest.fixture(scope="module")
def trees():
    return [reblend.parse(case.source) for case in all_cases()[::2]]


def test_every_child_has_the_type_that_the_schema_gives_its_field(trees):
    for node in (node for tree in trees for node in plain_walk(tree.root, True) if isinstance(node, SyntaxNode)):
        for child in node.child_nodes():
            assert can_hold(node._language.schema, node._fields[child._slot].type, child._green.kind), child


@pytest.mark.parametrize("into_trivia", [False, True])
def test_a_search_finds_the_very_elements_that_a_plain_walk_does(trees, into_trivia):
    chance = random.Random(1)
    for tree in trees:
        root = tree.with_changes([]).root
        sample = chance.choice(plain_walk(tree.root, into_trivia))
        search = root.descendant_nodes_and_self if isinstance(sample, SyntaxNode) else root.descendant_tokens
        found = list(search(sample.kind, descend_into_trivia=into_trivia))
        every = plain_walk(root, into_trivia)
        assert found == [each for each in every if each.kind == sample.kind] != []
        assert list(root.descendant_nodes_and_tokens(descend_into_trivia=into_trivia)) == every[1:]


def test_trivia_is_found_by_kind(trees):
    for root in (tree.root for tree in trees):
        every = [t for token in root.descendant_tokens() for t in token.leading_trivia + token.trailing_trivia]
        assert list(root.descendant_trivia()) == every
        for kind in {trivia.kind for trivia in every}:
            assert list(root.descendant_trivia(kind)) == [trivia for trivia in every if trivia.kind == kind]


def test_a_span_keeps_to_what_it_meets():
    tree, chance = reblend.parse(class_text(300)), random.Random(2)
    every = plain_walk(tree.root)[1:-1]
    for _ in range(30):
        start = chance.randrange(len(tree.text) - 600)
        end = start + chance.choice((0, 1, 40, 600))
        met = [e for e in every if e.full_span.start < max(end, start + 1) and e.full_span.end > start]
        assert list(tree.root.descendant_nodes_and_tokens(span=(start, end))) == met


def test_a_search_makes_only_its_results_and_the_path_to_them():
    root = reblend.parse("class A { " + "int F() { return G(1 + 2); } " * 50 + "void H() { lock (x) { } } }").root
    before = red_nodes_alive()
    (statement,) = root.descendant_nodes(csharp.LockStatementSyntax)
    assert red_nodes_alive() - before == len(list(statement.ancestors_and_self())) - 1 == 4


def test_a_search_is_lazy():
    root = reblend.parse("class A { " + "int F() => 1; " * 500 + "}").root
    before = red_nodes_alive()
    assert len(list(itertools.islice(root.descendant_nodes("MethodDeclaration"), 3))) == 3
    assert red_nodes_alive() - before == 4


def test_selectors_may_be_unions_and_a_mistyped_kind_gets_a_hint():
    root = reblend.parse("if (a) return;").root
    assert len(list(root.descendant_nodes(csharp.IfStatementSyntax | csharp.ReturnStatementSyntax))) == 2
    assert list(root.descendant_nodes(SyntaxToken)) == []
    with pytest.raises(ValueError, match="try 'IfStatement'"):
        root.descendant_nodes("IfStatment")


def test_a_dump_with_a_node_where_none_can_be_is_refused():
    with pytest.raises(ValueError, match="members cannot hold a UsingDirective"):
        reblend.from_json(reblend.parse("using A;").to_json().replace(b'"field":"usings"', b'"field":"members"'))
