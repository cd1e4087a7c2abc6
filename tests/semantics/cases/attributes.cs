using System;
using System.Collections.Generic;
using Old = System.ObsoleteAttribute;

[assembly: CLSCompliant/*= CLSCompliantAttribute.CLSCompliantAttribute(bool isCompliant)*/(true)]

class Tag { }
class TagAttribute : Attribute { public TagAttribute(int i) { } public TagAttribute(params string[] s) { } public Type Of { get; set; } }
class TypedAttribute<T> : Attribute { }

/// <summary>See <see cref="Tag"/>.</summary>
[Tag/*= TagAttribute.TagAttribute(int i)*/(Limit/*= Marked<T>.Limit*/, Of/*= TagAttribute.Of*/ = typeof(List<>/*= List<T>*/))]
class Marked<[Old/*= ObsoleteAttribute.ObsoleteAttribute()*/] T>
{
    const int Limit = 1;

    [return: TagAttribute/*= TagAttribute.TagAttribute(params string[] s)*/(nameof(x/*@x*/))]
    [Typed<int>/*= TypedAttribute<int>.TypedAttribute()*/, System.Obsolete(message/*: string*/: "")]
    int M([Tag(1)] int x/*^x*/ = Limit/*= Marked<T>.Limit*/) => x;
}
