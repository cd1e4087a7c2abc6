"""Generated code: the C# that a build would make of Razor, XAML and .resx files, and of C# with certain attributes.

A *generator* turns one *source* into C#, with a *span map* between the two. The binder sees only the C#, and every
place that a user sees is in the source. No generator of a package or of the SDK is ever run: these are our own, and
they write only what binding needs.

    registry.py        the list of generators, and what one must offer
    context.py         what a generator may read, which is recorded so that it runs again only if that has changed
    code.py            what a generator writes: text, and the mappings of `span_map.py`
    driver.py          runs the generators of one project, and parses their code incrementally
    places.py          from a place in generated code to the one in its source, and back
    derived_names.py   which generated names follow a rename, and which cannot be renamed

`attributes.py`, `located_xml.py`, `partials.py` and `spelling.py` serve several generators, and each other module is
one. docs/generated.md shows how to add another.
"""
