using System;
using System.Collections.Generic;
using System.Linq;

namespace Shop;

/// <summary>One line of stock.</summary>
public record Item(string Name, int Count, decimal Price);

/// <summary>What the shop holds, by <see cref="Item.Name"/>.</summary>
public class Inventory
{
    private readonly Dictionary<string, Item> _items = new();

    public decimal Value => _items.Values.Sum(item => item.Count * item.Price);

    /// <summary>Adds stock, or raises the count of what is there.</summary>
    public void Add(Item item)
    {
        if (_items.TryGetValue(item.Name, out var known))
        {
            item = known with { Count = known.Count + item.Count };
        }

        _items[item.Name] = item;
    }

    /// <summary>The items that should be ordered again.</summary>
    public IEnumerable<Item> RunningLow()
    {
        return from item in _items.Values
               where item.Count < 5
               orderby item.Name
               select item;
    }

    public string Describe(string name) => _items.GetValueOrDefault(name) switch
    {
        null => "not sold here",
        { Count: 0 } => "sold out",
        var item => $"{item.Count} at {item.Price:C}",
    };
}
