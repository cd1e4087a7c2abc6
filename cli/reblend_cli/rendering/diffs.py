"""An edit of a file as a unified diff: its bytes for `git apply`, or coloured text for people."""

from __future__ import annotations

import os
import re
from bisect import bisect_right
from collections.abc import Iterator, Mapping, Sequence
from difflib import SequenceMatcher
from itertools import accumulate
from pathlib import Path

from reblend import FileEdit, SyntaxTree
from reblend.analysis import patches
from reblend_cli.rendering.terminal import complain, safe, styled
from reblend_diffing import diff_lines

_CONTEXT = 3
_LINES = re.compile(r"[^\n]*\n|[^\n]+")  # To git, only LF ends a line.
_NEEDS_QUOTES = re.compile(r'[\x00-\x1f"\\\x7f-\xff]')
_STYLES = {"-": "red", "+": "green", "@": "dim", "\\": "dim"}
Block = tuple[int, int, int, int]  # A range of old lines, and the range of new ones in its place.


def hunks_of(old: SyntaxTree, edit: FileEdit, is_for_people: bool) -> bytes:
    """One file's diff without its header. `old` was read from that file. Piped, it has the bytes that git compares."""
    if is_for_people:
        lines = _hunks(old.text, patches.text_after(old, edit))
        return "".join(_coloured(safe(line.rstrip("\r\n").replace("\t", "    "))) + "\n" for line in lines).encode()
    return "".join(_hunks(*(each.decode("latin-1") for each in patches.bytes_for_git(old, edit)))).encode("latin-1")


def unified_diff(
    files: Sequence[tuple[str, bytes]], is_for_people: bool, moves: Mapping[str, str] | None = None
) -> bytes:
    """Joins the hunks of files, by path. `moves` leads from the paths of files that are renamed to their new ones.

    If it cannot be applied in the working folder, a note says where it can.
    """
    moves, hunks = moves or {}, {path: each for path, each in files if each}
    hunks |= {path: b"" for path in moves if path not in hunks}
    folder = patches.folder_to_apply_in(hunks)
    if folder != os.path.realpath(os.curdir) and not is_for_people:
        complain(f"note: some files lie outside this folder, so apply the diff in {folder}")
    # Only git's own header can rename a file, and its names always start at the top of the repository.
    folder = (patches.repository_top(folder) if moves else None) or folder
    parts = []
    for path, own in hunks.items():
        old, new = (_name(each, folder, is_for_people) for each in (path, moves.get(path, path)))
        spelt = str if is_for_people else _quoted
        header = [f"diff --git {spelt('a/' + old).rstrip()} {spelt('b/' + new).rstrip()}"] * bool(moves)
        header += [f"rename from {spelt(old).rstrip()}", f"rename to {spelt(new).rstrip()}"] * (path in moves)
        header += [f"--- {spelt('a/' + old)}", f"+++ {spelt('b/' + new)}"] * bool(own)
        text = "".join((styled(line, "bold") if is_for_people else line) + "\n" for line in header)
        parts += [text.encode("utf-8" if is_for_people else "latin-1"), own]
    return b"".join(parts)


def _coloured(line: str) -> str:
    return styled(line, _STYLES[line[0]]) if line[0] in _STYLES else line


def _name(path: str, folder: str, is_for_people: bool) -> str:
    """A file's path from a folder. For git, it has a character for each byte."""
    real = Path(os.path.realpath(path))
    name = (real.relative_to(folder) if real.is_relative_to(folder) else real).as_posix()
    return safe(name) if is_for_people else os.fsencode(name).decode("latin-1")


def _quoted(name: str) -> str:
    """A name as git writes it in a diff's header: quoted if it has odd characters, or with a tab after it if spaces."""
    escaped = _NEEDS_QUOTES.sub(lambda found: f"\\{ord(found[0]):03o}", name)
    return f'"{escaped}"' if escaped != name else name + "\t" * (" " in name)


def _blocks(old: str, new: str, olds: list[str], news: list[str]) -> Iterator[Block]:
    """The blocks of lines that differ. `olds` and `news` are the lines of the two texts.

    The fast `diff_lines` finds the regions, and the thorough `difflib` is spent on those alone.
    """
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
    """The blocks that differ between two lists of lines. If every line stays where it was, no search is needed."""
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
    """A range of lines as a hunk's header has it. Lines count from 1, and an empty range names the line before it."""
    return f"{start + (end > start)},{end - start}"
