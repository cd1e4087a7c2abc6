// C# 14
using System;
using System.Collections.Generic;

static class Blocks
{
    extension<T/*^T*/>(IEnumerable<T/*@T*/> source/*^source*/) where T : IComparable<T>
    {
        public bool IsEmpty/*^IsEmpty*/ => !source/*@source*/.GetEnumerator().MoveNext();
        public U Fold/*^Fold*/<U>(U seed, Func<U, T, U> step) => seed;
        public static IEnumerable<T> Nothing/*^Nothing*/ => null;
        public static IEnumerable<T> Of/*^Of*/(T item) => null;
        public static IEnumerable<T> operator +/*^plus*/(IEnumerable<T> left, T right) => left;
    }

    public static T Head<T>(this ReadOnlySpan<T> span) => span[0];
}

class Counter { public void operator +=/*^add*/(int step) { } }
delegate bool Reader(string text, out int result);

class Fourteen
{
    string Name { get => field/*: string*/.Trim/*= string.Trim()*/(); set; }
    static void Read(IEnumerable<int> items) { } static void Read(ReadOnlySpan<int> items) { } static void Read(Span<int> items) { }

    void M(List<int> list, int[] array, List<object> objects, Counter counter)
    {
        _ = list.IsEmpty/*@IsEmpty*//*: bool*/;
        _ = objects.IsEmpty/*: ?*/;
        _ = list.Fold/*@Fold*/("", (text, i) => text + i/*: int*/)/*: string*/;
        _ = Blocks.Fold/*@Fold*/(list, 0L, (sum, i) => sum)/*: long*/;
        _ = IEnumerable<string>.Nothing/*@Nothing*//*: IEnumerable<string>*/;
        _ = List<int>.Of/*@Of*/(1)/*: IEnumerable<int>*/;
        _ = (list + 1)/*@plus*/;
        _ = (counter += 1)/*@add*/;
        _ = array.Head()/*: int*/;
        _ = "text".Head()/*: ?*/;
        Read/*= Fourteen.Read(ReadOnlySpan<int> items)*/(array);
        Reader reader = (text, out result) => int.TryParse(text, out result/*: int*/);
        _ = nameof(List<>.Count/*= List<T>.Count*/);
    }
}
