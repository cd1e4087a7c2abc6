"""The one way by which edited text reaches a file: every file is checked, and then each is replaced in one step."""

from __future__ import annotations

import hashlib
import os
import re
import stat
from collections import Counter
from collections.abc import Iterable, Sequence
from contextlib import suppress
from typing import TYPE_CHECKING, NamedTuple

from reblend.green.edges import full_text_of
from reblend.syntax.tree import Diagnostic, SyntaxTree, parse_with

if TYPE_CHECKING:
    from reblend.syntax.red import SyntaxNode

_CONDITION = re.compile(r"#[ \t]*(?:el)?if\b([^\r\n/]*)")
_SYMBOL = re.compile(r"\b(?!true\b|false\b)\w+")
_MOST_SYMBOLS = 8  # So many `#if` symbols are each flipped alone, to look for new errors. Each costs a parse.


class WriteError(Exception):
    """Raised by `write_files` when it refuses or fails.

    `problems` has a path and a reason for each such file. `written` has the files that are left changed, which is
    usually none.
    """

    def __init__(self, problems: Sequence[tuple[str, str]], written: Sequence[str] = ()) -> None:
        super().__init__(list(problems), list(written))
        self.problems = list(problems)
        self.written = list(written)

    def __str__(self) -> str:
        outcome = f"only these were written: {', '.join(self.written)}" if self.written else "no file was changed"
        return "\n".join([*(f"{path}: {reason}" for path, reason in self.problems), outcome])


class FileEdit(NamedTuple):
    """New bytes for a file, with a digest of those that were read. `write_files` takes it.

    It holds no tree, so it is cheap to send between processes. `problem` says why it must not be written, or is None.
    """

    path: str
    digest: bytes
    data: bytes
    problem: str | None = None  # Why it must not be written.

    @staticmethod
    def of(old: SyntaxTree, new: SyntaxTree | SyntaxNode | str) -> FileEdit | None:
        """The edit that turns the file of `old` into a tree, a root or a text. None if that changes nothing."""
        if old.path is None:
            raise ValueError("this tree has no path to write to")
        if not isinstance(new, str) and new._green is old._green:
            return None
        if not isinstance(new, str) and new._green.kind != old._green.kind:
            raise TypeError("a file's new content is a tree, its root or a text, and not a part of a tree")
        text = new if isinstance(new, str) else full_text_of(new._green)
        if text == old.text or (text := _with_line_ends_of(old.text, text)) == old.text:
            return None
        tree = old.with_text(text)
        try:
            return FileEdit(old.path, _digest(old.to_bytes()), tree.to_bytes(), _problem(old, tree))
        except UnicodeEncodeError as error:
            return FileEdit(old.path, b"", b"", f"{error.object[error.start]!r} cannot be written in {old.encoding}")


def write_files(edits: Iterable[tuple[SyntaxTree, SyntaxTree | SyntaxNode | str] | FileEdit | None]) -> list[str]:
    """Writes each pair of a tree as it was read and what it became, and returns the paths of the files that changed.

    Raises WriteError, with every file as it was, if one would gain a syntax error, has changed since it was read,
    or cannot be written.
    """
    prepared = (edit if edit is None or isinstance(edit, FileEdit) else FileEdit.of(*edit) for edit in edits)
    targets = _checked([edit for edit in prepared if edit is not None])
    done: list[_CheckedFile] = []
    try:
        for target in targets:
            _replace(target.real_path, target.edit.data, target.status)
            done.append(target)
    except BaseException as error:
        stuck = [each.edit.path for each in done if not _restore(each)]
        if isinstance(error, OSError):
            raise WriteError([(target.edit.path, error.strerror or str(error))], stuck) from error
        raise
    return [target.edit.path for target in done]


def _digest(data: bytes) -> bytes:
    return hashlib.sha256(data).digest()


def _with_line_ends_of(old: str, new: str) -> str:
    """`new` with the line ending of `old`, if that has one kind and `new` mixes two.

    A full conversion is left as it is.
    """
    pairs, new_pairs = old.count("\r\n"), new.count("\r\n")
    if not 0 < new_pairs < new.count("\n") or "\n" not in old or 0 < pairs < old.count("\n"):
        return new
    return new.replace("\r\n", "\n").replace("\n", "\r\n" if pairs else "\n")


def _errors(tree: SyntaxTree) -> list[Diagnostic]:
    return [each for each in tree.diagnostics if each.severity == "error"]


def _problem(old: SyntaxTree, new: SyntaxTree) -> str | None:
    """Describes the first new syntax error, or returns None.

    Other sets of preprocessor symbols are tried too, where the old text had no error with them.
    """
    problem = _new_error(old, new)
    if problem is not None or "#" not in old.text:
        return problem
    named = dict.fromkeys(name for line in _CONDITION.findall(old.text) for name in _SYMBOL.findall(line))
    own = frozenset(old.defines)
    choices = [own.union(named), own.difference(named), *(own ^ {name} for name in list(named)[:_MOST_SYMBOLS])]
    for symbols in dict.fromkeys(choice for choice in choices if choice != own):
        origin = old._origin._replace(defines=tuple(sorted(symbols)))
        if _errors(other := parse_with(origin, new.text)) and not _errors(parse_with(origin, old.text)):
            defined = ", ".join(name for name in named if name in symbols) or "none of its symbols"
            return f"with {defined} defined, {_described(_errors(other)[0])}"
    return None


