// Sample is built against a version that still declares the type, which OLD stands for.
#if OLD
namespace Shop { public class Money { public decimal Amount; public class Rate { public double Factor; } } }
#else
[assembly: System.Runtime.CompilerServices.TypeForwardedTo(typeof(Shop.Money))]
#endif
