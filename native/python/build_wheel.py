"""Builds the wheel, with the shared library inside."""

import argparse
import platform
import re
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

HERE = Path(__file__).resolve().parent
ROOT = HERE.parents[1]

# For each .NET runtime identifier, the wheel's platform tag and the library's name.
TARGETS = {
    "linux-x64": ("linux_x86_64", "libfasttiling.so"),
    "linux-arm64": ("linux_aarch64", "libfasttiling.so"),
    "win-x64": ("win_amd64", "fasttiling.dll"),
}
HOSTS = {("Linux", "x86_64"): "linux-x64", ("Linux", "aarch64"): "linux-arm64", ("Windows", "AMD64"): "win-x64"}


def header_version() -> str:
    header = (ROOT / "native/include/fasttiling.h").read_text(encoding="utf-8")
    return ".".join(re.findall(r"#define FT_VERSION_(?:MAJOR|MINOR|PATCH) (\d+)", header))


def run(*command: str | Path) -> None:
    if shutil.which(str(command[0])) is None:
        sys.exit(f"{command[0]} is needed, and is not on the PATH.")
    if subprocess.run(command).returncode != 0:
        sys.exit(f"This failed: {' '.join(map(str, command))}")


def stage(project: Path, published: Path, runtime: str) -> None:
    tag, library = TARGETS[runtime]
    notices = [ROOT / "LICENSE", ROOT / "packaging/notices/NOTICE-dotnet.txt", published / "NOTICE-dotnet-parts.txt"]
    for needed in [published / library, *notices]:
        if not needed.is_file():
            sys.exit(f"{needed} is missing. --library takes a folder that dotnet publish wrote for {runtime}.")

    shutil.copytree(HERE / "src", project / "src", ignore=shutil.ignore_patterns("__pycache__"))
    shutil.copy(published / library, project / "src/fasttiling")
    for file in [HERE / "pyproject.toml", *notices]:
        shutil.copy(file, project)
    (project / "VERSION").write_text(header_version())
    (project / "setup.cfg").write_text(f"[bdist_wheel]\nplat_name = {tag}\n")


def main() -> None:
    host = HOSTS.get((platform.system(), platform.machine()))
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--library", type=Path, metavar="FOLDER", help="a published library; by default it is built")
    parser.add_argument("--runtime", choices=TARGETS, default=host, required=host is None, help="by default, this one")
    parser.add_argument("--output", type=Path, metavar="FOLDER", default=ROOT / "artifacts/packages")
    parser.add_argument("--no-isolation", action="store_true", help="use the installed setuptools and wheel")
    arguments = parser.parse_args()

    with tempfile.TemporaryDirectory() as temporary:
        project = Path(temporary, "project")
        published = arguments.library or Path(temporary, "published")
        if arguments.library is None:
            source = ROOT / "src/FastTiling.Native"
            run("dotnet", "publish", source, "-c", "Release", "-r", arguments.runtime, "-o", published)
        stage(project, published, arguments.runtime)
        isolation = ["--no-isolation"] if arguments.no_isolation else []
        run(sys.executable, "-m", "build", "--wheel", *isolation, "--outdir", arguments.output, project)


if __name__ == "__main__":
    main()
