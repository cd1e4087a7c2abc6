"""Compiles the assemblies in tests/metadata/assemblies from the sources beside them, with Roslyn."""

import base64
import sys
import tempfile
from pathlib import Path

from reblend_perf.roslyn.process import Roslyn, base_library

FOLDER = Path(__file__).resolve().parent.parent / "tests" / "metadata" / "assemblies"
# A compiler of C# 12 writes no extension blocks, so the sample spells one with names of the same lengths.
UNSPEAKABLE = {b"XGX_": b"<G>$", b"XMX_": b"<M>$", b"XExtensionXX": b"<Extension>$"}


def build(roslyn: Roslyn, name: str, folder: Path, references: list[str], defines: list[str]) -> str:
    text = (FOLDER / f"{name}.cs").read_text(encoding="utf-8")
    reply = roslyn.ask("compile", name=name, texts=[text], defines=defines, assemblies=base_library() + references)
    if reply["errors"]:
        sys.exit("\n".join(reply["errors"]))
    image = base64.b64decode(reply["image"])
    for spelt, meant in UNSPEAKABLE.items():
        image = image.replace(spelt, meant)
    (folder / f"{name}.dll").write_bytes(image)
    return str(folder / f"{name}.dll")


def main() -> None:
    roslyn = Roslyn()
    build(roslyn, "Facade", FOLDER, [build(roslyn, "Moved", FOLDER, [], [])], [])
    with tempfile.TemporaryDirectory() as scratch:
        build(roslyn, "Sample", FOLDER, [build(roslyn, "Facade", Path(scratch), [], ["OLD"])], [])


if __name__ == "__main__":
    main()
