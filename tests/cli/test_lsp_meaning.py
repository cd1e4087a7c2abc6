"""The server's answers from meaning, across two projects."""

import asyncio
import gc
import io
import json
import re
import shutil
import subprocess
import threading

import pytest
import pytest_lsp
from lsprotocol import types
from pygls.exceptions import JsonRpcException
from pytest_lsp import ClientServerConfig, LanguageClient

from reblend.analysis.classification import CLASSES
from reblend.projects.read_options import ReadOptions
from reblend_cli.lsp.features import create_server
from reblend_cli.lsp.output import Output
from reblend_cli.lsp.transport import serve
from support import REBLEND, write

SHAPES = """\
public interface IShape { int Area(); }
public class Square : IShape
{
    public Square(int side) { }
    /// <summary>The *size* of it.</summary>
    public int Area() => 1;
}
"""
USE = """\
class Use
{
    int Go(IShape any) { var one = new Square(2); return one.Area() + any.Area(); }
}
"""
RULES = """\
[[rule]]
id = "no-double"
pattern = "$X + $X"
message = "Multiply $X"
fix = "2 * $X"

[[rule]]
id = "no-area"
pattern = "$S.Area()"
types = { S = "Square" }
message = "Ask for the size"
fix = "$S.Size"
"""


@pytest.fixture(autouse=True)
def root(folder):
    reference = '<ItemGroup><ProjectReference Include="../Lib/Lib.csproj" /></ItemGroup>'
    write("Lib/Lib.csproj", '<Project Sdk="Microsoft.NET.Sdk" />')
    write("App/App.csproj", f'<Project Sdk="Microsoft.NET.Sdk">{reference}</Project>')
    write("Lib/shapes.cs", SHAPES)
    write("App/use.cs", USE)
    write("rules.toml", RULES)
    return folder


@pytest_lsp.fixture(config=ClientServerConfig(server_command=[*REBLEND, "lsp", "--rules", "rules.toml"]))
async def client(lsp_client: LanguageClient, root):
    lsp_client.refreshed = asyncio.Event()
    lsp_client.feature(types.WORKSPACE_SEMANTIC_TOKENS_REFRESH)(lambda _: lsp_client.refreshed.set())
    capabilities = types.ClientCapabilities(
        workspace=types.WorkspaceClientCapabilities(
            workspace_edit=types.WorkspaceEditClientCapabilities(document_changes=True),
            semantic_tokens=types.SemanticTokensWorkspaceClientCapabilities(refresh_support=True),
        ),
        text_document=types.TextDocumentClientCapabilities(
            hover=types.HoverClientCapabilities(content_format=[types.MarkupKind.Markdown])
        ),
    )
    await lsp_client.initialize_session(types.InitializeParams(capabilities, root_uri=root.as_uri()))
    yield
    await lsp_client.shutdown_session()


class Buffer:
    def __init__(self, client, path, text):
        self.client, self.text, self.version = client, text, 0
        self.id = types.TextDocumentIdentifier(path.as_uri())
        item = types.TextDocumentItem(self.id.uri, "csharp", 0, text)
        client.text_document_did_open(types.DidOpenTextDocumentParams(item))

    def type(self, text):
        self.text, self.version = text, self.version + 1
        versioned = types.VersionedTextDocumentIdentifier(self.version, self.id.uri)
        change = types.TextDocumentContentChangeWholeDocument(text)
        self.client.text_document_did_change(types.DidChangeTextDocumentParams(versioned, [change]))

    def at(self, marked):
        """The place of `|`."""
        lines = self.text[: self.text.index(marked.replace("|", "")) + marked.index("|")].split("\n")
        return {"text_document": self.id, "position": types.Position(len(lines) - 1, len(lines[-1]))}

    async def definition(self, marked):
        return places(await self.client.text_document_definition_async(types.DefinitionParams(**self.at(marked))))


def places(locations):
    return [f"{each.uri.rpartition('/')[2]}:{each.range.start.line}:{each.range.start.character}" for each in locations]


async def until(holds):
    async with asyncio.timeout(20):
        while not await holds():
            await asyncio.sleep(0.05)


