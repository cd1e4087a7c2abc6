"""What the binder knows of a name that it cannot bind."""

import json

import pytest

from reblend import Compilation, parse
from reblend.semantics.records import Records

LIBRARY = """
class Cart { private int secret; public void Add(int count) { } public void Put(int i) { } public void Put(long l) { } }
class Page : Window { }
class Listed : Cart, IMissing { }
static class More {
    public static Cart Icon(this Control control, int size) => null;
    public static Cart Send(this Outbox box, int tries, string to) => null;
    public static Cart Fill(this Cart cart, int count) => null;
}
"""


def bind(body, base=""):
    text = f"class U{base} {{ void F(Cart cart, Page page, Listed listed, Outbox box, dynamic any) {{ {body}; }} }}"
    tree = parse(text.replace("$", "") + LIBRARY)
    return Compilation([tree]).get_semantic_model(tree), text.index("$")


@pytest.mark.parametrize(
    ("body", "reason", "receiver", "candidates", "rejected"),
    [
        ("$Gone()", "not found", None, [], []),
        ("$Gone gone", "not found", None, [], []),
        ("$var gone = Gone()", "type unknown", None, [], []),
        ("goto $gone", "not found", None, [], []),
        ("_ = $nameof(cart)", "keyword", None, [], []),
        ("Gone().$Add(1)", "receiver unknown", None, [], []),
        ("Gone.$Add(1)", "receiver missing", "Gone", [], []),
        ("System.Gone.$Add(1)", "receiver missing", "Gone", [], []),
        ("box.$Add(1)", "receiver missing", "Outbox", [], []),
        ("any.$Add(1)", "receiver dynamic", "dynamic", [], []),
        ("page.$Add(1)", "base missing", "Page", [], []),
        ("cart.$Remove(1)", "not a member", "Cart", [], []),
        ("listed.$Remove(1)", "not a member", "Listed", [], []),
        ("cart.$secret++", "inaccessible", "Cart", [], ["secret"]),
        ("cart.$Put(Gone())", "ambiguous", "Cart", ["Put", "Put"], []),
        ("cart.$Add(1, 2)", "no overload fits", "Cart", [], ["Add"]),
        ("cart.$Add(size: 1)", "no overload fits", "Cart", [], ["Add"]),
        ('cart.$Fill("a")', "no overload fits", "Cart", [], ["Fill"]),
        ("Gone($size: 1)", "callee unbound", None, [], []),
        ("page.$Icon(1)", "base missing", "Page", ["Icon"], []),
        ('page.$Icon("a")', "base missing", "Page", [], ["Icon"]),
        ('box.$Send("a", 1)', "receiver missing", "Outbox", [], ["Send"]),
        ('box.Send("a", 1).$Add(1)', "receiver unknown", None, [], []),
    ],
)
def test_reason_receiver_and_candidates(body, reason, receiver, candidates, rejected):
    model, position = bind(body)
    name = model._unbound_at(position)
    assert (name.reason, name.receiver and name.receiver.name) == (reason, receiver)
    assert ([each.name for each in name.candidates], [each.name for each in name.rejected]) == (candidates, rejected)


@pytest.mark.parametrize(("body", "reason"), [("$Gone()", "base missing"), ("Gone.$Add(1)", "receiver unknown")])
def test_a_simple_name_may_be_a_member_of_a_missing_base(body, reason):
    model, position = bind(body, " : Window")
    assert model._unbound_at(position).reason == reason


@pytest.mark.parametrize(
    "body", ["cart.$Fill(Gone())", "cart.Fill(Gone()).$Add(1)", "listed.$Fill(Gone())", 'box.$Send(1, "a")']
)
def test_a_call_that_fits_its_only_candidate_is_bound(body):
    model, position = bind(body)
    assert model._unbound_at(position) is None


@pytest.mark.parametrize(
    ("call", "target", "fits"),
    [
        ("Add(1)", "Cart.Add", True),
        ("Add(x => x)", "Cart.Add", True),
        ("Add()", "Cart.Add", False),
        ('Add("a")', "Cart.Add", False),
        ("Add(size: 1)", "Cart.Add", False),
        ("Fill(1)", "More.Fill", True),
        ("Fill(cart, 1)", "More.Fill", True),
        ("Fill(1, 2)", "More.Fill", False),
        ("Add(cart)", "System.Collections.Generic.List.Add", True),
    ],
)
def test_arguments_after_an_unknown_receiver_rule_methods_out(call, target, fits):
    model, position = bind(f"Gone().${call}")
    (method,) = model.compilation.find_symbols(target)
    assert model._could_call(model._unbound_at(position), method._symbol) == fits


def test_records_give_the_candidates_and_the_reason():
    model, position = bind("page.$Icon(1)")
    lines = Records(model.compilation, project="P.csproj").of(model.syntax_tree).text.splitlines()
    (record,) = [each for each in map(json.loads, lines) if each["start"] == position]
    assert record["candidates"] == ["M:More.Icon(Control,System.Int32)"]
    assert (record["reason"], record["project"]) == ("base missing", "P.csproj")


@pytest.mark.parametrize(
    "call", ["text.Contains(Gone())", "text.Contains(gone.Name, gone.Comparison)", "text.Contains(gone)"]
)
def test_no_extension_beats_an_instance_method_that_may_fit(call):
    tree = parse(f"using System; using System.Linq; class U {{ bool F(string text, Gone gone) => {call}; }}")
    name = Compilation([tree]).get_semantic_model(tree)._unbound_at(tree.text.index("Contains"))
    assert (name.reason, name.candidates[0].owner.name) == ("ambiguous", "String")


@pytest.mark.parametrize(("receiver", "count"), [("Claims", 0), ("Rows<Tag>", 1)])
def test_a_missing_type_knows_our_types_only_as_its_arguments(receiver, count):
    library = (
        "class Tag { } static class X { public static void Add(this System.Collections.Generic.IList<Tag> l) { } }"
    )
    tree = parse(f"class U {{ void F({receiver} all) => all.Add(); }} {library}")
    assert len(Compilation([tree]).get_semantic_model(tree)._unbound_at(tree.text.index("Add")).candidates) == count
