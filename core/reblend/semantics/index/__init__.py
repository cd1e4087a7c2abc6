"""The index of declarations, and what an edit changes in it."""
