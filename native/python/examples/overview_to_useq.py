"""From an overview picture to stage positions, and from those to a useq sequence."""

import json
from typing import Any

import numpy as np
from numpy.typing import NDArray

import fasttiling

# All in micrometres.
OVERVIEW_PIXEL = 10.0
OVERVIEW_CORNER = (12_000.0, -3_000.0)  # where the picture's top-left corner lies on the stage
FIELD = (665.6, 532.5)
OVERLAP = 30.0


def take_overview() -> NDArray[np.uint8]:
    """Stands in for the camera: two dark sections on bright glass."""
    y, x = np.mgrid[:400, :600]
    tissue = (np.hypot(x - 170, y - 200) < 110) | (np.hypot((x - 440) / 80, (y - 180) / 130) < 1)
    noise = np.random.default_rng(1).normal(0, 2, tissue.shape)
    picture: NDArray[np.uint8] = (np.where(tissue, 120, 230) + noise).astype(np.uint8)
    return picture


def stage_positions(overview: NDArray[np.uint8]) -> NDArray[np.float64]:
    specimen = fasttiling.detect(overview).mask
    calibration = fasttiling.Calibration.from_pixel_size(OVERVIEW_PIXEL, origin=OVERVIEW_CORNER)
    return fasttiling.cover(specimen, tile=FIELD, overlap=OVERLAP, calibration=calibration).centres


def useq_sequence(centres: NDArray[np.float64]) -> dict[str, Any]:
    """Keywords for `useq.MDASequence(**sequence, channels=["DAPI"])`. A position without z leaves the focus alone."""
    positions = [{"x": x, "y": y, "name": f"tile_{i:04}"} for i, (x, y) in enumerate(centres.tolist())]
    return {"stage_positions": positions}


if __name__ == "__main__":
    print(json.dumps(useq_sequence(stage_positions(take_overview())), indent=2))
