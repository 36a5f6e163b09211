"""Cover a specimen with the fewest camera fields: `cover(mask, tile=100).centres` is N x 2 of x, y."""

from ._calibration import Calibration
from ._cover import Estimate, cover, estimate
from ._derived import Restriction, labels, restrict
from ._detection import Detection, detect
from ._errors import Error, ForkedError, InvalidArgumentError, LibraryError, OutOfMemoryError, OutOfReachError
from ._focus import FocusMap, map_focus
from ._library import VERSION as _VERSION
from ._plan import Assignment, Grouping, Plan, Ranking
from ._routes import Route, route
from ._solving import Progress
from ._specimens import Specimen, boxes, discs, mask, points, polygons
from ._verification import Coverage, verify

__version__ = _VERSION

__all__ = [
    "Assignment", "Calibration", "Coverage", "Detection", "Error", "Estimate", "FocusMap", "ForkedError", "Grouping",
    "InvalidArgumentError", "LibraryError", "OutOfMemoryError", "OutOfReachError", "Plan", "Progress", "Ranking",
    "Restriction", "Route", "Specimen", "boxes", "cover", "detect", "discs", "estimate", "labels", "map_focus", "mask",
    "points", "polygons", "restrict", "route", "verify",
]
