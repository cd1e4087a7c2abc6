using System;
using System.Collections.Generic;
using System.Linq;
using System.Threading.Tasks;

class Inference<X>
{
    static T Either<T>(T a, T b) => a;
    static T First<T>(IEnumerable<T> items) => default;
    static T Inner<T>(T? t) where T : struct => default;
    static T Lowest<T>(Action<T> a, Action<T> b) => default;
    static Z Chain<A, B, Z>(Func<B, Z> second, Func<A, B> first, A a) => default;
    static (B, A) Swap<A, B>((A, B) pair) => default;
    static T Later<T>(Func<ValueTask<T>> f) => default;
    public List<U> Wrap<U>(X x, U u) => new Inference<U>().Wrap(u, x)/*: List<X>*/ == null ? null : null;

    void M(int? n, Action<object> any, Action<string> text, Dictionary<string, int> d, string[] words)
    {
        _ = Either(1, 2L)/*: long*/;
        _ = Either("", null)/*: string*/;
        _ = Either("", new object())/*: object*/;
        _ = Either(n, 1)/*: Nullable<int>*/;
        _ = First(words)/*: string*/;
        _ = First(d)/*: KeyValuePair<string, int>*/;
        _ = Inner(n)/*: int*/;
        _ = Lowest(any, text)/*: string*/;
        _ = Chain(b => b * 1.0, a => a.Length, "")/*: double*/;
        _ = Swap((1, ""))/*: ValueTuple<string, int>*/;
        _ = words.Select(int.Parse/*= int.Parse(string s)*/)/*: IEnumerable<int>*/;
        _ = words.Aggregate(0L, (sum, word) => sum + word.Length)/*: long*/;
        _ = Task.Run(async () => { await Task.Yield(); return 1; })/*: Task<int>*/;
        _ = Task.Run(() => Task.FromResult(""))/*: Task<string>*/;
        _ = Later(async () => 1L)/*: long*/;
        _ = new[] { 1, 2.0 }/*: double[]*/;
        _ = First([1, 2L])/*: long*/;
        _ = Either(1, "")/*: ?*/;
    }
}
