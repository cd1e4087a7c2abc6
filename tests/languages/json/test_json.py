import json
import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

import reblend
from reblend import TextChange
from reblend.fuzzing.edits import fuzz
from reblend.green.elements import Message
from reblend.languages.json import errors
from reblend_perf.workloads import json_text
from support import ROOT, assert_exact, outline

FAULTS = {
    '{"a" 1}': "JSON001",
    "[1 2]": "JSON001",
    "": "JSON002",
    "[,1]": "JSON002",
    "{1: 2}": "JSON003",
    "1 2": "JSON004",
    "{a: 1}": "JSON005",
    "['a']": "JSON005",
    "[NaN]": "JSON005",
    "[01]": "JSON006",
    "[1.]": "JSON006",
    '["a\n]': "JSON007",
    '"\\x"': "JSON008",
    '"\\u12"': "JSON008",
    '"\t"': "JSON009",
    "1 /*/": "JSON010",
    "1 // a": "JSON011",
    "[1,]": "JSON012",
    "[" * 2000: "JSON013",
}
values = st.recursive(
    st.none() | st.booleans() | st.integers() | st.floats(allow_nan=False, allow_infinity=False) | st.text(),
    lambda inner: st.lists(inner) | st.dictionaries(st.text(), inner),
    max_leaves=12,
)


def value_of(node):
    if node.kind == "Object":
        return {entry.name.value: value_of(entry.value) for entry in node.properties}
    return [value_of(element) for element in node.elements] if node.kind == "Array" else node.token.value


@given(values, st.sampled_from([None, 1]), st.booleans())
def test_valid_json_has_no_diagnostic_and_the_right_values(value, indent, ensure_ascii):
    tree = reblend.parse(json.dumps(value, indent=indent, ensure_ascii=ensure_ascii), "json-strict")
    assert tree.diagnostics == ()
    assert value_of(tree.root.value) == value
    assert json.loads(tree.root.normalize_whitespace().full_text) == value


@pytest.mark.parametrize("text", FAULTS, ids=lambda text: text[:12])
def test_each_fault_has_its_code(text):
    assert reblend.parse(text, "json-strict").diagnostics[0].code == FAULTS[text]


def test_every_code_has_a_fault():
    assert {message.code for message in vars(errors).values() if isinstance(message, Message)} == set(FAULTS.values())


def test_comments_and_trailing_commas_are_accepted_by_default():
    assert reblend.parse('// a\n{"b": [1, /* c */ 2,],}', "json").diagnostics == ()


def test_damage_stays_local():
    tree = reblend.parse('{"a": [1, 2, "b": 3}', "json")
    assert outline(tree.root.value).endswith("?CloseBracketToken⟩⟩ }⟩")


def test_the_same_text_in_two_languages_shares_no_token():
    for _ in range(2):
        assert reblend.parse("true", "json").root.value.kind == "TrueLiteral"
        assert reblend.parse_expression("true").kind == "TrueLiteralExpression"


def test_an_edit_in_a_long_array_costs_the_same():
    def cost(elements):
        tree = reblend.parse(json_text(elements), "json")
        place = tree.text.index("Entry", len(tree.text) // 2)
        new = tree.with_changes([TextChange(place, place, "x")])
        assert_exact(new)
        return new.stats

    small, large = cost(100), cost(10_000)
    assert (large.tokens_lexed, large.nodes_created) == (small.tokens_lexed, small.nodes_created)
    assert large.nodes_visited < 3 * small.nodes_visited


@pytest.mark.parametrize("language", ["json", "json-strict"])
def test_fuzzed_edits_are_exact(language):
    text = json.dumps({f"key{n}": [n, {"a": None, "b": [True, "c"]}, 1.5] for n in range(12)}, indent=1)
    assert fuzz(reblend.parse(text, language), 1, 300) is None


def test_the_engine_names_no_language():
    for file in [
        file for floor in ("green", "parsing", "syntax") for file in (ROOT / "core/reblend" / floor).glob("*.py")
    ]:
        source = re.sub(r"if TYPE_CHECKING:\n(    .*\n)+", "", file.read_text(encoding="utf-8"))
        assert not re.search(r"languages\.(csharp|json)|C#", source), file


@pytest.mark.parametrize("language", ["json", "json-strict"])
def test_only_the_start_of_a_text_may_have_a_byte_order_mark(language):
    tree = reblend.parse('\ufeff { "a": 1 }', language)
    assert (tree.diagnostics, tree.root.full_text) == ((), tree.text)
    assert [trivia.kind for trivia in tree.root.value.leading_trivia] == ["WhitespaceTrivia"]
    moved = tree.with_changes([reblend.TextChange(0, 0, "[1,")])
    assert moved.diagnostics[0].start == 3
    assert moved.is_identical_to(reblend.parse(moved.text, language))
    assert moved.with_changes([reblend.TextChange(0, 3, "")]).is_identical_to(tree)
