"""`reblend watch`."""

import gc
import os
import queue
import select
import signal
import sys
import threading
import time
from collections.abc import Callable
from contextlib import suppress
from typing import TYPE_CHECKING, Annotated, Any

import typer

from reblend import Diagnostic, Solution, SymbolChange, SyntaxTree, Workspace, WorkspaceChange, analysis
from reblend.analysis import files, watching
from reblend_cli import options, searching
from reblend_cli.inputs import Reading
from reblend_cli.rendering import reports
from reblend_cli.rendering.affected import affected_lines, affected_record
from reblend_cli.rendering.diagnostics import headline
from reblend_cli.rendering.fitting import cells, fitted
from reblend_cli.rendering.terminal import (
    complain,
    counted,
    duration,
    fail,
    percent,
    safe,
    safe_path,
    styled,
    terminal_width,
)

if TYPE_CHECKING:
    from reblend.analysis import Affected, Rules

_MOST_DIAGNOSTICS = 5
_WIDEST = 100
_PIPE_CHECK_SECONDS = 1.0


class _AffectedUsesThread:
    """Looks for affected uses on a thread of its own, so that no save's report waits for binding."""

    def __init__(self, report: Callable[[WorkspaceChange, "Affected"], None]) -> None:
        self._report = report
        self._waiting: queue.SimpleQueue[tuple[WorkspaceChange, Solution, Solution]] = queue.SimpleQueue()
        self._thread: threading.Thread | None = None

    def look_for(self, change: WorkspaceChange, old: Solution, new: Solution) -> None:
        self._waiting.put((change, old, new))
        if self._thread is None or not self._thread.is_alive():
            self._thread = threading.Thread(target=self._work, daemon=True)
            self._thread.start()

    def _work(self) -> None:
        while True:
            change, old, new = self._waiting.get()
            assert change.old_document is not None
            for affected in analysis.affected_uses(old, new, change.old_document.path, change.path):
                self._report(change, affected)


