using System;
using System.Collections.Generic;

enum Mode { None }
struct Meters { public static implicit operator Meters(double d) => default; public static explicit operator int(Meters m) => 0; }

[System.Runtime.CompilerServices.InlineArray(2)] struct Two { int first; }

class Conversions
{
    const int Small = 100 + 27, Large = 1 << 10;
    static void Narrow(byte b) { } static void Narrow(string s) { } static void Narrow(object o) { }
    static void Wide(long l) { } static void Wide(ulong u) { } static void Wide(double d) { }
    static void Flag(Mode m) { } static void Flag(string s) { }
    static void Lift(long? l) { } static void Lift(string s) { }
    static void Length(Meters m) { } static void Length(string s) { }
    static void Sequence(IEnumerable<object> e) { } static void Sequence(object o) { }
    static void Consumer(Action<string> a) { } static void Consumer(object o) { }
    static void Buffer(Span<int> s) { } static void Buffer(string s) { }
    static void Pair((long, object) p) { } static void Pair(string s) { }
    static void Format(FormattableString f) { } static void Format(int i) { }

    void M(int i, int? n, uint u, string[] strings, int[] numbers, Action<object> any, Meters meters, bool b, Two two)
    {
        Buffer/*= Conversions.Buffer(Span<int> s)*/(two);
        _ = two[1]/*: int*/;
        Narrow/*= Conversions.Narrow(byte b)*/(Small);
        Narrow/*= Conversions.Narrow(object o)*/(Large);
        Narrow/*= Conversions.Narrow(object o)*/(i);
        Narrow/*= Conversions.Narrow(string s)*/(null);
        Wide/*= Conversions.Wide(long l)*/(u);
        Wide/*= Conversions.Wide(ulong u)*/(0xFFFF_FFFF_FFFF_FFFF);
        Wide/*= Conversions.Wide(double d)*/(1f);
        Flag/*= Conversions.Flag(Mode m)*/(0);
        Lift/*= Conversions.Lift(Nullable<long> l)*/(n);
        Lift/*= Conversions.Lift(Nullable<long> l)*/(b ? 1 : null);
        Length/*= Conversions.Length(Meters m)*/(i);
        Sequence/*= Conversions.Sequence(IEnumerable<object> e)*/(strings);
        Sequence/*= Conversions.Sequence(object o)*/(numbers);
        Consumer/*= Conversions.Consumer(Action<string> a)*/(any);
        Pair/*= Conversions.Pair(ValueTuple<long, object> p)*/((1, null));
        Format/*= Conversions.Format(FormattableString f)*/($"{i}");
        _ = (int)default(Meters)/*= Meters.explicit operator int(Meters m)*/;
    }
}
