"""Reads what assemblies declare. Nothing here loads or runs one."""
