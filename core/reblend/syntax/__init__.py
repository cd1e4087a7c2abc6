"""Green and red trees. Nothing here knows a language."""
