// What depends on a type that we cannot see is unknown, and nothing else is.
using System;
using System.Collections.Generic;
using System.Linq;
using Absent/*= ?*/;

class Missing : Unseen/*= ?*/
{
    Level Level => Level/*= ? Missing.Level*/.Debug;
    void One(int i) { }
    void Log(Logger logger) { } void Log(string text) { }
    static void Keep(object o) { } static void Keep(IDisposable d) { }

    void M(Logger logger, List<Logger> loggers, string[] words)
    {
        logger/*: Logger*/.Write/*= ?*/(words.Length/*= Array.Length*/, w => w.Length/*= ?*/);
        Log/*= Missing.Log(Logger logger)*/(logger);
        One/*= Missing.One(int i)*/(1);
        One/*= ? Missing.One(int i)*/(logger.Level);
        Keep/*= ? Missing.Keep(object o) | Missing.Keep(IDisposable d)*/(logger);
        Inherited/*= ?*/();
        _ = loggers.First()/*: Logger*/;
        _ = loggers.Count/*= List<Logger>.Count*/;
        _ = words.Select(w => logger.Format(w.Length/*= string.Length*/)).Count()/*: int*/;
        _ = Math.Round/*= ? Math.Round(decimal d) | Math.Round(double a)*/(logger.Level)/*: ?*/;
        _ = Convert.ToBase64String(logger.Bytes).Length/*= string.Length*/;
        _ = ("" + logger.Level).Trim/*= string.Trim()*/();
    }
}
