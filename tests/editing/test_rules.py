"""Each case is a text, an edit and the result. Each also runs with CRLF, and with tabs."""

import pytest

import reblend
from reblend import csharp, parse_expression, parse_member, parse_statement
from reblend.csharp import factory as f


def find(root, text, kind=None):
    """The outermost node that starts with a text, of those below a list's owner."""
    found = (
        n
        for n in root.descendant_nodes(kind)
        if " ".join(n.text.split()).startswith(text) and n.kind != "GlobalStatement"
    )
    return next(found)


def remove(text, kind=None):
    return lambda root: root.remove_node(find(root, text, kind))


def replace(text, make, kind=None):
    return lambda root: root.replace_node(node := find(root, text, kind), make(node))


def change(kind, **makers):
    return replace("", lambda node: node.with_changes(**{name: make(node) for name, make in makers.items()}), kind)


def after(text, new, kind=None):
    return lambda root: root.insert_nodes_after(find(root, text, kind), [new])


def before(text, new, kind=None):
    return lambda root: root.insert_nodes_before(find(root, text, kind), [new])


def check(source, edit, expected, language="csharp"):
    for eol, unit in (("\n", "    "), ("\r\n", "\t")):
        if eol == "\n" or ("\n" in source and ("    " in source or "    " not in expected)):
            old, new = (text.replace("\n", eol).replace("    ", unit) for text in (source, expected))
            tree = reblend.parse(old, language)
            edited = tree.with_root(edit(tree.root))
            assert edited.text == new
            assert tree.diagnostics or edited.is_identical_to(reblend.parse(new, language))


Z = f.argument(f.identifier_name("z"))
LOG = parse_statement("Log();")
USING = f.using_directive(f.parse_type("Z"))
ATTRIBUTE = f.attribute_list(attributes=[f.attribute(f.identifier_name("Z"))])
ZERO_VALUE = f.equals_value_clause(parse_expression("0"))
REMARKS = "F(\n    a, // first\n    b // second\n);\n"
GUARDED = "F(a\n#if !OFF\n    , b\n#endif\n    , c);\n"
MEMBERS = "class C\n{\n    int a;\n\n    /// doc\n    void B() { } // end\n\n    int c;\n}\n"
ADD_Z = change("ArgumentList", arguments=lambda node: [*node.arguments, Z])
ADD_USING = lambda root: root.with_changes(usings=[*root.usings, USING])  # noqa: E731


@pytest.mark.parametrize("source", [REMARKS, GUARDED, GUARDED.replace("!", ""), "F(a,,b /* c */ c);"])
def test_a_list_that_is_given_its_own_items_is_the_same_list(source):
    arguments = find(reblend.parse(source).root, "(")
    assert arguments.with_changes(arguments=list(arguments.arguments)) is arguments
    assert arguments.with_changes(arguments=arguments.arguments.get_with_separators()) is arguments


