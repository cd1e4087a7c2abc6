using System.Collections.Generic;
using System.Linq;

class Broken
{
    List<string> words;
    void Typing() { var n = words/*= Broken.words*/.; n/*= n*/ = 1; }
    void Unclosed() { words.Add/*= List<string>.Add(string item)*/("" ; words.Count/*= List<string>.Count*/ }
    void TooFew() { words.Insert/*= ? List<string>.Insert(int index, string item)*/(0); }
    void InLambda() { words.Where(w => w.Length/*= string.Length*/ > ); }
    void Wrong() { words.Find(w => w.Trim/*= string.Trim()*/()).Length/*= string.Length*/; }
    public Broken/*= Broken*/
}