@pytest.mark.asyncio
async def test_navigation_with_unsaved_edits(client, root):
    use = Buffer(client, root / "App/use.cs", USE)
    assert await use.definition("one.|Area") == ["shapes.cs:5:15"]
    shapes = Buffer(client, root / "Lib/shapes.cs", SHAPES)
    shapes.type("\n" + SHAPES)
    Buffer(client, root / "App/unsaved.cs", "class Dot : IShape { public int Area() => 0; }")
    asked = ["one.Area|(", "new Sq|uare", "|var one", "return o|ne", "|return"]
    expected = [["shapes.cs:6:15"], ["shapes.cs:4:11"], ["shapes.cs:2:13"], ["use.cs:2:29"], []]
    assert [await use.definition(each) for each in asked] == expected
    found = await client.text_document_implementation_async(types.ImplementationParams(**use.at("any.|Area")))
    assert sorted(places(found)) == ["shapes.cs:6:15", "unsaved.cs:0:32"]
    params = types.ReferenceParams(context=types.ReferenceContext(False), **shapes.at("|Area() =>"))
    assert places(await client.text_document_references_async(params)) == ["use.cs:2:61", "use.cs:2:74"]
    marks = await client.text_document_document_highlight_async(types.DocumentHighlightParams(**use.at("|one =")))
    use.type(USE + "#if OFF\nArea\n#endif\n")
    with pytest.raises(JsonRpcException, match=r"may break .*use\.cs:6:1"):
        await client.text_document_rename_async(types.RenameParams(new_name="Size", **use.at("one.|Area")))
    assert [mark.range.start.character for mark in marks] == [29, 57]
    hover = await client.text_document_hover_async(types.HoverParams(**use.at("one.|Area")))
    assert hover.contents.value == "```csharp\nSystem.Int32 Square.Area()\n```\n\nThe \\*size\\* of it."
    shapes.type(SHAPES.replace("public int Area() => 1;", ""))
    assert await use.definition("one.|Area") == []
    client.text_document_did_close(types.DidCloseTextDocumentParams(shapes.id))
    assert await use.definition("one.|Area") == ["shapes.cs:5:15"]


@pytest.mark.asyncio
async def test_rename(client, root):
    use = Buffer(client, root / "App/use.cs", USE)
    use.type(USE + "class More { string Name(IShape s) => s.Area().ToString(); }\n")
    ready = await client.text_document_prepare_rename_async(types.PrepareRenameParams(**use.at("one.Ar|ea")))
    assert (ready.placeholder, ready.range.start.character) == ("Area", 61)
    edit = await client.text_document_rename_async(types.RenameParams(new_name="Size", **use.at("one.|Area")))
    changed = {
        (each.text_document.uri.rpartition("/")[2], each.text_document.version): [one.new_text for one in each.edits]
        for each in edit.document_changes
    }
    assert changed == {("use.cs", 1): ["Size"] * 3, ("shapes.cs", None): ["Size"] * 2}
    with pytest.raises(JsonRpcException, match="not declared in source"):
        await client.text_document_prepare_rename_async(types.PrepareRenameParams(**use.at("|ToString")))
    with pytest.raises(JsonRpcException, match=r"use\.cs:3"):
        await client.text_document_rename_async(types.RenameParams(new_name="any", **use.at("|one =")))
    use.type(USE + "#if OFF\nArea\n#endif\n")
    with pytest.raises(JsonRpcException, match=r"may break .*use\.cs:6:1"):
        await client.text_document_rename_async(types.RenameParams(new_name="Size", **use.at("one.|Area")))


@pytest.mark.asyncio
async def test_colours_follow_the_meaning_and_the_disk(client, root):
    use = Buffer(client, root / "App/use.cs", USE)

    async def colours():
        data = (await client.text_document_semantic_tokens_full_async(types.SemanticTokensParams(use.id))).data
        return [CLASSES[number] for number in data[3::5]][2:11]

    await asyncio.wait_for(client.refreshed.wait(), 20)
    expected = "keyword method interface parameter keyword variable operator keyword {}"
    assert await colours() == expected.format("class").split()
    client.refreshed.clear()
    write("Lib/shapes.cs", SHAPES.replace("class", "struct"))
    await asyncio.wait_for(client.refreshed.wait(), 20)
    assert await colours() == expected.format("struct").split()


