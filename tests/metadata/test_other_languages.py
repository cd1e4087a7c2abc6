"""What Visual Basic and F# declare in ways that C# never does."""

import pytest

import reblend
from assembly_writer import PLAIN, SEALED, STATIC, AssemblyWriter
from support import write


def meaning(library, expression):
    tree = reblend.parse(f"using Lib; class A {{ object F(Sheet sheet) => {expression}; }}")
    model = reblend.Compilation([tree], [write("Lib.dll", library.image())]).get_semantic_model(tree)
    (body,) = tree.root.descendant_nodes("ArrowExpressionClause")
    symbol = model.get_symbol_info(body.expression).symbol
    return symbol and symbol.documentation_id


@pytest.mark.parametrize("flags", [STATIC, SEALED, PLAIN])
def test_a_class_of_extension_methods_need_not_be_static(folder, flags):
    library = AssemblyWriter("Lib").classes("Lib.Text", flags=flags).string_extension("Count")
    assert meaning(library, '"".Count()') == "M:Lib.Text.Count(System.String)"


def test_only_the_default_member_is_an_indexer(folder):
    library = AssemblyWriter("Lib").classes("Lib.Sheet").indexed_properties("Cell", Height="int", Cell="string")
    assert [meaning(library, each) for each in ("sheet[1]", "sheet.get_Height(1)", "sheet.get_Cell(1)")] == [
        "P:Lib.Sheet.Cell(System.Int32)",
        "M:Lib.Sheet.get_Height(System.Int32)",
        None,
    ]
