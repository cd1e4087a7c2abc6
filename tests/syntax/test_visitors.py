import pytest

import reblend
from reblend import csharp, parse_statement


def test_a_visitor_calls_the_most_specific_hook():
    class Recorder(csharp.CSharpSyntaxVisitor):
        def __init__(self):
            self.seen = []

        def visit_statement(self, node):
            self.seen.append(node.kind)

        def visit_while_statement(self, node):
            return False

        def leave_block(self, node):
            self.seen.append("end")

        def visit_trivia(self, trivia):
            self.seen += [trivia.text] * trivia.text.startswith("/")

    recorder = Recorder()
    recorder.visit(parse_statement("{ a(); /* b */ while (c) d(); return; }"))
    assert recorder.seen == ["Block", "ExpressionStatement", "/* b */", "ReturnStatement", "end"]


def test_hooks_reach_into_trivia_only_when_asked():
    class Names(reblend.SyntaxVisitor):
        def visit_IdentifierName(self, node):
            seen.append(node.text)

    root, seen = reblend.parse('#if A\n#endif\n/// <see cref="B"/>\nclass C : D { }').root, []
    Names().visit(root)
    deep = Names()
    deep.descend_into_trivia = True
    deep.visit(root)
    assert seen == ["D", "A", "B", "D"]


def test_hooks_may_be_set_on_the_visitor_or_made_up_on_demand():
    class Any(reblend.SyntaxVisitor):
        def __getattr__(self, name):
            if name != "leave_return_statement":
                raise AttributeError(name)
            return seen.append

    statement, seen = parse_statement("{ return; }"), []
    visitor = Any()
    visitor.visit_block = seen.append
    visitor.visit(statement)
    assert seen == [statement, statement.statements[0]]


@pytest.mark.parametrize(
    ("name", "hint"),
    [("visit_method_declaraton", "visit_method_declaration"), ("leave_add_expression", "leave_binary_expression")],
)
@pytest.mark.parametrize("base", [reblend.SyntaxVisitor, csharp.CSharpSyntaxRewriter])
def test_a_hook_that_names_no_class_gets_a_warning(base, name, hint):
    walker = type("Mine", (base,), {name: lambda *_: None, "visit_count": 0})()
    with pytest.warns(UserWarning, match=f"Mine.{name} names no csharp node class.*try {hint}$") as warned:
        walker.visit(parse_statement("a();"))
    assert [each.filename for each in warned] == [__file__]
