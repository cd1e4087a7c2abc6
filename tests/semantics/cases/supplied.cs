using System;

record Person(string Name/*^Name*/) { public int Length = Name/*: string*/.Length; }
record Student(string Name, int Year) : Person(Name)/*= Person.Person(string Name)*/;
record struct Point(int X, int Y) { public override string ToString/*^own*/() => ""; }
delegate long Measure<T>(T item/*^item*/, out int count);
class Plain;

class Supplied
{
    void M(Person person, Student student, Point point, Measure<string> measure)
    {
        _ = student.Name/*= Person.Name*//*@Name*/ + student.Year/*= Student.Year*/;
        student.Equals/*= Student.Equals(Student other)*/(student);
        person.Equals/*= Person.Equals(object obj)*/(1);
        person.ToString/*= Person.ToString()*/();
        point.ToString/*@own*/();
        point.Deconstruct/*= Point.Deconstruct(out int X, out int Y)*/(out _, out _);
        _ = (person == student)/*= Person.operator ==(Person left, Person right)*/;
        _ = (student with { Year/*= Student.Year*/ = 2 })/*: Student*/;
        IEquatable<Point> comparable = new Point()/*= Point.Point()*/;
        _ = new Plain()/*= Plain.Plain()*/;
        _ = measure(item/*@item*/: "", out var count/*: int*/)/*: long*/;
        measure.EndInvoke/*= Measure<string>.EndInvoke(out int count, IAsyncResult result)*/(out count, null);
    }
}
