"""Reads the client's messages. pygls only logs a message that it cannot take, where the protocol wants an answer."""

from __future__ import annotations

import json
import re
import time
from collections.abc import Iterator
from typing import Any, BinaryIO

from lsprotocol import types
from pygls.exceptions import JsonRpcException

from reblend_cli.lsp.server import Server

_CONTENT_LENGTH = re.compile(rb"content-length: *(\d{1,10})\s*$", re.IGNORECASE)


def _bodies(reader: BinaryIO) -> Iterator[bytes]:
    length: int | None = None
    while header := reader.readline():
        if found := _CONTENT_LENGTH.search(header):
            length = int(found[1])
        elif length is not None and not header.strip():
            yield reader.read(length)
            length = None


def serve(server: Server, reader: BinaryIO) -> int:
    """Answers the client's messages until it exits. Returns the exit code: 0 if it asked for a shutdown first, or 1."""
    server.protocol.set_writer(server.output)
    try:
        is_shut_down = _read_messages(server, reader)
        server.worker.finish()
    finally:
        server.worker.stop()
        server.output.close()
    return 0 if is_shut_down else 1


def _handle(server: Server, data: dict[str, Any]) -> None:
    server.worker.last_message_at = time.monotonic()
    message: Any = server.protocol.structure_message(data)
    if data["method"] in server.deferred and "id" in data:
        server.defer(data["id"], data["method"], message.params)
    elif data["method"] == types.CANCEL_REQUEST:
        server.worker.cancel(message.params.id)
    else:
        if data["method"] == types.SHUTDOWN:
            server.worker.finish()
        server.protocol.handle_message(message)


def _read_messages(server: Server, reader: BinaryIO) -> bool:
    """Returns whether the client shut the server down before it ended."""
    protocol, refuse = server.protocol, server.output.refuse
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
            continue  # No reply of the client matters.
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
        elif (
            method != types.CANCEL_REQUEST
            and method not in protocol.fm.features
            and method not in protocol.fm.builtin_features
        ):
            trouble = types.ErrorCodes.MethodNotFound, f"the server has no method {method}"
        else:
            try:
                _handle(server, data)
                is_initialized, is_shut_down = True, method == types.SHUTDOWN
            except JsonRpcException:
                trouble = types.ErrorCodes.InvalidParams, f"the parameters do not fit {method}"
        if trouble is not None and is_request:
            refuse(request, *trouble)
    return is_shut_down
