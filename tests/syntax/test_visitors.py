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
