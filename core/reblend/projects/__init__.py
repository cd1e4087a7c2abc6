"""Which files belong together and how they are read: discovery, project files and references."""
