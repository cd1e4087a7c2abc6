"""Works out which kinds of asset reach a project from each package and project in its graph.

Along a path, a kind gets through if every edge includes it, and no edge but the first keeps it private. Of several
paths, one is enough. For a package that the project itself refers to, only that reference counts.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from reblend.projects.nuget.model import AssetKinds, Dependency


def flowing_assets(direct: Sequence[Dependency], edges: Mapping[str, Sequence[Dependency]]) -> dict[str, AssetKinds]:
    """Returns the kinds by lower-case name, each after its dependencies. `edges` has the dependencies of each node."""
    reached: dict[str, int] = {}  # Plain numbers, since the operators of enums are slow.
    pending = [(each.name.lower(), int(each.included)) for each in direct]
    for name, kinds in pending:
        if name in edges and (name not in reached or kinds & ~reached[name]):
            reached[name] = reached.get(name, 0) | kinds
            pending += [(each.name.lower(), kinds & int(each.included) & ~int(each.private)) for each in edges[name]]
    reached |= {each.name.lower(): each.included for each in direct if not each.project}
    return {name: AssetKinds(reached.get(name, 0)) for name in dependencies_first(edges)}


def dependencies_first(edges: Mapping[str, Sequence[Dependency]]) -> list[str]:
    """Returns the names in the order in which NuGet imports their build files."""
    dependents = dict.fromkeys(edges, 0)
    below = {name: [key for each in own if (key := each.name.lower()) in edges] for name, own in edges.items()}
    for names in below.values():
        for name in names:
            dependents[name] += 1
    order = []
    while dependents:
        order.append(name := min(dependents, key=lambda each: (dependents[each], each)))
        del dependents[name]
        for other in below[name]:
            if other in dependents:
                dependents[other] -= 1
    return order[::-1]
