using System;
using System.Collections.Generic;
using System.Text;

class O
{
    static void A(int i) { } static void A(int i, int j = 0) { } static void A(params int[] all) { }
    static void B<T>(T t) { } static void B(int i) { } static void B<T>(List<T> l) { }
    static void C(int a, string b) { } static void C(string a, int b, int c = 0) { }
    static void D(ref int i) { } static void D(int i) { } static void D(out string s) => s = "";
    static void E(in int i) { } static void E(int i) { }
    static void F<T>(T t) where T : struct { } static void F<T>(T t, int i = 0) where T : class { }
    static void G(int i, long l) { } static void G(long l, int i) { }
    static void H(object first, params object[] rest) { } static void H(params object[] all) { }
    static void J(int i) { } static void J(int i, __arglist) { }
    void I(string s) { } static void I(object o) { }

    static void M(int i, StringBuilder builder, dynamic late)
    {
        J/*= O.J(int i, RuntimeArgumentHandle __arglist)*/(1, __arglist(2));
        _ = true.Equals/*= bool.Equals(bool obj)*/(late)/*: dynamic*/;
        E/*= ? O.E(in int i) | O.E(int i)*/(late);
        A/*= O.A(int i)*/(1);
        A/*= O.A(int i, int j)*/(1, 2);
        A/*= O.A(params int[] all)*/(1, 2, 3);
        A/*= O.A(params int[] all)*/();
        B/*= O.B(int i)*/(1);
        B/*= O.B<long>(long t)*/(1L);
        B/*= O.B<int>(List<int> l)*/(new List<int>());
        B<int>/*= O.B<int>(int t)*/(1);
        C/*= O.C(string a, int b, int c)*/(b/*: int*/: 1, a: "");
        C/*= O.C(int a, string b)*/(a: 1, "");
        D/*= O.D(ref int i)*/(ref i);
        D/*= O.D(out string s)*/(out var s/*: string*/);
        E/*= O.E(int i)*/(i);
        E/*= O.E(in int i)*/(in i);
        F/*= O.F<string>(string t, int i)*/("");
        G/*= ? O.G(int i, long l) | O.G(long l, int i)*/(1, 1);
        H/*= O.H(object first, params object[] rest)*/(1, 2);
        I/*= O.I(object o)*/("");
        builder.Append/*= StringBuilder.Append(ref StringBuilder.AppendInterpolatedStringHandler handler)*/($"{i}");
        builder.Append/*= StringBuilder.Append(string value)*/($"constant");
        builder.Append/*= StringBuilder.Append(char value)*/('c');
    }
}
