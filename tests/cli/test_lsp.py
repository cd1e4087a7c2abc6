import json
import random
import re
import subprocess

import pytest
import pytest_lsp
from lsprotocol import types
from pytest_lsp import ClientServerConfig, LanguageClient

from reblend.analysis.classification import CLASSES
from reblend_perf.workloads import class_text
from support import REBLEND, run, write

CODECS = {"utf-8": ("utf-8", 1), "utf-16": ("utf-16-le", 2), "utf-32": ("utf-32-le", 4)}
SAMPLE = """\
using A;
using B;
#region R
/* one
   two */
class Box
{
    int Size(string s) { return F("😀", s.Length) }
}
#endregion
"""


@pytest_lsp.fixture(config=ClientServerConfig(server_command=[*REBLEND, "lsp"]))
async def client(lsp_client: LanguageClient):
    yield
    await lsp_client.shutdown_session()


async def start(client, encoding="utf-16", root=None):
    general = types.GeneralClientCapabilities(position_encodings=[encoding])
    symbols = types.DocumentSymbolClientCapabilities(hierarchical_document_symbol_support=True)
    documents = types.TextDocumentClientCapabilities(document_symbol=symbols)
    result = await client.initialize_session(
        types.InitializeParams(types.ClientCapabilities(general=general, text_document=documents), root_uri=root)
    )
    assert result.capabilities.position_encoding == encoding


async def open_file(client, uri, text, language="csharp"):
    client.text_document_did_open(types.DidOpenTextDocumentParams(types.TextDocumentItem(uri, language, 0, text)))
    await client.wait_for_notification(types.TEXT_DOCUMENT_PUBLISH_DIAGNOSTICS)
    return types.TextDocumentIdentifier(uri)


