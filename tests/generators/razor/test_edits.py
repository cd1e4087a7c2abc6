import random

import pytest

from razor_support import generated, names, open_project, short
from reblend.generators.razor import partitioning, translator
from reblend_diffing import TextChange

pytestmark = pytest.mark.usefixtures("folder")

CARD = "@typeparam T\n@code { [Parameter] public T Of { get; set; }\n"
CARD += "[Parameter] public RenderFragment<T> ChildContent { get; set; } }\n"
MEMBERS = "@code {\n  string title; int[] rows; object any; bool shared;\n  int Twice(int n) => n * 2;\n}\n"
BLOCKS = [
    '<p class="a @title">Text @Twice(N)</p>\n',
    '<Card Of="rows">\n  <b @onclick="e => any = e">@context.Length</b>\n</Card>\n',
    "@foreach (var row in rows) {\n  <li>@row</li>\n}\n",
    "@{ var localN = title; }\n<i>@title</i>\n<i>@localN.Length</i>\n",
    "<hr id=@Twice(N)>" * 4,
    "@if (any is Uri uriN) { <a>@uriN.Host</a> }\n",
]


def blocks(count):
    return "".join(BLOCKS[number % len(BLOCKS)].replace("N", str(number)) for number in range(count))


def meanings(solution):
    return sorted(
        (place.span, place.name, short(symbol), symbol and [each.span for each in symbol.locations])
        for place, symbol in names(solution, "Page.razor")
    )


def method_count(solution):
    return generated(solution, "Page.razor")[0].text.count("void __Render")


@pytest.fixture
def small_methods(monkeypatch):
    for name, weight in {"_LIGHTEST_DIVIDED": 20, "_HEAVIEST_UNIT": 10, "_METHOD_WEIGHT": 10}.items():
        monkeypatch.setattr(partitioning, name, weight)


NESTED = f"""{blocks(30)}
<div>@foreach (var title in rows) {{ {blocks(3)} @if (title > 0) {{ break; }} {blocks(3)} }}</div>
<Card Of="1" Context="any">{blocks(3)}@{{ int shared = 1; }}{blocks(3)}@shared</Card>@shared
@switch (any) {{ case long rows: {blocks(1) * 12} <p>@rows</p> break; }}
{MEMBERS}"""


def test_dividing_the_render_method_changes_no_meaning(request):
    whole = open_project({"Card.razor": CARD, "Page.razor": NESTED})
    expected = meanings(whole)
    request.getfixturevalue("small_methods")
    divided = open_project({"Card.razor": CARD, "Page.razor": NESTED})
    assert (method_count(whole), method_count(divided) > 1) == (0, True)
    assert meanings(divided) == expected
    tree = generated(divided, "Page.razor")[0]
    assert tree.text.index("{ break; }") < tree.text.index("__Render1") and not tree.diagnostics


@pytest.mark.usefixtures("small_methods")
def test_code_under_a_conditional_directive_is_not_divided():
    text = f"@{{\n#if NEVER\n}}\n{blocks(20)}@{{\n#endif\n}}\n{MEMBERS}"
    assert method_count(open_project({"Card.razor": CARD, "Page.razor": text})) == 0


@pytest.mark.usefixtures("small_methods")
def test_edited_pages_give_the_code_of_fresh_ones():
    chance, solution = random.Random(1), open_project({"Card.razor": CARD, "Page.razor": NESTED})
    insertions = ["", "x", "@", "<", "{", "}", '"', "\n", "@title", "</Card>", '<Card Of="title">', *BLOCKS]
    for step in range(18):
        text = solution.get_document("Page.razor").text
        start = chance.randrange(len(text))
        text = (
            NESTED if step % 6 == 5 else text[:start] + chance.choice(insertions) + text[start + chance.randrange(3) :]
        )
        solution = solution.with_document_text("Page.razor", text)
        edited = generated(solution, "Page.razor")[0].code
        fresh = generated(
            solution.with_document_text("Page.razor", "").with_document_text("Page.razor", text), "Page.razor"
        )[0].code
        assert (edited.text, edited.mappings()) == (fresh.text, fresh.mappings())


def test_a_change_to_a_component_reaches_the_pages_that_use_it():
    solution = open_project({"Card.razor": CARD, "Page.razor": f'<div>{" " * 200}<Card Of="title" /></div>\n{MEMBERS}'})
    before = [place.name for place, _ in names(solution, "Page.razor")]
    solution = solution.with_document_text("Card.razor", CARD.replace("T Of", "string Of"))
    assert before.count("title") == 2
    assert [place.name for place, _ in names(solution, "Page.razor")].count("title") == 1


@pytest.mark.parametrize("before", ["Text @Twice(156", "@Twice(156", "n * 2"])
def test_a_key_walks_few_nodes_and_changes_little_code(monkeypatch, before):
    text = f"<main>\n{blocks(300)}</main>\n{MEMBERS}"
    solution = open_project({"Card.razor": CARD, "Page.razor": text})
    old, walked, new_piece = generated(solution, "Page.razor")[0], [], translator.MarkupTranslator._new_piece
    monkeypatch.setattr(
        translator.MarkupTranslator, "_new_piece", lambda *arguments: walked.append(1) or new_piece(*arguments)
    )
    offset = text.index(before) + (2 if before.startswith("Text") else len(before))
    edited = solution.with_document_changes("Page.razor", [TextChange(offset, offset, "1")])
    new = generated(edited, "Page.razor")[0]
    assert len(walked) < 40 and method_count(edited) > 10
    assert len(new.text) - len(old.text) == (0 if before.startswith("Text") else 1)
    assert edited.projects[0].get_compilation()._declared is solution.projects[0].get_compilation()._declared


def test_deep_markup_is_bound_up_to_a_limit():
    plain = open_project({"Page.razor": "<div>" * 900 + "@title" + "</div>" * 900 + "\n" + MEMBERS})
    assert [short(symbol) for place, symbol in names(plain, "Page.razor")].count("Page.title") == 2
    text = '<Card Of="title" Context="c">' * 80 + "</Card>" * 80 + "\n" + MEMBERS
    deep = open_project({"Card.razor": CARD, "Page.razor": text})
    assert [short(symbol) for _, symbol in names(deep, "Page.razor")].count(
        "Page.title"
    ) == translator.DEEPEST_CONTENT + 2
    assert len(generated(deep, "Page.razor")[0].code.possible_uses()) == 1
