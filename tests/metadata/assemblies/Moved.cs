// It has a type that Facade forwards here.
namespace Shop { public class Money { public decimal Amount; public class Rate { public double Factor; } } }
