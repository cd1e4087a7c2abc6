using System;
using System.Collections.Generic;

enum Color { Red }
class Size { public static Size Empty; public int Width; public static void Parse(string s) { } public void Parse(int i) { } }

class Base<T>
{
    public class Node { public T Value; }
    public virtual void Virtual(T t) { }
    public virtual int Count => 0;
    public int Hidden;
    protected int Protected;
    private int Name;
    public void Widened(int i) { }
}

class Derived : Base<string>
{
    public override void Virtual(string s) => base.Virtual/*= Base<string>.Virtual(string t)*/(s);
    public override int Count => 1;
    public new void Hidden() { }
    public void Widened(double d) { }
    Color Color { get; }
    Size Size { get; }

    void M(Node node, Base<string> other, Derived same, List<int> list, IList<int> face)
    {
        Virtual/*= Derived.Virtual(string s)*/(node.Value/*: string*/);
        Hidden/*= Derived.Hidden()*/();
        Widened/*= Derived.Widened(double d)*/(1);
        _ = Count/*= Derived.Count*/ + same.Protected/*= Base<string>.Protected*/;
        _ = other.Protected/*= ? Base<string>.Protected*/;
        _ = other.Name/*= ? Base<string>.Name*/;
        _ = Color/*= Derived.Color*/ == Color/*= Color*/.Red;
        _ = Size/*= Size*/.Empty.Width + Size/*= Derived.Size*/.Width;
        Size/*= Size*/.Parse("");
        Size/*= Derived.Size*/.Parse(1);
        face.Add/*= ICollection<int>.Add(int item)*/(face.Count);
        face.GetEnumerator/*= IEnumerable<int>.GetEnumerator()*/();
        face.ToString/*= object.ToString()*/();
        1.ToString/*= int.ToString()*/();
        Color.Red.ToString/*= Enum.ToString()*/();
        _ = new int[0].Length/*= Array.Length*/;
        _ = nameof(M/*= Derived.M(Base<string>.Node node, Base<string> other, Derived same, List<int> list, IList<int> face)*/);
        _ = nameof(List<int>.Count/*= List<int>.Count*/);
    }
}

interface IShape { int Area { get; } static abstract IShape Unit(); }
abstract class Visitor { public abstract void Visit<T>(T t) where T : IShape; }
class Concrete : Visitor
{
    public override void Visit<U>(U u) => _ = u.Area/*= IShape.Area*/ + U.Unit/*= IShape.Unit()*/().Area;
}

partial class Split/*^Split*/ { partial void Part/*^Part*/(int a); Split/*@Split*/ self; }
partial class Split/*^Split*/ { partial void Part/*^Part*/(int b) => Part/*@Part*/(b/*: int*/); }
