using FastTiling.Running;
using FastTiling.Verification;

namespace FastTiling;

/// <summary>Ranks a plan's tiles by what each adds, which shows what the last tiles buy.</summary>
public static class TileGains
{
    /// <summary>Every tile once, in greedy order: next comes the one that adds most to those before it.</summary>
    /// <remarks>
    /// Worth is counted as by <see cref="CoverageVerifier"/>, and the gains sum to what the tiles add to the done ones.
    /// A pixel on a seam counts for the tile that completes it, so a gain can pass the one before by such pixels.
    /// A covered object that is too large for one tile is shared equally among the tiles that reach into its box.
    /// </remarks>
    /// <param name="specimen">A mask, points or objects.</param>
    /// <param name="tile">The shape of every tile, in stage units.</param>
    /// <param name="tiles">The tiles' centres on the stage.</param>
    /// <param name="options">Only the calibration, margin and done tiles count.</param>
    /// <exception cref="ArgumentException">The specimen is polygons, or the verifier refuses the input.</exception>
    public static TileGain[] Of(
        Specimen specimen, TileShape tile, ReadOnlySpan<Position> tiles, TilingOptions options = default)
    {
        if (specimen.Kind == Specimen.Form.Polygons)
            throw new ArgumentException("Polygons have no worth to count; give a mask, points or objects.");

        // The verifier refuses bad input.
        CoverageVerifier.Verify(specimen, tile, tiles, options with { OverlapX = 0, OverlapY = 0 });
        return [.. Rank(specimen, tile, tiles, options, StopSignal.Never)];
    }

    /// <summary>The ranking as far as it has come when it is stopped.</summary>
    internal static List<TileGain> Rank(
        in Specimen specimen, TileShape tile, ReadOnlySpan<Position> tiles, in TilingOptions options, StopSignal stop)
    {
        List<TileGain> ranked = [];
        if (stop.IsRaised)
            return ranked;

        GainLedger ledger = specimen.IsPoints || specimen.IsObjects
            ? new ItemLedger(specimen, tile, tiles, options)
            : new PixelLedger(tile, tiles, specimen.InOwnUnits(options));
        var queue = new PriorityQueue<int, (double Loss, int Tile)>(tiles.Length);
        for (int i = 0; i < tiles.Length && !stop.IsRaised; i++)
            queue.Enqueue(i, (-ledger.GainOf(specimen, i), i));

        // Gains fall as tiles are taken, so one is counted again only when it reaches the front.
        while (queue.Count > 0 && !stop.IsRaised)
        {
            int next = queue.Dequeue();
            double gain = ledger.GainOf(specimen, next);
            if (queue.TryPeek(out _, out (double Loss, int Tile) rival) && gain < -rival.Loss)
            {
                queue.Enqueue(next, (-gain, next));
                continue;
            }

            ledger.Take(next);
            ranked.Add(new TileGain(next, gain));
        }

        return ranked;
    }
}