@pytest.mark.parametrize(
    ("source", "edit", "expected"),
    [
        (REMARKS, remove("a"), "F(\n    b // second\n);\n"),
        (REMARKS, remove("b"), "F(\n    a // first\n);\n"),
        (GUARDED, remove("a"), "F(\n#if !OFF\n    b\n#endif\n    , c);\n"),
        (GUARDED, remove("b"), "F(a\n#if !OFF\n#endif\n    , c);\n"),
        (GUARDED, remove("c"), "F(a\n#if !OFF\n    , b\n#endif\n);\n"),
        ("F(a,\n    b);", remove("a"), "F(b);"),
        ("F(a,\n    b);", remove("b"), "F(a);"),
        ("F(a, b, // both\n    c);", remove("b"), "F(a, // both\n    c);"),
        ("F(/* x */ a, /* y */ b);", remove("a"), "F(/* y */ b);"),
        ("F(/* x */ a, /* y */ b);", remove("b"), "F(/* x */ a);"),
        ("a();\n// c\nb();\nc();\n", remove("b"), "a();\nc();\n"),
        ("enum E { A, B, }", remove("B"), "enum E { A, }"),
        (
            "enum E {\n    A,\n#if X\n    B,\n#endif\n    C\n}",
            remove("C"),
            "enum E {\n    A,\n#if X\n    B,\n#endif\n}",
        ),
        (MEMBERS, remove("void"), "class C\n{\n    int a;\n\n    int c;\n}\n"),
        (MEMBERS, remove("int a"), MEMBERS.replace("    int a;\n\n", "")),
        (MEMBERS, remove("int c"), MEMBERS.replace("\n    int c;\n", "")),
        ("{\n    // Part one\n\n    a();\n    b();\n}", remove("a"), "{\n    // Part one\n\n    b();\n}"),
        ("// Licence\n\nusing A;\nusing B;\n", remove("using A"), "// Licence\n\nusing B;\n"),
        ("// Licence\nusing A;\n\nclass C;\n", remove("using A"), "// Licence\n\nclass C;\n"),
        ("using A;\n\nclass C;\n", remove("using A"), "class C;\n"),
        ("/// doc\n[A]\nclass C;", remove("[A]", "AttributeList"), "/// doc\nclass C;"),
        ("class C : B\n{\n}", remove(":"), "class C\n{\n}"),
        ("int a = 1; // c", remove("="), "int a; // c"),
        ("{\n    if (a) b();\n    // c\n    else d();\n}", remove("else"), "{\n    if (a) b();\n}"),
        (
            "class C\n{\n#if X\n    public\n#else\n    private\n#endif\n    int a;\n}",
            remove("private"),
            "class C\n{\n#if X\n    public\n#else\n#endif\n}",
        ),
        ("class C\n{\n    int F()\n    {\n#if X\n    a();\n#endif\n    }\n}", remove("int"), "class C\n{\n}"),
        (
            "switch (x)\n{\n    default:\n        a();\n#if !X\n        b();\n#endif\n}",
            remove("b"),
            "switch (x)\n{\n    default:\n        a();\n#if !X\n#endif\n}",
        ),
        ("class C\n{\n    int a; )\n    int b;\n}", remove("int a"), "class C\n{\n    )\n    int b;\n}"),
    ],
)
def test_removal(source, edit, expected):
    check(source, edit, expected)


def test_a_rewriter_removes_by_the_same_rules():
    class DropMethods(csharp.CSharpSyntaxRewriter):
        def leave_method_declaration(self, original, updated):
            return None

    kept = "class C {\n#if OFF\n    void Kept() { }\n#endif\n"
    check(kept + "    // mine\n    void Gone() { }\n}\n", DropMethods().visit, kept + "}\n")


