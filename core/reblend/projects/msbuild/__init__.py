"""Evaluates .csproj and solution files as MSBuild, .NET's build tool, would, but runs nothing. See docs/projects.md.

The terms are MSBuild's own:

- A *property* is a named string. `<Root>src</Root>` sets one, and `$(Root)` reads it.
- A *global property* is given from outside, by the user or a solution. The project cannot change it.
- An *item* is an entry of a named list, its *item type*. `<Compile Include="a.cs" />` adds one, and `@(Compile)` reads
  the list. An item's *metadata* are its own named values, read as `%(Name)`.
- A `Condition` attribute switches an element on or off. An `Import` reads another file in place.
- A *target* is a build step. We run none.
- An *SDK-style* project names an SDK, `<Project Sdk="Microsoft.NET.Sdk">`, whose imports supply defaults such as
  "compile every .cs file below this folder".
- *Evaluation* is all that happens before targets run: properties and imports first, and then items.

Start at `project.ProjectFile`, which runs `evaluation` and then `items`. `solutions` lists a solution's projects.
`sdk` stands in for the SDK's own files, `package_imports` is what packages add, and `file_based` makes a project of a
file's `#:` directives.
What only a real build could know is tracked by the markers of `values`, and becomes a warning if it matters.
"""
