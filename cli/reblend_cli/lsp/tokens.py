"""The requests for semantic tokens: the protocol's name for the ranges that an editor colours.

Each has a *class*, such as "keyword" or "method", and *modifiers*, such as "static". They are not the lexer's tokens:
a comment is one too. While the solution is loading there is no snapshot, and they are answered from syntax alone.
"""

from __future__ import annotations

import re
from typing import TYPE_CHECKING

from lsprotocol import types

from reblend import SyntaxTree
from reblend.analysis import classification
from reblend_cli.lsp.positions import Positions

if TYPE_CHECKING:
    from reblend import SemanticModel
    from reblend_cli.lsp.server import Server
    from reblend_cli.lsp.snapshot import Snapshot

LEGEND = types.SemanticTokensLegend(classification.CLASSES, classification.MODIFIERS)
_LINE = re.compile(r"([^\r\n]*)(\r\n|\r|\n|$)")


def _encoded(tree: SyntaxTree, positions: Positions, start: int, end: int, model: SemanticModel | None) -> list[int]:
    """The protocol's five numbers for each token that meets the range. A token that spans lines counts once a line.

    They are its line and its column, each relative to the previous token, its length, its class and its modifiers.
    """
    source = positions.source
    line = source.line_of(start, True)
    start = source.line_start(line, True)
    end = min(end, source.length)
    text = source.slice(start, source.line_start(source.line_of(end, True) + 1, True))
    data: list[int] = []
    done = column = last_line = last_column = 0  # `done` is how much of `text` lies before `line` and `column`.
    for first, last, name, modifiers in classification.classify(tree, start, end, model):
        first, last = max(first - start, 0), min(last - start, len(text))
        if first >= last or first >= end - start:
            continue
        for stop, is_token in ((first, False), (last, True)):
            for content, line_break in _LINE.findall(text, done, stop)[:-1] if done < stop else ():
                width = positions.units(content)
                if is_token and width:
                    data += (
                        line - last_line,
                        column - last_column * (line == last_line),
                        width,
                        classification.CLASSES.index(name),
                        modifiers,
                    )
                    last_line, last_column = line, column
                line, column = (line + 1, 0) if line_break else (line, column + width)
            done = stop
    return data


def _data(ls: Server, snapshot: Snapshot | None, uri: str, within: types.Range | None = None) -> list[int]:
    tree, model = ls.files[uri].tree if snapshot is None else snapshot.editor.opened.trees[uri], None
    if snapshot is not None and tree.language == "csharp":
        model, _ = snapshot.editor.model_of(uri)
        tree = model.syntax_tree
    positions = Positions(tree, ls.encoding)
    start, end = sorted(map(positions.offset, (within.start, within.end))) if within else (0, positions.source.length)
    return _encoded(tree, positions, start, end, model)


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
    """The one edit that turns the tokens last sent into the current ones, or all of them if the client has others."""
    file = ls.files.get(params.text_document.uri)
    old_id, old = file.sent_tokens if file else ("", [])
    tokens = full(ls, snapshot, params)
    if old_id != params.previous_result_id:
        return tokens
    new, shorter = tokens.data, min(len(old), len(tokens.data))
    # The common start and end are rounded down to whole tokens, of five numbers each.
    prefix = next((index for index in range(shorter) if old[index] != new[index]), shorter) // 5 * 5
    rest = shorter - prefix
    suffix = next((count for count in range(rest) if old[-1 - count] != new[-1 - count]), rest) // 5 * 5
    edit = types.SemanticTokensEdit(prefix, len(old) - prefix - suffix, new[prefix : len(new) - suffix])
    return types.SemanticTokensDelta([] if old == new else [edit], tokens.result_id)


def in_range(ls: Server, snapshot: Snapshot | None, params: types.SemanticTokensRangeParams) -> types.SemanticTokens:
    return types.SemanticTokens(_data(ls, snapshot, params.text_document.uri, params.range))
