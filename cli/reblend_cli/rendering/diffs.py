"""An edit of a file as a unified diff: its bytes for `git apply`, or coloured text for people."""

from __future__ import annotations

import os
import re
from bisect import bisect_right
from collections.abc import Iterator
from difflib import SequenceMatcher
from itertools import accumulate
from pathlib import Path

from reblend import FileEdit, SyntaxTree
from reblend.analysis.text import text_after
from reblend_cli.rendering.terminal import safe, styled
from reblend_diffing import diff_lines

_CONTEXT = 3
_LINES = re.compile(r"[^\n]*\n|[^\n]+")  # To git, only LF ends a line.
_NEEDS_QUOTES = re.compile(r'[\x00-\x1f"\\\x7f-\xff]')
_STYLES = {"-": "red", "+": "green", "@": "dim", "\\": "dim"}
Block = tuple[int, int, int, int]  # A range of old lines, and the range of new ones in its place.


def unified_diff(old: SyntaxTree, edit: FileEdit, is_for_people: bool) -> bytes:
    """`edit` is of the file that `old` was read from. Piped, the diff is in the file's own encoding."""
    if is_for_people:
        lines = _hunks(old.text, text_after(old, edit))
        shown = [_coloured(safe(line.rstrip("\r\n").replace("\t", "    "))) for line in lines]
        name = safe(_name(edit.path))
        return "\n".join([styled(f"--- a/{name}", "bold"), styled(f"+++ b/{name}", "bold"), *shown, ""]).encode()
    name = os.fsencode(_name(edit.path)).decode("latin-1")
    headers = [f"--- {_quoted('a/' + name)}\n", f"+++ {_quoted('b/' + name)}\n"]
    return "".join([*headers, *_hunks(old.to_bytes().decode("latin-1"), edit.data.decode("latin-1"))]).encode("latin-1")


def _coloured(line: str) -> str:
    return styled(line, _STYLES[line[0]]) if line[0] in _STYLES else line


def _name(path: str) -> str:
    """From the current folder if the file is in it, and otherwise from its repository's root. Git follows no link."""
    file = Path(os.path.realpath(path))
    if file.is_relative_to(Path.cwd()):
        return file.relative_to(Path.cwd()).as_posix()
    root = next((folder for folder in file.parents if (folder / ".git").exists()), file.parents[-1])
    return file.relative_to(root).as_posix()


def _quoted(name: str) -> str:
    escaped = _NEEDS_QUOTES.sub(lambda found: f"\\{ord(found[0]):03o}", name)
    return f'"{escaped}"' if escaped != name else name + "\t" * (" " in name)


def _blocks(old: str, new: str, olds: list[str], news: list[str]) -> Iterator[Block]:
    """The fast diff finds the regions, and the thorough one is spent on those alone."""
    old_ends, new_ends = (list(accumulate(map(len, lines))) for lines in (olds, news))
    regions: list[Block] = []
    growth = 0
    for start, end, text in diff_lines(old, new):
        first, new_first = bisect_right(old_ends, start - 1), bisect_right(new_ends, start + growth - 1)
        growth += len(text) - (end - start)
        last, new_last = bisect_right(old_ends, end) + 1, bisect_right(new_ends, end + growth) + 1
        if regions and first <= regions[-1][1]:
            first, _, new_first, _ = regions.pop()
        regions.append((first, last, new_first, new_last))
    for first, last, new_first, new_last in regions:
        for a, b, c, d in _differences(olds[first:last], news[new_first:new_last]):
            yield first + a, first + b, new_first + c, new_first + d


def _differences(olds: list[str], news: list[str]) -> list[Block]:
    """Most edits leave every line where it was, and those need no search."""
    changed = [index for index, (old, new) in enumerate(zip(olds, news, strict=False)) if old != new]
    if len(olds) != len(news) or not {olds[index] for index in changed}.isdisjoint(news[index] for index in changed):
        return [(a, b, c, d) for tag, a, b, c, d in SequenceMatcher(None, olds, news).get_opcodes() if tag != "equal"]
    blocks: list[Block] = []
    for index in changed:
        first = blocks.pop()[0] if blocks and blocks[-1][1] == index else index
        blocks.append((first, index + 1, first, index + 1))
    return blocks


def _hunks(old: str, new: str) -> Iterator[str]:
    olds, news = _LINES.findall(old), _LINES.findall(new)
    groups: list[list[Block]] = []
    for block in _blocks(old, new, olds, news):
        if not groups or block[0] - groups[-1][-1][1] > 2 * _CONTEXT:
            groups.append([])
        groups[-1].append(block)
    for group in groups:
        done, end = max(group[0][0] - _CONTEXT, 0), min(group[-1][1] + _CONTEXT, len(olds))
        new_start, new_end = group[0][2] - (group[0][0] - done), group[-1][3] + (end - group[-1][1])
        yield f"@@ -{_range(done, end)} +{_range(new_start, new_end)} @@\n"
        for first, last, new_first, new_last in [*group, (end, end, 0, 0)]:
            for sign, lines in ((" ", olds[done:first]), ("-", olds[first:last]), ("+", news[new_first:new_last])):
                yield from [sign + line for line in lines if line[-1] == "\n"]
                if lines and lines[-1][-1] != "\n":
                    yield from (f"{sign}{lines[-1]}\n", "\\ No newline at end of file\n")
            done = last


def _range(start: int, end: int) -> str:
    return f"{start + (end > start)},{end - start}"
