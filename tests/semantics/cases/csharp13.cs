// C# 13
using System;
using System.Collections.Generic;
using System.Runtime.CompilerServices;

partial class Thirteen
{
    static void Sum(params int[] all) { } static void Sum(params ReadOnlySpan<int> all) { }
    static void Join(params IEnumerable<string> all) { } static void Join(params List<string> all) { }
    static void Pick(List<int> all) { } static void Pick(List<byte> all) { }
    static void Log(string s) { } [OverloadResolutionPriority(1)] static void Log(object o) { }
    static void Hold<T>(T t) where T : allows ref struct { }
    partial int Size/*^Size*/ { get; }
    partial int Size/*^Size*/ => 1;

    void M(Span<int> span)
    {
        Sum/*= Thirteen.Sum(params ReadOnlySpan<int> all)*/(1, Size/*@Size*/);
        Sum/*= Thirteen.Sum(params int[] all)*/(new int[0]);
        Join/*= Thirteen.Join(params List<string> all)*/("a", "b");
        Pick/*= Thirteen.Pick(List<int> all)*/([1, 2]);
        Log/*= Thirteen.Log(object o)*/("");
        Hold/*= Thirteen.Hold<Span<int>>(Span<int> t)*/(span);
    }
}
