"""Reads which types and members a .NET assembly (a DLL) declares. Nothing here loads or runs one.

That information is its *metadata*, whose format is the standard ECMA-335.

    tables.py       finds the metadata in the file, and reads its tables
    blobs.py        decodes the binary signatures that the tables point to
    attributes.py   decodes the arguments of attributes
    modifiers.py    turns flags into C#'s modifiers
    assembly.py     turns rows into records, as they are asked for
    records.py      those records, and the interface `Metadata`
    packaged.py     the same interface for the indexes of .NET and ASP.NET Core that ship with reblend
    references.py   opens the paths that a compilation was given, and drops duplicates
"""
