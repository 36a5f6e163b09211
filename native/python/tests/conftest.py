from pathlib import Path

import numpy as np
import pytest
from numpy.typing import NDArray


@pytest.fixture
def root() -> Path:
    return Path(__file__).resolve().parents[3]


@pytest.fixture
def blobs() -> NDArray[np.bool_]:
    """Two pieces, in an image that no flip or transposition leaves the same."""
    y, x = np.mgrid[:90, :141]
    return (np.hypot(x - 30, y - 25) < 20) | (np.hypot((x - 110) / 25, (y - 70) / 12) < 1)


@pytest.fixture
def scatter() -> NDArray[np.float64]:
    return np.random.default_rng(1).uniform(0, (300, 100), (80, 2))
