import reblend
from reblend.editing.indentation import Reindenter, reindented


def reindented_text(node, old, new, eol=None):
    return node._wrap(reindented(node._language, node._green, Reindenter(old, new, eol))).text


def test_lines_move_and_strings_do_not():
    lines = [
        "{",
        ">    /// doc",
        ">    /* a",
        ">       b */",
        "",
        "#if OFF",
        ">    off();",
        "#elif OTHER",
        '    off(@"',
        '    kept");',
        "#endif",
        ">    #region R",
        '>    F(@"a',
        '    b", $"""',
        "    c {",
        "    d}",
        '    """,',
        ">        e);",
        ">    #endregion",
        ">}",
    ]
    text = "\n".join(lines)
    node = reblend.parse_statement(text.replace(">", ""))
    assert reindented_text(node, "", "\t") == text.replace(">", "\t")
    assert reindented_text(reblend.parse_statement(text.replace(">", "\t")), "\t", "") == node.text


def test_line_ends_change_outside_tokens():
    node = reblend.parse_statement('{\n#if A\n a\n#endif\n F(@"\n"); // b\n}')
    assert reindented_text(node, "", "", "\r\n") == '{\r\n#if A\r\n a\r\n#endif\r\n F(@"\n"); // b\r\n}'
