import inspect
import pickle
from decimal import Decimal

import pytest

import reblend
from reblend import TextChange, csharp, parse_expression, parse_member, parse_statement
from reblend.csharp import factory as f
from reblend_perf.workloads import class_text
from support import all_cases, assert_balanced, assert_exact


def first(root, kind, text=None):
    return next(node for node in root.descendant_nodes_and_self(kind) if text in (None, node.text))


def test_only_the_spine_is_rebuilt():
    root = reblend.parse(class_text(2000)).root
    methods = first(root, "ClassDeclaration").members
    new = first(root.replace_node(methods[77].body.statements[0], parse_statement("F();")), "ClassDeclaration").members
    assert [n for n, (a, b) in enumerate(zip(methods, new, strict=True)) if a._green is not b._green] == [77]
    assert new[77].body.statements[0].text == "F();"
    assert_balanced(new._green)


def test_with_changes_checks_fields_and_follows_the_operator():
    node = parse_expression("a + b")
    assert node.with_changes(left=node.left) is node
    changed = node.with_changes(operator_token="*", right=parse_expression("c"))
    assert (changed.kind, changed.text) == ("MultiplyExpression", "a * c")
    with pytest.raises(TypeError, match="no field 'middle'"):
        node.with_changes(middle=None)
    with pytest.raises(TypeError, match="left takes ExpressionSyntax, not ReturnStatementSyntax"):
        node.with_changes(left=parse_statement("return;"))
    with pytest.raises(ValueError, match="left is required"):
        node.with_changes(left=None)


def test_separators_come_and_go_with_their_elements():
    call = parse_expression("F(a,  b,  c)")
    a, b, c = call.argument_list.arguments
    z = f.argument(parse_expression("z"))
    assert call.remove_node(a).text == "F(b,  c)"
    assert call.remove_node(c).text == "F(a,  b)"
    assert call.remove_nodes([b, c]).text == "F(a)"
    assert call.remove_nodes([a, b, c]).text == "F()"
    assert call.insert_nodes_after(c, [z]).text == "F(a,  b,  c,  z)"
    assert call.insert_nodes_before(a, [z, z]).text == "F(z,  z,  a,  b,  c)"
    assert call.argument_list.with_changes(arguments=[c, a]).text == "(c, a)"


def test_nested_replacements_see_the_inner_ones():
    root = parse_expression("F(F(1))")
    calls = root.descendant_nodes_and_self("InvocationExpression")
    assert root.replace_nodes(calls, lambda _old, updated: f.parenthesized_expression(updated)).text == "(F((F(1))))"
    with pytest.raises(ValueError, match="not inside this node"):
        root.replace_node(parse_expression("a"), root)


def test_tokens_and_trivia_can_be_edited():
    member = parse_member('/// <see cref="Old"/>\npublic static int a; // b\n')
    public, static = member.modifiers
    comment = member.trailing_trivia[1]
    assert member.remove_token(public).full_text.endswith("/>\nstatic int a; // b\n")
    assert "static readonly int" in member.insert_tokens_after(static, [f.token("readonly")]).text
    assert member.replace_trivia(comment, "/* c */").full_text.endswith("a; /* c */\n")
    assert member.insert_trivia_before(comment, "/* c */").full_text.endswith("/* c */// b\n")
    assert member.remove_trivia(comment).full_text.endswith("a; \n")
    name = next(token for token in member.descendant_tokens(descend_into_trivia=True) if token.text == "Old")
    assert member.replace_token(name, f.identifier("New")).full_text == member.full_text.replace("Old", "New")
    with pytest.raises(ValueError, match="not trivia"):
        member.with_leading_trivia("int")


def test_removal_keeps_the_directives_that_others_need():
    root = reblend.parse("class A\n{\n#region R\n    // a\n    int a; // b\n    int b;\n#endregion\n}").root
    field = root.members[0].members[0]
    assert root.remove_node(field).full_text == "class A\n{\n#region R\n    int b;\n#endregion\n}"
    assert "// a\n     // b\n    int b;" in root.remove_node(field, keep_trivia=True).full_text


def test_edits_keep_tokens_apart():
    statement = parse_statement("return(a);")
    assert statement.replace_node(statement.expression, parse_expression("b")).text == "return b;"
    assert statement.replace_node(statement.expression, parse_expression("b // c")).text == "return b // c\n;"
    assert f.prefix_unary_expression("-", parse_expression("-a")).text == "- -a"


