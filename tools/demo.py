"""Shows a reference search, a rewrite and the watcher, on a copy of examples/."""

import shlex
import shutil
import subprocess
import sys
import tempfile
import threading
from pathlib import Path

EXAMPLES = Path(__file__).resolve().parent.parent / "examples"
REBLEND = [sys.executable, "-m", "reblend_cli"]
LONGEST_WAIT = 60


def announce(command: str) -> list[str]:
    print(f"\n$ reblend {command}", flush=True)
    return [*REBLEND, *shlex.split(command)]


def main(folder: str) -> None:
    shutil.copytree(EXAMPLES, Path(folder, "shop"), ignore=shutil.ignore_patterns("*.py"))
    subprocess.run(announce("refs Item.Name shop --no-cache"), cwd=folder, check=True)
    with subprocess.Popen(announce("watch shop --no-cache"), cwd=folder, stdout=subprocess.PIPE, text=True) as watch:
        assert watch.stdout is not None
        timer = threading.Timer(LONGEST_WAIT, watch.kill)
        timer.start()
        try:
            print(watch.stdout.readline(), end="")
            rewrite = "rewrite 'void Add($P) $BODY' 'void Add($P, bool isGift) $BODY' shop --write"
            subprocess.run(announce(rewrite), cwd=folder, check=True)
            print("\nThe watcher has seen that:")
            for line in watch.stdout:
                print(line, end="")
                if "Program.cs" in line:  # The call that the new parameter breaks.
                    return
            sys.exit("the watcher did not report the broken call")
        finally:
            timer.cancel()
            watch.terminate()


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as temporary:
        main(temporary)
