using System;
using System.Collections.Generic;
using System.Collections.Immutable;

class Box
{
    public Box() : this(1)/*= Box.Box(int size)*/ { }
    public Box(int size) { }
    public Box(string label) { }
    public int Size;
    public Box Inner { get; set; }
    public List<Box> Items { get; } = new()/*= List<Box>.List()*/;
    public string this[int i] { set { } }
}
class Crate(string label) : Box(label)/*= Box.Box(string label)*/;

class Creation
{
    static void Take(Box box) { }
    static void Many(ReadOnlySpan<int> span) { } static void Many(int[] array) { } static void Many(List<string> list) { }

    Box M(bool b)
    {
        _ = new Box("")/*= Box.Box(string label)*/;
        _ = new Box { Size/*= Box.Size*/ = 1, Inner = { Size/*= Box.Size*/ = 2 }, Items = { new(1)/*= Box.Box(int size)*/ } };
        _ = new Dictionary<string, Func<Box, int>> { { "a", x => x.Size/*= Box.Size*/ }, };
        _ = new Dictionary<int, Box> { [1] = new() { Size/*= Box.Size*/ = 1 } };
        Take(new(size/*: int*/: 1));
        Box[] boxes = { new("")/*= Box.Box(string label)*/ };
        ImmutableArray<Box> frozen = [new(1)/*= Box.Box(int size)*/, .. boxes];
        Many/*= Creation.Many(ReadOnlySpan<int> span)*/([1, 2]);
        Many/*= Creation.Many(List<string> list)*/([""]);
        (Box One, int Two) pair = (new() { Size/*= Box.Size*/ = 1 }, 2);
        var anonymous = new { pair.One, Name = "" };
        _ = anonymous.One.Size/*= Box.Size*/ + (anonymous with { Name = "" }).Name/*: string*/;
        var jagged/*: int[][,]*/ = new int[1][,];
        Span<byte> bytes = stackalloc byte[4];
        _ = b ? new object() : b ? boxes[0] : new(1)/*= Box.Box(int size)*/;
        return b ? new(1)/*= Box.Box(int size)*/ : null;
    }
}
