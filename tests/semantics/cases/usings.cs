global using Numbers = System.Collections.Generic.List<int>;
using System/*= namespace System*/;
using static System.Math;
using static Outer.Tools;
using Pair = (int Left, string Right);
using Text = System.Text;

namespace Outer
{
    static class Tools { public class Nested { } public static int Twice(this int x) => x; public const int One = 1; }
    class Console { public static void Beep() { } }
    namespace One { class Both { } class Generic<T> { } }
    namespace Two { class Both { } class Generic { } }
}

namespace Outer.Inner/*= namespace Outer.Inner*/
{
    using One/*= namespace Outer.One*/;
    using Two;
    using Short = One.Both;

    class User
    {
        Numbers/*= List<int>*/ numbers;
        Text::StringBuilder/*= StringBuilder*/ builder;
        Both/*= ? Outer.One.Both | Outer.Two.Both*/ ambiguous;
        Short/*= Outer.One.Both*/ chosen;
        Generic/*= Outer.Two.Generic*/ plain;
        Generic<int>/*= Outer.One.Generic<int>*/ generic;
        Nested/*= Outer.Tools.Nested*/ nested;

        void M(Pair pair)
        {
            Console/*= Outer.Console*/.Beep();
            global::System.Console/*= Console*/.Beep();
            var most = Max/*= Math.Max(long val1, long val2)*/(1, 2L) + PI/*= Math.PI*/;
            var right = pair.Right/*: string*/;
            1.Twice/*= Outer.Tools.Twice(int x)*/();
            nint native/*: IntPtr*/ = 0;
            dynamic late = 1;
            var unknown/*: dynamic*/ = late.Anything/*= ?*/(native) + 1;
        }
    }
}
