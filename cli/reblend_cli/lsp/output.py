"""Writes messages to the client, from any thread."""

from __future__ import annotations

import json
import threading
from typing import Any, BinaryIO


class Output:
    """The stream to the client. A lock keeps each message whole."""

    def __init__(self, writer: BinaryIO) -> None:
        self._writer: BinaryIO | None = writer
        self._lock = threading.Lock()

    def write(self, data: bytes) -> None:
        """Writes a whole message with its header, as pygls gives it."""
        with self._lock:
            if self._writer is not None:
                self._writer.write(data)
                self._writer.flush()

    def send(self, **fields: Any) -> None:
        """Writes a JSON-RPC message with these fields."""
        body = json.dumps({"jsonrpc": "2.0", **fields}).encode()
        self.write(b"Content-Length: %d\r\n\r\n%s" % (len(body), body))

    def refuse(self, request: int | str | None, code: int, message: str) -> None:
        """Answers a request with an error."""
        self.send(id=request, error={"code": code, "message": message})

    def close(self) -> None:
        """Nothing is written after it, so that the interpreter can end while a thread still works."""
        with self._lock:
            self._writer = None
