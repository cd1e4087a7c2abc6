import gc
import json
import pickle
import random
import sys
import weakref
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from importlib.resources import files

import jsonschema
import pytest

import reblend
from reblend import csharp
from reblend.fuzzing.edits import edit_round
from reblend.green.codec import decode, encode
from reblend_perf.workloads import class_text
from support import ROOT, all_cases, assert_balanced, assert_exact

TEXT = """\
class A
{
    /// <summary>See <see cref="B"/>.</summary>
    int M(int a, int b) { if (a > b) return a; else return b; } // Larger.
}
"""


@pytest.fixture
def root():
    return reblend.parse(TEXT).root


def test_fields_are_typed_and_keep_their_identity(root):
    method = root.members[0].members[0]
    assert isinstance(method, csharp.BaseMethodDeclarationSyntax)
    assert method.body is method.body
    assert method.identifier is root.find_token(TEXT.index("M("))
    assert method.type_parameter_list is None
    parameters = method.parameter_list.parameters
    assert [str(parameter) for parameter in parameters] == ["int a", "int b"]
    assert (parameters[-1], [token.text for token in parameters.separators]) == (list(parameters)[1], [","])
    with pytest.raises(IndexError):
        parameters[2]
    match method.body.statements[0]:
        case csharp.IfStatementSyntax(condition=csharp.BinaryExpressionSyntax(left, _, right), else_=otherwise):
            assert (left.text, right.text, otherwise.statement.text) == ("a", "b", "return b;")
        case other:
            pytest.fail(repr(other))


def test_spans_lines_and_repr(root):
    method = next(root.descendant_nodes(csharp.MethodDeclarationSyntax))
    assert TEXT[slice(*method.span)] == method.text
    assert TEXT[slice(*method.full_span)] == method.full_text != method.text
    assert method.line_and_column == (4, 5)
    assert repr(method.parameter_list) == "<ParameterList 67..81 '(int a, int b)'>"
    assert method.syntax_tree.text == TEXT


def test_places_in_other_units():
    text = "// é\r\n" * 400 + 'F("😀",\u2028  é);'
    call = next(reblend.parse(text).root.descendant_nodes("InvocationExpression"))
    assert (call.line_and_column, call.end_line_and_column) == ((401, 1), (402, 5))
    for element in (call, *call.descendant_nodes_and_tokens(), *call.descendant_trivia()):
        assert text.encode()[slice(*element.utf8_span)].decode() == element.text
        start, end = element.utf16_span
        assert text.encode("utf-16-le")[2 * start : 2 * end].decode("utf-16-le") == element.text


def test_a_list_of_tokens_holds_their_texts():
    method = reblend.parse_member("public async void F(int a) { }")
    assert "async" in method.modifiers and method.modifiers[0] in method.modifiers
    assert "static" not in method.modifiers and "int a" not in method.parameter_list.parameters


def test_tokens_trivia_and_lists_pickle_with_their_places(root):
    token = root.find_token(TEXT.index("int M"))
    copy, *parts = pickle.loads(pickle.dumps([root, token, token.leading_trivia[1], root.members]))
    found = copy.find_token(token.span.start)
    assert parts == [found, found.leading_trivia[1], copy.members]


def test_a_declaration_knows_its_doc_comment(root):
    (outer,) = root.members
    assert (outer.doc_comment, outer.doc_summary) == (None, "")
    assert outer.members[0].doc_summary == "See B."
    assert [cref.text for cref in outer.members[0].doc_comment.descendant_nodes(csharp.CrefSyntax)] == ["B"]
    local = reblend.parse_statement("/// old\n\n/** <summary>New</summary> */ [A] void F() { }")
    assert (local.doc_comment.kind, local.doc_summary) == ("MultiLineDocumentationCommentTrivia", "New")


def test_navigation(root):
    start = TEXT.index("a > b")
    node = root.find_node((start, start + 5))
    assert [each.kind for each in node.ancestors((csharp.StatementSyntax, "ClassDeclaration"))] == [
        "IfStatement",
        "Block",
        "ClassDeclaration",
    ]
    assert [each.text for each in root.descendant_nodes("IdentifierName", span=node.span)] == ["a", "b"]
    assert [each.text for each in root.descendant_nodes(csharp.CrefSyntax, descend_into_trivia=True)] == ["B"]
    assert root.find_trivia(TEXT.index("Larger")).text == "// Larger."
    assert len(list(root.descendant_nodes(descend_into=lambda each: each.kind != "MethodDeclaration"))) == 2
    with pytest.raises(ValueError, match="no kind named 'Iff'"):
        root.descendant_nodes("Iff")
    with pytest.raises(ValueError, match="outside"):
        root.find_token(len(TEXT) + 1)


