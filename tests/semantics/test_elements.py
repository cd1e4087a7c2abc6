"""The names of tuple elements, of anonymous types' members, and in positional patterns."""

import pytest

from reblend import Compilation, parse


def model_of(body):
    tree = parse(f"using System.Linq; record Person(int Age, int Id) {{ object F(Person p, int n) {{ {body}; }} }}")
    return Compilation([tree]).get_semantic_model(tree), tree.text


@pytest.mark.parametrize(
    ("body", "is_inferred"),
    [
        ("var a = new { p.Id }; return a.Id", True),
        ("var a = new { p?.Id }; return a.Id", True),
        ("var a = new { Id = n }; return a.Id", False),
        ("var a = (p.Id, n); return a.Id", True),
        ("var a = (Id: 1, n); return a.Id", False),
        ("return new[] { p }.Select(x => new { x.Id }).Select(a => a.Id)", True),
    ],
)
def test_an_element_is_declared_where_it_is_named(body, is_inferred):
    model, text = model_of(body)
    element, start = model.get_symbol_at(text.rindex("Id")), text.index("Id", text.index("{"))
    assert [each.span.start for each in element.locations] == [start]
    assert model._inferred_at(start) is (element._symbol if is_inferred else None)
    assert (model.get_symbol_at(start) == element) != is_inferred


def test_objects_with_the_same_elements_have_one_type():
    model, text = model_of("var a = new { n }; a = new { n = 2 }; return a.n")
    assert model.get_symbol_at(text.index("n = 2")) == model.get_symbol_at(text.rindex("n"))
    declarator = next(model.syntax_tree.root.descendant_nodes("AnonymousObjectMemberDeclarator"))
    assert model.get_declared_symbol(declarator) == model.get_symbol_at(text.rindex("n"))


def test_a_name_in_a_positional_pattern_leads_to_the_records_parameter():
    model, text = model_of("return p is (Age: 3, Id: 1)")
    parameter = model.get_symbol_at(text.rindex("Id"))
    assert (parameter.container.name, parameter.locations[0].span.start) == ("Deconstruct", text.index("Id"))


def test_generated_code_can_name_a_type_parameter_from_outside():
    model, text = model_of("return default(__TypeParametersOf<System.Lazy<int>>.T)")
    assert model.get_symbol_at(text.rindex("T)")).container.name == "Lazy"
