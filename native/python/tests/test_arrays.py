"""What an array means, and that no layout or type is misread."""

from collections.abc import Callable
from typing import Any

import numpy as np
import pytest
from geometry import covered, layouts, samples_of
from numpy.testing import assert_array_equal
from numpy.typing import NDArray

import fasttiling as ft

Array = NDArray[Any]
TILE = (25, 14)


def centres(specimen: Any) -> Array:
    return ft.cover(specimen, TILE, method="fast").centres


@pytest.mark.parametrize(("dtype", "value"), [(bool, 1), (np.int8, -1), (np.uint16, 256), (np.float64, 0.1)])
def test_masks(blobs: Array, dtype: type, value: float) -> None:
    expected = centres(blobs)
    assert covered(expected, TILE, samples_of(blobs)).all()
    for image in layouts((blobs * value).astype(dtype)):
        assert_array_equal(centres(ft.mask(image)), expected)


def test_thin_and_broadcast_masks(blobs: Array) -> None:
    for image in [blobs[25:26], blobs[:, 30:31], blobs[:, 30][None], blobs[25, :, None], blobs[25:26][::-1],
                  np.broadcast_to(blobs[25], (40, 141)), np.broadcast_to(True, (30, 60))]:
        assert_array_equal(centres(image), centres(image.copy()))
        assert covered(centres(image), TILE, samples_of(image)).all()


def test_a_crop_is_read_in_place(blobs: Array) -> None:
    crop = blobs[5:60:2, 7:100]
    native = ft.mask(crop)._native()
    assert (native.pixels, native.stride) == (crop.ctypes.data, 2 * 141)


@pytest.mark.parametrize("dtype", [np.float64, np.float32, np.int64, np.uint16])
def test_points(scatter: Array, dtype: type) -> None:
    whole = scatter.round()
    expected = centres(whole)
    assert covered(expected, TILE, whole).all()
    assert_array_equal(centres(whole.astype(int).tolist()), expected)
    for array in layouts(whole.astype(dtype)):
        assert_array_equal(centres(ft.points(array)), expected)
        assert_array_equal(centres(ft.points(array[:, ::-1], order="rc")), expected)
        assert_array_equal(ft.route(array).order, ft.route(whole).order)


@pytest.mark.parametrize("dtype", [np.uint8, np.int8, np.uint16, np.int16, np.int32, np.uint32, np.int64, np.float32])
def test_labels(blobs: Array, dtype: type) -> None:
    second = -3 if np.dtype(dtype).kind == "i" else 200
    image = blobs * np.where(np.arange(141) < 70, 7, second)
    for array in layouts(image.astype(dtype)):
        objects = ft.labels(array)
        assert objects.labels.tolist() == [7, second]
        assert_array_equal(centres(objects), centres(ft.labels(blobs)))


@pytest.mark.parametrize(("dtype", "scale"), [(np.uint8, 1), (np.uint16, 200), (np.int64, 1), (np.float64, 1 / 255)])
def test_photographs(blobs: Array, dtype: type, scale: float) -> None:
    noise = np.random.default_rng(1).normal(0, 2, (*blobs.shape, 3))
    colour = ((np.where(blobs[..., None], (150, 60, 140), 230) + noise) * scale).astype(dtype)
    for picture in [colour[..., 1], colour]:
        found = ft.detect(picture)
        assert found.illumination == "dark_on_bright"
        assert found.mask[blobs].all() and found.mask.sum() < 2 * blobs.sum()
        for array in layouts(picture):
            assert_array_equal(ft.detect(array).mask, found.mask)
    assert_array_equal(ft.detect(np.moveaxis(colour, 2, 0).copy(), channel_axis=0).mask, found.mask)
    assert_array_equal(ft.detect(np.dstack([colour, np.ones_like(blobs, dtype)])).mask, found.mask)
    assert ft.detect(colour, min_area=blobs.size).dropped[blobs].all()


def test_nothing_needs_no_tiles() -> None:
    blank = np.zeros((4, 5), bool)
    for nothing in [[], np.empty((0, 2)), blank, blank[:0], blank[:, :0], ft.labels(blank * 1), ft.polygons([]),
                    ft.boxes([]), ft.discs([], 1), ft.restrict(blank, blank).specimen]:
        plan = ft.cover(nothing, 10)
        assert plan.centres.shape == (0, 2)
        assert plan.verify()


@pytest.mark.parametrize(("attempt", "message"), [
    (lambda: centres(np.ones((5, 2), int)), 'order="rc"'),
    (lambda: centres(np.ones((5, 5), np.uint8)), r"mask\(array\).*labels\(array\).*detect"),
    (lambda: centres(np.ones((5, 3))), "Say what"),
    (lambda: centres(np.ones((5, 5, 3), bool)), "two dimensions"),
    (lambda: centres("smear.png"), "real numbers"),
    (lambda: centres(np.ones((5, 2), complex)), "real numbers"),
    (lambda: centres(np.ma.masked_equal(np.eye(2), 0)), "masked"),
    (lambda: centres([(0, np.nan)]), "finite"),
    (lambda: ft.mask([[np.nan]]), "NaN"),
    (lambda: ft.points([(1, 2)], order="yx"), "order"),
    (lambda: ft.labels([[2**32]]), "32 bits"),
    (lambda: ft.labels([[0.5]]), "whole numbers"),
    (lambda: ft.discs([(1, 2)], [1, 2]), "radius"),
    (lambda: ft.polygons([(0, 0), (5, 0), (0, 5)]), "list of polygons"),
    (lambda: ft.detect(np.arange(100).reshape(5, 5, 4)), "channel_axis"),
    (lambda: ft.detect(np.ones((2, 9, 9))), "channel_axis"),
    (lambda: ft.detect(np.ones((9, 9)), min_area=2**64), "out of range"),
    (lambda: ft.route([(0, 0), (1, 1)], regions=[1]), "regions"),
])
def test_what_is_unclear_is_refused(attempt: Callable[[], object], message: str) -> None:
    with pytest.raises((TypeError, ValueError), match=message):
        attempt()
