import reblend
from reblend.green.positioned import LabelledNode, PositionedNode
from reblend.languages.csharp.syntax_facts import SCHEMA

TREE = reblend.parse("// head\nclass C { int a, b; /* c */ void M() { F(1, 2) ; } } // tail\n")


def test_positions_agree_with_the_red_tree():
    pending, count = [(PositionedNode(TREE._green, 0), TREE.root)], 0
    while pending:
        node, red = pending.pop()
        assert (node.start, node.end) == tuple(red.span)
        assert (node.position, node.full_end) == tuple(red.full_span)
        children = node.child_nodes_and_tokens()
        pending += zip(children, red.child_nodes_and_tokens(), strict=True) if children else []
        count += 1
    assert count > 30


def test_labels_give_the_depth_and_the_field():
    declaration, end_of_file = LabelledNode(TREE._green, 0).children(SCHEMA)
    assert (declaration.field.name, end_of_file.field.name) == ("members", "end_of_file_token")
    name = declaration.children(SCHEMA)[1]
    assert (name.field.name, name.depth, TREE.text[name.start : name.end]) == ("identifier", 2, "C")
