"""The XML inside documentation comments. It is parsed only when someone asks, and yields no diagnostics."""
