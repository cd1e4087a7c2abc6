// C# 14
using System;
using System.Linq;
using System.Threading.Tasks;

struct Size { public int Width; public static Size Empty; }
namespace Controls { class Button { } }
class DbContext : Missing { }
class DbContextAttribute : Attribute { }
class Store : Missing { }
class Checked : ValidationAttribute { }

[DbContext/*= DbContextAttribute.DbContextAttribute()*/, Store/*= ? Store*/, Checked/*= Checked.Checked()*/]
class Form : Window
{
    void Take(object o) { }
    void Take(IDisposable d) { }
    static T Twice<T>(T n) where T : System.Numerics.INumber<T> => n + n;

    void M(string s, Gone gone, dynamic any)
    {
        Size/*= ?*/ = new Size/*= Size*/();
        _ = Size/*= ?*/.Width/*= ? Size.Width*/ + Size/*= Size*/.Empty.Width + nameof(Size/*= Size*/.Width);
        Controls/*= ?*/.Clear();
        GetHashCode/*= ? object.GetHashCode()*/().CompareTo/*= int.CompareTo(int value)*/(1);
        Take/*= ? Form.Take(object o) | Form.Take(IDisposable d)*/(this);
        Twice/*= Form.Twice<dynamic>(dynamic n)*/(any);

        Task.Run/*= Task.Run(Action action)*/(() => { gone.Work(); });
        Task.Run/*= ? Task.Run(Action action) | Task.Run(Func<Task> function) | Task.Run<?>(Func<Task<?>> function) | Task.Run<?>(Func<?> function)*/(() => gone.Work());

        s.Contains/*= string.Contains(char value)*/('a');
        s.Contains/*= string.Contains(string value, StringComparison comparisonType)*/("a", StringComparison.Ordinal);
        s.Contains/*= MemoryExtensions.Contains(ReadOnlySpan<char> span, ReadOnlySpan<char> value, StringComparison comparisonType)*/(s.AsSpan(), StringComparison.Ordinal);
    }
}
