"""Chooses, fetches and finds the NuGet packages of projects, without .NET. See docs/restore.md.

The terms are NuGet's own:

- A *package* is a zip file with a name and a version. Its *manifest*, the .nuspec file, lists its dependencies.
- A *source*, or *feed*, is a server or a folder that offers packages. A *package folder* holds unpacked ones.
- A *restore* chooses one version of each package that a project needs, directly or not, and fetches those.
- A package's *assets* are the files that a project gets from it: assemblies, build files, sources and analyzers.
- A *pack* is a package with the reference assemblies of a framework.

`graphs.PackageGraphs` is the entry point for reading, and uses no network: `specs` reads what a project asks for,
`resolution` chooses the versions, and `contents` picks the assets. `fetching/` is used only by `reblend restore`.
"""
