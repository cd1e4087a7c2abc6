using System;
using System.Collections.Generic;
using System.Linq;
using System.Linq.Expressions;
using System.Threading.Tasks;

unsafe class L
{
    static void Run(Action a) { } static void Run(Func<int> f) { } static void Run(Func<Task> f) { }
    static void On(Action<string> a) { } static void On(Action<int> a) { }
    static void Any(Delegate d) { }
    static int Parse(string s) => 0; static int Parse(object o) => 0; static void Only(int i) { }
    event EventHandler<string> Changed;

    void M(List<string> words, IQueryable<string> query)
    {
        Run/*= L.Run(Func<int> f)*/(() => words.IndexOf(""));
        Run/*= L.Run(Action a)*/(() => words.Clear());
        Run/*= L.Run(Action a)*/(delegate { return; });
        Run/*= L.Run(Func<Task> f)*/(async () => { });
        delegate*<string, int> pointer = &Parse/*= L.Parse(string s)*/;
        On/*= L.On(Action<string> a)*/(x => x.Trim());
        On/*= L.On(Action<int> a)*/((int x) => { });
        On/*= L.On(Action<int> a)*/(Only);
        On/*= L.On(Action<string> a)*/(x => words.ForEach(y => x.Trim()));
        words.Sum/*= Enumerable.Sum<string>(IEnumerable<string> source, Func<string, long> selector)*/(w => w.Length * 2L);
        query.Any/*= Queryable.Any<string>(IQueryable<string> source, Expression<Func<string, bool>> predicate)*/(w => w == "");
        Func<string, int> parse = Parse/*= L.Parse(string s)*/;
        Func<Uri, int> other = new Func<Uri, int>(Parse/*= L.Parse(object o)*/);
        Func<int> count = words.Count/*= List<string>.Count*/.GetHashCode;
        Func<bool> some = words.Any/*= Enumerable.Any<string>(IEnumerable<string> source)*/;
        Func<int, Func<string, char>> curried = i => s => s[i]/*: char*/;
        Changed += (sender, text) => text/*: string*/.Trim();
        Changed?.Invoke/*= EventHandler<string>.Invoke(object sender, string e)*/(this, "");
        var natural/*: Func<int, string>*/ = (int i) => i.ToString();
        var group/*: Action<int>*/ = Only;
        var stated/*: Func<object>*/ = object () => 1;
        Any/*= L.Any(Delegate d)*/((string s) => s.Length/*= string.Length*/);
    }
}
