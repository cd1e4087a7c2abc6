"""The requests for semantic tokens. Without a snapshot they are answered from syntax alone."""

from __future__ import annotations

from typing import TYPE_CHECKING

from lsprotocol import types

from reblend_cli.lsp import highlighting
from reblend_cli.lsp.positions import Positions

if TYPE_CHECKING:
    from reblend_cli.lsp.server import Server
    from reblend_cli.lsp.solution import Snapshot

LEGEND = types.SemanticTokensLegend(highlighting.TOKEN_TYPES, highlighting.TOKEN_MODIFIERS)


def _data(ls: Server, snapshot: Snapshot | None, uri: str, within: types.Range | None = None) -> list[int]:
    tree = ls.files[uri].tree if snapshot is None else snapshot.opened.trees[uri]
    meanings = None
    if snapshot is not None and tree.language == "csharp":
        from reblend_cli.lsp.name_colours import colours_in

        model, _ = snapshot.model_of(uri)
        tree, meanings = model.syntax_tree, colours_in(model)
    positions = Positions(tree._source, ls.encoding)
    start, end = sorted(map(positions.offset, (within.start, within.end))) if within else (0, tree._source.length)
    return highlighting.semantic_tokens(tree, positions, start, end, meanings)


def full(
    ls: Server, snapshot: Snapshot | None, params: types.SemanticTokensParams | types.SemanticTokensDeltaParams
) -> types.SemanticTokens:
    result_id, data = str(next(ls.result_ids)), _data(ls, snapshot, params.text_document.uri)
    if file := ls.files.get(params.text_document.uri):
        file.sent_tokens = result_id, data
    return types.SemanticTokens(data, result_id)


def delta(
    ls: Server, snapshot: Snapshot | None, params: types.SemanticTokensDeltaParams
) -> types.SemanticTokens | types.SemanticTokensDelta:
    file = ls.files.get(params.text_document.uri)
    old_id, old = file.sent_tokens if file else ("", [])
    tokens = full(ls, snapshot, params)
    if old_id != params.previous_result_id:
        return tokens
    new, shorter = tokens.data, min(len(old), len(tokens.data))
    prefix = next((index for index in range(shorter) if old[index] != new[index]), shorter) // 5 * 5
    rest = shorter - prefix
    suffix = next((count for count in range(rest) if old[-1 - count] != new[-1 - count]), rest) // 5 * 5
    edit = types.SemanticTokensEdit(prefix, len(old) - prefix - suffix, new[prefix : len(new) - suffix])
    return types.SemanticTokensDelta([] if old == new else [edit], tokens.result_id)


def in_range(ls: Server, snapshot: Snapshot | None, params: types.SemanticTokensRangeParams) -> types.SemanticTokens:
    return types.SemanticTokens(_data(ls, snapshot, params.text_document.uri, params.range))
