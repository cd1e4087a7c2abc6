"""The symbols that source files declare."""