def position(text, offset, encoding):
    lines = re.split("\r\n|\r|\n", text[:offset])
    codec, unit = CODECS[encoding]
    return types.Position(len(lines) - 1, len(lines[-1].encode(codec)) // unit)


def decoded(data, text, encoding):
    """Each token's text and type."""
    codec, unit = CODECS[encoding]
    lines, line, column, tokens = re.split("\r\n|\r|\n", text), 0, 0, []
    for at in range(0, len(data), 5):
        down, right, length, kind, _ = data[at : at + 5]
        line, column = line + down, right + column * (down == 0)
        tokens.append(
            (lines[line].encode(codec)[column * unit : (column + length) * unit].decode(codec), CLASSES[kind])
        )
    return tokens


@pytest.mark.asyncio
@pytest.mark.parametrize("encoding", CODECS)
async def test_typing_ends_like_opening(client, encoding):
    await start(client, encoding)
    chance, text = random.Random(1), class_text(20)
    typed = await open_file(client, "file:///typed.cs", text)
    tokens = await client.text_document_semantic_tokens_full_async(types.SemanticTokensParams(typed))
    for version in range(1, 1001 if encoding == "utf-16" else 151):
        start_at = chance.randint(0, len(text))
        span = [
            at - (text[at - 1 : at + 1] == "\r\n")
            for at in (start_at, min(start_at + chance.choice([0, 0, 1, 3]), len(text)))
        ]
        new = chance.choice(["😀", "\r\n", "\n", "é", "a", " ", "(", ";", "\u2028", "", '"', "// 😀\r\n"])
        change = types.TextDocumentContentChangePartial(
            types.Range(*(position(text, at, encoding) for at in span)), new
        )
        client.text_document_did_change(
            types.DidChangeTextDocumentParams(types.VersionedTextDocumentIdentifier(version, typed.uri), [change])
        )
        text = text[: span[0]] + new + text[span[1] :]
        await client.wait_for_notification(types.TEXT_DOCUMENT_PUBLISH_DIAGNOSTICS)
    delta = await client.text_document_semantic_tokens_full_delta_async(
        types.SemanticTokensDeltaParams(typed, tokens.result_id)
    )
    data = list(tokens.data)
    for edit in delta.edits:
        data[edit.start : edit.start + edit.delete_count] = edit.data
    fresh = await open_file(client, "file:///fresh.cs", text)
    assert data == list((await client.text_document_semantic_tokens_full_async(types.SemanticTokensParams(fresh))).data)
    assert list(client.diagnostics[typed.uri]) == list(client.diagnostics[fresh.uri]) != []


@pytest.mark.asyncio
@pytest.mark.parametrize("encoding", CODECS)
async def test_positions_count_the_negotiated_units(client, encoding):
    await start(client, encoding)
    document = await open_file(client, "file:///a.cs", SAMPLE)
    assert [(d.code, d.range.start) for d in client.diagnostics[document.uri]] == [
        ("CS1002", position(SAMPLE, SAMPLE.index(") }") + 2, encoding))
    ]
    window = types.Range(types.Position(4, 0), types.Position(8, 0))
    tokens = await client.text_document_semantic_tokens_range_async(types.SemanticTokensRangeParams(document, window))
    assert decoded(tokens.data, SAMPLE, encoding) == [
        *[("   two */", "comment"), ("class", "keyword"), ("Box", "class"), ("int", "keyword"), ("Size", "method")],
        *[("string", "keyword"), ("s", "parameter"), ("return", "keyword"), ("F", "method"), ('"😀"', "string")],
        *[("s", "parameter"), ("Length", "property")],
    ]


@pytest.mark.asyncio
async def test_symbols_folding_and_selection(client, tmp_path):
    write(tmp_path / "closed.cs", "class Sizer { }")
    await start(client, root=tmp_path.as_uri())
    document = await open_file(client, (tmp_path / "a.cs").as_uri(), SAMPLE)
    (box,) = await client.text_document_document_symbol_async(types.DocumentSymbolParams(document))
    assert (box.name, [child.detail for child in box.children]) == ("Box", ["int Size(string s)"])
    found = await client.workspace_symbol_async(types.WorkspaceSymbolParams("size"))
    assert sorted(symbol.name for symbol in found) == ["Size", "Sizer"]
    folds = await client.text_document_folding_range_async(types.FoldingRangeParams(document))
    assert [(fold.start_line, fold.end_line, fold.kind) for fold in folds] == [
        (0, 1, "imports"),
        (2, 9, "region"),
        (3, 4, "comment"),
        (6, 7, None),
    ]
    (selection,) = await client.text_document_selection_range_async(
        types.SelectionRangeParams(document, [types.Position(7, 17)])
    )
    assert [(each.range.start.character, each.range.end.character) for each in (selection, selection.parent)] == [
        (13, 19),
        (13, 21),
    ]
    settings = await open_file(client, "file:///a.json", '{"a": {"b": 1},}', "jsonc")
    (outer,) = await client.text_document_document_symbol_async(types.DocumentSymbolParams(settings))
    assert (outer.name, outer.children[0].name, list(client.diagnostics[settings.uri])) == ("a", "b", [])


def test_bad_requests_get_the_prescribed_answers():
    def request(number, method, params=None):
        return json.dumps({"jsonrpc": "2.0", "method": method, "params": params} | ({"id": number} if number else {}))

    document, far = {"uri": "file:///a.cs"}, {"line": 99, "character": 99}
    messages = [
        request(1, "textDocument/foldingRange", {"textDocument": document}),
        request(2, "initialize", {"capabilities": {}}),
        "{not json",
        "[1]",
        request(3, "no/such"),
        request(4, "textDocument/foldingRange", {"textDocument": 5}),
        request(5, "textDocument/foldingRange", {"textDocument": document}),
        request(
            0,
            "textDocument/didOpen",
            {"textDocument": document | {"languageId": "csharp", "version": 0, "text": "a\nb"}},
        ),
        request(0, "textDocument/didChange", {"textDocument": 1}),
        request(
            0,
            "textDocument/didChange",
            {
                "textDocument": document | {"version": 1},
                "contentChanges": [
                    {"range": {"start": at, "end": at}, "text": text}
                    for at, text in ((far, "();"), ({"line": 0, "character": 99}, "();"))
                ],
            },
        ),
        request(
            6, "textDocument/selectionRange", {"textDocument": document, "positions": [{"line": -1, "character": 0}]}
        ),
        request(7, "textDocument/selectionRange", {"textDocument": document, "positions": [far]}),
        request(8, "shutdown"),
        request(9, "textDocument/foldingRange", {"textDocument": document}),
        request(0, "exit"),
    ]
    framed = "".join(f"Content-Length: {len(message)}\r\n\r\n{message}" for message in messages)
    done = subprocess.run([*REBLEND, "lsp"], input=framed.encode(), capture_output=True, check=True)
    replies = [json.loads(body) for body in re.split(rb"Content-Length: \d+\r\n(?:.+\r\n)?\r\n", done.stdout)[1:]]
    assert [(reply["id"], reply.get("error", {}).get("code")) for reply in replies if "id" in reply] == [
        *[(1, -32002), (2, None), (None, -32700), (None, -32600), (3, -32601), (4, -32602), (5, -32602)],
        *[(6, -32602), (7, None), (8, None), (9, -32600)],
    ]
    assert [reply["params"]["diagnostics"] for reply in replies if reply.get("params", {}).get("version") == 1] == [[]]


@pytest.mark.asyncio
async def test_a_file_is_read_as_its_project_says(client, tmp_path):
    def project(symbol):
        values = f"<TargetFramework>net8.0</TargetFramework><DefineConstants>{symbol}</DefineConstants>"
        body = f'<PropertyGroup>{values}</PropertyGroup><ItemGroup><Compile Include="../shared/*.cs" /></ItemGroup>'
        write(tmp_path / "app/App.csproj", f'<Project Sdk="Microsoft.NET.Sdk">{body}</Project>')

    project("ON")
    write(tmp_path / "app/closed.cs", "#if ON\nclass Closed { }\n#endif")
    await start(client, root=tmp_path.as_uri())
    text = "class extension { extension() { } }\n#if !ON\n#error off\n#endif\n"
    documents = [await open_file(client, (tmp_path / name).as_uri(), text) for name in ("app/a.cs", "shared/b.cs")]
    assert [list(client.diagnostics[each.uri]) for each in documents] == [[], []]
    assert len(await client.workspace_symbol_async(types.WorkspaceSymbolParams("Closed"))) == 1
    project("OTHER")
    assert len(await client.workspace_symbol_async(types.WorkspaceSymbolParams("Closed"))) == 0
    assert [[found.code for found in client.diagnostics[each.uri]] for each in documents] == [["CS1029"]] * 2


def test_a_client_with_unknown_values_and_no_hierarchy():
    documents = {"documentSymbol": {"symbolKind": {"valueSet": [1, 999]}}, "hover": {"contentFormat": ["sung"]}}
    capabilities = {"textDocument": documents, "general": {"positionEncodings": ["utf-7", "utf-8"]}}
    item = {"uri": "file:///a.cs", "languageId": "c#", "version": 0, "text": "class A { int x; }"}
    messages = [
        {"id": 1, "method": "initialize", "params": {"capabilities": capabilities, "trace": "compact"}},
        {"method": "textDocument/didOpen", "params": {"textDocument": item}},
        {"id": 2, "method": "textDocument/documentSymbol", "params": {"textDocument": {"uri": item["uri"]}}},
    ]
    bodies = [json.dumps({"jsonrpc": "2.0"} | message) for message in messages]
    done = run("lsp", stdin="".join(f"Content-Length: {len(body)}\r\n\r\n{body}" for body in bodies).encode())
    first, _, last = map(json.loads, re.split(r"Content-Length: \d+\r\n(?:.+\r\n)?\r\n", done.out)[1:])
    assert first["result"]["capabilities"]["positionEncoding"] == "utf-8"
    symbols = [(each["name"], each.get("containerName"), each["location"]["uri"]) for each in last["result"]]
    assert symbols == [("A", None, item["uri"]), ("x", "A", item["uri"])]
