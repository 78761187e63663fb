from collections.abc import Callable
from pathlib import Path

import pytest

LEVER = """\
model Lever {
  parameter load = 100 N
  parameter power = 600 N
  ground { point origin = (50, 200, 0) mm }
  body bar { mass = 1 kg  point insertion = (50, 0, 0) mm  point tip = (250, 0, 0) mm }
  joint hinge: revolute from ground to bar
  muscle lifter { path = ground.origin -> bar.insertion  strength = power }
  force weight on bar.tip = (0 N, -load * t / 1 s, 0 N)
}
study lift: inverse_dynamics of Lever {
  time = 0 s to 1 s step 250 ms
  drive hinge.angle = 0 deg
"""


@pytest.fixture(autouse=True)
def empty_folder(tmp_path: Path, monkeypatch: pytest.MonkeyPatch) -> None:
    monkeypatch.chdir(tmp_path)


@pytest.fixture
def lever() -> Callable[..., Path]:
    """Writes a synthetic, level lever with more lines in its study.

    Its muscle's force is 5 * load * t / 1 s at t = 0, 0.25, ... 1 s, and it can pull 600 N.
    """

    def write(lines: str = "", name: str = "lever.sinew") -> Path:
        Path(name).parent.mkdir(exist_ok=True)
        Path(name).write_text(f"{LEVER}{lines}\n}}\n", encoding="utf-8")
        return Path(name)

    return write


@pytest.fixture
def checkout() -> Path:
    return Path(__file__).parents[3]
