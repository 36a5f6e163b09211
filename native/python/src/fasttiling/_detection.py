"""Finds the specimen in a photograph."""

from dataclasses import dataclass, field
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _abi, _arrays
from ._library import call
from ._options import choice_of, positive_or_unset

SAMPLE_TYPES = {"uint8": _abi.FT_SAMPLE_UINT8, "uint16": _abi.FT_SAMPLE_UINT16, "float32": _abi.FT_SAMPLE_FLOAT32}


@dataclass(frozen=True, eq=False)
class Detection:
    mask: NDArray[np.bool_] = field(repr=False)
    dropped: NDArray[np.bool_] = field(repr=False)
    """Where something was seen and left out."""
    illumination: str
    """One of "dark_on_bright", "bright_on_dark", "mixed", "no_background" and "blank"."""
    noise: float
    """The background's standard deviation, in the samples' units."""
    dropped_pieces: int
    """Left out because of `min_area`."""
    dropped_pixels: int
    dirt_pieces: int
    """Left out as dust, print or faulty pixels."""
    dirt_pixels: int
    edge_pieces: int
    """Left out as edges of the slide or cover glass, its label or its holder."""
    edge_pixels: int
    specks: int
    """Pieces in the mask so small that they may be dust or lone cells."""
    speck_area: int
    """The `min_area` that would drop just those."""


def detect(
    image: ArrayLike,
    *,
    channel_axis: int | None = None,
    min_area: int = 0,
    sensitivity: float = 1,
    threads: int | None = None,
) -> Detection:
    """Finds the specimen in a grey, RGB or opaque RGBA image, leaning toward too much.

    Any other stack of channels needs `channel_axis`. Three channels are a colour; otherwise each is searched alone.
    Pieces of fewer than `min_area` pixels are dropped. `sensitivity` is from 0.1 to 10: at 2, half the usual contrast
    makes specimen.
    """
    samples = _channels_last(_arrays.numbers(image, "The image"), channel_axis)
    if samples.dtype.kind == "b":
        raise TypeError("A boolean image is a mask already: give it to cover.")
    if samples.dtype.name not in SAMPLE_TYPES:
        samples = samples.astype(np.float32, order="C")
    pixels, stride = _arrays.rows(samples)
    height, width, channels = pixels.shape
    mask = np.zeros((height, width), np.uint8)
    dropped = np.zeros_like(mask)
    photograph = _abi.ft_photograph(
        pixels=pixels.ctypes.data,
        width=width,
        height=height,
        stride=stride,
        sample_type=SAMPLE_TYPES[pixels.dtype.name],
        channels=channels,
        sensitivity=positive_or_unset(sensitivity, "sensitivity"),
        threads=positive_or_unset(threads, "threads"),
        dropped=dropped.ctypes.data,
        dropped_stride=width,
    )
    found = _abi.ft_detection()
    call("ft_detect", photograph, min_area, mask, width, found)
    return Detection(
        mask=mask != 0,
        dropped=dropped != 0,
        illumination=choice_of("FT_ILLUMINATION_", found.illumination),
        noise=found.noise,
        dropped_pieces=found.dropped_pieces,
        dropped_pixels=found.dropped_pixels,
        dirt_pieces=found.dirt_pieces,
        dirt_pixels=found.dirt_pixels,
        edge_pieces=found.edge_pieces,
        edge_pixels=found.edge_pixels,
        specks=found.specks,
        speck_area=found.speck_area,
    )


def _channels_last(image: NDArray[Any], channel_axis: int | None) -> NDArray[Any]:
    if channel_axis is not None:
        if image.ndim != 3 or image.shape[channel_axis] == 0:
            raise ValueError(f"channel_axis needs rows, columns and channels, not the shape {image.shape}.")
        return np.moveaxis(image, channel_axis, -1)
    if image.ndim == 2:
        return image[..., np.newaxis]
    # A fourth channel that varies may be a stain, which must not be taken for alpha.
    if image.shape[2:] == (3,) or (image.shape[2:] == (4,) and np.all(image[..., 3] == image[:1, :1, 3])):
        return image[..., :3]
    raise ValueError(
        f"An image of shape {image.shape} is not grey, RGB or opaque RGBA. "
        "Give channel_axis for a stack of channels, or blend transparency with a background first."
    )