@pytest.mark.parametrize(
    ("source", "edit", "expected"),
    [
        (REMARKS, after("b", Z), "F(\n    a, // first\n    b, // second\n    z\n);\n"),
        (REMARKS, after("a", Z), "F(\n    a, // first\n    z,\n    b // second\n);\n"),
        (REMARKS, before("a", Z), "F(\n    z,\n    a, // first\n    b // second\n);\n"),
        (GUARDED, after("c", Z), "F(a\n#if !OFF\n    , b\n#endif\n    , c\n    , z);\n"),
        (GUARDED, before("b", Z), "F(a\n#if !OFF\n    , z\n    , b\n#endif\n    , c);\n"),
        ("F(a\n#if !X\n    , b\n#endif\n);", ADD_Z, "F(a\n#if !X\n    , b\n#endif\n    , z\n);"),
        ("F(a,\n    b);", before("a", Z), "F(z,\n    a,\n    b);"),
        ("F(a,\n    b);", ADD_Z, "F(a,\n    b,\n    z);"),
        ("F(a,b /* b */);", ADD_Z, "F(a,b /* b */,z);"),
        ("F(/* a */ a);", before("a", Z), "F(z, /* a */ a);"),
        ("F();", ADD_Z, "F(z);"),
        ("{ a(); }", after("a", LOG), "{ a(); Log(); }"),
        ("{\n    // a\n    a(); // b\n}", before("a", LOG), "{\n    Log();\n    // a\n    a(); // b\n}"),
        ("{\n    // a\n    a(); // b\n}", after("a", LOG), "{\n    // a\n    a(); // b\n    Log();\n}"),
        ("{\n    a();\n}", after("a", parse_statement("  Log();\n")), "{\n    a();\n    Log();\n}"),
        (
            "{\n    a();\n}",
            after("a", parse_statement("// c\nif (b)\n{\n  c();\n}")),
            "{\n    a();\n    // c\n    if (b)\n    {\n        c();\n    }\n}",
        ),
        (
            "{\n    {\n    }\n}",
            replace("{ }", lambda n: n.with_changes(statements=[LOG])),
            "{\n    {\n        Log();\n    }\n}",
        ),
        ("{ }", change("Block", statements=lambda _: [LOG]), "{ Log(); }"),
        (MEMBERS, before("void", parse_member("int z;")), MEMBERS.replace("    ///", "    int z;\n\n    ///")),
        (MEMBERS, after("int c", parse_member("int z;")), MEMBERS.replace("c;\n", "c;\n\n    int z;\n")),
        ("// Licence\n\n/// doc\nclass C;\n", ADD_USING, "// Licence\n\nusing Z;\n\n/// doc\nclass C;\n"),
        ("#if X\nclass C;\n#endif", ADD_USING, "using Z;\n\n#if X\nclass C;\n#endif"),
        ("#region Licence\n#endregion", ADD_USING, "#region Licence\n#endregion\nusing Z;\n"),
        (
            "class C\n{\n#if !X\n    int a;\n#endif\n}",
            change("FieldDeclaration", attribute_lists=lambda _: [ATTRIBUTE]),
            "class C\n{\n#if !X\n    [Z]\n    int a;\n#endif\n}",
        ),
        (
            "#if X\npublic\n#else\ninternal\n#endif\nclass C;",
            change("ClassDeclaration", attribute_lists=lambda _: [ATTRIBUTE]),
            "[Z]\n#if X\npublic\n#else\ninternal\n#endif\nclass C;",
        ),
        (
            "#if !X\n[A]\n#endif\nclass C;",
            change("ClassDeclaration", attribute_lists=lambda node: [ATTRIBUTE, *node.attribute_lists]),
            "[Z]\n#if !X\n[A]\n#endif\nclass C;",
        ),
        ("// Licence", ADD_USING, "// Licence\nusing Z;\n"),
        ("a();\nb();\n", after("a", LOG), "a();\nLog();\nb();\n"),
        ("int a;", change("VariableDeclarator", initializer=lambda _: ZERO_VALUE), "int a = 0;"),
        ("// Licence\nusing A;\n", before("using", USING), "// Licence\nusing Z;\nusing A;\n"),
        ("#if !X\nusing A;\n#endif\n\nclass C;", ADD_USING, "#if !X\nusing A;\n#endif\nusing Z;\n\nclass C;"),
        ("#if !X\nusing A;\n#endif\n", after("using", USING), "#if !X\nusing A;\nusing Z;\n#endif\n"),
        ("// Licence\n\n#if X\nclass C;\n#endif\n", ADD_USING, "// Licence\n\nusing Z;\n\n#if X\nclass C;\n#endif\n"),
        ("#define X\n#if X\nclass C;\n#endif\n", ADD_USING, "#define X\nusing Z;\n\n#if X\nclass C;\n#endif\n"),
        (
            "class C\n{\n    /// doc\n#if X\n    [A]\n#endif\n    int a;\n}",
            before("int", parse_member("int z;")),
            "class C\n{\n    int z;\n    /// doc\n#if X\n    [A]\n#endif\n    int a;\n}",
        ),
        (
            "{\n    a();\n#region R\n    b(); // mine\n#endregion\n}",
            lambda root: root.insert_nodes_before(find(root, "a"), [find(root, "b")]),
            "{\n    b(); // mine\n    a();\n#region R\n    b(); // mine\n#endregion\n}",
        ),
        (
            "class C\n{\n}",
            change("ClassDeclaration", base_list=lambda _: parse_member("class D : B;").base_list),
            "class C : B\n{\n}",
        ),
    ],
)
def test_insertion(source, edit, expected):
    check(source, edit, expected)