def _described(error: Diagnostic) -> str:
    return f"the new text has a syntax error at {error.line}:{error.column}: {error.code}: {error.message}"


def _new_error(old: SyntaxTree, new: SyntaxTree) -> str | None:
    """Describes an error of a code that `new` has more of than `old`, or returns None."""
    errors = _errors(new)
    known = Counter(error.code for error in _errors(old)) if errors else Counter()
    gained = Counter(error.code for error in errors) - known
    if not gained:
        return None
    unchanged = new.changes[0].start
    suspects = [error for error in errors if error.code in gained]
    return _described(next((each for each in suspects if each.end >= unchanged), suspects[-1]))


class _CheckedFile(NamedTuple):
    """A file that is ready to be written, with what it takes to put it back."""

    edit: FileEdit
    real_path: str
    status: os.stat_result
    old_data: bytes


def _checked(edits: list[FileEdit]) -> list[_CheckedFile]:
    """The files to write, each once. Raises WriteError with every problem if any of them must not be written."""
    targets: dict[object, _CheckedFile] = {}
    problems: list[tuple[str, str]] = []
    for edit in edits:
        try:
            target = _checked_file(edit)
        except OSError as error:
            problems.append((edit.path, error.strerror or str(error)))
            continue
        identity = (target.status.st_dev, target.status.st_ino) if target.status.st_ino else target.real_path
        first = targets.setdefault(identity, target).edit
        if first.data != edit.data:
            alias = "" if first.path == edit.path else f", one of them as {first.path}"
            problems.append((edit.path, f"it was given two different new texts{alias}"))
    if problems:
        raise WriteError(problems)
    return list(targets.values())


def _checked_file(edit: FileEdit) -> _CheckedFile:
    if edit.problem is not None:
        raise OSError(edit.problem)
    path = os.path.realpath(edit.path)
    status = os.stat(path)
    if not stat.S_ISREG(status.st_mode):
        raise OSError("it is not a regular file")
    if not status.st_mode & 0o222 or not os.access(path, os.W_OK):
        raise OSError("it is read-only")
    if not os.access(os.path.dirname(path), os.W_OK):
        raise OSError("its folder is read-only")
    with open(path, "rb") as file:
        data = file.read()
    if _digest(data) != edit.digest:
        raise OSError("it has changed since it was read")
    return _CheckedFile(edit, path, status, data)


def _restore(target: _CheckedFile) -> bool:
    """Puts a file's old bytes back, and returns whether that worked."""
    try:
        written = _checked_file(FileEdit(target.real_path, _digest(target.edit.data), target.old_data))
        _replace(target.real_path, target.old_data, written.status)
    except OSError:
        return False
    return True


def _version(status: os.stat_result) -> tuple[int, int, int]:
    return status.st_ino, status.st_size, status.st_mtime_ns


def _replace(path: str, data: bytes, status: os.stat_result) -> None:
    """Writes a copy beside the file and renames it, so a kill leaves the old text or the new, and at most one copy."""
    folder, name = os.path.split(path)
    copy = os.path.join(folder, f".{name[:40]}.{os.urandom(4).hex()}.reblend-new")
    is_only_whole_text = False
    try:
        with open(copy, "xb", opener=lambda name, flags: os.open(name, flags, 0o600)) as file:
            file.write(data)
            file.flush()
            can_rename = status.st_nlink == 1 and _take_attributes(copy, path, status)
            if not can_rename:
                os.fsync(file.fileno())
        if _version(os.stat(path)) != _version(status):
            raise OSError("it has changed since it was read")
        if can_rename:
            os.replace(copy, path)
            return
        # A rename would cut the file off from its other names, or from its owner.
        with open(path, "r+b") as original:
            is_only_whole_text = True
            original.write(data)
            original.truncate()
        os.unlink(copy)
    except BaseException as error:
        if not is_only_whole_text:
            with suppress(OSError):
                os.unlink(copy)
        elif isinstance(error, OSError):
            raise OSError(f"{error.strerror}: it may be partly written, and its whole new text is in {copy}") from error
        raise


def _take_attributes(copy: str, path: str, status: os.stat_result) -> bool:
    """Gives the copy the file's owner, mode and extended attributes. False if the owner is not ours to give."""
    own = os.stat(copy)
    if (own.st_uid, own.st_gid) != (status.st_uid, status.st_gid):
        try:
            os.chown(copy, status.st_uid, status.st_gid)
        except PermissionError:
            return False
    os.chmod(copy, stat.S_IMODE(status.st_mode))
    if hasattr(os, "listxattr"):
        with suppress(OSError):  # The file system has none.
            for name in os.listxattr(path):
                with suppress(PermissionError):  # Security labels are the system's to set.
                    os.setxattr(copy, name, os.getxattr(path, name))
    return True
