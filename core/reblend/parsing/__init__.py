"""The token stream, list parsing and the blender. Nothing here knows a language."""
