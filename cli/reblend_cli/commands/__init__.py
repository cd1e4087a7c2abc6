"""The commands, one module each. Only the one that runs is imported."""

COMMANDS = (
    "parse",
    "check",
    "reparse",
    "watch",
    "projects",
    "symbols",
    "names",
    "refs",
    "rename",
    "find",
    "grep",
    "rewrite",
    "fuzz",
    "bench",
    "cache",
    "lsp",
)
