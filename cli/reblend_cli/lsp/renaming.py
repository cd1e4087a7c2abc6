"""The requests to rename. They follow the same policy as `reblend rename`, and run on the worker."""

from __future__ import annotations

from typing import TYPE_CHECKING

from lsprotocol import types

import reblend
from reblend_cli.lsp import uris
from reblend_cli.lsp.navigation import declared_at, listed_places, solution_of, word_at_request
from reblend_cli.lsp.snapshot import Snapshot
from reblend_cli.lsp.worker import RefusedError

if TYPE_CHECKING:
    from reblend.analysis.navigation import WordAtCursor
    from reblend.analysis.renaming.policy import RenamePlan
    from reblend_cli.lsp.server import Server

_ANNOTATION = "may-break"


def _renamed(snapshot: Snapshot, params: types.PrepareRenameParams | types.RenameParams) -> WordAtCursor:
    word = word_at_request(snapshot, params)
    if word is None or not word.is_bound or word.token.kind != "IdentifierToken":
        raise RefusedError("there is no name here whose meaning is known")
    if word.token.text == "var" != word.symbols[0].name:
        raise RefusedError("var is not the type's name")
    alias = word.model.get_alias_info(word.token.parent) if word.token.parent else None
    return word if alias is None else word._replace(symbols=[alias])


def prepare_rename(
    _ls: Server, snapshot: Snapshot, params: types.PrepareRenameParams
) -> types.PrepareRenamePlaceholder:
    word = _renamed(snapshot, params)
    if not declared_at(snapshot, word.symbols):
        raise RefusedError(f"{word.symbols[0]} is not declared in source")
    place = snapshot.positions(word.model.syntax_tree).range(word.token.span)
    return types.PrepareRenamePlaceholder(place, word.token.text)


def rename(ls: Server, snapshot: Snapshot, params: types.RenameParams) -> types.WorkspaceEdit:
    """Where the command needs --force, an editor that can ask the user to confirm does so, and any other is refused."""
    from reblend.analysis.renaming.policy import plan_rename

    word, solution = _renamed(snapshot, params), solution_of(snapshot, params)
    has_versions = ls.capability("workspace", "workspace_edit", "document_changes")
    operations = ls.capability("workspace", "workspace_edit", "resource_operations") or ()
    try:
        plan = plan_rename(word.symbols[0], params.new_name, solution)
        if plan.needs_moves and has_versions and types.ResourceOperationKind.Rename in operations:
            plan = plan_rename(word.symbols[0], params.new_name, solution, moves_files=True)
    except reblend.RenameError as error:
        raise RefusedError(str(error)) from None
    can_confirm = has_versions and ls.capability("workspace", "workspace_edit", "change_annotation_support") is not None
    if plan.blockers and not can_confirm:
        raise RefusedError(_risks(plan))
    if plan.assumed:
        ls.tell(f"{word.token.text} is also renamed where it is not bound for certain: {listed_places(plan.assumed)}")
    for warning in plan.warnings:
        ls.tell(warning)
    return _versioned_edit(snapshot, plan) if has_versions else types.WorkspaceEdit(changes=_text_edits(snapshot, plan))


def _risks(plan: RenamePlan) -> str:
    reasons = "; ".join(list(dict.fromkeys(each.reason for each in plan.blockers))[:3])
    return f"the rename may break {listed_places(plan.blockers)}: {reasons}"


def _text_edits(snapshot: Snapshot, plan: RenamePlan) -> dict[str, list[types.TextEdit]]:
    return {
        snapshot.uri_of(old): [
            types.TextEdit(snapshot.positions(old).range((start, end)), text) for start, end, text in new.changes
        ]
        for old, new in plan.trees
    }


def _versioned_edit(snapshot: Snapshot, plan: RenamePlan) -> types.WorkspaceEdit:
    """With versions, the editor refuses the edit if the user has typed on meanwhile."""
    annotation = _ANNOTATION if plan.blockers else None
    changes: list[types.TextDocumentEdit | types.CreateFile | types.RenameFile | types.DeleteFile] = [
        types.TextDocumentEdit(
            types.OptionalVersionedTextDocumentIdentifier(uri, snapshot.versions.get(uri)),
            [types.AnnotatedTextEdit(annotation, each.range, each.new_text) if annotation else each for each in edits],
        )
        for uri, edits in _text_edits(snapshot, plan).items()
    ]
    changes += [
        types.RenameFile(uris.uri_of(old), uris.uri_of(new), annotation_id=annotation) for old, new in plan.moves
    ]
    described = {_ANNOTATION: types.ChangeAnnotation("Rename, though it may break", True, _risks(plan))}
    return types.WorkspaceEdit(document_changes=changes, change_annotations=described if annotation else None)
