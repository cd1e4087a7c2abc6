"""What `watch` says about the uses that a changed declaration affects."""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING, Any

from reblend_cli.rendering.terminal import counted, safe, safe_path, styled

if TYPE_CHECKING:
    from reblend import WorkspaceChange
    from reblend.analysis import Affected, AffectedUse

_MOST_USES = 8
_STATUSES = ("unbound", "rebound", "edited", "binds")  # The worst first.


def affected_record(change: WorkspaceChange, affected: Affected) -> dict[str, Any]:
    def place(reference: Any) -> dict[str, Any]:
        line, column = reference.line_and_column
        return {"path": reference.path, **reference.span._asdict(), "line": line, "column": column}

    def record(use: AffectedUse) -> dict[str, Any]:
        container = use.reference.container
        ids = {"container": container and container.documentation_id, "id": use.symbol and use.symbol.documentation_id}
        return {**place(use.reference), "status": use.status, **ids}

    return {
        **{"event": "affected", "path": change.path, "project": change.project},
        **{"declaration": affected.change._asdict(), "id": affected.symbol.documentation_id},
        **{"uses": [record(use) for use in affected.uses], "possible": [place(each) for each in affected.possible]},
    }


def affected_lines(affected: Affected, path_of: Callable[[str], str]) -> list[str]:
    uses = sorted(affected.uses, key=lambda use: _STATUSES.index(use.status))
    name = ".".join(affected.symbol.qualified_name.split(".")[-2:])
    summary = f"  {safe(name)} had {counted(len(uses), 'use')} in other files"
    if broken := sum(use.status == "unbound" for use in uses):
        summary += ", " + styled(f"{broken:,} no longer bound", "bold", "red")
    summary += f", and {len(affected.possible):,} possible" * bool(affected.possible)
    lines = [summary]
    for use in uses[:_MOST_USES]:
        words = {"unbound": "no longer binds", "binds": "still binds", "edited": "its file changed too"}
        place = "{}:{}:{}".format(safe_path(path_of(use.reference.path or "")), *use.reference.line_and_column)
        lines.append(f"    {place}: {words.get(use.status) or safe(f'now means {use.symbol}')}")
    return lines + [f"    and {len(uses) - _MOST_USES:,} more"] * (len(uses) > _MOST_USES)
