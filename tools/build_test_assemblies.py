"""Compiles the assemblies in tests/metadata/assemblies from the sources beside them, with Roslyn."""

import base64
import sys
import tempfile
from pathlib import Path

from reblend_perf.roslyn.process import RoslynProcess, base_library

FOLDER = Path(__file__).resolve().parent.parent / "tests" / "metadata" / "assemblies"
# The samples are compiled as C# 12, which has no extension blocks. So Sample.cs has the classes that one becomes,
# under placeholders of the same lengths as their real names, which C# cannot spell.
GENERATED_NAMES = {b"XGX_": b"<G>$", b"XMX_": b"<M>$", b"XExtensionXX": b"<Extension>$"}


def build(roslyn: RoslynProcess, name: str, folder: Path, references: list[str], defines: list[str]) -> str:
    text = (FOLDER / f"{name}.cs").read_text(encoding="utf-8")
    reply = roslyn.ask("compile", name=name, texts=[text], defines=defines, assemblies=base_library() + references)
    if reply["errors"]:
        sys.exit("\n".join(reply["errors"]))
    image = base64.b64decode(reply["image"])
    for placeholder, name_in_metadata in GENERATED_NAMES.items():
        image = image.replace(placeholder, name_in_metadata)
    (folder / f"{name}.dll").write_bytes(image)
    return str(folder / f"{name}.dll")


def main() -> None:
    roslyn = RoslynProcess()
    build(roslyn, "Facade", FOLDER, [build(roslyn, "Moved", FOLDER, [], [])], [])
    with tempfile.TemporaryDirectory() as scratch:
        build(roslyn, "Sample", FOLDER, [build(roslyn, "Facade", Path(scratch), [], ["OLD"])], [])


if __name__ == "__main__":
    main()
