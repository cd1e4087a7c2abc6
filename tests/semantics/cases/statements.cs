using System;
using System.Collections;
using System.Collections.Generic;
using System.Threading.Tasks;

class Custom { public Walker GetEnumerator() => default; public Waiter GetAwaiter() => default; }
struct Walker { public Uri Current => null; public bool MoveNext() => false; }
struct Waiter : System.Runtime.CompilerServices.INotifyCompletion
{
    public bool IsCompleted => true; public char GetResult() => 'c'; public void OnCompleted(Action a) { }
}
class Hidden : IEnumerable<long>
{
    IEnumerator<long> IEnumerable<long>.GetEnumerator() => null;
    IEnumerator IEnumerable.GetEnumerator() => null;
}

class Statements
{
    async Task<List<int>> M(Custom custom, Hidden hidden, ArrayList old, Dictionary<string, int> d, IAsyncEnumerable<byte> stream)
    {
        foreach (var a/*: Uri*/ in custom) { }
        foreach (var b/*: long*/ in hidden) { }
        foreach (var c/*: object*/ in old) { }
        foreach (var (key/*: string*/, value/*: int*/) in d) { }
        await foreach (var e/*: byte*/ in stream) { }
        var f/*: char*/ = await custom;
        var g/*: int*/ = await Task.FromResult(1).ConfigureAwait(false);
        using var h/*: MemoryStream*/ = new System.IO.MemoryStream();
        (var i/*: int*/, (string j, _)) = (1, (null, 2.0));
        var wide = (a: 1, 2, 3, 4, 5, 6, 7, 8L, last: "");
        _ = wide.Item8/*: long*/ + wide.last/*: string*/ + wide.Item1/*: int*/ + (f, g).g/*: int*/;
        return new()/*= List<int>.List()*/;
    }

    IEnumerable<Func<string, int>> Yielding() { yield return s => s.Length/*= string.Length*/; }
}
