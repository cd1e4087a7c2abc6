using System;
using System.Collections.Generic;
using System.Runtime.CompilerServices;

[assembly: InternalsVisibleTo("Friend")]

namespace Shop
{
    public interface IShelf<out T> { T First { get; } }
    public enum Size : byte { Small = 1, Large = 200 }
    public delegate TResult Rule<in T, TResult>(T item);
    internal class Secret { public static int Code; }

    public abstract class Base { public abstract Base Copy(); public virtual void Clear() { } public void Log(int i) { } public void Log(int i, __arglist) { } }

    [Obsolete("For a test.")]
    public unsafe class Cart<T> : Base, IShelf<T> where T : class, IComparable<T>, new()
    {
        public const int Limit = 100;
        public static readonly dynamic Late;
        public List<(int Count, (string Name, dynamic Tag) Label)> Lines;
        public (int A, int B, int C, int D, int E, int F, int G, long H) Wide;
        public int[][,] Grid;
        public delegate*<int, string> Callback;
        public event EventHandler<T> Added;
        internal int Inside;
        protected int Inherited;
        private int hidden;

        public class Line<U> { public KeyValuePair<T, U> Pair; }

        public T First => null;
        public Money Total { get; private set; }
        public Money.Rate Rate => null;
        [IndexerName("Entry")] public T this[int row, string column = ""] => null;
        public override Cart<T> Copy() => this;
        public sealed override void Clear() { }
        public void Pass(ref int a, out int b, in int c, ref readonly int d) => b = 0;
        public void Add(T item, params T[] more) { }
        public void Fit(byte size) { }
        public void Fit(object anything) { }
        public U Convert<U>(Rule<T, U> rule, int* scratch) where U : struct => default;
        public static implicit operator int(Cart<T> cart) => 0;
    }

    public static class Extensions
    {
        public static int Twice(this int i) => i;

        // The layout of a C# 14 extension block. The tool that builds this gives the names their angle brackets.
        public sealed class XGX_Sequence<T>
        {
            public static class XMX_Sequence { public static void XExtensionXX(IEnumerable<T> source) { } }
            public T Only => default;
            public static IEnumerable<T> Of(T item) => null;
        }
    }
}
