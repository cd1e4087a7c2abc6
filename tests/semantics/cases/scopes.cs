using System;
using System.Collections.Generic;

class Scopes<T/*^T*/>(int seed/*^seed*/, int shadowed/*^parameter*/)
{
    int x/*^field*/;
    int shadowed/*^member*/ = shadowed/*@parameter*/;
    int P { get => seed/*@seed*/ + shadowed/*@member*/; set => x = value/*: int*/; }

    void Blocks(object o/*^o*/, T/*@T*/ t)
    {
        { int x/*^inner*/ = 1; x/*@inner*/++; }
        x/*@field*/++;
        while (o/*@o*/ is int x/*^loop*/) x/*@loop*/++;
        for (var x/*^for*/ = 0; x/*@for*/ < 1; x++) { }
        foreach (var x/*^each*/ in "") Console.Write(x/*@each*/);
        try { } catch (Exception x/*^caught*/) when (x/*@caught*/ != null) { }
        x/*@field*/++;
    }

    int Leaks(object o, Dictionary<int, int> d)
    {
        if (!(o is int a/*^a*/)) return 0;
        else if (d.TryGetValue(a, out var x/*^else*/)) return x/*@else*/;
        d.TryGetValue(x/*@field*/, out var b/*^b*/);
        return a/*@a*/ + b/*@b*/;
    }

    void Sections(object o)
    {
        switch (o)
        {
            case int x/*^first*/ when x/*@first*/ > 0: int y/*^y*/ = x/*@first*/; break;
            case string: y/*@y*/ = x/*@field*/; goto done/*@done*/;
        }
        done/*^done*/: return;
    }

    void Functions<U/*^U*/>(U u)
    {
        Later/*@Later*/(u, count/*@count*/: 2);
        V Later/*^Later*/<V/*^V*/>(V/*@V*/ v, int count/*^count*/) where V : U/*@U*/ => Later(v, count)/*: V*/;
        Func<int, int, int> f = (_, _) => x/*@field*/;
        Func<int, int> g = _/*^underscore*/ => _/*@underscore*/;
        var @class/*^escaped*/ = 1;
        cl\u0061ss/*@escaped*/++;
    }
}
