using System.Collections.Generic;
using System.Linq;
using Far;

namespace Far
{
    static class Imported
    {
        public static void Both(this string s) { }
        public static void Wider(this string s, long l) { }
        public static void Long(this long l) { }
        public static void Change(this ref int i) { }
    }
}

namespace Near
{
    static class Own
    {
        public static void Both(this object o) { }
        public static void Wider(this string s, string t) { }
        public static void Add(this Queue<int> queue, int i) { }
        public static void Trim(this string s, int i, int j) { }
        public static IEnumerator<char> GetEnumerator(this System.Range range) => null;
        public static void Deconstruct(this string s, out char first, out string rest) => (first, rest) = (s[0], s);

        static void M(string s, int i, List<int> list)
        {
            s.Both/*= Near.Own.Both(object o)*/();
            s.Wider/*= Far.Imported.Wider(string s, long l)*/(1);
            s.Trim/*= string.Trim()*/();
            s.Trim/*= Near.Own.Trim(string s, int i, int j)*/(i, j: i);
            i.Long/*= ? Far.Imported.Long(long l)*/();
            i.Change/*= Far.Imported.Change(ref int i)*/();
            list.Count/*= Enumerable.Count<int>(IEnumerable<int> source)*/();
            list.Reverse/*= List<int>.Reverse()*/();
            list?.First()/*: int*/.ToString();
            Enumerable.First/*= Enumerable.First<int>(IEnumerable<int> source)*/(list);
            foreach (var c/*: char*/ in 1..2) { }
            var (first/*: char*/, rest/*: string*/) = s;
        }
    }
}
