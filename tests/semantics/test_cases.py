"""Each file in cases/ is a program with the expected answers in comments, right after what they are about.

    /*= C.M(int x)*/   what the name or node before it means; `?` is nothing, and `? a | b` lists the candidates
    /*: int*/          its type, or that of the variable that it declares
    /*@a*/             it means what is declared just before /*^a*/

Namespaces are left out of the answers. A first line such as `// C# 13` sets the version, which is otherwise 12.
"""

import re
from pathlib import Path

import pytest

import reblend

CASES = sorted((Path(__file__).parent / "cases").glob("*.cs"))
KEYWORDS = dict(
    zip(
        re.findall(
            r"\w+", "Int32 Int64 UInt32 UInt64 Int16 Byte Char Single Double Decimal String Object Boolean Void"
        ),
        re.findall(r"\w+", "int long uint ulong short byte char float double decimal string object bool void"),
        strict=True,
    )
)


def short(symbol):
    if symbol is None:
        return "?"
    if symbol.kind == "namespace":
        return f"namespace {symbol}"
    spaces = r"Collections|Generic|Linq|Expressions|Threading|Tasks|Text|Runtime|CompilerServices|IO"
    text = re.sub(rf"\bSystem\.(({spaces})\.)*", "", str(symbol))
    return re.sub(r"\w+", lambda word: KEYWORDS.get(word[0], word[0]), text)


def answer(model, mark, end):
    token = model.syntax_tree.root.find_token(end - 1)
    declared = model.get_symbol_at(end - 1)
    nodes = [node for node in token.parent.ancestors_and_self() if node.span.end == end]
    if mark == ":":
        is_declaration = token.kind == "IdentifierToken" and token.parent.kind != "IdentifierName"
        types = [declared.type] if is_declaration else (model.get_type_info(node).type for node in nodes)
        return short(next(filter(None, types), None))
    info = next((each for each in map(model.get_symbol_info, nodes) if each.symbol or each.candidates), (None, ()))
    symbol, candidates = (declared, ()) if declared else info
    if mark == "@":
        return symbol and [place.span.end for place in symbol.locations]
    return f"{short(symbol)} {' | '.join(map(short, candidates))}".strip()


@pytest.mark.parametrize("path", CASES, ids=lambda path: path.stem)
def test_case(path):
    text = path.read_text()
    version = re.match(r"// C# (\d+)", text)
    tree = reblend.parse(text, lang_version=int(version[1]) if version else 12)
    assert path.stem == "broken" or not [each for each in tree.diagnostics if each.severity == "error"]
    model = reblend.Compilation([tree]).get_semantic_model(tree)
    wrong, count = [], 0
    for run in re.finditer(r"(/\*[=:@^].*?\*/)+", text):
        for mark, expected in re.findall(r"/\*([=:@]) ?(.*?)\*/", run[0]):
            if mark == "@":
                expected = [label.start() for label in re.finditer(rf"/\*\^{expected}\*/", text)]
            count += 1
            if (found := answer(model, mark, run.start())) != expected:
                wrong.append(f"{path.name}:{tree.line_and_column(run.start())[0]}: {found}, not {expected}")
    assert count > 3
    assert not wrong, "\n".join(wrong)
