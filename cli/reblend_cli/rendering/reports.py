"""What `reparse` and `watch` say about one new version of a file."""

from __future__ import annotations

import sys
from collections import Counter
from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

from reblend.analysis.records import to_json
from reblend_cli.rendering.terminal import safe, styled, uses_colour

if TYPE_CHECKING:
    from reblend import Diagnostic, SymbolChange, SyntaxTree

_BAR_CELLS = 10
_MOST_RANGES = 4
_MOST_DECLARATIONS = 8
_CHANGE_WORDS = {"added": "added", "removed": "removed", "signature": "signature changed", "body": "body changed"}


def print_record(record: dict[str, Any]) -> None:
    sys.stdout.flush()
    sys.stdout.buffer.write(to_json(record).encode() + b"\n")
    sys.stdout.buffer.flush()


def change_record(
    tree: SyntaxTree,
    diff_us: int,
    parse_us: int,
    declarations: Sequence[SymbolChange],
    findings: Sequence[Diagnostic] = (),
) -> dict[str, Any]:
    stats = tree.stats
    return {
        "changes": [change._asdict() for change in tree.changes],
        "reuse_ratio": stats.reuse_ratio,
        "tokens_lexed": stats.tokens_lexed,
        "nodes_created": stats.nodes_created,
        "diff_us": diff_us,
        "parse_us": parse_us,
        "diagnostics": [diagnostic._asdict() for diagnostic in (*tree.diagnostics, *findings)],
        "declarations": [declaration._asdict() for declaration in declarations],
    }


def changed_lines(tree: SyntaxTree) -> str:
    """Where the changes lie in the new text, such as "lines 3, 10-12"."""
    ranges: list[list[int]] = []
    shift = 0
    for start, end, new_text in tree.changes:
        first, last = (tree.line_and_column(start + shift + length)[0] for length in (0, max(len(new_text) - 1, 0)))
        shift += len(new_text) - (end - start)
        if ranges and first <= ranges[-1][1] + 1:
            ranges[-1][1] = last
        else:
            ranges.append([first, last])
    if not ranges:
        return "same text"
    words = [str(first) if first == last else f"{first}-{last}" for first, last in ranges[:_MOST_RANGES]]
    more = f" and {len(ranges) - _MOST_RANGES} more" * (len(ranges) > _MOST_RANGES)
    return f"line{'s' * (ranges[0][0] != ranges[-1][1])} {', '.join(words)}{more}"


def reuse_bar(ratio: float) -> str:
    """A bar that is filled to the ratio, and a space. It is empty if the output has no colour."""
    filled = round(ratio * _BAR_CELLS)
    return styled("█" * filled, "green") + styled("░" * (_BAR_CELLS - filled), "dim") + " " if uses_colour() else ""


def declaration_lines(declarations: Sequence[SymbolChange]) -> list[str]:
    lines = [
        f"  {_CHANGE_WORDS[each.change]}: {each.kind} {safe(each.name)}" for each in declarations[:_MOST_DECLARATIONS]
    ]
    hidden = len(declarations) - _MOST_DECLARATIONS
    return lines + [f"  and {hidden:,} more declarations"] * (hidden > 0)


def diagnostics_gained_and_lost(
    old: SyntaxTree | None, new: SyntaxTree | None, findings: Sequence[Sequence[Diagnostic]] = ((), ())
) -> tuple[list[Diagnostic], list[Diagnostic]]:
    """The diagnostics that only the new tree has, and those that only the old one has.

    One that only moved with its text is neither. `findings` has further diagnostics, for the old tree and the new.
    """
    before, after = (
        () if tree is None else (*tree.diagnostics, *more) for tree, more in zip((old, new), findings, strict=True)
    )
    changes = () if new is None else new.changes

    def moved(offset: int) -> int:
        return offset + sum(len(c.new_text) - (c.end - c.start) for c in changes if c.end <= offset)

    in_place = {(d.code, d.message, moved(d.start)) for d in before} & {(d.code, d.message, d.start) for d in after}
    gained = [d for d in after if (d.code, d.message, d.start) not in in_place]
    lost = [d for d in before if (d.code, d.message, moved(d.start)) not in in_place]
    # An edit right at a diagnostic shifts it a little, but leaves it on its line.
    stayed = Counter((d.code, d.message, d.line) for d in gained) & Counter((d.code, d.message, d.line) for d in lost)
    gained, lost = ([d for d in side if (d.code, d.message, d.line) not in stayed] for side in (gained, lost))
    return gained, lost
