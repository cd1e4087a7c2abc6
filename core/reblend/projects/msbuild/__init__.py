"""Evaluates project files as MSBuild's manual describes, without running anything. See docs/projects.md."""
