"""Opens Razor files that have the expected meanings in them, each right after its name.

Count«Dial.Count»   a member or a type, without namespaces
item«string»        a local's or a parameter's type
x«?»                a name that is unbound
x«-»                text that is no name
"""

import re

import reblend
from reblend.generators.places import GeneratedTree, generated_places, source_place
from reblend_diffing import TextSpan
from support import project, write

EXPECTATION = re.compile("«(.*?)»")
KEYWORDS = {"String": "string", "Int32": "int", "Boolean": "bool", "Object": "object"}
USINGS = "@using Microsoft.AspNetCore.Components.Web\n@using Microsoft.AspNetCore.Components.Forms\n"


def open_project(files, sdk="Microsoft.NET.Sdk.Web", **properties):
    """Writes the files into the working folder, and returns their solution."""
    project("P.csproj", sdk=sdk, **properties)
    for path, text in ({"_Imports.razor": USINGS} | files).items():
        write(path, EXPECTATION.sub("", text))
    return reblend.Workspace.open("P.csproj", on_warning=lambda _: None).current_solution


def generated(solution, path):
    """The C# tree of a Razor file, and its model."""
    document = solution.get_document(path)
    compilation = document._compilation()
    trees = (each for each in compilation.syntax_trees if isinstance(each, GeneratedTree))
    tree = next(each for each in trees if each.source is document.syntax_tree)
    return tree, compilation.get_semantic_model(tree)


def short(symbol):
    if symbol is None:
        return "?"
    shown = symbol.type if symbol.kind in ("local", "parameter") else symbol
    owner = f"{symbol.container.name}." if symbol.kind in ("property", "field", "method") else ""
    text = owner + symbol.name if owner else re.sub(r"\w+\.", "", str(shown or "unknown"))
    return re.sub(r"\w+", lambda word: KEYWORDS.get(word[0], word[0]), text)


def symbol_at(solution, path, offset):
    """What the character at an offset means, or "-" if it is not C#."""
    tree, model = generated(solution, path)
    places = generated_places([tree], tree.source, TextSpan(offset, offset + 1))
    return model.get_symbol_at(places[0][1].start) if places else "-"


def check(files, **options):
    """Asserts every expectation, and that the generated code parses. Returns the solution."""
    solution = open_project(files, **options)
    for path, text in files.items():
        if path.endswith((".razor", ".cshtml")):

            def answer(found, path=path, text=text):
                symbol = symbol_at(solution, path, len(EXPECTATION.sub("", text[: found.start()])) - 1)
                return f"«{symbol if symbol == '-' else short(symbol)}»"

            assert EXPECTATION.sub(answer, text) == text
            assert not generated(solution, path)[0].diagnostics
    return solution


def names(solution, path):
    """Each identifier that has a place in the source, with that place and its symbol."""
    tree, model = generated(solution, path)
    tokens = (each for each in tree.root.descendant_tokens() if each.kind == "IdentifierToken")
    placed = [(source_place(tree, each.span), each.span.start) for each in tokens]
    return [(place, model.get_symbol_at(start)) for place, start in placed if place is not None]


def unspelt(solution, path):
    """The names that the source does not spell: each with its role, and the source's text at its place."""
    return {(place.name, place.role, place.text) for place, _ in names(solution, path) if not place.spells_name}


def possible_uses(solution, path):
    tree, _ = generated(solution, path)
    return [tree.source.text[start:end] for start, end in tree.code.possible_uses()]
