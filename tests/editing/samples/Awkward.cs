// Copyright 1

#define ON
#nullable enable
extern alias E; // c2
// c3
using A; // c4
#if OFF
using B;
#else
using C;
#endif

using static D; /* c5 */
[assembly: X, /* c6 */ Y]

namespace N // c7
{ // c8
    #region R1
    /// <summary>c9</summary>
    [P] // c10
#if ON
    [Q(1, Name = 2)]
#endif
    // c11
    public /* c12 */ sealed class K<T, /* c13 */ U> : Base, // c14
        I1
#if OFF
        , I2
#endif
        where T : class, new() // c15
        where U : struct
    {
        int a = 1, // c16
            b = 2; // c17

        // ---- c18 ----

#pragma warning disable 1
        /** c19 */
        int c;
#pragma warning restore 1

        /// <summary>c20</summary>
#if OFF
        [Old]
#endif
        int P { get; /* c21 */ set; }

#if OFF
        public
#else
        internal
#endif
        void M(int x, // c22
               int y /* c23 */, /* c24 */ params int[] z)
        {
            F(a
#if !OFF
              , b // c25
#endif
              , c);
            G(
                // c26
                a, // c27
                /* c28 */ b
                // c29
            );
#if OFF
    #region dead
    #if NESTED
            dead();
    #endif
    #endregion
#elif ON
            live(); // c30
#else
            other(@"
  text");
#endif
            if (x) return; // c31
            else if (y) // c32
                // c33
                y++;
            // c34
            else { z(); /* c35 */ w(); }
            {
#if ON
                inner(); // c36

                more();
#endif
                // c37
            }
#if OFF
            if (one)
#else
            if (two)
#endif
                both();
            var s = $"{a,3} {F(b, c)}" + /* c38 */ @"a
 b" // c39
#if ON
                + t
#endif
                ;
            int[] v = { 1, 2, // c40
                3, 4,
#if OFF
                5,
#endif
            };
            switch (x)
            {
                // c41
                case 1: // c42
                case 2:
                    a(); // c43
#if ON
                    b();
#endif
                    break; // c44

                #region R2
                default: break;
                #endregion
            }
            try { a(); } // c45
            catch (X) { }
#if ON
            catch (Y) { }
#endif
            // c46
            finally { b(); }
            for (int i = 0, j = 1; ; i++, /* c47 */ j++) ;
            var q = from a in b // c48
                    where c
                    // c49
                    orderby d, e
                    select f;
            var r = x switch
            {
                1 => 2, // c50
                /* c51
                   c52 */
                _ => (3, 4) // c53
            };
        }
        #region R3
        void Z()
        {
        #endregion
        } // c54
    }
    #endregion

    enum E
    {
        /// c55
        A, // c56

#if ON
        [O]
#pragma warning disable 2
        B
        ,
#endif
        C // c57
    }
    // c58
} // c59
// c60
