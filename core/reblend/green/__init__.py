"""Green elements, their caches, lists, schema and codec. Nothing here knows a parser or a language."""