@pytest.mark.parametrize(
    ("edit", "expected"),
    [
        (change("MethodDeclaration", modifiers=lambda _: ["public"]), "/// doc\n    public void B"),
        (change("MethodDeclaration", attribute_lists=lambda _: [ATTRIBUTE]), "/// doc\n    [Z]\n    void B"),
        (change("MethodDeclaration", return_type=lambda _: f.parse_type("Task")), "/// doc\n    Task B"),
    ],
)
def test_the_leading_trivia_stays_in_front_of_a_new_first_token(edit, expected):
    check(MEMBERS, edit, MEMBERS.replace("/// doc\n    void B", expected))


def braces(node):
    return f.block(statements=[node])


@pytest.mark.parametrize(
    ("source", "edit", "expected"),
    [
        (
            "{\n#if !X\n    // a\n    a(); // b\n#endif\n}",
            replace("a", lambda _: LOG),
            "{\n#if !X\n    // a\n    Log(); // b\n#endif\n}",
        ),
        (
            "{\n    a();\n    b();\n}",
            replace("a", lambda n: n.with_leading_trivia("// c")),
            "{\n    // c\n    a();\n    b();\n}",
        ),
        (
            "{\n    a(); b();\n}",
            replace("a", lambda n: n.with_trailing_trivia(" // c")),
            "{\n    a(); // c\n    b();\n}",
        ),
        (
            "{\n    // c\n    a();\n}",
            replace("a", lambda n: n.with_leading_trivia(n.leading_trivia[-1:])),
            "{\n    a();\n}",
        ),
        ("{\n    // c\n    a();\n}", replace("a", lambda n: LOG.with_trivia_from(n)), "{\n    // c\n    Log();\n}"),
        (
            "{\n#region R\n    // c\n    a();\n#endregion\n}",
            replace("a", lambda n: parse_statement(n.full_text.replace("a()", "b()"))),
            "{\n#region R\n    // c\n    b();\n#endregion\n}",
        ),
        (
            MEMBERS,
            replace("void", lambda _: parse_member("/// new\nint b;")),
            MEMBERS.replace("doc\n    void B() { }", "new\n    int b;"),
        ),
        (
            REMARKS,
            change("ArgumentList", arguments=lambda n: n.arguments[::-1]),
            "F(\n    b, // second\n    a // first\n);\n",
        ),
        (
            "{\n    // c\n    a();\n}",
            replace("a", f.await_expression, "InvocationExpression"),
            "{\n    // c\n    await a();\n}",
        ),
        ("x = (/* c */ a);", replace("(", lambda n: n.expression), "x = /* c */ a;"),
        (
            "// c\npublic static class C;",
            lambda root: root.remove_token(root.get_first_token()),
            "// c\nstatic class C;",
        ),
        (
            "{\n    if (a) b(); // c\n    else d();\n}",
            replace("b", braces),
            "{\n    if (a)\n    {\n        b(); // c\n    }\n    else d();\n}",
        ),
        (
            "while (a) {\n    if (a)\n        b();\n    else\n        d();\n}",
            replace("b", braces),
            "while (a) {\n    if (a) {\n        b();\n    } else\n        d();\n}",
        ),
        (
            MEMBERS,
            replace("void", lambda n: f.method_declaration(n.return_type, "Z", n.parameter_list, body=n.body)),
            MEMBERS.replace("B()", "Z()"),
        ),
        ("{ if (a) b(); }", replace("b", braces), "{ if (a) { b(); } }"),
        ("if (a)\n{\n    b(); // c\n}\n", replace("{", lambda n: n.statements[0]), "if (a)\n    b(); // c\n"),
        (
            "{\n    {\n#if !X\n        a();\n#endif\n        b();\n        // c\n    }\n}",
            replace("{ #", lambda n: list(n.statements)),
            "{\n#if !X\n    a();\n#endif\n    b();\n    // c\n}",
        ),
        (
            "{\n    a(); // c\n\n    b();\n}",
            change(
                "Block",
                statements=lambda n: [f.lock_statement(parse_expression("x"), f.block(statements=n.statements))],
            ),
            "{\n    lock (x)\n    {\n        a(); // c\n\n        b();\n    }\n}",
        ),
        (
            "class C\n{\n    int F()\n    {\n        return 1;\n    }\n}",
            change(
                "MethodDeclaration",
                body=lambda _: None,
                expression_body=lambda n: f.arrow_expression_clause(n.body.statements[0].expression),
                semicolon_token=lambda _: ";",
            ),
            "class C\n{\n    int F() => 1;\n}",
        ),
        (
            "class C\n{\n    int F() => 1; // c\n}",
            change(
                "MethodDeclaration",
                body=lambda n: braces(f.return_statement(expression=n.expression_body.expression)),
                expression_body=lambda _: None,
                semicolon_token=lambda _: None,
            ),
            "class C\n{\n    int F() // c\n    {\n        return 1;\n    }\n}",
        ),
        (
            GUARDED,
            replace(
                "F",
                lambda n: f.invocation_expression(
                    parse_expression("G"), f.argument_list(arguments=n.argument_list.arguments)
                ),
                "InvocationExpression",
            ),
            GUARDED.replace("F(", "G("),
        ),
    ],
)
def test_replacement(source, edit, expected):
    check(source, edit, expected)


