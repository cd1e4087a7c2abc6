import pickle
import random

import reblend
from reblend.generators.code import Code
from reblend.generators.places import GeneratedTree, generated_places, source_place
from reblend.generators.span_map import Relation
from reblend_diffing import TextSpan

SOURCE = reblend.parse('<Dial\n  bind-Value="a.b" />', "text", path="Page.xaml")


def generated(code):
    return GeneratedTree(reblend.parse(code.text), "test", SOURCE, code)


def span_of(tree, text):
    return TextSpan(tree.text.index(text), tree.text.index(text) + len(text))


def binding():
    code = Code("c.").derive("ValueChanged", 13, 18).write("(); c.").copy("Value", 13).write(" = ").copy("a.b", 20)
    return generated(code.write("; ").tie("c.Content", 1, 5).write(" = hidden;"))


def test_copied_text_maps_character_by_character():
    tree = binding()
    place = source_place(tree, span_of(tree, "b"))
    assert (place.tree, place.span, place.spells_name, place.respelled("c")) == (SOURCE, (22, 23), True, "c")
    assert generated_places([tree], SOURCE, TextSpan(22, 23)) == [(tree, span_of(tree, "b"))]


def test_a_derived_name_is_respelled_without_its_affix():
    tree = binding()
    place = source_place(tree, span_of(tree, "ValueChanged"))
    assert (place.text, place.relation, place.spells_name) == ("Value", Relation.DERIVED, False)
    assert [place.respelled(name) for name in ("DepthChanged", "OnDepth", "Changed")] == ["Depth", None, None]


def test_a_tied_name_has_a_place_and_no_spelling_and_other_text_has_neither():
    tree = binding()
    place = source_place(tree, span_of(tree, "Content"))
    assert (place.text, place.spells_name, place.respelled("Body")) == ("Dial", False, None)
    assert source_place(tree, span_of(tree, "hidden")) is None


def test_the_copy_is_the_best_of_a_source_spans_places():
    tree = binding()
    places = generated_places([tree], SOURCE, TextSpan(13, 18))
    assert [tree.text[start:end] for _, (start, end) in places] == ["Value", "ValueChanged"]


def test_included_code_moves_with_its_source():
    inner = Code("(").copy("b", 2).write(")").leave_unbound(0, 1)
    code = Code("x = ").include(Code("y").include(inner, 5), 15).copy("Dial", 1)
    tree = generated(code)
    assert [source_place(tree, span_of(tree, name)).text for name in ("b", "Dial")] == ["b", "Dial"]
    assert code.possible_uses() == [(20, 21)]


def test_a_plain_text_tree_spells_its_text_through_any_edits():
    chance, tree = random.Random(1), SOURCE
    for _ in range(300):
        start = chance.randint(0, len(tree.text))
        end = chance.choice([start, min(start + 3, len(tree.text)), chance.randint(start, len(tree.text))])
        text = tree.text[:start] + chance.choice(["", "x", "\n", "<a/>\n" * 3000]) + tree.text[end:]
        tree = tree.with_text(text)
        assert (tree._green.width, tree.diagnostics) == (len(text), ())
    assert pickle.loads(pickle.dumps(tree)).text == tree.text


def test_the_first_look_ups_need_no_whole_map_and_agree_with_it():
    code = Code()
    for start in range(0, 24, 2):
        code.include(Code("; " * (start % 8 == 0)).copy(SOURCE.text[start : start + 2], 0), start)
    spans = [TextSpan(start, start + width) for start in range(22) for width in (0, 1, 3)]
    whole = generated(code)
    assert len(whole.span_map.mappings) == 3
    for span in spans:
        fresh = generated(code)
        assert source_place(fresh, span) == source_place(whole, span)
        assert [each[1] for each in generated_places([fresh], SOURCE, span)] == [
            each[1] for each in generated_places([whole], SOURCE, span)
        ]
        assert "span_map" not in vars(fresh)
