"""Reads git's settings from its configuration files, with their `include` and `includeIf` sections.

Git is not run: it may be absent, and a repository can make it run code.
"""

from __future__ import annotations

import os
import re
from collections.abc import Iterator

from reblend.projects.ignore_rules import IgnoreRules
from reblend.projects.paths import ObservedPaths, folder_and_above

# A `[section "subsection"]`, a `key = value`, or a comment.
_ENTRY = re.compile(
    r"""\[([\w.-]+)(?:[ \t]+"((?:[^"\\\n]|\\.)*)")?\]
      | ([A-Za-z][\w-]*)[ \t]*(=(?:"(?:[^"\\\n]|\\.)*"|\\.|[^\n#;"\\])*)?
      | [#;][^\n]*""",
    re.VERBOSE | re.DOTALL,
)
_ESCAPES = {"n": "\n", "t": "\t", "b": "\b", "\n": ""}
_MAX_INCLUDE_DEPTH = 10


def read_text(path: str, observed: ObservedPaths) -> str:
    """Returns the text of one of git's files, or "" if it is absent or cannot be read."""
    try:
        if observed.note(path) and os.path.isfile(path):
            with open(path, "rb") as file:
                return file.read().decode("utf-8-sig", "surrogateescape").replace("\r\n", "\n").replace("\0", "")
    except OSError:
        pass
    return ""


def user_file(name: str) -> str:
    """Returns the path of one of the user's own git files, such as ~/.config/git/ignore."""
    return os.path.join(os.environ.get("XDG_CONFIG_HOME") or os.path.expanduser("~/.config"), "git", name)


def is_true(value: str) -> bool:
    return value.lower() not in ("", "false", "no", "off", "0")


def _include_applies(condition: str, folder: str, git_folder: str, observed: ObservedPaths) -> bool:
    """Whether the condition of an `includeIf` holds. `folder` is that of the file which has it."""
    kind, _, pattern = condition.partition(":")
    pattern += "**" * pattern.endswith("/")
    if kind == "onbranch":
        branch = read_text(os.path.join(git_folder, "HEAD"), observed).strip().removeprefix("ref: refs/heads/")
        return bool(IgnoreRules("", [f"/{pattern}"]).is_ignored(branch, False))
    if kind not in ("gitdir", "gitdir/i"):
        return False
    pattern = folder + pattern[1:] if pattern.startswith("./") else os.path.expanduser(pattern)
    pattern = (pattern if os.path.isabs(pattern) else f"**/{pattern}").replace(os.sep, "/")
    root = [*folder_and_above(git_folder)][-1] if git_folder.startswith("/") else ""
    rules = IgnoreRules(root, [pattern], kind == "gitdir/i")
    return any(rules.is_ignored(each, True) for each in (git_folder, os.path.realpath(git_folder)))


def _entries(
    path: str, git_folder: str, observed: ObservedPaths, including: tuple[str, ...] = ()
) -> Iterator[tuple[str, str]]:
    """Yields the name and value of each setting in a file and in those that it includes, except in subsections."""
    section = subsection = ""
    for new_section, new_subsection, key, written in _ENTRY.findall(read_text(path, observed)):
        if new_section:
            section, subsection = new_section.lower(), new_subsection
        elif key:
            value = re.sub(r'(?s)\\(.)|"', lambda found: _ESCAPES.get(found[1], found[1] or ""), written[1:].strip())
            name, folder = f"{section}.{key.lower()}", os.path.dirname(path)
            if name == "include.path" or (
                name == "includeif.path" and _include_applies(subsection, folder, git_folder, observed)
            ):
                included = os.path.normpath(os.path.join(folder, os.path.expanduser(value)))
                if len(including) < _MAX_INCLUDE_DEPTH and included not in (*including, path):
                    yield from _entries(included, git_folder, observed, (*including, path))
            elif not subsection:
                yield name, value if written else "true"


def read_settings(git_folder: str, common_folder: str, observed: ObservedPaths) -> dict[str, str]:
    """Returns the settings by lower-case name, such as `core.ignorecase`.

    The system's are overridden by the user's, then the repository's, then the environment's. `common_folder` is the
    `.git` that all worktrees of a repository share, and `git_folder` is this worktree's own.
    """
    environment = os.environ
    paths = (
        []
        if is_true(environment.get("GIT_CONFIG_NOSYSTEM", ""))
        else [environment.get("GIT_CONFIG_SYSTEM", "/etc/gitconfig")]
    )
    if "GIT_CONFIG_GLOBAL" in environment:
        paths.append(environment["GIT_CONFIG_GLOBAL"])
    else:
        paths += [user_file("config"), os.path.expanduser("~/.gitconfig")]
    paths.append(os.path.join(common_folder, "config"))
    settings = {name: value for path in paths for name, value in _entries(path, git_folder, observed)}
    if is_true(settings.get("extensions.worktreeconfig", "")):
        settings.update(_entries(os.path.join(git_folder, "config.worktree"), git_folder, observed))
    count = environment.get("GIT_CONFIG_COUNT", "")
    for number in range(min(int(count), len(environment)) if count.isdecimal() else 0):
        settings[environment.get(f"GIT_CONFIG_KEY_{number}", "").lower()] = environment.get(
            f"GIT_CONFIG_VALUE_{number}", ""
        )
    return settings