def test_the_factory_builds_what_the_parser_would():
    method = f.method_declaration(
        f.parse_type("List<int>"),
        "Make",
        f.parameter_list(parameters=[f.parameter(type=f.predefined_type("int"), identifier=name) for name in "ab"]),
        modifiers=["public", "async"],
        body=f.block(
            statements=[
                f.return_statement(
                    expression=f.binary_expression(f.identifier_name("a"), "is", f.identifier_name(f.identifier("int")))
                )
            ]
        ),
    )
    abstract = f.method_declaration(f.predefined_type("void"), "N", f.parameter_list())
    built = f.class_declaration("A", members=[method, abstract])
    assert built.text == "class A{public async List<int>Make(int a, int b){return a is@int;}void N();}"
    assert built.is_equivalent_to(parse_member(built.text))
    text = f.interpolated_string_expression(
        contents=[f.interpolated_string_text("a b"), f.interpolation(f.identifier_name("c"))]
    )
    assert text.text == '$"a b{c}"'
    assert f.yield_statement(kind="YieldBreakStatement").text == "yield break;"


def test_the_factory_can_rebuild_every_sound_node():
    for case in all_cases():
        tree = reblend.parse(case.source)
        for node in () if tree.diagnostics else tree.root.descendant_nodes():
            make = getattr(f, reblend.syntax.visitors.snake_case(type(node).__name__.removesuffix("Syntax")))
            fields = {name: getattr(node, name) for name in node.__match_args__}
            copy = make(**fields, **({"kind": node.kind} if "kind" in inspect.signature(make).parameters else {}))
            assert (copy.kind, copy.full_text) == (node.kind, node.full_text)


@pytest.mark.parametrize("value", ['a"\\\n\x00\u2028é😀', 12, 1.5, 1e100, Decimal("1.10"), True, None])
def test_a_literal_has_the_value_that_it_was_made_from(value):
    assert parse_expression(f.literal_expression(f.literal(value)).text).token.value == value


def test_an_edited_tree_reports_the_errors_of_its_text():
    tree = reblend.parse("class C { [A] void F() { } }")
    edited = tree.with_root(tree.root.remove_node(next(tree.root.descendant_nodes("Attribute"))))
    assert [error.code for error in pickle.loads(pickle.dumps(edited)).diagnostics] == ["CS1001"]
    assert edited.diagnostics == reblend.parse(edited.text).diagnostics


def test_an_edited_tree_does_not_mislead_a_reparse():
    tree = reblend.parse("{ x = a * b; y = 1; }")
    edited = tree.with_root(tree.root.replace_node(first(tree.root, "IdentifierName", "a"), parse_expression("c + d")))
    assert_exact(edited.with_changes([TextChange(20, 21, "2")]))
    assert_exact(edited.with_text(edited.text))


def test_a_rewriter_replaces_removes_and_multiplies():
    class Rewriter(csharp.CSharpSyntaxRewriter):
        def leave_empty_statement(self, original, updated):
            return None

        def leave_return_statement(self, original, updated):
            return [parse_statement("Log(); "), updated]

        def leave_token(self, original, updated):
            return f.literal(2).with_trivia_from(updated) if original.text == "1" else updated

    assert Rewriter().visit(parse_statement("{ ; return 1 ; }")).text == "{ Log(); return 2 ; }"


def test_a_rewriter_that_changes_nothing_returns_the_same_root():
    class Idle(reblend.SyntaxRewriter):
        descend_into_trivia = True

        def leave_node(self, original, updated):
            return updated

    for text in [*(case.source for case in all_cases()[::4]), "x = a" + " + a" * 5000 + ";"]:
        root = reblend.parse(text).root
        assert Idle().visit(root) is root


def test_normalized_layout():
    text = (
        "using A;namespace N{[B]class C<T>:D where T:new(){int[]a={1,-2};int?b;/** <d/> */ public int P{get;set;}"
        "void M(int x){if(x>0)F<int>(x,y:(int)x!);else if(a?.b is{C:1}){// c\nx++;}else for(;;){}\n#if E\nq\n#endif\n"
        'switch(x){case 1:return$"{x , 1}";}}}enum F{G,H}}'
    )
    assert (
        reblend.parse(text).root.normalize_whitespace("  ").full_text
        == """\
using A;

namespace N
{
  [B]
  class C<T> : D where T : new()
  {
    int[] a = { 1, -2 };
    int? b;

    /** <d/> */
    public int P { get; set; }

    void M(int x)
    {
      if (x > 0)
        F<int>(x, y: (int)x!);
      else if (a?.b is { C: 1 })
      { // c
        x++;
      }
      else
        for (;;)
        {
        }
#if E
q
#endif
      switch (x)
      {
        case 1:
          return $"{x , 1}";
      }
    }
  }

  enum F
  {
    G,
    H
  }
}
"""
    )


def test_normalizing_keeps_the_tree_and_is_stable():
    for case in all_cases():
        tree = reblend.parse(case.source)
        if not tree.diagnostics:
            text = tree.root.normalize_whitespace().full_text
            again = reblend.parse(text).root
            assert again.is_equivalent_to(tree.root), text
            assert again.normalize_whitespace().full_text == text
