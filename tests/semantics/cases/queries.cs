using System.Collections;
using System.Collections.Generic;
using System.Linq;

class Order { public int Customer; public string[] Items; }
class Maybe<T> { public Maybe<U> Select<U>(System.Func<T, U> f) => null; }

class Queries
{
    void M(List<Order> orders, string[] names, IEnumerable untyped, IQueryable<Order> table, Maybe<int> maybe)
    {
        var a/*: IEnumerable<Order>*/ = from o/*^o*/ in orders where o/*@o*/.Customer > 0 select o/*: Order*/;
        var b/*: IEnumerable<char>*/ = from o in orders from item in o.Items from c in item select c;
        var c2/*: IEnumerable<int>*/ =
            from o in orders
            let count/*^count*/ = o.Items.Length
            orderby count/*@count*/ descending, o.Customer/*= Order.Customer*/
            select count + o.Customer;
        var d/*: IEnumerable<string>*/ = from o in orders join n in names on o.Customer equals n.Length select n;
        var e/*: IEnumerable<IEnumerable<string>>*/ =
            from o in orders join n in names on o.Customer equals n.Length into all where o != null select all;
        var f/*: IEnumerable<int>*/ = from o in orders group o.Items by o.Customer into g/*^g*/ select g/*@g*/.Key;
        var h/*: IEnumerable<IGrouping<int, Order>>*/ = from o in orders group o/*: Order*/ by o.Customer;
        var i/*: IEnumerable<int>*/ = from string s in untyped from char c in s select s.IndexOf(c);
        var j/*: IOrderedQueryable<Order>*/ = from o in table orderby o.Customer select o;
        var k/*: Maybe<string>*/ = from x in maybe select x.ToString();
        var l = (from o in orders select new { o.Customer, Count = 1L }).First().Count/*: long*/;
    }
}
