using System;

var count/*^count*/ = args/*: string[]*/.Length + Shared/*= Program.Shared*/;
Show/*@Show*/(count/*@count*/);
void Show/*^Show*/(int n) => Console.WriteLine/*= Console.WriteLine(int value)*/(n + count/*@count*/);

partial class Program { const int Shared = 1; }
file class Local { Program/*= Program*/ program; }