class _Reporter:
    """Prints what each change brings, and keeps the totals."""

    def __init__(
        self, workspace: Workspace, as_json: bool, verifies: bool, reading: Reading, rules: "Rules | None"
    ) -> None:
        self.workspace = workspace
        self.as_json = as_json
        self.verifies = verifies
        self.reading = reading
        self.findings = watching.FindingsTracker(rules, workspace.current_solution, reading.console)
        # The solutions before and after the latest batch of changes.
        self.solutions = workspace.current_solution, workspace.current_solution
        self.affected_uses = _AffectedUsesThread(self._report_affected)
        self.printing = threading.Lock()
        self.events = self.reparses = self.reparse_us = self.mismatches = 0
        self.reuse = 0.0  # The sum of the reparses' reuse ratios, for the mean.
        self.errors = sum(
            map(
                _error_count,
                (document.syntax_tree for document in watching.named_documents(workspace.current_solution)),
            )
        )

    def ready(self, seconds: float) -> None:
        documents = watching.named_documents(self.workspace.current_solution)
        for path, message in self.workspace.errors.items():
            complain(f"{path}: {message}")
        for document in documents:
            self._note_encoding(document.syntax_tree)
        self.reading.console.sum_up_warnings()
        if self.as_json:
            findings = {"findings": self.findings.count} if self.findings.rules else {}
            reports.print_record({"event": "ready", "files": len(documents), **findings})
        else:
            loaded = f"{counted(len(documents), 'file')}, read in {duration(seconds * 1e6)}"
            print(f"Watching {loaded}, with {self._totals(' and ')}. Ctrl-C ends.", flush=True)

    def _totals(self, joint: str) -> str:
        findings = f"{joint}{counted(self.findings.count, 'finding')}" if self.findings.rules else ""
        return counted(self.errors, "error") + findings

    def _note_encoding(self, tree: SyntaxTree) -> None:
        was_chosen = self.reading.options.encoding is not None
        if warning := files.encoding_warning(tree.path or "", tree.text, tree.encoding, was_chosen):
            self.reading.console.warning(warning)

    def report(self, change: WorkspaceChange) -> None:
        if not watching.is_named(change):  # It can still change what the named files' names mean.
            self._report_consequences(change, [])
            return
        old, new = (
            None if document is None else document.syntax_tree
            for document in (change.old_document, change.new_document)
        )
        self.events += 1
        self.errors += _error_count(new) - _error_count(old)
        if new is not None and (old is None or old.encoding != new.encoding):
            self._note_encoding(new)
        if new is not None and change.kind == "changed":
            self.reparses += 1
            self.reuse += new.stats.reuse_ratio
            self.reparse_us += change.diff_us + change.parse_us
        is_verified = watching.is_exact(new) if self.verifies and new is not None else None
        self.mismatches += is_verified is False
        declarations = watching.declaration_changes(old, new)
        findings = self.findings.follow(change.project, change.old_document, change.new_document)
        if self.as_json:
            record = _record(change, declarations, self.findings.findings_in(change.project, change.path))
            self._print(record | ({} if is_verified is None else {"verified": is_verified}))
        else:
            lines = [*self._headlines(change, is_verified, _width()), *reports.declaration_lines(declarations)]
            self._print(
                lines + _diagnostic_lines(change.path, *reports.diagnostics_gained_and_lost(old, new, findings))
            )
        self._report_consequences(change, declarations)

    def _print(self, output: dict[str, Any] | list[str]) -> None:
        with self.printing:
            if isinstance(output, dict):
                reports.print_record(output)
            else:
                print("\n".join(fitted(line, _width()) if _width() else line for line in output), flush=True)

    def _report_consequences(self, change: WorkspaceChange, declarations: list[SymbolChange]) -> None:
        """Reports what a change does to other files: the uses that it affects, and the findings that come or go."""
        if self.workspace.current_solution is not self.solutions[1]:  # The changes of one batch share their pair.
            self.solutions = self.solutions[1], self.workspace.current_solution
        if any(each.change in ("signature", "removed") for each in declarations):
            self.affected_uses.look_for(change, *self.solutions)
        for project, path, (lost, gained) in self.findings.rebind(self.solutions[1]):
            if self.as_json:
                findings = [each._asdict() for each in self.findings.findings_in(project, path)]
                self._print({"event": "findings", "path": path, "project": project, "findings": findings})
            else:
                self._print(_diagnostic_lines(path, gained, lost))

    def _report_affected(self, change: WorkspaceChange, affected: "Affected") -> None:
        with suppress(BrokenPipeError):  # The other thread finds that out too, and ends.
            self._print(affected_record(change, affected) if self.as_json else affected_lines(affected, _shown_path))

    def _headlines(self, change: WorkspaceChange, is_verified: bool | None, width: int) -> list[str]:
        """The time, kind, path and details of a change, on one line where that fits.

        On a terminal the path may lose its start, and the details go on further lines.
        """
        start = f"{styled(time.strftime('%H:%M:%S'), 'dim')}  {change.kind:<7}  "
        path, details = styled(safe_path(change.path), "bold"), self._details(change, is_verified)
        lines = [start + (fitted(path, width - cells(start), keeps_end=True) if width else path)]
        for detail in details:
            lines += [""] * (0 < width < cells(f"{lines[-1]}  {detail}"))
            lines[-1] += f"  {detail}"
        return lines

    def _details(self, change: WorkspaceChange, is_verified: bool | None) -> list[str]:
        parts = []
        if change.kind == "moved" and change.old_document is not None:
            parts.append(f"from {safe(change.old_document.path)}")
        if change.new_document is not None:
            tree = change.new_document.syntax_tree
            if tree.changes or change.kind == "changed":
                ratio = tree.stats.reuse_ratio
                parts += [reports.changed_lines(tree), f"{reports.reuse_bar(ratio)}{percent(ratio)} reused"]
            parts.append(duration(change.diff_us + change.parse_us))
        parts += [safe(change.message)] * bool(change.message)
        if is_verified is not None:
            parts.append("verified" if is_verified else styled("DIFFERS from a full parse", "bold", "red"))
        return [*parts, styled(f"({counted(self.events, 'change')}, {self._totals(', ')} in all)", "dim")]

    def summarize(self) -> None:
        self.printing.acquire()  # For good: nothing comes after the summary, or is cut short by the exit.
        summary = f"{counted(self.events, 'change')} seen"
        if self.reparses:
            mean = f"{percent(self.reuse / self.reparses)} reused and {duration(self.reparse_us / self.reparses)}"
            summary += f"; {counted(self.reparses, 'reparse')}, on average {mean}"
        summary += f"; {self._totals(' and ')} left"
        summary += f"; {counted(self.mismatches, 'verification')} failed" * self.verifies
        width = 0 if self.as_json else _width()
        summary = summary.replace("; ", "\n") if 0 < width < len(summary) + 2 else summary  # After a `^C`.
        print(summary, file=sys.stderr if self.as_json else sys.stdout, flush=True)


