using System.Numerics;
using FastTiling.Planning;

namespace FastTiling;

/// <summary>Covers a specimen in one call. For one solve after another, keep a <see cref="TilingSolver"/>.</summary>
public static class Tiling
{
    /// <summary>
    /// The width in bits of the vectors that the engine uses on this processor; 0 if it runs scalar code.
    /// </summary>
    public static int VectorBits => Vector.IsHardwareAccelerated ? 8 * Vector<byte>.Count : 0;

    /// <summary>Places tiles so that they cover the whole specimen.</summary>
    /// <exception cref="ArgumentException">
    /// A coordinate is not finite, an option is invalid, or the problem exceeds a limit.
    /// </exception>
    public static TilingPlan Cover(Specimen specimen, TileShape tile, TilingOptions options = default)
    {
        using var solver = new TilingSolver();
        TilingResult result = solver.Solve(specimen, tile, options);
        return new TilingPlan([.. solver.Tiles], [.. solver.Certificate], result);
    }

    /// <summary>Sizes up a problem without solving it. It reads the specimen once.</summary>
    /// <exception cref="ArgumentException">A vertex is not finite, or an option is invalid.</exception>
    public static TilingEstimate Estimate(Specimen specimen, TileShape tile, TilingOptions options = default)
    {
        tile.ThrowIfUnset(nameof(tile));
        options.Validate(nameof(options));
        return Estimator.Of(specimen, tile, specimen.InOwnUnits(options));
    }
}
