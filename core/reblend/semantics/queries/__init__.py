"""Questions across files: references, relations between members, and renaming."""