def _width() -> int:
    return min(terminal_width(), _WIDEST)


def _shown_path(path: str) -> str:
    """A path, or on a terminal only its file name, since the folders would leave no room for the rest of the line."""
    return os.path.basename(path) if _width() else path


def _diagnostic_lines(path: str, gained: list[Diagnostic], lost: list[Diagnostic]) -> list[str]:
    lines = []
    for sign, diagnostics in (("+", gained), ("-", lost)):
        hidden = len(diagnostics) - _MOST_DIAGNOSTICS
        lines += [f"  {sign} {headline(_shown_path(path), each)}" for each in diagnostics[:_MOST_DIAGNOSTICS]]
        lines += [f"  {sign} and {hidden:,} more"] * (hidden > 0)
    return lines


def _error_count(tree: SyntaxTree | None) -> int:
    return 0 if tree is None else sum(diagnostic.severity == "error" for diagnostic in tree.diagnostics)


def _record(change: WorkspaceChange, declarations: list[SymbolChange], findings: list[Diagnostic]) -> dict[str, Any]:
    record: dict[str, Any] = {"event": change.kind, "path": change.path, "project": change.project}
    if change.kind == "moved" and change.old_document is not None:
        record["old_path"] = change.old_document.path
    if change.new_document is not None:
        return record | reports.change_record(
            change.new_document.syntax_tree, change.diff_us, change.parse_us, declarations, findings
        )
    record |= {"message": change.message} if change.message else {}
    return record | {"declarations": [declaration._asdict() for declaration in declarations]}


def _is_output_closed() -> bool:
    if not hasattr(select, "poll"):
        return False
    poller = select.poll()
    poller.register(sys.stdout.fileno(), select.POLLERR | select.POLLHUP)
    return any(flags & (select.POLLERR | select.POLLHUP) for _, flags in poller.poll(0))


@options.reads_files(uses_store=True)
def command(
    reading: Reading,
    paths: Annotated[list[str], typer.Argument(metavar="PATH...", help="Folders, projects, solutions or files.")],
    output_format: options.OutputFormat = options.Format.TEXT,
    verify: options.Verify = False,
    poll: Annotated[
        bool, typer.Option("--poll", help="Look at the files twice a second, where no events come.")
    ] = False,
    rules_file: searching.RulesFile = None,
    references: options.AssemblyReferences = None,
) -> None:
    """Reparse files as they are saved, and say what changed, how much was reused and how long it took."""
    rules = searching.load_rules(rules_file)
    if "-" in paths:
        fail("standard input cannot be watched")
    present = [path for path in paths if _exists(path)]
    if not present:
        raise typer.Exit(2)
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    signal.signal(signal.SIGINT, signal.default_int_handler)
    started = time.perf_counter()
    try:
        workspace = watching.open_workspace(present, reading.options, reading.store, references or (), reading.console)
    except KeyboardInterrupt:
        complain("stopped before all files were read")
        raise typer.Exit(0) from None
    if not workspace.current_solution.projects:
        fail("; ".join(f"{path}: {message}" for path, message in workspace.errors.items()) or "nothing to watch")
    reporter = _Reporter(workspace, output_format is options.Format.JSON, verify, reading, rules)
    gc.freeze()  # The first trees live long, and this process is ours.
    with workspace:
        _follow(workspace, reporter, poll, started)
    raise typer.Exit(2 if len(present) < len(paths) else int(reporter.mismatches > 0))


def _exists(path: str) -> bool:
    try:
        os.stat(path)
    except OSError as error:
        complain(f"{path}: {error.strerror}")
        return False
    return True


def _follow(workspace: Workspace, reporter: _Reporter, poll: bool, started: float) -> None:
    with workspace.watch(poll=poll) as watcher:
        for stop_signal in (signal.SIGINT, signal.SIGTERM):
            signal.signal(stop_signal, lambda *_: watcher.stop())
        try:
            reporter.ready(time.perf_counter() - started)
            while (change := watcher.next_change(_PIPE_CHECK_SECONDS)) is not None or not watcher.is_stopped:
                if change is not None:
                    reporter.report(change)
                elif _is_output_closed():
                    return
                reporter.reading.console.sum_up_warnings()
            reporter.summarize()
        except BrokenPipeError:
            os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
