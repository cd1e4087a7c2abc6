"""What a user can ask of a solution: targets, references, implementations, renames, findings of rules, affected uses.

A question takes a snapshot (a `Solution`) and plain values, and returns plain values. It prints nothing, writes no
source file, and can be cancelled with a `CancellationToken`. The commands, `watch` and the language server all ask
here, so they give the same answers and refuse the same things.

The names in `__all__` are for everyone, and stay. The modules of this package also serve reblend's own front ends, and
whatever else they hold may change.
"""

from importlib import import_module as _import_module
from typing import TYPE_CHECKING as _TYPE_CHECKING

if _TYPE_CHECKING:
    from reblend.analysis.affected import Affected, AffectedUse, affected_uses
    from reblend.analysis.checking import Report, run_rules
    from reblend.analysis.hierarchy import find_implementations
    from reblend.analysis.targets import TargetError, find_targets
    from reblend.cancellation import CancellationToken, CancelledError
    from reblend.patterns.rules import Rules, RulesError
else:
    # Names load on first use, so that a command pays only for what it needs.
    _MODULES = {
        "analysis.affected": "Affected AffectedUse affected_uses",
        "analysis.checking": "Report run_rules",
        "analysis.hierarchy": "find_implementations",
        "analysis.targets": "TargetError find_targets",
        "cancellation": "CancellationToken CancelledError",
        "patterns.rules": "Rules RulesError",
    }

    def __getattr__(name: str) -> object:
        for module, names in _MODULES.items():
            if name in names.split():
                return globals().setdefault(name, getattr(_import_module(f"reblend.{module}"), name))
        raise AttributeError(f"module 'reblend.analysis' has no attribute {name!r}")

    def __dir__() -> list[str]:
        return __all__


__all__ = [
    "Affected",
    "AffectedUse",
    "CancellationToken",
    "CancelledError",
    "Report",
    "Rules",
    "RulesError",
    "TargetError",
    "affected_uses",
    "find_implementations",
    "find_targets",
    "run_rules",
]
