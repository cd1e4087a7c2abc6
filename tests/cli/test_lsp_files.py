"""The server knows a file by its identity, whatever URI the editor has for it."""

import os
from pathlib import Path

import pytest
import pytest_lsp
from lsprotocol import types
from pygls.exceptions import JsonRpcException
from pytest_lsp import ClientServerConfig, LanguageClient

from reblend_cli.lsp import uris
from support import REBLEND, project, write

pytestmark = pytest.mark.asyncio
ROOT = Path("C# 100%")


@pytest.fixture
def can_confirm():
    return False


@pytest_lsp.fixture(config=ClientServerConfig(server_command=[*REBLEND, "lsp"]))
async def client(lsp_client: LanguageClient, tmp_path, can_confirm):
    project(tmp_path / ROOT / "lib/Lib.csproj")
    project(tmp_path / ROOT / "app/App.csproj", '<ProjectReference Include="../lib/Lib.csproj" />')
    write(tmp_path / ROOT / "lib/Cart.cs", "public class Cart { }")
    write(tmp_path / ROOT / "app/A.cs", "class A { Cart cart; }")
    root = (tmp_path / ROOT).as_uri()
    folders = [types.WorkspaceFolder(root, "root")]
    edits = types.WorkspaceEditClientCapabilities(
        True, change_annotation_support=types.ChangeAnnotationsSupportOptions()
    )
    capabilities = types.ClientCapabilities(
        types.WorkspaceClientCapabilities(workspace_edit=edits if can_confirm else None)
    )
    await lsp_client.initialize_session(types.InitializeParams(capabilities, workspace_folders=folders))
    yield
    await lsp_client.shutdown_session()


async def rename(client, path):
    client.text_document_did_open(
        types.DidOpenTextDocumentParams(types.TextDocumentItem(path.as_uri(), "csharp", 1, path.read_text()))
    )
    place = types.TextDocumentIdentifier(path.as_uri()), types.Position(0, 14)
    return await client.text_document_rename_async(types.RenameParams(*place, "Bag"))


@pytest.mark.parametrize("is_linked", [False, True])
async def test_each_file_is_edited_once(client, tmp_path, is_linked):
    os.symlink(ROOT, tmp_path / "link")
    opened = tmp_path / ("link" if is_linked else ROOT) / "lib/Cart.cs"
    assert set((await rename(client, opened)).changes) == {opened.as_uri(), (tmp_path / ROOT / "app/A.cs").as_uri()}


async def test_it_refuses_what_the_command_does(client, tmp_path):
    write(tmp_path / ROOT / "app/B.cs", b"class B { Cart cart; }\0\0\0\0")
    with pytest.raises(JsonRpcException, match=r"B\.cs could not be read"):
        await rename(client, tmp_path / ROOT / "lib/Cart.cs")


@pytest.mark.parametrize("name", ["a#b", "a?b", "%41", "é ü", os.fsdecode(b"\xff")])
async def test_a_path_survives_its_uri(tmp_path, name):
    assert uris.path_of(uris.uri_of(str(tmp_path / name))) == str(tmp_path / name)


@pytest.mark.parametrize("can_confirm", [False, True])
async def test_a_rename_that_may_break_is_confirmed_or_refused(client, tmp_path, can_confirm):
    write(tmp_path / ROOT / "app/Page.aspx", "<% new Cart(); %>")
    if not can_confirm:
        with pytest.raises(JsonRpcException, match=r"may break .*Page\.aspx:1:8"):
            await rename(client, tmp_path / ROOT / "lib/Cart.cs")
        return
    edit = await rename(client, tmp_path / ROOT / "lib/Cart.cs")
    (annotation,) = edit.change_annotations.values()
    assert annotation.needs_confirmation and "Page.aspx" in annotation.description
    assert len([each.annotation_id for change in edit.document_changes for each in change.edits]) == 2