@pytest.mark.asyncio
async def test_rules_and_their_fixes(client, root):
    use = Buffer(client, root / "App/use.cs", USE)
    use.type(USE.replace("(2)", "(3 + 3)"))

    async def has_both():
        return [each.code for each in client.diagnostics.get(use.id.uri, ())] == ["no-double", "no-area"]

    async def fixes(marked, only=None):
        place = use.at(marked)["position"]
        params = types.CodeActionParams(use.id, types.Range(place, place), types.CodeActionContext([], only))
        actions = await client.text_document_code_action_async(params)
        return [(action.kind, len(action.edit.changes[use.id.uri]) > 0) for action in actions], actions

    await until(has_both)
    kinds, (quick, _) = await fixes("one.|Area")
    assert (kinds, quick.title) == ([("quickfix", True), ("source.fixAll", True)], "Fix no-area")
    assert (await fixes("|class"))[0] == []
    _, (whole,) = await fixes("|class", ["source"])
    line = use.text.split("\n")[2]
    for edit in reversed(whole.edit.changes[use.id.uri]):
        line = line[: edit.range.start.character] + edit.new_text + line[edit.range.end.character :]
    assert "new Square(2 * 3); return one.Size + any.Area();" in line


def test_typing_and_cancelling_do_not_wait_for_the_worker(root):
    """The worker is held in the first request until the server has read all that follows it."""
    document = {"uri": (root / "App/use.cs").as_uri()}
    place = {"textDocument": document, "position": {"line": 2, "character": 62}}
    messages = [
        {"id": 1, "method": "initialize", "params": {"capabilities": {}, "rootUri": root.as_uri()}},
        {
            "method": "textDocument/didOpen",
            "params": {"textDocument": document | {"languageId": "csharp", "version": 0, "text": USE}},
        },
        {"id": 2, "method": "textDocument/hover", "params": place},
        {"id": 3, "method": "textDocument/definition", "params": place},
        {"id": 4, "method": "textDocument/definition", "params": place},
        {
            "method": "textDocument/didChange",
            "params": {"textDocument": document | {"version": 1}, "contentChanges": [{"text": "class {"}]},
        },
        {"method": "$/cancelRequest", "params": {"id": 3}},
    ]
    bodies = [json.dumps({"jsonrpc": "2.0"} | message).encode() for message in messages]
    all_read, written = threading.Event(), io.BytesIO()

    class Reader(io.BytesIO):
        def readline(self):
            return super().readline() or all_read.set() or b""

    server = create_server(ReadOptions(), Output(written), [], None)
    server.deferred["textDocument/hover"] = lambda *_: all_read.wait(20)
    serve(server, Reader(b"".join(b"Content-Length: %d\r\n\r\n%s" % (len(body), body) for body in bodies)))
    server.solution._watcher.close()
    gc.unfreeze()
    replies = map(json.loads, re.split(rb"Content-Length: \d+\r\n(?:.+\r\n)?\r\n", written.getvalue())[1:])
    _, _, typed, cancelled, held, answered = replies
    assert (typed["params"]["version"], cancelled["id"], cancelled["error"]["code"]) == (1, 3, -32800)
    assert (held["id"], held["result"], answered["result"][0]["range"]["start"]["line"]) == (2, True, 5)


@pytest.mark.skipif(shutil.which("nvim") is None, reason="needs Neovim")
def test_go_to_definition_in_neovim(root):
    words = ", ".join(map(json.dumps, [*REBLEND, "lsp"]))
    script = f"""
    vim.cmd("edit App/use.cs")
    local id = vim.lsp.start_client({{ cmd = {{ {words} }}, root_dir = "{root}" }})
    vim.lsp.buf_attach_client(0, id)
    vim.wait(20000, function() return vim.lsp.get_client_by_id(id).initialized end)
    vim.api.nvim_win_set_cursor(0, {{ 3, 62 }})
    vim.lsp.buf.definition()
    vim.wait(20000, function() return vim.fn.expand("%:t") ~= "use.cs" end)
    io.write(vim.fn.expand("%:t") .. ":" .. vim.fn.line("."))
    vim.cmd("qall!")
    """
    command = ["nvim", "--headless", "--clean", "-n", "-c", f"luafile {write('go.lua', script)}"]
    done = subprocess.run(command, capture_output=True, text=True, timeout=60, stdin=subprocess.DEVNULL, check=False)
    assert done.stdout == "shapes.cs:6", done.stderr
