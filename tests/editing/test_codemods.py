import runpy
import sys

import pytest

import reblend
from editing import checker
from support import ROOT, write

SOURCE = """\
// Licence

using System;
using Other;

namespace N // name
{
    #region R
    class C
    {
        /// <summary>Doc.</summary>
        private int F(int a)
        {
#if TRACE
            Log(a);
#endif
            if (a > 0) return 1; // one
            else if (a < 0)
                // below
                G(@"two
    lines");
            else
                a++;
            return a;
        }
    }
    #endregion
}
"""
TOP, BODY = SOURCE.split("        {\n")
BRACES = """\
            if (a > 0)
            {
                return 1; // one
            }
            else if (a < 0)
            {
                // below
                G(@"two
    lines");
            }
            else
            {
                a++;
            }
"""
FINALLY = """\
            }
            finally
            {
                System.Diagnostics.Debug.WriteLine("left F");
            }
"""
STATEMENTS = BODY[: BODY.index("        }\n")]
MEMBERS = SOURCE[SOURCE.index("    #region") : -len("}\n")]


def moved(text, old, new):
    """Directives at the margin and the inside of the string stay."""
    lines = text.splitlines(keepends=True)
    return "".join(line if line.startswith(("#", "    lines")) else new + line.removeprefix(old) for line in lines)


EXPECTED = {
    "add_braces": SOURCE[: SOURCE.index("            if (a > 0)")]
    + BRACES
    + SOURCE[SOURCE.index("            return a") :],
    "add_parameter": SOURCE.replace(
        "private int F(int a)",
        "[System.Diagnostics.DebuggerStepThrough]\n        private int F(int a, int traceLevel = 0)",
    ),
    "add_using": SOURCE.replace("using Other", "using System.Linq;\nusing Other"),
    "file_scoped_namespace": SOURCE[: SOURCE.index("namespace")]
    + "namespace N; // name\n\n"
    + moved(MEMBERS, "    ", ""),
    "wrap_in_try": SOURCE.replace(
        STATEMENTS, "            try\n            {\n" + moved(STATEMENTS, "", "    ") + FINALLY
    ),
}


def run_codemod(name, path, monkeypatch):
    monkeypatch.setattr(sys, "argv", [name, *["System.Linq"] * (name == "add_using"), str(path)])
    runpy.run_path(ROOT / "examples" / f"{name}.py", run_name="__main__")
    return path.read_bytes()


@pytest.mark.parametrize("name", EXPECTED)
def test_a_codemod_writes_what_one_would_type(name, tmp_path, monkeypatch):
    assert len((ROOT / "examples" / f"{name}.py").read_text().splitlines()) <= 25
    for eol, unit, encoding in (("\n", "    ", "utf-8"), ("\r\n", "\t", "utf-16")):
        old, new = (text.replace("\n", eol).replace("    ", unit).encode(encoding) for text in (SOURCE, EXPECTED[name]))
        assert run_codemod(name, write(tmp_path / "a.cs", old), monkeypatch).decode(encoding) == new.decode(encoding)


@pytest.mark.parametrize("name", EXPECTED)
def test_a_codemod_keeps_every_comment_and_directive_in_order(name, tmp_path, monkeypatch):
    text = (ROOT / "tests/editing/samples/Awkward.cs").read_text().replace("void Z()", "private void Zed()")
    new = run_codemod(name, write(tmp_path / "a.cs", text), monkeypatch).decode()
    before, after = ([line for line, *_ in checker.marks(reblend.parse(each).root)] for each in (text, new))
    assert new != text and after == before
