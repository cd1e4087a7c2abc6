"""Reads a unified diff of one file, as git writes it."""

from __future__ import annotations

import re

from reblend_diffing.changes import TextChange
from reblend_diffing.prefix_suffix import trimmed

_HUNK_HEADER = re.compile(r"@@ -(\d+)(?:,(\d+))? \+\d+(?:,(\d+))? @@")
_BOM = "\ufeff"
# All that git writes of a file whose text did not change.
_GIT_HEADERS = (
    *("diff --git ", "index ", "old mode ", "new mode ", "new file mode ", "deleted file mode "),
    *("similarity index ", "rename from ", "rename to ", "copy from ", "copy to "),
)


class PatchError(ValueError):
    """The patch is malformed, or does not fit the text."""


def _lines(text: str) -> list[str]:
    """The lines of a text, with their endings. Like git, it breaks at LF alone."""
    *ended, last = text.split("\n")
    return [line + "\n" for line in ended] + [last] * bool(last)


def changes_from_patch(text: str, patch: str) -> list[TextChange]:
    """The changes that a unified diff makes to `text`. Raises PatchError unless each hunk fits at its stated line.

    Git and mail convert line endings, so a hunk fits whatever they are, and its new lines then end as the text's do.
    """
    old_lines = _lines(text)
    patch_lines = _lines(patch)
    changes: list[TextChange] = []
    index = line = offset = hunks = 0
    while index < len(patch_lines):
        current = patch_lines[index]
        index += 1
        if current.startswith(("Binary files ", "GIT binary patch", "@@@")):
            raise PatchError(f"line {index}: binary and combined diffs are not supported")
        if hunks and current.startswith(("diff ", "--- ")):
            raise PatchError(f"line {index}: the patch changes more than one file")
        header = _HUNK_HEADER.match(current)
        if header is None:
            if current.startswith("@@") or (hunks and current.startswith(("+", "-")) and current.strip() != "--"):
                raise PatchError(f"line {index}: expected a hunk header such as '@@ -1,2 +1,3 @@'")
            if current.strip() == "--":
                break  # The signature of `git format-patch`.
            continue
        hunks += 1
        old_count, new_count = int(header[2] or 1), int(header[3] or 1)
        first = int(header[1]) - 1 if old_count else int(header[1])
        if not line <= first <= len(old_lines):
            raise PatchError(f"line {index}: the hunk is out of order, or starts past the end of the file")
        offset += sum(map(len, old_lines[line:first]))
        line = first
        body, index = _hunk_body(patch_lines, index, old_count, new_count, first == 0)
        body = _with_endings_of(old_lines, first, body, current.endswith("@@\r\n"))
        start, added = offset, ""
        for sign, content in [*body, (" ", "")]:
            if sign == "+":
                added += content
                continue
            if sign == " ":
                changes += _change(text, start, offset, added)
                start, added = offset + len(content), ""
            if content:
                if old_lines[line : line + 1] != [content]:
                    raise PatchError(f"hunk {hunks} does not match line {line + 1} of the file")
                line += 1
                offset += len(content)
    if not hunks and not all(line.startswith(_GIT_HEADERS) or line.isspace() for line in patch_lines):
        raise PatchError("no hunk found: this is not a unified diff")
    return changes


def _ended(line: str, ending: str) -> str:
    return line.removesuffix("\n").removesuffix("\r") + ending if line.endswith("\n") else line


def _with_endings_of(
    old_lines: list[str], first: int, body: list[tuple[str, str]], is_converted: bool
) -> list[tuple[str, str]]:
    """The hunk with the text's line endings. One that has them is left alone: it may be there to change them.

    `first` is the index of its first line in `old_lines`. `is_converted` is whether the patch's own headers end in
    CRLF.
    """
    written = [content for sign, content in body if sign != "+" and content]
    actual = old_lines[first : first + len(written)]
    if (written == actual and not is_converted) or not (old_lines and old_lines[0].endswith("\n")):
        return body
    result, line = [], first
    for sign, content in body:
        nearest = min(max(line - (sign == "+"), 0), len(old_lines) - 1)
        model = old_lines[nearest if old_lines[nearest].endswith("\n") else nearest - 1]
        result.append((sign, _ended(content, "\r\n" if model.endswith("\r\n") else "\n")))
        line += sign != "+"
    return result


def _hunk_body(
    lines: list[str], index: int, old_count: int, new_count: int, at_top: bool
) -> tuple[list[tuple[str, str]], int]:
    """The signs and contents of a hunk's lines, and the index after them.

    With `at_top`, the hunk starts the file, and a byte-order mark is dropped.
    """
    body: list[tuple[str, str]] = []
    while old_count > 0 or new_count > 0:
        if index == len(lines):
            raise PatchError("the patch ends inside a hunk")
        # Mail and editors strip the space from an empty context line.
        line = " " + lines[index] if lines[index] in ("\n", "\r\n") else lines[index]
        sign, content = line[0], line[1:]
        index += 1
        old_count -= sign != "+"
        new_count -= sign != "-"
        if sign not in " +-" or old_count < 0 or new_count < 0:
            raise PatchError(f"line {index}: the hunk does not have the lines that its header counts")
        if index < len(lines) and lines[index].startswith("\\"):
            # "\ No newline at end of file". If this remark ends in CRLF, the whole patch was converted.
            content = content.removesuffix("\r\n" if lines[index].endswith("\r\n") else "\n")
            index += 1
        body.append((sign, content.removeprefix(_BOM) if at_top else content))
    return body, index


def _change(text: str, start: int, end: int, added: str) -> list[TextChange]:
    start, end, first, last = trimmed(text, start, end, added, 0, len(added))
    return [TextChange(start, end, added[first:last])] if start < end or first < last else []
