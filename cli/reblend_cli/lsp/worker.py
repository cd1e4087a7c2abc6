"""The one thread that loads and binds, so that the thread which takes the user's edits never does."""

from __future__ import annotations

import gc
import queue
import sys
import threading
import time
from collections.abc import Callable
from typing import Any

from lsprotocol import types

from reblend.analysis import CancellationToken, CancelledError
from reblend_cli.lsp.output import Output

Request = int | str
_IDLE_SECONDS = 0.2
_SWITCH_SECONDS = 0.0005  # How long an edit waits for this thread, each time that it needs the interpreter.
_QUIET_SECONDS = 5.0
_YOUNG_COLLECTIONS = 100  # After so many, a full one is worth its time.


def favour_typing() -> None:
    """Tunes the whole process so that edits seldom wait: threads switch sooner, and full collections are put off.

    A full collection stops all threads, so the worker runs one only when the user rests.
    """
    sys.setswitchinterval(_SWITCH_SECONDS)
    gc.set_threshold(*gc.get_threshold()[:2], 1 << 30)


class RefusedError(Exception):
    """A request that is well formed but cannot be met. The user is shown the message."""


class Worker:
    """Answers requests in order, and calls `when_idle` between them. Each request gets exactly one reply."""

    def __init__(self, output: Output, when_idle: Callable[[], None], warn: Callable[[str], None]) -> None:
        self._output = output
        self._when_idle = when_idle
        self._warn = warn
        self._jobs: queue.SimpleQueue[tuple[Request, Callable[[], Any]] | None] = queue.SimpleQueue()
        self._unanswered: dict[Request, CancellationToken] = {}
        self._is_stopped = False
        self.last_message_at = time.monotonic()
        self._change = threading.Condition()
        threading.Thread(target=self._run, name="meaning", daemon=True).start()

    def submit(self, request: Request, answer: Callable[[], Any]) -> None:
        """Queues a request. `answer` runs on the worker, and what it returns is the reply."""
        with self._change:
            self._unanswered[request] = CancellationToken()
        self._jobs.put((request, answer))

    def wake(self) -> None:
        """Has the worker call `when_idle` as soon as the queued requests are done."""
        self._jobs.put(None)

    def cancel(self, request: Request) -> None:
        """Answers a request as cancelled, at once. Work that has not begun never does, and work that has is stopped."""
        self._reply(request, error={"code": types.LSPErrorCodes.RequestCancelled, "message": "cancelled"})

    def finish(self) -> None:
        """Waits until every request is answered."""
        with self._change:
            self._change.wait_for(lambda: not self._unanswered)

    def stop(self) -> None:
        """Ends the thread after its current job. Queued requests get no reply."""
        self._is_stopped = True
        self.wake()

    def _reply(self, request: Request, **fields: Any) -> None:
        with self._change:
            if request in self._unanswered:
                self._unanswered.pop(request).cancel()  # Nobody waits for it any longer.
                self._change.notify_all()
                self._output.send(id=request, **fields)

    def _run(self) -> None:
        while True:
            try:
                job = self._jobs.get(timeout=_IDLE_SECONDS)
            except queue.Empty:
                job = None
            if self._is_stopped:
                return
            try:
                if job is None:
                    self._when_idle()
                    is_quiet = time.monotonic() > self.last_message_at + _QUIET_SECONDS
                    if is_quiet and gc.get_count()[2] > _YOUNG_COLLECTIONS:
                        gc.collect()
                elif (token := self._unanswered.get(job[0])) is not None:
                    self._answer(*job, token)
            except Exception as error:  # The next request must still be answered.
                self._warn(f"internal error: {error!r}")

    def _answer(self, request: Request, answer: Callable[[], Any], token: CancellationToken) -> None:
        try:
            self._reply(request, result=token.run(answer))
        except CancelledError:
            return  # `cancel` has replied.
        except RefusedError as error:
            self._reply(request, error={"code": types.LSPErrorCodes.RequestFailed, "message": str(error)})
        except Exception as error:
            self._reply(request, error={"code": types.ErrorCodes.InternalError, "message": repr(error)})
