"""What `grep` and `find` print: a line a match for programs, and highlighted lines under each file for people."""

from __future__ import annotations

from reblend import SyntaxTree
from reblend.analysis.matches import FileMatches, Highlight
from reblend.analysis.text import source_of
from reblend_cli.rendering.fitting import cells, fitted
from reblend_cli.rendering.terminal import counted, safe, safe_path, styled

_FARTHEST = 1000  # More of a line than this, on either side of a match, is never shown.
_LEAD_IN = 16  # The columns before a match, when the start of its line is cut off.


def rendered(as_json: bool, width: int, most_lines: int, matches: FileMatches) -> bytes:
    """One file's matches as they are printed: JSON, highlighted lines for a terminal, or a plain line each.

    `width` is that of the terminal, or 0 if there is none. `most_lines` of each match are shown there.
    """
    if as_json:
        return matches.json_lines().encode()
    if width:
        return grouped_lines(matches.tree, matches.highlights(), width, most_lines).encode()
    return _plain_lines(matches).encode()


def _plain_lines(matches: FileMatches) -> str:
    path, lines = safe_path(matches.tree.path or ""), matches.first_lines()
    joined = "".join(lines)
    # Whether `safe` would change nothing. To some CI runners, `##[` starts a command.
    is_plain = joined.isascii() and joined.isprintable() and "##[" not in joined
    return "".join([f"{path}:{line}\n" for line in (lines if is_plain else map(safe, lines))])


def grouped_lines(tree: SyntaxTree, matches: list[Highlight], width: int, most_lines: int) -> str:
    """The file's name, and below it the first lines of each match."""
    source = source_of(tree)
    marks: dict[int, list[Highlight]] = {}
    hidden: dict[int, int] = {}  # The lines of a match that come after the last one shown.
    for match in matches:
        first, last = source.line_of(match.focus), source.line_of(max(match.end - 1, match.focus))
        for line in range(first, min(last + 1, first + most_lines)):
            marks.setdefault(line, []).append(match)
        if last >= first + most_lines:
            hidden.setdefault(first + most_lines - 1, last + 1 - first - most_lines)
    digits = len(str(max(marks) + 1))
    lines = [styled(fitted(safe_path(tree.path or ""), width, keeps_end=True), "bold", "green")]
    margin = 0
    for line in sorted(marks):
        text, start = source.line_text(line), source.line_start(line)
        indentation = len(text) - len(text.lstrip())
        is_continued = any(match.focus < start for match in marks[line])
        margin = min(margin, indentation) if is_continued and text.strip() else margin if is_continued else indentation
        more = f"  +{counted(hidden[line], 'line')}" if line in hidden and line + 1 not in marks else ""
        code = _highlighted(text[margin:], start + margin, marks[line], width - digits - 3 - len(more))
        lines.append(f" {styled(f'{line + 1:>{digits}}', 'dim')}  {code}{styled(more, 'dim')}")
    return "\n".join(lines) + "\n\n"


def _printable(text: str) -> str:
    return safe(text.replace("\t", "    "))


def _highlighted(text: str, start: int, matches: list[Highlight], width: int) -> str:
    """One line, which starts at the offset `start`, with its matches in red, cut to `width` around the first one."""
    focus = min((match.focus - start for match in matches if match.focus >= start), default=0)
    first = max(focus - _FARTHEST, 0)
    text, start, focus = text[first : focus + _FARTHEST].rstrip(), start + first, focus - first
    wanted = min(max(match.end for match in matches) - start, focus + width // 2)
    if cells(_printable(text[:wanted])) >= width and focus > _LEAD_IN:
        parts, done = ["…"], min(focus - _LEAD_IN, max(len(text) - width + 1, 0))
    else:
        parts, done = [], 0
    for match in sorted(matches):
        low, high = max(match.start - start, done), min(match.end - start, len(text))
        if low < high:
            parts += [_printable(text[done:low]), styled(_printable(text[low:high]), "bold", "red")]
            done = high
    return fitted("".join([*parts, _printable(text[done:])]), width)


def matches_counted(count: int) -> str:
    return f"{count:,} match{'es' * (count != 1)}"


def summary(counts: list[int]) -> str:
    """Such as "3 matches in 2 files", given the number of matches in each file that has some."""
    return f"{matches_counted(sum(counts))} in {counted(len(counts), 'file')}" if counts else "No matches"
