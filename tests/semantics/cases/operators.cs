using System;

[Flags] enum Bits : byte { A = 1, B = A/*: byte*/ << 1 }
struct V
{
    public static V operator +(V a, V b) => a;
    public static V operator checked +(V a, V b) => a;
    public static double operator *(V a, V b) => 0;
    public static V operator *(V a, double d) => a;
    public static string operator -(V a) => "";
    public static implicit operator long(V v) => 0;
}

unsafe class Operators
{
    void M(byte b, int i, uint u, long l, int? n, float f, decimal m, V v, V? w, Bits bits, string s, int* p, Action a)
    {
        _ = (b + b)/*: int*/;
        _ = (i + u)/*: long*/;
        _ = (u + 1)/*: uint*/;
        _ = (l * f)/*: float*/;
        _ = (m / i)/*: decimal*/;
        _ = (b << 40)/*: int*/;
        _ = (-u)/*: long*/;
        _ = (-2147483648)/*: int*/;
        _ = (n + l)/*: Nullable<long>*/;
        _ = (n ?? i)/*: int*/;
        _ = (n ?? l)/*: long*/;
        _ = (s ?? throw null)/*: string*/;
        _ = (s + i + null)/*: string*/;
        _ = ('a' + 1)/*: int*/;
        _ = (bits & ~Bits.A)/*: Bits*/;
        _ = (bits - bits)/*: byte*/;
        _ = (p + 1)/*: int**/;
        _ = (p - p)/*: long*/;
        _ = (*p)/*: int*/;
        _ = (a + Console.Beep/*= Console.Beep()*/)/*: Action*/;
        _ = (v * v)/*: double*//*= V.operator *(V a, V b)*/;
        checked { _ = (v + v)/*= V.operator checked +(V a, V b)*/; }
        _ = (byte)(i > 0 ? 300 : i)/*: int*/;
        _ = (v * 2)/*= V.operator *(V a, double d)*/;
        _ = (v + w)/*: Nullable<V>*/;
        _ = (-v)/*: string*/;
        _ = (v % 2)/*: long*/;
        _ = (DateTime.Now - DateTime.Now)/*: TimeSpan*/;
        _ = (i > 0 ? b : l)/*: long*/;
        _ = (s?.Length)/*: Nullable<int>*/;
        _ = (n ??= 1)/*: int*/;
        _ = (s[^1])/*: char*/;
        _ = (s[1..])/*: string*/;
        _ = (new[,] { { 1 } })[0, 0]/*: int*/;
        _ = (s.AsSpan()[..2])/*: ReadOnlySpan<char>*/;
        _ = "text"u8/*: ReadOnlySpan<byte>*/;
    }
}
