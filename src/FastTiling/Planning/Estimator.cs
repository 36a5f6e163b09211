using FastTiling.Demand.Masks;
using FastTiling.Running;

namespace FastTiling.Planning;

/// <summary>Sizes up a problem without solving it.</summary>
internal static class Estimator
{
    /// <summary>A tile of exactly one pixel is not smaller, however the calibration rounds.</summary>
    private const double PixelShare = 1 - 1e-6;

    /// <summary>The options must be in the specimen's own units.</summary>
    public static TilingEstimate Of(in Specimen specimen, TileShape tile, in TilingOptions options)
    {
        using var crew = new Crew();
        crew.Begin(options.Threads);
        bool isMask = specimen.Kind is Specimen.Form.ByteMask or Specimen.Form.PackedMask;
        double area = 0;
        if (isMask && specimen.Width > 0 && specimen.Rows.Height > 0)
            area = MaskPacker.Pack(specimen, crew).Count;
        else if (specimen.Kind == Specimen.Form.Polygons)
            area = new PolygonArea(specimen).AtLeast(crew.Arena);

        Calibration map = options.Calibration;
        return new TilingEstimate
        {
            LeastTiles = long.CreateSaturating(TileCeiling.LeastTiles(area, tile, options)),
            IsTileSmallerThanPixel = isMask
                && (tile.Width < PixelShare * double.Hypot(map.XX, map.XY)
                    || tile.Height < PixelShare * double.Hypot(map.YX, map.YY)),
        };
    }
}
