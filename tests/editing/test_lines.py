import pytest

import reblend
from reblend.editing.directives import are_conditionals_whole
from reblend.editing.lines import span_to_delete
from reblend.editing.trivia import comments_and_directives_in
from reblend.text.source import SourceText


@pytest.mark.parametrize("body", ["x;\n", "x;\n\nb;\n", "a;\n\nx;\n", "a;\n\nx;\n\nb;\n", "a;\nx;\n\nb;\n", "a; x;\n"])
def test_deleting_text_leaves_what_removing_a_node_does(body):
    text = "{\n" + body + "}\n"
    start, end = span_to_delete(SourceText.of(text), text.index("x"), text.index("x") + 2)
    root = reblend.parse(text).root
    statement = next(node for node in root.descendant_nodes("ExpressionStatement") if node.text == "x;")
    assert text[:start] + text[end:] == root.remove_node(statement).full_text


def test_comments_and_directives_come_with_their_spans():
    text = "a(/* b */); // c\n#region R\n#if X\noff\n#endif\nd();\n#endregion\n"
    tree = reblend.parse(text)
    pieces = comments_and_directives_in(tree._origin.language, tree._green, 0, text.index("d()"))
    assert [text[piece.start : piece.end] for piece in pieces] == [
        "/* b */",
        "// c",
        "#region R",
        "#if X",
        "off",
        "#endif",
    ]
    assert [piece.takes_rest_of_line for piece in pieces] == [False, True, True, True, True, True]
    assert [are_conditionals_whole(part) for part in (pieces, pieces[:-1], pieces[4:])] == [True, False, False]
