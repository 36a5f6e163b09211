"""The installed wheel, its loader, the manual and the example."""

import ctypes
import json
import os
import re
import runpy
import subprocess
import sys
from importlib import metadata
from pathlib import Path

import numpy as np
import pytest
from geometry import covered, holds, samples_of
from PIL import Image

import fasttiling
from fasttiling import _library


def test_the_installed_wheel_covers_the_sample(root: Path) -> None:
    assert root not in Path(fasttiling.__file__).parents
    smear = np.asarray(Image.open(root / "samples/smear.png"))
    plan = fasttiling.cover(smear, tile=41)
    assert plan.centres.shape == (149, 2)
    assert covered(plan.centres, 41, samples_of(smear)).all()
    assert plan.verify()


def test_the_wheel_has_its_platform_and_notices() -> None:
    wheel = metadata.distribution("fasttiling")
    assert re.search(r"Tag: py3-none-(linux|win)_", wheel.read_text("WHEEL"))
    assert {"LICENSE", "NOTICE-dotnet.txt", "NOTICE-dotnet-parts.txt", "py.typed"} <= {f.name for f in wheel.files}


@pytest.mark.parametrize(("source", "message"), [
    (None, "does not load"),
    ("int other;", "does not load.*ft_version"),
    ("int ft_version(void) { return 10000; }", "has version 1.0; this package needs"),
    ("int ft_version(void) { return 29900; }", "has version 2.99"),
])
def test_a_wrong_library_is_refused(
    source: str | None, message: str, tmp_path: Path, monkeypatch: pytest.MonkeyPatch
) -> None:
    other = tmp_path / "other.so"
    if source is not None:
        subprocess.run(["gcc", "-shared", "-o", other, "-x", "c", "-"], input=source, text=True, check=True)
    monkeypatch.setenv("FASTTILING_LIBRARY", str(other))
    with pytest.raises(fasttiling.LibraryError, match=message):
        _library.library.__wrapped__()


def test_another_library_can_be_named(tmp_path: Path) -> None:
    loaded: ctypes.CDLL = _library.library()
    other = tmp_path / "autre bibliothèque.so"
    other.write_bytes(Path(loaded._name).read_bytes())
    code = "import fasttiling as f; print(len(f.cover([(0, 0), (9, 9)], 1)), f._library.library()._name)"
    environment = {**os.environ, "FASTTILING_LIBRARY": str(other)}
    assert subprocess.check_output([sys.executable, "-c", code], env=environment, text=True) == f"2 {other}\n"


def test_the_manual_runs(root: Path, monkeypatch: pytest.MonkeyPatch) -> None:
    monkeypatch.chdir(root)
    blocks = re.findall(r"```python\n(.*?)```", Path("docs/python.md").read_text(), re.S)
    assert blocks
    exec("\n".join(blocks), {})


def test_the_example_covers_its_overview(root: Path, capsys: pytest.CaptureFixture[str]) -> None:
    example = runpy.run_path(str(root / "native/python/examples/overview_to_useq.py"), run_name="__main__")
    positions = json.loads(capsys.readouterr().out)["stage_positions"]
    assert all(set(position) == {"x", "y", "name"} for position in positions)
    centres = np.array([(position["x"], position["y"]) for position in positions])
    tissue = samples_of(example["take_overview"]() < 175) * example["OVERVIEW_PIXEL"] + example["OVERVIEW_CORNER"]
    assert covered(centres, example["FIELD"], tissue).all()
    assert holds(centres, example["FIELD"], tissue).any(axis=0).all()
