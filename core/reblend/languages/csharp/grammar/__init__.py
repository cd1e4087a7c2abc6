"""The C# productions, one module for each area of the language."""
