"""Reads the client's messages. pygls only logs a message that it cannot take, where the protocol wants an answer."""

from __future__ import annotations

import json
import re
from collections.abc import Iterator
from typing import Any, BinaryIO

from lsprotocol import types
from pygls.exceptions import JsonRpcException
from pygls.io_ import StdoutWriter
from pygls.lsp.server import LanguageServer

_CONTENT_LENGTH = re.compile(rb"content-length: *(\d{1,10})\s*$", re.IGNORECASE)


def _bodies(reader: BinaryIO) -> Iterator[bytes]:
    length: int | None = None
    while header := reader.readline():
        if found := _CONTENT_LENGTH.search(header):
            length = int(found[1])
        elif length is not None and not header.strip():
            yield reader.read(length)
            length = None


def serve(server: LanguageServer, reader: BinaryIO, writer: BinaryIO) -> int:
    """Returns the exit code."""
    protocol = server.protocol
    protocol.set_writer(StdoutWriter(writer))

    def refuse(request: Any, code: int, message: str) -> None:
        body = json.dumps({"jsonrpc": "2.0", "id": request, "error": {"code": code, "message": message}}).encode()
        writer.write(b"Content-Length: %d\r\n\r\n%s" % (len(body), body))
        writer.flush()

    is_initialized = is_shut_down = False
    for body in _bodies(reader):
        try:
            data = json.loads(body)
        except (ValueError, RecursionError):
            refuse(None, types.ErrorCodes.ParseError, "the message is not JSON")
            continue
        fields = data if isinstance(data, dict) else {}
        method, is_request = fields.get("method"), "id" in fields
        request = fields["id"] if type(fields.get("id")) in (int, str) else None
        if method is None and ("result" in fields or "error" in fields):
            continue  # The server asks the client nothing.
        if fields.get("jsonrpc") != "2.0" or not isinstance(method, str) or (is_request and request is None):
            refuse(request, types.ErrorCodes.InvalidRequest, "the message is not a JSON-RPC 2.0 request")
            continue
        if method == types.EXIT:
            break
        trouble: tuple[int, str] | None = None
        if is_shut_down or (is_initialized and method == types.INITIALIZE):
            trouble = types.ErrorCodes.InvalidRequest, "the server is shut down, or already initialized"
        elif not is_initialized and method != types.INITIALIZE:
            trouble = types.ErrorCodes.ServerNotInitialized, "the server is not initialized"
        elif method not in protocol.fm.features and method not in protocol.fm.builtin_features:
            trouble = types.ErrorCodes.MethodNotFound, f"the server has no method {method}"
        else:
            try:
                protocol.handle_message(protocol.structure_message(data))
                is_initialized, is_shut_down = True, method == types.SHUTDOWN
            except JsonRpcException:
                trouble = types.ErrorCodes.InvalidParams, f"the parameters do not fit {method}"
        if trouble is not None and is_request:
            refuse(request, *trouble)
    return 0 if is_shut_down else 1
