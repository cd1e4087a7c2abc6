"""Reads the *assets file*, obj/project.assets.json, in which the real NuGet records a restore.

Version 3 names its targets by framework, and version 4 as the project spells them. The file is *current* if it has what
the projects ask for today. Then it is the best answer there is, since it also knows what we cannot evaluate.
"""

from __future__ import annotations

import os
from typing import Any

from reblend.projects.nuget.asset_flow import dependencies_first
from reblend.projects.nuget.contents import PLACEHOLDER, PackageContents
from reblend.projects.nuget.folders import PackageFolders
from reblend.projects.nuget.lock_files import UNREADABLE_JSON, own_target, ranges_in, read_json
from reblend.projects.nuget.manifests import Manifest
from reblend.projects.nuget.model import ContentFile, Dependency, ResolvedPackage
from reblend.projects.nuget.records import identity_named
from reblend.projects.nuget.restore_requests import RestoreRequest
from reblend.projects.nuget.versions import VersionRange, version_named
from reblend.projects.paths import resolved

_VERSIONS = (3, 4)


def read_assets_file(request: RestoreRequest, folders: PackageFolders) -> list[ResolvedPackage] | None:
    """Returns the packages, or None if the file is absent, damaged or not current."""
    project = request.root.project
    extensions = resolved(project.folder, project.properties.text("MSBuildProjectExtensionsPath") or "obj")
    path = resolved(project.folder, project.properties.text("ProjectAssetsFile") or f"{extensions}/project.assets.json")
    if not project.properties.observed.note(path):
        return None
    try:
        assets = read_json(path)
        target = assets["targets"][own_target(request.root, assets["targets"])]
        if assets.get("version", 3) not in _VERSIONS or not _is_current(path, assets, target, request):
            return None
        names = {key.partition("/")[0].lower(): key for key, each in target.items() if each.get("type") == "package"}
        edges = {
            name: [Dependency(other, VersionRange()) for other in target[key].get("dependencies", ())]
            for name, key in names.items()
        }
        return [_package(assets, names[name], target[names[name]], folders) for name in dependencies_first(edges)]
    except UNREADABLE_JSON:
        return None


def _is_current(path: str, assets: Any, target: Any, request: RestoreRequest) -> bool:
    spec = request.root
    versions = {key.partition("/")[0].lower(): version_named(key.partition("/")[2]) for key in target}
    if any(log.get("code") in ("NU1100", "NU1101", "NU1102", "NU1103", "NU1301") for log in assets.get("logs", ())):
        return False  # That restore did not find everything.
    for name, dependency in spec.packages.items():
        version = versions.get(name)
        if name not in spec.framework_packages and (version is None or not dependency.versions.allows(version)):
            return False
    frameworks = assets.get("project", {}).get("frameworks")
    if not frameworks:
        return True
    asked = frameworks[own_target(spec, frameworks)]
    direct = {
        name: each.get("version", "")
        for name, each in asked.get("dependencies", {}).items()
        if not each.get("autoReferenced") or name.lower() in spec.packages
    }
    projects = {
        key.partition("/")[0].lower(): ranges_in(each.get("dependencies", {}))
        for key, each in target.items()
        if each.get("type") == "project"
    }
    central = ranges_in(asked.get("centralPackageVersions", {}))
    pins_agree = all(central.get(name) == pinned for name, pinned in spec.pins.items() if name in versions)
    if pins_agree and request.is_described_by(ranges_in(direct), projects):
        return True
    # If no file was edited since, then the difference lies in what only MSBuild can evaluate.
    read = (each.project for each in (spec, *request.projects.values()))
    return all(os.path.getmtime(file) < os.path.getmtime(path) for each in read for file in (each.path, *each.imports))


def _package(assets: Any, key: str, entry: Any, folders: PackageFolders) -> ResolvedPackage:
    identity = identity_named(*key.split("/"))
    name, version = identity.name, str(identity.version)
    recorded = (os.path.join(root, name.lower(), version) for root in assets.get("packageFolders", ()))
    folder = next(filter(os.path.isdir, recorded), None) or folders.find(name, version)

    def paths(kind: str) -> dict[str, Any]:
        files = (each for each in entry.get(kind, {}).items() if not each[0].endswith(PLACEHOLDER))
        return {resolved(folder or "", file): details for file, details in files}

    package = ResolvedPackage(
        name,
        version,
        framework_references=tuple(map(str, entry.get("frameworkReferences", ()))),
        framework_assemblies=tuple(map(str, entry.get("frameworkAssemblies", ()))),
    )
    if folder is None:
        return package._replace(is_missing=any(map(paths, ("compile", "build", "contentFiles"))))
    content: dict[str, list[ContentFile]] = {"cs": [], "any": []}
    for path, details in paths("contentFiles").items():
        content.get(details.get("codeLanguage"), []).append(ContentFile(path, str(details.get("buildAction"))))
    return package._replace(
        folder=os.path.normpath(folder),
        aliases=next((str(each["aliases"]) for each in paths("compile").values() if each.get("aliases")), ""),
        assemblies=tuple(paths("compile")),
        build_files=tuple(paths("build")),
        content_files=tuple(content["cs"] or content["any"]),
        analyzers=PackageContents(folder, Manifest(identity)).analyzers,
    )
