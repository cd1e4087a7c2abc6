"""Persistent edits: replacement, the rules for trivia, and layout."""
