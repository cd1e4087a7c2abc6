"""The findings of --rules in the open files, and their fixes."""

from __future__ import annotations

from collections.abc import Iterable
from typing import TYPE_CHECKING

from lsprotocol import types

from reblend import Diagnostic, TextChange
from reblend_cli.lsp.positions import Positions

if TYPE_CHECKING:
    from reblend_cli.lsp.server import Server

ACTION_KINDS = [types.CodeActionKind.QuickFix, types.CodeActionKind.SourceFixAll]
_SEVERITIES = {"error": types.DiagnosticSeverity.Error, "warning": types.DiagnosticSeverity.Warning}
_MOST_FIXES = 20  # Each costs a reparse.


def as_published(found: Diagnostic, positions: Positions, is_hint: bool = False) -> types.Diagnostic:
    """A diagnostic in the protocol's form."""
    severity = types.DiagnosticSeverity.Hint if is_hint else _SEVERITIES[found.severity]
    return types.Diagnostic(positions.range(found.span), found.message, severity, found.code, source="reblend")


def _action(
    title: str, kind: types.CodeActionKind, uri: str, changes: Iterable[TextChange], positions: Positions
) -> types.CodeAction:
    edits = [types.TextEdit(positions.range((start, end)), text) for start, end, text in changes]
    return types.CodeAction(title, kind, edit=types.WorkspaceEdit(changes={uri: edits}))


def _is_asked_for(kind: types.CodeActionKind, only: Iterable[str] | None) -> bool:
    """Whether the client wants actions of this kind. In `only`, `source` also stands for `source.fixAll`."""
    return only is None or any(f"{kind.value}.".startswith(f"{getattr(each, 'value', each)}.") for each in only)


def code_actions(ls: Server, params: types.CodeActionParams) -> list[types.CodeAction]:
    from reblend.analysis.findings import fix_all

    uri, quick, whole = params.text_document.uri, *ACTION_KINDS
    tree, positions = ls.document(params.text_document)
    start, end = sorted((positions.offset(params.range.start), positions.offset(params.range.end)))
    fixable = [each for each in ls.files[uri].findings() if each.rule is not None and each.rule.fix is not None]
    here = [each for each in fixable if each.diagnostic.start <= end and start <= each.diagnostic.end]
    actions = []
    for finding in here[: _MOST_FIXES * _is_asked_for(quick, params.context.only)]:
        if (change := finding.fix()) is not None:
            actions.append(_action(f"Fix {finding.diagnostic.code}", quick, uri, [change], positions))
            actions[-1].diagnostics = [as_published(finding.diagnostic, positions)]
    # Editors ask at every move of the cursor, so fixing all is worked out only at a finding or on request.
    if fixable and _is_asked_for(whole, params.context.only) and (here or params.context.only):
        fixed = fix_all([tree], fixable).tree
        if fixed is not tree:
            actions.append(_action("Fix all findings of rules in this file", whole, uri, fixed.changes, positions))
    return actions