def test_a_wrapped_string_keeps_its_lines():
    root = reblend.parse('{\n    F(@"\n    a",\n      b);\n}').root
    assert replace("F", braces)(root).full_text == '{\n    {\n        F(@"\n    a",\n          b);\n    }\n}'


JSON = '{\n    "a": 1, // one\n    // two\n    "b": [\n    ],\n    "c": [1, 2]\n}\n'
PROPERTY = reblend.parse('{"z": {\n  "y": 0\n}}', "json").root.value.properties[0]
ZERO = reblend.parse("0", "json").root.value


@pytest.mark.parametrize(
    ("edit", "old", "new"),
    [
        (remove('"a"'), '    "a": 1, // one\n', ""),
        (remove('"b"'), '    // two\n    "b": [\n    ],\n', ""),
        (remove('"c"'), ',\n    "c": [1, 2]', ""),
        (after('"c"', PROPERTY), "2]", '2],\n    "z": {\n        "y": 0\n    }'),
        (after("2", ZERO), "2]", "2, 0]"),
        (change("Array", elements=lambda _: [ZERO]), "[\n", "[\n        0\n"),
    ],
)
def test_json(edit, old, new):
    check(JSON, edit, JSON.replace(old, new), "json")


def test_normalizing_keeps_the_line_ending_and_what_comments_describe():
    source = "F(a,\n// b\nb);\n#if X\nc\n#endif\n"
    check(source, lambda root: root.normalize_whitespace(""), source)


def test_a_file_that_was_emptied_still_has_its_line_ending():
    check("using A;\n", lambda root: ADD_USING(root.with_changes(usings=[])), "using Z;\n")


def test_a_comment_that_never_ends_is_refused():
    with pytest.raises(ValueError, match="never closed"):
        LOG.with_leading_trivia("/* c")


def test_a_modifier_must_be_one():
    method = parse_member("void F();")
    with pytest.raises(ValueError, match=r"'pubic' is not a modifier: did you mean 'public'\?"):
        method.with_changes(modifiers=["pubic"])
    with pytest.raises(ValueError, match="'class' is not a modifier: choose from public, private"):
        f.class_declaration("C", modifiers=[f.token("class")])
    assert method.with_changes(modifiers=["async", f.token("partial")]).text == "async partial void F();"
