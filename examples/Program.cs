using Shop;

var inventory = new Inventory();
Item[] delivery = [new("Tea", 12, 3.50m), new("Honey", 2, 7.25m)];

foreach (var item in delivery)
{
    try
    {
        inventory.Add(item);
    }
    catch (ArgumentException)
    {
    }
}

#if DEBUG
Console.WriteLine($"Stock is worth {inventory.Value:C}");
#endif

foreach (var item in inventory.RunningLow())
{
    Console.WriteLine($"Order {item.Name}: {inventory.Describe(item.Name)}");
}
