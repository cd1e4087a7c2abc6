"""Turns two versions of a text, or a patch, into the changes between them."""

from reblend_diffing.changes import TextChange, TextSpan, apply_changes
from reblend_diffing.patch import PatchError, changes_from_patch
from reblend_diffing.prefix_suffix import diff_prefix_suffix
from reblend_diffing.refine import diff_lines

__all__ = [
    "PatchError",
    "TextChange",
    "TextSpan",
    "apply_changes",
    "changes_from_patch",
    "diff_lines",
    "diff_prefix_suffix",
]
