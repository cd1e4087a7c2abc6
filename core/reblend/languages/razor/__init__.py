"""Razor: HTML with C# in it. A *component* (.razor) and a *view* (.cshtml) share one schema, and differ in details.

The tree divides a text into markup, directives and C#, as the Razor compiler does. It does not parse the C#: that gets
its tree from the document that `generators/razor` makes. Diagnostics have the Razor compiler's codes.
"""
