using System;
using System.Collections.Generic;

enum Kind { Leaf }
record Node(string Name/*^Name*/, Node Next, Kind Kind);

class Patterns
{
    const int Limit = 3;

    object M(object o, Node node, int? n, List<string> list, (int A, string B) pair, int[] numbers)
    {
        if (o is Uri/*= Uri*/ or Limit/*= Patterns.Limit*/ or Kind.Leaf/*= Kind.Leaf*/) { }
        if (n is Limit/*= Patterns.Limit*/ || node.Kind is Kind.Leaf/*= Kind.Leaf*/) { }
        if (o is string { Length/*= string.Length*/: > Limit } text/*: string*/) { }
        if (o is Node and { Next.Next.Name/*@Name*/: var name/*: string*/ }) { }
        if (node is (var first/*: string*/, { Kind: Kind.Leaf } second/*: Node*/, _)) { }
        if (n is { } value/*: int*/ && n is var same/*: Nullable<int>*/) { }
        if (list is [var head/*: string*/, ..] && numbers is [_, .. var tail/*: int[]*/]) { }
        if (pair is (A: 1, B: var b/*: string*/)) { }
        if (o is not null and Exception { Message/*= Exception.Message*/: "" }) { }
        switch (o) { case Uri/*= Uri*/: case Limit/*= Patterns.Limit*/: break; }
        var size/*: long*/ = o switch { string s => s.Length, Array a => a.LongLength, _ => throw null };
        return o switch { int => new/*= ?*/(), _ => null };
    }
}