def test_tokens_chain_both_ways_and_are_found_by_offset():
    for case in all_cases()[::5]:
        root = reblend.parse(case.source).root
        tokens = list(root.descendant_tokens())
        assert [token.get_next_token(include_zero_width=True) for token in tokens] == [*tokens[1:], None]
        assert [token.get_previous_token(include_zero_width=True) for token in tokens] == [None, *tokens[:-1]]
        assert all(root.find_token(token.full_span.start) is token for token in tokens if token.full_text)


def test_a_member_body_is_held_weakly(root):
    method = root.members[0].members[0]
    statement = method.body.statements[0]
    body = weakref.ref(method.body)
    gc.collect()
    assert method.body is statement.parent
    del statement
    gc.collect()
    assert body() is None


def test_a_body_is_freed_without_the_collector_unless_any_part_of_it_is_held(request):
    member = "void M() { " + "F(a, /* b */ c); " * 10 + "}"
    request.addfinalizer(gc.enable)
    gc.disable()
    for hold in (
        lambda body: None,
        lambda body: body,
        lambda body: body.statements,
        lambda body: body.statements[9].expression.argument_list.arguments,
        lambda body: body.get_last_token(),
        lambda body: next(body.descendant_trivia("MultiLineCommentTrivia")),
    ):
        first, *others = reblend.parse(f"class A {{ {member * 4} }}").root.members[0].members
        parts = [weakref.ref(each) for each in first.body.descendant_nodes_and_tokens()]
        held = hold(first.body)
        assert all(len(list(other.body.descendant_nodes())) > 0 for other in others)
        now = [None] * len(parts) if held is None else list(first.body.descendant_nodes_and_tokens())
        assert [part() for part in parts] == now


def test_a_tree_is_freed_without_the_collector_unless_any_part_of_it_is_held(request):
    text = "class A { " + "int f; " * 10 + "void M() { void L() { F(); } } }"
    request.addfinalizer(gc.enable)
    gc.disable()
    for hold in (
        lambda tree: None,
        lambda tree: tree,
        lambda tree: tree.root,
        lambda tree: tree.root.members[0].members,
        lambda tree: tree.root.members[0].members[9].semicolon_token,
        lambda tree: next(tree.root.descendant_nodes("InvocationExpression")),
    ):
        tree = reblend.parse(text)
        held, weak_tree = hold(tree), weakref.ref(tree)
        parts = [weakref.ref(each) for each in tree.root.descendant_nodes("FieldDeclaration")]
        del tree
        assert [reblend.parse("").root.kind for _ in range(2)] == ["CompilationUnit"] * 2
        if held is None:
            assert (weak_tree(), {part() for part in parts}) == (None, {None})
        else:
            assert [part() for part in parts] == list(weak_tree().root.descendant_nodes("FieldDeclaration"))
            assert weak_tree().root.syntax_tree is weak_tree()


@pytest.mark.parametrize("copied", [lambda tree: tree, lambda tree: pickle.loads(pickle.dumps(tree))])
def test_threads_see_the_same_elements(copied, request):
    def read(tree):
        elements = list(tree.root.descendant_nodes_and_tokens(descend_into_trivia=True))
        return elements, list(tree.root.descendant_trivia()), [(e.line_and_column, e.utf8_span) for e in elements[::9]]

    request.addfinalizer(partial(sys.setswitchinterval, sys.getswitchinterval()))
    sys.setswitchinterval(1e-6)
    tree = copied(reblend.parse(class_text(150) + TEXT * 5))
    with ThreadPoolExecutor(4) as pool:
        walks = list(pool.map(read, [tree] * 4))
    assert all(walk == walks[0] for walk in walks)


def test_equivalence_ignores_trivia_alone():
    assert reblend.parse_expression("a+b").is_equivalent_to(reblend.parse_expression("a /* c */ + b"))
    assert not reblend.parse_expression("a+b").is_equivalent_to(reblend.parse_expression("a+c"))


def test_fragments_keep_all_their_text():
    for parse, text, kind, is_faulty in [
        (reblend.parse_expression, " a + b\n// c\n", "AddExpression", False),
        (reblend.parse_expression, "a b", "IdentifierName", True),
        (reblend.parse_statement, "return;", "ReturnStatement", False),
        (reblend.parse_member, "A() { }", "ConstructorDeclaration", False),
        (reblend.parse_member, "+", "IncompleteMember", True),
    ]:
        node = parse(text)
        assert (node.kind, node.full_text, node.contains_diagnostics) == (kind, text, is_faulty)


def test_equal_small_nodes_are_shared():
    first, second = reblend.parse("F(a + b);F(a + b);").root.descendant_nodes("AddExpression")
    assert first is not second
    assert first._green is second._green


def test_json_fits_its_schema_and_reads_back():
    validator = jsonschema.Draft202012Validator(json.loads(files("reblend").joinpath("tree.schema.json").read_text()))
    for case in all_cases()[::9]:
        tree = reblend.parse(case.source, defines=["A"], path="a\u2028.cs")
        dump = tree.to_json(structured_trivia=True)
        assert len(dump.decode().splitlines()) == 1
        validator.validate(json.loads(dump))
        assert reblend.from_json(dump).to_json(structured_trivia=True) == dump


def test_json_spans_are_those_of_the_nodes():
    def spans(data):
        yield data["start"], data["end"]
        for child in data.get("children", ()):
            yield from spans(child)

    for case in all_cases():
        tree = reblend.parse(case.source)
        elements = [tree.root, *tree.root.descendant_nodes_and_tokens()]
        assert list(spans(json.loads(tree.to_json())["root"])) == [element.span for element in elements]


def test_an_edited_tree_reads_back_as_it_was_dumped():
    tree = reblend.parse("x = a * b;")
    edited = tree.with_root(tree.root.replace_node(tree.root.find_node((4, 5)), reblend.parse_expression("c + d")))
    for copy in (reblend.from_json(edited.to_json()), pickle.loads(pickle.dumps(edited))):
        assert copy.is_identical_to(edited)
        assert not copy.is_identical_to(reblend.parse(edited.text))


@pytest.mark.parametrize(
    ("spoil", "cause"),
    [
        (lambda dump: dump[:-5], "Expecting|Unterminated"),
        (lambda dump: b"[]", "not a reblend tree"),
        (lambda dump: dump.replace(b'"schema":1', b'"schema":9'), "schema 9"),
        (lambda dump: dump.replace(b"ClassDeclaration", b"Klass"), "no kind"),
        (lambda dump: dump.replace(b'"field":"keyword"', b'"field":"key"'), "no field"),
        (lambda dump: reblend.parse(TEXT).to_json(trivia=False), "without trivia"),
    ],
)
def test_a_bad_dump_names_the_cause(spoil, cause):
    with pytest.raises(ValueError, match=cause):
        reblend.from_json(spoil(reblend.parse(TEXT).to_json()))


def test_a_dump_of_the_first_release_still_opens():
    dump = (ROOT / "tests/released/dump-1.json").read_bytes()
    assert json.loads(reblend.from_json(dump).to_json(structured_trivia=True)) == json.loads(dump)


def test_pickles_of_the_first_release_still_open():
    tree, node, error, stats, place, change = pickle.loads((ROOT / "tests/released/objects-1.pickle").read_bytes())
    assert tree.is_identical_to(reblend.parse("class A { int F() => 1 }")) and node is tree.root.members[0]
    assert (tree.path, tree.defines, error, stats.tokens_lexed) == ("A.cs", ("X",), tree.diagnostics[0], 11)
    assert (place.column, change.change) == (15, "removed")


def test_encoded_trees_decode_with_their_reuse_records():
    for case in all_cases():
        tree = reblend.parse(case.source)
        data = encode(tree._green)
        assert encode(decode(tree._origin.language, data, tree.text)) == data
        copy = pickle.loads(pickle.dumps(tree))
        assert copy.to_json(structured_trivia=True) == tree.to_json(structured_trivia=True)
        assert copy.with_text(f"{case.source} a").stats[:2] == tree.with_text(f"{case.source} a").stats[:2]


@pytest.mark.parametrize("count", [1, 2, 4, 5, 9, 40, 200])
def test_decoded_lists_keep_their_items(count):
    tree = pickle.loads(pickle.dumps(reblend.parse(f"f({','.join('a' * count)}); g();")))
    assert len(next(tree.root.descendant_nodes("ArgumentList")).arguments) == count
    assert_balanced(tree._green)
    assert_exact(tree.with_text(tree.text.replace(";", ";;")))


def test_decoded_trees_reparse_exactly():
    tree = reblend.parse(class_text(40) + "class B { int[] a = { 1, 2, 3, 4, 5, 6 }; }")
    for seed in range(15):
        for changes in edit_round(random.Random(seed), tree.text, 8):
            tree = pickle.loads(pickle.dumps(tree)).with_changes(changes)
            assert_exact(tree)


def test_a_node_pickles_with_its_place(root):
    copy = pickle.loads(pickle.dumps(root.members[0].members[0].body))
    assert (copy.kind, copy.parent.kind, copy.line_and_column) == ("Block", "MethodDeclaration", (4, 25))


def test_a_token_is_found_inside_structured_trivia_on_request():
    text = '/// <see cref="Order"/>\n#if !TRACE\n// Plain.\nclass A { }\n#endif\n'
    root = reblend.parse(text).root
    words = ["Order", "TRACE", "Plain", "class", "endif"]
    assert [root.find_token(text.index(word), into_trivia=True).text for word in words] == [
        "Order",
        "TRACE",
        "class",
        "class",
        "endif",
    ]
    assert root.find_token(text.index("Order")).text == "class"
